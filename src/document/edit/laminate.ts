import { reversePath } from '../paths/transform';
import type { Ply } from '../materials/plies';
import { tidy } from '../rounding';
import type { Wall } from '../schema';

/** A wall that is as thick as its plies. With none, it is plain again. */
export function withPlies(wall: Wall, plies: Ply[]): Wall {
  const { plies: old, fibreAngle, ...plain } = wall;
  if (plies.length === 0) return plain;
  const thickness = tidy(plies.reduce((sum, ply) => sum + ply.thickness, 0));
  return { ...plain, material: plies[0].material, thickness, plies };
}

/**
 * Lays plies at these angles. As many as before keep their materials and thicknesses; any other number are all like
 * the first ply. A wall that had none is divided evenly.
 */
export function withAngles(wall: Wall, angles: readonly number[]): Wall {
  const { material, thickness, plies = [] } = wall;
  return withPlies(wall, pliesAtAngles(plies, angles, { material, thickness: tidy(thickness / angles.length) }));
}

/** The same for a bare stack. An empty one is made of plies `like` this. */
export function pliesAtAngles(plies: readonly Ply[], angles: readonly number[], like: Ply): Ply[] {
  return angles.map((angle, i) => ({ ...(plies[plies.length === angles.length ? i : 0] ?? like), angle }));
}

/** The same wall, drawn from its other end: its faces change places, and its angles their sign. */
export function reversedWall(wall: Wall): Wall {
  const opposite = (angle = 0): number => (Math.abs(angle) === 90 ? angle : 0 - angle);
  return {
    ...wall,
    path: reversePath(wall.path, wall.closed ?? false),
    ...(wall.fibreAngle !== undefined && { fibreAngle: opposite(wall.fibreAngle) }),
    ...(wall.plies && { plies: wall.plies.map((ply) => ({ ...ply, angle: opposite(ply.angle) })).reverse() }),
  };
}
