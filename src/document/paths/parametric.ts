import { curveBetween, lengthOf, pointAt, sweepOf, tangentAt, type Point } from '../../engine/geometry/curve';
import type { Vertex, VertexExtras } from '../schema';
import { DEGREE } from './degrees';

/** A point of a curve and the derivative there. */
export type Sample = readonly [x: number, y: number, dx: number, dy: number];

/** A curve over t from 0 to 1. */
export interface Parametric {
  at(t: number): Sample;
  /** Where a fit has to break, ascending from 0 to 1: the curve may kink or change its character there. */
  breaks: number[];
  /** Where its formula changes, ascending: quadrature must not straddle these. */
  knots: number[];
}

export type Ellipse = NonNullable<VertexExtras['ellipse']>;

/** The direction of travel at t, arriving (side −1) or leaving (side 1). Control points may repeat and stall it. */
export function directionAt(curve: Parametric, t: number, side: 1 | -1): Point {
  const [x, y, dx, dy] = curve.at(t + side * 1e-13);
  const [farX, farY] = curve.at(t + side * 1e-4);
  const isStalled = Math.abs(dx) + Math.abs(dy) <= 1e-2 * (Math.abs(farX - x) + Math.abs(farY - y));
  if (!isStalled) return [dx, dy];
  const [, , nearX, nearY] = curve.at(t + side * 1e-5);
  return [nearX, nearY];
}

/** A line, a circular arc, or that arc squeezed into an ellipse. t runs evenly along the arc before the squeeze. */
export function conicBetween(a: Vertex, b: Vertex, { ratio, angle }: Ellipse = { ratio: 1, angle: 0 }): Parametric {
  const cos = Math.cos(angle * DEGREE);
  const sin = Math.sin(angle * DEGREE);
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const arc = curveBetween([0, 0], [cos * dx + sin * dy, (cos * dy - sin * dx) / ratio], a[2]);
  const speed = lengthOf(arc);

  // Curvature is monotonic between the ends of the axes, which is where a biarc fits best.
  const sweep = sweepOf(arc);
  const [startX, startY] = tangentAt(arc, 0);
  const start = Math.atan2(startY, startX);
  const breaks = [0, 1];
  for (let quarter = -6; quarter <= 6; quarter++) {
    const t = ((quarter * Math.PI) / 2 - start) / sweep;
    if (Math.min(t, 1 - t) * Math.abs(sweep) > 0.05) breaks.push(t);
  }

  return {
    breaks: breaks.sort((p, q) => p - q),
    knots: [],
    at(t) {
      const [u, v] = pointAt(arc, t);
      const [du, dv] = tangentAt(arc, t);
      return [
        a[0] + cos * u - sin * v * ratio,
        a[1] + sin * u + cos * v * ratio,
        speed * (cos * du - sin * dv * ratio),
        speed * (sin * du + cos * dv * ratio),
      ];
    },
  };
}
