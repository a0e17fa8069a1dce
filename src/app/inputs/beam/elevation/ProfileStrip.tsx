import { useState, type ReactElement } from 'react';
import type { Problem } from '../../../../document/analyses/analysis';
import type { Beam } from '../../../../document/beamSchema';
import { levelsOf, withLevel, withStation } from '../../../../document/edit/beam/profileEdits';
import { tidy } from '../../../../document/rounding';
import { passagesOf } from '../../../../engine/beam/member/profile';
import { stepAcross } from '../../../../formats/display/scale';
import { isSameMember, setPlane, useChosen } from '../../../state/beam';
import { useDocument } from '../../../state/document';
import { useFormat } from '../../../state/format';
import { memberAt } from '../members';
import { Grip, type Span } from './Grip';

/** In pixels. */
const HEIGHT = 76;
const ROOM = { above: 9, below: 19 };
const LABEL = 56;
const STEPS = 12;

interface ProfileStripProps {
  beam: Beam;
  problem: Problem | null;
  span: Span;
  xOf: (z: number) => number;
  /** The section plane's place, if it is shown. */
  plane?: number;
}

/** The member's depth along the span, to a scale of its own. A station slides along it, and its two faces up and down. */
export function ProfileStrip({ beam, problem, span, xOf, plane }: ProfileStripProps): ReactElement | null {
  const { document: doc, dragging, edit } = useDocument();
  const [format, { member: chosen }] = [useFormat(), useChosen()];
  const { length, profile = [] } = beam;
  const stations = profile
    .map((station, index) => ({ ...station, index, levels: levelsOf(doc, station) }))
    .sort((a, b) => a.z - b.z);
  const sound = stations.filter(({ levels }) => levels[1] > levels[0]);
  const fitted = [Math.min(...sound.map(({ levels }) => levels[0])), Math.max(...sound.map(({ levels }) => levels[1]))];
  // The scale holds still under a drag.
  const [range, setRange] = useState(fitted);
  if (!dragging && String(range) !== String(fitted)) setRange(fitted);
  if (sound.length === 0) return null;

  const [low, high] = range;
  const pixels = HEIGHT - ROOM.above - ROOM.below;
  const yOf = (level: number): number => ROOM.above + (pixels * (high - level)) / (high - low);
  const faces = [0, 1].map((side) =>
    passagesOf(sound, length).flatMap(({ from, to, first, last, shareAt }) =>
      Array.from({ length: STEPS + 1 }, (_, i) => {
        const [z, a, b] = [from + ((to - from) * i) / STEPS, sound[first].levels[side], sound[last].levels[side]];
        return `${xOf(z)},${yOf(a + shareAt(z)[0] * (b - a))}`;
      }),
    ),
  );
  const upright: Span = {
    length: high - low,
    pixels,
    stops: [],
    text: (level) => format.text(level, 'length'),
    step: (share) => format.fromDisplay(stepAcross(format.toDisplay(high - low, 'length'), 1 / (2 * share)), 'length'),
  };
  return (
    <svg className="elevation-profile" width="100%" height={HEIGHT} role="group" aria-label="Depth along the span">
      <path className="elevation-beam" d={`M${[...faces[0], ...faces[1].toReversed()].join('L')}z`} />
      {plane !== undefined && (
        <line className="elevation-cut" x1={xOf(plane)} x2={xOf(plane)} y2={HEIGHT - ROOM.below} />
      )}
      {stations.map(({ index, z, levels: own }, i) => {
        const member = { list: 'profile', index } as const;
        const state = isSameMember(memberAt(problem?.path), member)
          ? 'faulty'
          : isSameMember(chosen, member)
            ? 'chosen'
            : undefined;
        const [levels, x, name] = [own[1] > own[0] ? own : range, xOf(z), `Station ${index + 1}`];
        const shared = { member, state, className: 'elevation-station' };
        const isClear = state || i === 0 || x - xOf(stations[i - 1].z) > LABEL;
        const apart = span.step(0.01);
        // A drag's edits each start from the last, so a station is always read afresh.
        const put = (change: (station: (typeof profile)[number], now: typeof doc) => (typeof profile)[number]): void =>
          edit((now) => {
            const held = { ...now, beam: now.beam ?? beam };
            return { ...now, beam: withStation(held, index, change((held.beam.profile ?? profile)[index], now)) };
          });
        return (
          <g key={index} onPointerDown={() => setPlane(z, length)}>
            <Grip
              {...shared}
              span={span}
              label={name}
              z={z}
              least={i > 0 ? tidy(stations[i - 1].z + apart) : 0}
              most={stations[i + 1] ? tidy(stations[i + 1].z - apart) : length}
              onMove={(to) => (put((station) => ({ ...station, z: to })), setPlane(to, length))}
            >
              <rect
                className="elevation-hit"
                x={x - 9}
                y={yOf(levels[1])}
                width={18}
                height={HEIGHT - yOf(levels[1])}
              />
              <line x1={x} x2={x} y1={yOf(levels[1])} y2={yOf(levels[0])} />
              {isClear && (
                <text x={x} y={HEIGHT - 3}>
                  {format.text(levels[1] - levels[0], 'length')}
                </text>
              )}
            </Grip>
            {([0, 1] as const).map((side) => (
              <Grip
                {...shared}
                key={side}
                isUpright
                span={{
                  ...upright,
                  stops: sound.flatMap((other) => (other.index === index ? [] : other.levels[side])),
                }}
                label={`${name}, ${side ? 'top' : 'bottom'}`}
                z={levels[side]}
                least={side ? tidy(levels[0] + 0.05 * (high - low)) : tidy(low - 3 * (high - low))}
                most={side ? tidy(high + 3 * (high - low)) : tidy(levels[1] - 0.05 * (high - low))}
                onMove={(level) => put((station, now) => withLevel(now, station, side, level))}
              >
                <circle className="elevation-hit" cx={x} cy={yOf(levels[side])} r={8} />
                <circle className="elevation-end" cx={x} cy={yOf(levels[side])} r={3.5} />
              </Grip>
            ))}
          </g>
        );
      })}
    </svg>
  );
}
