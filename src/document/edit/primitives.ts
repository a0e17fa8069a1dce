import type { Point } from '../../engine/geometry/curve';
import { cross, distance, dot, midpoint, minus } from '../../engine/geometry/points';
import { makeVertex } from '../paths/vertex';
import type { Vertex } from '../schema';
import type { Trace } from './trace';

export function rectangle([ax, ay]: Point, [bx, by]: Point): Vertex[] {
  const [left, right, bottom, top] = [Math.min(ax, bx), Math.max(ax, bx), Math.min(ay, by), Math.max(ay, by)];
  return [makeVertex(left, bottom), makeVertex(right, bottom), makeVertex(right, top), makeVertex(left, top)];
}

export function ellipse([x, y]: Point, radiusX: number, radiusY: number): Vertex[] {
  const extras = radiusX === radiusY ? {} : { ellipse: { ratio: radiusY / radiusX, angle: 0 } };
  return [makeVertex(x + radiusX, y, 1, extras), makeVertex(x - radiusX, y, 1, extras)];
}

export function circle(centre: Point, radius: number): Vertex[] {
  return ellipse(centre, radius, radius);
}

/** Whether a path is a whole circle or ellipse, made of two halves. */
export function isOval({ vertices, closed }: Trace): boolean {
  return (
    closed &&
    vertices.length === 2 &&
    Math.abs((vertices[0][2] ?? 0) + (vertices[1][2] ?? 0)) === 2 &&
    vertices[0][2] === vertices[1][2]
  );
}

export function asCircle(path: Trace): { centre: Point; radius: number } | undefined {
  const [a, b] = path.vertices;
  return isOval(path) && !a[3] && !b[3] ? { centre: midpoint(a, b), radius: distance(a, b) / 2 } : undefined;
}

/** The bulge of the arc from a to b through a third point; 0 where that is in line with them. */
export function bulgeThrough(a: Point, through: Point, b: Point): number {
  const [first, second] = [minus(through, a), minus(b, through)];
  const turn = Math.atan2(cross(first, second), dot(first, second));
  return halfTangent(turn);
}

/** The bulge of the arc from a to b that sets out in the given direction. */
export function bulgeLeaving(a: Point, tangent: Point, b: Point): number {
  const chord = minus(b, a);
  return halfTangent(Math.atan2(cross(tangent, chord), dot(tangent, chord)));
}

/** An arc that doubles back on its chord would have no end, so that is a line as well. */
function halfTangent(angle: number): number {
  const bulge = Number(Math.tan(angle / 2).toPrecision(15));
  return Math.abs(bulge) < 1e-9 || Math.abs(bulge) > 1e3 ? 0 : bulge;
}
