import type Flatbush from 'flatbush';
import { isFree, materialLeftOf, VOID, type Geometry } from '../../geometry/arrange';
import { curveBetween, lengthOf, norm, tangentAt, type Point } from '../../geometry/curve';
import { indexCurves } from '../../geometry/curveIndex';
import { localSize } from '../../geometry/frame';
import { halfCurve, linkHalfEdges, startOf, type HalfEdges } from '../../geometry/halfEdges';
import { crossings } from '../../geometry/intersect';
import { singularExponent } from './singularity';
import { shearWeights } from '../weights';

/** A vertex at which stress is unbounded. */
export interface Corner {
  /** Its index among the geometry's points. */
  point: number;
  at: Point;
  /** Stress grows as r^(exponent − 1). */
  exponent: number;
  /** False for a slight kink, such as one between the facets of a traced curve. */
  sharp: boolean;
  /** Of the disc round it that peaks leave out. */
  radius: number;
}

export interface Corners {
  singular: Corner[];
  /** For each of the geometry's points, whether stress is anything but smooth there. */
  kinked: Uint8Array;
}

/** In one material these are re-entrant turns of 31°, 3° and half a degree. */
const ALWAYS_SHARP = 0.853;
const NEVER_SHARP = 0.984;
const NEGLIGIBLE_KINK = 0.003;
/** Between the first two, a kink is a facet's where a side is shorter than this share of the size. */
const LONGEST_FACET = 0.05;
/** The disc at a slight kink stops short of the middle of its sides, where a facet's stress is that of the curve. */
const FACET_SHARE = 0.45;

export function findCorners(geometry: Geometry): Corners {
  const { edges, points } = geometry;
  const links = linkHalfEdges(edges, points.length);
  const moduli = shearWeights(geometry);
  const kinked = new Uint8Array(points.length);
  const singular = new Map<number, Corner>();
  let index: Flatbush | undefined;
  for (const { arriving, closed } of bondedFans(geometry, links)) {
    const sectors = arriving.map((h) => ({ angle: links.angle[h], modulus: moduli[materialLeftOf(edges, h)] }));
    const exponent = singularExponent(sectors, closed);
    const point = startOf(edges, arriving[0] ^ 1);
    if (Math.abs(exponent - 1) > NEGLIGIBLE_KINK) kinked[point] = 1;
    if (exponent >= Math.min(1 - NEGLIGIBLE_KINK, singular.get(point)?.exponent ?? 1)) continue;

    const sides = arriving.flatMap((h) => [h, links.next[h]]).map((h) => lengthOf(edges[h >> 1]));
    const shortest = Math.min(...sides);
    const isFacet =
      exponent > NEVER_SHARP || (exponent > ALWAYS_SHARP && shortest < LONGEST_FACET * localSize(geometry.frame));
    const farthest = isFacet ? 2 * FACET_SHARE * shortest : 3;
    let thickness = farthest;
    index ??= indexCurves(edges, 0);
    for (const h of arriving) {
      for (const direction of inwardDirections(tangentAt(halfCurve(edges, links.next[h]), 0), links.angle[h])) {
        thickness = distanceToEdge(geometry, index, points[point], direction, shortest, thickness);
      }
    }
    const sharp = !isFacet || (exponent <= NEVER_SHARP && thickness < farthest);
    singular.set(point, { point, at: points[point], exponent, sharp, radius: thickness / 2 });
  }
  return { singular: [...singular.values()], kinked };
}

/** The runs of bonded sectors round each vertex, each sector named by the half-edge that arrives in it. */
function bondedFans({ edges }: Geometry, { next }: HalfEdges): { arriving: number[]; closed: boolean }[] {
  const seen = new Uint8Array(next.length);
  const fans: { arriving: number[]; closed: boolean }[] = [];
  for (const closed of [false, true]) {
    for (let first = 0; first < next.length; first++) {
      if (seen[first] || materialLeftOf(edges, first) === VOID || isFree(edges[first >> 1]) === closed) continue;
      const arriving: number[] = [];
      for (let h = first; !seen[h]; h = next[h] ^ 1) {
        seen[h] = 1;
        arriving.push(h);
        if (isFree(edges[next[h] >> 1])) break;
      }
      fans.push({ arriving, closed });
    }
  }
  return fans;
}

/** Directions across a sector: square to each face, leaning a little towards it, and between. */
function inwardDirections([x, y]: Point, angle: number): Point[] {
  const first = Math.PI / 2 - 0.03;
  const turns = angle < 1.2 * Math.PI ? [angle / 2] : [first, angle / 2, angle - first];
  return turns.map((turn) => [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn)]);
}

/** How far a ray runs before it meets an edge, up to `farthest`. It goes in steps, to look at few edges. */
function distanceToEdge(
  { edges, frame }: Geometry,
  index: Flatbush,
  [x, y]: Point,
  [dx, dy]: Point,
  firstStep: number,
  farthest: number,
): number {
  let nearest = farthest;
  for (let from = frame.tolerance, step = firstStep; from < nearest; from += step, step = Math.min(2 * step, 0.125)) {
    const ray = curveBetween([x + from * dx, y + from * dy], [x + (from + step) * dx, y + (from + step) * dy]);
    const { ax, ay, bx, by } = ray;
    for (const e of index.search(Math.min(ax, bx), Math.min(ay, by), Math.max(ax, bx), Math.max(ay, by))) {
      for (const hit of crossings(ray, edges[e], 0)) nearest = Math.min(nearest, norm(hit[0] - x, hit[1] - y));
    }
  }
  return nearest;
}
