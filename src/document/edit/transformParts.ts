import { boxAround, sizeOf } from '../../engine/geometry/box';
import { degreesOf } from '../../engine/geometry/points';
import { hasPlyDirection, mapPlies, withThickness } from '../materials/plies';
import { cosSin } from '../paths/degrees';
import { transformPoint, type Matrix } from '../paths/matrix';
import { transformPath } from '../paths/transform';
import { denoised, roundTo, tidy } from '../rounding';
import type { Region, SectionDocument, Shape, Vertex, Wall } from '../schema';
import { placementOf } from '../shapes/expand';
import { mapLengths } from '../shapes/registry';

export function movedPath(vertices: readonly Vertex[], closed: boolean, matrix: Matrix): Vertex[] {
  const moved = transformPath(vertices, closed, matrix);
  const size = sizeOf(boxAround(moved));
  for (const vertex of moved) [vertex[0], vertex[1]] = denoised(vertex, size);
  return moved;
}

function withMovedHoles<Own extends Region | Wall>(part: Own, matrix: Matrix): Own {
  return part.holes ? { ...part, holes: part.holes.map((hole) => movedPath(hole, true, matrix)) } : part;
}

function movedShape(shape: Shape, matrix: Matrix): Shape {
  const [a, b, c, d, e, f] = matrix;
  const scale = Math.hypot(a, b);
  const placement = placementOf(shape);
  // Mirroring leaves a shape's own y axis alone, so that axis tells its rotation.
  const [upX, upY] = transformPoint([a, b, c, d, 0, 0], [placement[2], placement[3]]);
  const rotation = roundTo(degreesOf([upY, -upX]), 1e-10);
  const mirror = a * d - b * c < 0 !== (shape.mirror ?? false);
  const keepsSize = Math.abs(scale - 1) < 1e-14;
  return {
    kind: shape.kind,
    dimensions: keepsSize ? shape.dimensions : mapLengths(shape, (length) => tidy(length * scale)),
    ...(keepsSize && shape.size !== undefined && { size: shape.size }),
    ...(shape.secondMaterial !== undefined && { secondMaterial: shape.secondMaterial }),
    ...(shape.secondStrain && { secondStrain: shape.secondStrain }),
    at: denoised(transformPoint(matrix, shape.at ?? [0, 0]), Math.hypot(e, f)),
    ...(rotation !== 0 && { rotation }),
    ...(mirror && { mirror }),
  };
}

/** A ply's direction turns and mirrors with its region. */
function withMovedPlies(doc: SectionDocument, region: Region, [a, b, c, d]: Matrix): Region {
  if (region.plyAngle === undefined && !hasPlyDirection(doc, region)) return region;
  const { plyAngle = 0, ...rest } = region;
  const moved = roundTo(degreesOf(transformPoint([a, b, c, d, 0, 0], cosSin(plyAngle))), 1e-10);
  return moved === 0 ? rest : { ...rest, plyAngle: moved };
}

export function movedRegion(given: Region, matrix: Matrix, doc: SectionDocument): Region {
  const scale = Math.hypot(matrix[0], matrix[1]);
  const skin = given.skin && mapPlies(given.skin, (ply) => ({ ...ply, thickness: tidy(ply.thickness * scale) }));
  const region = withMovedHoles(withMovedPlies(doc, skin ? { ...given, skin } : given, matrix), matrix);
  if ('shape' in region) return { ...region, shape: movedShape(region.shape, matrix) };
  return { ...region, outline: movedPath(region.outline, true, matrix) };
}

export function movedWall(wall: Wall, matrix: Matrix): Wall {
  const [a, b, c, d] = matrix;
  const scale = Math.hypot(a, b);
  const scaled = withThickness(wall, tidy(wall.thickness * scale));
  return {
    ...withMovedHoles(scaled, matrix),
    path: movedPath(wall.path, wall.closed ?? false, matrix),
    // A mirror exchanges the path's left and right faces.
    ...(scaled.plies && a * d < b * c && { plies: scaled.plies.toReversed() }),
    ...(wall.radius !== undefined && { radius: tidy(wall.radius * scale) }),
  };
}
