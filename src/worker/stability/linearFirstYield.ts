import type { SectionDocument } from '../../document/schema';
import { toBeamModel } from '../../document/model/toBeamModel';
import { InputError } from '../../engine/problems';
import { incompressible } from '../../engine/section/materials';
import { BeamPainter } from '../beam/beamPicture';
import { solverFor } from '../beam/beamSolvers';
import type { FirstYield } from '../shared/strength';

/** The multiple of the beam's loads at which it first yields, found as the Beam tab finds it, so that the two agree. */
export function linearFirstYield(doc: SectionDocument): FirstYield | null {
  const solver = solverFor(doc);
  const { geometry } = solver.section().solution;
  if (incompressible(geometry) || !geometry.materials.some((material) => material.yield)) return null;
  try {
    return new BeamPainter(solver.solve(toBeamModel(doc), { name: 'automatic' })).picture.firstYield;
  } catch (error) {
    // A wire can be too slender for a solid's theory, and still have its path.
    if (error instanceof InputError) return null;
    throw error;
  }
}
