import type { SectionModel } from '../model';
import { InputError } from '../problems';
import { sizeOf } from './box';
import { boundsOf, curvesOf, type ArcVertex, type Box, type Curve, type Point } from './curve';

/** Points closer than this share of the section's size are one point. */
const SNAP = 1e-7;

/**
 * The local coordinates that all geometry and analysis use: centred on the section, and scaled by a power of two
 * so that its size is near 1 and scaling rounds nothing. Only the engine reads its fields.
 */
export interface Frame {
  origin: Point;
  scale: number;
  /** The snapping distance, in local units. */
  tolerance: number;
}

export function frameOf(model: SectionModel): Frame {
  const box: Box = boundsOf(model.regions.flatMap((region) => curvesOf(region.outline, true)));
  for (const wall of model.walls) {
    const [minX, minY, maxX, maxY] = boundsOf(curvesOf(wall.path, wall.closed));
    box[0] = Math.min(box[0], minX - wall.thickness / 2);
    box[1] = Math.min(box[1], minY - wall.thickness / 2);
    box[2] = Math.max(box[2], maxX + wall.thickness / 2);
    box[3] = Math.max(box[3], maxY + wall.thickness / 2);
  }
  const size = sizeOf(box);
  if (!(size > 1e-30)) throw new InputError('no-area', 'The section has no area. Give it a region or a wall.');
  if (!(size < 1e31)) throw new InputError('too-large', 'The section is too large. Check its coordinates and bulges.');
  const scale = 2 ** Math.round(Math.log2(size));
  return { origin: [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2], scale, tolerance: (SNAP * size) / scale };
}

export function toLocal({ origin, scale }: Frame, [x, y]: ArcVertex): Point {
  return [(x - origin[0]) / scale, (y - origin[1]) / scale];
}

export function toDrawing({ origin, scale }: Frame, [x, y]: Point): Point {
  return [origin[0] + x * scale, origin[1] + y * scale];
}

export function curveToDrawing(frame: Frame, { ax, ay, bx, by, bulge }: Curve): Curve {
  const [a, b] = [toDrawing(frame, [ax, ay]), toDrawing(frame, [bx, by])];
  return { ax: a[0], ay: a[1], bx: b[0], by: b[1], bulge };
}

/** A length of the drawing, or a place along the member. */
export function lengthToLocal({ scale }: Frame, length: number): number {
  return length / scale;
}

/** The same frame, for a drawing whose lengths are all `factor` times as great. */
export function rescaled({ origin, scale, tolerance }: Frame, factor: number): Frame {
  return { origin: [factor * origin[0], factor * origin[1]], scale: factor * scale, tolerance };
}

export function pathToLocal(frame: Frame, path: readonly ArcVertex[]): ArcVertex[] {
  return path.map((vertex) => [...toLocal(frame, vertex), vertex[2] ?? 0]);
}

/** The longer side of the section's bounding box, in the drawing's units. */
export function extentOf(frame: Frame): number {
  return localSize(frame) * frame.scale;
}

/** The same in local units. */
export function localSize(frame: Frame): number {
  return frame.tolerance / SNAP;
}

/** What takes solved fields to the drawing's units: displacements, ω and φ, and the stress and the shear flow of a unit action. */
export function fieldUnits({
  scale,
}: Frame): Record<'length' | 'potential' | 'force' | 'moment' | 'forceFlow' | 'torqueFlow', number> {
  const area = scale ** 2;
  return {
    length: scale,
    potential: area,
    force: 1 / area,
    moment: 1 / (area * scale),
    forceFlow: 1 / scale,
    torqueFlow: 1 / area,
  };
}
