/** One of our values beside one from elsewhere. */
export interface Comparison {
  quantity: string;
  reference: number;
  ours: number;
  /** In the quantity's own unit. */
  tolerance: number;
  /** What the difference is a share of. */
  scale: number;
  /** Of a reference's values that share a group, the page shows the one that differs most. */
  group?: string;
}

export interface Reference {
  /** No two are alike. */
  title: string;
  source: string;
  /** The case that it comes from, from the project's root. */
  file?: string;
  /** What a reader needs to judge it. */
  note?: string;
  /** Why the two differ by more than our own error. */
  disagreement?: string;
  compare(): Comparison[];
}

/** Ours has to lie within a share of the reference. */
export function near(quantity: string, ours: number, reference: number, share: number, group?: string): Comparison {
  const scale = Math.abs(reference);
  return { quantity, reference, ours, tolerance: share * scale, scale, group };
}

export const difference = ({ ours, reference, scale }: Comparison) => (ours - reference) / scale;

export const worstOf = <Row extends Comparison>(rows: Row[]) =>
  rows.reduce((worst, row) => (Math.abs(difference(row)) > Math.abs(difference(worst)) ? row : worst));

/** Words for each value that is outside its tolerance, or is no number. */
export const misses = (comparisons: Comparison[]) =>
  comparisons
    .filter(({ ours, reference, tolerance }) => !(Math.abs((ours ?? NaN) - reference) <= tolerance))
    .map(({ quantity, ours, reference, tolerance }) => `${quantity} is ${ours}, not ${reference} ± ${tolerance}`);
