import type { CliqueValues } from '../linalg/cliques';
import { DX, DY, Form, VALUE } from './form';
import { shapeGradients, type Quadrature } from './quadrature';
import { XX, XY, ZX, ZY } from '../laws/tensor';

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

const COMPONENTS = { nodal: ['x', 'y', 'z'] } as const;
const NO_STRAIN = { xx: {}, yy: {}, zz: {}, xy: {}, zx: {}, zy: {} };
const NORMAL = { ...NO_STRAIN, xx: { x: DX }, yy: { y: DY }, zz: { z: VALUE }, xy: { x: DY, y: DX } };
const SHEAR = { ...NO_STRAIN, zx: { x: VALUE, z: DX }, zy: { y: VALUE, z: DY } };

export function stiffnessOf(quadrature: Quadrature, hookeOf: (element: number) => Hooke): Stiffness {
  const [normal, shear] = [NORMAL, SHEAR].map((strains) => new Form(quadrature, COMPONENTS, strains));
  const moduliAt = (_: number, element: number): Hooke => hookeOf(element);
  const couples = quadrature.mesh.material.some((_, element) => isCoupled(hookeOf(element)));
  return {
    normal: normal.matrices(moduliAt),
    shear: shear.matrices(moduliAt),
    coupling: couples ? normal.matrices(moduliAt, shear) : null,
  };
}

function isCoupled(hooke: Hooke): boolean {
  for (let i = XX; i <= XY; i++) if (hooke[6 * i + ZX] !== 0 || hooke[6 * i + ZY] !== 0) return true;
  return false;
}

const [gradientX, gradientY] = [new Float64Array(9), new Float64Array(9)];

/** The six stresses at the quadrature points, from the nodal vectors n and s. Written out, as each cut of a beam takes it. */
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
