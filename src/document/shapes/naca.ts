import { norm, type Point } from '../../engine/geometry/curve';
import { makeVertex } from '../paths/vertex';
import type { Vertex } from '../schema';
import type { Values } from './definition';

/** Chord, and in per cent of it: camber, its position and thickness. */
export type Naca = Values<'c' | 'm' | 'p' | 't'>;

/** Runs from −1 at the tail, along the top to 0 at the nose, and along the bottom to 1. */
export type Contour = (s: number) => Point;

const STEP = 1e-5;

export function slopeOf(contour: Contour, s: number): Point {
  const [ax, ay] = contour(s - STEP);
  const [bx, by] = contour(s + STEP);
  return [(bx - ax) / (2 * STEP), (by - ay) / (2 * STEP)];
}

/**
 * A four-digit NACA profile with its nose at the origin, or the parallel at a depth inside it. With x = s² the thickness
 * is smooth round the nose. The last coefficient is the usual one that closes the tail.
 */
export function nacaContour({ c, m, p, t }: Naca, depth = 0): Contour {
  const surface: Contour = (s) => {
    const x = s * s;
    const half = (t / 20) * (-0.2969 * s + Math.sign(s) * x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x))));
    const run = x < p / 100 ? p / 100 : 1 - p / 100;
    const fromCrest = (x - p / 100) / run;
    const slope = (-2 * m * fromCrest) / (100 * run);
    const lift = half / norm(1, slope);
    return [c * (x - lift * slope), c * ((m / 100) * (1 - fromCrest * fromCrest) + lift)];
  };
  return parallelTo(surface, depth);
}

/** At a depth inside it. */
export function parallelTo(surface: Contour, depth: number): Contour {
  if (depth === 0) return surface;
  return (s) => {
    const [x, y] = surface(s);
    const [dx, dy] = slopeOf(surface, s);
    return [x - (depth * dy) / norm(dx, dy), y + (depth * dx) / norm(dx, dy)];
  };
}

export function noseRadius({ c, t }: Naca): number {
  return 1.1019 * c * (t / 100) ** 2;
}

/** Where a function that is negative at `from` turns positive: halving to get near, then false position. */
function rootOf(from: number, to: number, f: (value: number) => number): number {
  let [low, high, below, above] = [from, to, f(from), f(to)];
  let guess = low;
  for (let step = 0; step < 12 && below < above; step++) {
    guess = low + (high - low) * (step < 8 ? 0.5 : Math.min(1, Math.max(0, below / (below - above))));
    const value = f(guess);
    if (value < 0) [low, below] = [guess, value];
    else [high, above] = [guess, value];
  }
  return guess;
}

/** The parameters of the top and the bottom at an x behind the nose. */
export function stationsAt(contour: Contour, x: number): [top: number, bottom: number] {
  const behind = (s: number): number => contour(s)[0] - x;
  return [rootOf(0, -1, behind), rootOf(0, 1, behind)];
}

/** The x at which a parallel's top and bottom meet, ahead of the tail. */
export function tailOf(contour: Contour, chord: number): number {
  return rootOf(0.3 * chord, chord, (x) => {
    const [top, bottom] = stationsAt(contour, x);
    return contour(bottom)[1] - contour(top)[1];
  });
}

/** The vertex at `from`, with the contour up to `to` as its edge: Hermite cubics in one spline with double knots. */
export function contourEdge(contour: Contour, from: number, to: number): Vertex {
  const spans = Math.max(2, Math.ceil(16 * (to - from)));
  const width = (to - from) / spans;
  const points = Array.from({ length: spans + 1 }, (_, i) => {
    const [x, y] = contour(from + i * width);
    const [dx, dy] = slopeOf(contour, from + i * width);
    return [-width / 3, width / 3].map((reach): [number, number] => [x + reach * dx, y + reach * dy]);
  });
  const knots = [0, 0, ...points.flatMap((_, i) => [i, i]), spans, spans];
  return makeVertex(...contour(from), 0, { spline: { degree: 3, points: points.flat().slice(1, -1), knots } });
}
