import { clamp } from '../clamp';
import { materialLeftOf, type Geometry } from './arrange';
import { boxAround, middleOf, sizeOf } from './box';
import { lengthOf, pointAt, type Point } from './curve';
import { turnBetween } from './fillet';
import { halfCurve, linkHalfEdges, startOf } from './halfEdges';
import { distance } from './points';

/** Where the point at the share t of an edge lies on the other geometry, in that one's local coordinates. */
export type EdgeImage = (edge: number, t: number) => Point;

/** Radians. Less is what the arcs that stand for a spline leave. */
const KINK = 1e-3;

/**
 * Which vertices part an outline into runs, from the most to the fewest. Splines and ellipses come as arcs whose number
 * follows their shape, so those match only as whole runs.
 */
const PARTINGS: ((turn: number, changesSort: boolean, isStraight: boolean) => boolean)[] = [
  () => true,
  (turn, changesSort) => changesSort || turn > KINK,
  (turn) => turn > KINK,
];

/** Pairs the edges of two geometries of one topology, each point keeping its share of its run. Null if they have none. */
export function matchEdges(from: Geometry, to: Geometry): EdgeImage | null {
  const isSame =
    from.edges.length === to.edges.length &&
    from.edges.every((edge, e) =>
      (['from', 'to', 'left', 'right', 'cut'] as const).every((key) => edge[key] === to.edges[e][key]),
    );
  if (isSame) return (edge, t) => pointAt(to.edges[edge], t);
  for (const parts of PARTINGS) {
    const [old, now] = [new Runs(from, parts), new Runs(to, parts)];
    const partner = old.runs.size === now.runs.size ? pairRuns(old, now) : null;
    if (partner) return imageOf(old, now, partner);
  }
  return null;
}

/** Ways along a geometry's outlines, between the ends of lines and the points where arcs kink or branch. */
export interface Tracks {
  /** For each point, whether it ends a track. */
  isEnd: Uint8Array;
  /** The edge and share that lie a length further along an edge's track, which stops at its ends. */
  slide(edge: number, t: number, length: number): [edge: number, t: number];
}

export function tracksOf(geometry: Geometry): Tracks {
  const { runs, isParting } = new Runs(
    geometry,
    (turn, changesSort, isStraight) => isStraight || changesSort || turn > KINK,
  );
  const starts: { run: number[]; i: number }[] = [];
  for (const run of runs.values()) run.forEach((h, i) => (starts[h >> 1] ??= { run, i }));
  const lengthAt = (h: number): number => lengthOf(geometry.edges[h >> 1]);
  return {
    isEnd: isParting,
    slide(edge, t, length) {
      if (length === 0) return [edge, t];
      const { run } = starts[edge];
      let { i } = starts[edge];
      let left = (run[i] & 1 ? 1 - t : t) * lengthAt(run[i]) + length;
      while (left < 0 && i > 0) left += lengthAt(run[--i]);
      while (left > lengthAt(run[i]) && i < run.length - 1) left -= lengthAt(run[i++]);
      const share = clamp(left / lengthAt(run[i]), 0, 1);
      return [run[i] >> 1, run[i] & 1 ? 1 - share : share];
    },
  };
}

/** The half-edges, in runs from one parting vertex to the next. A run goes by its first half-edge. */
class Runs {
  readonly runs = new Map<number, number[]>();
  /** The points in the unit box, for telling which of two pairings is the likelier. */
  readonly places: Point[];
  readonly isParting: Uint8Array;
  private readonly next: Int32Array;

  constructor(
    readonly geometry: Geometry,
    parts: (typeof PARTINGS)[number],
  ) {
    const { edges, points } = geometry;
    const next = (this.next = linkHalfEdges(edges, points.length).next);
    const isParting = (this.isParting = new Uint8Array(points.length));
    next.forEach((after, h) => {
      const [a, b] = [halfCurve(edges, h), halfCurve(edges, after)];
      const isJunction = next[after ^ 1] !== (h ^ 1) || after === (h ^ 1);
      if (isJunction || parts(Math.abs(turnBetween(a, b)), !a.bulge !== !b.bulge, !a.bulge && !b.bulge))
        isParting[startOf(edges, after)] = 1;
    });
    const seen = new Uint8Array(next.length);
    const walk = (first: number): void => {
      const run = [first];
      for (let h = next[first]; !isParting[startOf(edges, h)]; h = next[h]) run.push(h);
      for (const h of run) seen[h] = 1;
      this.runs.set(first, run);
    };
    for (let h = 0; h < next.length; h++) if (isParting[startOf(edges, h)]) walk(h);
    // A smooth loop starts where it was drawn from.
    for (let h = 0; h < next.length; h++) {
      if (seen[h]) continue;
      isParting[startOf(edges, h)] = 1;
      walk(h);
      walk(next[h ^ 1]);
    }
    const box = boxAround(points);
    const [[x, y], size] = [middleOf(box), sizeOf(box)];
    this.places = points.map((point) => [(point[0] - x) / size, (point[1] - y) / size]);
  }

  /** The run that follows round the face, and the same run backwards. */
  neighbours(first: number): [number, number] {
    const last = this.runs.get(first)?.at(-1) ?? first;
    return [this.next[last], last ^ 1];
  }

  placeOf(first: number): Point {
    return this.places[startOf(this.geometry.edges, first)];
  }
}

/** Pairings tried for each connected part, the nearest first. */
const MOST_TRIES = 64;

function pairRuns(old: Runs, now: Runs): Map<number, number> | null {
  const partner = new Map<number, number>();
  const free = new Set(now.runs.keys());
  const misfit = (a: number, b: number): number => distance(old.placeOf(a), now.placeOf(b));
  const spread = (seed: number, other: number): Map<number, number> | null => {
    const [pairs, taken] = [new Map([[seed, other]]), new Set([other])];
    for (const [a, b] of pairs) {
      const [own, its] = [old.geometry.edges, now.geometry.edges];
      if (materialLeftOf(own, a) !== materialLeftOf(its, b) || own[a >> 1].cut !== its[b >> 1].cut) return null;
      const beside = now.neighbours(b);
      for (const [i, near] of old.neighbours(a).entries()) {
        if (pairs.has(near) ? pairs.get(near) !== beside[i] : taken.has(beside[i])) return null;
        pairs.set(near, beside[i]);
        taken.add(beside[i]);
      }
    }
    return pairs;
  };
  for (const seed of old.runs.keys()) {
    if (partner.has(seed)) continue;
    const nearest = [...free].sort((a, b) => misfit(seed, a) - misfit(seed, b)).slice(0, MOST_TRIES);
    const [best] = nearest
      .flatMap((other) => spread(seed, other) ?? [])
      .map((pairs) => ({ pairs, total: [...pairs].reduce((sum, [a, b]) => sum + misfit(a, b), 0) }))
      .sort((a, b) => a.total - b.total);
    if (!best) return null;
    for (const [a, b] of best.pairs) {
      partner.set(a, b);
      free.delete(b);
    }
  }
  return partner;
}

function imageOf(old: Runs, now: Runs, partner: Map<number, number>): EdgeImage {
  const images: ((t: number) => Point)[] = [];
  for (const [first, run] of old.runs) {
    const curves = (now.runs.get(partner.get(first) ?? -1) ?? []).map((h) => halfCurve(now.geometry.edges, h));
    const [lengths, others] = [run.map((h) => lengthOf(old.geometry.edges[h >> 1])), curves.map(lengthOf)];
    const ratio = others.reduce((a, b) => a + b) / lengths.reduce((a, b) => a + b);
    let reached = 0;
    run.forEach((h, i) => {
      const start = reached;
      reached += lengths[i];
      if (h & 1) return;
      images[h >> 1] = (t) => {
        let [left, k] = [ratio * (start + t * lengths[i]), 0];
        for (; k < curves.length - 1 && left > others[k]; k++) left -= others[k];
        return pointAt(curves[k], Math.min(1, left / others[k]));
      };
    });
  }
  return (edge, t) => images[edge](t);
}
