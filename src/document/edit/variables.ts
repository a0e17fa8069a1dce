import { boxAround, sizeOf } from '../../engine/geometry/box';
import { curvesOf, type Box, type Point } from '../../engine/geometry/curve';
import { materialOutlines } from '../../engine/geometry/outlines';
import { distance } from '../../engine/geometry/points';
import { ALIKE, symmetriesOf, type Symmetry } from '../../engine/optimise/symmetry';
import { unlessRefused } from '../../engine/problems';
import { isComposite, withThickness } from '../materials/plies';
import { toModel } from '../model/toModel';
import type { VariableEntry } from '../optimiseSchema';
import { tidy } from '../rounding';
import type { SectionDocument, Shape, Wall } from '../schema';
import type { Dimension } from '../shapes/definition';
import { dimensionsOf, SHAPES, withDimensions } from '../shapes/registry';
import type { Quantity } from '../units/units';
import { withLength } from './attachments';
import { carry } from './carry/carry';
import { quantityAt } from './convertDocument';
import { setDiameter, setExtent } from './dimensions';
import { boxOfItems, pathOf } from './itemPaths';
import { allItems, itemKey, itemName, partOf, sameItem, type Item } from './items';
import { withPlies } from './laminate';
import { keysOf, valueAt, withValueAt } from './numbers';
import { asCircle } from './primitives';

/** A number of a document that a sweep or the optimiser varies, with those that are tied to it. */
export interface Variable extends VariableEntry {
  label: string;
  /** What it belongs to. The user's own text. */
  owner: string;
  quantity: Quantity;
  value: number;
  /** A `size` is positive, a `corner` may be 0, and a `place` has no zero of its own. */
  kind: 'size' | 'corner' | 'place' | 'count' | 'other';
  /** Of a shape's count, angle or percentage. */
  limits?: readonly [number, number];
}

/** A path's overall sizes stand in no document, but are varied as if they did. */
const EXTENTS = { width: 'Width', height: 'Height', diameter: 'Diameter' };
/** An item with more offers only its overall sizes: it is one for a free outline. */
const MOST_VERTICES = 40;

/** The item that a path lies in, and the keys within that. */
function itemAt([list, index, ...rest]: string[]): { item?: Item; inner: string[] } {
  if (list !== 'regions' && list !== 'walls') return { inner: [] };
  const isHole = rest[0] === 'holes';
  const item: Item = { list, index: Number(index), ...(isHole && { hole: Number(rest[1]) }) };
  return { item, inner: isHole ? rest.slice(2) : rest };
}

function dimensionAt(doc: SectionDocument, keys: string[]): { shape: Shape; dimension: Dimension } | undefined {
  const shape = keys[3] === 'dimensions' && keys.length === 5 && (valueAt(doc, keys.slice(0, 3)) as Shape | undefined);
  const dimension = shape && valueAt(SHAPES.find(({ kind }) => kind === shape.kind)?.dimensions, [keys[4]]);
  return shape && dimension ? { shape, dimension: dimension as Dimension } : undefined;
}

/** Undefined where the path leads to no number. */
export function numberAt(doc: SectionDocument, path: string): number | undefined {
  const keys = keysOf(path);
  const { item, inner } = itemAt(keys);
  const shape = dimensionAt(doc, keys)?.shape;
  let value = shape ? dimensionsOf(shape)[keys[4]] : valueAt(doc, keys);
  if (item && inner.length === 1 && Object.hasOwn(EXTENTS, inner[0]) && valueAt(doc, keys.slice(0, -1))) {
    const [trace, axis] = [pathOf(doc, item), Number(inner[0] === 'height')];
    const circle = trace && asCircle(trace);
    if (trace && (inner[0] !== 'diameter' || circle)) value = tidy(trace.box[axis + 2] - trace.box[axis]);
  }
  if (/^(fibreAngle|angle)$/.test(keys[keys.length - 1]) && valueAt(doc, keys.slice(0, -1))) value ??= 0;
  return typeof value === 'number' ? value : undefined;
}

/** The least that has to change with it does too: a wall's plies, or what stands on a beam. */
function withNumber(doc: SectionDocument, path: string, value: number): SectionDocument {
  const keys = keysOf(path);
  const { item, inner } = itemAt(keys);
  const shape = dimensionAt(doc, keys)?.shape;
  if (shape) return withValueAt(doc, keys.slice(0, 3), withDimensions(shape, { [keys[4]]: value }));
  if (keys.join() === 'beam,length' && doc.beam) return { ...doc, beam: withLength(doc.beam, value) };
  if (item && inner[0] === 'diameter') return setDiameter(doc, item, value);
  if (item && Object.hasOwn(EXTENTS, inner[0])) return setExtent(doc, item, inner[0] === 'width' ? 0 : 1, value);
  if (keys[0] !== 'walls' || inner.at(-1) !== 'thickness') return withValueAt(doc, keys, value);
  const wall = valueAt(doc, keys.slice(0, 2)) as Wall;
  const changed =
    inner[0] === 'plies'
      ? withPlies(wall, withValueAt(wall.plies ?? [], inner.slice(1), value))
      : withThickness(wall, value);
  return withValueAt(doc, keys.slice(0, 2), changed);
}

/**
 * The document with other values, which may be an impossible one. What is placed on the section goes with it, and
 * where it `carries`, so do holes and touching parts.
 */
export function withValues(
  doc: SectionDocument,
  variables: readonly Variable[],
  values: ArrayLike<number>,
  carries: boolean,
): SectionDocument {
  let changed = doc;
  variables.forEach((variable, i) => {
    if (values[i] === variable.value) return;
    changed = withNumber(changed, variable.path, values[i]);
    for (const [paths = [], sense] of [
      [variable.with, 1],
      [variable.against, -1],
    ] as const) {
      for (const path of paths) {
        const tied = (numberAt(doc, path) ?? 0) - sense * variable.value + sense * values[i];
        changed = withNumber(changed, path, tidy(tied) + 0);
      }
    }
  });
  return carry(doc, changed, !carries).document;
}

/** Undefined where its path leads to no number. */
export function variableOf(doc: SectionDocument, entry: VariableEntry): Variable | undefined {
  const [keys, value] = [keysOf(entry.path), numberAt(doc, entry.path)];
  if (value === undefined) return undefined;
  const { item, inner } = itemAt(keys);
  const owner = item ? itemName(doc, item) : keys[0] === 'beam' ? 'Beam' : '';
  const named = (label: string, quantity: Quantity, kind: Variable['kind']): Variable => {
    return { ...entry, label, owner, quantity, value, kind };
  };
  const dimension = dimensionAt(doc, keys)?.dimension;
  if (dimension) {
    const [label, { kind, range }] = [`${dimension.label} ${keys[4]}`, dimension];
    if (kind === 'length' || kind === 'corner') return named(label, 'length', kind === 'length' ? 'size' : kind);
    return { ...named(label, kind === 'angle' ? kind : 'number', kind === 'count' ? kind : 'other'), limits: range };
  }
  const last = keys[keys.length - 1];
  const [vertex, ...within] = item?.hole === undefined ? inner.slice(1) : inner;
  const [number, axis] = [Number(vertex) + 1, last === '0' ? '{x}' : '{y}'];
  if (keys.join() === 'beam,length') return named('Length', 'span', 'size');
  if (inner.length === 1 && Object.hasOwn(EXTENTS, last)) return named(EXTENTS[last as 'width'], 'length', 'size');
  if (inner.join() === 'thickness') return named('Thickness', 'length', 'size');
  if (inner.join() === 'radius') return named('Bend radius', 'length', 'corner');
  if (inner.join() === 'fibreAngle') return named('Fibre angle', 'angle', 'other');
  if (inner[0] === 'plies' && last === 'thickness') return named(`Thickness of ply ${number}`, 'length', 'size');
  if (inner[0] === 'plies') {
    const family = `${entry.against?.length ? '±' : value < 0 ? '−' : ''}${Number(Math.abs(value).toFixed(1))}°`;
    const isAlone = !entry.with?.length && !entry.against?.length;
    return named(isAlone ? `Angle of ply ${number}` : `Angle of the ${family} plies`, 'angle', 'other');
  }
  if (item && inner[0] !== 'shape') {
    if (/^[01]$/.test(within.join())) return named(`Vertex ${number}, ${axis}`, 'length', 'place');
    if (within[1] === 'fillet') return named(`Fillet at vertex ${number}`, 'length', 'size');
    const point = `Spline point ${number}.${Number(within[3]) + 1}`;
    if (within[2] === 'points') return named(`${point}, ${axis}`, 'length', 'place');
    if (within[2] === 'weights') return named(`Spline weight ${number}.${Number(last) + 1}`, 'number', 'size');
  }
  const quantity = quantityAt(doc, entry.path) ?? 'number';
  if (keys[0] === 'bars' && last === 'diameter')
    return named(`Diameter of bar ${Number(keys[1]) + 1}`, quantity, 'size');
  return named(entry.path, quantity, quantity === 'length' && /^\d$/.test(last) ? 'place' : 'other');
}

/** What it is given where it has no range of its own. */
export function usualRange(doc: SectionDocument, { kind, quantity, value, limits }: Variable): [number, number] {
  if (quantity === 'angle' && !limits) return value < 0 ? [-90, 0] : [0, 90];
  const size = sizeOf(boxOfItems(doc, allItems(doc)));
  if (kind === 'place') {
    const reach = Number((size / 5).toPrecision(1));
    return [tidy(value - reach), tidy(value + reach)];
  }
  if (value === 0) return limits ? [...limits] : [0, quantity === 'length' ? Number((size / 20).toPrecision(1)) : 1];
  const [least, most] = [0.5, 1.5]
    .map((share) => (kind === 'count' ? Math.round(share * value) : Number((share * value).toPrecision(3))))
    .sort((a, b) => a - b);
  return [Math.max(least, limits?.[0] ?? least), Math.min(most, limits?.[1] ?? most)];
}

/** Those worth offering. What the section's symmetry pairs is one variable, and what it holds on an axis is none. */
export function variablesOf(doc: SectionDocument): Variable[] {
  const twins = new Twins(doc);
  const ofParts = allItems(doc).flatMap((whole): VariableEntry[] => {
    const part = partOf(doc, whole);
    if (!part) return [];
    const at = pathTo(whole);
    const shape = 'shape' in part && SHAPES.find(({ kind }) => kind === part.shape.kind);
    return [
      ...Object.keys(shape ? shape.dimensions : {}).flatMap((key) => twins.number(whole, `shape.dimensions.${key}`)),
      ...('path' in part
        ? [...plyFamilies(at, part), ...['thickness', 'radius'].flatMap((key) => twins.number(whole, key))]
        : []),
      ...(isComposite(doc, part) && !('plies' in part) ? [{ path: `${at}.fibreAngle` }] : []),
      ...withHoles(doc, whole).flatMap((item) => {
        const trace = pathOf(doc, item);
        if (trace && asCircle(trace)) return twins.number(item, 'diameter');
        return trace && item === whole ? [{ path: `${at}.width` }, { path: `${at}.height` }] : [];
      }),
    ];
  });
  return [...ofParts, { path: 'beam.length' }, ...twins.coordinates()]
    .flatMap((entry) => variableOf(doc, entry) ?? [])
    .filter(({ kind, value }) => kind !== 'size' || value > 0);
}

function pathTo(item: Item): string {
  return keysOf(itemKey(item)).join('.');
}

function withHoles(doc: SectionDocument, whole: Item): Item[] {
  return [whole, ...(partOf(doc, whole)?.holes ?? []).slice(0, MOST_VERTICES).map((_, hole) => ({ ...whole, hole }))];
}

/** Plies at +θ and −θ turn together, so that a balanced laminate stays balanced. */
function plyFamilies(at: string, { plies = [] }: Wall): VariableEntry[] {
  const angles = plies.map(({ angle = 0 }, i) => ({ angle, path: `${at}.plies.${i}.angle` }));
  return [...new Set(angles.map(({ angle }) => Math.abs(angle)))].map((size) => {
    const family = angles.filter(({ angle }) => Math.abs(angle) === size);
    const first = family.find(({ angle }) => angle >= 0) ?? family[0];
    return tied(
      family
        .toSorted((a, b) => Number(b === first) - Number(a === first))
        .map(({ path, angle }) => [path, angle === first.angle ? 1 : -1]),
    );
  });
}

/** The first of these paths, with the others that go its way or against it. */
function tied([[path], ...others]: (readonly [path: string, sense: number])[]): VariableEntry {
  const [along, against] = [1, -1].map((sense) => others.flatMap((own) => (own[1] === sense ? own[0] : [])));
  return { path, ...(along.length > 0 && { with: along }), ...(against.length > 0 && { against }) };
}

/** Pairs the vertices, the spline points and the items that the section's symmetry takes to each other. */
class Twins {
  private readonly points: { path: string; at: Point }[] = [];
  private readonly items: { item: Item; box: Box }[];
  private readonly symmetries: Symmetry[];
  private readonly near: number;

  constructor(private readonly doc: SectionDocument) {
    const parts = allItems(doc).filter((item) => partOf(doc, item));
    this.items = parts
      .flatMap((whole) => withHoles(doc, whole))
      .map((item) => ({ item, box: boxOfItems(doc, [item]) }));
    for (const { item } of this.items) {
      const trace = pathOf(doc, item);
      if (!trace || asCircle(trace) || trace.vertices.length > MOST_VERTICES) continue;
      const loop = pathTo(item) + (item.hole !== undefined ? '' : item.list === 'walls' ? '.path' : '.outline');
      trace.vertices.forEach(([x, y, , extras], i) => {
        this.points.push({ path: `${loop}.${i}`, at: [x, y] });
        extras?.spline?.points.forEach((at, k) => this.points.push({ path: `${loop}.${i}.3.spline.points.${k}`, at }));
      });
    }
    if (this.points.length > 5 * MOST_VERTICES) this.points.length = 0;
    const hasPairs = this.points.length > 0 || this.items.length > 1;
    const bodies = (hasPairs && unlessRefused(() => materialOutlines(toModel(doc)))) || [];
    const sorted = bodies.flatMap(({ material, outline, holes }) =>
      [outline, ...holes].flatMap((loop) => curvesOf(loop, true)).map((curve) => ({ curve, material })),
    );
    const curves = sorted.map(({ curve }) => curve);
    this.symmetries = curves.length > 0 ? symmetriesOf(curves, false, (i) => sorted[i].material).symmetries : [];
    this.near = ALIKE * sizeOf(boxOfItems(doc, parts));
  }

  /** Vertices that lie on each other stay so, too. */
  coordinates(): VariableEntry[] {
    const taken = new Set<string>();
    return this.points.flatMap(({ path, at }) =>
      [0, 1].flatMap((axis) => {
        if (taken.has(`${path}.${axis}`)) return [];
        const images = [
          { point: at, sense: 1 },
          ...this.symmetries.map(({ image, matrix }) => ({ point: image(at), sense: matrix[3 * axis] })),
        ];
        const ties = images.flatMap(({ point, sense }) =>
          this.points
            .filter((own) => distance(own.at, point) <= this.near)
            .map((own) => [`${own.path}.${axis}`, sense] as const),
        );
        const senses = new Map(ties);
        for (const [own] of ties) taken.add(own);
        return ties.some(([own, sense]) => senses.get(own) !== sense) ? [] : tied([...senses]);
      }),
    );
  }

  /** A number of an item, tied to the same of its images. None if it goes with an earlier one's. */
  number(item: Item, key: string): VariableEntry[] {
    const { doc, items, symmetries, near } = this;
    const [path, box] = [`${pathTo(item)}.${key}`, boxOfItems(doc, [item])];
    const images = symmetries.map(({ image }) => boxAround([image([box[0], box[1]]), image([box[2], box[3]])]));
    const family = items
      .filter(
        (own) =>
          sameItem(own.item, item) ||
          images.some((image) => image.every((side, k) => Math.abs(side - own.box[k]) <= near)),
      )
      .map((own) => `${pathTo(own.item)}.${key}`)
      .filter((own) => numberAt(doc, own) === numberAt(doc, path));
    return family[0] === path ? [tied(family.map((own) => [own, 1]))] : [];
  }
}
