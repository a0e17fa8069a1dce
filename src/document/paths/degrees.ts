import type { Point } from '../../engine/geometry/curve';

export const DEGREE = Math.PI / 180;

/** The cosine and sine of an angle in degrees, exact at right angles. */
export function cosSin(degrees: number): Point {
  const both = [Math.cos(degrees * DEGREE), Math.sin(degrees * DEGREE)];
  const [cos, sin] = degrees % 90 === 0 ? both.map((value) => Math.round(value) + 0) : both;
  return [cos, sin];
}
