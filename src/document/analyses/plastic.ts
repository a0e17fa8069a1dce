import { BeamSection } from '../../engine/beam/beamSection';
import { meshWarnings } from '../../engine/beam/results/beamWarnings';
import { beamProblem, type BeamProblem } from '../../engine/beam/statics';
import { drain } from '../../engine/drain';
import { plasticCapacities, type Capacities } from '../../engine/plastic/capacities';
import { cracks } from '../../engine/plastic/fibres';
import { plasticUtilisation } from '../../engine/plastic/interaction';
import { pushover, type PushoverEnd, type PushoverPoint } from '../../engine/plastic/pushover';
import { yieldMesh } from '../../engine/plastic/sectionCurve';
import { brief, type Warning } from '../../engine/problems';
import { resultantsOf } from '../../engine/stress/loadCase';
import type { SectionDocument } from '../schema';
import { toBeamModel } from '../toBeamModel';
import { toModel } from '../toModel';
import type { Analysis } from './stability';

export interface PlasticAnalysis extends Analysis {
  plastic: Capacities & {
    /** Each load case's N, Mx and My over the capacity in their direction; null where there is none. */
    loads: { name?: string; utilisation: number | null }[];
  };
}

export function analysePlastic(doc: SectionDocument, solution = yieldMesh(toModel(doc), doc.mesh)): PlasticAnalysis {
  const warnings: Warning[] = [];
  const capacities = plasticCapacities(solution, warnings);
  if (solution.mesh.parts > 1)
    warnings.push({
      code: 'separate-parts',
      message: 'The section is separate parts: its moments assume that something makes them bend as one.',
    });
  const loads = (doc.loads ?? []).map((load, i) => {
    const { N, Mx, My } = resultantsOf(solution, load);
    const utilisation = plasticUtilisation(solution, [N, Mx, My]);
    if (utilisation === Infinity)
      warnings.push({
        code: 'no-capacity',
        message: `The section can carry no part of loads[${i}]: it would need tension.`,
      });
    return { name: load.name, utilisation: utilisation === Infinity ? null : utilisation };
  });
  return {
    units: doc.units,
    warnings,
    leavesOut:
      "Local buckling, hardening and any limit on strain; and in each load case's utilisation, shear and torsion.",
    plastic: { ...capacities, loads },
  };
}

export interface PushoverAnalysis extends Analysis {
  pushover: {
    /** The factor at which the beam collapses; null if the curve ended before it levelled off. */
    limit: number | null;
    /** `deflection` is the farthest that the axis has moved, and `twist` the greatest, in radians. */
    curve: { factor: number; deflection: number; twist: number }[];
    /** At the last point: the share of each station's area that has yielded. */
    stations: { z: number; yielded: number }[];
  };
}

export function pushoverProblem(doc: SectionDocument, section = new BeamSection(toModel(doc), doc.mesh)): BeamProblem {
  return beamProblem(section, toBeamModel(doc));
}

export function analysePushover(
  doc: SectionDocument,
  problem = pushoverProblem(doc),
  { items, end }: { items: PushoverPoint[]; end: PushoverEnd } = drain(pushover(problem)),
): PushoverAnalysis {
  const { lengthUnit } = problem.section;
  const warnings = meshWarnings(problem.section);
  if (cracks(problem.section.solution.geometry))
    warnings.push({
      code: 'cracks',
      message:
        'A material without tension stays elastic in shear and torsion here, so a failure by those is not found.',
    });
  const last = items.at(-1);
  const reached = `${brief(last?.factor ?? 0, 4)} times the loads`;
  if (end === 'not-converged')
    warnings.push({ code: 'not-converged', message: `The curve ends at ${reached}: the next step did not converge.` });
  if (end === 'still-rising')
    warnings.push({
      code: 'no-limit',
      message: `The curve was still rising at ${reached}, far past first yield, as it does with hardening.`,
    });
  return {
    units: doc.units,
    warnings,
    leavesOut:
      'Buckling of any kind, second-order effects and restrained warping. Shear and torsion keep their elastic shapes, which overrates them a little.',
    pushover: {
      limit: end === 'collapse' && last ? last.factor : null,
      curve: items.map(({ factor, stations }) => ({
        factor,
        deflection: lengthUnit * Math.max(...stations.map(({ motion: [x, y, , z] }) => Math.hypot(x, y, z))),
        twist: Math.max(...stations.map(({ motion }) => Math.abs(motion[2]))),
      })),
      stations: (last?.stations ?? []).map(({ z, yieldedShare }) => ({ z: lengthUnit * z, yielded: yieldedShare })),
    },
  };
}
