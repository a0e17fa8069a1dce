import { curveBetween, lensArea, nearestOn, norm, type Curve, type Point } from '../../engine/geometry/curve';
import { directionAt, type Parametric, type Sample } from './parametric';

/**
 * Shares of the path's size. Each biarc encloses the area that its stretch of the curve does, so a thin wall between
 * two fitted curves feels the deviation only to second order.
 */
const DEVIATION = 1e-5;
const MEAN_DEVIATION = 1e-8;
const SHORTEST_STRETCH = 5e-4;

const GAUSS_POINTS = [0.033765242898424, 0.169395306766868, 0.380690406958402].flatMap((t) => [t, 1 - t]);
const GAUSS_WEIGHTS = [0.085662246189585, 0.180380786524069, 0.233956967286346].flatMap((w) => [w, w]);

interface Stretch {
  samples: Sample[];
  length: number;
  /** Between the curve and its chord, positive where the curve lies to the right. */
  lens: number;
}

function measure(curve: Parametric, from: number, to: number, [ax, ay]: Point): Stretch {
  const stops = [from, ...curve.knots.filter((knot) => knot > from && knot < to), to];
  const stretch: Stretch = { samples: [], length: 0, lens: 0 };
  for (let i = 1; i < stops.length; i++) {
    const width = stops[i] - stops[i - 1];
    GAUSS_POINTS.forEach((t, k) => {
      const sample = curve.at(stops[i - 1] + t * width);
      const [x, y, dx, dy] = sample;
      stretch.samples.push(sample);
      stretch.length += GAUSS_WEIGHTS[k] * width * norm(dx, dy);
      stretch.lens += (GAUSS_WEIGHTS[k] * width * ((x - ax) * dy - (y - ay) * dx)) / 2;
    });
  }
  return stretch;
}

function angleBetween([ux, uy]: Point, [vx, vy]: Point): number {
  return Math.atan2(ux * vy - uy * vx, ux * vx + uy * vy);
}

/**
 * The biarc that leaves a at `alpha` right of the chord and reaches b at `beta` left of it. All its possible joints lie
 * on the arc from a to b that turns by alpha + beta; `share` picks one.
 */
function biarc(a: Point, b: Point, alpha: number, beta: number, share: number): Curve[] {
  const half = (alpha + beta) / 2;
  const reach = Math.abs(half) < 1e-9 ? share : Math.sin(half * share) / Math.sin(half);
  const cos = reach * Math.cos(half * (share - 1));
  const sin = reach * Math.sin(half * (share - 1));
  const dx = b[0] - a[0];
  const dy = b[1] - a[1];
  const joint: Point = [a[0] + cos * dx - sin * dy, a[1] + sin * dx + cos * dy];
  return [
    curveBetween(a, joint, Math.tan((alpha - half * (1 - share)) / 2)),
    curveBetween(joint, b, Math.tan((beta - half * share) / 2)),
  ];
}

/** The biarc from a to b that leaves and arrives in these directions. */
export function biarcAlong(a: Point, leaving: Point, b: Point, arriving: Point): Curve[] {
  const chord: Point = [b[0] - a[0], b[1] - a[1]];
  return biarc(a, b, angleBetween(leaving, chord), angleBetween(chord, arriving), 0.5);
}

function lensOf(arcs: Curve[]): number {
  const [first, second] = arcs;
  if (!second) return lensArea(first);
  const triangle = (first.bx - first.ax) * (second.by - first.ay) - (first.by - first.ay) * (second.bx - first.ax);
  return triangle / 2 + lensArea(first) + lensArea(second);
}

/** The biarc with the stretch's own area, as near as a joint well away from both ends allows. */
function biarcWithLens(a: Point, b: Point, alpha: number, beta: number, lens: number): Curve[] {
  const excess = (share: number): number => lensOf(biarc(a, b, alpha, beta, share)) - lens;
  const slope = (excess(0.6) - excess(0.4)) / 0.2;
  let share = 0.5;
  if (Math.abs(alpha - beta) > 1e-9)
    for (let step = 0; step < 2; step++) share = Math.min(0.75, Math.max(0.25, share - (excess(share) / slope || 0)));
  return biarc(a, b, alpha, beta, share);
}

/** The worst miss of a fit, in tolerances. */
function missOf(arcs: Curve[], { samples, length, lens }: Stretch, size: number): number {
  let deviation = 0;
  for (const [x, y] of samples)
    deviation = Math.max(deviation, Math.min(...arcs.map((arc) => nearestOn(arc, x, y).distance)));
  return Math.max(deviation / DEVIATION, Math.abs(lensOf(arcs) - lens) / length / MEAN_DEVIATION) / size;
}

/** Tangent-continuous arcs along a curve, from exactly `start` to exactly `end`. `size` is that of the whole path. */
export function fitArcs(curve: Parametric, start: Point, end: Point, size: number): Curve[] {
  const fitted: Curve[] = [];
  const placeOf = (t: number): Point => {
    if (t === 0 || t === 1) return t === 0 ? start : end;
    const [x, y] = curve.at(t);
    return [x, y];
  };

  const fit = (from: number, to: number, depth: number): void => {
    const a = placeOf(from);
    const b = placeOf(to);
    const stretch = measure(curve, from, to, a);
    const chord: Point = [b[0] - a[0], b[1] - a[1]];
    const alpha = angleBetween(directionAt(curve, from, 1), chord);
    const beta = angleBetween(chord, directionAt(curve, to, -1));
    const isGentle = Math.max(Math.abs(alpha), Math.abs(beta)) < 1.6 && norm(...chord) > stretch.length / 2;
    const isLast = !(stretch.length > SHORTEST_STRETCH * size) || depth > 24;
    let miss = Infinity;
    if (isGentle) {
      const arcs =
        Math.abs(alpha - beta) < 1e-9
          ? [curveBetween(a, b, Math.abs(alpha) < 1e-9 ? 0 : Math.tan((alpha + beta) / 4))]
          : biarcWithLens(a, b, alpha, beta, stretch.lens);
      miss = missOf(arcs, stretch, size);
      if (miss <= 1 || isLast) return void fitted.push(...arcs);
    }
    // Only a cusp is still not gentle at this length.
    if (isLast) return void (norm(...chord) > 0 && fitted.push(curveBetween(a, b)));
    // The deviation goes with the cube of the length.
    const pieces = miss > 7 && miss < 22 && stretch.length > 2 * SHORTEST_STRETCH * size ? 3 : 2;
    const stop = (i: number): number => (i === pieces ? to : from + ((to - from) * i) / pieces);
    for (let i = 0; i < pieces; i++) fit(stop(i), stop(i + 1), depth + 1);
  };

  for (let i = 1; i < curve.breaks.length; i++) fit(curve.breaks[i - 1], curve.breaks[i], 0);
  return fitted;
}
