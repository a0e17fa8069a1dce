import { DxfWriter, LWPolylineFlags, point2d, point3d } from '@tarikjabiri/dxf';
import type { SectionDocument } from '../../document/schema';
import { CUT_LAYER, exportLayers } from '../drawing/exportLayers';
import { LEGEND_MARK } from '../drawing/legend';
import { UNIT_CODES } from './units';

/** AutoCAD's colour numbers: black or white, then blue, green, magenta and cyan. Cuts are red. */
const COLOURS = [7, 5, 3, 6, 4];
const RED = 1;

/** AutoCAD 2007 DXF: closed polylines with bulges, on a layer for each material, and bars as circles. */
export function writeDxf(doc: SectionDocument): string {
  const { layers, barLayers, box, legend } = exportLayers(doc);
  const dxf = new DxfWriter();
  dxf.setUnits(UNIT_CODES[doc.units.length]);
  dxf.setVariable('$EXTMIN', { 10: box[0], 20: box[1], 30: 0 });
  dxf.setVariable('$EXTMAX', { 10: box[2], 20: box[3], 30: 0 });
  layers.forEach(({ name, loops }, i) => {
    dxf.addLayer(name, COLOURS[i % COLOURS.length]);
    for (const loop of loops) {
      const vertices = loop.map(([x, y, bulge]) => ({ point: point2d(x, y), bulge }));
      dxf.addLWPolyline(vertices, { flags: LWPolylineFlags.Closed, layerName: name });
    }
  });
  for (const { name, bars } of barLayers) {
    dxf.addLayer(name, COLOURS[COLOURS.length - 1]);
    for (const { at, diameter } of bars) dxf.addCircle(point3d(...at), diameter / 2, { layerName: name });
  }
  if (doc.cuts?.length) dxf.addLayer(CUT_LAYER, RED);
  for (const [from, to] of doc.cuts ?? []) dxf.addLine(point3d(...from), point3d(...to), { layerName: CUT_LAYER });
  // Older readers take at most 255 characters on a line.
  const comments = (legend.match(/.{1,200}/g) ?? []).map((piece) => `999\n${LEGEND_MARK}${piece}\n`);
  return `${comments.join('')}${dxf.stringify()}\n`;
}
