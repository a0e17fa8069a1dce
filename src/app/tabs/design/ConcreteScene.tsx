import { useMemo, useRef, useState, type ReactElement } from 'react';
import { formatNumber } from '../../../formats/display/figures';
import { ABOUT_CONCRETE, surfaceCases } from '../../../formats/results/concrete';
import { cutChart, cutPoint, cutTable } from '../../../formats/results/plastic';
import { CurveDock, EmptyDock } from '../../views/chart/CurveDock';
import { partsAlone } from '../../views/member/Member';
import { MemberStage } from '../../views/member/MemberStage';
import { useSolved } from '../stress/cases';
import { SurfaceFigure } from '../yield/interaction/surfaceFigure';
import { TagMover, Tags } from '../yield/interaction/Tags';
import { cutThrough } from '../yield/interaction/useInteraction';
import '../yield/yield.css';
import { useCheck } from './jobs';

/** The surface of resistances with the cases in it, and its cut through the case on show. */
export function ConcreteScene(): ReactElement {
  const { answer, index, stale, problem, format } = useCheck();
  const mesh = useSolved()?.mesh;
  const shown = useMemo(
    () => answer?.surface && { meridians: answer.surface.meridians, cases: surfaceCases(answer) },
    [answer],
  );
  // A case in service has no place in the surface, and leaves it to the worst that has.
  const cases = shown?.cases ?? [];
  const worst = cases.reduce((most, own, i) => (own.utilisation > cases[most].utilisation ? i : most), 0);
  const chosen = cases.findIndex((own) => own.index === index);
  const cutAt = chosen < 0 ? worst : chosen;
  const cut = useMemo(() => shown && cutThrough(shown.meridians, shown.cases[cutAt], Math.PI), [shown, cutAt]);
  const [scrubbed, setScrubbed] = useState<{ over: unknown; to: number }>();
  const cursor = scrubbed && scrubbed.over === cut ? scrubbed.to : (cut?.telling ?? 0);
  const space = useMemo(() => shown && new SurfaceFigure(shown), [shown]);
  const body = useMemo(() => space && { parts: space.body(), shot: space.shot() }, [space]);
  const view = useMemo(
    () =>
      space && body && mesh
        ? partsAlone(
            { mesh, size: 1, centroid: [0, 0], shearCentre: [0, 0] },
            { ...body.parts, ...(cut && space.cut(cut.states, cursor)) },
          )
        : null,
    [space, body, mesh, cut, cursor],
  );
  const tags = useMemo(() => space?.tags(chosen) ?? [], [space, chosen]);
  const host = useRef<HTMLDivElement>(null);
  const stops = cut?.states.map((state) => cutPoint(cut.angle, state, format)) ?? [];
  const [M, N] = (stops[cursor] ?? []).map((value, axis) =>
    formatNumber(value, 1e5 * Math.max(...stops.map((stop) => Math.abs(stop[axis]))), 3),
  );
  return (
    <MemberStage
      motion="still"
      description="The surface of design resistances in 3D, with the load cases."
      view={view}
      shot={body?.shot ?? null}
      field={null}
      caption={view ? 'Bold: the curve below. Axes differ in scale' : ''}
      isStale={stale}
      problem={problem}
      controls={<Tags tags={tags} host={host} />}
      inScene={<TagMover tags={tags} host={host} />}
    >
      {shown && cut ? (
        <CurveDock
          {...cutChart(shown, cut, format)}
          about={ABOUT_CONCRETE.surface}
          stops={stops}
          index={cursor}
          landmarks={[cut.telling]}
          valueText={`Resistance: about ${M} ${format.unit('moment')} with ${N} ${format.unit('force')}`}
          onScrub={(to) => setScrubbed({ over: cut, to })}
          isStale={stale}
          table={() => cutTable(cut, format)}
        />
      ) : (
        <EmptyDock />
      )}
    </MemberStage>
  );
}
