import { addScaled } from '../../arrays';
import { once } from '../../drain';
import type { Stiffness } from '../../fem/elasticity';
import type { CliqueMatrix, CliqueValues } from '../../linalg/cliques';
import { spareKernel } from '../../linalg/kernel';
import { addCombinations, addProducts } from '../../linalg/products';
import { InputError } from '../../problems';
import { RIGID } from '../model';
import { AXIS_DEGREE, type Space } from '../space';
import { axisPoints, type AxisPoint } from './axisMesh';
import { SpringForm, type Spring } from './springs';

/** Which derivative along z a term takes of in-plane modes, and which of axial ones. */
export type Derivatives = readonly [inPlane: 0 | 1, axial: 0 | 1];

export const NORMAL: Derivatives = [0, 1];
export const SHEAR: Derivatives = [1, 0];
export const VALUES: Derivatives = [0, 0];
/** In a member that varies, the slopes of the rigid motions are r′ + G·r. */
export const SLOPES: Derivatives = [1, 1];

/** ∫ along(z) · (D_left a)ᵀ · values · (D_right a) dz. A `mirrored` term stands for itself and its transpose. */
export interface Term {
  values: CliqueValues;
  left: Derivatives;
  right: Derivatives;
  mirrored?: boolean;
  /** A factor at each of the axis's quadrature points. Where it is zero, the term costs nothing. */
  along?: Float64Array;
}

export function stiffnessTerms({ normal, shear, coupling }: Stiffness): Term[] {
  const terms: Term[] = [
    { values: normal, left: NORMAL, right: NORMAL },
    { values: shear, left: SHEAR, right: SHEAR },
  ];
  return coupling ? [...terms, { values: coupling, left: NORMAL, right: SHEAR, mirrored: true }] : terms;
}

/** An element's stations, each with itself and the earlier ones. */
const PAIRS = Array.from({ length: AXIS_DEGREE + 1 }, (_, a) => Array.from({ length: a + 1 }, (_, b) => [a, b])).flat();

function transposed(matrix: Float64Array, width: number): Float64Array {
  const other = new Float64Array(matrix.length);
  for (let i = 0; i < width; i++) for (let j = 0; j < width; j++) other[width * j + i] = matrix[width * i + j];
  return other;
}
const keptTransposed = once(transposed);

/** A symmetric form on the whole beam. Its vectors hold the space's unknowns for each station in turn. */
export class BeamForm {
  readonly points: AxisPoint[];
  readonly size: number;
  readonly springs: SpringForm[];
  private blocks?: Float64Array[];

  constructor(
    readonly space: Space,
    readonly ends: readonly number[],
    readonly terms: readonly Term[],
    springs: readonly Spring[] = [],
  ) {
    this.springs = springs.map((spring) => new SpringForm(spring, space, ends));
    this.points = axisPoints(ends);
    this.size = (AXIS_DEGREE * (ends.length - 1) + 1) * space.cliques.size;
  }

  /**
   * Goes through the strains at each point, which keeps the digits that the assembled matrix of a slender beam loses.
   * With some `elements`, the result is whole only at stations that have no others.
   */
  multiply(vectors: readonly Float64Array[], elements?: ReadonlySet<number>): Float64Array[] {
    const { space } = this;
    const isWanted = (p: number): boolean => !elements || elements.has(this.points[p].element);
    const points = this.points.filter((_, p) => isWanted(p));
    const results = vectors.map(() => new Float64Array(this.size));
    const strains = new Map<Derivatives, Float64Array[]>();
    const forces = new Map<Derivatives, Float64Array[]>();
    const apply = ({ values, along: all }: Term, from: Derivatives, to: Derivatives, transposed: boolean): void => {
      const along = all?.filter((_, p) => isWanted(p));
      if (along && !along.some(Boolean)) return;
      const taken =
        strains.get(from) ??
        vectors.flatMap((vector) => points.map((point) => amplitudesAt(space, vector, point, from)));
      const given = forces.get(to) ?? taken.map(({ length }) => new Float64Array(length));
      strains.set(from, taken);
      forces.set(to, given);
      const acting = <Item>(items: Item[]): Item[] => items.filter((_, k) => along?.[k % points.length] !== 0);
      addProducts(space.cliques, values, acting(taken), along?.filter(Boolean), acting(given), transposed);
    };
    for (const term of this.terms) {
      apply(term, term.right, term.left, false);
      if (term.mirrored) apply(term, term.left, term.right, true);
    }
    for (const [to, given] of forces) {
      given.forEach((own, k) => {
        const point = points[k % points.length];
        addSpread(space, results[Math.floor(k / points.length)], point, to, own, point.weight);
      });
    }
    for (const spring of this.springs) {
      vectors.forEach((vector, v) => {
        for (const point of spring.points)
          addSpread(space, results[v], point, VALUES, spring.weightsAt(point.z), -spring.lumpedAt(vector, point));
      });
    }
    return results;
  }

  /** Clique `element · count + c` is the space's clique c at each of that element's stations. */
  cliqueMatrix(): CliqueMatrix {
    const { width, unknowns } = this.space.cliques;
    const count = unknowns.length / width;
    const stations = AXIS_DEGREE + 1;
    const kinds = new Uint8Array(width);
    const integrals = this.ends.slice(1).map((_, e) => this.terms.map((term) => this.axisIntegrals(e, term)));
    const springs = this.springs.map((spring) => this.springMatrix(spring));
    return (clique, out) => {
      const first = width * width * (clique % count);
      for (let i = 0; i < width; i++) kinds[i] = this.space.axial[Math.max(0, unknowns[width * (clique % count) + i])];
      out.fill(0);
      for (const add of springs) add(clique, out);
      if (this.space.varying) {
        this.addConnection(Math.floor(clique / count), first, out);
        return this.addBlended(integrals[Math.floor(clique / count)], first, out);
      }
      this.terms.forEach(({ values, mirrored }, t) => {
        const own = integrals[Math.floor(clique / count)][t];
        if (!own) return;
        for (let a = 0; a < stations; a++) {
          for (let b = 0; b <= a; b++) {
            for (let i = 0; i < width; i++) {
              const row = stations * width * (width * a + i) + width * b;
              const at = 4 * (stations * a + b) + 2 * kinds[i];
              if (own[at] !== 0 || own[at + 1] !== 0) {
                for (let j = 0, k = first + width * i; j < width; j++, k++)
                  out[row + j] += own[at + kinds[j]] * values[k];
              }
              for (let j = 0; mirrored && j < width; j++) {
                out[row + j] += own[4 * (stations * b + a) + 2 * kinds[j] + kinds[i]] * values[first + width * j + i];
              }
            }
          }
        }
      });
    };
  }

  /**
   * Adds a varying member's terms to one clique, whose values start at `first`. They are many, but treat both kinds of
   * mode alike, so each block is one sum of whole matrices.
   */
  private addBlended(integrals: readonly (Float64Array | null)[], first: number, out: Float64Array): void {
    const { width } = this.space.cliques;
    const stations = AXIS_DEGREE + 1;
    const matrices: Float64Array[] = [];
    const weights = PAIRS.map((): number[] => []);
    this.terms.forEach(({ values, mirrored }, t) => {
      const [own, matrix] = [integrals[t], values.subarray(first, first + width * width)];
      if (!own) return;
      matrices.push(matrix);
      PAIRS.forEach(([a, b], k) => weights[k].push(own[4 * (stations * a + b)]));
      if (!mirrored) return;
      matrices.push(values.length > matrix.length ? transposed(matrix, width) : keptTransposed(values, width));
      PAIRS.forEach(([a, b], k) => weights[k].push(own[4 * (stations * b + a)]));
    });
    const blocks = (this.blocks ??= PAIRS.map(() => new Float64Array(width * width)));
    for (const block of blocks) block.fill(0);
    addCombinations(matrices, weights, blocks, 0, width * width, spareKernel());
    PAIRS.forEach(([a, b], k) => {
      const block = blocks[k];
      for (let i = 0, from = 0; i < width; i++)
        for (let j = 0, to = stations * width * (width * a + i) + width * b; j < width; j++) out[to++] += block[from++];
    });
  }

  /** What G·r adds to the same. */
  private addConnection(element: number, first: number, out: Float64Array): void {
    const { width } = this.space.cliques;
    const stations = AXIS_DEGREE + 1;
    const stride = stations * width;
    for (let p = stations * element; p < stations * (element + 1); p++) {
      const { z, weight, shapes } = this.points[p];
      const G = this.space.varying?.member.connection(z) ?? [];
      // The forces on the values and on the slopes, for each rigid motion's G·r.
      const [onValues, onSlopes] = [VALUES, SLOPES].map((left) => {
        const [columns, forces] = [new Float64Array(width * RIGID), new Float64Array(width * RIGID)];
        for (const term of this.terms) {
          const factor = term.left === left && term.right === SLOPES ? (term.along?.[p] ?? 1) : 0;
          for (let i = 0; i < width && factor !== 0; i++)
            for (let k = 0; k < RIGID; k++) columns[RIGID * i + k] += factor * term.values[first + width * i + k];
        }
        for (let i = 0; i < width; i++)
          for (let k = 0; k < RIGID; k++)
            for (let j = 0; j < RIGID; j++) forces[RIGID * i + j] += weight * columns[RIGID * i + k] * G[k][j];
        return forces;
      });
      // The block of r on itself is added twice below, once from each side.
      for (let i = 0; i < RIGID; i++)
        for (let k = 0; k < RIGID; k++)
          for (let j = 0; j < RIGID; j++) onValues[RIGID * i + j] += (G[k][i] * onSlopes[RIGID * k + j]) / 2;
      for (let a = 0; a < stations; a++) {
        for (let b = 0; b < stations; b++) {
          const [ofValue, ofSlope] = [shapes[0][a] * shapes[0][b], shapes[1][a] * shapes[0][b]];
          for (let i = 0; i < width; i++) {
            for (let j = 0; j < RIGID; j++) {
              const value = ofValue * onValues[RIGID * i + j] + ofSlope * onSlopes[RIGID * i + j];
              out[stride * (width * a + i) + width * b + j] += value;
              out[stride * (width * b + j) + width * a + i] += value;
            }
          }
        }
      }
    }
  }

  /** Adds a spring's stiffness to the one clique of the space that has all the unknowns it measures. */
  private springMatrix(form: SpringForm): CliqueMatrix {
    const { spring, points } = form;
    const { width, unknowns } = this.space.cliques;
    const count = unknowns.length / width;
    const stations = AXIS_DEGREE + 1;
    const within = (c: number, weights: Float64Array): Float64Array =>
      Float64Array.from(unknowns.subarray(width * c, width * (c + 1)), (u) => weights[u] ?? 0);
    const reached = new Float64Array(this.space.cliques.size);
    for (const weights of new Set(points.map(({ z }) => form.weightsAt(z))))
      weights.forEach((weight, u) => (reached[u] ||= weight));
    const used = (values: Float64Array): number => values.filter((value) => value !== 0).length;
    const all = used(reached);
    const home = Array.from({ length: count }).findIndex((_, c) => used(within(c, reached)) === all);
    if (home < 0) {
      throw new InputError(
        'spring-on-bracket',
        spring.index < 0
          ? 'The theory "solid" needs a support or a spring that holds the beam along z.'
          : 'The theory "solid" takes springs only on the material. Move this one there, or use another theory.',
        { path: spring.index < 0 ? 'beam.supports' : `beam.springs[${spring.index}].at` },
      );
    }
    return (clique, out) => {
      const here = points.filter(({ element }) => element * count + home === clique);
      for (const weights of new Set(here.map(({ z }) => form.weightsAt(z)))) {
        const [own, alike] = [within(home, weights), here.filter(({ z }) => form.weightsAt(z) === weights)];
        for (let a = 0; a < stations; a++) {
          for (let b = 0; b <= a; b++) {
            const integral = alike.reduce(
              (total, { weight, shapes: [value] }) => total + weight * value[a] * value[b],
              0,
            );
            for (let i = 0; i < width; i++)
              addScaled(
                out.subarray(stations * width * (width * a + i) + width * b).subarray(0, width),
                integral * own[i],
                own,
              );
          }
        }
      }
    };
  }

  /** For each pair of an element's stations, and then each pair of kinds of mode, the integral along z. */
  private axisIntegrals(element: number, { left, right, along }: Term): Float64Array | null {
    const stations = AXIS_DEGREE + 1;
    if (along && !along.subarray(stations * element, stations * (element + 1)).some(Boolean)) return null;
    const integrals = new Float64Array(4 * stations * stations);
    for (let p = stations * element; p < stations * (element + 1); p++) {
      const { weight, shapes } = this.points[p];
      for (let k = 0; k < integrals.length; k++) {
        const [a, b] = [Math.floor(k / (4 * stations)), (k >> 2) % stations];
        integrals[k] += weight * (along ? along[p] : 1) * shapes[left[(k >> 1) & 1]][a] * shapes[right[k & 1]][b];
      }
    }
    return integrals;
  }
}

type Place = Pick<AxisPoint, 'element' | 'shapes' | 'z'>;

/** The amplitudes of the modes at a point of the axis, or their slopes. */
export function amplitudesAt(
  { axial, mixing }: Space,
  vector: Float64Array,
  { element, shapes, z }: Place,
  derivatives: Derivatives,
): Float64Array {
  const size = axial.length;
  const amplitudes = new Float64Array(size);
  // The ends first: their difference is small, and the bubbles would be lost beside either.
  for (let k = 0; k <= AXIS_DEGREE; k++) {
    const a = (k + AXIS_DEGREE) % (AXIS_DEGREE + 1);
    const forInPlane = shapes[derivatives[0]][a];
    const forAxial = shapes[derivatives[1]][a];
    for (let i = 0, at = (AXIS_DEGREE * element + a) * size; i < size; i++, at++)
      amplitudes[i] += (axial[i] ? forAxial : forInPlane) * vector[at];
  }
  const { byValue, bySlope } = mixing?.(z, derivatives === SLOPES) ?? {};
  [byValue, bySlope].forEach((rows, derivative) => {
    for (let j = 0; rows && j < RIGID; j++) {
      let r = 0;
      for (let a = 0; a <= AXIS_DEGREE; a++)
        r += shapes[derivative][a] * vector[(AXIS_DEGREE * element + a) * size + j];
      for (let i = 0; i < rows.length; i++) amplitudes[i] += rows[i][j] * r;
    }
  });
  return amplitudes;
}

/** The transpose of `amplitudesAt`: adds forces at a point of the axis to the stations. */
export function addSpread(
  { axial, mixing }: Space,
  vector: Float64Array,
  { element, shapes, z }: Place,
  derivatives: Derivatives,
  forces: Float64Array,
  factor: number,
): void {
  const size = axial.length;
  for (let a = 0; a <= AXIS_DEGREE; a++) {
    const forInPlane = factor * shapes[derivatives[0]][a];
    const forAxial = factor * shapes[derivatives[1]][a];
    for (let i = 0, at = (AXIS_DEGREE * element + a) * size; i < size; i++, at++)
      vector[at] += (axial[i] ? forAxial : forInPlane) * forces[i];
  }
  const { byValue, bySlope } = mixing?.(z, derivatives === SLOPES) ?? {};
  [byValue, bySlope].forEach((rows, derivative) => {
    for (let j = 0; rows && j < RIGID; j++) {
      let force = 0;
      for (let i = 0; i < rows.length; i++) force += factor * rows[i][j] * forces[i];
      for (let a = 0; a <= AXIS_DEGREE; a++)
        vector[(AXIS_DEGREE * element + a) * size + j] += shapes[derivative][a] * force;
    }
  });
}
