/** Stresses in the order xx, yy, zz, xy, zx, zy; in material axes 11, 22, 33, 12, 13, 23. */
export type Tensor = ArrayLike<number>;

export const [XX, YY, ZZ, XY, ZX, ZY] = [0, 1, 2, 3, 4, 5];
/** The three that act on a section, and that a fibre of a beam has. */
export const ON_FIBRE = [ZZ, ZX, ZY];

/** The pairs of axes of the six. */
export const PAIRS = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [2, 0],
  [2, 1],
];

/** a ⊗ a, as a stress. Its dot product with a strain is the strain along a. */
export function dyad(a: ArrayLike<number>): Float64Array {
  return Float64Array.from(PAIRS, ([i, j]) => a[i] * a[j]);
}

export function shearOf(s: Tensor): number {
  return Math.sqrt(s[ZX] * s[ZX] + s[ZY] * s[ZY]);
}

export function vonMisesOf(s: Tensor): number {
  const differences = (s[XX] - s[YY]) ** 2 + (s[YY] - s[ZZ]) ** 2 + (s[ZZ] - s[XX]) ** 2;
  return Math.sqrt(differences / 2 + 3 * (s[XY] * s[XY] + s[ZX] * s[ZX] + s[ZY] * s[ZY]));
}

/** Descending. */
export function principalOf(s: Tensor): [number, number, number] {
  if (s[XX] === 0 && s[YY] === 0 && s[XY] === 0) {
    const radius = Math.sqrt((s[ZZ] * s[ZZ]) / 4 + s[ZX] * s[ZX] + s[ZY] * s[ZY]);
    return [s[ZZ] / 2 + radius, 0, s[ZZ] / 2 - radius];
  }
  // The roots of the deviator's cubic, by Lode's angle.
  const mean = (s[XX] + s[YY] + s[ZZ]) / 3;
  const size = vonMisesOf(s) / 3;
  const [x, y, z] = [s[XX] - mean, s[YY] - mean, s[ZZ] - mean];
  const determinant = x * y * z + 2 * s[XY] * s[ZX] * s[ZY] - x * s[ZY] ** 2 - y * s[ZX] ** 2 - z * s[XY] ** 2;
  const angle = Math.acos(Math.min(1, Math.max(-1, determinant / (2 * size ** 3) || 0))) / 3;
  const root = (turns: number): number => mean + 2 * size * Math.cos(angle + (turns * 2 * Math.PI) / 3);
  return [root(0), root(2), root(1)];
}

export function trescaOf(s: Tensor): number {
  const [greatest, , least] = principalOf(s);
  return greatest - least;
}
