import type { BeamSection } from '../../engine/beam/beamSection';
import type { Point } from '../../engine/geometry/curve';
import type { Frame } from '../../engine/geometry/frame';
import type { Mesh } from '../../engine/mesh/mesh';

/** What it takes to draw a beam's section, in the local units of `frame`. */
export interface SectionOutline {
  mesh: Mesh;
  frame: Frame;
  size: number;
  centroid: Point;
  shearCentre: Point;
}

export function outlineOf({ mesh, solution, size, centroid, whole }: BeamSection): SectionOutline {
  return { mesh, frame: solution.geometry.frame, size, centroid, shearCentre: whole.trefftzCentre };
}
