import { useEffect } from 'react';
import { create } from 'zustand';
import type { BeamAnswer } from '../../../document/analyses/beam';
import { bracket } from '../../../engine/arrays';
import type { Cut } from '../../../engine/beam/picture/cuts';
import type { Resultants } from '../../../engine/beam/results/diagrams';
import type { Job } from '../../jobs/job';
import { usePlane } from '../../state/beam';
import { remembered } from '../../state/remembered';
import { useShownBeam } from './beamSolution';

function cutBetween({ cuts }: BeamAnswer, z: number): Cut {
  const [{ cut: a }, { cut: b }, t] = bracket(
    cuts.map((cut) => ({ z: cut.resultants.z, cut })),
    z,
  );
  const mixed = (from: Float32Array, to: Float32Array): Float32Array =>
    from.map((value, i) => value + t * (to[i] - value));
  const listed = (from: readonly number[], to: readonly number[]): number[] =>
    from.map((value, i) => value + t * (to[i] - value));
  const keys = Object.keys(a.resultants) as (keyof Resultants)[];
  const resultants = keys.map((key) => [key, a.resultants[key] + t * (b.resultants[key] - a.resultants[key])]);
  return {
    z: a.z + t * (b.z - a.z),
    rigid: listed(a.rigid, b.rigid),
    displacement: mixed(a.displacement, b.displacement),
    warping: mixed(a.warping, b.warping),
    xy: a.xy && mixed(a.xy, b.xy ?? a.xy),
    axis: a.axis &&
      b.axis && {
        place: listed(a.axis.place, b.axis.place),
        turn: listed(a.axis.turn, b.axis.turn),
        line: listed(a.axis.line, b.axis.line),
      },
    stresses: a.stresses.map((values, c) => mixed(values, b.stresses[c])),
    resultants: Object.fromEntries(resultants),
    flanges: a.flanges.map(({ stress, bending, plane, eurocode, line }, f) => ({
      line: t < 0.5 ? line : b.flanges[f].line,
      stress: listed(stress, b.flanges[f].stress),
      bending: listed(bending, b.flanges[f].bending),
      plane: listed(plane, b.flanges[f].plane),
      eurocode: eurocode && listed(eurocode, b.flanges[f].eurocode ?? eurocode),
    })),
  };
}

const between = remembered(cutBetween);

const useExact = create<{ solved: BeamAnswer; z: number; cut: Cut } | null>(() => null);

/** The plane has to rest this many milliseconds before the worker is asked. */
const REST = 60;
let timer: ReturnType<typeof setTimeout> | undefined;

const askFor = remembered((job: Job<BeamAnswer>, solved: BeamAnswer, z: number) => {
  clearTimeout(timer);
  timer = setTimeout(async () => {
    const cut = await job.question<Cut>('cutAt', z);
    if (cut && job.useState.getState().answer === solved) useExact.setState({ solved, z, cut }, true);
  }, REST);
});

/** The section at the plane: at once from the cuts beside it, and exactly when the plane rests on a final answer. */
export function useCut(): Cut | null {
  const { solved, job, freshness } = useShownBeam();
  const z = usePlane(solved?.length ?? 1);
  const exact = useExact((known) => (known?.solved === solved && known?.z === z ? known.cut : null));
  useEffect(() => {
    if (solved && freshness === 'final') askFor(job, solved, z);
  }, [job, solved, z, freshness]);
  return exact ?? (solved && between(solved, z));
}
