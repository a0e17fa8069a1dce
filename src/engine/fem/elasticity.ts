import type { Cliques, CliqueValues } from '../linalg/cliques';
import { shapeGradients, type Quadrature } from './quadrature';

/**
 * Stress over strain, 6 × 6 row by row, in the order xx, yy, zz, xy, zx, zy, with engineering shears.
 *
 * For u = N(x, y)·q(z) the strains fall into two families, and each takes every component of q exactly once:
 *
 *     normal: xx, yy, zz, xy    from  n = (qx, qy, qz′)
 *     shear:  zx, zy            from  s = (qx′, qy′, qz)
 *
 * So the energy per length is ½nᵀ·normal·n + ½sᵀ·shear·s + nᵀ·coupling·s, and only off-axis fibres couple them.
 */
export type Hooke = Float64Array;

export const STRESS_NAMES = ['xx', 'yy', 'zz', 'xy', 'zx', 'zy'] as const;
export type StressName = (typeof STRESS_NAMES)[number];

export interface Stiffness {
  normal: CliqueValues;
  shear: CliqueValues;
  coupling: CliqueValues | null;
}

export function isotropic(E: number, nu: number): Hooke {
  const G = E / (2 * (1 + nu));
  const hooke = uncoupled(2 * G, G);
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) hooke[6 * i + j] += (2 * G * nu) / (1 - 2 * nu);
  return hooke;
}

/** Without Poisson's effect, which would lock a section that is not allowed to contract. */
export function uncoupled(E: number, G: number): Hooke {
  const hooke = new Float64Array(36);
  for (let i = 0; i < 6; i++) hooke[7 * i] = i < 3 ? E : G;
  return hooke;
}

/** Three unknowns a node: all x components, then all y, then all z, in the mesh and in each element. */
export function vectorCliques({ mesh, width }: Quadrature, components = 3): Cliques {
  const unknowns = new Int32Array(components * mesh.nodes.length);
  for (let e = 0, k = 0; e < mesh.count; e++) {
    for (let c = 0; c < components; c++)
      for (let i = 0; i < width; i++) unknowns[k++] = c * mesh.nodeCount + mesh.nodes[width * e + i];
  }
  return { size: components * mesh.nodeCount, width: components * width, unknowns };
}

/** Which of ∂N/∂x, ∂N/∂y and N. */
const [DX, DY, VALUE] = [0, 1, 2];
/** Each term is a strain, the component that feeds it, and through what. */
type Terms = readonly (readonly [strain: number, component: number, through: number])[];
const NORMAL: Terms = [
  [0, 0, DX],
  [1, 1, DY],
  [2, 2, VALUE],
  [3, 0, DY],
  [3, 1, DX],
];
const SHEAR: Terms = [
  [4, 0, VALUE],
  [4, 2, DX],
  [5, 1, VALUE],
  [5, 2, DY],
];

export function stiffnessOf(quadrature: Quadrature, hookeOf: (element: number) => Hooke): Stiffness {
  const { mesh, width } = quadrature;
  const each = 9 * width * width;
  const stiffness: Stiffness = {
    normal: new Float64Array(each * mesh.count),
    shear: new Float64Array(each * mesh.count),
    coupling: null,
  };
  const integrals = new Float64Array(each);
  const add = (target: Float64Array, at: number, hooke: Hooke, rows: Terms, columns: Terms): void => {
    for (const row of rows) {
      for (const column of columns) {
        const modulus = hooke[6 * row[0] + column[0]];
        for (let i = 0; i < width && modulus !== 0; i++) {
          const to = at + 3 * width * (width * row[1] + i) + width * column[1];
          const from = 3 * width * (width * row[2] + i) + width * column[2];
          for (let j = 0; j < width; j++) target[to + j] += modulus * integrals[from + j];
        }
      }
    }
  };
  for (let e = 0; e < mesh.count; e++) {
    shapeIntegrals(quadrature, e, integrals);
    const hooke = hookeOf(e);
    add(stiffness.normal, each * e, hooke, NORMAL, NORMAL);
    add(stiffness.shear, each * e, hooke, SHEAR, SHEAR);
    if (!isCoupled(hooke)) continue;
    stiffness.coupling ??= new Float64Array(each * mesh.count);
    add(stiffness.coupling, each * e, hooke, NORMAL, SHEAR);
  }
  return stiffness;
}

function isCoupled(hooke: Hooke): boolean {
  for (let i = 0; i < 4; i++) if (hooke[6 * i + 4] !== 0 || hooke[6 * i + 5] !== 0) return true;
  return false;
}

const shapes = new Float64Array(27);
const [gradientX, gradientY] = [new Float64Array(9), new Float64Array(9)];

/** ∫ a·b over an element, for each a and b among its ∂N/∂x, ∂N/∂y and N, row by row. */
function shapeIntegrals(quadrature: Quadrature, e: number, out: Float64Array): void {
  const { width, points, area, table } = quadrature;
  const size = 3 * width;
  out.fill(0);
  for (let p = 0, q = points * e; p < points; p++, q++) {
    shapeGradients(quadrature, e, p, gradientX, gradientY);
    for (let i = 0; i < width; i++) {
      shapes[i] = gradientX[i];
      shapes[width + i] = gradientY[i];
      shapes[2 * width + i] = table.value[p * width + i];
    }
    for (let i = 0; i < size; i++) {
      const weighted = area[q] * shapes[i];
      for (let j = 0; j <= i; j++) out[size * i + j] += weighted * shapes[j];
    }
  }
  for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) out[size * j + i] = out[size * i + j];
}

/** The scalar element matrices ∫ c·Nᵢ·Nⱼ. */
export function massOf({ mesh, width, points, area, table }: Quadrature, c: Float64Array): CliqueValues {
  const values = new Float64Array(width * width * mesh.count);
  for (let q = 0; q < area.length; q++) {
    const first = (q % points) * width;
    for (let i = 0, k = width * width * Math.floor(q / points); i < width; i++) {
      const weighted = c[q] * area[q] * table.value[first + i];
      for (let j = 0; j < width; j++) values[k++] += weighted * table.value[first + j];
    }
  }
  return values;
}

/** The six stresses at the quadrature points, from the nodal vectors n and s. */
export function stressesOf(
  quadrature: Quadrature,
  hookeOf: (element: number) => Hooke,
  n: Float64Array,
  s: Float64Array,
): Float64Array[] {
  const { mesh, width, points, table } = quadrature;
  const { nodes, nodeCount } = mesh;
  const stresses = STRESS_NAMES.map(() => new Float64Array(points * mesh.count));
  for (let e = 0, q = 0; e < mesh.count; e++) {
    const hooke = hookeOf(e);
    for (let p = 0; p < points; p++, q++) {
      shapeGradients(quadrature, e, p, gradientX, gradientY);
      let xx = 0;
      let yy = 0;
      let zz = 0;
      let xy = 0;
      let zx = 0;
      let zy = 0;
      for (let i = 0; i < width; i++) {
        const x = nodes[width * e + i];
        const y = x + nodeCount;
        const z = y + nodeCount;
        const value = table.value[p * width + i];
        xx += gradientX[i] * n[x];
        yy += gradientY[i] * n[y];
        zz += value * n[z];
        xy += gradientY[i] * n[x] + gradientX[i] * n[y];
        zx += value * s[x] + gradientX[i] * s[z];
        zy += value * s[y] + gradientY[i] * s[z];
      }
      for (let c = 0, k = 0; c < 6; c++, k += 6) {
        stresses[c][q] =
          hooke[k] * xx +
          hooke[k + 1] * yy +
          hooke[k + 2] * zz +
          hooke[k + 3] * xy +
          hooke[k + 4] * zx +
          hooke[k + 5] * zy;
      }
    }
  }
  return stresses;
}
