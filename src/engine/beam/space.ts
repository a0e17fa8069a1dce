import { addScaled, dot } from '../arrays';
import { once } from '../drain';
import type { Cliques, CliqueValues } from '../linalg/cliques';
import { addCombinations, crossProducts } from '../linalg/products';
import type { BeamSection, Mode } from './beamSection';
import type { Loading } from './loads/loading';
import type { Member, Part } from './member/member';

type Rows = readonly ArrayLike<number>[];

/** The section's unknowns a under a theory, with q = Φa. The first six are the rigid motions. */
export interface Space {
  cliques: Cliques;
  /** For each unknown, 1 if its mode is axial and 0 if it is in-plane. */
  axial: Uint8Array;
  /** ΦᵀAΦ, for A given on the section's elements. */
  reduce(values: CliqueValues): CliqueValues;
  /** Φᵀp */
  project(loads: Float64Array): Float64Array;
  /** Φa for each a. */
  expand(amplitudes: readonly Float64Array[]): Float64Array[];
  /** The order of elimination for a beam of so many elements: by station, then by unknown. */
  ranks(elements: number): Int32Array;
  /** In a member that varies, each section has its own first modes, the rigid motions at least, and shares the rest. */
  varying?: { member: Member; ownModes(section: BeamSection): readonly Mode[] };
  /** What the rigid motions' amplitudes r and their slopes r′ add to the values, or to the slopes, at z. */
  mixing?(z: number, ofSlopes: boolean): { byValue?: Rows; bySlope?: Rows };
}

/** Φᵀp with the drawn section's modes, kept for as long as p is. */
const projections = once((space: Space) => once((nodal: Float64Array) => space.project(nodal)));
const ownProjections = once((modes: readonly Mode[]) =>
  once((nodal: Float64Array) => modes.map(({ shape }) => dot(shape, nodal))),
);

/** Φᵀp of a loading at z. */
export function projectAt(
  space: Space,
  { pattern, partsAt }: Pick<Loading, 'pattern' | 'partsAt'>,
  z: number,
): Float64Array {
  if (!space.varying) return projections(space)(pattern);
  const { member, ownModes } = space.varying;
  const total = new Float64Array(space.cliques.size);
  for (const { section, nodal, factor } of partsOf(member, { pattern, partsAt }, z)) {
    const own = projections(space)(nodal).slice();
    own.set(ownProjections(ownModes(section))(nodal));
    addScaled(total, factor, own);
  }
  return total;
}

export function partsOf(member: Member, { pattern, partsAt }: Pick<Loading, 'pattern' | 'partsAt'>, z: number): Part[] {
  return (
    partsAt?.(z) ??
    member.sharesAt(z).map(({ sample, weight }) => ({ section: sample.section, nodal: pattern, factor: weight }))
  );
}

/** Φa for each a, at its own z. */
export function expandAt(space: Space, amplitudes: readonly Float64Array[], places: readonly number[]): Float64Array[] {
  if (!space.varying) return space.expand(amplitudes);
  const { member, ownModes } = space.varying;
  const count = ownModes(member.drawn).length;
  return space.expand(amplitudes.map((own) => own.slice().fill(0, 0, count))).map((vector, i) => {
    for (const { sample, weight } of member.sharesAt(places[i])) {
      ownModes(sample.section).forEach(({ axial, shape }, j) => {
        const [factor, [from, to]] = [weight * amplitudes[i][j], member.drawn.rangeOf(axial)];
        for (let u = from; u < to && factor !== 0; u++) vector[u] += factor * shape[u];
      });
    }
    return vector;
  });
}

/** The degree p of the elements along the axis. Element e has the stations from p·e to p·(e + 1). */
export const AXIS_DEGREE = 4;

/** A·φ for each mode and matrix, kept so that a richer basis pays only for its new modes. */
const products = new WeakMap<Mode, WeakMap<CliqueValues, Float64Array>>();

export function productOf(section: BeamSection, values: CliqueValues, mode: Mode): Float64Array {
  const known = products.get(mode) ?? new WeakMap<CliqueValues, Float64Array>();
  products.set(mode, known);
  const product = known.get(values) ?? section.multiply(values, mode);
  known.set(values, product);
  return product;
}

/** The rigid motions and a few other modes, all coupled: one dense clique. */
export function modalSpace(section: BeamSection, others: readonly Mode[]): Space {
  const modes = [...section.rigid, ...others];
  const size = modes.length;
  const kinds = [false, true].map((axial) => {
    const indices = modes.flatMap((mode, i) => (mode.axial === axial ? i : []));
    return { indices, shapes: indices.map((i) => modes[i].shape), range: section.rangeOf(axial) };
  });
  return {
    cliques: { size, width: size, unknowns: Int32Array.from(modes, (_, i) => i) },
    axial: Uint8Array.from(modes, ({ axial }) => Number(axial)),
    reduce(values) {
      const loads = modes.map((mode) => productOf(section, values, mode));
      const reduced = new Float64Array(size * size);
      for (const { indices, shapes, range } of kinds) {
        const rows = crossProducts(shapes, loads, ...range);
        indices.forEach((index, i) => reduced.set(rows.subarray(i * size, (i + 1) * size), index * size));
      }
      return reduced;
    },
    project: (loads) => Float64Array.from(modes, ({ shape }) => dot(shape, loads)),
    expand(amplitudes) {
      const vectors = amplitudes.map(() => new Float64Array(section.cliques.size));
      for (const { indices, shapes, range } of kinds) {
        addCombinations(
          shapes,
          amplitudes.map((a) => indices.map((i) => a[i])),
          vectors,
          ...range,
        );
      }
      return vectors;
    },
    ranks: (elements) =>
      new Int32Array((AXIS_DEGREE * elements + 1) * size).map((_, u) => Math.floor(Math.floor(u / size) / AXIS_DEGREE)),
  };
}
