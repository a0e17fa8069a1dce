import { sizeOf } from '../../../engine/geometry/box';
import { lengthOf, pointAt, tangentAt, type Point } from '../../../engine/geometry/curve';
import type { Interval } from '../../../engine/geometry/materialAt';
import { cross, direction, distance, dot, midpoint, minus, plus } from '../../../engine/geometry/points';
import { transformPoint, type Matrix } from '../../paths/matrix';
import { denoised } from '../../rounding';
import type { SectionDocument, Vertex } from '../../schema';
import { bodiesOf, type Body } from '../bodies';
import { allItems, partOf, type Item, type Part } from '../items';
import { motionBetween } from '../transformItems';
import { edgeMorph, haveSameEdges, isRenumbered, roleMorph, wallMorph, type Morph } from './morphs';
import { boxOfBodies, hold, normalAt, rimsOf, spotsOn, stretchesAlong } from './rims';

/** What an edit did to one part, or to all that have no one successor. */
export interface Change {
  /** `resized` is by a shape's dimensions, and `redrawn` by a path's vertices or a wall's thickness. */
  kind: 'kept' | 'moved' | 'resized' | 'redrawn' | 'replaced';
  /** Where the part was and is, if it is one part. */
  items?: [before: Item, after: Item];
  from: Body[];
  to: Body[];
  morph: Morph;
  /** Of one that was moved. */
  matrix?: Matrix;
}

export type Segment = readonly [Point, Point];

/** As a share of the drawing's size: what the engine counts as on an edge. */
const NEAR = 1e-6;

function hasSameForm(a: Part, b: Part): boolean {
  const FORM = ['outline', 'shape', 'path', 'thickness', 'closed', 'radius', 'holes'] as const;
  return FORM.every((field) => (a as Record<string, unknown>)[field] === (b as Record<string, unknown>)[field]);
}

/** Of the things that hold a point the uppermost, but first one that has a corner there; or else the nearest. */
function hostAmong<Host>(hosts: Host[], bodies: (host: Host) => Body[], point: Point, near: number): Host | undefined {
  if (hosts.length < 2) return hosts[0];
  const nearest = (host: Host): ReturnType<typeof spotsOn> =>
    spotsOn(bodies(host).flatMap(rimsOf), point, 0).slice(0, 1);
  const holding = hosts.filter((host) => hold(bodies(host), point, near));
  const hasCorner = (host: Host): boolean =>
    nearest(host).some(({ curve, t, distance: away }) => away + Math.min(t, 1 - t) * lengthOf(curve) <= near);
  if (holding.length > 0) return holding.findLast(hasCorner) ?? holding.at(-1);
  const distances = hosts.map((host) => nearest(host)[0]?.distance ?? Infinity);
  return hosts[distances.lastIndexOf(distances.reduce((a, b) => Math.min(a, b)))];
}

/** `bodies` are those of the two parts. */
export function changeBetween(old: Part, now: Part, bodies: [Body[], Body[]], near: number): Change {
  const [from, to] = bodies;
  const matrix = motionBetween(old, now);
  if (matrix) return { kind: 'moved', from, to, matrix, morph: (point) => transformPoint(matrix, point) };
  const isSame = hasSameForm(old, now);
  // A wall that was left alone still gets new mitres from the others.
  if (isSame && (from[0] === to[0] || !('path' in old))) return { kind: 'kept', from, to, morph: (point) => point };
  const keepsOrder = (a: Vertex[], b: Vertex[], closed = false): boolean =>
    a.length === b.length && !isRenumbered(a, b, closed);
  if ('path' in old && 'path' in now && !old.closed === !now.closed && keepsOrder(old.path, now.path, old.closed))
    return { kind: isSame ? 'kept' : 'redrawn', from, to, morph: wallMorph([old, now], [from[0], to[0]], near) };

  const isAlike =
    !('path' in old) && from.length > 0 && to.length > 0 && haveSameEdges(rimsOf(from[0])[0], rimsOf(to[0])[0]);
  const isResized = isAlike && 'shape' in old && 'shape' in now && old.shape.kind === now.shape.kind;
  const isRedrawn = isAlike && 'outline' in old && 'outline' in now && keepsOrder(old.outline, now.outline, true);
  const byRole = roleMorph(from, to, near);
  if (!isResized && !isRedrawn) return { kind: 'replaced', from, to, morph: byRole };
  const morph: Morph = (point) => {
    const i = from.indexOf(hostAmong(from, (body) => [body], point, near) as Body);
    const isPaired = to[i] && (i === 0 || from.length === to.length);
    return (isPaired ? edgeMorph(from[i], to[i], near) : byRole)(point);
  };
  return { kind: isResized ? 'resized' : 'redrawn', from, to, morph };
}

/** Two versions of one drawing, and where each point of the first lies in the second. */
export class Correspondence {
  readonly changes: Change[] = [];
  readonly near: number;
  private readonly from: Body[];
  private readonly to: Body[];

  constructor(before: SectionDocument, after: SectionDocument) {
    const bodies = (doc: SectionDocument, items: Item[]): Body[] => items.flatMap((item) => bodiesOf(doc, item));
    [this.from, this.to] = [before, after].map((doc) => bodies(doc, allItems(doc)));
    this.near = NEAR * Math.max(0, sizeOf(boxOfBodies(this.from)));
    const [gone, come]: Item[][] = [[], []];
    for (const list of ['regions', 'walls'] as const) {
      const [old, now] = [before[list] ?? [], after[list] ?? []] as Part[][];
      // An edit shares what it leaves alone. The rest pair off in order, if there are as many as there were.
      const [wasThere, places] = [new Set(old), new Map(now.map((part, index) => [part, index]))];
      const fresh = now.flatMap((part, index) => (wasThere.has(part) ? [] : [index]));
      const arePaired = fresh.length === old.filter((part) => !places.has(part)).length;
      old.forEach((part, index) => {
        const successor = places.get(part) ?? (arePaired ? fresh.shift() : undefined);
        if (successor === undefined) return void gone.push({ list, index });
        const items: [Item, Item] = [
          { list, index },
          { list, index: successor },
        ];
        const pair: [Body[], Body[]] = [bodiesOf(before, items[0]), bodiesOf(after, items[1])];
        this.changes.push({ items, ...changeBetween(part, partOf(after, items[1]) as Part, pair, this.near) });
      });
      come.push(...fresh.map((index) => ({ list, index })));
    }
    const [from, to] = [bodies(before, gone), bodies(after, come)];
    if (gone.length > 0) this.changes.push({ kind: 'replaced', from, to, morph: roleMorph(from, to, this.near) });
  }

  hostOf(point: Point): Change | undefined {
    return hostAmong(this.changes, ({ from }) => from, point, this.near);
  }

  /** The very same point if it stays where it is. `to` overrules the morph. */
  point(point: Point, to = this.hostOf(point)?.morph(point)): Point {
    return this.tidied(point, to ?? point);
  }

  /** A cut or a line: it crosses what it crossed, as squarely, and reaches as far beyond. */
  crossing(segment: Segment): Segment {
    const { near } = this;
    const [a, b] = segment;
    const [along, length] = [direction(a, b), distance(a, b)];
    const met = stretchesAlong(this.from, a, along, near).filter(([from, to]) => to > near && from < length - near);
    if (met.length === 0) return [this.point(a), this.point(b)];
    const overshoots = [met[0][0], length - met[met.length - 1][1]];
    const old: Segment = [plus(a, along, Math.max(0, overshoots[0])), plus(b, along, -Math.max(0, overshoots[1]))];
    const [matrix, other] = old.map((end) => this.hostOf(end)?.matrix);
    if (matrix && String(matrix) === String(other))
      return [this.tidied(a, transformPoint(matrix, a)), this.tidied(b, transformPoint(matrix, b))];
    const now: Segment = [this.point(old[0]), this.point(old[1])];
    if (now[0] === old[0] && now[1] === old[1]) return segment;

    let heading = this.headingOf(old, now);
    let origin: Point = midpoint(...now);
    let reaches = now.map((end) => Math.abs(dot(minus(end, origin), heading)));
    const isInside = overshoots.map((overshoot) => overshoot < -near);
    const mouth = isInside.indexOf(false);
    const isInOnePiece = stretchesAlong(this.to, origin, heading, near).some(
      ([from, to]) => from < -reaches[0] / 2 && to > reaches[1] / 2,
    );
    // A slit that stops inside the material is held by its mouth, and so is a cut whose two faces have parted.
    if (mouth >= 0 && met.length === 1 && (isInside[1 - mouth] || !isInOnePiece)) {
      origin = now[mouth];
      const [{ rim, curve, t }] = spotsOn(this.to.flatMap(rimsOf), origin);
      const [side, normal] = [mouth ? 1 : -1, normalAt({ rim, curve, t })];
      if (side * dot(heading, normal) < 0.5 && !hold(this.to, plus(origin, heading, -100 * side * near), near))
        heading = [side * normal[0], side * normal[1]];
      const keepsShare = isInside[1 - mouth] && isInOnePiece && reaches[0] > near;
      reaches = [0, 1].map((i) => (i === mouth ? 0 : keepsShare ? 2 * reaches[i] : distance(...old)));
    }
    const [start, end] = [-1, 1].map((side, i) => {
      const outwards: Point = [side * heading[0], side * heading[1]];
      const ahead = isInside[i] ? [] : stretchesAlong(this.to, origin, outwards, near).filter(([, to]) => to > -near);
      return this.tidied(segment[i], plus(origin, outwards, beyondFace(ahead, reaches[i], overshoots[i])));
    });
    return [start, end];
  }

  /** Each face keeps its own shares, which would set a crossing askew. */
  private headingOf(old: Segment, now: Segment): Point {
    const { near } = this;
    const [along, mapped] = [direction(...old), direction(...now)];
    const forwards = ([x, y]: Point): Point => (dot([x, y], mapped) < 0 ? [-x, -y] : [x, y]);
    for (const spot of old.flatMap((end) => spotsOn(this.from.flatMap(rimsOf), end, near))) {
      if (spot.distance > near || Math.abs(dot(tangentAt(spot.curve, spot.t), along)) > 1e-6) continue;
      const morph = this.hostOf(spot.point)?.morph ?? ((point) => point);
      const [p, q] = [-1e-4, 1e-4].map((step) => morph(pointAt(spot.curve, Math.min(1, Math.max(0, spot.t + step)))));
      const [x, y] = direction(p, q);
      if (distance(p, q) > 1e-4 * near) return forwards([-y, x]);
    }
    const isLevelOrUpright = Math.abs(along[0] * along[1]) < 1e-9;
    return isLevelOrUpright && Math.abs(cross(along, mapped)) < 0.7 ? forwards(along) : mapped;
  }

  private tidied(old: Point, now: Point): Point {
    return distance(old, now) <= 1e-3 * this.near ? old : denoised(now, (100 * this.near) / NEAR);
  }
}

/** So far past the face nearest to `reach`, but short of the next material. */
function beyondFace(stretches: Interval[], reach: number, overshoot: number): number {
  if (stretches.length === 0) return reach + Math.max(0, overshoot);
  const misses = stretches.map(([, face]) => Math.abs(face - reach));
  const i = misses.indexOf(Math.min(...misses));
  const gap = (stretches[i + 1]?.[0] ?? Infinity) - stretches[i][1];
  return stretches[i][1] + (overshoot < gap ? overshoot : gap / 2);
}
