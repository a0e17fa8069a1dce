import { toModel } from '../../document/model/toModel';
import { VOID } from '../../engine/geometry/arrange';
import { boxAround } from '../../engine/geometry/box';
import { curvesOf, type Point } from '../../engine/geometry/curve';
import { materialOutlines } from '../../engine/geometry/outlines';
import { layOut, type Annotation } from '../display/dimensionLayout';
import { dimensionsOf, type Dimensioned } from './dimensions';
import { LabelPlaces } from './labelPlaces';
import { axis, marksOf } from './marks';
import { markup, type Markup } from './markup';
import { edgeCurves, Sheet, short, svgPoint } from './sheet';
import type { Subject } from './subject';

const FILLS = ['#d5dae4', '#e7ddcb', '#cfe1d7', '#e2d5e3', '#f0d6d0', '#d0e3ec'];
/** The drawing is laid out this wide, and magnified to the page. */
const WIDTH = 420;
const ROOM = { width: 310, height: 190 };

export function fillOf({ doc }: Subject, material: string): string {
  return FILLS[Object.keys(doc.materials).indexOf(material) % FILLS.length];
}

/** The section with its dimensions, centres, axes, probes and lines. */
export function dimensionedDrawing(subject: Subject): Markup {
  const { doc, solution, analysis, format } = subject;
  const { bounds, centroid, shearCentre } = analysis.section;
  const sheet = new Sheet(boxAround([...bounds, shearCentre ?? centroid]), ROOM.width, ROOM.height);
  const model = toModel(doc);
  const bodies = materialOutlines(model).map(({ material, outline, holes }) => ({
    fill: fillOf(subject, model.materials[material].name),
    loops: [outline, ...holes].map((loop) => curvesOf(loop, true)),
  }));
  const lines = dimensionsOf(subject, sheet.scale);
  const annotations = layOut(
    lines,
    {
      bodies: bodies.map(({ loops }) => ({ loops: loops.map((loop) => loop.map(sheet.placed)) })),
      toPixels: sheet.toPixels,
    },
    [centroid, shearCentre ?? centroid].map(sheet.toPixels),
  );
  const labels = new LabelPlaces();
  annotations.forEach(({ label }, i) => labels.keepClearOfText(label, lines[i].text, isUpright(lines[i])));
  const { geometry } = solution;
  const edges = (isWanted: (edge: (typeof geometry.edges)[number]) => boolean): string[] =>
    edgeCurves(geometry, geometry.edges.filter(isWanted)).map((curve) => sheet.path([curve], false));

  const { marks, reach } = marksOf(subject, sheet, labels);
  const reached = [
    sheet.height / 2,
    -sheet.height / 2,
    reach,
    ...annotations.flatMap(({ label, strokes }) => [label, ...strokes.flat()].map(([, y]) => y)),
  ];
  const [top, bottom] = [Math.max(...reached) + 10, Math.min(...reached) - 10];
  return markup`<svg class="drawing" role="img" aria-label="The section with its dimensions" viewBox="${-WIDTH / 2} ${short(-top)} ${WIDTH} ${short(top - bottom)}">
${bodies.map(({ fill, loops }) => markup`<path class="body" fill="${fill}" d="${loops.map((loop) => sheet.path(loop, true))}"/>`)}
<path class="interface" d="${edges(({ left, right, cut }) => left !== VOID && right !== VOID && !cut)}"/>
${doc.bars?.map(({ at, diameter }) => markup`<circle class="bar" transform="translate(${svgPoint(sheet.toPixels(at))})" r="${short(Math.max(0.6, (sheet.scale * diameter) / 2))}"/>`)}
${annotations.map((annotation, i) => dimension(annotation, lines[i]))}<path class="cut" d="${edges(({ cut }) => cut)}"/>${marks}
<g transform="translate(${6 - WIDTH / 2} ${short(-bottom - 4)})">${axis(format.label('x'), 0, 'axis', 16)}${axis(format.label('y'), 90, 'axis', 16)}</g></svg>\n`;
}

function isUpright({ lane, from, to }: Dimensioned): boolean {
  return lane !== 0 && Math.abs(to[1] - from[1]) > 2 * Math.abs(to[0] - from[0]);
}

function dimension({ strokes, arrows, label }: Annotation, line: Dimensioned): Markup {
  const heads = arrows.map(
    ([[x, y], [dx, dy]]) =>
      `M${[[x, y] as const, ...[1, -1].map((side): Point => [x - 4 * dx + 1.1 * side * dy, y - 4 * dy - 1.1 * side * dx])].map(svgPoint).join(' ')}Z`,
  );
  return markup`<g class="dimension"><path d="${strokes.map((stroke) => `M${stroke.map(svgPoint).join(' ')}`)}"/><path class="heads" d="${heads}"/><text transform="translate(${svgPoint(label)})${isUpright(line) && ' rotate(-90)'}">${line.text}</text></g>\n`;
}
