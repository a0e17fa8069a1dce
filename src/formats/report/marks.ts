import { cosSin } from '../../document/paths/degrees';
import type { Point } from '../../engine/geometry/curve';
import type { LabelPlaces } from './labelPlaces';
import { markup, type Content, type Markup } from './markup';
import { short, svgPoint, type Sheet } from './sheet';
import type { Subject } from './subject';

const PRINCIPAL_AXIS = 36;

/** A sign at a pixel, and its name. */
interface Mark {
  kind: string;
  at: Point;
  sign: Content;
  name: string;
}

/** The drawing's origin, centres, principal axes, probes and lines, and how high the axes reach. */
export function marksOf(
  { doc, analysis, format }: Subject,
  sheet: Sheet,
  labels: LabelPlaces,
): { marks: Content; reach: number } {
  const { centroid, shearCentre, principalAngle } = analysis.section;
  const [centre, origin] = [sheet.toPixels(centroid), sheet.toPixels([0, 0])];
  const fromCentre = ([x, y]: Point): number => Math.hypot(x - centre[0], y - centre[1]);
  const isTogether = shearCentre !== null && fromCentre(sheet.toPixels(shearCentre)) < 1;
  const showsOrigin =
    fromCentre(origin) > 12 &&
    Math.abs(origin[0]) <= sheet.width / 2 + 1 &&
    Math.abs(origin[1]) <= sheet.height / 2 + 1;

  const marks: Mark[] = [
    { kind: 'centre', at: centre, sign: markup`<circle class="centroid" r="1.8"/>`, name: isTogether ? 'C, S' : 'C' },
  ];
  if (shearCentre) {
    const sign = markup`<path d="M-2.5 -2.5l5 5m0 -5l-5 5"/>`;
    marks.push({ kind: 'shear-centre', at: sheet.toPixels(shearCentre), sign, name: isTogether ? '' : 'S' });
  }
  if (showsOrigin) marks.push({ kind: 'axis', at: origin, sign: markup`<circle r="1.6"/>`, name: 'O' });
  doc.probes?.forEach((probe, i) =>
    marks.push({ kind: 'probe', at: sheet.toPixels(probe), sign: markup`<circle r="1.3"/>`, name: `P${i + 1}` }),
  );
  doc.lines?.forEach((line, i) => {
    const [from, to] = [sheet.toPixels(line.from), sheet.toPixels(line.to)];
    labels.keepClearOfLine(from, to);
    const sign = markup`<path d="M0 0L${svgPoint([from[0] - to[0], from[1] - to[1]])}"/>`;
    marks.push({ kind: 'probe', at: to, sign, name: `L${i + 1}` });
  });
  for (const { at } of marks) labels.keepClearOfPoint(at);

  const isTurned = Math.abs(principalAngle % 90) > 1e-6;
  const axes = (isTurned ? (['I1', 'I2'] as const) : []).map((key, i) => {
    const [name, degrees] = [`(${format.label(key).slice(1)})`, principalAngle + 90 * i];
    const [cos, sin] = cosSin(degrees);
    const along = (length: number): Point => [centre[0] + length * cos, centre[1] + length * sin];
    labels.keepClearOfLine(centre, along(PRINCIPAL_AXIS));
    labels.keepClearOfText(along(PRINCIPAL_AXIS + 5), name);
    return axis(name, degrees, 'principal', PRINCIPAL_AXIS);
  });

  const moved = (at: Point): string => `translate(${svgPoint(at)})`;
  const written = marks.map(({ kind, at, sign, name }) => {
    const label = name && markup`<text transform="${moved(labels.place(at, name))}">${name}</text>`;
    return markup`<g class="${kind}"><g transform="${moved(at)}">${sign}</g>${label}</g>`;
  });
  return {
    marks: [markup`<g transform="${moved(centre)}">${axes}</g>`, written],
    reach: isTurned ? centre[1] + PRINCIPAL_AXIS + 5 : 0,
  };
}

export function axis(name: string, degrees: number, kind: string, length: number): Markup {
  const [cos, sin] = cosSin(degrees);
  const label = svgPoint([(length + 5) * cos, (length + 5) * sin]);
  return markup`<g class="${kind}"><path transform="rotate(${short(-degrees)})" d="M0 0H${length}m-4 -1.3l4 1.3l-4 1.3"/><text transform="translate(${label})">${name}</text></g>`;
}
