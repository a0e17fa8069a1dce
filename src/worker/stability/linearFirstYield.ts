import type { SectionDocument } from '../../document/schema';
import { toBeamModel } from '../../document/toBeamModel';
import { incompressible } from '../../engine/section/elasticLaw';
import { BeamPainter } from '../beam/beamPicture';
import { solverFor } from '../beam/beamSolvers';
import type { FirstYield } from '../strength';

/** The multiple of the beam's loads at which it first yields, found as the Beam tab finds it, so that the two agree. */
export function linearFirstYield(doc: SectionDocument): FirstYield | null {
  const solver = solverFor(doc);
  const { geometry } = solver.section().solution;
  if (incompressible(geometry) || !geometry.materials.some((material) => material.yield)) return null;
  return new BeamPainter(solver.solve(toBeamModel(doc), { name: 'automatic' })).picture.firstYield;
}
