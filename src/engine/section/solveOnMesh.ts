import type { Vectors } from '../fem/operators';
import type { Geometry } from '../geometry/arrange';
import type { Point } from '../geometry/curve';
import { localSize } from '../geometry/frame';
import type { Mesh } from '../mesh/mesh';
import type { Corners } from './peaks/corners';
import { estimateErrors, warpingFloor, type Estimate } from './errors/estimate';
import type { ShearConstants } from './warping/flexure';
import { alongFreeSurface } from './warping/freeSurface';
import { magnitudes, PeakFinder } from './peaks/peaks';
import { solvePrandtl } from './warping/prandtl';
import { warpingProblem, type WarpingProblem } from './warping/problem';
import { secondaryShear } from './warping/torsion';
import { recoverVectors, scaled, solveWarpings } from './warping/warpingSolution';

/** The shear stress of a unit action, by slot. */
export interface UnitStress {
  components: Vectors;
  /** Outside the discs round singular corners. */
  peak: { value: number; at: Point } | null;
}

/** Torsion and shear on one mesh, in local units. Plain data. */
export interface MeshSolution {
  mesh: Mesh;
  J: number;
  /** ω by node. */
  warping: Float64Array;
  torque: UnitStress;
  /** What only a section of one body has. */
  whole:
    | (ShearConstants & {
        Iw: number;
        /** False where Iw is nothing but rounding, as in a circle. */
        warps: boolean;
        trefftzCentre: Point;
        forces: [UnitStress, UnitStress];
      })
    | null;
  /** What the second solve adds. */
  bounded: (Estimate & { stressFunction: Float64Array; warpingTorque: Vectors | null }) | null;
  /** Set where fibres or differing Poisson's ratios have called for three-dimensional warping. */
  solid: Solid | null;
}

/** Hears of each stage as it ends, for the benchmark; and of the factored problem, for whoever has more to solve. */
export type StageListener = (stage: string, problem?: WarpingProblem) => void;

export function solveOnMesh(
  geometry: Geometry,
  corners: Corners,
  mesh: Mesh,
  withErrors: boolean,
  done?: StageListener,
): MeshSolution {
  const problem = warpingProblem(geometry, mesh);
  done?.('order, assemble, factor', problem);
  const warpings = solveWarpings(geometry, problem);
  const { torsion, shear } = warpings;
  done?.('solve, constants');

  const secondary = withErrors && shear ? [secondaryShear(problem, torsion.warping)] : [];
  const raw = [torsion.stress, ...(shear?.stress ?? []), ...secondary];
  const smooth = recoverVectors(problem, raw);
  alongFreeSurface(mesh, corners.kinked, smooth);
  const finder = new PeakFinder(mesh, corners.singular);
  const fields = raw
    .slice(0, 3)
    .map((own, i) => ({ raw: own, smooth: smooth[i], peak: finder.peakOf(magnitudes(smooth[i])) }));
  done?.('stresses, peaks');

  const size = localSize(geometry.frame);
  const warps = torsion.Iw > warpingFloor(torsion.J, size) / 10;
  let bounded: MeshSolution['bounded'] = null;
  let { J } = torsion;
  if (withErrors) {
    const prandtl = solvePrandtl(problem);
    const [twist, ...shears] = fields;
    const fourth = shear ? { raw: raw[3], smooth: smooth[3] } : undefined;
    const estimate = estimateErrors({
      problem,
      warpings,
      prandtl,
      corners,
      size,
      torsion: twist,
      shears,
      secondary: fourth,
    });
    // The secondary stresses of a bimoment that grows at the rate 1 have the torque −1.
    const warpingTorque = fourth && warps ? scaled(fourth.smooth, -1 / torsion.Iw) : null;
    bounded = { ...estimate, stressFunction: prandtl.stressFunction, warpingTorque };
    J = (torsion.J + prandtl.J) / 2;
    done?.('error bounds');
  }

  // The mesh's own J scales the stresses, so that they add up to the torque exactly.
  const [torque, forX, forY] = fields.map(({ smooth: components, peak }, i): UnitStress => {
    const factor = i === 0 ? 1 / torsion.J : 1;
    return { components: scaled(components, factor), peak: peak && { value: factor * peak.value, at: peak.at } };
  });
  const whole: MeshSolution['whole'] = shear && {
    Iw: torsion.Iw,
    warps,
    trefftzCentre: torsion.shearCentre,
    centre: shear.centre,
    flexibility: shear.flexibility,
    forces: [forX, forY],
  };
  return { mesh, J, warping: torsion.warping, torque, whole, bounded, solid: null };
}

/** What three-dimensional warping adds to a solution, in local units. */
export interface Solid {
  /** About the centroid, in the order of RESULTANTS, times the reference E. */
  compliance: number[][];
  /** With fibres: the six stresses by slot for each unit resultant, the shears acting at the elastic centre. */
  stresses: Float64Array[][] | null;
}

/** Whether its materials have fibres, without a search. */
export function isFibrous({ solid }: MeshSolution): boolean {
  return Boolean(solid?.stresses);
}
