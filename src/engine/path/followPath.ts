import { dot, scale } from '../arrays';
import { lengthToCritical, pastKnee } from './criticalPoint';
import { settle, type Constraint, type Settled, type Structure } from './newton';

/** What a step's length measures, and so what can be passed: a plateau needs a displacement, and a snap-back an arc. */
export type Control =
  | { kind: 'load' }
  | { kind: 'displacement'; measure: Float64Array }
  /** The arc is √(Σ weights·Δu² + (Δfactor / end)²). */
  | { kind: 'arc'; weights: Float64Array };

export interface Path<State> {
  /** In equilibrium at a factor of 0. */
  start: State;
  control: Control;
  /** The load factor at which it ends; under displacement control, the displacement. */
  end: number;
  /** The longest step, from how far it has come. */
  longest(travelled: number): number;
  /** The first step's change for a unit of it, in place of the tangent's. Held unknowns keep to this rate throughout. */
  rate?: Float64Array;
  /** Set where the tangent may be that of an earlier iteration, so that only the last step can point the way. */
  isSecant?: boolean;
  /** It gives up where a step this short fails. */
  shortest?: number;
  /** False where it goes on from a point that was already past a critical one. */
  isStable?: boolean;
}

export interface PathPoint<State> {
  state: State;
  factor: number;
  travelled: number;
  /** Whether the tangent has no negative eigenvalue. */
  stable: boolean;
  /** Set on the point at which stability is lost, at a peak or where another branch crosses. */
  critical: boolean;
}

/** Why a path has ended. */
export type PathEnd = 'reached' | 'not-converged' | 'out-of-steps' | 'unloaded';

const MOST_STEPS = 400;
/** In all, and not in a row: a failure costs more than a step, and some paths have one for each. */
const MOST_HALVINGS = {
  convex: 12,
  smooth: 200,
};
/** The cosine between the path's directions at the two ends of a step. */
const SHARP_TURN = 0.9;

interface Heading {
  change: Float64Array;
  factor: number;
}

/** Yields each point in equilibrium after the start, once it is committed. */
export function* followPath<State>(
  structure: Structure<State>,
  path: Path<State>,
): Generator<PathPoint<State>, PathEnd> {
  const { control, end } = path;
  const weighted = (change: Float64Array): Float64Array =>
    control.kind === 'arc' ? change.map((value, u) => value * control.weights[u]) : change;
  const sizeOf = (change: Float64Array): number => Math.sqrt(dot(change, weighted(change)));
  const alongTangent = (along: Float64Array, last?: Heading): Heading => {
    let rise = control.kind === 'displacement' ? 1 / dot(control.measure, along) : 1;
    if (control.kind === 'arc') {
      const sense = last ? Math.sign(dot(weighted(along), last.change) + last.factor / end ** 2) : 1;
      rise = sense / Math.hypot(sizeOf(along), 1 / end);
    }
    return { change: scale(along, rise), factor: rise };
  };

  let point: PathPoint<State> = {
    state: path.start,
    factor: 0,
    travelled: 0,
    stable: path.isStable ?? true,
    critical: false,
  };
  const first = path.rate ? null : structure.balance(path.start, 0);
  /** For a unit step. */
  let heading = first
    ? alongTangent(first.tangent(0).solve([first.loads])[0])
    : { change: path.rate as Float64Array, factor: 1 };
  let halvings = MOST_HALVINGS[structure.isConvex ? 'convex' : 'smooth'];
  for (let taken = 0, step = Infinity; taken < MOST_STEPS;) {
    const { state, factor, travelled } = point;
    const { change, factor: rise } = heading;
    const left = control.kind === 'displacement' ? end - travelled : rise > 0 ? (end - factor) / rise : Infinity;
    step = Math.min(step, path.longest(travelled));
    const lands = left <= step * (1 + 1e-9);
    if (lands) step = left;
    let constraint: Constraint | undefined;
    if (control.kind === 'displacement') constraint = { weights: control.measure, ofFactor: 0 };
    if (control.kind === 'arc' && !lands) constraint = { weights: weighted(change), ofFactor: rise / end ** 2 };
    const attempt = (length: number): Settled<State> | null => {
      const guess = { change: scale(change.slice(), length), factor: factor + length * rise };
      const found = settle(structure, state, guess, constraint);
      const strays =
        control.kind === 'arc' && found && (sizeOf(found.change) > 2 * length || (!lands && found.factor > end));
      return strays ? null : found;
    };

    const ahead = (own: Settled<State>, length: number): Heading => {
      const secant = { change: scale(own.change.slice(), 1 / length), factor: (own.factor - factor) / length };
      if (control.kind === 'arc' && path.isSecant) {
        const arc = Math.hypot(sizeOf(secant.change), secant.factor / end);
        return { change: scale(secant.change, 1 / arc), factor: secant.factor / arc };
      }
      // Past yield the last step is a better guide than the tangent, and at a critical point the tangent is none.
      const isCritical = point.stable && own.tangent.negative > 0;
      return control.kind === 'arc' && !isCritical
        ? alongTangent(own.tangent.solve([own.balance.loads])[0], secant)
        : secant;
    };

    let found = attempt(step);
    let length = step;
    let next = found && ahead(found, step);
    if (found && next && point.stable) {
      const turnsSharply =
        control.kind === 'arc' &&
        !path.isSecant &&
        dot(weighted(next.change), change) + (next.factor * rise) / end ** 2 < SHARP_TURN;
      const search = { attempt, sizeOf, factor, rise };
      if (found.tangent.negative > 0) length = lengthToCritical(search, step, found);
      else if (turnsSharply && !lands) length = pastKnee(search, step) ?? step;
      if (found.tangent.negative > 0 || turnsSharply) found = length > 0 ? attempt(length) : null;
      next = found && ahead(found, length);
    }
    if (!found || !next) {
      if (--halvings < 0 || step < (path.shortest ?? 1e-12 * travelled)) return 'not-converged';
      step /= 2;
      continue;
    }
    structure.commit?.(found.state);
    const arrives = lands && length === step;
    const reached = arrives && control.kind !== 'displacement' ? end : found.factor;
    const stable = found.tangent.negative === 0;
    point = {
      state: found.state,
      factor: reached,
      travelled: travelled + length,
      stable,
      critical: point.stable && !stable,
    };
    taken++;
    if (point.factor < 0) return 'unloaded';
    yield point;
    if (arrives) return 'reached';
    heading = next;
    step = (point.critical ? step : length) * (found.effort <= 0.35 ? 2 : found.effort <= 0.5 ? 1.2 : 0.7);
  }
  return 'out-of-steps';
}
