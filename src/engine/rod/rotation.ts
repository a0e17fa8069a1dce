import { cross, inner, mix, type Vec } from '../geometry/space';

/** A unit quaternion: (w, x, y, z). */
export type Rotation = [number, number, number, number];

export function rotationBy(turn: readonly number[]): Rotation {
  const angle = Math.sqrt(inner(turn, turn));
  const factor = angle < 1e-8 ? 0.5 : Math.sin(angle / 2) / angle;
  return [Math.cos(angle / 2), factor * turn[0], factor * turn[1], factor * turn[2]];
}

/** The rotation vector of the shorter way round. */
export function turnOf([w, x, y, z]: Rotation): Vec {
  const sine = Math.sqrt(x * x + y * y + z * z);
  return mix(sine < 1e-8 ? 2 / w : (2 * Math.atan(sine / w)) / sine, [x, y, z]);
}

/** First b, then a. */
export function compose(a: Rotation, b: Rotation): Rotation {
  return [
    a[0] * b[0] - a[1] * b[1] - a[2] * b[2] - a[3] * b[3],
    a[0] * b[1] + a[1] * b[0] + a[2] * b[3] - a[3] * b[2],
    a[0] * b[2] + a[2] * b[0] + a[3] * b[1] - a[1] * b[3],
    a[0] * b[3] + a[3] * b[0] + a[1] * b[2] - a[2] * b[1],
  ];
}

export const undone = (q: Rotation): Rotation => [q[0], -q[1], -q[2], -q[3]];

export function rotate(q: Rotation, v: readonly number[]): Vec {
  const axis = [q[1], q[2], q[3]];
  const twice = mix(2, cross(axis, v));
  return mix(1, mix(1, v, q[0], twice), 1, cross(axis, twice));
}

export function slerp(a: Rotation, b: Rotation, share: number): Rotation {
  return compose(a, rotationBy(mix(share, turnOf(compose(undone(a), b)))));
}
