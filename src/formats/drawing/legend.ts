import * as z from 'zod/mini';
import { checkDocument } from '../../document/parse/parse';
import type { BarEntry, SectionDocument } from '../../document/schema';
import { InputError } from '../../engine/problems';
import type { Legend } from './drawing';

/** The id of the SVG metadata element that holds the legend, and the start of each DXF comment with a piece of it. */
export const LEGEND_ID = 'venant';
export const LEGEND_MARK = 'venant:';

const layersSchema = z.looseObject({
  layers: z.array(z.tuple([z.string(), z.string()])),
  cutLayer: z.string(),
  barLayers: z.optional(z.array(z.string())),
});

/** A document without geometry, so that it is versioned as one, and its layers: as JSON in plain ASCII. */
export function writeLegend(
  doc: SectionDocument,
  layers: [layer: string, material: string][],
  cutLayer: string,
  ofBars: { name: string; bars: BarEntry[] }[],
): string {
  const { version, name, units, materials, reference } = doc;
  // The first bar of each layer stands for its steel and prestress.
  const samples = ofBars.length > 0 && {
    barLayers: ofBars.map((own) => own.name),
    bars: ofBars.map(({ bars }) => bars[0]),
  };
  return JSON.stringify({ version, name, units, materials, reference, layers, cutLayer, ...samples }).replace(
    /[^!-~]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function readLegend(text: string): Legend {
  let written: z.infer<typeof layersSchema>;
  try {
    written = layersSchema.parse(JSON.parse(text));
  } catch {
    throw new InputError(
      'bad-legend',
      'The note on materials that Venant left in this file is damaged. Delete it to read the drawing as steel.',
    );
  }
  const { layers, cutLayer, barLayers = [], ...rest } = written;
  const doc = checkDocument(rest);
  const known = layers.filter(([, material]) => Object.hasOwn(doc.materials, material));
  const barOfLayer = new Map(doc.bars?.map((bar, i) => [barLayers[i], bar]));
  return { ...doc, materialOfLayer: new Map(known), cutLayer, barOfLayer };
}
