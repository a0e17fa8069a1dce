import { clamp } from '../../engine/clamp';
import { curvesOf, pointAt, signedArea, type Curve, type Point } from '../../engine/geometry/curve';
import { cross, direction, distance, midpoint, minus, plus } from '../../engine/geometry/points';
import { brief, InputError } from '../../engine/problems';
import { biarcAlong } from '../paths/biarcs';
import { inverse, transformPoint, type Matrix } from '../paths/matrix';
import { resolvePath } from '../paths/resolvePath';
import type { Skin, Vertex } from '../schema';
import { parallelTo, slopeOf, stationsAt, type Contour } from './naca';

/** One ply over one zone of one side, or one ply of a web. */
export interface SkinPiece {
  material: string;
  angle: number;
  outline: Vertex[];
  /** The path whose direction it follows: anticlockwise round the airfoil, or up a web. */
  guide: Vertex[];
}

/** An airfoil with its nose at the origin and its tail at (chord, 0). */
export interface Airfoil {
  surface: Contour;
  chord: number;
}

/** Biarcs from the nose to the tail. */
const BIARCS = 10;
const STEPS = 100;

/**
 * Lays plies inwards from the surface. Each side is a parallel of it; where the two sides' plies would cross, at the nose
 * and the tail, they end on the line that halves the airfoil there. Webs come first, so that the skin covers their ends.
 */
export function skinPieces(
  { surface, chord }: Airfoil,
  { plies, zones = [], webs = [] }: Skin,
  path = 'skin',
): SkinPiece[] {
  const [nose, tail] = [surface(0), midpoint(surface(-1), surface(1))];
  const [dx, dy] = slopeOf(surface, 0);
  const halving = [
    { from: nose, way: direction([0, 0], [-dy, dx]) },
    {
      from: tail,
      way: direction(direction([0, 0], slopeOf(surface, -0.999)), direction([0, 0], slopeOf(surface, 0.999))),
    },
  ];
  zones.forEach(({ from, to }, i) => {
    if (!(to > from))
      throw new InputError('empty-zone', 'This zone has to end behind its start.', { path: `${path}.zones[${i}]` });
  });
  const pliesAt = (share: number, side: 'upper' | 'lower'): Skin['plies'] =>
    zones.findLast((zone) => (zone.side ?? side) === side && zone.from <= share && share <= zone.to)?.plies ?? plies;
  const depthAt = (share: number, side: 'upper' | 'lower'): number =>
    pliesAt(share, side).reduce((total, ply) => total + ply.thickness, 0);

  const skins = (['upper', 'lower'] as const).flatMap((side, k) => {
    // u runs from 0 at the nose to 1 at the tail.
    const sense = 2 * k - 1;
    const at = (u: number, depth: number): Point => parallelTo(surface, depth)(sense * u);
    const clearOf = (end: number, point: Point): number =>
      -sense * cross(halving[end].way, minus(point, halving[end].from));
    const reachOf = (end: number, depth: number): number => {
      const clear = (share: number): number => clearOf(end, at(end ? 1 - share : share, depth));
      const step = Array.from({ length: STEPS }, (_, i) => (i + 1) / STEPS / 1.5).find((share) => clear(share) > 0);
      if (step === undefined)
        throw new InputError(
          'skin-too-thick',
          `A skin ${brief(depth)} thick fills this airfoil. Use fewer or thinner plies.`,
          { path },
        );
      let [low, high] = [step - 1 / STEPS / 1.5, step];
      for (let i = 0; i < 40; i++)
        [low, high] = clear((low + high) / 2) > 0 ? [low, (low + high) / 2] : [(low + high) / 2, high];
      const share = depth === 0 || high < 1e-4 ? 0 : high;
      return end ? 1 - share : share;
    };
    /** Where the normal at u meets a halving line. */
    const meeting = (u: number, end: number): Vertex => {
      const [a, b] = [at(u, 0), at(u, 1)];
      return plus(a, minus(b, a), clearOf(end, a) / (clearOf(end, a) - clearOf(end, b)));
    };
    const stops = [
      ...new Set([0, 100, ...zones.flatMap((zone) => ((zone.side ?? side) === side ? [zone.from, zone.to] : []))]),
    ].sort((a, b) => a - b);
    const us = stops.map((share) =>
      share % 100 ? sense * stationsAt(surface, (chord * share) / 100)[k] : share / 100,
    );

    return stops.slice(1).flatMap((stop, z) => {
      const [from, to] = [us[z], us[z + 1]];
      const face = (depth: number): { start: number; end: number; curves: Curve[] } => {
        const [start, end] = [Math.max(from, reachOf(0, depth)), Math.min(to, reachOf(1, depth))];
        const count = end > start ? Math.ceil(BIARCS * (to - from)) : 0;
        const uOf = (i: number): number => start + ((end - start) * i) / count;
        const wayAt = (u: number): Point => plus([0, 0], slopeOf(surface, sense * u), sense);
        const curves = Array.from({ length: count }, (_, i) =>
          biarcAlong(at(uOf(i), depth), wayAt(uOf(i)), at(uOf(i + 1), depth), wayAt(uOf(i + 1))),
        );
        return { start, end, curves: curves.flat() };
      };
      let [depth, outer] = [0, face(0)];
      const guide = pathOf(outer.curves, sense < 0);
      return pliesAt((stops[z] + stop) / 2, side).flatMap(({ material, thickness, angle = 0 }): SkinPiece | [] => {
        const [above, inner] = [outer, face((depth += thickness))];
        outer = inner;
        if (above.curves.length === 0) return [];
        // Where a zone's end is square for the outer face and halved for the inner, the ply has a corner between.
        const nearer = inner.curves.length > 0 ? undefined : Number(inner.end <= from);
        const atTail =
          above.end === to && (inner.end < to || nearer !== undefined) && to < 1 ? [meeting(to, nearer ?? 1)] : [];
        const atNose =
          above.start === from && (inner.start > from || nearer !== undefined) && from > 0
            ? [meeting(from, nearer ?? 0)]
            : [];
        return {
          material,
          angle,
          guide,
          outline: [...pathOf(above.curves, false), ...atTail, ...pathOf(inner.curves, true), ...atNose],
        };
      });
    });
  });

  const spars = webs.flatMap(({ at, plies: own }, w) => {
    const [top, bottom] = (['upper', 'lower'] as const).map((side, k) => {
      const middle = parallelTo(surface, Math.min(...[-0.5, 0.5].map((beside) => depthAt(at + beside, side))) / 2);
      return (x: number): Vertex => [x, middle(stationsAt(middle, x)[k])[1]];
    });
    let x = (chord * at) / 100 - own.reduce((total, ply) => total + ply.thickness, 0) / 2;
    if (!(top(x)[1] > bottom(x)[1]))
      throw new InputError('web-in-skin', 'This web lies where the skins have met. Move it.', {
        path: `${path}.webs[${w}].at`,
      });
    const guide: Vertex[] = [
      [0, 0],
      [0, 1],
    ];
    return own.map(({ material, thickness, angle = 0 }): SkinPiece => {
      const [left, right] = [x, (x += thickness)];
      return { material, angle, guide, outline: [bottom(left), bottom(right), top(right), top(left)] };
    });
  });
  return [...spars, ...skins];
}

function pathOf(curves: readonly Curve[], isBackwards: boolean): Vertex[] {
  const own = isBackwards
    ? curves.toReversed().map(({ ax, ay, bx, by, bulge }) => ({ ax: bx, ay: by, bx: ax, by: ay, bulge: -bulge }))
    : curves;
  return [
    ...own.map(({ ax, ay, bulge }): Vertex => [ax, ay, bulge]),
    ...own.slice(-1).map(({ bx, by }): Vertex => [bx, by]),
  ];
}

/**
 * A smooth airfoil through the points of an outline, and what places it on the drawing. Its chord joins the farthest two,
 * the blunter being the nose. A blunt tail is closed to a point.
 */
export function airfoilOf(outline: Vertex[], path = 'outline'): Airfoil & { placement: Matrix } {
  const curves = curvesOf(resolvePath(outline, true, path), true);
  const given = curves.flatMap((curve) =>
    (curve.bulge && curves.length < 40 ? [0, 0.25, 0.5, 0.75] : [0]).map((t) => pointAt(curve, t)),
  );
  const points = signedArea(curves) < 0 ? given.toReversed() : given;
  const farthest = (from: Point): Point => points.reduce((a, b) => (distance(from, b) > distance(from, a) ? b : a));
  const ends = [farthest(points[0]), farthest(farthest(points[0]))];
  const breadthAt = (end: Point, other: Point): number => {
    const near = points.filter((point) => distance(point, end) < 0.2 * distance(end, other));
    const offsets = near.map((point) => cross(direction(end, other), minus(point, end)));
    return Math.max(...offsets) - Math.min(...offsets);
  };
  const nose = breadthAt(ends[0], ends[1]) > breadthAt(ends[1], ends[0]) ? ends[0] : ends[1];
  const reach = distance(ends[0], ends[1]);
  const tips = points.filter((point) => distance(point, nose) > (1 - 2e-4) * reach);
  const tail = midpoint(tips[0], tips[tips.length - 1]);
  const [chord, [cos, sin]] = [distance(nose, tail), direction(nose, tail)];
  const placement: Matrix = [cos, sin, -sin, cos, nose[0], nose[1]];

  // With x = s² the surface is smooth round the nose. Anticlockwise from the nose, the lower side comes first.
  const first = points.indexOf(nose);
  const around = [...points.slice(first + 1), ...points.slice(0, first)];
  const turn = around.findIndex((point) => tips.includes(point));
  const side = (own: Point[], sense: number): Point[] =>
    own
      .filter((point) => !tips.includes(point))
      .map((point) => transformPoint(inverse(placement), point))
      .map(([x, y]): Point => [sense * Math.sqrt(Math.max(0, x) / chord), y]);
  const knots: Point[] = [[-1, 0], ...side(around.slice(turn), -1), [0, 0], ...side(around.slice(0, turn), 1), [1, 0]];
  if (knots.length < 9 || knots.some(([s], i) => i > 0 && !(s > knots[i - 1][0]))) {
    throw new InputError(
      'no-airfoil',
      'A skin needs an airfoil: an outline whose two sides each run from the nose to the tail.',
      { path },
    );
  }
  const secant = (i: number): number => (knots[i + 1][1] - knots[i][1]) / (knots[i + 1][0] - knots[i][0]);
  const slopes = knots.map(([s], i) => {
    if (i === 0 || i === knots.length - 1) return secant(Math.max(0, i - 1));
    const [before, after] = [s - knots[i - 1][0], knots[i + 1][0] - s];
    return (after * secant(i - 1) + before * secant(i)) / (before + after);
  });
  const surface: Contour = (s) => {
    const i = clamp(
      knots.findLastIndex(([own]) => own <= s),
      0,
      knots.length - 2,
    );
    const width = knots[i + 1][0] - knots[i][0];
    const t = (s - knots[i][0]) / width;
    const bow = (1 - t) * (slopes[i] - secant(i)) - t * (slopes[i + 1] - secant(i));
    return [chord * s * s, knots[i][1] + width * t * (secant(i) + (1 - t) * bow)];
  };
  return { surface, chord, placement };
}
