import { curveBetween, norm, type Curve, type Point } from '../../engine/geometry/curve';
import { LIMITS } from '../../engine/limits';
import { InputError } from '../../engine/problems';
import type { Spline, Vertex } from '../schema';
import { fitArcs } from './biarcs';
import { splineBetween, splineFault } from './nurbs';
import { conicBetween, directionAt, type Parametric } from './parametric';

export function edgeCount(vertices: readonly Vertex[], closed: boolean): number {
  return Math.max(0, vertices.length - (closed ? 0 : 1));
}

export function pointOf([x, y]: Vertex): Point {
  return [x, y];
}

/** A fault at one vertex of the path that `source` names. */
export function vertexError(
  code: string,
  message: string,
  vertices: readonly Vertex[],
  i: number,
  source?: string,
): InputError {
  return new InputError(code, message, { path: source && `${source}[${i}]`, point: pointOf(vertices[i]) });
}

function isPlain([, , bulge, extras]: Vertex): boolean {
  return !bulge && !extras?.spline;
}

/** The edge as its own vertex describes it, whatever is smooth. */
function drawnEdge(a: Vertex, b: Vertex): Parametric {
  return a[3]?.spline ? splineBetween(a, b, a[3].spline) : conicBetween(a, b, a[3]?.ellipse);
}

/** The direction through a smooth vertex: that of a curved edge beside it, or else of the circle through three. */
function smoothDirection(vertices: readonly Vertex[], closed: boolean, i: number): Point | null {
  const count = vertices.length;
  const here = vertices[i];
  if (!here[3]?.smooth || (!closed && (i === 0 || i === count - 1))) return null;
  const before = vertices[(i + count - 1) % count];
  const after = vertices[(i + 1) % count];
  const [ux, uy] = [here[0] - before[0], here[1] - before[1]];
  const [vx, vy] = [after[0] - here[0], after[1] - here[1]];
  const weight = (vx * vx + vy * vy) / (ux * ux + uy * uy);
  let direction: Point = [ux * weight + vx, uy * weight + vy];
  if (!isPlain(before)) direction = directionAt(drawnEdge(before, here), 1, -1);
  else if (!isPlain(here)) direction = directionAt(drawnEdge(here, after), 0, 1);
  const length = norm(...direction);
  return length > 0 && length < Infinity ? [direction[0] / length, direction[1] / length] : null;
}

/** The cubic that a plain edge becomes beside a smooth vertex. Points on a circle give very nearly that circle. */
export function smoothCubic(vertices: readonly Vertex[], closed: boolean, edge: number): Spline | null {
  const next = (edge + 1) % vertices.length;
  const a = vertices[edge];
  const b = vertices[next];
  if (!(a[3]?.smooth || b[3]?.smooth) || !isPlain(a)) return null;
  const chord = norm(b[0] - a[0], b[1] - a[1]);
  const leaving = smoothDirection(vertices, closed, edge);
  const arriving = smoothDirection(vertices, closed, next);
  const known = leaving ?? arriving;
  if (!known || chord === 0) return null;
  const cx = (b[0] - a[0]) / chord;
  const cy = (b[1] - a[1]) / chord;
  const along = known[0] * cx + known[1] * cy;
  const mirrored: Point = [2 * along * cx - known[0], 2 * along * cy - known[1]];
  const handle = ([x, y]: Vertex, [dx, dy]: Point, sign: number): [number, number] => {
    const reach = (sign * 2 * chord) / (3 * (1 + Math.max(0, dx * cx + dy * cy)));
    return [x + reach * dx, y + reach * dy];
  };
  return { degree: 3, points: [handle(a, leaving ?? mirrored, 1), handle(b, arriving ?? mirrored, -1)] };
}

/** The true curve of the edge that leaves a vertex, before any corner is rounded. */
export function trueEdge(vertices: readonly Vertex[], closed: boolean, edge: number): Parametric {
  const a = vertices[edge];
  const b = vertices[(edge + 1) % vertices.length];
  const cubic = smoothCubic(vertices, closed, edge);
  return cubic ? splineBetween(a, b, cubic) : drawnEdge(a, b);
}

/** The diameter about the mean of the vertices and control points: it doesn't change as the path turns. */
function diameterOf(vertices: readonly Vertex[]): number {
  const points = vertices.flatMap((vertex) => [vertex, ...(vertex[3]?.spline?.points ?? [])]);
  const x = points.reduce((sum, point) => sum + point[0], 0) / points.length;
  const y = points.reduce((sum, point) => sum + point[1], 0) / points.length;
  return 2 * points.reduce((reach, point) => Math.max(reach, norm(point[0] - x, point[1] - y)), 0);
}

/** An ellipse can reach far beyond its vertices. */
function reachOf(curve: Parametric): number {
  const [x, y] = curve.at(0);
  return curve.breaks.reduce((reach, t) => Math.max(reach, norm(curve.at(t)[0] - x, curve.at(t)[1] - y)), 0);
}

/** Each edge as lines and arcs, from vertex to vertex with every corner still sharp. An edge of no length has none. */
export function sharpEdges(vertices: readonly Vertex[], closed: boolean, source?: string): Curve[][] {
  vertices.forEach(([, , , extras], i) => {
    const fault = extras?.spline && splineFault(extras.spline);
    if (fault) throw vertexError('bad-spline', fault, vertices, i, source);
  });

  let size: number | undefined;
  let total = 0;
  return Array.from({ length: edgeCount(vertices, closed) }, (_, i) => {
    const a = vertices[i];
    const b = vertices[(i + 1) % vertices.length];
    if (!a[3]?.spline && a[0] === b[0] && a[1] === b[1]) return [];
    const isElliptical = a[2] && a[3]?.ellipse && a[3].ellipse.ratio !== 1;
    const isSmoothed = isPlain(a) && (a[3]?.smooth || b[3]?.smooth);
    if (!isElliptical && !isSmoothed && !a[3]?.spline) return [curveBetween(pointOf(a), pointOf(b), a[2])];

    size ??= diameterOf(vertices);
    const curve = trueEdge(vertices, closed, i);
    const arcs = fitArcs(curve, pointOf(a), pointOf(b), isElliptical ? Math.max(size, reachOf(curve)) : size);
    total += arcs.length;
    if (total > LIMITS.vertices) {
      const message = `The curves of this outline need more than ${LIMITS.vertices} arcs. Simplify them.`;
      throw vertexError('too-many-vertices', message, vertices, i, source);
    }
    return arcs;
  });
}
