import { addScaled, combine, dot, largestMagnitude, sum } from '../arrays';
import { axisPoints } from '../beam/axis/axisMesh';
import { axisThroughLoads } from '../beam/axis/problemAxis';
import { ALONG_X, ALONG_Y, RIGID, SLOPE_X, SLOPE_Y } from '../beam/beamSection';
import { actionOf, forcesBeyond, type Action } from '../beam/results/freeBody';
import { longestSpan, type BeamProblem } from '../beam/statics';
import { applyRows, invert } from '../linalg/small';
import { solveSmall } from '../linalg/solveSmall';
import { InputError } from '../problems';
import { lawsOf } from './fibres';
import { FibreSection, strainShapes } from './fibreSection';
import { lineSearch } from './lineSearch';

/** In local units. */
export interface PushoverPoint {
  factor: number;
  /** The work of the loads, at a factor of 1, on the displacements: what each step is controlled by. */
  work: number;
  stations: {
    z: number;
    /** The amplitudes of the six rigid motions, and the forces that go with them. */
    motion: Float64Array;
    forces: Float64Array;
    /** For each of the section's quadrature points, and as a share of its area. */
    yielded: Uint8Array;
    yieldedShare: number;
  }[];
}

export type PushoverEnd = 'collapse' | 'still-rising' | 'not-converged';

/** Lobatto's rule, which has stations at the ends of an element, where hinges form. */
const LOBATTO = {
  points: [-1, -Math.sqrt(3 / 7), 0, Math.sqrt(3 / 7), 1],
  weights: [1 / 10, 49 / 90, 32 / 45, 49 / 90, 1 / 10],
};
const ELEMENTS_PER_SPAN = 6;
/** In multiples of the displacement at first yield. */
const FARTHEST = 60;
/** The load has levelled off when it gains less than this share of what the displacement does. */
const LEVEL = 2e-3;
/** Of the uncracked stiffness. A beam with less stands on its fibres' residual stiffness alone. */
const CARRIES_NOTHING = 1e-6;
/** No station's forces may be further than this share of the greatest from those that statics gives it. */
const BALANCE = 1e-4;

/**
 * Raises all loads together until the beam collapses. The elements are force-based, after Soydas and Saritas: the
 * resultants follow exactly from the loads and reactions, and the fibres' strains have to fit the supports.
 */
export function* pushover(problem: BeamProblem): Generator<PushoverPoint, PushoverEnd> {
  const { section, length, loadings } = problem;
  const laws = lawsOf(section.solution.geometry);
  const longest = Math.max(longestSpan(problem) / ELEMENTS_PER_SPAN, length / 30);
  const ends = axisThroughLoads(problem, { shortest: longest, longest });
  const points = axisPoints(ends, 0, length, LOBATTO);
  const shapes = strainShapes(section);
  const sections = points.map(() => new FibreSection(shapes, laws));

  // The first column is the loads, and each other one a unit reaction.
  const columns = [
    loadings.map((loading) => actionOf(section, loading)),
    ...unitReactions(problem).map((action) => [action]),
  ];
  const statics = points.map(({ z }, p) =>
    columns.map((actions) => forcesBeyond(actions, length, { z, side: p % 5 === 4 ? 'before' : 'after' })),
  );
  // Just before the beam, where all of each column acts and the sum has to vanish.
  const totals = columns.map((actions) => forcesBeyond(actions, length, { z: -2e-9 * length }));

  /** One Newton step towards `work`: the strains' change, the columns' forces, and the motion of the first section. */
  const newton = (
    strains: Float64Array[],
    work: number,
  ): { change: Float64Array[]; multiples: number[]; start: number[] } => {
    const flexibilities = sections.map(({ tangent }) => invert(tangent));
    const answers = statics.map((own, p) => own.map((forces) => new Float64Array(applyRows(flexibilities[p], forces))));
    const unloaded = sections.map(({ forces }, p) => new Float64Array(applyRows(flexibilities[p], forces)));
    const integral = (term: (p: number) => number): number =>
      points.reduce((total, { weight }, p) => total + weight * term(p), 0);
    const rows = [
      ...columns.map((_, i) => [
        ...columns.map((_, j) => integral((p) => dot(statics[p][i], answers[p][j]))),
        ...totals[i],
      ]),
      ...Array.from({ length: RIGID }, (_, r) => [
        ...totals.map((total) => total[r]),
        ...new Array<number>(RIGID).fill(0),
      ]),
    ];
    const gaps = columns.map(
      (_, i) =>
        (i === 0 ? work : 0) + integral((p) => dot(statics[p][i], unloaded[p]) - dot(statics[p][i], strains[p])),
    );
    const solved = solveSmall(rows, [...gaps, ...new Array<number>(RIGID).fill(0)]);
    const multiples = solved.slice(0, columns.length);
    const change = answers.map((own, p) => combine([...own, unloaded[p]], [...multiples, -1]));
    return { change, multiples, start: solved.slice(columns.length) };
  };
  const advanced = (strains: Float64Array[], change: Float64Array[], share: number): Float64Array[] =>
    strains.map((own, p) => {
      const next = combine([own, change[p]], [1, share]);
      sections[p].respond(next);
      return next;
    });
  const slopeAlong = (change: Float64Array[]): number =>
    points.reduce((total, { weight }, p) => total + weight * dot(sections[p].forces, change[p]), 0);

  let strains = advanced(
    points.map(() => new Float64Array(RIGID)),
    points.map(() => new Float64Array(RIGID)),
    0,
  );
  const elastic = newton(strains, 1);
  const firstYield = Math.min(...sections.map((own, p) => own.firstYield(elastic.change[p])));
  // Loads that go straight into supports leave only rounding in the beam.
  const carried = Math.max(...statics.map((own) => largestMagnitude(combine(own, elastic.multiples))));
  const applied = Math.abs(elastic.multiples[0]) * Math.max(...columns[0].map(({ work }) => largestMagnitude(work)));
  if (!(firstYield < Infinity && carried > 1e-7 * applied)) {
    throw new InputError('no-loads', 'A pushover needs a load that stresses the beam.', { path: 'beam.loads' });
  }

  // Equilibrium is judged by elastic energy, since a yielded tangent makes much of the least unbalance.
  const flexibility = invert(sections[0].tangent);
  const energyOf = (forces: Float64Array): number => dot(forces, new Float64Array(applyRows(flexibility, forces)));
  const isBalanced = (multiples: number[]): boolean => {
    const wanted = statics.map((own) => combine(own, multiples));
    const largest = Math.max(...wanted.map(energyOf));
    return wanted.every(
      (forces, p) => energyOf(combine([forces, sections[p].forces], [1, -1])) <= BALANCE ** 2 * largest,
    );
  };

  const { area } = section.quadrature;
  let perWork = elastic.change;
  for (let work = 0, factor = 0, step = firstYield / 2; work < FARTHEST * firstYield;) {
    // The last step's strains, scaled, fit the supports; so does every Newton step, and the energy is convex.
    let trial = advanced(strains, perWork, step);
    let found: ReturnType<typeof newton> | null = null;
    for (let iteration = 0; iteration < 40 && !found; iteration++) {
      const answer = newton(trial, work + step);
      const slope = slopeAlong(answer.change);
      if (!Number.isFinite(slope)) break;
      const from = trial;
      if (isBalanced(answer.multiples)) found = answer;
      else lineSearch(slope, (share) => ((trial = advanced(from, answer.change, share)), slopeAlong(answer.change)));
    }
    if (!found) {
      if ((step /= 2) < 1e-3 * firstYield) return 'not-converged';
      continue;
    }
    if (work === 0 && !(found.multiples[0] > CARRIES_NOTHING * step * elastic.multiples[0])) {
      const message =
        'The beam can carry no part of these loads: it would need tension. Give it bars, or an axial compression.';
      throw new InputError('no-capacity', message, { path: 'beam.loads' });
    }
    perWork = trial.map((own, p) => combine([own, strains[p]], [1 / step, -1 / step]));
    const gain = (found.multiples[0] / factor - 1) / (step / work);
    [strains, factor] = [trial, found.multiples[0]];
    work += step;

    const motion = new Float64Array(found.start);
    const stations = points.map(({ z, weight }, p) => {
      // Each station's strain acts as a hinge there; at the ends of an element, wholly inside it.
      const run = z - (points[p - 1]?.z ?? 0);
      motion[ALONG_X] -= run * motion[SLOPE_X];
      motion[ALONG_Y] -= run * motion[SLOPE_Y];
      const shown = combine([motion, strains[p]], [1, (weight * (p % 5)) / 4]);
      addScaled(motion, weight, strains[p]);
      const yielded = sections[p].commit();
      return {
        z,
        motion: shown,
        forces: sections[p].forces,
        yielded,
        yieldedShare: sum(area.map((own, q) => own * yielded[q])) / sum(area),
      };
    });
    yield { factor, work, stations };
    if (gain < LEVEL) return 'collapse';
    step = work < 0.99 * firstYield ? firstYield / 2 : Math.min(0.18, (0.06 * work) / firstYield) * work;
  }
  return 'still-rising';
}

/** One for each rigid motion of a section that the supports hold, leaving out those that others there already do. */
function unitReactions({ section, restraints, length }: BeamProblem): Action[] {
  const reactions: Action[] = [];
  for (const { z, holds, ties } of restraints) {
    const held = section.rigid.flatMap(({ axial }, r) =>
      holds(true, axial) ? [new Float64Array(RIGID).fill(1, r, r + 1)] : [],
    );
    for (const work of [...held, ...ties.map((pattern) => actionOf(section, { pattern, from: z, to: z }).work)]) {
      for (const other of reactions)
        if (Math.abs(other.from - z) < 1e-7 * length)
          addScaled(work, -dot(other.work, work) / dot(other.work, other.work), other.work);
      if (dot(work, work) > 1e-14) reactions.push({ work, from: z, to: z });
    }
  }
  return reactions;
}
