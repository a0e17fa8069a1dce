import { addScaled, dot } from '../arrays';
import { NotPositiveDefinite, type Progress } from '../linalg/cholesky';
import { InputError } from '../problems';
import { loadPoints, nearestEnd } from './axis/axisMesh';
import { addSpread, BeamForm, SLOPES, VALUES } from './axis/beamForm';
import { axisOf, type BeamProblem } from './axis/beamProblem';
import type { SpringForm } from './axis/springs';
import { SupportedBeam } from './axis/supportedBeam';
import type { Basis } from './basis';
import { RIGID } from './beamSection';
import { heldAlong } from './loads/heldStress';
import { freeStrainFactorAt, type Loading } from './loads/loading';
import { projectAt } from './space';
import { strainingWork } from './varyingBasis';

/** The answer under one basis. */
export interface Equilibrium extends BeamProblem {
  basis: Basis;
  /** The ends of the elements along the axis. */
  ends: number[];
  /** The modes' amplitudes, station after station. */
  amplitudes: Float64Array;
  unknowns: number;
  /** For each support, the work of its reaction on each rigid motion. */
  reactions: number[][];
  /** The forces of bearings, as loads. */
  tieLoads: Loading[];
  /** Each of the `springs`, on this basis and mesh. */
  springForms: SpringForm[];
}

export function supportedBeam(problem: BeamProblem, basis: Basis, ends: number[], progress?: Progress): SupportedBeam {
  try {
    return new SupportedBeam(
      new BeamForm(basis.space, ends, basis.terms(ends), problem.springs),
      problem.restraints,
      progress,
    );
  } catch (error) {
    throw error instanceof NotPositiveDefinite ? tooSlender(problem) : error;
  }
}

function tooSlender({ member }: BeamProblem): InputError {
  return new InputError(
    'too-slender',
    `The beam is too slender for this theory: rounding would swamp its bending. Use the theory "${member ? 'benscoter' : 'vlasov'}".`,
    { path: 'beam.length' },
  );
}

export function solveStatics(
  problem: BeamProblem,
  basis: Basis,
  supported = supportedBeam(problem, basis, axisOf(problem, basis)),
): Equilibrium {
  return refined(problem, basis, supported, [problem.loadings])[0].equilibrium;
}

/** A factor that leaves less than this share of the work unbalanced needs no refinement. */
const EXACT_ENOUGH = 1e-12;

/** The same beam under each of many sets of loads. Some of them together show whether they all need refining. */
export function solveEach(
  problem: BeamProblem,
  basis: Basis,
  supported: SupportedBeam,
  sets: readonly Loading[][],
): Equilibrium[] {
  const [{ left }] = refined(problem, basis, supported, [sets.flat().slice(0, 50)]);
  if (left > EXACT_ENOUGH) return refined(problem, basis, supported, sets).map(({ equilibrium }) => equilibrium);
  const { form } = supported;
  const loads = sets.map((loadings) => loadsOn({ ...problem, loadings }, form));
  const tieForces: number[][] = [];
  const amplitudes = supported.solve(
    loads.map((own) => own.slice()),
    tieForces,
  );
  const beside = problem.restraints.flatMap(({ z }) => [nearestEnd(form.ends, z) - 1, nearestEnd(form.ends, z)]);
  return form.multiply(amplitudes, new Set(beside)).map((resisted, i) => {
    addScaled(loads[i], -1, resisted);
    return equilibriumOf({ ...problem, loadings: sets[i] }, basis, supported, amplitudes[i], loads[i], tieForces[i]);
  });
}

function loadsOn(problem: BeamProblem, { space, ends, points, size }: BeamForm): Float64Array {
  const { member, loadings } = problem;
  const loads = new Float64Array(size);
  // In a prism, free strains are forces at the ends of their stretch.
  for (const point of loadings.some(({ freeStrain }) => freeStrain) ? points : []) {
    const strained = freeStrainFactorAt(problem, point);
    if (!member || !strained) continue;
    const swept = member.sweptAt(point.z, 'full');
    const { stresses, ofBars } = heldAlong(member, swept);
    strainingWork(space, swept.forces(stresses, ofBars), point.z).forEach((work, derivative) =>
      addSpread(space, loads, point, derivative ? SLOPES : VALUES, work, strained * point.weight),
    );
  }
  for (const loading of loadings) {
    if (member && loading.freeStrain) continue;
    for (const point of loadPoints(ends, loading.from, loading.to))
      addSpread(space, loads, point, VALUES, projectAt(space, loading, point.z), point.weight);
  }
  return loads;
}

/**
 * Iterative refinement: each round gains the digits that the factor has, until the answer has them all. `left` is the
 * share of the work that the first round left.
 */
function refined(
  problem: BeamProblem,
  basis: Basis,
  supported: SupportedBeam,
  sets: readonly Loading[][],
): { equilibrium: Equilibrium; left: number }[] {
  const { form } = supported;
  const loads = sets.map((loadings) => loadsOn({ ...problem, loadings }, form));
  const amplitudes = loads.map(() => new Float64Array(form.size));
  let unbalanced = loads;
  const [tieForces, work, left]: [number[][], number[], number[]] = [[], [], []];
  for (let round = 0; ; round++) {
    const rests = unbalanced.map((own) => own.slice());
    const corrections = supported.solve(rests, tieForces);
    const shares = corrections.map((correction, i) => {
      const change = Math.abs(dot(correction, rests[i]));
      return change && change / (work[i] ||= change);
    });
    if (round === 1) left.push(...shares);
    if (shares.every((share) => share <= 1e-16)) break;
    if (round === 30 && shares.some((share) => !(share <= 1e-9))) throw tooSlender(problem);
    if (round === 30) break;
    amplitudes.forEach((own, i) => addScaled(own, 1, corrections[i]));
    unbalanced = form.multiply(amplitudes).map((resisted, i) => resisted.map((value, u) => loads[i][u] - value));
  }
  return sets.map((loadings, i) => ({
    equilibrium: equilibriumOf({ ...problem, loadings }, basis, supported, amplitudes[i], unbalanced[i], tieForces[i]),
    left: left[i] ?? 0,
  }));
}

/** `unbalanced` is what the beam leaves of the loads, at least at its supports. It is used up. */
function equilibriumOf(
  problem: BeamProblem,
  basis: Basis,
  supported: SupportedBeam,
  amplitudes: Float64Array,
  unbalanced: Float64Array,
  tieForces: readonly number[],
): Equilibrium {
  const { form, ties, heldBy } = supported;
  const reactions = problem.restraints.map(() => new Array<number>(RIGID).fill(0));
  const { size } = form.space.cliques;
  ties.forEach(({ restraint, first, weights }, t) => {
    for (let r = 0; r < RIGID; r++) {
      reactions[restraint.support][r] += tieForces[t] * weights[r];
      unbalanced[first + r] += tieForces[t] * weights[r];
    }
  });
  for (const [u, { support }] of heldBy) if (u % size < RIGID) reactions[support][u % size] -= unbalanced[u];
  return {
    ...problem,
    basis,
    ends: [...form.ends],
    amplitudes,
    unknowns: supported.unknowns,
    reactions,
    tieLoads: supported.tieLoads(tieForces),
    springForms: form.springs,
  };
}
