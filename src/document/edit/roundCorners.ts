import { sizeOf } from '../../engine/geometry/box';
import { offsetCurve, partBulge, pointAt, signedArea, type Point } from '../../engine/geometry/curve';
import { filletCorner, turnBetween } from '../../engine/geometry/fillet';
import { distance } from '../../engine/geometry/points';
import { unlessRefused } from '../../engine/problems';
import type { FreeRegion, FreeStrain, SectionDocument } from '../schema';
import { laidRegion } from '../shapes/expand';
import { bodiesOf, bodyCovers, traceEncloses, type Body } from './bodies';
import { fusedOutlines, toVertices } from './booleans';
import { twinsOf } from './holes';
import { boxOfItems, pathOf } from './itemPaths';
import { allItems, partOf, withPart, type Item, type VertexRef } from './items';
import { addParts } from './parts';
import { traceOf } from './trace';
import { halvings, setCornersUpTo } from './vertices';

/**
 * Rounds re-entrant corners of the section. One that is a vertex gets a fillet, and the inside of a wall's corner a
 * bend radius; one that only arises where parts meet is filled by a small region, as a weld would fill it.
 */
export function roundCorners(doc: SectionDocument, corners: readonly Point[], radius: number): SectionDocument {
  const tolerance = 1e-6 * sizeOf(boxOfItems(doc, allItems(doc)));
  const bent = bendWalls(filletVertices(doc, corners, radius, tolerance), corners, radius);
  return addParts(bent, { regions: fillers(bent, corners, radius, tolerance) }).document;
}

function filletVertices(
  doc: SectionDocument,
  corners: readonly Point[],
  radius: number,
  tolerance: number,
): SectionDocument {
  const loops = allItems(doc).flatMap((part): Item[] => [
    ...(part.list === 'regions' ? [part] : []),
    ...(partOf(doc, part)?.holes ?? []).map((_, hole) => ({ ...part, hole })),
  ]);
  const verticesAt = (corner: Point): VertexRef[] =>
    loops.flatMap((item) => {
      const vertex = pathOf(doc, item)?.vertices.findIndex((own) => distance(own, corner) < tolerance) ?? -1;
      return vertex < 0 ? [] : [{ item, vertex }];
    });
  const refs = corners.flatMap((corner) => {
    const [ref, ...others] = verticesAt(corner);
    return ref && others.length < twinsOf(doc, ref.item).length && isReentrant(doc, ref) ? [ref] : [];
  });
  // All at one radius if that fits, so that a symmetric section stays so.
  const filleted = (from: SectionDocument, group: VertexRef[]): SectionDocument | undefined =>
    setCornersUpTo(from, group, 'fillet', radius);
  return filleted(doc, refs) ?? refs.reduce((document, ref) => filleted(document, [ref]) ?? document, doc);
}

/** Whether rounding the vertex adds material. A convex one can lie at a re-entrant corner too, on another part's edge. */
function isReentrant(doc: SectionDocument, { item, vertex }: VertexRef): boolean {
  const path = pathOf(doc, item);
  const [before, after] = [path?.edges.at(vertex - 1)?.at(-1), path?.edges[vertex][0]];
  if (!path || !before || !after) return false;
  return turnBetween(before, after) * signedArea(path.curves) < 0 === (item.hole === undefined);
}

function bendWalls(doc: SectionDocument, corners: readonly Point[], radius: number): SectionDocument {
  return (doc.walls ?? []).reduce((document, wall, index) => {
    const bends = wall.closed ? wall.path : wall.path.slice(1, -1);
    const hasCorner = bends.some((vertex) => corners.some((corner) => distance(vertex, corner) < wall.thickness));
    // Bending a wall would pull it away from another that ends on its corner.
    const isJunction = doc.walls?.some(
      ({ path }, other) =>
        other !== index &&
        [path[0], path[path.length - 1]].some((end) => bends.some((vertex) => distance(vertex, end) < wall.thickness)),
    );
    if (wall.radius || !hasCorner || isJunction) return document;
    const item: Item = { list: 'walls', index };
    const tries = halvings(radius).map((size) => withPart(document, item, { ...wall, radius: size }));
    return tries.find((bent) => unlessRefused(() => fusedOutlines(bent, [item]))) ?? document;
  }, doc);
}

function fillers(doc: SectionDocument, corners: readonly Point[], radius: number, tolerance: number): FreeRegion[] {
  return fusedOutlines(doc, allItems(doc)).flatMap(({ material, outline, holes = [] }) =>
    [outline, ...holes].flatMap((loop) => {
      const { curves } = traceOf(loop, true);
      return curves.flatMap((after, i) => {
        const before = curves[(i || curves.length) - 1];
        // Material lies on the left of these loops, so they turn right at a re-entrant corner.
        const isWanted =
          turnBetween(before, after) < 0 &&
          corners.some((corner) => distance(corner, [after.ax, after.ay]) < tolerance);
        if (!isWanted) return [];
        // No more than half of each edge, which leaves room for the next corner's.
        const cuts = halvings(radius).map((size) => filletCorner(before, after, size));
        const cut = cuts.find((own) => own && own.leaves >= 0.5 && own.joins <= 0.5);
        if (!cut) return [];
        const outline = toVertices([
          [...pointAt(before, cut.leaves), partBulge(before.bulge, 1 - cut.leaves)],
          [after.ax, after.ay, partBulge(after.bulge, cut.joins)],
          [...pointAt(after, cut.joins), -cut.arc.bulge],
        ]);
        const beside = pointAt(offsetCurve(before, tolerance), (1 + cut.leaves) / 2);
        return [{ name: 'Fillet', material, ...freeStrainAt(doc, beside), outline }];
      });
    }),
  );
}

/** That of the uppermost part at a point. A filler without it would hold its neighbours back, and be stressed. */
function freeStrainAt(doc: SectionDocument, point: Point): FreeStrain {
  const isAt = (body: Body): boolean =>
    bodyCovers(body, point) && !body.holes.some((hole) => traceEncloses(hole, point));
  const item = allItems(doc).findLast((own) => bodiesOf(doc, own).some(isAt));
  const part = item && partOf(doc, item);
  if (!part) return {};
  const { freeStrain, temperatureChange } =
    'path' in part ? part : laidRegion(part)[bodiesOf(doc, item).findLastIndex(isAt)];
  return { ...(freeStrain && { freeStrain }), ...(temperatureChange && { temperatureChange }) };
}
