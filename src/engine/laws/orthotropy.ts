import { invert } from '../linalg/small';
import { PAIRS, ZX, ZZ } from './tensor';

/** Beside E along the fibres and nu as ν12. Axis 2 lies across the fibres in the ply, and 3 through it. */
export interface Orthotropic {
  E2: number;
  G12: number;
  E3?: number;
  G13?: number;
  G23?: number;
  nu13?: number;
  nu23?: number;
  /** Magnitudes. Those across the fibres hold for axis 3 too, and the one in shear for all three planes. */
  strengths?: { tension1: number; compression1: number; tension2: number; compression2: number; shear: number };
}

type Matrix = number[][];
type Direction = readonly [x: number, y: number];

/** Nearer to ½ the bulk modulus locks the elements. */
export const MOST_POISSON = 0.495;

/** Stress over strain, 6 × 6 row by row. */
export function isotropic(E: number, nu: number): Float64Array {
  const G = E / (2 * (1 + nu));
  const hooke = uncoupled(2 * G, G);
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) hooke[6 * i + j] += (2 * G * nu) / (1 - 2 * nu);
  return hooke;
}

/** Without Poisson's effect, which would lock a section that is not allowed to contract. */
export function uncoupled(E: number, G: number): Float64Array {
  const hooke = new Float64Array(36);
  for (let i = 0; i < 6; i++) hooke[7 * i] = i < 3 ? E : G;
  return hooke;
}

/** Strain over stress in material axes. Constants left out make it the same in every direction across the fibres. */
export function materialCompliance(E1: number, nu12: number, constants: Orthotropic): Matrix {
  const { E2, G12, E3 = E2, G13 = G12, nu13 = nu12, nu23 = 0.4, G23 = E2 / (2 * (1 + nu23)) } = constants;
  const normal = [
    [1 / E1, -nu12 / E1, -nu13 / E1],
    [-nu12 / E1, 1 / E2, -nu23 / E2],
    [-nu13 / E1, -nu23 / E2, 1 / E3],
  ];
  return PAIRS.map((_, i) =>
    PAIRS.map((_, j) => (i < 3 && j < 3 ? normal[i][j] : i === j ? 1 / [G12, G13, G23][i - 3] : 0)),
  );
}

/** Whether every stress stores energy, as it has to. */
export function isStable([[a, b, c], [, d, e], [, , f]]: Matrix): boolean {
  return a * d > b * b && a * (d * f - e * e) - b * (b * f - e * c) + c * (b * e - d * c) > 1e-6 * a * d * f;
}

/**
 * The material axes as rows of (x, y, z). The ply lies along the beam and along the unit vector t of the section;
 * axis 1 is `angle` radians from z towards t, and axis 3 is the ply's normal, to the left of t.
 */
export function materialAxes([tx, ty]: Direction, angle: number): Matrix {
  const [cos, sin] = [angle + Math.PI / 2, angle].map((turn) =>
    Math.abs(Math.sin(turn)) < 1e-15 ? 0 : Math.sin(turn),
  );
  return [
    [sin * tx, sin * ty, cos],
    [cos * tx, cos * ty, -sin],
    [-ty, tx, 0],
  ];
}

/** Turns the six stresses into those on the given axes. */
export function stressRotation(axes: Matrix): Matrix {
  return PAIRS.map(([i, j]) =>
    PAIRS.map(([k, l]) => axes[i][k] * axes[j][l] + (k === l ? 0 : axes[i][l] * axes[j][k])),
  );
}

/** RᵀMR */
function congruent(m: Matrix, r: Matrix): Matrix {
  const mr = m.map((row) => row.map((_, j) => row.reduce((total, value, k) => total + value * r[k][j], 0)));
  return r.map((_, i) => r.map((_, j) => mr.reduce((total, row, k) => total + r[k][i] * row[j], 0)));
}

const transposed = (m: Matrix): Matrix => m.map((_, i) => m.map((row) => row[i]));

/** Stress over strain in the section's axes, for each direction of the ply. */
export function hookeOfPly(compliance: Matrix, angle: number, unit: number): (along: Direction) => Float64Array {
  const stiffness = invert(compliance);
  return (along) => {
    const toSection = stressRotation(transposed(materialAxes(along, angle)));
    return Float64Array.from(congruent(stiffness, transposed(toSection)).flat(), (modulus) => modulus / unit);
  };
}

/** The moduli of a free ply along the beam, and in shear in its own plane. */
export function freeModuli(compliance: Matrix, angle: number): { E: number; G: number } {
  const turned = congruent(compliance, stressRotation(materialAxes([1, 0], angle)));
  return { E: 1 / turned[ZZ][ZZ], G: 1 / turned[ZX][ZX] };
}
