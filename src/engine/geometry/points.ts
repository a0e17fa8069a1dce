import { norm, type Point } from './curve';

/** Anything that starts with x and y. */
export type Located = readonly [x: number, y: number, ...rest: unknown[]];

export function plus(a: Located, b: Located, times = 1): [number, number] {
  return [a[0] + times * b[0], a[1] + times * b[1]];
}

export function minus(a: Located, b: Located): [number, number] {
  return plus(a, b, -1);
}

export function dot(a: Point, b: Point): number {
  return a[0] * b[0] + a[1] * b[1];
}

export function cross(a: Point, b: Point): number {
  return a[0] * b[1] - a[1] * b[0];
}

export function distance(a: Located, b: Located): number {
  return norm(b[0] - a[0], b[1] - a[1]);
}

export function midpoint(a: Located, b: Located): [number, number] {
  return [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
}

/** The unit vector from a to b; along x where they coincide. */
export function direction(a: Located, b: Located): Point {
  const length = distance(a, b);
  return length > 0 ? [(b[0] - a[0]) / length, (b[1] - a[1]) / length] : [1, 0];
}

export function degreesOf([x, y]: Point): number {
  return (Math.atan2(y, x) * 180) / Math.PI;
}
