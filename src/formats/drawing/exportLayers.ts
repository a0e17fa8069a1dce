import { tidy } from '../../document/rounding';
import { isTendon } from '../../document/edit/itemKinds';
import type { BarEntry, SectionDocument } from '../../document/schema';
import { toModel } from '../../document/model/toModel';
import { boundsOf, curvesOf, type ArcVertex, type Box } from '../../engine/geometry/curve';
import { materialOutlines } from '../../engine/geometry/outlines';
import { writeLegend } from './legend';
import { groupsOf } from '../../engine/arrays';

export const CUT_LAYER = 'Cuts';

export interface ExportLayers {
  /** One for each material in use, with the outlines and holes of its fused bodies. */
  layers: { name: string; loops: ArcVertex[][] }[];
  /** One for each steel and prestress of the bars. */
  barLayers: { name: string; bars: BarEntry[] }[];
  box: Box;
  legend: string;
}

/** A section as drawing formats hold it: walls, shapes and overlaps become plain loops of lines and arcs. */
export function exportLayers(doc: SectionDocument): ExportLayers {
  const model = toModel(doc);
  const bodies = materialOutlines(model);
  const taken = new Set([CUT_LAYER.toLowerCase(), '0', 'defpoints']);
  const layers = model.materials.flatMap(({ name: material }, index) => {
    const loops = bodies.filter((body) => body.material === index).flatMap(({ outline, holes }) => [outline, ...holes]);
    const tidied = loops.map((loop) => loop.map(([x, y, bulge = 0]): ArcVertex => [tidy(x), tidy(y), tidy(bulge)]));
    return loops.length > 0 ? [{ name: layerName(material, taken), material, loops: tidied }] : [];
  });
  const kinds = groupsOf(doc.bars ?? [], ({ material, freeStrain, prestress, force }) =>
    JSON.stringify([material, freeStrain, prestress, force]),
  );
  const barLayers = kinds.map((bars) => ({
    name: layerName(`${isTendon(bars[0]) ? 'Tendons' : 'Bars'} ${bars[0].material}`, taken),
    bars,
  }));
  const reference = model.materials[model.reference].name;
  return {
    layers,
    barLayers,
    box: boundsOf(layers.flatMap(({ loops }) => loops.flatMap((loop) => curvesOf(loop, true)))),
    legend: writeLegend(
      { ...doc, reference },
      layers.map(({ name, material }) => [name, material]),
      CUT_LAYER,
      barLayers,
    ),
  };
}

/** A name that CAD programs and XML both accept, and that differs from the others in more than case. */
function layerName(material: string, taken: Set<string>): string {
  const stem = material.replace(/[^\p{L}\d_.-]+/gu, '_').slice(0, 60) || 'Material';
  let name = stem;
  for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${stem}_${n}`;
  taken.add(name.toLowerCase());
  return name;
}
