import { CircleDashed, CircleSmall, Scissors } from 'lucide-react';
import type { ReactElement } from 'react';
import { barSizeOf } from '../../../document/edit/bars/barSizes';
import { isTendon } from '../../../document/edit/itemKinds';
import { allItems, itemKey, itemName, partOf, type Item } from '../../../document/edit/items';
import type { SectionDocument } from '../../../document/schema';
import { formatInput } from '../../../formats/display/figures';
import { chooseTool } from '../../editor/tools/controller';
import { useDocument } from '../../state/document';
import { select, useSelection } from '../../state/selection';
import { materialToken } from '../../state/theme';
import './partsList.css';
import { groupsOf } from '../../../engine/arrays';

/** More holes than this in a part share one row, and parts past the limit are picked on the drawing. */
const MOST_HOLE_ROWS = 6;
const MOST_PART_ROWS = 100;

interface Row {
  items: Item[];
  name: string;
  material?: string;
}

function rowsOf(doc: SectionDocument, part: Item): Row[] {
  const holes = (partOf(doc, part)?.holes ?? []).map((_, hole) => ({ ...part, hole }));
  const single = (item: Item): Row => ({ items: [item], name: itemName(doc, item) });
  return [
    single(part),
    ...(holes.length > MOST_HOLE_ROWS ? [{ items: holes, name: `${holes.length} holes` }] : holes.map(single)),
  ];
}

/** Bars of one size and steel share a row. */
function barRows({ bars = [], units }: SectionDocument): Row[] {
  const groups = groupsOf(bars.keys(), (i) => String([bars[i].diameter, isTendon(bars[i]), bars[i].material]));
  return groups.map((indices) => {
    const [bar] = indices.map((i) => bars[i]);
    const size = barSizeOf(bar.diameter, units)?.name ?? `⌀${formatInput(bar.diameter, 4)}`;
    const name = `${indices.length} ${isTendon(bar) ? 'tendon' : 'bar'}${indices.length > 1 ? 's' : ''} ${size}`;
    return { items: indices.map((index) => ({ list: 'bars', index })), name, material: bar.material };
  });
}

/** The uppermost part comes first. */
export function PartsList(): ReactElement {
  const doc = useDocument((state) => state.document);
  const selected = useSelection((selection) => selection.items);
  const keys = new Set(selected.map(itemKey));
  const parts = allItems(doc)
    .filter(({ list }) => list !== 'bars')
    .reverse();
  if (parts.length + (doc.bars?.length ?? 0) === 0) return <p className="muted">Nothing is drawn yet.</p>;

  function pick({ items }: Row, toggles: boolean): void {
    const own = new Set(items.map(itemKey));
    const others = toggles ? selected.filter((item) => !own.has(itemKey(item))) : [];
    chooseTool('select');
    select(toggles && others.length < selected.length ? others : [...others, ...items]);
  }

  return (
    <ul className="parts-list" aria-label="Parts">
      {[
        ...barRows(doc).slice(0, MOST_PART_ROWS),
        ...parts.slice(0, MOST_PART_ROWS).flatMap((part) => rowsOf(doc, part)),
      ].map((row) => {
        const [item] = row.items;
        const isSelected = row.items.every((own) => keys.has(itemKey(own)));
        const material = item.hole === undefined ? partOf(doc, item)?.material : undefined;
        return (
          <li key={itemKey(item)} data-hole={item.hole !== undefined}>
            <button
              type="button"
              aria-pressed={isSelected}
              onClick={(event) => pick(row, event.shiftKey || event.ctrlKey || event.metaKey)}
            >
              {material !== undefined && (
                <span
                  className="part-swatch"
                  style={{ background: `var(${materialToken(doc.materials, material)})` }}
                />
              )}
              {material === undefined &&
                (item.list === 'cuts' ? (
                  <Scissors />
                ) : item.list === 'bars' ? (
                  <CircleSmall fill="currentColor" />
                ) : (
                  <CircleDashed />
                ))}
              <span className="part-name clipped">{row.name}</span>{' '}
              <span className="muted clipped">{row.material ?? material}</span>
            </button>
            <input
              type="checkbox"
              aria-label={`Select ${row.name} too`}
              checked={isSelected}
              onChange={() => pick(row, true)}
            />
          </li>
        );
      })}
      {parts.length > MOST_PART_ROWS && (
        <li className="muted">and {parts.length - MOST_PART_ROWS} more, below these</li>
      )}
    </ul>
  );
}
