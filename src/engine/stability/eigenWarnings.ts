import { meshWarnings } from '../beam/results/beamWarnings';
import { brief, type Warning } from '../problems';
import type { BeamModes } from './beamEigen';

export function eigenWarnings(found: BeamModes): Warning[] {
  const warnings = meshWarnings(found.section);
  if (found.final && !found.converged && found.values.length > 0) {
    const by = found.change === null ? '' : `: the last step changed them by ${brief(100 * found.change, 2)}%`;
    warnings.push({ code: 'not-converged', message: `The values have not settled${by}. The true ones may be lower.` });
  }
  return warnings;
}
