import { scale } from '../../arrays';
import type { Vectors } from '../../fem/operators';
import { recover } from '../../fem/recovery';
import type { Geometry } from '../../geometry/arrange';
import type { Point } from '../../geometry/curve';
import { shearModulus } from '../../model';
import { commonPoisson, poseFlexure, shearConstants, type ShearConstants } from './flexure';
import type { WarpingProblem } from './problem';
import { poseTorsion, type Torsion } from './torsion';

/** The scalar problems on one mesh, with stresses still at the quadrature points. */
export interface Warpings {
  torsion: Torsion;
  /** Null for separate bodies, between which no shear passes. */
  shear: (ShearConstants & { stress: [Vectors, Vectors] }) | null;
}

const UNIT_FORCES: Point[] = [
  [1, 0],
  [0, 1],
];

export function solveWarpings(geometry: Geometry, problem: WarpingProblem): Warpings {
  const reference = geometry.materials[geometry.reference];
  const contraction = (commonPoisson(geometry, problem) * shearModulus(reference)) / reference.E;
  const twist = poseTorsion(problem);
  const forces = problem.bodies.length > 1 ? [] : UNIT_FORCES.map((force) => poseFlexure(problem, contraction, force));
  const [omega, ...psi] = problem.solve([twist, ...forces].map(({ load }) => load));
  const torsion = twist.finish(omega);
  if (forces.length === 0) return { torsion, shear: null };
  const [x, y] = forces.map((posed, i) => posed.finish(psi[i]));
  const constants = shearConstants(problem, x, y);
  return { torsion, shear: { ...constants, stress: [x, y] } };
}

/** Smooths several vector fields in one pass over the patches. */
export function recoverVectors({ quadrature }: WarpingProblem, fields: readonly Vectors[]): Vectors[] {
  const components = recover(quadrature, fields.flat());
  return fields.map((_, i) => [components[2 * i], components[2 * i + 1]]);
}

export function scaled([x, y]: Vectors, factor: number): Vectors {
  return [scale(x, factor), scale(y, factor)];
}
