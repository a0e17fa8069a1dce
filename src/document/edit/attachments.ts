import { crossesMaterial, isOnMaterial, isOnOutline, nearestOnOutline, type BeamSite } from '../../engine/beam/site';
import type { Geometry } from '../../engine/geometry/arrange';
import type { Point } from '../../engine/geometry/curve';
import { midpoint } from '../../engine/geometry/points';
import type { Beam } from '../beamSchema';
import { tidy } from '../rounding';
import type { SectionDocument, Vertex } from '../schema';
import { nearestOnMaterial } from './beam/beamEdits';
import { entriesOf, kindOf, LISTS, mapEntries, type Lies, type List } from './itemKinds';

/** An item that the document places on the section by bare coordinates. */
export interface Attachment {
  list: List;
  name: string;
  points: readonly Vertex[];
  lies: Lies;
}

/** The document with every attachment put where `place` says, or left alone where it gives nothing. */
export function mapAttachments(
  doc: SectionDocument,
  place: (own: Attachment) => readonly Point[] | undefined,
): SectionDocument {
  return LISTS.reduce((placed, list) => {
    const { lies, name, points, withPoints } = kindOf(list);
    if (!lies) return placed;
    return mapEntries(placed, list, (entry, i) => {
      const own = points(entry);
      const now = own.length > 0 && place({ list, name: name(entry, i + 1), points: own, lies: lies(entry) });
      return now
        ? withPoints(
            entry,
            now.map(([x, y]) => [x, y]),
          )
        : entry;
    });
  }, doc);
}

export function attachmentsOf(doc: SectionDocument): Attachment[] {
  const all: Attachment[] = [];
  mapAttachments(doc, (own) => void all.push(own));
  return all;
}

/** What lies off the material that it needs, and where. Cuts and bars are the engine's to judge. */
export function strayAttachments(doc: SectionDocument, geometry: Geometry): { message: string; point: Point }[] {
  const isOff = (point: Point): boolean => !isOnMaterial({ geometry }, point);
  const isOffOutline = (point: Point): boolean => !isOnOutline(geometry, point);
  return attachmentsOf({ ...doc, cuts: undefined, bars: undefined }).flatMap(({ name, points: own, lies }) => {
    const points = own.map(([x, y]): Point => [x, y]);
    if (lies === 'across') {
      const misses = !crossesMaterial(geometry, points);
      return misses ? [{ message: `${name} crosses no material.`, point: midpoint(points[0], points[1]) }] : [];
    }
    const point = lies === 'anywhere' ? undefined : points.find(lies === 'outline' ? isOffOutline : isOff);
    return point ? [{ message: `${name} is off the ${lies}.`, point }] : [];
  });
}

/** A point of an item that can be dragged, and the document once it is dropped somewhere. */
export interface ItemHandle {
  index: number;
  name: string;
  point: Point;
  move: (doc: SectionDocument, to: Point) => SectionDocument;
}

/** With a `site`, a point is dropped on the nearest place where it may lie. */
export function handlesIn(doc: SectionDocument, list: List, site?: BeamSite): ItemHandle[] {
  const kind = kindOf(list);
  return entriesOf(doc, list).flatMap((entry, index) => {
    const [points, lies, own] = [kind.points(entry), kind.lies?.(entry), site && kind.handle?.(entry, site)];
    const kept = (to: Point): Point =>
      site && lies === 'material'
        ? nearestOnMaterial(site, to)
        : site && lies === 'outline'
          ? nearestOnOutline(site, to)
          : to;
    const handles = own
      ? [own]
      : points.map(([x, y], p) => ({
          point: [x, y] as const,
          droppedAt: (to: Point) => kind.withPoints(entry, points.with(p, [...kept(to)])),
        }));
    return handles.map(({ point, droppedAt }): ItemHandle => ({
      index,
      name: kind.name(entry, index + 1),
      point,
      move: (before, to) => mapEntries(before, list, (other, i) => (i === index ? droppedAt(to) : other)),
    }));
  });
}

/** Everything on the beam keeps its share of the length. */
export function withLength(beam: Beam, length: number): Beam {
  const moved = (z: number): number => (z === beam.length ? length : tidy((z * length) / beam.length));
  const stretched = LISTS.reduce(
    (doc, list) =>
      mapEntries(doc, list, (entry) => kindOf(list).stretched?.(entry, moved, [beam.length, length]) ?? entry),
    { beam } as SectionDocument,
  );
  const { radius, travel } = beam;
  return {
    ...beam,
    ...stretched.beam,
    ...(radius?.level && { radius: { ...radius, level: moved(radius.level) } }),
    ...(travel?.from && { travel: { ...travel, from: moved(travel.from) } }),
    ...(travel?.to && {
      travel: { ...travel, ...(travel.from && { from: moved(travel.from) }), to: moved(travel.to) },
    }),
    length,
  };
}
