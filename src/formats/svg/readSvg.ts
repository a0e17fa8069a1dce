import type { XmlElement } from '@rgrove/parse-xml';
import { IDENTITY, multiply, transformPoint, translation, type Matrix } from '../../document/paths/matrix';
import { transformPath } from '../../document/paths/transform';
import { METRES } from '../../document/units/units';
import { InputError, type Warning } from '../../engine/problems';
import {
  ItemBudget,
  NESTING_LIMIT,
  vertexCount,
  type Drawing,
  type DrawingUnit,
  type Fill,
  type Stroke,
} from '../drawing/drawing';
import { LEGEND_ID, readLegend } from '../drawing/legend';
import { quoted } from '../wording';
import { attributeLength, paperSize, SvgFault, type Size } from './lengths';
import { childrenOf, localName, parseSvg, type SvgFile } from './parseSvg';
import { shapePaths } from './shapes';
import { cascade, fillColour, isSet, type Style } from './styles';
import { parseTransform, viewBoxMatrix, viewBoxOf } from './transforms';

const DEFAULT_LAYER = 'Drawing';

/** Visiting an element takes about as long as this many vertices. */
const ELEMENT_COST = 4;

interface Context {
  matrix: Matrix;
  viewport: Size;
  style: Style;
  layer: string;
  within: XmlElement[];
}

interface Page {
  unit?: DrawingUnit;
  /** Turns y up, and takes in any stretch between the viewBox and the paper. */
  matrix: Matrix;
  box: number[];
}

export function readSvg(text: string): Drawing {
  const file = parseSvg(text);
  const page = at(file.root, file, () => pageOf(file.root));
  const note = file.byId.get(LEGEND_ID);
  const legend = note && localName(note) === 'metadata' ? readLegend(note.text) : undefined;
  const unit = page.unit && legend ? expressedIn(page.unit, legend.units.length) : page.unit;
  return { format: 'SVG', unit, legend, ...drawElements(file, page) };
}

function expressedIn(unit: DrawingUnit, length: DrawingUnit['length']): DrawingUnit {
  return { length, factor: Number(((unit.factor * METRES[unit.length]) / METRES[length]).toPrecision(11)) };
}

function at<Result>(element: XmlElement, { placeOf }: SvgFile, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof SvgFault)) throw error;
    throw new InputError('bad-svg', `This <${element.name}> cannot be read: ${error.message}.`, {
      path: placeOf(element),
    });
  }
}

function pageOf(root: XmlElement): Page {
  const flip: Matrix = [1, 0, 0, -1, 0, 0];
  const [width, height] = [paperSize(root, 'width'), paperSize(root, 'height')];
  const length = (width ?? height)?.length;
  const box = viewBoxOf(root);
  if (!box) {
    const pixels = ['width', 'height'].map((side) =>
      /\d(px|mm|cm|in|pt|pc)?$/.test(root.attributes[side]) ? attributeLength(root, side, 0) : 0,
    );
    const unit = length && { length, factor: METRES.in / 96 / METRES[length] };
    return { unit, matrix: flip, box: [0, 0, pixels[0] ?? 0, pixels[1] ?? 0] };
  }
  if (!length) return { matrix: flip, box };
  const [across, down] = [width, height].map((side) => side && side.factor * (METRES[side.length] / METRES[length]));
  if (!across || !down)
    return { unit: { length, factor: across ? across / box[2] : (down as number) / box[3] }, matrix: flip, box };
  const [sx, , , sy] = viewBoxMatrix(root, box, [across, down]);
  return { unit: { length, factor: sx }, matrix: [1, 0, 0, -sy / sx, 0, 0], box };
}

function drawElements(file: SvgFile, page: Page): Pick<Drawing, 'strokes' | 'hiddenLayers' | 'warnings'> {
  const strokes: Stroke[] = [];
  /** Invisible frames and the page's background: they count only if there is nothing else. */
  const backdrop: Stroke[] = [];
  const hiddenLayers = new Set<string>();
  const ignored = new Set<string>();
  const budget = new ItemBudget();
  const styleOf = cascade(file.sheet);

  function draw(element: XmlElement, outer: Context, use?: XmlElement): void {
    const { attributes } = element;
    const name = localName(element);
    const written = (attributes.d ?? attributes.points ?? '').length + (attributes.transform ?? '').length;
    budget.spend(ELEMENT_COST + (written >> 7), file.placeOf(element));
    if (outer.within.includes(element)) throw new SvgFault('it contains itself');
    if (outer.within.length > NESTING_LIMIT) throw new SvgFault(`it is nested more than ${NESTING_LIMIT} deep`);
    const style = styleOf(element, outer.style);
    const isLayer = name === 'g' && (attributes['inkscape:groupmode'] === 'layer' || outer.within.length === 1);
    const layer = isLayer ? (attributes['inkscape:label'] ?? attributes['data-name'] ?? attributes.id) : undefined;
    if (style.display === 'none' || Number(style.opacity ?? 1) === 0) {
      if (layer === undefined) return;
      hiddenLayers.add(layer);
    }
    if (isSet(style['clip-path']) || isSet(style.mask)) ignored.add('clipping and masks');
    if (name === 'text' || name === 'image') ignored.add(name === 'text' ? 'text' : 'images');

    const matrix = multiply(outer.matrix, parseTransform(style.transform ?? ''));
    const context = { ...outer, style, matrix, layer: layer ?? outer.layer, within: [...outer.within, element] };
    const visit = (child: XmlElement, inner: Context, by?: XmlElement): void =>
      at(child, file, () => draw(child, inner, by));
    if (name === 'use') {
      const link = attributes.href ?? attributes['xlink:href'] ?? '';
      const target = link.startsWith('#') ? file.byId.get(link.slice(1)) : undefined;
      if (!target) throw new SvgFault(`it refers to ${quoted(link)}, which is not in this file`);
      visit(target, { ...context, matrix: multiply(matrix, offsetOf(element, outer.viewport)) }, element);
    } else if (name === 'g' || name === 'a' || name === 'switch' || element === file.root) {
      for (const child of childrenOf(element)) visit(child, context);
    } else if (name === 'svg' || (name === 'symbol' && use)) {
      const inner = innerViewport(element, use, context);
      for (const child of childrenOf(element)) visit(child, inner);
    } else if (style.visibility !== 'hidden' && style.visibility !== 'collapse') drawShape(element, context);
  }

  function drawShape(element: XmlElement, { matrix, viewport, style, layer }: Context): void {
    const place = file.placeOf(element);
    const colour = localName(element) === 'line' ? undefined : fillColour(style);
    const isStroked = isSet(style.stroke);
    const rule = style['fill-rule'] === 'evenodd' ? 'evenodd' : 'nonzero';
    const fill: Fill | undefined = colour ? { kind: 'paint', rule, colour } : undefined;
    const dashed = !fill && isSet(style['stroke-dasharray']);
    for (const path of shapePaths(element, localName(element), viewport, place) ?? []) {
      budget.spend(vertexCount(path), place);
      if (path.vertices.length < 2) continue;
      const vertices = transformPath(path.vertices, path.closed, matrix);
      const closesItself = fill && !isStroked && (vertices.length > 2 || vertices[0].length > 2);
      const stroke = { vertices, closed: path.closed, layer, place, fill, dashed, closesItself };
      const isPaper = colour === 'white' && coversPage(stroke, page);
      const isUnseen = !colour && localName(element) !== 'line';
      (!isStroked && (isUnseen || isPaper) ? backdrop : strokes).push(stroke);
    }
  }

  const viewport: Size = [page.box[2], page.box[3]];
  const start = { matrix: page.matrix, viewport, style: {}, layer: DEFAULT_LAYER, within: [] };
  at(file.root, file, () => draw(file.root, start));
  const message = `Left out: ${[...ignored].join(', ')}. Convert to paths whatever is part of the section.`;
  if (ignored.size > 0 && strokes.length + backdrop.length === 0) throw new InputError('unread-entities', message);
  const warnings: Warning[] = ignored.size > 0 ? [{ code: 'unread-entities', message }] : [];
  return { strokes: strokes.length > 0 ? strokes : backdrop, hiddenLayers, warnings };
}

function offsetOf(element: XmlElement, [width, height]: Size): Matrix {
  return translation([attributeLength(element, 'x', width) ?? 0, attributeLength(element, 'y', height) ?? 0]);
}

/** A nested svg or a symbol is fitted into its own width and height, or those of the use element that shows it. */
function innerViewport(element: XmlElement, use: XmlElement | undefined, context: Context): Context {
  const side = (name: string, whole: number): number =>
    (use && attributeLength(use, name, whole)) ?? attributeLength(element, name, whole) ?? whole;
  const size: Size = [side('width', context.viewport[0]), side('height', context.viewport[1])];
  const box = viewBoxOf(element);
  const fit = box && size[0] > 0 && size[1] > 0 ? viewBoxMatrix(element, box, size) : IDENTITY;
  const matrix = multiply(context.matrix, multiply(offsetOf(element, context.viewport), fit));
  return { ...context, matrix, viewport: box ? [box[2], box[3]] : size };
}

function coversPage({ vertices }: Stroke, { box: [x, y, width, height], matrix }: Page): boolean {
  const [left, top] = transformPoint(matrix, [x + 0.01 * width, y + 0.01 * height]);
  const [right, bottom] = transformPoint(matrix, [x + 0.99 * width, y + 0.99 * height]);
  const isAtCorner = ([vx, vy]: Stroke['vertices'][number]): boolean =>
    (vx <= left || vx >= right) && (vy >= top || vy <= bottom);
  return width > 0 && vertices.length <= 5 && vertices.every(isAtCorner);
}
