import { clamp } from '../../clamp';
import { sizeOfMesh, type MemberShape } from './memberShape';

/** Chebyshev's points between its ends, or one point if nothing changes in the section's own axes. */
export interface SampledStretch {
  from: number;
  to: number;
  places: number[];
}

/** A stretch that needs more is halved, but only so often. */
const MOST_SAMPLES = 10;
const MOST_HALVINGS = 5;
const TRIED = 13;
/** Cells that are looked at. */
const MOST_CELLS = 600;

/**
 * Where a member's matrices have to be found for polynomials to follow them. A thin wall bends with a small share of
 * the energy that would stretch it, and the interpolation's error has to stay below that share: `thinness` is the wall's
 * thickness over the section's size. A `closeness` below 1 asks for that much less error.
 */
export function sampledStretches(shape: MemberShape, thinness: number, closeness = 1): SampledStretch[] {
  const tolerance = clamp(0.5 * closeness * thinness ** 2, 1e-10, 1e-3 * closeness);
  const sampled = (from: number, to: number, halvings: number): SampledStretch[] => {
    // A hair inside, as the end itself belongs to the next passage.
    const placesOf = (count: number): number[] =>
      Array.from({ length: count }, (_, i) => {
        const share = count === 1 ? 0.5 : (1 - Math.cos((Math.PI * i) / (count - 1))) / 2;
        return Math.min(from + share * (to - from), to - 1e-13 * shape.length);
      });
    const count = termsNeeded(
      placesOf(TRIED).map((z) => measuresAt(shape, z)),
      tolerance,
    );
    if (count <= MOST_SAMPLES || halvings === MOST_HALVINGS) return [{ from, to, places: placesOf(count) }];
    const middle = (from + to) / 2;
    return [...sampled(from, middle, halvings + 1), ...sampled(middle, to, halvings + 1)];
  };
  return shape.passages.flatMap(({ from, to }) => sampled(from, to, 0));
}

/** Each of these many numbers in a row is measured against the first. */
const GROUP = 6;

/** For each cell, three groups of what its stiffness is made of: the metric along two sides, and the rigid motions' terms. */
function measuresAt(shape: MemberShape, z: number): Float64Array {
  const { corners, count, start, nodeCount, vertexCount } = shape.mesh;
  const [[xy], t, { spin }] = [shape.nodesAt(z), shape.tangentsAt(z), shape.poseAt(z)];
  const [size, step] = [sizeOfMesh({ xy, vertexCount }), Math.ceil(count / MOST_CELLS)];
  const measures = new Float64Array(3 * GROUP * Math.ceil(count / step));
  for (let e = 0, k = 0; e < count; e += step, k += 3 * GROUP) {
    const [a, b, c] = [0, 1, corners - 1].map((i) => start[corners * e + i]);
    const [ux, uy, vx, vy] = [
      xy[2 * b] - xy[2 * a],
      xy[2 * b + 1] - xy[2 * a + 1],
      xy[2 * c] - xy[2 * a],
      xy[2 * c + 1] - xy[2 * a + 1],
    ];
    const [area, tx, ty, tz] = [ux * vy - uy * vx, t[a], t[nodeCount + a], t[2 * nodeCount + a]];
    const metric = (x: number, y: number): number[] => {
      const along = -(tx * x + ty * y) / tz;
      return [x * x + y * y + along * along, x * x, x * y, along * along, along * x, along * y].map(
        (own) => (own * tz) / area,
      );
    };
    const [x, y] = [xy[2 * a] - xy[0], xy[2 * a + 1] - xy[1]];
    const [bendX, bendY, twist] = spin.map((own) => own * size);
    const rigid = [
      size * size,
      x * x,
      y * y,
      size * x * (bendX + twist),
      size * y * (bendY - twist),
      size * x * tx + size * y * ty,
    ];
    measures.set([...metric(vy, -vx), ...metric(-uy, ux), ...rigid.map((own) => (own * area) / tz)], k);
  }
  return measures;
}

/** How many of Chebyshev's polynomials it takes to follow every measure, given at his points. */
function termsNeeded(measures: readonly Float64Array[], tolerance: number): number {
  const last = measures.length - 1;
  const sizes = measures[0].map((_, i) =>
    measures.reduce((least, own) => Math.min(least, own[i - (i % GROUP)]), Infinity),
  );
  for (let degree = last; degree > 0; degree--) {
    const weights = measures.map((_, j) => (Math.cos((Math.PI * degree * j) / last) * (j % last ? 2 : 1)) / last);
    // A section that changes at all takes three, for its constants.
    const least = degree > 2 ? tolerance : 1e-10;
    let squares = 0;
    for (let i = 0; i < sizes.length; i++) {
      let coefficient = 0;
      for (let j = 0; j <= last; j++) coefficient += weights[j] * measures[j][i];
      squares += (coefficient / sizes[i]) ** 2;
    }
    // The mean over the cells: what bends easily is a whole wall.
    if (Math.sqrt((squares * 3 * GROUP) / sizes.length) > least) return Math.max(3, degree + 1);
  }
  return 1;
}

/** Lagrange's polynomials through the places, at z, and their slopes. */
export function weightsAt(places: readonly number[], z: number): [weights: number[], rates: number[]] {
  const [weights, rates]: number[][] = [[], []];
  for (const place of places) {
    let [value, slope] = [1, 0];
    for (const other of places) {
      if (other === place) continue;
      slope = (slope * (z - other) + value) / (place - other);
      value *= (z - other) / (place - other);
    }
    weights.push(value);
    rates.push(slope);
  }
  return [weights, rates];
}
