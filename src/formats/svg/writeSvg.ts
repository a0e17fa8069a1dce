import { tidy } from '../../document/rounding';
import type { LengthUnit, SectionDocument } from '../../document/schema';
import { sizeOf } from '../../engine/geometry/box';
import { curveBetween, curvesOf } from '../../engine/geometry/curve';
import { CUT_LAYER, exportLayers } from '../drawing/exportLayers';
import { LEGEND_ID } from '../drawing/legend';
import { pathData } from './pathData';

const FILLS = ['#d5dae4', '#e7ddcb', '#cfe1d7', '#e2d5e3'];

/** SVG knows neither metres nor feet. */
const PAPER_UNITS: Record<LengthUnit, [unit: string, factor: number]> = {
  mm: ['mm', 1],
  cm: ['cm', 1],
  m: ['cm', 100],
  in: ['in', 1],
  ft: ['in', 12],
};

/** The section at full size, in the document's own numbers, with a group for each material. */
export function writeSvg(doc: SectionDocument): string {
  const { layers, barLayers, box, legend } = exportLayers(doc);
  const size = sizeOf(box);
  const [margin, lineWidth] = [size / 20, size / 400].map((length) => Number(length.toPrecision(1)));
  const view = [box[0] - margin, -box[3] - margin, box[2] - box[0] + 2 * margin, box[3] - box[1] + 2 * margin].map(
    tidy,
  );
  const [unit, factor] = PAPER_UNITS[doc.units.length];
  const [width, height] = view.slice(2).map((length) => `${tidy(length * factor)}${unit}`);
  const group = (name: string, paint: string, data: string[]): string =>
    `  <g data-name="${name}" ${paint} stroke-width="${lineWidth}">\n    <path d="${data.join('\n      ')}"/>\n  </g>`;
  const groups = layers.map(({ name, loops }, i) =>
    group(
      name,
      `fill="${FILLS[i % FILLS.length]}" fill-rule="evenodd" stroke="#2a2f3a" stroke-linejoin="round"`,
      loops.map((loop) => pathData(curvesOf(loop, true), true)),
    ),
  );
  for (const { name, bars } of barLayers) {
    const circles = bars.map(
      ({ at: [x, y], diameter }) => `    <circle cx="${x}" cy="${0 - y}" r="${diameter / 2}"/>\n`,
    );
    groups.push(`  <g data-name="${name}" fill="#2a2f3a">\n${circles.join('')}  </g>`);
  }
  const cuts = (doc.cuts ?? []).map(([from, to]) => pathData([curveBetween(from, to)], false));
  if (cuts.length > 0) groups.push(group(CUT_LAYER, 'fill="none" stroke="#c22a32"', cuts));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${view.join(' ')}">`,
    `  <title>${escaped(doc.name ?? 'Section')}</title>`,
    `  <metadata id="${LEGEND_ID}">${escaped(legend)}</metadata>`,
    ...groups,
    '</svg>\n',
  ].join('\n');
}

/** XML has no way to write control characters or half a surrogate pair. */
function escaped(text: string): string {
  return text
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ')
    .replace(/[<>&]/g, (character) => `&#${character.charCodeAt(0)};`);
}
