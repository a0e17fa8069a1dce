import { mergeBoxes } from '../../engine/geometry/box';
import type { Box } from '../../engine/geometry/curve';
import type { Cut, SectionDocument, Vertex } from '../schema';
import { bodiesOf } from './bodies';
import { holeOf, withHoles } from './holes';
import { partOf, withPart, type Item } from './items';
import { traceOf, type Trace } from './trace';

/** The path whose vertices can be edited. A parametric shape has none. */
export function pathOf(doc: SectionDocument, item: Item): Trace | undefined {
  if (item.list === 'cuts') return doc.cuts?.[item.index] && traceOf(doc.cuts[item.index], false);
  const part = partOf(doc, item);
  if (item.hole !== undefined) {
    const hole = holeOf(doc, item);
    return hole && traceOf(hole, true);
  }
  if (!part || 'shape' in part) return undefined;
  return 'path' in part ? traceOf(part.path, part.closed ?? false) : traceOf(part.outline, true);
}

/** A cut keeps only the first and last vertex of what it is given. */
export function withPath(doc: SectionDocument, item: Item, vertices: Vertex[]): SectionDocument {
  if (item.hole !== undefined) return withHoles(doc, [[item, vertices]]);
  const part = partOf(doc, item);
  if (part) return withPart(doc, item, 'path' in part ? { ...part, path: vertices } : { ...part, outline: vertices });
  const [[ax, ay], [bx, by]] = [vertices[0], vertices[vertices.length - 1]];
  const cut: Cut = [
    [ax, ay],
    [bx, by],
  ];
  return { ...doc, cuts: doc.cuts?.with(item.index, cut) };
}

export function changePath(doc: SectionDocument, item: Item, change: (path: Trace) => Vertex[]): SectionDocument {
  const path = pathOf(doc, item);
  return path ? withPath(doc, item, change(path)) : doc;
}

/** The box around the items as they are seen: a wall with its thickness. */
export function boxOfItems(doc: SectionDocument, items: readonly Item[]): Box {
  const boxed = items.flatMap<{ box: Box }>((item) =>
    item.hole === undefined && item.list !== 'cuts' ? bodiesOf(doc, item) : (pathOf(doc, item) ?? []),
  );
  return mergeBoxes(boxed.map(({ box }) => box));
}
