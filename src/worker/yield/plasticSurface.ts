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
  // The cut is convex, so its points are in order as seen from their mean.
  const places = found.map(flat);
  const [x, y] = [0, 1].map((axis) => places.reduce((mean, place) => mean + place[axis] / places.length, 0));
  const bearings = places.map((place) => Math.atan2(place[0] - x, place[1] - y));
  return [...found.keys()].sort((a, b) => bearings[a] - bearings[b]).map((i) => found[i]);
}
