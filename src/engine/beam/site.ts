import { isFree, VOID, type Geometry } from '../geometry/arrange';
import { sizeOfBounds } from '../geometry/box';
import { boundsOf, chordOf, curveBetween, nearestOn, pointAt, type Point } from '../geometry/curve';
import { localSize, toDrawing, toLocal } from '../geometry/frame';
import { crossings } from '../geometry/intersect';
import { materialAlong, materialAt } from '../geometry/materialAt';
import type { SectionResults } from '../section/results/sectionResults';

/** The solved section that supports and loads are placed on. Points are the drawing's. */
export interface BeamSite {
  geometry: Geometry;
  results: SectionResults;
}

export function siteSize({ results }: BeamSite): number {
  return sizeOfBounds(results.bounds);
}

export function isOnMaterial({ geometry }: Pick<BeamSite, 'geometry'>, point: Point): boolean {
  return materialAt(geometry, ...toLocal(geometry.frame, point)) !== VOID;
}

export function isOnOutline({ edges, frame }: Geometry, point: Point): boolean {
  const [x, y] = toLocal(frame, point);
  return edges.some((edge) => isFree(edge) && nearestOn(edge, x, y).distance <= 1e-4 * localSize(frame));
}

export function crossesMaterial(geometry: Geometry, ends: readonly Point[]): boolean {
  const { edges, frame } = geometry;
  const line = curveBetween(toLocal(frame, ends[0]), toLocal(frame, ends[1]));
  const isWithin = ends.some((end) => isOnMaterial({ geometry }, end));
  return isWithin || edges.some((edge) => crossings(line, edge, frame.tolerance).length > 0);
}

export function nearestOnOutline({ geometry }: BeamSite, point: Point): Point {
  const [x, y] = toLocal(geometry.frame, point);
  const nearest = geometry.edges
    .filter(isFree)
    .map((edge) => nearestOn(edge, x, y))
    .reduce((best, found) => (found.distance < best.distance ? found : best));
  return nearest.distance <= geometry.frame.tolerance ? point : tidied(geometry, nearest.point);
}

/** In drawing coordinates, rounded well within the snapping distance. */
function tidied({ frame }: Geometry, local: Point): Point {
  const decimals = Math.min(20, Math.max(0, 1 - Math.floor(Math.log10(frame.tolerance * frame.scale))));
  const [x, y] = toDrawing(frame, local).map((value) => Number(value.toFixed(decimals)) + 0);
  return [x, y];
}

/** The ends of the deepest upright line through the material: a web, where there is one. */
export function webEnds({ geometry, results }: BeamSite): { top: Point; bottom: Point } {
  const [minX, , maxX] = boundsOf(geometry.edges);
  const [centreX, centreY] = toLocal(geometry.frame, results.centroid);
  const across = materialAlong(geometry, 'level', centreY).slice(0, 24);
  const lines = [
    centreX,
    ...across.map(([from, to]) => (from + to) / 2),
    ...[0.1, 0.9].map((t) => minX + t * (maxX - minX)),
  ];
  const deepest = lines
    .flatMap((x) => materialAlong(geometry, 'upright', x).map(([low, high]) => ({ x, low, high })))
    .reduce<{ x: number; low: number; high: number } | null>(
      (best, own) => (!best || own.high - own.low > 1.05 * (best.high - best.low) ? own : best),
      null,
    );
  const { ax, ay } = geometry.edges[0];
  const { x, low, high } = deepest ?? { x: ax, low: ay, high: ay };
  return { top: tidied(geometry, [x, high]), bottom: tidied(geometry, [x, low]) };
}

/** The ends of the edge that a load from above would rest on: wide and high. */
export function deckEdge({ geometry }: BeamSite): [Point, Point] {
  const [, minY] = boundsOf(geometry.edges);
  const merit = (edge: Geometry['edges'][number]): number =>
    (Math.abs(edge.bx - edge.ax) + 1e-3 * chordOf(edge)) * (pointAt(edge, 0.5)[1] - minY) ** 4;
  const edge = geometry.edges.filter(isFree).reduce((best, own) => (merit(own) > merit(best) ? own : best));
  // Half a circle would be equally long both ways round.
  const inset = edge.bulge ? 0.25 : 0;
  return [tidied(geometry, pointAt(edge, inset)), tidied(geometry, pointAt(edge, 1 - inset))];
}

/** Two places on the underside, well apart: below the outer webs, or else near the ends of the bottom flange. */
export function bearingSeats(site: BeamSite): [Point, Point] {
  const { geometry } = site;
  const [minX, minY, maxX, maxY] = boundsOf(geometry.edges);
  const across = (share: number): [number, number][] => materialAlong(geometry, 'level', minY + share * (maxY - minY));
  const [webs, bottom] = [across(0.3), across(0.01)];
  const [left, right] = [bottom[0]?.[0] ?? minX, bottom.at(-1)?.[1] ?? maxX];
  const xs =
    webs.length > 1
      ? [webs[0], webs[webs.length - 1]].map(([from, to]) => (from + to) / 2)
      : [0.15, 0.85].map((t) => left + t * (right - left));
  const [a, b] = xs.map((x) => tidied(geometry, [x, materialAlong(geometry, 'upright', x)[0]?.[0] ?? minY]));
  return [a, b];
}
