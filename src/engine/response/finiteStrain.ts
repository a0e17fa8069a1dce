import type { Response } from '../laws/law';
import { XX, XY, YY, ZX, ZY, ZZ } from '../laws/tensor';

/**
 * Where every section of a bar deforms alike up to a screw motion (Morandini), a point at p in the section's own turning
 * frame has the deformation gradient F = [∂p/∂x, ∂p/∂y, (1 + strain)·z + k × p], k being the curvatures and the rate of
 * twist. F is not linear in the unknowns, but it is a function of these, which are: the displacement's slopes along x and
 * y, the displacement, the strain, k, and the element's pressure.
 */
export const [SLOPE_X, SLOPE_Y, MOVED, STRETCH, TURN, PRESSURE] = [0, 3, 6, 9, 10, 13];

/** After Green's six strains, J − 1. */
export const VOLUME = 6;
export const MEASURES = 7;

/** For each column of F and each axis J, which of the six strains has them. */
const STRAIN_OF = [XX, XY, ZX, XY, YY, ZY, ZX, ZY, ZZ];
const [NEXT, LAST] = [
  [1, 2, 0],
  [2, 0, 1],
];

/** The way from those terms to the measures of strain at one point, and back from the stresses. */
export class FiniteStrain {
  readonly measures = new Float64Array(MEASURES);
  /** Column after column, as are its cofactors ∂J/∂F and the first Piola stress. */
  private readonly F = new Float64Array(9);
  private readonly cofactors = new Float64Array(9);
  readonly piola = new Float64Array(9);
  private readonly place = new Float64Array(3);
  private readonly turn = new Float64Array(3);
  /** The stresses' derivatives by F, and ∂P/∂F. */
  private readonly DB = new Float64Array(6 * 9);
  private readonly A = new Float64Array(81);
  /** Those two, for a form whose strains are the gradient itself. */
  readonly first: Response = { stress: this.piola, tangent: this.A };
  private readonly mixed = new Float64Array(9);

  /** `slope` holds, from `at`, how the displacement changes along the bar, which it does only under shear. */
  deform(terms: Float64Array, x: number, y: number, slope: Float64Array | undefined, at: number): Float64Array {
    const { F, place, turn } = this;
    for (let i = 0; i < 3; i++) {
      place[i] = terms[MOVED + i];
      turn[i] = terms[TURN + i];
    }
    place[0] += x;
    place[1] += y;
    // F − I first, so that a small strain loses no digits.
    for (let i = 0; i < 3; i++) {
      F[i] = terms[SLOPE_X + i];
      F[3 + i] = terms[SLOPE_Y + i];
      F[6 + i] = turn[NEXT[i]] * place[LAST[i]] - turn[LAST[i]] * place[NEXT[i]] + (slope ? slope[at + i] : 0);
    }
    F[8] += terms[STRETCH];
    return this.stretch(F);
  }

  /** The same from a displacement's gradient, column after column. */
  stretch(gradient: Float64Array): Float64Array {
    const { F, cofactors, measures } = this;
    for (let m = 0; m < 9; m++) F[m] = gradient[m];
    measures.fill(0);
    this.addStrainOf(F, 0, 1);
    for (let i = 0; i < 9; i += 4) F[i] += 1;
    for (let I = 0; I < 3; I++) {
      const a = 3 * NEXT[I];
      const b = 3 * LAST[I];
      for (let i = 0; i < 3; i++)
        cofactors[3 * I + i] = F[a + NEXT[i]] * F[b + LAST[i]] - F[a + LAST[i]] * F[b + NEXT[i]];
    }
    measures[VOLUME] = F[0] * cofactors[0] + F[1] * cofactors[1] + F[2] * cofactors[2] - 1;
    return measures;
  }

  /** Adds to the measures a multiple of Green's strain of a gradient that begins at `at`, or with `linear` at 0 of its squares alone. */
  addStrainOf(H: Float64Array, at: number, factor: number, linear = 1): void {
    for (let I = 0, a = at; I < 3; I++, a += 3) {
      for (let J = 0, b = at; J <= I; J++, b += 3) {
        const product = H[a] * H[b] + H[a + 1] * H[b + 1] + H[a + 2] * H[b + 2];
        this.measures[STRAIN_OF[3 * I + J]] +=
          (factor * (linear * (H[a + J] + H[b + I]) + product)) / (I === J ? 2 : 1);
      }
    }
  }

  /** The true stress, P·Fᵀ/J, once the stresses have been pulled back. */
  writeCauchy(target: Float64Array, at: number): void {
    const { F, piola } = this;
    const reciprocal = 1 / (F[0] * this.cofactors[0] + F[1] * this.cofactors[1] + F[2] * this.cofactors[2]);
    for (let i = 0; i < 3; i++)
      for (let j = 0; j <= i; j++)
        target[at + STRAIN_OF[3 * i + j]] =
          reciprocal * (piola[i] * F[j] + piola[3 + i] * F[3 + j] + piola[6 + i] * F[6 + j]);
  }

  /** Writes the forces that go with the terms, from the second Piola stress and the one that goes with J. */
  pullBack(S: Float64Array, pressure: number, forces: Float64Array): void {
    this.toPiola(S, pressure);
    this.chain(this.piola, 0, 1, forces, 0, 1);
  }

  toPiola(S: Float64Array, pressure: number): void {
    const { F, cofactors, piola } = this;
    for (let I = 0, m = 0; I < 3; I++) {
      const a = S[STRAIN_OF[3 * I]];
      const b = S[STRAIN_OF[3 * I + 1]];
      const c = S[STRAIN_OF[3 * I + 2]];
      for (let i = 0; i < 3; i++, m++) piola[m] = F[i] * a + F[3 + i] * b + F[6 + i] * c + pressure * cofactors[m];
    }
  }

  /** ∂P/∂F. `volume` is what goes with J, if anything does: its stress, and its row over all seven measures. */
  toElasticity({ stress: S, tangent: D }: Response, volume: Response | null): void {
    const { F, cofactors, DB, A, mixed } = this;
    // The strain IJ changes by F(i, J) for a unit of F(i, I).
    for (let I = 0, m = 0; I < 3; I++) {
      const a = STRAIN_OF[3 * I];
      const b = STRAIN_OF[3 * I + 1];
      const c = STRAIN_OF[3 * I + 2];
      for (let i = 0; i < 3; i++, m++) {
        const x = F[i];
        const y = F[3 + i];
        const z = F[6 + i];
        for (let r = 0; r < 6; r++) DB[9 * r + m] = x * D[6 * r + a] + y * D[6 * r + b] + z * D[6 * r + c];
        if (volume) mixed[m] = x * volume.tangent[a] + y * volume.tangent[b] + z * volume.tangent[c];
      }
    }
    for (let I = 0, m = 0; I < 3; I++) {
      const a = 9 * STRAIN_OF[3 * I];
      const b = 9 * STRAIN_OF[3 * I + 1];
      const c = 9 * STRAIN_OF[3 * I + 2];
      for (let i = 0; i < 3; i++, m++) {
        const x = F[i];
        const y = F[3 + i];
        const z = F[6 + i];
        for (let n = 0; n < 9; n++) A[9 * m + n] = x * DB[a + n] + y * DB[b + n] + z * DB[c + n];
        for (let J = 0; J < 3; J++) A[9 * m + 3 * J + i] += S[STRAIN_OF[3 * I + J]];
      }
    }
    if (volume) {
      const [pressure, stiffness] = [volume.stress[0], volume.tangent[VOLUME]];
      for (let m = 0; m < 9; m++) {
        for (let n = 0; n < 9; n++)
          A[9 * m + n] += cofactors[m] * (stiffness * cofactors[n] + mixed[n]) + mixed[m] * cofactors[n];
      }
      // ∂²J/∂F(i, I)∂F(j, J) = ε(ijk)·ε(IJK)·F(k, K)
      for (let K = 0; K < 3; K++) {
        for (let k = 0; k < 3; k++) {
          const [a, b, term] = [3 * NEXT[K], 3 * LAST[K], pressure * F[3 * K + k]];
          addPair(A, 9, a + NEXT[k], b + LAST[k], term);
          addPair(A, 9, a + LAST[k], b + NEXT[k], -term);
        }
      }
    }
  }

  /** The tangent of the forces that `pullBack` wrote. */
  writeTangent(own: Response, volume: Response | null, { stress, tangent }: Response): void {
    const { A, piola } = this;
    this.toElasticity(own, volume);
    const count = stress.length;
    for (let m = 0; m < 9; m++) this.chain(A, 9 * m, 1, tangent, count * m, 1);
    for (let n = 0; n < PRESSURE; n++) this.chain(tangent, n, count, tangent, n, count);
    // k × p is of second order in the terms.
    for (let i = 0; i < 3; i++) {
      addPair(tangent, count, TURN + NEXT[i], MOVED + LAST[i], piola[6 + i]);
      addPair(tangent, count, TURN + LAST[i], MOVED + NEXT[i], -piola[6 + i]);
    }
  }

  /** The pressure's row and column of the tangent: it does work on `share` of J. */
  writePressure({ stress, tangent }: Response, share: number, compliance: number): void {
    const count = stress.length;
    this.chain(this.cofactors, 0, 1, tangent, count * PRESSURE, 1);
    for (let n = 0; n < PRESSURE; n++) tangent[count * n + PRESSURE] = tangent[count * PRESSURE + n] *= share;
    tangent[(count + 1) * PRESSURE] = -compliance;
  }

  /** From nine derivatives by F to those by the terms. It may write over what it reads. */
  private chain(by: Float64Array, from: number, step: number, target: Float64Array, at: number, stride: number): void {
    const { place: p, turn: k } = this;
    const x = by[from + 6 * step];
    const y = by[from + 7 * step];
    const z = by[from + 8 * step];
    if (by !== target) for (let i = 0; i < 6; i++) target[at + i * stride] = by[from + i * step];
    target[at + MOVED * stride] = y * k[2] - z * k[1];
    target[at + (MOVED + 1) * stride] = z * k[0] - x * k[2];
    target[at + (MOVED + 2) * stride] = x * k[1] - y * k[0];
    target[at + STRETCH * stride] = z;
    target[at + TURN * stride] = p[1] * z - p[2] * y;
    target[at + (TURN + 1) * stride] = p[2] * x - p[0] * z;
    target[at + (TURN + 2) * stride] = p[0] * y - p[1] * x;
  }
}

function addPair(matrix: Float64Array, size: number, i: number, j: number, value: number): void {
  matrix[size * i + j] += value;
  matrix[size * j + i] += value;
}
