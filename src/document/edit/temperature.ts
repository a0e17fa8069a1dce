import { materialsInUse } from '../materials/materialEdits';
import { tidy } from '../rounding';
import type { MaterialEntry, SectionDocument } from '../schema';
import { codeUnits } from '../units/units';
import { boxOfItems } from './itemPaths';
import { allItems, isWholePart } from './items';

export type Profile = NonNullable<SectionDocument['temperatureProfile']>;

/** Linear between the rows, and constant beyond. Each row starts with a depth in metres. */
function atDepth(rows: number[][], depth: number): number[] {
  const above = Math.max(1, rows.findLastIndex(([own]) => own < depth) + 1);
  const [a, b] = [rows[Math.min(above, rows.length - 1) - 1], rows[Math.min(above, rows.length - 1)]];
  const share = Math.min(1, Math.max(0, (depth - a[0]) / (b[0] - a[0])));
  return a.slice(1).map((own, i) => Number((own + share * (b[i + 1] - own)).toFixed(2)));
}

// EN 1991-1-5, figure 6.2c: concrete decks under 100 mm of surfacing. The standard's own text was not opened.
// prettier-ignore
const HEATING = [[0.2, 8.5, 3.5, 0.5], [0.4, 12, 3, 1.5], [0.6, 13, 3, 2], [0.8, 13, 3, 2.5]];
// prettier-ignore
const COOLING = [
  [0.2, -2, -0.5, -0.5, -1.5], [0.4, -4.5, -1.4, -1, -3.5], [0.6, -6.5, -1.8, -1.5, -5],
  [0.8, -7.6, -1.7, -1.5, -6], [1, -8, -1.5, -1.5, -6.3], [1.5, -8.4, -0.5, -1, -6.5],
];

/** For a depth in metres: heights above the bottom in metres, and kelvin. */
export const PROFILES = {
  'Warm top, linear': (h) => [[0, 0], [h, 10]], // prettier-ignore
  'Concrete deck, heating': (h) => {
    const [[top, below, bottom], h1] = [atDepth(HEATING, h), Math.min(0.3 * h, 0.15)];
    const h2 = Math.min(Math.max(0.3 * h, 0.1), 0.25, 0.6 * h);
    const h3 = Math.min(0.3 * h, 0.2, h - h1 - h2);
    return [[0, bottom], [h3, 0], [h - h1 - h2, 0], [h - h1, below], [h, top]]; // prettier-ignore
  },
  'Concrete deck, cooling': (h) => {
    const [[top, below, above, bottom], outer, inner] = [
      atDepth(COOLING, h),
      Math.min(0.2 * h, 0.25),
      Math.min(0.25 * h, 0.2),
    ];
    return [[0, bottom], [outer, above], [outer + inner, 0], [h - outer - inner, 0], [h - outer, below], [h, top]]; // prettier-ignore
  },
} satisfies Record<string, (depth: number) => Profile>;

export function profileFor(doc: SectionDocument, name: keyof typeof PROFILES): Profile {
  const [, bottom, , top] = boxOfItems(doc, allItems(doc).filter(isWholePart));
  const metre = 1000 * codeUnits(doc.units).mm;
  const points: Profile = PROFILES[name]((top - bottom) / metre).map(([y, kelvin]) => [
    tidy(bottom + Number((y * metre).toPrecision(9))),
    kelvin,
  ]);
  return points.filter(([y], i) => y !== points[i - 1]?.[0]);
}

/** Per kelvin: of concrete, timber and other fibres, aluminium and steel. */
function usualExpansion({ E, noTension, orthotropic }: MaterialEntry, MPa: number): number {
  return noTension ? 10e-6 : orthotropic ? 5e-6 : E > 60e3 * MPa && E < 80e3 * MPa ? 23e-6 : 12e-6;
}

/** Each material in use that has no thermal expansion gets the usual one of its kind. */
export function withExpansions(doc: SectionDocument): SectionDocument {
  const lacking = materialsInUse(doc).filter((name) => doc.materials[name].thermalExpansion === undefined);
  const given = lacking.map((name) => {
    const own = doc.materials[name];
    return [name, { ...own, thermalExpansion: usualExpansion(own, codeUnits(doc.units).MPa) }];
  });
  return given.length > 0 ? { ...doc, materials: { ...doc.materials, ...Object.fromEntries(given) } } : doc;
}
