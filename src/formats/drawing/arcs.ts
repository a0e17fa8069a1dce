import { cosSin, DEGREE } from '../../document/paths/degrees';
import { transformPath } from '../../document/paths/transform';
import type { Vertex } from '../../document/schema';
import type { Point } from '../../engine/geometry/curve';
import type { Path } from './drawing';

/** Angles here are in degrees, which keeps quarter turns exact. */
const TURN = 360;

/** Files write a full turn to as few as five digits. */
const FULL_TURN_SLACK = 0.005;

/** The anticlockwise angle from one direction to another: nothing where they are equal, at most a turn. */
export function sweepBetween(from: number, to: number): number {
  if (Math.abs(Math.abs(to - from) - TURN) < FULL_TURN_SLACK) return TURN;
  return (((to - from) % TURN) + TURN) % TURN;
}

/** centre + u·cos t + v·sin t from t = start, in pieces of half a turn at most: longer ones hang on their ends' digits. */
export function ellipticArc(centre: Point, u: Point, v: Point, start = 0, sweep = TURN): Path {
  const closed = Math.abs(sweep) === TURN;
  if (u[0] * v[1] === u[1] * v[0] || sweep === 0) return { vertices: [], closed: false };
  const pieces = Math.abs(sweep) > TURN / 2 + 1e-7 ? 2 : 1;
  const bulge = closed ? Math.sign(sweep) : Math.tan((DEGREE * sweep) / pieces / 4);
  const vertices = Array.from({ length: pieces }, (_, i): Vertex => [...cosSin(start + (sweep * i) / pieces), bulge]);
  if (!closed) vertices.push([...cosSin(start + sweep)]);
  return { vertices: transformPath(vertices, closed, [...u, ...v, ...centre]), closed };
}

export function circularArc(centre: Point, radius: number, start?: number, sweep?: number): Path {
  return ellipticArc(centre, [radius, 0], [0, radius], start, sweep);
}
