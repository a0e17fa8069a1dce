import { sizeOf } from '../geometry/box';
import { boundsOf, curveBetween, curvesOf, lengthOf, nearestOn, pointAt, projectOnto } from '../geometry/curve';
import type { Box, Curve, Point } from '../geometry/curve';
import { indexCurves } from '../geometry/curveIndex';
import { turnBetween } from '../geometry/fillet';
import { crossings } from '../geometry/intersect';
import type { MaterialOutline } from '../geometry/outlines';
import { distance, plus } from '../geometry/points';
import { InputError } from '../problems';
import { ALIKE, symmetriesOf, type Symmetry } from './symmetry';

/** What a free outline has to keep to, in the drawing's units. */
export interface OutlineLimits {
  /** A point on each edge that stays. `outside` is every edge but those of holes. */
  fixed?: readonly (Point | 'outside')[];
  /** The least thickness of a wall, and the least radius of a free edge. */
  wall?: number;
  radius?: number;
  /** Between control points. */
  spacing?: number;
  /** Two opposite corners of what it stays within. */
  box?: readonly [Point, Point];
  /** True by default. */
  symmetry?: boolean;
}

/** A closed border, with its material on the left. */
export interface Border {
  body: number;
  isHole: boolean;
  curves: Curve[];
  isFixed: boolean[];
}

/** What no step changes. Points are the control points, and after them the ends of fixed edges that they hang between. */
export interface Layout {
  /** Each loop's fixed curves and control points, in order. */
  loops: { body: number; isHole: boolean; entries: (Curve | number)[] }[];
  /** For each control point, the points beside it. */
  beside: [before: number, after: number][];
  /** For each control point, the variable that moves it; and for each variable, its first point. */
  variable: number[];
  first: number[];
  symmetries: string[];
  /** At each control point, at the start. */
  turns: number[];
  spacing: number;
  wall: number;
  radius: number;
  box?: Box;
}

export const MOST_POINTS = 800;
const POINTS = { fewest: 120, usual: 240, onLoop: 8 };
/** Radians. A vertex that turns by less is one of a traced curve. */
const CORNER = 0.45;

/** With the marks that lie on no edge. */
export function bordersOf(
  bodies: readonly MaterialOutline[],
  fixed: OutlineLimits['fixed'] = [],
): { borders: Border[]; missed: Point[] } {
  const borders = bodies.flatMap(({ outline, holes }, body) =>
    [outline, ...holes].map((loop, k) => {
      const curves = curvesOf(loop, true);
      return { body, isHole: k > 0, curves, isFixed: curves.map(() => k === 0 && fixed.includes('outside')) };
    }),
  );
  const all = borders.flatMap((border) => border.curves.map((curve, i) => ({ border, curve, i })));
  const near = 10 * ALIKE * sizeOf(boundsOf(all.map(({ curve }) => curve)));
  const index = indexCurves(
    all.map(({ curve }) => curve),
    near,
  );
  const missed = fixed.filter((mark): mark is Point => {
    if (mark === 'outside') return false;
    const [nearest] = index
      .search(...mark, ...mark)
      .map((k) => ({ ...all[k], ...nearestOn(all[k].curve, ...mark) }))
      .sort((a, b) => a.distance - b.distance);
    if (!(nearest?.distance <= near)) return true;
    nearest.border.isFixed[nearest.i] = true;
    return false;
  });
  return { borders, missed };
}

/** A border's curves as the faces that one would point at: runs of short pieces with no corner, and long edges alone. */
export function facesOf({ curves }: Border): number[][] {
  const starts = curves.map((curve, i) => {
    const before = curves[(i || curves.length) - 1];
    const [shorter, longer] = [before, curve].toSorted((a, b) => lengthOf(a) - lengthOf(b));
    const isLong = !longer.bulge && (Boolean(shorter.bulge) || lengthOf(longer) > 2.5 * lengthOf(shorter));
    return isLong || Math.abs(turnBetween(before, curve)) > CORNER;
  });
  return runsOf(starts);
}

/** The indices round a loop, in runs that begin where `starts` says. */
function runsOf(starts: readonly boolean[]): number[][] {
  const [runs, first] = [[] as number[][], Math.max(0, starts.indexOf(true))];
  starts.forEach((_, k) => {
    const i = (first + k) % starts.length;
    if (k === 0 || starts[i]) runs.push([]);
    runs[runs.length - 1].push(i);
  });
  return runs;
}

/** Spreads control points along the free edges: on every corner, evenly between, and as symmetric as the section is. */
export function layOut(
  borders: readonly Border[],
  limits: OutlineLimits,
  allows: (symmetry: Symmetry, centre: Point) => boolean,
): { layout: Layout; points: Point[] } {
  const [curves, isFixed] = [borders.flatMap((own) => own.curves), borders.flatMap((own) => own.isFixed)];
  const free = curves.reduce((total, curve, i) => total + (isFixed[i] ? 0 : lengthOf(curve)), 0);
  const place = { path: 'optimise.outline' };
  if (free === 0) throw new InputError('nothing-varies', 'Every edge has to stay. Set some free.', place);
  const spacing = limits.spacing ?? Math.max(free / POINTS.usual, Math.min(free / POINTS.fewest, limits.wall ?? free));
  const tooMany = (): InputError =>
    new InputError(
      'too-many-variables',
      `The free edges need more control points than the limit, ${MOST_POINTS}. Fix more of them, or widen the spacing.`,
      place,
    );
  if (free / spacing > MOST_POINTS) throw tooMany();
  const { centre, symmetries } = symmetriesOf(curves, true, (i) => isFixed[i]);
  const kept = symmetries.filter((own) => limits.symmetry !== false && allows(own, centre));

  const [points, ends] = [[] as Point[], [] as Point[]];
  const links: [number, number][] = [];
  const loops = borders.map(({ body, isHole, curves: own, isFixed: stays }) => {
    const stretches = runsOf(stays.map((is, i) => is !== stays.at(i - 1)));
    const entries = stretches.flatMap((stretch): (Curve | number)[] => {
      const chain = stretch.map((i) => own[i]);
      if (stays[stretch[0]]) return chain;
      const isClosed = stretches.length === 1;
      const spread = pointsAlong(chain, isClosed, spacing, centre);
      const [first, last] = [points.length, points.push(...spread) - 1];
      // Ends are numbered from −1 down until the control points have been counted.
      const [from, to] = isClosed
        ? [last, first]
        : [-ends.push(pointAt(chain[0], 0)), -ends.push(pointAt(chain[chain.length - 1], 1))];
      for (let i = first; i <= last; i++) links.push([i === first ? from : i - 1, i === last ? to : i + 1]);
      return spread.map((_, i) => first + i);
    });
    return { body, isHole, entries };
  });
  if (points.length > MOST_POINTS) throw tooMany();

  const number = (i: number): number => (i < 0 ? points.length - 1 - i : i);
  const wall = limits.wall ?? spacing;
  const [a, b] = limits.box ?? [];
  const [all, beside] = [
    [...points, ...ends],
    links.map(([before, after]): [number, number] => [number(before), number(after)]),
  ];
  const layout: Layout = {
    loops,
    beside,
    turns: beside.map(([before, after], i) =>
      turnBetween(curveBetween(all[before], all[i]), curveBetween(all[i], all[after])),
    ),
    ...orbitsOf(points, kept, spacing / 20),
    spacing,
    wall,
    radius: limits.radius ?? Math.min(0.75 * spacing, wall / 2),
    box: a && b && [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[0], b[0]), Math.max(a[1], b[1])],
  };
  return { layout, points: all };
}

/** Without the ends of an open chain. */
function pointsAlong(chain: readonly Curve[], isClosed: boolean, spacing: number, centre: Point): Point[] {
  const reached = [0];
  chain.forEach((curve, i) => reached.push(reached[i] + lengthOf(curve)));
  const length = reached[chain.length];
  const at = (along: number): Point => {
    const own = along % length;
    const i = reached.findLastIndex((start) => start <= own);
    return pointAt(chain[i], (own - reached[i]) / lengthOf(chain[i]));
  };
  const corners = chain.flatMap((curve, i) =>
    (i === 0 && !isClosed) || Math.abs(turnBetween(chain[(i || chain.length) - 1], curve)) > CORNER ? reached[i] : [],
  );
  const stops = corners.length > 0 ? corners : symmetricStops(chain, reached, centre, spacing);
  const step = Math.min(spacing, length / (isClosed ? POINTS.onLoop : 2));
  const points = stops.flatMap((from, k) => {
    const span = (stops[k + 1] ?? length + stops[0]) - from;
    // Not at a half exactly, where the twins of a round number would fall on either side.
    const count = Math.max(1, Math.floor(span / step + 0.5137));
    return Array.from({ length: count }, (_, i) => at(from + (span * i) / count));
  });
  return isClosed ? points : points.slice(1);
}

/** Places on a smooth loop that every symmetry takes to places of this kind: on the axes, or else the farthest out. */
function symmetricStops(chain: readonly Curve[], reached: number[], centre: Point, spacing: number): number[] {
  const length = reached[chain.length];
  const far = distance(centre, pointAt(chain[0], 0)) + length;
  const axes = [[1, 0] as const, [0, 1] as const].map((way) =>
    curveBetween(plus(centre, way, -far), plus(centre, way, far)),
  );
  const crossed = chain
    .flatMap((curve, i) =>
      axes
        .flatMap((axis) => crossings(axis, curve, 1e-9 * far))
        .map((point) => (reached[i] + projectOnto(curve, ...point) * lengthOf(curve) + length) % length),
    )
    .sort((a, b) => a - b);
  const distinct = crossed.filter((along, i) => (crossed[i + 1] ?? crossed[0] + length) - along > spacing / 100);
  if (distinct.length > 0) return distinct;
  const candidates = chain.flatMap((curve, i) =>
    Array.from({ length: 200 }, (_, k) => [
      reached[i] + (k / 200) * lengthOf(curve),
      distance(centre, pointAt(curve, k / 200)),
    ]),
  );
  return [candidates.reduce((best, own) => (own[1] > best[1] ? own : best))[0]];
}

/** Points that are each other's images share a variable. */
function orbitsOf(
  points: readonly Point[],
  symmetries: readonly Symmetry[],
  near: number,
): Pick<Layout, 'variable' | 'first' | 'symmetries'> {
  const twinOf = (point: Point): number =>
    points.reduce(
      (best, own, i) => (distance(own, point) < (best < 0 ? near : distance(points[best], point)) ? i : best),
      -1,
    );
  const kept = symmetries
    .map(({ name, image }) => ({ name, twins: points.map((point) => twinOf(image(point))) }))
    .filter(({ twins }) => !twins.includes(-1));
  const [variable, first] = [points.map(() => -1), [] as number[]];
  points.forEach((_, i) => {
    if (variable[i] >= 0) return;
    const orbit = new Set([i]);
    for (const own of orbit) for (const { twins } of kept) orbit.add(twins[own]);
    for (const own of orbit) variable[own] = first.length;
    first.push(i);
  });
  return { variable, first, symmetries: kept.map(({ name }) => name) };
}
