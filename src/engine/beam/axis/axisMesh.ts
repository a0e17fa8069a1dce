import { gauss, legendre } from '../../elements/gauss';
import { AXIS_DEGREE } from '../space';

export interface Grading {
  /** The length of the elements next to a support or a load's edge. */
  shortest: number;
  longest: number;
}

/** How much longer each element is than the one before it. */
const GROWTH = 3;

/**
 * The ends of the elements along the beam. Each support has one; so has each edge of a load that isn't very close
 * to another, since loads are integrated exactly wherever they fall. Each of the `joints` has one too, with its
 * own length of the first elements.
 */
export function axisMesh(
  length: number,
  supports: readonly number[],
  loadEdges: readonly number[],
  { shortest, longest }: Grading,
  joints: readonly { z: number; first: number }[] = [],
): number[] {
  const marks = [0, length].map((z) => ({ z, first: Infinity }));
  const mark = (z: number, apart: number, first = shortest): void => {
    const near = marks.find((other) => Math.abs(other.z - z) <= apart);
    if (near) near.first = Math.min(near.first, first);
    else marks.push({ z, first });
  };
  for (const z of supports) mark(z, 1e-7 * length);
  for (const { z, first } of joints) mark(z, 1e-5 * length, Math.max(shortest, first));
  for (const z of loadEdges) mark(z, Math.min(shortest / 50, 1e-4 * length));
  marks.sort((a, b) => a.z - b.z);

  const ends = [0];
  for (let i = 1; i < marks.length; i++) {
    const span = marks[i].z - marks[i - 1].z;
    const sides = [marks[i - 1], marks[i]].map(({ first }) => ({
      lengths: [] as number[],
      next: Math.min(longest, first),
    }));
    let total = 0;
    // Lay elements from both ends, shortest first, then stretch them all to fit.
    for (;;) {
      const side = sides[0].next <= sides[1].next ? sides[0] : sides[1];
      if (total > 0 && total + side.next / 4 >= span) break;
      side.lengths.push(side.next);
      total += side.next;
      side.next = Math.min(longest, GROWTH * side.next);
    }
    for (const element of [...sides[0].lengths, ...sides[1].lengths.reverse()])
      ends.push(ends[ends.length - 1] + (element * span) / total);
    ends[ends.length - 1] = marks[i].z;
  }
  return ends;
}

/**
 * The shape functions at t in [−1, 1], in the order of their stations, and their slopes along t. The ends are
 * linear and the rest are bubbles, so that a rigid shift is exactly free of strain.
 */
function axisShapes(t: number): [value: number[], slope: number[]] {
  const p = legendre(AXIS_DEGREE, t);
  const bubbles = Array.from({ length: AXIS_DEGREE - 1 }, (_, i) => i + 2);
  return [
    [(1 - t) / 2, ...bubbles.map((n) => (p[n] - p[n - 2]) / (2 * n - 1)), (1 + t) / 2],
    [-0.5, ...bubbles.map((n) => p[n - 1]), 0.5],
  ];
}

/** Quadrature that is exact for a product of two shape functions. */
const AXIS_RULE = gauss(AXIS_DEGREE + 1);

/** The element that holds z. On an end between two, the later one. */
export function elementAt(ends: readonly number[], z: number): number {
  return Math.max(
    0,
    Math.min(
      ends.length - 2,
      ends.findLastIndex((end) => end <= z),
    ),
  );
}

/** Shape functions and their slopes along z. */
export function shapesIn(ends: readonly number[], e: number, z: number): [value: number[], slope: number[]] {
  const length = ends[e + 1] - ends[e];
  const [value, slope] = axisShapes((2 * (z - ends[e])) / length - 1);
  return [value, slope.map((d) => (2 * d) / length)];
}

export interface AxisPoint {
  element: number;
  z: number;
  weight: number;
  shapes: [value: number[], slope: number[]];
}

/** Quadrature over the stretch from `from` to `to`. */
export function axisPoints(ends: readonly number[], from = 0, to = Infinity, rule = AXIS_RULE): AxisPoint[] {
  return ends.slice(1).flatMap((end, element) => {
    const start = Math.max(from, ends[element]);
    const half = (Math.min(to, end) - start) / 2;
    if (!(half > 0)) return [];
    return rule.points.map((t, p) => {
      const z = start + half * (t + 1);
      return { element, z, weight: half * rule.weights[p], shapes: shapesIn(ends, element, z) };
    });
  });
}

/** Where to apply a load: at one point if it has no length, and by quadrature otherwise. */
export function loadPoints(ends: readonly number[], from: number, to: number): AxisPoint[] {
  if (to > from) return axisPoints(ends, from, to);
  const element = elementAt(ends, from);
  return [{ element, z: from, weight: 1, shapes: shapesIn(ends, element, from) }];
}

export function nearestEnd(ends: readonly number[], z: number): number {
  return ends.reduce((best, end, i) => (Math.abs(end - z) < Math.abs(ends[best] - z) ? i : best), 0);
}
