import { boundsOf, curvesOf, type Box } from '../../engine/geometry/curve';
import { InputError } from '../../engine/problems';
import { cosSin } from '../paths/degrees';
import type { Matrix } from '../paths/matrix';
import { resolvePath } from '../paths/resolvePath';
import { transformPath } from '../paths/transform';
import type { FreeRegion, FreeStrain, Region, Shape, ShapeRegion, Vertex, Wall } from '../schema';
import { shapeFault } from './faults';
import { nacaContour } from './naca';
import { definitionOf, dimensionsOf } from './registry';
import { airfoilOf, skinPieces } from './skin';

/** From a shape's own axes to the drawing's. */
export function placementOf({ at: [x, y] = [0, 0], rotation = 0, mirror }: Shape): Matrix {
  const [cos, sin] = cosSin(rotation);
  const flip = mirror ? -1 : 1;
  return [flip * cos, flip * sin, -sin, cos, x, y];
}

function checkShape(shape: Shape, source?: string): void {
  const within = (field: string): string => `${source ? `${source}.` : ''}shape.${field}`;
  const { name, materials = [] } = definitionOf(shape.kind, within('kind'));
  const point = shape.at ?? [0, 0];
  const fault = shapeFault(shape);
  if (fault)
    throw new InputError('impossible-shape', fault.message, { path: within(`dimensions.${fault.key}`), point });
  if (materials.length > 1 && shape.secondMaterial === undefined) {
    const message = `A ${name.toLowerCase()} needs a second material, for its ${materials[1].role.toLowerCase()}.`;
    throw new InputError('missing-material', message, { path: within('secondMaterial'), point });
  }
}

function boxOf(loop: Vertex[], source?: string): Box {
  return boundsOf(curvesOf(resolvePath(loop, true, source), true));
}

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}

function withoutStrain<Part extends FreeStrain>(part: Part): Part {
  const copy = { ...part };
  delete copy.freeStrain;
  delete copy.temperatureChange;
  return copy;
}

/** A region as free geometry, with fillets and curves still editable. A shape gives one region for each of its bodies. */
export function expandRegion(region: Region, source?: string): FreeRegion[] {
  if (!('shape' in region)) return [region];
  const { shape, holes: drawn = [], ...part } = region;
  checkShape(shape, source);
  const place = (loop: Vertex[]): Vertex[] => transformPath(loop, true, placementOf(shape));
  const drawnBoxes = drawn.map((hole, i) => boxOf(hole, source && `${source}.holes[${i}]`));

  return definitionOf(shape.kind)
    .bodies(dimensionsOf(shape))
    .map((body, index) => {
      const outline = place(body.outline);
      // A drawn hole goes through every body that it meets. The first keeps them all, so that none is lost.
      const box = index > 0 && drawn.length > 0 ? boxOf(outline) : null;
      const holes = [...(body.holes ?? []).map(place), ...drawn.filter((_, i) => !box || overlap(box, drawnBoxes[i]))];
      const material = body.isSecondMaterial ? (shape.secondMaterial ?? part.material) : part.material;
      const own = body.isSecondMaterial ? { ...withoutStrain(part), ...shape.secondStrain } : { ...part };
      if (body.isSecondMaterial && shape.secondJoins !== undefined) own.joins = shape.secondJoins;
      return { ...own, material, outline, ...(holes.length > 0 && { holes }) };
    });
}

/** The same with a skin as its plies, each with the path that its fibres follow. */
export function laidRegion(region: Region, source?: string): (FreeRegion & { guide?: Vertex[] })[] {
  const bodies = expandRegion(region, source);
  if (!region.skin) return bodies;
  const { skin, holes, ...part } = bodies[0];
  const isNaca = 'shape' in region && region.shape.kind === 'naca';
  const naca = isNaca ? (dimensionsOf(region.shape) as Parameters<typeof nacaContour>[0]) : undefined;
  const { placement, ...airfoil } =
    isNaca && naca
      ? { surface: nacaContour(naca), chord: naca.c, placement: placementOf(region.shape) }
      : airfoilOf(part.outline, `${source}.skin`);
  return skinPieces(airfoil, region.skin, `${source}.skin`).map(({ material, angle, outline, guide }) => ({
    ...part,
    ...(region.holes && { holes: region.holes }),
    material,
    fibreAngle: angle,
    outline: transformPath(outline, true, placement),
    guide: transformPath(guide, false, placement),
  }));
}

/**
 * A shape's midline as walls, or null if it has none or holes are drawn in it. Root fillets and haunches are left out,
 * and tapered plates have their mean thickness.
 */
export function shapeWalls({ shape, material, holes, fibreAngle, skin }: ShapeRegion): Wall[] | null {
  checkShape(shape);
  const midlines = holes?.length || skin ? undefined : definitionOf(shape.kind).midlines?.(dimensionsOf(shape));
  const placement = placementOf(shape);
  return (
    midlines?.map((wall) => ({
      material,
      ...(fibreAngle && { fibreAngle }),
      ...wall,
      path: transformPath(wall.path, !!wall.closed, placement),
    })) ?? null
  );
}
