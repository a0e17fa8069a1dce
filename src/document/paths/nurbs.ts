import type { Point } from '../../engine/geometry/curve';
import type { Spline, Vertex } from '../schema';
import type { Parametric } from './parametric';

/** A clamped spline over [0, 1], its control points as (w·x, w·y, w) measured from `origin`. */
interface Nurbs {
  origin: Point;
  degree: number;
  knots: number[];
  control: number[][];
}

/** What is wrong with a spline's counts or knots, in words, or null. */
export function splineFault({ degree, points, weights, knots }: Spline): string | null {
  const count = points.length + 2;
  if (count <= degree) return `A spline of degree ${degree} needs at least ${degree - 1} points between its ends.`;
  if (weights && weights.length !== count)
    return `The spline has ${weights.length} weights, but needs ${count}: one for each control point and both ends.`;
  if (!knots) return null;
  if (knots.length !== count + degree + 1)
    return `The spline has ${knots.length} knots, but needs ${count + degree + 1}.`;
  if (knots.some((knot, i) => i > 0 && knot < knots[i - 1])) return "The spline's knots have to ascend.";
  if (knots[0] !== knots[degree] || knots[count] !== knots[count + degree])
    return `The spline's first and last knots each have to repeat ${degree + 1} times.`;
  for (let i = 1; i < count; i++)
    if (knots[i] === knots[i + degree])
      return `The spline's knot ${knots[i]} repeats too often, which breaks it apart.`;
  return null;
}

function nurbsOf(a: Vertex, b: Vertex, { degree, points, weights, knots }: Spline): Nurbs {
  const control = [a, ...points, b].map(([x, y], i) => {
    const w = weights?.[i] ?? 1;
    return [w * (x - a[0]), w * (y - a[1]), w];
  });
  const count = control.length;
  const unit = (i: number): number =>
    knots
      ? (knots[i] - knots[0]) / (knots[count] - knots[0])
      : Math.min(1, Math.max(0, (i - degree) / (count - degree)));
  return {
    origin: [a[0], a[1]],
    degree,
    control,
    knots: Array.from({ length: count + degree + 1 }, (_, i) => unit(i)),
  };
}

/** The last span that starts at or before t. */
function spanOf({ degree, knots, control }: Nurbs, t: number): number {
  let low = degree;
  let high = control.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (knots[middle] <= t) low = middle;
    else high = middle - 1;
  }
  return low;
}

const work = new Float64Array(3 * 12);

export function splineBetween(a: Vertex, b: Vertex, spline: Spline): Parametric {
  const nurbs = nurbsOf(a, b, spline);
  const { degree, knots, control } = nurbs;
  const inner = knots.slice(degree + 1, control.length);
  return {
    breaks: [0, ...inner.filter((knot, i) => knot === inner[i + degree - 1]), 1],
    knots: [...new Set(inner)],
    // De Boor's algorithm, stopped one level short: the last two points also give the derivative.
    at(t) {
      const span = spanOf(nurbs, t);
      for (let j = 0; j <= degree; j++) for (let k = 0; k < 3; k++) work[3 * j + k] = control[span - degree + j][k];
      for (let level = 1; level < degree; level++)
        for (let j = degree; j >= level; j--) {
          const from = knots[span - degree + j];
          const share = (t - from) / (knots[span + 1 + j - level] - from);
          for (let k = 3 * j; k < 3 * j + 3; k++) work[k] = work[k - 3] + share * (work[k] - work[k - 3]);
        }
      const last = 3 * degree;
      const width = knots[span + 1] - knots[span];
      const share = (t - knots[span]) / width;
      const dx = work[last] - work[last - 3];
      const dy = work[last + 1] - work[last - 2];
      const dw = work[last + 2] - work[last - 1];
      const w = work[last - 1] + share * dw;
      const x = (work[last - 3] + share * dx) / w;
      const y = (work[last - 2] + share * dy) / w;
      const rate = degree / (width * w);
      return [a[0] + x, a[1] + y, rate * (dx - x * dw), rate * (dy - y * dw)];
    },
  };
}

/** Boehm's insertion into a span, in place: one more knot and control point, the same curve. */
export function insertKnot({ degree, knots, control }: Omit<Nurbs, 'origin'>, span: number, t: number): void {
  const blended = Array.from({ length: degree }, (_, j) => {
    const i = span - degree + 1 + j;
    const share = (t - knots[i]) / (knots[i + degree] - knots[i]);
    return control[i].map((value, k) => control[i - 1][k] + share * (value - control[i - 1][k]));
  });
  control.splice(span - degree + 1, degree - 1, ...blended);
  knots.splice(span + 1, 0, t);
}

/** The two splines that make up this one, and the point at t between them. */
export function splitSpline(a: Vertex, b: Vertex, spline: Spline, near: number): [Spline, Point, Spline] {
  const nurbs = nurbsOf(a, b, spline);
  const { degree, knots, control, origin } = nurbs;
  const t = knots.find((knot) => knot > 0 && knot < 1 && Math.abs(knot - near) < 1e-9) ?? near;
  for (let repeats = knots.filter((knot) => knot === t).length; repeats < degree; repeats++)
    insertKnot(nurbs, spanOf(nurbs, t), t);
  const first = knots.indexOf(t);
  const place = ([x, y, w]: number[]): [number, number] => [origin[0] + x / w, origin[1] + y / w];
  const piece = (points: number[][], pieceKnots: number[]): Spline => ({
    degree,
    points: points.slice(1, -1).map(place),
    ...(spline.weights && { weights: points.map(([, , w]) => w) }),
    ...(points.length > degree + 1 && { knots: pieceKnots }),
  });
  return [
    piece(control.slice(0, first), [...knots.slice(0, first + degree), t]),
    place(control[first - 1]),
    piece(control.slice(first - 1), [t, ...knots.slice(first)]),
  ];
}

export function reverseSpline({ degree, points, weights, knots }: Spline): Spline {
  return {
    degree,
    points: points.toReversed(),
    ...(weights && { weights: weights.toReversed() }),
    ...(knots && { knots: knots.map((knot) => knots[knots.length - 1] - knot).reverse() }),
  };
}
