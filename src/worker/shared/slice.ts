import { addScaled, dot } from '../../engine/arrays';
import { ALONG_Z, RIGID, type BeamSection } from '../../engine/beam/beamSection';
import { unitLoads } from '../../engine/beam/loads/resultants';

/** How one section has moved, in the mesh's local units. */
export interface Slice {
  z: number;
  /** The amplitudes of the six rigid motions. */
  rigid: number[];
  /** A nodal vector. */
  displacement: Float32Array;
  /** By node: the axial displacement that a plane section doesn't have. */
  warping: Float32Array;
}

/** Takes a nodal vector apart into its rigid motions and its warping. */
export function sliceOf(section: BeamSection, z: number, displacement: Float64Array): Slice {
  const rigid = unitLoads(section)
    .slice(0, RIGID)
    .map((loads) => dot(loads, displacement));
  const warping = section.component(displacement, 2).slice();
  for (let r = ALONG_Z; r < RIGID; r++) addScaled(warping, -rigid[r], section.component(section.rigid[r].shape, 2));
  return { z, rigid, displacement: new Float32Array(displacement), warping: new Float32Array(warping) };
}
