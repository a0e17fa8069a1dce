import type { Capacity } from './interaction';

/** A point of a closed surface of N, Mx and My: by its meridian in radians, and from 0 at one pole to 1 at the other. */
export interface OnGlobe {
  turn: number;
  share: number;
  forces: Capacity;
}

type Triangle = [number, number, number];

interface Hit {
  triangle: Triangle;
  /** Of its corners. */
  weights: number[];
  multiple: number;
  leaves: boolean;
}

const MOST_SPLITS = 600;
/** How far the surface may be from where a ray meets its triangles, as a share of the distance along the ray. */
const TOLERANCE = 1e-6;
/** A unit of `share` is as long as this many radians. */
const ASPECT = 3;

const keyOf = (from: number, to: number): number => from * 2 ** 16 + to;
const wrapped = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/**
 * Finds where rays cross such a surface, which may have flats, ridges and steps that would lose Newton's method. It is
 * kept as triangles with no gap between them, so a ray can't slip through, and those that it meets are halved.
 */
export class Globe<State extends OnGlobe> {
  private readonly states: State[];
  private readonly triangles: Triangle[] = [];
  /** By directed side, the third corner of its triangle. */
  private readonly opposite = new Map<number, number>();
  private readonly reach: number[];

  constructor(
    meridians: State[][],
    private readonly stateAt: (turn: number, share: number) => State,
  ) {
    this.states = meridians.flat();
    const levels = meridians[0].length;
    for (let here = 0; here < this.states.length; here++) {
      const next = (here + levels) % this.states.length;
      if ((here + 1) % levels > 0) this.triangles.push([here, next, here + 1], [next + 1, here + 1, next]);
    }
    for (const triangle of this.triangles) link(this.opposite, triangle);
    this.reach = [0, 1, 2].map((axis) =>
      this.states.reduce((most, own) => Math.max(most, Math.abs(own.forces[axis])), 0),
    );
  }

  /** The multiple of the actions at which they leave it; and if they may start outside, that at which they enter. */
  crossings(actions: Capacity, mayStartOutside: boolean): { state: State; multiple: number; least: number } | null {
    const see = this.viewAlong(actions);
    const seen = this.states.map(({ forces }) => see(forces));
    const refined = this.refiner(see, seen);
    const exit = refined(
      (hits) => hits.find((hit) => hit.leaves && hit.multiple > 0) ?? hits.findLast((hit) => hit.leaves),
    );
    if (!exit || !(exit.multiple * Math.hypot(...actions.map((own, axis) => own / this.reach[axis])) > 1e-8))
      return null;
    const isEntry = ({ leaves, multiple }: Hit): boolean => !leaves && multiple > 0 && multiple < 0.999 * exit.multiple;
    return { ...exit, least: (mayStartOutside && refined((hits) => hits.find(isEntry))?.multiple) || 0 };
  }

  /** Forces as a multiple of the actions, and two distances across them in the same measure. */
  private viewAlong(actions: Capacity): (forces: Capacity) => number[] {
    const scaled = actions.map((own, axis) => own / this.reach[axis]);
    const length = Math.hypot(...scaled);
    const [a, b, c] = scaled.map((own) => own / length);
    const flat = Math.hypot(b, c);
    const [cos, sin] = flat > 0 ? [b / flat, c / flat] : [1, 0];
    // prettier-ignore
    const axes = [[a, b, c], [-flat, a * cos, a * sin], [0, -sin, cos]].map((axis) => axis.map((own, i) => own / this.reach[i] / length));
    return (forces) => axes.map((axis) => axis[0] * forces[0] + axis[1] * forces[1] + axis[2] * forces[2]);
  }

  /** Rivara's bisection: a side is only halved where it is the longest of both its triangles, which keeps their shapes. */
  private refiner(
    see: (forces: Capacity) => number[],
    seen: number[][],
  ): (choose: (nearestFirst: Hit[]) => Hit | undefined) => { state: State; multiple: number } | undefined {
    const [states, changed] = [this.states.slice(), new Map<number, number>()];
    const across = (from: number, to: number): number | undefined =>
      changed.get(keyOf(from, to)) ?? this.opposite.get(keyOf(from, to));
    const lengthOf = (a: number, b: number): number =>
      wrapped(states[a].turn - states[b].turn) ** 2 + (ASPECT * (states[a].share - states[b].share)) ** 2;
    const longestFirst = ([a, b, c]: Triangle): Triangle => {
      const [ab, bc, ca] = [lengthOf(a, b), lengthOf(b, c), lengthOf(c, a)];
      return ab >= bc && ab >= ca ? [a, b, c] : bc >= ca ? [b, c, a] : [c, a, b];
    };
    const among = (corners: number[], weights: number[]): State => {
      const { turn } = states[corners[0]];
      const mean = (valueOf: (own: State) => number): number =>
        corners.reduce((total, corner, i) => total + weights[i] * valueOf(states[corner]), 0);
      return this.stateAt(
        turn + mean((own) => wrapped(own.turn - turn)),
        Math.min(
          1,
          Math.max(
            0,
            mean((own) => own.share),
          ),
        ),
      );
    };

    let hits = hitsOn(this.triangles, seen);
    const split = (triangle: Triangle): void => {
      let [a, b, c] = longestFirst(triangle);
      let d = across(b, a);
      while (d !== undefined && Math.max(lengthOf(a, d), lengthOf(d, b)) > lengthOf(a, b)) {
        [a, b, c] = longestFirst([b, a, d]);
        d = across(b, a);
      }
      const m = states.push(among([a, b], [0.5, 0.5])) - 1;
      seen.push(see(states[m].forces));
      // prettier-ignore
      const halves: Triangle[] = d === undefined ? [[a, m, c], [m, b, c]] : [[a, m, c], [m, b, c], [b, m, d], [m, a, d]];
      for (const half of halves) link(changed, half);
      hits = [...hits.filter((hit) => !hit.triangle.includes(a) || !hit.triangle.includes(b)), ...hitsOn(halves, seen)];
    };
    // Coarse triangles may fold over each other. Their hits come and go in pairs, so the choice is made anew each time.
    return (choose) => {
      for (let splits = 0, last: Hit | undefined; ; splits++) {
        const hit = choose(hits.sort((p, q) => p.multiple - q.multiple));
        if (!hit) return undefined;
        if (hit !== last || splits === MOST_SPLITS) {
          const state = among(hit.triangle, hit.weights);
          const [[along, u, v], [a, b]] = [see(state.forces), longestFirst(hit.triangle)];
          const isNear = Math.hypot(along - hit.multiple, u, v) <= TOLERANCE * Math.abs(hit.multiple);
          if (isNear || lengthOf(a, b) < 1e-14 || splits === MOST_SPLITS) return { state, multiple: hit.multiple };
        }
        split((last = hit).triangle);
      }
    };
  }
}

function link(opposite: Map<number, number>, [a, b, c]: Triangle): void {
  opposite.set(keyOf(a, b), c).set(keyOf(b, c), a).set(keyOf(c, a), b);
}

function hitsOn(triangles: readonly Triangle[], seen: number[][]): Hit[] {
  const hits: Hit[] = [];
  for (const triangle of triangles) {
    const p = seen[triangle[0]];
    const q = seen[triangle[1]];
    const r = seen[triangle[2]];
    const wp = q[1] * r[2] - q[2] * r[1];
    const wq = r[1] * p[2] - r[2] * p[1];
    const wr = p[1] * q[2] - p[2] * q[1];
    const area = wp + wq + wr;
    // Where all steel has yielded, many states are one point, and their triangles have only the area of rounding.
    const isFlat = !(Math.abs(area) > 1e-20 * (p[0] ** 2 + p[1] ** 2 + p[2] ** 2));
    if (isFlat || Math.min(wp / area, wq / area, wr / area) < -1e-9) continue;
    const weights = [wp / area, wq / area, wr / area];
    hits.push({
      triangle,
      weights,
      multiple: weights[0] * p[0] + weights[1] * q[0] + weights[2] * r[0],
      leaves: area < 0,
    });
  }
  return hits;
}
