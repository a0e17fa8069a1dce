import { once } from '../../../engine/drain';
import { middleOf, sizeOf } from '../../../engine/geometry/box';
import {
  boundsOf,
  curveBetween,
  curvesOf,
  lengthOf,
  nearestOn,
  offsetCurve,
  pointAt,
  projectOnto,
  tangentAt,
  type Curve,
  type Point,
} from '../../../engine/geometry/curve';
import { turnBetween } from '../../../engine/geometry/fillet';
import { carrierCrossings } from '../../../engine/geometry/intersect';
import { materialOutlines } from '../../../engine/geometry/outlines';
import { distance, plus } from '../../../engine/geometry/points';
import { encloses } from '../../../engine/geometry/winding';
import { LIMITS } from '../../../engine/limits';
import { InputError, unlessRefused } from '../../../engine/problems';
import { hasConcrete, withPreset } from '../../materials/materialEdits';
import { presetFor } from '../../materials/presets';
import { barFreeStrain } from '../../model/toStrainedModel';
import { toModel } from '../../model/toModel';
import { denoised, tidy } from '../../rounding';
import type { BarEntry, SectionDocument } from '../../schema';
import { isTendon } from '../itemKinds';
import type { Edited } from '../items';
import { addParts } from '../parts';
import { withExpansions } from '../temperature';

/** Loops of the concrete, or without any of all material, each with that on its left. */
export interface Formwork {
  outlines: Curve[][];
  holes: Curve[][];
  faces: Curve[];
}

export const formworkOf = once((doc: SectionDocument): Formwork => {
  const model = toModel({ ...doc, bars: undefined });
  const hosts = model.materials.map((own) => !hasConcrete(doc) || Boolean(own.noTension));
  // All concretes are one material here, so that no joint between them is a face.
  const asOne = <Part extends { material: number }>(part: Part): Part =>
    hosts[part.material] ? { ...part, material: hosts.indexOf(true) } : part;
  const fused = unlessRefused(() =>
    materialOutlines({ ...model, regions: model.regions.map(asOne), walls: model.walls.map(asOne) }),
  );
  const bodies = (fused ?? []).filter(({ material }) => hosts[material]);
  const outlines = bodies.map(({ outline }) => curvesOf(outline, true));
  const holes = bodies.flatMap((body) => body.holes.map((hole) => curvesOf(hole, true)));
  return { outlines, holes, faces: [...outlines, ...holes].flat() };
});

/** From a point to the nearest face; negative outside the concrete. */
export function clearanceAt({ faces }: Formwork, [x, y]: Point): number {
  const least = faces.reduce((own, face) => Math.min(own, nearestOn(face, x, y).distance), Infinity);
  return encloses(faces, x, y) ? least : -least;
}

/** `inset` and `sideInset` are to the bars' centres. */
export function rowAlong(formwork: Formwork, face: Curve, count: number, inset: number, sideInset: number): Point[] {
  const line = offsetCurve(face, inset);
  const [heading, half] = [tangentAt(line, 0), lengthOf(line) / 2];
  const at = (along: number): Point => plus(pointAt(line, 0.5), heading, along);
  const room = Math.min(inset, sideInset) * (1 - 1e-9);
  // Faces that run with the row bound it by its own cover, and those across it by the side cover.
  const sides = formwork.faces.filter((other) => other.bulge || Math.abs(Math.sin(turnBetween(face, other))) > 0.1);
  const fits = (along: number): boolean =>
    clearanceAt(formwork, at(along)) >= room &&
    sides.every((side) => nearestOn(side, ...at(along)).distance >= sideInset * (1 - 1e-9));
  if (!fits(0)) throw new InputError('no-room', 'There is no room for a row at that cover.');
  const [from, to] = [-1, 1].map((way) => {
    const STEPS = 32;
    let reach = 0;
    while (reach < half * (1 - 1e-9) && fits(way * (reach + half / STEPS))) reach += half / STEPS;
    for (let step = half / STEPS / 2; step > 1e-11 * half && reach < half * (1 - 1e-9); step /= 2)
      if (fits(way * (reach + step))) reach += step;
    return way * reach;
  });
  return Array.from({ length: count }, (_, i) =>
    at(count === 1 ? (from + to) / 2 : from + (i * (to - from)) / (count - 1)),
  );
}

/** A turn of more radians than this is a corner, which gets a bar. */
const CORNER = 0.35;

/** A bar in each corner, and evenly between them at no more than the spacing. */
export function roundLoop(formwork: Formwork, loop: Curve[], inset: number, spacing: number): Point[] {
  // A chamfer or a fillet that is short beside the cover leaves one corner.
  const isShort = (curve: Curve, i: number): boolean =>
    lengthOf(curve) < 1.6 * inset &&
    [loop.at(i - 1) as Curve, loop[(i + 1) % loop.length]].every((own) => lengthOf(own) >= 1.6 * inset);
  const faces = loop.filter((curve, i) => !isShort(curve, i));
  const lines = faces.map((face) => offsetCurve(face, inset));
  const joints = lines.map((line, i) => {
    const before = lines.at(i - 1) as Curve;
    const isCorner = Math.abs(turnBetween(before, line)) > CORNER;
    const start: Point = [line.ax, line.ay];
    const crossings = Math.abs(turnBetween(before, line)) > 1e-6 ? carrierCrossings(before, line, 0) : [];
    return { isCorner, point: crossings.sort((a, b) => distance(a, start) - distance(b, start)).at(0) ?? start };
  });
  const pieces = lines.map((line, i) => {
    const ends = [joints[i].point, joints[(i + 1) % lines.length].point];
    const [from, to] = ends.map((point) => projectOnto(line, ...point));
    return {
      line: line.bulge ? line : curveBetween(ends[0], ends[1]),
      from: line.bulge ? from : 0,
      to: line.bulge ? to : 1,
      isCorner: joints[i].isCorner,
    };
  });
  const first = Math.max(
    0,
    pieces.findIndex(({ isCorner }) => isCorner),
  );
  const runs: (typeof pieces)[] = [];
  for (const piece of [...pieces.slice(first), ...pieces.slice(0, first)]) {
    if (piece.isCorner || runs.length === 0) runs.push([]);
    runs[runs.length - 1].push(piece);
  }
  const lengthIn = ({ line, from, to }: (typeof pieces)[number]): number => Math.max(0, to - from) * lengthOf(line);
  const places = runs.flatMap((run) => {
    const length = run.reduce((total, piece) => total + lengthIn(piece), 0);
    const count = Math.max(1, Math.ceil(length / spacing - 1e-9));
    checkCount(count);
    return Array.from({ length: count }, (_, i) => {
      let left = (i * length) / count;
      const piece =
        run.find((own, k) => k === run.length - 1 || left < lengthIn(own) || ((left -= lengthIn(own)), false)) ??
        run[0];
      return pointAt(piece.line, piece.from + left / lengthOf(piece.line));
    });
  });
  return places.filter((place) => clearanceAt(formwork, place) > 0.7 * inset);
}

/** The largest circle about the middle of the concrete that keeps so far from its outline. */
export function usualCircle({ outlines }: Formwork, inset: number): { centre: Point; diameter: number } {
  const box = boundsOf(outlines.flat());
  const centre = denoised(middleOf(box), sizeOf(box));
  const reach = Math.min(...outlines.flat().map((face) => nearestOn(face, ...centre).distance));
  return { centre, diameter: Number((2 * (reach - inset)).toPrecision(10)) };
}

/** The first is at the bottom. */
export function onCircle(centre: Point, diameter: number, count: number): Point[] {
  return Array.from({ length: count }, (_, i) => {
    const angle = (2 * Math.PI * i) / count;
    return plus(centre, [Math.sin(angle), -Math.cos(angle)], diameter / 2);
  });
}

function checkCount(count: number): void {
  if (count > LIMITS.bars)
    throw new InputError('too-many-bars', `That would take the section past the limit of ${LIMITS.bars} bars.`);
}

/** A tendon starts at this share of its proof stress, which allows for usual losses. */
const USUAL_PRESTRESS = 0.7;

/** A bar or a tendon like the last of its kind, or else of the usual steel, which is added. */
export function newBar(
  doc: SectionDocument,
  diameter: number,
  asTendon: boolean,
): { document: SectionDocument; bar: Omit<BarEntry, 'at'> } {
  const last = doc.bars?.findLast((bar) => isTendon(bar) === asTendon);
  const { document, name: material } = last
    ? { document: doc, name: last.material }
    : withPreset(doc, presetFor(asTendon ? 'Strand Y1860' : 'Rebar B500', doc.units));
  const { E, yield: proof = 0 } = document.materials[material];
  const prestress = last ? tidy(-E * barFreeStrain(doc, last)) : Number((USUAL_PRESTRESS * proof).toPrecision(2));
  return { document, bar: { material, diameter, ...(asTendon && { prestress }) } };
}

/** Cases that say nothing of free strains take them, once there are tendons. */
export function withPrestressTaken(doc: SectionDocument): SectionDocument {
  if (!doc.bars?.some(isTendon) || !doc.loads?.some((load) => load.freeStrainFactor === undefined)) return doc;
  return { ...doc, loads: doc.loads.map((load) => ({ freeStrainFactor: 1, ...load })) };
}

/** Places that a bar has already are passed over, so that two rows can share a corner. */
export function addBars(doc: SectionDocument, places: readonly Point[], diameter: number, asTendons: boolean): Edited {
  checkCount((doc.bars?.length ?? 0) + places.length);
  const { document, bar } = newBar(doc, diameter, asTendons);
  const clashes = (at: Point, other: BarEntry): boolean => distance(at, other.at) < 0.499 * (diameter + other.diameter);
  const bars: BarEntry[] = [];
  for (const place of places) {
    const at = denoised(place, 1e6 * diameter);
    if (doc.bars?.some((other) => clashes(at, other))) continue;
    if (bars.some((other) => clashes(at, other)))
      throw new InputError('no-room', 'So many bars of that size would overlap. Take fewer.');
    bars.push({ ...bar, at });
  }
  if (bars.length === 0)
    throw new InputError(
      'no-room',
      places.length > 0 ? 'There are bars there already.' : 'There is no room for bars at that cover.',
    );
  const added = addParts(document, { bars });
  return {
    ...added,
    document: withPrestressTaken(doc.temperatureProfile ? withExpansions(added.document) : added.document),
  };
}
