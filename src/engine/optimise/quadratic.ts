import { dot } from '../arrays';
import { System } from '../fem/system';
import { NotPositiveDefinite } from '../linalg/cholesky';

/** value + slopes·d, which is to be at most 0. The slopes are for the unknowns `at`, or else for the first ones. */
export interface Row {
  value: number;
  slopes: ArrayLike<number>;
  at?: ArrayLike<number>;
}

/** Each unit by which it exceeds 0 costs `price`, so that no programme is without an answer. */
export interface PricedRow extends Row {
  price: number;
}

export function changeOf({ slopes, at }: Row, step: Float64Array): number {
  let total = 0;
  for (let k = 0; k < slopes.length; k++) total += slopes[k] * step[at ? at[k] : k];
  return total;
}

export function addRow(target: Float64Array, factor: number, { slopes, at }: Omit<Row, 'value'>): void {
  for (let k = 0; k < slopes.length; k++) target[at ? at[k] : k] += factor * slopes[k];
}

/** Adds factor·slopes ⊗ slopes for each row to a square matrix of this width. */
export function addSquares(
  matrix: Float64Array,
  width: number,
  factor: number | Float64Array,
  rows: readonly Row[],
): void {
  rows.forEach(({ slopes, at }, j) => {
    for (let a = 0; a < slopes.length; a++) {
      const first = width * (at ? at[a] : a);
      const own = (typeof factor === 'number' ? factor : factor[j]) * slopes[a];
      for (let b = 0; b < slopes.length; b++) matrix[first + (at ? at[b] : b)] += own * slopes[b];
    }
  });
}

const MOST_ITERATIONS = 40;
const GAP = 1e-11;
/** Of the way to where a positive unknown would reach zero. */
const SHORT = 0.995;

/**
 * The least of gᵀd + ½ dᵀHd + Σ price·max(0, row), and each row's multiplier λ, by Mehrotra's interior points. A row is
 * s − w, with λw and (price − λ)s both led to zero. H is dense, row by row, and definite with the rows.
 */
export function solveQuadratic(
  H: Float64Array,
  g: Float64Array,
  given: readonly PricedRow[],
): { step: Float64Array; multipliers: Float64Array } {
  const n = g.length;
  const all = Int32Array.from(g, (_, i) => i);
  // All of one shape, for the compiler.
  const rows = given.map(({ value, slopes, at, price }) => ({
    value,
    price,
    slopes: Float64Array.from(slopes),
    at: at ? Int32Array.from(at) : all,
  }));
  const system = new System({ size: n, width: n, unknowns: all }, { ranks: all });
  const each = (of: (row: PricedRow, j: number) => number): Float64Array => {
    const values = new Float64Array(rows.length);
    for (let j = 0; j < rows.length; j++) values[j] = of(rows[j], j);
    return values;
  };
  const d = new Float64Array(n);
  const lambda = each(({ value, price }) => Math.min(price / 2, 0.1 / (1 + Math.abs(value))));
  const rest = each(({ price }, j) => price - lambda[j]);
  const s = each(({ value }, j) => Math.max(value, 0) + 0.1 / rest[j]);
  const w = each(({ value }) => Math.max(-value, 0) + 1);

  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const gap = dot(lambda, w) + dot(rest, s);
    const unbalanced = each((row, j) => row.value + changeOf(row, d) - s[j] + w[j]);
    if (gap < GAP * rows.length && unbalanced.every((own) => Math.abs(own) < 1e-9)) break;
    const stiffness = each((_, j) => 1 / (w[j] / lambda[j] + s[j] / rest[j]));
    const solve = factored(system, H, rows, stiffness);
    if (!solve) break;
    const slope = g.map((own, i) => own + dot(H.subarray(i * n, (i + 1) * n), d));

    /** Newton's step towards these products. */
    const towards = (forW: Float64Array, forS: Float64Array): Record<'d' | 'lambda' | 'w' | 's', Float64Array> => {
      const miss = each((_, j) => unbalanced[j] + forW[j] / lambda[j] - w[j] - forS[j] / rest[j] + s[j]);
      const load = slope.map((own) => -own);
      rows.forEach((row, j) => addRow(load, -lambda[j] - stiffness[j] * miss[j], row));
      const change = solve(load);
      const gain = each((row, j) => stiffness[j] * (changeOf(row, change) + miss[j]));
      return {
        d: change,
        lambda: gain,
        w: each((_, j) => (forW[j] - w[j] * gain[j]) / lambda[j] - w[j]),
        s: each((_, j) => (forS[j] + s[j] * gain[j]) / rest[j] - s[j]),
      };
    };
    const lengthOf = (way: ReturnType<typeof towards>): number =>
      SHORT /
      rows.reduce(
        (most, _, j) =>
          Math.max(most, -way.lambda[j] / lambda[j], way.lambda[j] / rest[j], -way.w[j] / w[j], -way.s[j] / s[j]),
        SHORT,
      );
    const none = each(() => 0);
    const first = towards(none, none);
    const reach = lengthOf(first);
    const aim = (Math.max(1e-3, (1 - reach) ** 2) * gap) / (2 * rows.length);
    const way = towards(
      each((_, j) => aim - reach * first.lambda[j] * first.w[j]),
      each((_, j) => aim + reach * first.lambda[j] * first.s[j]),
    );
    const length = lengthOf(way);
    if (!(length > 0) || !way.d.every(Number.isFinite)) break;
    d.forEach((_, i) => (d[i] += length * way.d[i]));
    rows.forEach((_, j) => {
      lambda[j] += length * way.lambda[j];
      rest[j] -= length * way.lambda[j];
      w[j] += length * way.w[j];
      s[j] += length * way.s[j];
    });
  }
  return { step: d, multipliers: lambda };
}

/** Solves with H + Σ stiffness·slopes ⊗ slopes. Undefined once rounding has swamped H, which is at the very end. */
function factored(
  system: System,
  H: Float64Array,
  rows: readonly Row[],
  stiffness: Float64Array,
): ((load: Float64Array) => Float64Array) | undefined {
  try {
    const { solve } = system.factor((_, out) => {
      out.set(H);
      addSquares(out, system.size, stiffness, rows);
    });
    return (load) => solve([load])[0];
  } catch (error) {
    if (error instanceof NotPositiveDefinite) return undefined;
    throw error;
  }
}
