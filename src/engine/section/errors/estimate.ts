import { addScaled, largestMagnitude, scale, sum } from '../../arrays';
import { distances, type Vectors } from '../../fem/operators';
import type { Mesh } from '../../mesh/mesh';
import type { Corners } from '../peaks/corners';
import { curveErrors, productErrors, recoveryErrors, stressErrors } from './errorShares';
import type { Peak } from '../peaks/peaks';
import type { Prandtl } from '../warping/prandtl';
import type { WarpingProblem } from '../warping/problem';
import type { Warpings } from '../warping/warpingSolution';

/** Relative errors; that of the shear centres is a share of the section's size. */
export interface Errors {
  J: number;
  Iw: number;
  shearArea: number;
  shearCentre: number;
  peakStress: number;
}

export interface Estimate {
  JBounds: [number, number];
  errors: Errors;
  /** Each element's share in the errors that are sums over elements. */
  shares: { of: keyof Errors; byElement: Float64Array }[];
  /** Each element's error in stress over the field's peak, less what is allowed for lying far below it. */
  stress: Float64Array;
  /** The greatest such error away from kinks, with nothing allowed. */
  roughest: number;
}

/** A stress field as solved and as smoothed. */
export interface StressField {
  raw: Vectors;
  smooth: Vectors;
  peak: Peak | null;
}

export interface Evidence {
  problem: WarpingProblem;
  warpings: Warpings;
  prandtl: Prandtl;
  corners: Corners;
  size: number;
  torsion: StressField;
  /** For Vx and Vy, and the secondary shear of warping; none for separate bodies. */
  shears: StressField[];
  secondary?: Omit<StressField, 'peak'>;
}

/** Widens the bounds by this share of their gap, for quadrature that is inexact on distorted elements. */
const QUADRATURE_MARGIN = 0.02;
/** Smoothing sees only about half of the error beside a singular corner. */
const RECOVERY_SAFETY = 2;
/** From an element's mean error to that of a peak in it. Smoothing rounds peaks off more on quadrilaterals. */
const PEAK_SAFETY = { 3: 1.3, 4: 2 };
/** Stress well below the peak may err by this many times as much. */
const FAR_FROM_PEAK = 4;
/** Stress within this share of the peak could turn out to be the peak on the next mesh. */
const NEAR_PEAK = 0.06;

/** Below this, Iw is the mesh's noise on a section that doesn't warp; its error is measured against this instead. */
export function warpingFloor(J: number, size: number): number {
  return 1e-7 * J * size * size;
}

export function estimateErrors(evidence: Evidence): Estimate {
  const { problem, warpings, prandtl, size, torsion, shears, secondary } = evidence;
  const { J, Iw } = warpings.torsion;
  // The gap between the bounds is exactly the squared distance between the two stress fields.
  const gap = distances(problem.quadrature, problem.g, torsion.raw, prandtl.stress);
  const widening = curveErrors(problem, torsion.smooth);
  addScaled(widening, QUADRATURE_MARGIN, gap);
  const margin = sum(widening) + 1e-12 * J;
  const width = gap.slice();
  addScaled(width, 2, widening);
  const shares: Estimate['shares'] = [{ of: 'J', byElement: scale(width, 1 / J) }];

  const shearErrors = shears.map(({ raw, smooth }) => recoveryErrors(problem, raw, smooth));
  shearErrors.forEach((errors, i) => {
    const total = curveErrors(problem, shears[i].smooth);
    addScaled(total, RECOVERY_SAFETY, errors);
    shares.push({ of: 'shearArea', byElement: scale(total, 1 / (warpings.shear?.flexibility[2 * i] ?? 1)) });
    shares.push({ of: 'shearCentre', byElement: productErrors(gap, errors, 1 / size) });
  });
  if (secondary) {
    const errors = recoveryErrors(problem, secondary.raw, secondary.smooth);
    shares.push({ of: 'Iw', byElement: productErrors(gap, errors, 2 / Math.max(Iw, warpingFloor(J, size))) });
  }

  const stressEnergies = [recoveryErrors(problem, torsion.raw, torsion.smooth), ...shearErrors];
  const safety = PEAK_SAFETY[problem.quadrature.mesh.corners];
  const stress = new Float64Array(gap.length);
  const atPeak = new Float64Array(gap.length);
  let roughest = 0;
  const kinked = atKinks(problem.quadrature.mesh, evidence.corners);
  [torsion, ...shears].forEach(({ peak }, i) => {
    if (!peak) return;
    const local = scale(stressErrors(problem, stressEnergies[i]), safety);
    for (let e = 0; e < local.length; e++) {
      const error = local[e] / peak.value;
      const shortfall = 1 - peak.byElement[e] / peak.value - 3 * error;
      if (shortfall <= 0) atPeak[e] = Math.max(atPeak[e], error);
      if (!kinked[e] && shortfall < Infinity) roughest = Math.max(roughest, error);
      const farness = Math.min(1, Math.max(0, shortfall / NEAR_PEAK - 1));
      // Stress is never smooth at a kink, so only the peak can claim more elements there.
      if (shortfall === Infinity || (farness > 0 && kinked[e])) continue;
      stress[e] = Math.max(stress[e], error / (1 + farness * (FAR_FROM_PEAK - 1)));
    }
  });

  const errors: Errors = { J: 0, Iw: 0, shearArea: 0, shearCentre: 0, peakStress: largestMagnitude(atPeak) };
  for (const { of, byElement } of shares) errors[of] = Math.max(errors[of], sum(byElement));
  return { JBounds: [Math.max(0, prandtl.J - margin), J + margin], errors, shares, stress, roughest };
}

function atKinks({ corners, count, start, point }: Mesh, { kinked }: Corners): Uint8Array {
  const touches = new Uint8Array(count);
  for (let h = 0; h < corners * count; h++)
    if (point[start[h]] >= 0 && kinked[point[start[h]]]) touches[(h / corners) | 0] = 1;
  return touches;
}
