import { toDrawing } from '../../geometry/frame';
import { brief, briefPoint, type Warning } from '../../problems';
import { TOLERANCES, unmet } from '../errors/accuracy';
import type { Errors } from '../errors/estimate';
import { poissonDiffers } from '../materials';
import { isFibrous } from '../solveOnMesh';
import type { SectionSolution } from '../solveSection';

const ERROR_NAMES: Record<keyof Errors, string> = {
  J: 'J',
  Iw: 'Iw',
  shearArea: 'the shear areas',
  shearCentre: 'the shear centre',
  peakStress: 'peak stress',
};

/** Says why a result is missing, approximate or to be read with care. */
export function sectionWarnings(solution: SectionSolution): Warning[] {
  const { geometry, mesh, area, corners, bounded, whole, torque } = solution;
  const warnings: Warning[] = [...geometry.warnings];
  if (!whole) {
    warnings.push({
      code: 'separate-parts',
      message: `The section is ${mesh.parts} separate parts: only a shared stretch of edge bonds them. J is their sum, and the shear centres, shear areas, Iw and Wagner constants don't exist.`,
    });
  }
  for (const sharp of [true, false]) {
    const points = corners.singular
      .filter((corner) => corner.sharp === sharp)
      .map(({ at }) => toDrawing(geometry.frame, at));
    if (points.length === 0) continue;
    const where = `${briefPoint(points[0], geometry.frame.scale)}${points.length > 1 ? ` and ${points.length - 1} more` : ''}`;
    const message = sharp
      ? `Shear stress is unbounded at the sharp inside corner at ${where}. Peaks leave out half the local thickness around it; add a fillet for the true peak.`
      : `The outline has a slight inward kink at ${where}. Peaks are read between the kinks, as if the outline were smooth.`;
    warnings.push({ code: sharp ? 'sharp-corner' : 'slight-kink', message, points });
  }
  if (!torque.peak) {
    warnings.push({ code: 'no-peak', message: 'Sharp corners cover the whole section, so it has no torsion modulus.' });
  }
  if (isFibrous(solution)) {
    warnings.push({
      code: 'fibres',
      message:
        "With fibres, the section's stiffness is its 6×6 matrix. Area, inertias, moduli and Iw weight each ply by its own free modulus, and are only a guide; J has no bounds.",
    });
  }
  if (whole && solution.final && !solution.solid && poissonDiffers(geometry)) {
    warnings.push({
      code: 'mixed-poisson',
      message:
        "The materials' Poisson's ratios differ, and the mesh is too large, or one too near ½, for three-dimensional warping. Shear areas, the elastic shear centre and the stresses of shear forces use their mean, and are approximate.",
    });
  }
  if (!area.drawing.plastic) {
    warnings.push({
      code: 'no-yield',
      message:
        'There are no plastic moduli: each of several materials needs a yield stress, and none may have fibres or lack tension.',
    });
  }
  if (area.mass === null)
    warnings.push({ code: 'no-density', message: 'There is no mass: a material has no density.' });

  // With fibres Iw is only a guide, and no mesh is refined for it.
  const tolerances = { ...TOLERANCES[solution.accuracy], ...(isFibrous(solution) && { Iw: Infinity }) };
  const failing = bounded && solution.final ? unmet(bounded.errors, tolerances) : [];
  if (bounded && failing.length > 0) {
    const list = failing.map((name) => `${ERROR_NAMES[name]} by ${brief(100 * bounded.errors[name], 2)}%`).join(', ');
    warnings.push({
      code: 'not-converged',
      message: `The mesh of ${mesh.count} elements is too coarse for ${solution.accuracy} accuracy, and may be off in ${list}. Use quadratic elements or a smaller size.`,
    });
  }
  return warnings;
}
