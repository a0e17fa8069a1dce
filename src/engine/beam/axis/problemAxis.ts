import type { Basis } from '../basis';
import type { BeamProblem } from '../statics';
import { axisMesh, type Grading } from './axisMesh';

/** Shorter elements than this share of the beam would cost more digits than their detail is worth. */
const FINEST = 1e-4;

/** The ends of the elements for statics under a basis. */
export function axisOf(problem: BeamProblem, { detail }: Basis): number[] {
  const { length } = problem;
  return gradedAxis(problem, { shortest: Math.max(detail, FINEST * length), longest: length / 3 });
}

/** With an end at every edge of a load too, however near another: for elements that take a load only whole. */
export function axisThroughLoads({ length, restraints, loadings }: BeamProblem, grading: Grading): number[] {
  return axisMesh(
    length,
    [...restraints.map(({ z }) => z), ...loadings.flatMap(({ from, to }) => [from, to])],
    [],
    grading,
  );
}

/** Graded towards the supports and the edges of the loads. */
export function gradedAxis({ length, restraints, loadings }: BeamProblem, grading: Grading): number[] {
  const edges = loadings.flatMap(({ from, to }) =>
    from === to ? [from] : [from, to].filter((z) => z > 0 && z < length),
  );
  return axisMesh(
    length,
    restraints.map(({ z }) => z),
    edges,
    grading,
  );
}
