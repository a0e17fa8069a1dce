import { boxesMeet, sizeOf } from '../../engine/geometry/box';
import { boundsOf, pointAt, type Curve } from '../../engine/geometry/curve';
import { crossings } from '../../engine/geometry/intersect';
import type { SectionDocument, Vertex } from '../schema';
import { bodiesOf, bodyCovers, traceEncloses } from './bodies';
import { allItems, itemKey, partOf, withPart, type Edited, type Item } from './items';
import { traceOf, type Trace } from './trace';

// The document keeps holes by part, and the editor treats a hole as going through the drawing: each part that it
// overlaps holds a copy. Equal copies are twins, and whatever is done to one is done to all.

export function holeOf(doc: SectionDocument, item: Item): Vertex[] | undefined {
  return item.hole === undefined ? undefined : partOf(doc, item)?.holes?.[item.hole];
}

function areEqual(a: Vertex[], b: Vertex[]): boolean {
  return (
    a === b ||
    (a.length === b.length && a[0][0] === b[0][0] && a[0][1] === b[0][1] && JSON.stringify(a) === JSON.stringify(b))
  );
}

/** Every copy of a hole, itself included; any other item alone. */
export function twinsOf(doc: SectionDocument, item: Item): Item[] {
  const loop = holeOf(doc, item);
  if (!loop) return [item];
  return allItems(doc).flatMap((owner) => {
    const isOwn = owner.list === item.list && owner.index === item.index;
    const hole = isOwn ? item.hole : partOf(doc, owner)?.holes?.findIndex((other) => areEqual(loop, other));
    return hole === undefined || hole < 0 ? [] : [{ ...owner, hole }];
  });
}

/** The items that act by themselves: one for each set of twins, and no hole whose part is there too. */
export function independent(doc: SectionDocument, items: readonly Item[]): Item[] {
  const taken = new Set(items.filter(({ hole }) => hole === undefined).map(itemKey));
  return items.filter((item) => {
    if (item.hole === undefined) return true;
    const twins = twinsOf(doc, item);
    const isTaken = twins.some((twin) => taken.has(itemKey(twin)) || taken.has(itemKey({ ...twin, hole: undefined })));
    taken.add(itemKey(item));
    return !isTaken;
  });
}

function crosses(hole: Trace, loop: readonly Curve[]): boolean {
  const tolerance = 1e-12 * sizeOf(hole.box);
  return loop.some(
    (curve) =>
      boxesMeet(boundsOf([curve]), hole.box) && hole.curves.some((own) => crossings(own, curve, tolerance).length > 0),
  );
}

function overlaps(doc: SectionDocument, part: Item, loop: Vertex[]): boolean {
  const hole = traceOf(loop, true);
  if (hole.curves.length === 0) return false;
  const onHole = pointAt(hole.curves[0], 0.5);
  return bodiesOf(doc, part).some(
    (body) =>
      boxesMeet(body.box, hole.box) &&
      (bodyCovers(body, onHole) ||
        body.loops.some((own) => own.length > 0 && (traceEncloses(hole, pointAt(own[0], 0.5)) || crosses(hole, own)))),
  );
}

/** Puts each loop into every part that it overlaps. Gives one item for each loop that overlapped any. */
export function addHoles(doc: SectionDocument, loops: Vertex[][]): Edited {
  const firstCopies = new Map<Vertex[], Item>();
  let document = doc;
  for (const owner of allItems(doc)) {
    const part = partOf(doc, owner);
    const added = loops.filter((loop) => overlaps(doc, owner, loop));
    if (!part || added.length === 0) continue;
    const { holes = [] } = part;
    added.forEach((loop, i) => firstCopies.has(loop) || firstCopies.set(loop, { ...owner, hole: holes.length + i }));
    document = withPart(document, owner, { ...part, holes: [...holes, ...added] });
  }
  return { document, items: [...firstCopies.values()] };
}

/**
 * Reshapes holes with their twins, and no item changes its index. A part that one newly reaches gets a copy; a part
 * that it overlapped without piercing, such as the core that fills it, stays whole.
 */
export function withHoles(doc: SectionDocument, changes: readonly (readonly [Item, Vertex[]])[]): SectionDocument {
  const moves = changes.map(([item, loop]) => ({ old: holeOf(doc, item) ?? loop, twins: twinsOf(doc, item), loop }));
  return allItems(doc).reduce((document, owner) => {
    const part = partOf(doc, owner);
    if (!part) return document;
    const holes = [...(part.holes ?? [])];
    let changed = false;
    for (const { old, twins, loop } of moves) {
      const at = twins.find(({ list, index }) => list === owner.list && index === owner.index)?.hole;
      if (at === undefined && (!overlaps(doc, owner, loop) || overlaps(doc, owner, old))) continue;
      holes[at ?? holes.length] = loop;
      changed = true;
    }
    return changed ? withPart(document, owner, { ...part, holes }) : document;
  }, doc);
}

/** Removes exactly these copies, leaving their twins. */
export function withoutHoles(doc: SectionDocument, items: readonly Item[]): SectionDocument {
  const gone = new Set(items.map(itemKey));
  return allItems(doc).reduce((document, owner) => {
    const part = partOf(doc, owner);
    if (!part?.holes) return document;
    const { holes, ...rest } = part;
    const kept = holes.filter((_, hole) => !gone.has(itemKey({ ...owner, hole })));
    return kept.length === holes.length
      ? document
      : withPart(document, owner, kept.length > 0 ? { ...rest, holes: kept } : rest);
  }, doc);
}

/** Takes holes out of the parts that they have left. One that has left them all stays put, so that it isn't lost. */
export function settleHoles(doc: SectionDocument, items: readonly Item[]): Edited {
  const strays: Item[] = [];
  const homes = items.map((item) => {
    const loop = holeOf(doc, item);
    const twins = twinsOf(doc, item);
    if (!loop || twins.length === 1) return item;
    const left = twins.filter((twin) => !overlaps(doc, twin, loop));
    const home = twins.find((twin) => !left.includes(twin)) ?? twins[0];
    strays.push(...left.filter((twin) => twin !== home));
    return home;
  });
  const renumbered = ({ list, index, hole }: Item): Item => {
    if (hole === undefined) return { list, index };
    const before = strays.filter((stray) => stray.list === list && stray.index === index && (stray.hole ?? 0) < hole);
    return { list, index, hole: hole - before.length };
  };
  return strays.length > 0
    ? { document: withoutHoles(doc, strays), items: homes.map(renumbered) }
    : { document: doc, items: [...items] };
}
