import { middleOf, sizeOf } from '../../engine/geometry/box';
import type { Box } from '../../engine/geometry/curve';
import { translation } from '../paths/matrix';
import type { SectionDocument } from '../schema';
import { boxOfItems } from './itemPaths';
import { itemKey, type Item } from './items';
import { transformEach } from './transformItems';

export type Axis = 0 | 1;

function shiftEach(
  doc: SectionDocument,
  items: readonly Item[],
  axis: Axis,
  shiftOf: (item: Item, box: Box) => number,
): SectionDocument {
  return transformEach(doc, items, (item) => {
    const box = boxOfItems(doc, [item]);
    const shift = sizeOf(box) >= 0 ? shiftOf(item, box) : 0;
    return translation(axis === 0 ? [shift, 0] : [0, shift]);
  });
}

/** Lines items up on the box around them all: `share` is 0 for its low side, ½ for its middle, 1 for its high side. */
export function align(doc: SectionDocument, items: readonly Item[], axis: Axis, share: number): SectionDocument {
  const at = (box: Box): number => box[axis] * (1 - share) + box[axis + 2] * share;
  const target = at(boxOfItems(doc, items));
  // A hole that is picked with its part is lined up on that part, where it would otherwise just ride along.
  const holes = items.filter(({ hole }) => hole !== undefined);
  const parts = items.filter(({ hole }) => hole === undefined);
  return [parts, holes].reduce(
    (document, group) => shiftEach(document, group, axis, (_, box) => target - at(box)),
    doc,
  );
}

/** Spaces the items' middles evenly between the outermost two. */
export function distribute(doc: SectionDocument, items: readonly Item[], axis: Axis): SectionDocument {
  const sorted = items
    .map((item) => ({ key: itemKey(item), middle: middleOf(boxOfItems(doc, [item]))[axis] }))
    .filter(({ middle }) => Number.isFinite(middle))
    .sort((a, b) => a.middle - b.middle);
  if (sorted.length < 3) return doc;
  const step = (sorted[sorted.length - 1].middle - sorted[0].middle) / (sorted.length - 1);
  const shifts = new Map(sorted.map(({ key, middle }, i) => [key, sorted[0].middle + i * step - middle]));
  return shiftEach(doc, items, axis, (item) => shifts.get(itemKey(item)) ?? 0);
}
