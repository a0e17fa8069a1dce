import { largestMagnitude } from '../arrays';
import type { SectionOutline } from '../beam/picture/slice';
import { once } from '../drain';
import { norm } from '../geometry/curve';
import type { SectionSolution } from '../section/solveSection';
import { plasticStates, type PlasticStates } from './interaction';

/** A point of the N-Mx-My surface, and the strain and curvatures with which the section flows there. */
export type PlasticState = [N: number, Mx: number, My: number, stretch: number, aboutX: number, aboutY: number];

export const MERIDIANS = 64;

/** A little more than rounding, as a share of the surface's reach. */
const ON_PLANE = 1e-7;

export function mixStates(a: PlasticState, b: PlasticState, t: number): PlasticState {
  return a.map((value, i) => value + t * (b[i] - value)) as PlasticState;
}

/**
 * Where a plane cuts the surface, in order round the cut. `offset` is a state's distance from the plane, and
 * `flat` its place in it.
 */
export function cutSurface(
  meridians: PlasticState[][],
  offset: (state: PlasticState) => number,
  flat: (state: PlasticState) => readonly [number, number],
): PlasticState[] {
  const offsets = meridians.map((meridian) => meridian.map(offset));
  const slack = ON_PLANE * Math.max(...offsets.flat().map(Math.abs));
  const found: PlasticState[] = [];
  meridians.forEach((meridian, i) =>
    meridian.forEach((state, j) => {
      const own = offsets[i][j];
      const isPole = j === 0 || j === meridian.length - 1;
      if (Math.abs(own) <= slack) {
        if (i === 0 || !isPole) found.push(state);
        return;
      }
      for (const [m, l] of [
        [(i + 1) % meridians.length, j],
        [i, Math.min(j + 1, meridian.length - 1)],
      ]) {
        const other = offsets[m][l];
        if (other * Math.sign(own) < -slack) found.push(mixStates(state, meridians[m][l], own / (own - other)));
      }
    }),
  );
  // The cut is nearly convex, so its points are in order as seen from their mean.
  const places = found.map(flat);
  const [x, y] = [0, 1].map((axis) => places.reduce((mean, place) => mean + place[axis] / places.length, 0));
  const bearings = places.map((place) => Math.atan2(place[0] - x, place[1] - y));
  const order = [...found.keys()].sort((a, b) => bearings[a] - bearings[b]);
  return untangled(order, places).map((i) => found[i]);
}

const LONGEST_TANGLE = 12;

/** A code's factor can put a hook in a cut, over which that order zigzags. Stretches are reversed while that shortens it. */
function untangled(order: number[], places: (readonly [number, number])[]): number[] {
  const [wide, high] = [0, 1].map((axis) => largestMagnitude(Float64Array.from(places, (place) => place[axis])));
  const gap = (i: number, j: number): number => {
    const [a, b] = [places[order[i]], places[order[j]]];
    return norm((a[0] - b[0]) / wide, (a[1] - b[1]) / high);
  };
  for (let pass = 0, isChanged = true; isChanged && pass < LONGEST_TANGLE; pass++) {
    isChanged = false;
    for (let i = 0; i < order.length; i++) {
      for (let j = i + 2; j < Math.min(i + LONGEST_TANGLE, order.length - 1); j++) {
        if (!(gap(i, j) + gap(i + 1, j + 1) < gap(i, i + 1) + gap(j, j + 1) - 1e-6)) continue;
        order.splice(i + 1, j - i, ...order.slice(i + 1, j + 1).reverse());
        isChanged = true;
      }
    }
  }
  return order;
}

const LEVELS = 32;

/** The surface's meridian of that number. */
export function meridianAt(solution: SectionSolution, index: number): PlasticState[] {
  // Neutral axes are spread evenly over the section squeezed to a square, or a deep one would have few where they matter.
  const [deep, wide] = proportionsOf(solution);
  const turn = (2 * Math.PI * index) / MERIDIANS;
  return meridianOf(plasticStates(solution, Math.atan2(deep * Math.sin(turn), wide * Math.cos(turn))));
}

const proportionsOf = once((solution: SectionSolution) =>
  [0, 1].map((axis) => Math.abs(plasticStates(solution, (axis * Math.PI) / 2).at(0.5)[axis + 1])),
);

/** From all in tension to all in compression, at the same axial forces on every meridian. */
function meridianOf(states: PlasticStates): PlasticState[] {
  const [tension, compression] = [states.at(0), states.at(1)];
  const between = Array.from({ length: LEVELS - 1 }, (_, j): PlasticState => {
    const N = tension[0] + ((compression[0] - tension[0]) * (1 - Math.cos((Math.PI * (j + 1)) / LEVELS))) / 2;
    const [forces, share] = states.find(N, 1e-4);
    return [...forces, ...states.flow(share)];
  });
  // A pole has no neutral axis. Its flow is so slight that a state mixed with it keeps its own.
  return [[...tension, 1e-30, 0, 0], ...between, [...compression, -1e-30, 0, 0]];
}

export function momentAbout(angle: number, [, Mx, My]: readonly number[]): number {
  return Math.cos(angle) * Mx + Math.sin(angle) * My;
}

export function curveAbout(meridians: PlasticState[][], angle: number): PlasticState[] {
  return cutSurface(
    meridians,
    (state) => momentAbout(angle + Math.PI / 2, state),
    (state) => [momentAbout(angle, state), state[0]],
  );
}

/** By slot, the rate of strain with which the section flows in that state. */
export function flowStrains(
  { mesh, centroid, frame }: SectionOutline,
  [, , , stretch, aboutX, aboutY]: PlasticState,
): Float64Array {
  const strains = new Float64Array(mesh.slotCount);
  mesh.nodes.forEach((n, i) => {
    const [x, y] = [mesh.xy[2 * n] - centroid[0], mesh.xy[2 * n + 1] - centroid[1]];
    strains[mesh.slots[i]] = stretch + frame.scale * (aboutX * y - aboutY * x);
  });
  return strains;
}
