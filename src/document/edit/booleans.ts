import { boxAround, sizeOf } from '../../engine/geometry/box';
import type { ArcVertex } from '../../engine/geometry/curve';
import { materialOutlines, type MaterialOutline } from '../../engine/geometry/outlines';
import { InputError } from '../../engine/problems';
import { materialsOf } from '../materials/materialEdits';
import { hasPlyDirection } from '../materials/plies';
import { isDirected } from '../materials/plies';
import { toModel } from '../model/toModel';
import { isStrained } from '../model/toStrainedModel';
import { makeVertex } from '../paths/vertex';
import { denoised } from '../rounding';
import type { FreeRegion, SectionDocument, Vertex } from '../schema';
import { allItems, partOf, sameItem, type Edited, type Item } from './items';
import { partsAmong, removeItems } from './parts';

/** The outlines that some parts fuse into, each with the name of its material. */
export function fusedOutlines(doc: SectionDocument, items: readonly Item[]): FreeRegion[] {
  const model = toModel({ ...doc, ...partsAmong(doc, items) });
  return materialOutlines(model).map((body) => toRegion(body, model.materials[body.material].name));
}

export function toVertices(path: readonly ArcVertex[]): Vertex[] {
  const size = sizeOf(boxAround(path));
  return path.map((vertex) => makeVertex(...denoised(vertex, size), vertex[2]));
}

function toRegion({ outline, holes }: MaterialOutline, material: string): FreeRegion {
  return { material, outline: toVertices(outline), ...(holes.length > 0 && { holes: holes.map(toVertices) }) };
}

/** Puts regions where the lowest of the replaced parts lay, or on top of the regions if that was a wall. */
export function replaceWithRegions(doc: SectionDocument, replaced: readonly Item[], regions: FreeRegion[]): Edited {
  const lowest = allItems(doc).find((item) => replaced.some((other) => sameItem(item, other)));
  const rest = removeItems(doc, replaced);
  const others = rest.regions ?? [];
  const at = lowest?.list === 'regions' ? lowest.index : others.length;
  return {
    document: { ...rest, regions: [...others.slice(0, at), ...regions, ...others.slice(at)] },
    items: regions.map((_, i) => ({ list: 'regions', index: at + i })),
  };
}

/** Refuses parts with a free strain, which outlines made from them would silently be without. */
export function checkUnstrained(doc: SectionDocument, items: readonly Item[]): void {
  if (items.flatMap((item) => partOf(doc, item) ?? []).some(isStrained)) {
    throw new InputError(
      'strained-part',
      "That would lose a part's free strain or temperature change. Remove it first, and set it again after.",
    );
  }
}

/** Gives regions made from some parts those parts' fibre directions. Refuses where one direction can't stand for them. */
export function laidLike(doc: SectionDocument, items: readonly Item[], made: FreeRegion[]): FreeRegion[] {
  const { regions = [], walls = [] } = partsAmong(doc, items);
  if (walls.some((wall) => hasPlyDirection(doc, wall)))
    throw new InputError('fibres-differ', "A wall's fibres follow its midline, which an outline would lose.");
  return made.map((region) => {
    if (!isDirected(doc.materials[region.material])) return region;
    const sources = [...regions, ...walls].filter((part) => materialsOf(part).includes(region.material));
    const lays = sources.map((part) =>
      hasPlyDirection(doc, part) ? [part.fibreAngle ?? 0, (part as FreeRegion).plyAngle ?? 0] : [0, 0],
    );
    if (new Set(lays.map(String)).size > 1)
      throw new InputError(
        'fibres-differ',
        'These parts have their fibres at different angles, so they cannot be one.',
      );
    const [fibreAngle, plyAngle] = lays[0];
    return { ...region, ...(fibreAngle !== 0 && { fibreAngle }), ...(plyAngle !== 0 && { plyAngle }) };
  });
}

/** Fuses regions and walls into plain outlines. Materials stay apart, so the section is the same as before. */
export function union(doc: SectionDocument, parts: readonly Item[]): Edited {
  checkUnstrained(doc, parts);
  return replaceWithRegions(doc, parts, laidLike(doc, parts, fusedOutlines(doc, parts)));
}

/** What is left of the first regions where the second lie over them. */
export function difference(doc: SectionDocument, kept: FreeRegion[], removed: FreeRegion[]): FreeRegion[] {
  const model = toModel({ ...doc, regions: [...kept, ...removed], walls: [] });
  const eraser = model.materials.length;
  const regions = model.regions.map((region, i) => (i < kept.length ? region : { ...region, material: eraser }));
  return materialOutlines({ ...model, materials: [...model.materials, model.materials[0]], regions })
    .filter(({ material }) => material !== eraser)
    .map((body) => toRegion(body, model.materials[body.material].name));
}

/** Takes the other parts out of the first, and removes them. */
export function subtract(doc: SectionDocument, [base, ...tools]: readonly Item[]): Edited {
  checkUnstrained(doc, [base]);
  const left = laidLike(doc, [base], difference(doc, fusedOutlines(doc, [base]), fusedOutlines(doc, tools)));
  if (left.length === 0) {
    throw new InputError(
      'no-area',
      'That would leave nothing. Select first the part to keep, then those to take out of it.',
    );
  }
  const name = partOf(doc, base)?.name;
  return replaceWithRegions(doc, [base, ...tools], name ? left.map((region) => ({ name, ...region })) : left);
}
