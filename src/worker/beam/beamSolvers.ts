import type { SectionDocument, Units } from '../../document/schema';
import { toModel } from '../../document/model/toModel';
import { BeamSolver } from '../../engine/beam/beamSolver';

export interface InUnits {
  /** Of the document that was solved, which may no longer be the one in the editor. */
  units: Units;
}

let last: { key: string; solver: BeamSolver } | undefined;

/** The same solver for as long as the section stays the same, so that it keeps its matrices and modes. */
export function solverFor(doc: SectionDocument): BeamSolver {
  const { materials, reference, regions, walls, cuts, mesh } = doc;
  const key = JSON.stringify([materials, reference, regions, walls, cuts, mesh]);
  if (last?.key !== key) last = { key, solver: new BeamSolver(toModel(doc), mesh) };
  return last.solver;
}
