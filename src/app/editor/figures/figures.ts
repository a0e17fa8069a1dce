import { bodiesOf, type Body } from '../../../document/edit/bodies';
import { pathOf } from '../../../document/edit/itemPaths';
import { allItems, itemKey, partOf, type Item } from '../../../document/edit/items';
import { circle } from '../../../document/edit/primitives';
import { boxOfTraces, traceOf, type Trace } from '../../../document/edit/trace';
import type { BarEntry, SectionDocument, Shape } from '../../../document/schema';
import { once } from '../../../engine/drain';
import { mergeBoxes, sizeOf } from '../../../engine/geometry/box';
import type { Box } from '../../../engine/geometry/curve';

/** An item as it lies on the drawing. */
export interface Figure {
  item: Item;
  key: string;
  /** Its lines: a wall's midline, or all the loops of a shape. */
  traces: Trace[];
  bodies: Body[];
  box: Box;
  /** One or the other. */
  path?: Trace;
  shape?: Shape;
}

interface Figures {
  /** From the bottom of the drawing to the top, each part followed by its holes. */
  all: Figure[];
  byKey: Map<string, Figure>;
  box: Box;
}

export const figuresOf = once((doc: SectionDocument): Figures => {
  const items = allItems(doc).flatMap((part) => [
    part,
    ...(partOf(doc, part)?.holes ?? []).map((_, hole) => ({ ...part, hole })),
  ]);
  const all = items.map((item) => figureOf(doc, item));
  return {
    all,
    byKey: new Map(all.map((figure) => [figure.key, figure])),
    box: mergeBoxes(all.map(({ box }) => box)),
  };
});

export function figuresFor(doc: SectionDocument, items: readonly Item[]): Figure[] {
  const { byKey } = figuresOf(doc);
  return items.flatMap((item) => byKey.get(itemKey(item)) ?? []);
}

const roundOf = once(({ at, diameter }: BarEntry) => traceOf(circle(at, diameter / 2), true));

function figureOf(doc: SectionDocument, item: Item): Figure {
  const part = partOf(doc, item);
  const path = pathOf(doc, item);
  const bodies = item.hole === undefined ? bodiesOf(doc, item) : [];
  const isOwn = ({ vertices }: Trace): boolean => !part?.holes?.some((drawn) => drawn === vertices);
  const bar = item.list === 'bars' && doc.bars?.[item.index];
  const traces = bar
    ? [roundOf(bar)]
    : path
      ? [path]
      : bodies.flatMap(({ outline, holes }) => [outline ?? [], holes.filter(isOwn)].flat());
  const box = mergeBoxes([boxOfTraces(path ? [path] : traces), ...bodies.map((body) => body.box)]);
  return {
    item,
    key: itemKey(item),
    traces,
    bodies,
    box,
    path,
    shape: !path && part && 'shape' in part ? part.shape : undefined,
  };
}

/** The figure that a problem's path, such as `regions[0].holes[2]`, lies in. */
export function figureAt(doc: SectionDocument, path = ''): Figure | undefined {
  const figure = figuresOf(doc).byKey.get(/^\w+\[\d+\](\.holes\[\d+\])?/.exec(path)?.[0] ?? '');
  return figure && sizeOf(figure.box) >= 0 ? figure : undefined;
}
