import type { Resultants } from '../../engine/beam/results/diagrams';
import type { FlangeProfile } from '../../engine/beam/shearLag/shearLag';
import { STRESS_NAMES, type StressName } from '../../engine/fem/elasticity';
import type { Slice } from '../shared/slice';

/** One section of the loaded beam. What it adds to a slice is in the document's units. */
export interface Cut extends Slice {
  /** By slot, in the order of STRESS_NAMES. */
  stresses: Float32Array[];
  resultants: Resultants;
  flanges: FlangeProfile[];
}

export const STRESS_FIELDS = ['zz', 'vonMises', 'shear', 'zx', 'zy', 'xx', 'yy', 'xy'] as const;
export const MOTION_FIELDS = ['u', 'ux', 'uy', 'uz', 'warping'] as const;
export type BeamFieldName = (typeof STRESS_FIELDS)[number] | (typeof MOTION_FIELDS)[number];

export function isStress(name: BeamFieldName): name is (typeof STRESS_FIELDS)[number] {
  return (STRESS_FIELDS as readonly string[]).includes(name);
}

/** Stresses by slot in the document's units; displacements by node in local ones. */
export function fieldValues({ displacement: u, warping, stresses }: Cut, name: BeamFieldName): Float32Array {
  const nodes = warping.length;
  const [zx, zy] = stresses.slice(4);
  switch (name) {
    case 'vonMises':
      return vonMisesOf(stresses);
    case 'shear':
      return zx.map((value, i) => Math.sqrt(value ** 2 + zy[i] ** 2));
    case 'u':
      return warping.map((_, n) => Math.sqrt(u[n] ** 2 + u[nodes + n] ** 2 + u[2 * nodes + n] ** 2));
    case 'ux':
    case 'uy':
    case 'uz': {
      const axis = 'xyz'.indexOf(name[1]);
      return u.subarray(axis * nodes, (axis + 1) * nodes);
    }
    case 'warping':
      return warping;
    default:
      return stresses[STRESS_NAMES.indexOf(name satisfies StressName)];
  }
}

export function vonMisesOf([xx, yy, zz, xy, zx, zy]: Float32Array[]): Float32Array {
  return zz.map((_, i) => {
    const normal = (xx[i] - yy[i]) ** 2 + (yy[i] - zz[i]) ** 2 + (zz[i] - xx[i]) ** 2;
    return Math.sqrt(normal / 2 + 3 * (xy[i] ** 2 + zx[i] ** 2 + zy[i] ** 2));
  });
}
