import type { SectionDocument, Units } from '../../document/schema';
import { toModel } from '../../document/toModel';
import type { BeamSection } from '../../engine/beam/beamSection';
import { BeamSolver } from '../../engine/beam/beamSolver';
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

export interface InUnits {
  /** Of the document that was solved, which may no longer be the one in the editor. */
  units: Units;
}

export function outlineOf({ mesh, solution, size, centroid, whole }: BeamSection): SectionOutline {
  return { mesh, frame: solution.geometry.frame, size, centroid, shearCentre: whole.trefftzCentre };
}

let last: { key: string; solver: BeamSolver } | undefined;

/** The same solver for as long as the section stays the same, so that it keeps its matrices and modes. */
export function solverFor(doc: SectionDocument): BeamSolver {
  const { materials, reference, regions, walls, cuts, mesh } = doc;
  const key = JSON.stringify([materials, reference, regions, walls, cuts, mesh]);
  if (last?.key !== key) last = { key, solver: new BeamSolver(toModel(doc), mesh) };
  return last.solver;
}
