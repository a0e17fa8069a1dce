import { addScaled, dot } from '../arrays';
import type { Factored } from '../fem/system';
import { NotPositiveDefinite } from '../linalg/cholesky';

/** A state under a multiple of the loads. */
export interface Balance {
  /** The forces that are out of balance. */
  residual: Float64Array;
  /** Their derivative by the load factor. */
  loads: Float64Array;
  /** `damping` runs from 0 to 1, and asks a convex structure for a stiffer tangent than the true one, if it has one. */
  tangent(damping: number): Factored;
  /** Whether it is in equilibrium, given the correction that Newton's method would make next. */
  isSettled(correction: Float64Array): boolean;
}

/** All that the path driver knows of a nonlinear model. */
export interface Structure<State> {
  balance(state: State, factor: number): Balance;
  advance(state: State, change: Float64Array, share: number): State;
  /** Keeps the history of the state that was last balanced. */
  commit?(state: State): void;
  /** Its energy has one minimum, so a line search is safe, and there are no critical points. */
  isConvex?: boolean;
  /** Set where a residual costs much less than a tangent, so that one is kept for as long as it converges quickly. */
  reusesTangent?: boolean;
  /** Times the usual number of iterations that a step may take. */
  patience?: number;
}

/** A step's corrections keep weights · Δu + ofFactor · Δfactor at zero. Without one, the factor stays. */
export interface Constraint {
  weights: Float64Array;
  ofFactor: number;
}

export interface Settled<State> {
  state: State;
  factor: number;
  /** From where the step began. */
  change: Float64Array;
  balance: Balance;
  tangent: Factored;
  /** The share of the allowed iterations that it took. */
  effort: number;
}

/** Yielding has kinks, which take many short iterations. A smooth structure that needs many has lost its way. */
const MOST_ITERATIONS = { convex: 60, smooth: 12 };

/** A tangent is kept while each correction is worth at most this share of the last, and for so many on average. */
const [QUICKLY, REUSES] = [0.1, 4];

interface Correction {
  tangent: Factored;
  correction: Float64Array;
  /** What it adds to the factor. */
  extra: number;
  /** Of the energy along it. */
  slope: number;
  isSettled: boolean;
}

/** Newton's method, from a first guess at the change of a state. Null if it fails. */
export function settle<State>(
  structure: Structure<State>,
  from: State,
  guess: { change: Float64Array; factor: number },
  constraint?: Constraint,
): Settled<State> | null {
  const most = MOST_ITERATIONS[structure.isConvex ? 'convex' : 'smooth'] * (structure.patience ?? 1);
  const change = guess.change.slice();
  let { factor } = guess;
  let state = structure.advance(from, change, 1);
  let balance = structure.balance(state, factor);
  const stepBy = (tangent: Factored): Correction => {
    const [correction, along] = tangent.solve(constraint ? [balance.residual, balance.loads] : [balance.residual]);
    const extra = constraint
      ? -dot(constraint.weights, correction) / (dot(constraint.weights, along) + constraint.ofFactor)
      : 0;
    if (constraint) addScaled(correction, extra, along);
    return {
      tangent,
      correction,
      extra,
      slope: -dot(correction, balance.residual),
      isSettled: balance.isSettled(correction),
    };
  };
  let last: Correction | undefined;
  for (let tangents = 0, iteration = 0, damping = 0; iteration < REUSES * most; iteration++) {
    let step = last && structure.reusesTangent ? stepBy(last.tangent) : undefined;
    // Instability is confirmed where the state has settled, and not on the way there.
    const serves = step?.isSettled
      ? step.tangent.negative === 0
      : Math.abs(step?.slope ?? NaN) < QUICKLY * Math.abs(last?.slope ?? 0);
    if (!step || !serves) {
      const fresh = ++tangents <= most && factored(balance, damping);
      if (!fresh) return null;
      step = stepBy(fresh);
    }
    const { tangent, correction, slope } = (last = step);
    if (!Number.isFinite(slope)) return null;
    factor += step.extra;
    if (step.isSettled) return { state, factor, change, balance, tangent, effort: tangents / most };

    const start = state;
    const slopeAt = (share: number): number => {
      state = structure.advance(start, correction, share);
      balance = structure.balance(state, factor);
      return -dot(correction, balance.residual);
    };
    const share = structure.isConvex && slope < 0 ? lineSearch(slope, slopeAt) : (slopeAt(1), 1);
    addScaled(change, share, correction);
    // Levenberg and Marquardt's rule: trust the tangent less where its step had to be cut.
    damping = share === 1 ? damping / 4 : Math.min(1, Math.max(1e-3, damping) / Math.max(0.03, share));
  }
  return null;
}

export function factored(balance: Balance, damping: number): Factored | null {
  try {
    return balance.tangent(damping);
  } catch (error) {
    if (error instanceof NotPositiveDefinite) return null;
    throw error;
  }
}

/**
 * How much of a Newton step to take on a convex energy. `slopeAt` moves there and gives the energy's slope along
 * the step; the state is left at the share returned.
 */
function lineSearch(slopeAtStart: number, slopeAt: (share: number) => number): number {
  let [low, lowSlope, high, highSlope] = [0, slopeAtStart, 1, slopeAt(1)];
  let share = 1;
  if (highSlope <= -0.3 * slopeAtStart) return share;
  for (let trial = 0; trial < 30; trial++) {
    // Past yield the slope is nearly a step, on which the secant crawls; so it never goes far beyond the middle.
    share = low + (high - low) * Math.min(0.7, Math.max(0.1, lowSlope / (lowSlope - highSlope) || 0));
    const slope = slopeAt(share);
    if (Math.abs(slope) <= -0.3 * slopeAtStart) break;
    if (slope < 0) [low, lowSlope] = [share, slope];
    else [high, highSlope] = [share, slope];
  }
  return share;
}
