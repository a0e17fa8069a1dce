import { addScaled, combine, dot, largestMagnitude } from '../arrays';
import { gradedAxis, longestSpan, type BeamProblem } from '../beam/axis/beamProblem';
import { AXIS_DEGREE } from '../beam/space';
import { gauss } from '../elements/gauss';
import { quadratureOf } from '../fem/quadrature';
import { vonMisesOf } from '../laws/tensor';
import { TooManyElements } from '../mesh/sizing';
import { wallMesh } from '../mesh/quads/wallMesh';
import { followPath } from '../path/followPath';
import { factored, settle } from '../path/newton';
import { brief, InputError } from '../problems';
import { holdingOf } from './holding';
import { SolidMember } from './solidMember';

/** Elements across the section's size, and the half-waves that one follows along the member. */
const LEVELS = [
  { across: 3, halfWaves: 1.3 },
  { across: 5, halfWaves: 0.85 },
  { across: 8, halfWaves: 0.55 },
];
export const MOST_UNKNOWNS = 60_000;

/** Two points along a wall, with which it doesn't lock; four through it, for plastic bending. */
const RULE = (() => {
  const [along, through] = [gauss(2), gauss(4)];
  return {
    points: along.points.flatMap((xi) => through.points.flatMap((eta) => [xi, eta])),
    weights: along.weights.flatMap((one) => through.weights.map((other) => one * other)),
  };
})();

/** A model at a level of refinement, for buckles of this half-wave. One past the limit is refused, with what to shorten. */
export function memberAt(problem: BeamProblem, level: number, halfWave: number): SolidMember {
  const { section, beam, member } = problem;
  const { geometry } = section.solution;
  if (member && geometry.bars.length > 0)
    throw new InputError('not-for-collapse', 'Collapse takes bars only in a straight member of one section.', {
      path: 'bars',
    });
  const { across, halfWaves } = LEVELS[level];
  const refusal = (advice: string): InputError =>
    new InputError(
      'too-many-unknowns',
      `Collapse takes up to ${MOST_UNKNOWNS} unknowns, and this member needs more. ${advice}`,
      { path: 'beam.length' },
    );
  let mesh;
  try {
    mesh = wallMesh(
      geometry,
      Math.max(Math.min(section.size / across, (1.5 * halfWave) / across), Math.min(section.wall, section.size / 2)),
      1000,
    );
  } catch (error) {
    throw error instanceof TooManyElements ? refusal('Simplify its section.') : error;
  }
  // A long element that bends far can't keep its length, and locks.
  const unlocked = Math.max(4 * section.size, halfWave / (5 + 2 * level));
  const longest = Math.min(halfWaves * halfWave, longestSpan(problem) / (2 + level), unlocked);
  // A hinge at a support or under a load is about as long as the section is deep.
  const ends = gradedAxis(problem, { shortest: Math.min(longest, ((3 - level) * section.size) / 1.5), longest });
  const unknowns = 3 * mesh.nodeCount * (AXIS_DEGREE * (ends.length - 1) + 1);
  if (unknowns > MOST_UNKNOWNS) {
    const fits = (beam.length * MOST_UNKNOWNS) / unknowns;
    throw refusal(
      fits > section.size * section.lengthUnit
        ? `Shorten it to about ${brief(0.9 * fits, 2)}.`
        : 'Simplify its section.',
    );
  }
  return new SolidMember(geometry, quadratureOf(mesh, RULE), ends, holdingOf(problem, mesh, ends), member);
}

export interface CollapsePoint {
  state: Float64Array;
  factor: number;
  /** The most of its yield stress that a point has. */
  usage: number;
  stable: boolean;
}

/** `fallen` is by the share asked for, `level` a plateau, and `still-rising` has no limit in sight. */
export type CollapseEnd = 'fallen' | 'level' | 'still-rising' | 'not-converged';

const MOST_STEPS = 60;
/** A path ends at this many times the load that it is expected to turn at, or this many times that load's linear deflection. */
const FARTHEST = { load: 6, deflection: 40 };
const STEP = { first: 0.25, growth: 0.12 };

/** An element's four outermost points, and for each of its corners their weights in a bilinear extrapolation. */
const OUTERMOST = [0, 3, 4, 7];
const TO_CORNERS = OUTERMOST.map((corner) =>
  OUTERMOST.map((q) =>
    [0, 1].reduce(
      (weight, c) => (weight * (1 + Math.sign(RULE.points[2 * corner + c]) / RULE.points[2 * q + c])) / 2,
      1,
    ),
  ),
);

/** The greatest share of a yield stress: at the points of the rule, or also on the faces, which yield before those do. */
function usageOf({ slices, points, quadrature }: SolidMember, onFaces: boolean): number {
  let most = 0;
  const stress = new Float64Array(6);
  const count = (q: number, own: Float64Array): number =>
    (most = Math.max(most, vonMisesOf(own) / (points.laws[q].reach * points.laws[q].E)));
  for (const { stresses } of slices) {
    const at = (q: number): Float64Array => stresses.subarray(6 * q, 6 * q + 6);
    points.laws.forEach((_, q) => count(q, at(q)));
    for (let first = 0; onFaces && first < quadrature.area.length; first += quadrature.points) {
      for (const weights of TO_CORNERS) {
        stress.fill(0);
        OUTERMOST.forEach((q, i) => addScaled(stress, weights[i], at(first + q)));
        count(first, stress);
      }
    }
  }
  return most;
}

/** Raises all loads together, by arc length, until they have fallen by `drop` of their greatest. */
export function* collapsePath(
  member: SolidMember,
  imperfection: Float64Array,
  critical: number,
  drop: number,
  upTo = Infinity,
): Generator<CollapsePoint, CollapseEnd> {
  const { points, holding, size } = member;
  member.reset(imperfection);
  let start: Float64Array = new Float64Array(size);
  const tangent = factored(member.balance(start, 0), 0);
  if (!tangent) return 'not-converged';
  const [linear] = tangent.solve([holding.loads]);
  const slight = 1e-8 / largestMagnitude(linear);
  member.balance(combine([linear], [slight]), slight);
  // A corner beside a support yields long before the member does.
  const turns = Math.min(upTo, 1.5 * critical, (2 * slight) / usageOf(member, false));

  member.freeStrainFactor = 1;
  if (points.freeStrain.some(Boolean)) {
    const found = settle(member, start, { change: start, factor: 0 });
    if (!found) return 'not-converged';
    member.commit();
    start = found.state;
  } else member.balance(start, 0);
  yield { state: start, factor: 0, usage: usageOf(member, true), stable: true };
  if (turns === Infinity) return 'still-rising';

  // In the arc, a unit is the load at which the path is expected to turn, with its linear deflection. Buckles count by their
  // own size, so that a path which turns away from the linear one is still followed in even steps.
  const end = Math.min(upTo, FARTHEST.load * turns);
  const unit = turns / end;
  const moves = (own: Float64Array): Float64Array => own.subarray(0, size - holding.links.length);
  const reach = turns ** 2 * dot(moves(linear), moves(linear)) + 16 * dot(imperfection, imperfection);
  const weights = new Float64Array(size).fill(unit ** 2 / reach, 0, size - holding.links.length);
  const longest = (done: number): number =>
    Math.max(STEP.first * unit * (done < 0.7 * unit ? 1 : 0.5), STEP.growth * done);
  const path = followPath(member, {
    start,
    control: { kind: 'arc', weights },
    end,
    longest,
    isSecant: true,
    shortest: 2e-3 * unit,
  });
  for (let taken = 0, [greatest, last] = [0, 0]; ; taken++) {
    const { done, value } = path.next();
    if (done) return value === 'reached' ? 'still-rising' : value === 'unloaded' ? 'fallen' : 'not-converged';
    const { state, factor, travelled } = value;
    yield { state, factor, usage: usageOf(member, true), stable: member.unstableModes === 0 };
    greatest = Math.max(greatest, factor);
    if (factor <= (1 - drop) * greatest) return 'fallen';
    if (travelled > FARTHEST.deflection * unit || taken >= MOST_STEPS)
      return factor < 1.002 * last ? 'level' : 'still-rising';
    last = factor;
  }
}
