import type Flatbush from 'flatbush';
import { curveBetween, lengthOf, nearestOn, pointAt, tangentAt, type Curve, type Point } from '../geometry/curve';
import { indexCurves } from '../geometry/curveIndex';
import { cross, direction, distance, dot, midpoint, minus, plus } from '../geometry/points';
import type { Layout } from './controlPoints';
import type { Row } from './quadratic';

/** A line or an arc of the outline. */
export interface Piece {
  curve: Curve;
  loop: number;
  /** How far round its loop it starts. */
  along: number;
  /** The control point whose corner it rounds, or −1 if it is fixed; and which of that one's two arcs it is. */
  control: number;
  half: number;
}

/** A point of the outline, which keeps its share of its piece. */
export interface Spot {
  piece: number;
  t: number;
}

/** A rule, with what it keeps the outline from. */
export interface OutlineRule extends Row {
  kind: 'wall' | 'gap' | 'radius' | 'box';
  point: Point;
}

/** In spacings. */
const NUDGE = 1e-6;
const SMOOTHING = 2.5;
/** Faces that are this many times as far apart along the outline as across are the two sides of a wall or a gap. */
const WEDGE = 2.2;
/** Walls are measured at some points only, so those get a little more. */
const SPARE = 1.004;
/** The box counts for so many walls, so that it is a wall that gives way where both can't be had. */
const FIRM = 8;
/** Radians, at one control point. */
const MOST_TURN = 1.6;

/**
 * An outline whose free edges follow a control polygon, as a quadratic B-spline does, but in tangent arcs: two for each
 * corner, from the middle of one side to that of the next. A variable moves its points outwards, in spacings.
 */
export class FreeOutline {
  readonly pieces: Piece[] = [];
  /** The least width of a gap: a wall's thickness, unless it began narrower. */
  readonly gap: number;
  private readonly lengths: number[] = [];
  private readonly index: Flatbush;
  private readonly nudged = new Map<number, Curve[][]>();

  constructor(
    readonly layout: Layout,
    readonly points: readonly Point[],
    gap?: number,
  ) {
    layout.loops.forEach(({ entries }, loop) => {
      let along = 0;
      for (const entry of entries) {
        const control = typeof entry === 'number' ? entry : -1;
        (typeof entry === 'number' ? arcsOf(...this.cornerOf(entry)) : [entry]).forEach((curve, half) => {
          this.pieces.push({ curve, loop, along, control, half });
          along += lengthOf(curve);
        });
      }
      this.lengths.push(along);
    });
    const curves = this.pieces.map(({ curve }) => curve);
    this.index = indexCurves(curves, 0);
    this.gap = gap ?? Math.min(layout.wall, this.narrowest('gap') / SPARE);
  }

  stepped(step: Float64Array): FreeOutline {
    const { variable, spacing } = this.layout;
    const moved = (point: Point, i: number): Point => plus(point, this.outward(i), spacing * step[variable[i]]);
    return this.with(moved);
  }

  /** With crowded points slid towards the middle between their neighbours, which keeps the area. Itself if none is. */
  evened(): FreeOutline {
    const slides = this.layout.beside.map(([before, after], i) => {
      const [a, b] = [before, after].map((other) => distance(this.points[i], this.points[other]));
      return Math.sign(b - a) * 0.3 * Math.max(0, Math.abs(b - a) - 0.1 * (a + b));
    });
    if (slides.every((slide) => Math.abs(slide) < 0.04 * this.layout.spacing)) return this;
    return this.with((point, i) => {
      const [x, y] = this.outward(i);
      return plus(point, [-y, x], slides[i]);
    });
  }

  spotOf([x, y]: Point): Spot {
    const near = 1e-3 * this.layout.spacing;
    const within = this.index.search(x - near, y - near, x + near, y + near);
    return (within.length > 0 ? within : this.index.neighbors(x, y, 4))
      .map((piece) => ({ piece, ...nearestOn(this.pieces[piece].curve, x, y) }))
      .reduce((best, own) => (own.distance < best.distance ? own : best));
  }

  placeOf({ piece, t }: Spot): Point {
    return pointAt(this.pieces[piece].curve, t);
  }

  /** What the variables do to a spot's place, taken along a vector. */
  ratesOf(spot: Spot, way: Point): { at: number[]; slopes: number[] } {
    const { control, half } = this.pieces[spot.piece];
    if (control < 0) return { at: [], slopes: [] };
    let nudged = this.nudged.get(control);
    if (!nudged) this.nudged.set(control, (nudged = this.nudgedCorners(control).map((own) => arcsOf(...own))));
    const place = this.placeOf(spot);
    const slopes = nudged.map((arcs) => dot(minus(pointAt(arcs[half], spot.t), place), way) / NUDGE);
    return { at: this.variablesAt(control), slopes };
  }

  /** Those that a step of this size could break. Their values are in spacings, or in radians. */
  rules(reach: number): OutlineRule[] {
    const { first, spacing, wall, radius, box } = this.layout;
    const least = { wall: SPARE * wall, gap: this.gap };
    const clearances = this.facing(SPARE * wall + 2 * reach * spacing).flatMap((pair): OutlineRule[] => {
      const value = (Math.min(least[pair.kind], pair.round / WEDGE) - pair.across) / spacing;
      if (value < -2 * reach) return [];
      const [own, other] = [this.ratesOf(pair.from, pair.way), this.ratesOf(pair.to, pair.way)];
      const slopes = [...own.slopes, ...other.slopes.map((slope) => -slope)].map((slope) => slope / spacing);
      return [{ kind: pair.kind, point: this.placeOf(pair.from), value, at: [...own.at, ...other.at], slopes }];
    });
    const turns = first.flatMap((i): OutlineRule[] => {
      const excessOf = ([a, b, c]: Corner): number =>
        Math.abs(angleBetween(minus(b, a), minus(c, b))) -
        Math.min(MOST_TURN, (distance(a, b) + distance(b, c)) / radius);
      const value = excessOf(this.cornerOf(i));
      if (value < -2 * reach) return [];
      const slopes = this.nudgedCorners(i).map((corner) => (excessOf(corner) - value) / NUDGE);
      return [{ kind: 'radius', point: this.points[i], value, at: this.variablesAt(i), slopes }];
    });
    const sides = this.layout.variable.flatMap((variable, i) =>
      (box ?? []).flatMap((side, k): OutlineRule[] => {
        const [axis, sense] = [k % 2, k < 2 ? -1 : 1];
        const value = (sense * (this.points[i][axis] - side)) / spacing;
        const slopes = [FIRM * sense * this.outward(i)[axis]];
        return value < -reach
          ? []
          : [{ kind: 'box', point: this.points[i], value: FIRM * value, at: [variable], slopes }];
      }),
    );
    return [...clearances, ...turns, ...sides];
  }

  /** The turn at each control point, less any that it keeps, times a factor. */
  bends(factor: number, kept: readonly number[] = []): Row[] {
    const turnOf = ([a, b, c]: Corner): number => factor * angleBetween(minus(b, a), minus(c, b));
    return this.layout.beside.map((_, i) => {
      const value = turnOf(this.cornerOf(i));
      return {
        value: value - factor * (kept[i] ?? 0),
        at: this.variablesAt(i),
        slopes: this.nudgedCorners(i).map((own) => (turnOf(own) - value) / NUDGE),
      };
    });
  }

  /** The differences between neighbours' steps. */
  roughness(): Row[] {
    const { beside, variable, first } = this.layout;
    return first.flatMap((i) =>
      beside[i].map((other) => {
        const at = other < variable.length ? [variable[i], variable[other]] : [variable[i]];
        return { value: 0, at, slopes: at.map((_, k) => (k ? -SMOOTHING : SMOOTHING)) };
      }),
    );
  }

  /** Of the walls or the gaps that have a free face, up to half as much again as the least wall. */
  narrowest(kind: 'wall' | 'gap'): number {
    const { wall } = this.layout;
    const pairs = this.facing(1.5 * wall).filter(
      (own) => own.kind === kind && own.round > WEDGE * Math.max(own.across, kind === 'wall' ? wall : 0),
    );
    return pairs.reduce((least, { across }) => Math.min(least, across), Infinity);
  }

  /** From both ends of each free arc, and from each fixed vertex, the nearest faces that lie across a wall or a gap. */
  private facing(within: number): Facing[] {
    const { pieces, layout } = this;
    return pieces.flatMap(({ curve, loop, along, control }, piece) => {
      if (control >= 0 && layout.first[layout.variable[control]] !== control) return [];
      const from: Spot = { piece, t: 0 };
      const [x, y] = this.placeOf(from);
      const found = this.index.search(x - within, y - within, x + within, y + within).flatMap((j): Facing[] => {
        const other = pieces[j];
        if (control < 0 && other.control < 0) return [];
        const { t, point, distance: across } = nearestOn(other.curve, x, y);
        if (across > within || across < 1e-4 * layout.spacing) return [];
        const apart = Math.abs(other.along + t * lengthOf(other.curve) - along);
        const round = other.loop === loop ? Math.min(apart, this.lengths[loop] - apart) : Infinity;
        if (round < 0.7 * WEDGE * across) return [];
        const way = direction([x, y], point);
        const isWall = (control < 0 ? cross(way, tangentAt(other.curve, t)) : cross(tangentAt(curve, 0), way)) > 0;
        return [{ kind: isWall ? 'wall' : 'gap', from, to: { piece: j, t }, way, across, round }];
      });
      const slack = ({ across, round }: Facing): number => across - Math.min(layout.wall, round / WEDGE);
      const kept: Facing[] = [];
      for (const own of found.sort((a, b) => slack(a) - slack(b)))
        if (kept.every(({ way }) => dot(way, own.way) < 0.7)) kept.push(own);
      return kept;
    });
  }

  private with(moved: (point: Point, control: number) => Point): FreeOutline {
    const points = this.points.map((point, i) => (i < this.layout.variable.length ? moved(point, i) : point));
    return new FreeOutline(this.layout, points, this.gap);
  }

  private outward(control: number): Point {
    const [before, after] = this.layout.beside[control];
    const [x, y] = direction(this.points[before], this.points[after]);
    return [y, -x];
  }

  /** A control point between the ends of its arcs. One of the three that it rests on may be `nudged`. */
  private cornerOf(control: number, nudged = -1): Corner {
    const { beside, spacing } = this.layout;
    const at = (i: number): Point =>
      i === nudged ? plus(this.points[i], this.outward(i), NUDGE * spacing) : this.points[i];
    const [from, to] = beside[control].map((i) => (i < beside.length ? midpoint(at(i), at(control)) : at(i)));
    return [from, at(control), to];
  }

  private controlsAt(control: number): number[] {
    return [control, ...this.layout.beside[control].filter((i) => i < this.layout.beside.length)];
  }

  private variablesAt(control: number): number[] {
    return this.controlsAt(control).map((i) => this.layout.variable[i]);
  }

  private nudgedCorners(control: number): Corner[] {
    return this.controlsAt(control).map((i) => this.cornerOf(control, i));
  }
}

type Corner = [from: Point, corner: Point, to: Point];

interface Facing {
  kind: 'wall' | 'gap';
  from: Spot;
  to: Spot;
  way: Point;
  /** The distance straight across, and that along the outline. */
  across: number;
  round: number;
}

function angleBetween(a: Point, b: Point): number {
  return Math.atan2(cross(a, b), dot(a, b));
}

/** The two arcs that touch a corner's legs at their ends. They meet at the triangle's incentre, parallel to its base. */
function arcsOf(from: Point, corner: Point, to: Point): Curve[] {
  const [first, second, base] = [minus(corner, from), minus(to, corner), minus(to, from)];
  const [a, b, c] = [distance(from, corner), distance(corner, to), distance(from, to)];
  const joint = plus(plus(corner, first, -b / (a + b + c)), second, a / (a + b + c));
  return [
    curveBetween(from, joint, Math.tan(angleBetween(first, base) / 4)),
    curveBetween(joint, to, Math.tan(angleBetween(base, second) / 4)),
  ];
}
