import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { Problem } from '../../../../document/analyses/analysis';
import type { Beam, BeamLoadEntry } from '../../../../document/beamSchema';
import { placedAlong, stretchOf, withLoad, withSpring, withSupport } from '../../../../document/edit/beam/beamEdits';
import { groupOf, travels, withGroupAt } from '../../../../document/edit/beam/caseEdits';
import { tidy } from '../../../../document/rounding';
import { clamp } from '../../../../engine/clamp';
import { LOAD_KINDS, spanText, springName, SUPPORT_KINDS } from '../../../../formats/display/beamWords';
import { stepAcross } from '../../../../formats/display/scale';
import { editBeam, isSameMember, setPlane, useChosen, usePlane, type Member } from '../../../state/beam';
import { useFormat } from '../../../state/format';
import { markOf, memberAt, sizeText } from '../members';
import './elevation.css';
import { AXIS, GROUND, HEIGHT, LoadGlyph, SpringGlyph, SupportGlyph } from './glyphs';
import { Grip, type Span } from './Grip';
import { ProfileStrip } from './ProfileStrip';

/** In pixels. */
const MARGIN = 34;
const CROWDED = 44;
const TIER = 19;

/** Spread loads that overlap stand on each other, three high. A concentrated one has −1. */
function tiersOf(loads: readonly BeamLoadEntry[], length: number): number[] {
  const stretches = loads.map((load) => stretchOf(load, length));
  const tiers: number[] = [];
  stretches.forEach(([from, to], i) => {
    const under = tiers.filter((_, j) => stretches[j][0] < to && stretches[j][1] > from);
    tiers.push('z' in loads[i] ? -1 : ([0, 1, 2].find((tier) => !under.includes(tier)) ?? i % 3));
  });
  return tiers;
}

interface ElevationProps {
  beam: Beam;
  /** The support or load that it names is marked. */
  problem: Problem | null;
  showsPlane?: boolean;
}

/** The beam from the side. Supports, springs, loads and the section plane are sliders along it. */
export function Elevation({ beam, problem, showsPlane = true }: ElevationProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(400);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width > 0 && setWidth(contentRect.width));
    observer.observe(host.current as HTMLElement);
    return () => observer.disconnect();
  }, []);
  const format = useFormat();
  const { member: chosen } = useChosen();
  const { length, supports, springs = [], loads = [] } = beam;
  const plane = usePlane(length);
  const span: Span = {
    length,
    pixels: width - 2 * MARGIN,
    stops: [
      0,
      length / 2,
      length,
      ...[...supports, ...(beam.profile ?? [])].map(({ z }) => z),
      ...[...springs, ...loads].flatMap((own) => stretchOf(own, length)),
    ],
    text: (z) => spanText(z, format),
    step: (share) => format.fromDisplay(stepAcross(format.toDisplay(length, 'span'), 1 / share), 'span'),
  };
  const xOf = (z: number): number => MARGIN + (span.pixels * clamp(z, 0, length)) / length;
  const stateOf = (member: Member): string | undefined =>
    isSameMember(memberAt(problem?.path), member) ? 'faulty' : isSameMember(chosen, member) ? 'chosen' : undefined;
  const tiers = tiersOf(loads, length);
  /** A slider for the whole of a load or a spring and, if it is spread, one for each end at the level `y`. */
  const sliders = (
    member: Member,
    label: string,
    [from, to]: [number, number],
    y: number,
    put: (from: number, to: number) => void,
    glyph: ReactNode,
  ): ReactElement => {
    const shared = {
      span,
      member,
      state: stateOf(member),
      className: member.list === 'loads' ? 'elevation-load' : 'elevation-spring',
    };
    const least = span.step(0.01);
    const end = (z: number): ReactNode => (
      <>
        <circle className="elevation-hit" cx={xOf(z)} cy={y} r={10} />
        <circle className="elevation-end" cx={xOf(z)} cy={y} r={3.5} />
      </>
    );
    return (
      <g key={member.index}>
        <Grip
          {...shared}
          label={label}
          z={from}
          most={tidy(length - (to - from))}
          onMove={(z) => put(z, tidy(z + to - from))}
        >
          {glyph}
        </Grip>
        {from !== to && (
          <>
            <Grip
              {...shared}
              label={`${label}, start`}
              z={from}
              most={Math.max(0, to - least)}
              onMove={(z) => put(z, to)}
            >
              {end(from)}
            </Grip>
            <Grip
              {...shared}
              label={`${label}, end`}
              z={to}
              least={Math.min(length, from + least)}
              onMove={(z) => put(from, z)}
            >
              {end(to)}
            </Grip>
          </>
        )}
      </g>
    );
  };
  const springSliders = (areSpread: boolean): ReactNode =>
    springs.map((spring, index) => {
      const [from, to] = stretchOf(spring, length);
      const put = (start: number, end: number): void =>
        editBeam((own) => withSpring(own, index, placedAlong(spring, length, start, end)));
      const [label, glyph] = [
        `${springName(spring)} ${index + 1}`,
        <SpringGlyph key={index} left={xOf(from)} right={xOf(to)} />,
      ];
      return (
        areSpread === (from !== to) && sliders({ list: 'springs', index }, label, [from, to], AXIS + GROUND, put, glyph)
      );
    });

  return (
    <div ref={host} className="elevation">
      <ProfileStrip beam={beam} problem={problem} span={span} xOf={xOf} plane={showsPlane ? plane : undefined} />
      <svg width="100%" height={HEIGHT} role="group" aria-label="Elevation">
        <rect className="elevation-beam" x={MARGIN} y={AXIS - 5} width={span.pixels} height={10} />
        {springSliders(true)}
        {showsPlane && (
          <Grip
            span={span}
            label="Section plane"
            z={plane}
            onMove={(z) => setPlane(z, length)}
            className="elevation-plane"
          >
            <g transform={`translate(${xOf(plane)})`}>
              <rect className="elevation-hit" x={-8} y={AXIS - 22} width={16} height={HEIGHT - AXIS} />
              <line y1={AXIS - 22} y2={HEIGHT - 26} />
              <rect className="elevation-tag" x={-29} y={HEIGHT - 27} width={58} height={20} rx={10} />
              <text y={HEIGHT - 13}>{span.text(plane)}</text>
            </g>
          </Grip>
        )}
        {supports.map((support, index) => {
          const member = { list: 'supports', index } as const;
          const move = (z: number): void => editBeam((own) => withSupport(own, index, { ...support, z }));
          return (
            <Grip
              key={index}
              span={span}
              label={`Support ${index + 1}, ${SUPPORT_KINDS[support.kind].name}`}
              z={support.z}
              onMove={move}
              member={member}
              state={stateOf(member)}
              className="elevation-support"
            >
              <SupportGlyph
                kind={support.kind}
                x={xOf(support.z)}
                side={support.z <= 0 ? -1 : support.z >= length ? 1 : 0}
              />
            </Grip>
          );
        })}
        {springSliders(false)}
        {/* Concentrated loads last, so that each can be taken hold of. */}
        {[...loads.entries()]
          .sort(([a], [b]) => tiers[b] - tiers[a])
          .map(([index, load]) => {
            const mark = markOf(load, length);
            const { from, to } = mark;
            const label = `Load ${index + 1}, ${LOAD_KINDS[load.kind].name}`;
            const put = (start: number, end: number): void =>
              editBeam((own) =>
                // Wheels keep their spacing.
                travels(own, load) && from === to
                  ? withGroupAt(
                      own,
                      (groupOf(own)?.[0] ?? 0) + start - stretchOf(own.loads?.[index] ?? load, length)[0],
                    )
                  : withLoad(own, index, placedAlong(load, length, start, end)),
              );
            const isCrowded =
              'z' in load &&
              loads.slice(0, index).some((own) => 'z' in own && Math.abs(xOf(own.z) - xOf(from)) < CROWDED);
            const isAxial = mark.force[1] === 0 && mark.force[2] !== 0;
            const [base, rise] =
              'z' in load ? [0, isAxial ? 12 : isCrowded ? 30 : 44] : [TIER * tiers[index], TIER - 2];
            const glyph = (
              <LoadGlyph
                mark={mark}
                left={xOf(from)}
                right={xOf(to)}
                base={base}
                rise={rise}
                text={sizeText(load, format)}
                beside={isCrowded ? (from > length / 4 ? 'end' : 'start') : undefined}
              />
            );
            return sliders({ list: 'loads', index }, label, [from, to], AXIS - 6 - base - rise, put, glyph);
          })}
      </svg>
    </div>
  );
}
