import { distances, valuesOf, type Vectors } from '../../fem/operators';
import { lensArea } from '../../geometry/curve';
import { sideCurve } from '../../mesh/cells';
import { sideMiddleIndex } from '../../mesh/placeNodes';
import type { WarpingProblem } from '../warping/problem';

/** Each element's ∫|τ* − τ|²/g between the smoothed stress and its own: an estimate of its error in energy. */
export function recoveryErrors({ quadrature, g }: WarpingProblem, raw: Vectors, [x, y]: Vectors): Float64Array {
  const { slots } = quadrature.mesh;
  return distances(quadrature, g, raw, [valuesOf(quadrature, x, slots), valuesOf(quadrature, y, slots)]);
}

/** Covers the second order, and a stress on the edge that is itself approximate. */
const MISS_SAFETY = 2;

/**
 * By how much each element's curved sides, in missing the true arcs, can change a field's energy. Moving a free
 * edge out by δ changes it by ∫|τ|²δ/g ds, to first order (Hadamard).
 */
export function curveErrors({ quadrature, g }: WarpingProblem, [zx, zy]: Vectors): Float64Array {
  const { mesh, width, points } = quadrature;
  const { corners, count, bulge, nodes, slots, xy } = mesh;
  const errors = new Float64Array(count);
  for (let h = 0; h < corners * count; h++) {
    if (bulge[h] === 0 || mesh.edge[h] < 0) continue;
    const e = Math.floor(h / corners);
    const curve = sideCurve(mesh, h);
    let missed = lensArea(curve);
    if (width > corners) {
      const middle = 2 * nodes[sideMiddleIndex(corners, width, h)];
      missed -=
        (2 / 3) *
        ((xy[middle] - curve.ax) * (curve.by - curve.ay) - (xy[middle + 1] - curve.ay) * (curve.bx - curve.ax));
    }
    let squared = 0;
    for (let i = width * e; i < width * (e + 1); i++)
      squared = Math.max(squared, zx[slots[i]] ** 2 + zy[slots[i]] ** 2);
    errors[e] += (MISS_SAFETY * Math.abs(missed) * squared) / g[points * e];
  }
  return errors;
}

/** A quantity that is an energy product of two fields errs by at most the product of their errors. */
export function productErrors(first: Float64Array, second: Float64Array, factor: number): Float64Array {
  const errors = new Float64Array(first.length);
  for (let e = 0; e < errors.length; e++) errors[e] = factor * Math.sqrt(first[e] * second[e]);
  return errors;
}

/** Turns each element's error in energy into its root-mean-square error in stress. */
export function stressErrors({ quadrature, g }: WarpingProblem, energy: Float64Array): Float64Array {
  const { points, area } = quadrature;
  const errors = new Float64Array(energy.length);
  for (let e = 0; e < errors.length; e++) {
    let size = 0;
    for (let q = points * e; q < points * (e + 1); q++) size += area[q];
    errors[e] = Math.sqrt((energy[e] * g[points * e]) / size);
  }
  return errors;
}
