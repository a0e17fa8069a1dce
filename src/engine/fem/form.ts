import type { Response } from '../laws/law';
import type { Cliques, CliqueValues } from '../linalg/cliques';
import { shapeGradients, type Quadrature } from './quadrature';

/** How a nodal field enters a strain: by its value, or by its slope along x or y. */
export const [VALUE, DX, DY] = ['value', 'dx', 'dy'] as const;

/** An unknown of the whole section enters by a factor instead: one for all points, or one for each. */
type Through = typeof VALUE | typeof DX | typeof DY | number | Float64Array;

/** Each strain as a sum of terms, by unknown: `{ xy: { ux: DY, uy: DX } }`. */
export type StrainTerms<Unknown extends string> = Record<string, Partial<Record<Unknown, Through>>>;

/** The section's own unknowns come first, then each nodal field in turn: in the whole vector, and in each clique. */
export function cliquesOf({ mesh, width }: Quadrature, fields: number, shared = 0): Cliques {
  if (fields === 1 && shared === 0) return { size: mesh.nodeCount, width, unknowns: mesh.nodes };
  const own = shared + fields * width;
  const unknowns = new Int32Array(own * (fields > 0 ? mesh.count : 1));
  for (let e = 0, k = 0; k < unknowns.length; e++) {
    for (let i = 0; i < shared; i++) unknowns[k++] = i;
    for (let c = 0; c < fields; c++)
      for (let i = 0; i < width; i++) unknowns[k++] = shared + c * mesh.nodeCount + mesh.nodes[width * e + i];
  }
  return { size: shared + fields * mesh.nodeCount, width: own, unknowns };
}

/** A point beside those of the quadrature, such as a bar. Its shape functions have no slopes unless they are given. */
export interface Site {
  element: number;
  shapes: readonly number[];
  dx?: readonly number[];
  dy?: readonly number[];
  area: number;
}

/** Unknowns of a clique that enter the same three strains: a shared one, or a nodal field. With fewer, the first repeats and counts for 0. */
type Block = Record<'first' | 'end' | 'a' | 'b' | 'c' | 'hasB' | 'hasC', number>;

/** Strains that are linear in the unknowns, ε = B·u, and the integrals ∫Bᵀσ and ∫BᵀDB over the section. */
export class Form<Unknown extends string = string> {
  readonly cliques: Cliques;
  /** Of each point: the quadrature's, then the sites'. */
  readonly area: Float64Array;
  private readonly shared: readonly Unknown[];
  private readonly count: number;
  private readonly isNodal: boolean;
  /** B at one point: for each unknown of the clique in turn, its part in each strain. */
  private readonly B: Float64Array;
  private readonly blocks: Block[] = [];
  /** Terms that vary, and where in B they start. A nodal one's source is among the `shapes`, and any other's is by point. */
  private readonly nodalTerms: { at: number; source: Float64Array }[] = [];
  private readonly sharedTerms: { at: number; source: Float64Array }[] = [];
  private readonly shapes: Record<typeof VALUE | typeof DX | typeof DY, Float64Array>;

  constructor(
    readonly quadrature: Quadrature,
    { shared = [], nodal = [] }: { shared?: readonly Unknown[]; nodal?: readonly Unknown[] },
    strains: StrainTerms<NoInfer<Unknown>>,
    private readonly sites: readonly Site[] = [],
  ) {
    this.area =
      sites.length > 0 ? Float64Array.from([...quadrature.area, ...sites.map(({ area }) => area)]) : quadrature.area;
    this.shared = shared;
    const { width } = quadrature;
    const count = (this.count = Object.keys(strains).length);
    this.cliques = cliquesOf(quadrature, nodal.length, shared.length);
    this.isNodal = nodal.length > 0;
    this.B = new Float64Array(count * this.cliques.width);
    this.shapes = { value: new Float64Array(width), dx: new Float64Array(width), dy: new Float64Array(width) };
    const entries: number[] = [];
    Object.values(strains).forEach((terms, row) => {
      for (const [unknown, through] of Object.entries(terms) as [Unknown, Through][]) {
        if (typeof through !== 'string') {
          const at = count * shared.indexOf(unknown) + row;
          entries.push(at);
          if (typeof through === 'number') this.B[at] = through;
          else this.sharedTerms.push({ at, source: through });
        } else if (nodal.includes(unknown)) {
          const at = count * (shared.length + width * nodal.indexOf(unknown)) + row;
          entries.push(at);
          this.nodalTerms.push({ at, source: this.shapes[through] });
        }
      }
    });
    for (let first = 0; first < this.cliques.width; first += first < shared.length ? 1 : width) {
      const rows = entries.flatMap((at) => (Math.floor(at / count) === first ? at % count : []));
      for (let k = 0; k < rows.length; k += 3) {
        const [a, b = a, c = a] = rows.slice(k, k + 3);
        this.blocks.push({
          first,
          end: first + (first < shared.length ? 1 : width),
          a,
          b,
          c,
          hasB: Number(b !== a),
          hasC: Number(c !== a),
        });
      }
    }
  }

  /** ∫ Bᵀ·D·B′ on each clique, B′ being another form's on the same unknowns. D has a row for each of this one's strains. */
  matrices(moduliAt: (q: number, element: number) => Float64Array, other: Form<Unknown> = this): CliqueValues {
    const matrices = this.emptyMatrices();
    const { area, points } = this.quadrature;
    for (let q = 0; q < area.length; q++) {
      const first = this.moveTo(q);
      if (other !== this) other.moveTo(q);
      this.addTangent(matrices, first, area[q], moduliAt(q, (q / points) | 0), other);
    }
    return other === this ? this.mirrored(matrices) : matrices;
  }

  /** The internal forces of a state, and their tangent. */
  respond(
    state: Float64Array,
    responseAt: (q: number, strain: Float64Array) => Response,
    matrices = this.emptyMatrices(),
  ): { forces: Float64Array; matrices: CliqueValues } {
    const { count, area } = this;
    const forces = new Float64Array(state.length);
    const strain = new Float64Array(count);
    matrices.fill(0);
    for (let q = 0; q < area.length; q++) {
      const first = this.moveTo(q);
      const response = responseAt(q, this.strainOf(state, first, strain));
      if (count === 3) this.addThree(forces, matrices, first, area[q], response);
      else {
        this.addForces(forces, first, area[q], response.stress);
        this.addTangent(matrices, first, area[q], response.tangent, this);
      }
    }
    return { forces, matrices: this.mirrored(matrices) };
  }

  /** The internal forces alone. */
  forces(state: Float64Array, stressAt: (q: number, strain: Float64Array) => Float64Array): Float64Array {
    const { area } = this;
    const [forces, strain] = [new Float64Array(state.length), new Float64Array(this.count)];
    for (let q = 0; q < area.length; q++) {
      const first = this.moveTo(q);
      this.addForces(forces, first, area[q], stressAt(q, this.strainOf(state, first, strain)));
    }
    return forces;
  }

  /** Makes a shared unknown that of each element, or of each group of them, by its place in the whole vector. */
  regroup(unknown: Unknown, placeOf: (element: number) => number): void {
    const { width, unknowns } = this.cliques;
    for (let e = 0; width * e < unknowns.length; e++) unknowns[width * e + this.shared.indexOf(unknown)] = placeOf(e);
  }

  forEachStrain(state: Float64Array, visit: (q: number, strain: Float64Array) => void): void {
    const strain = new Float64Array(this.count);
    for (let q = 0; q < this.area.length; q++) visit(q, this.strainOf(state, this.moveTo(q), strain));
  }

  emptyMatrices(): CliqueValues {
    return new Float64Array(this.cliques.width * this.cliques.unknowns.length);
  }

  /** Sets B for a point, and gives where its clique begins among the unknowns. */
  private moveTo(q: number): number {
    const { quadrature, shapes, B, count, sharedTerms, nodalTerms } = this;
    for (let t = 0; t < sharedTerms.length; t++) B[sharedTerms[t].at] = sharedTerms[t].source[q];
    if (!this.isNodal) return 0;
    const { width, points, table } = quadrature;
    let e = (q / points) | 0;
    if (q < quadrature.area.length) {
      shapeGradients(quadrature, e, q - points * e, shapes.dx, shapes.dy);
      for (let i = 0; i < width; i++) shapes.value[i] = table.value[width * (q - points * e) + i];
    } else {
      const site = this.sites[q - quadrature.area.length];
      e = site.element;
      for (let i = 0; i < width; i++) {
        shapes.value[i] = site.shapes[i];
        shapes.dx[i] = site.dx ? site.dx[i] : 0;
        shapes.dy[i] = site.dy ? site.dy[i] : 0;
      }
    }
    for (let t = 0; t < nodalTerms.length; t++) {
      const { at, source } = nodalTerms[t];
      for (let i = 0; i < width; i++) B[at + count * i] = source[i];
    }
    return this.cliques.width * e;
  }

  private strainOf(state: Float64Array, first: number, strain: Float64Array): Float64Array {
    const { B, count } = this;
    const { unknowns } = this.cliques;
    for (let s = 0; s < count; s++) strain[s] = 0;
    for (const { first: from, end, a, b, c, hasB, hasC } of this.blocks) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let i = from; i < end; i++) {
        const value = state[unknowns[first + i]];
        x += B[count * i + a] * value;
        y += B[count * i + b] * value;
        z += B[count * i + c] * value;
      }
      strain[a] += x;
      strain[b] += hasB * y;
      strain[c] += hasC * z;
    }
    return strain;
  }

  private addForces(forces: Float64Array, first: number, area: number, stress: Float64Array): void {
    const { B, count } = this;
    const { unknowns } = this.cliques;
    for (const { first: from, end, a, b, c, hasB, hasC } of this.blocks) {
      const x = area * stress[a];
      const y = area * hasB * stress[b];
      const z = area * hasC * stress[c];
      for (let i = from; i < end; i++)
        forces[unknowns[first + i]] += x * B[count * i + a] + y * B[count * i + b] + z * B[count * i + c];
    }
  }

  /** Against itself a form fills the lower triangle alone. */
  private addTangent(
    matrices: CliqueValues,
    first: number,
    area: number,
    moduli: Float64Array,
    other: Form<Unknown>,
  ): void {
    const { B, count } = this;
    const { width } = this.cliques;
    const { B: B2, count: count2, blocks } = other;
    for (const own of this.blocks) {
      const a = count2 * own.a;
      const b = count2 * own.b;
      const c = count2 * own.c;
      for (let k = 0; k < blocks.length && (other !== this || blocks[k].first <= own.first); k++) {
        const { first: from, end, a: r, b: s, c: t, hasB, hasC } = blocks[k];
        const ar = moduli[a + r];
        const br = moduli[b + r];
        const cr = moduli[c + r];
        const as = hasB * moduli[a + s];
        const bs = hasB * moduli[b + s];
        const cs = hasB * moduli[c + s];
        const at = hasC * moduli[a + t];
        const bt = hasC * moduli[b + t];
        const ct = hasC * moduli[c + t];
        const isDiagonal = other === this && from === own.first;
        for (let i = own.first; i < own.end; i++) {
          const u = area * B[count * i + own.a];
          const v = own.hasB * area * B[count * i + own.b];
          const w = own.hasC * area * B[count * i + own.c];
          const x = u * ar + v * br + w * cr;
          const y = u * as + v * bs + w * cs;
          const z = u * at + v * bt + w * ct;
          const row = width * (first + i);
          for (let j = from, m = count2 * from, last = isDiagonal ? i + 1 : end; j < last; j++, m += count2)
            matrices[row + j] += x * B2[m + r] + y * B2[m + s] + z * B2[m + t];
        }
      }
    }
  }

  /** The same sums, unrolled for a fibre's three strains: they are the inner loop of every analysis past yield. */
  private addThree(
    forces: Float64Array,
    matrices: CliqueValues,
    first: number,
    area: number,
    { stress, tangent: D }: Response,
  ): void {
    const { B } = this;
    const { width, unknowns } = this.cliques;
    for (let i = 0; i < width; i++) {
      const a = area * B[3 * i];
      const b = area * B[3 * i + 1];
      const c = area * B[3 * i + 2];
      forces[unknowns[first + i]] += a * stress[0] + b * stress[1] + c * stress[2];
      const x = a * D[0] + b * D[3] + c * D[6];
      const y = a * D[1] + b * D[4] + c * D[7];
      const z = a * D[2] + b * D[5] + c * D[8];
      for (let j = 0, k = width * (first + i); j <= 3 * i; j += 3)
        matrices[k++] += x * B[j] + y * B[j + 1] + z * B[j + 2];
    }
  }

  private mirrored(matrices: CliqueValues): CliqueValues {
    const { width } = this.cliques;
    for (let first = 0; first < matrices.length; first += width * width)
      for (let i = 1; i < width; i++)
        for (let j = 0; j < i; j++) matrices[first + width * j + i] = matrices[first + width * i + j];
    return matrices;
  }
}

/** The scalar element matrices ∫ c·Nᵢ·Nⱼ. */
export function massOf(quadrature: Quadrature, c: Float64Array): CliqueValues {
  const modulus = new Float64Array(1);
  return new Form(quadrature, { nodal: ['u'] }, { u: { u: VALUE } }).matrices((q) => ((modulus[0] = c[q]), modulus));
}
