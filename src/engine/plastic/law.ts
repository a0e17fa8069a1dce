/**
 * How a fibre of a beam answers strain. Strains and stresses are (zz, zx, zy), the other stresses being zero, and
 * moduli are over the reference E.
 */
export interface MaterialLaw {
  /** Numbers that each point keeps from step to step. They start at zero. */
  historySize: number;
  /** Reads the point's history from `before` at `at`, and writes the new one to `after`. */
  update(strain: Float64Array, before: Float64Array, after: Float64Array, at: number, out: Response): void;
  /** The multiple of an elastic strain at which it first yields. */
  yieldsAt(strain: Float64Array): number;
}

export interface Response {
  stress: Float64Array;
  /** 3 × 3, consistent with the update, so that Newton's method converges quadratically. */
  tangent: Float64Array;
}

export function emptyResponse(): Response {
  return { stress: new Float64Array(3), tangent: new Float64Array(9) };
}
