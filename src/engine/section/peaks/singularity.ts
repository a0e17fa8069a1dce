/** A wedge of one material round a vertex. */
export interface Sector {
  angle: number;
  /** Its shear modulus, in any unit. */
  modulus: number;
}

/** Exponents are only told apart below this: smoother fields converge at the elements' own rate. */
const SMOOTH_EXPONENT = 2;

/**
 * The least λ > 0 for which warping can vary as r^λ at a vertex, so that stress varies as r^(λ − 1). The sectors
 * run from one free face to another, or all the way round if `closed`.
 */
export function singularExponent(sectors: Sector[], closed: boolean): number {
  if (sectors.length === 1) return closed ? 1 : Math.min(SMOOTH_EXPONENT, Math.PI / Math.max(sectors[0].angle, 0));
  // Carries the angular factor of the warping, and its flow, across all sectors.
  const carry = (lambda: number, value: number, flow: number): [number, number] => {
    for (const { angle, modulus } of sectors) {
      const [cos, sin] = [Math.cos(lambda * angle), Math.sin(lambda * angle)];
      [value, flow] = [cos * value + (sin * flow) / modulus, cos * flow - modulus * sin * value];
    }
    return [value, flow];
  };
  // Negative for small λ, and zero where the far face is free, or the field repeats after a turn.
  const misfit = (lambda: number): number =>
    closed ? carry(lambda, 1, 0)[0] + carry(lambda, 0, 1)[1] - 2 : carry(lambda, 1, 0)[1];
  const step = 1 / 64;
  let low = 0;
  while (low < SMOOTH_EXPONENT && misfit(low + step) < -1e-12) low += step;
  if (low >= SMOOTH_EXPONENT) return SMOOTH_EXPONENT;
  for (let width = step / 2; width > 1e-5; width /= 2) if (misfit(low + width) < -1e-12) low += width;
  return low + 1e-5;
}
