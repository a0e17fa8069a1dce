import { steelIn } from '../materials/presets';
import type { Cut, Region, SectionDocument, Wall } from '../schema';
import { twinsOf, withoutHoles } from './holes';
import { allItems, itemKey, partOf, type Edited, type Item } from './items';

const LISTS = ['regions', 'walls', 'cuts'] as const;

export interface Parts {
  regions?: Region[];
  walls?: Wall[];
  cuts?: Cut[];
}

/** Lays parts on top of the drawing. */
export function addParts(doc: SectionDocument, parts: Parts): Edited {
  let document = doc;
  const items = LISTS.flatMap((list) => {
    const [old, added] = [doc[list] ?? [], parts[list] ?? []];
    if (added.length > 0) document = { ...document, [list]: [...old, ...added] };
    return added.map((_, i) => ({ list, index: old.length + i }));
  });
  return { document, items };
}

/** The regions, walls and cuts among the items, bottom first. */
export function partsAmong(doc: SectionDocument, items: readonly Item[]): Required<Parts> {
  const keys = new Set(items.map(itemKey));
  const among = <Entry>(list: Item['list'], entries: Entry[] = []): Entry[] =>
    entries.filter((_, index) => keys.has(itemKey({ list, index })));
  return { regions: among('regions', doc.regions), walls: among('walls', doc.walls), cuts: among('cuts', doc.cuts) };
}

/** The material for a new part: that of the uppermost, or else the reference, or else steel, which is added. */
export function materialForNewPart(doc: SectionDocument): { document: SectionDocument; material: string } {
  const uppermost = allItems(doc).findLast(({ list }) => list !== 'cuts');
  const material = (uppermost && partOf(doc, uppermost)?.material) ?? doc.reference ?? Object.keys(doc.materials).at(0);
  if (material !== undefined) return { document: doc, material };
  return { document: { ...doc, materials: { steel: steelIn(doc.units) }, reference: 'steel' }, material: 'steel' };
}

export function removeItems(doc: SectionDocument, items: readonly Item[]): SectionDocument {
  const holes = items.flatMap((item) => (item.hole === undefined ? [] : twinsOf(doc, item)));
  const gone = new Set(items.map(itemKey));
  return LISTS.reduce(
    (document, list) => {
      const old: unknown[] = document[list] ?? [];
      const kept = old.filter((_, index) => !gone.has(itemKey({ list, index })));
      return kept.length === old.length ? document : { ...document, [list]: kept };
    },
    withoutHoles(doc, holes),
  );
}

export type Reordering = 'front' | 'forward' | 'backward' | 'back';

/** Moves parts within their own lists: walls always lie over regions. */
export function reorder(doc: SectionDocument, items: readonly Item[], where: Reordering): Edited {
  const chosen = new Set(items.map(itemKey));
  const shift = { front: 1e9, forward: 1, backward: -1, back: -1e9 }[where];
  let document = doc;
  const moved = LISTS.flatMap((list) => {
    const old: unknown[] = doc[list] ?? [];
    const isChosen = (index: number): boolean => chosen.has(itemKey({ list, index }));
    // Ranked by how many of the others lie below, a chosen part steps over them and never over its own kind.
    let below = 0;
    const ranks = old.map((_, index) => (isChosen(index) ? below - 0.5 + shift : below++));
    const order = old.map((_, index) => index).sort((a, b) => ranks[a] - ranks[b]);
    if (order.some((from, to) => from !== to)) document = { ...document, [list]: order.map((from) => old[from]) };
    return order.flatMap((from, index) => (isChosen(from) ? [{ list, index }] : []));
  });
  return { document, items: moved };
}
