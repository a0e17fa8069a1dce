import { dot, sum } from '../../arrays';
import { addGradient, energyOf, loadOf, zeroVectors, type Vectors } from '../../fem/operators';
import { byMaterial } from '../../fem/quadrature';
import type { Geometry } from '../../geometry/arrange';
import type { Point } from '../../geometry/curve';
import { poissonDiffers } from '../materials';
import { slopesFor, type WarpingProblem } from './problem';
import type { Posed } from './torsion';

export interface ShearConstants {
  /** The point about which the stresses of either force have no moment. */
  centre: Point;
  /** 1/As for Vx, the coupling, and 1/As for Vy. */
  flexibility: [number, number, number];
}

/** One Poisson's ratio for the whole section: the materials' own if they agree, or else their stiffness-weighted mean. */
export function commonPoisson(geometry: Geometry, { quadrature, e }: WarpingProblem): number {
  const ratios = geometry.materials.map(({ nu }) => nu);
  if (!poissonDiffers(geometry)) return ratios[quadrature.mesh.material[0]];
  const weights = e.map((own, q) => own * quadrature.area[q]);
  return dot(byMaterial(quadrature, ratios), weights) / sum(weights);
}

/**
 * A shear force makes σ grow along the beam as e(ax + by), which τ = g(∇ψ + d) has to balance. d is the rate at
 * which Poisson's effect distorts the section, and `contraction` is ν·Gref/Eref. For a section of one body; the answer
 * is τ at the quadrature points.
 */
export function poseFlexure(
  { quadrature, e, g, bars, barAreas, bodies }: WarpingProblem,
  contraction: number,
  force: Point,
): Posed<Vectors> {
  const [body] = bodies;
  const [a, b] = slopesFor(body, force[0], force[1]);
  const growth = new Float64Array(body.to);
  const stress = zeroVectors(body.to);
  const [zx, zy] = stress;
  for (let q = 0; q < body.to; q++) {
    const x = quadrature.x[q] - body.x;
    const y = quadrature.y[q] - body.y;
    const saddle = (x * x - y * y) / 2;
    growth[q] = e[q] * (a * x + b * y);
    zx[q] = -g[q] * contraction * (a * saddle + b * x * y);
    zy[q] = -g[q] * contraction * (a * x * y - b * saddle);
  }
  bars.spread(
    [growth],
    [barAreas.map((own, i) => own * (a * (bars.sites[i].x - body.x) + b * (bars.sites[i].y - body.y)))],
  );
  return {
    load: loadOf(quadrature, growth, stress),
    finish: (warping) => addGradient(quadrature, g, warping, stress),
  };
}

export function shearConstants(
  { quadrature, g, bodies }: WarpingProblem,
  forX: Vectors,
  forY: Vectors,
): ShearConstants {
  const { x, y, area } = quadrature;
  const [body] = bodies;
  const torqueOf = ([zx, zy]: Vectors): number => {
    let torque = 0;
    for (let q = 0; q < area.length; q++) torque += area[q] * ((x[q] - body.x) * zy[q] - (y[q] - body.y) * zx[q]);
    return torque;
  };
  return {
    centre: [body.x + torqueOf(forY), body.y - torqueOf(forX)],
    flexibility: [
      energyOf(quadrature, g, forX, forX),
      energyOf(quadrature, g, forX, forY),
      energyOf(quadrature, g, forY, forY),
    ],
  };
}
