import { beamProblem, checkPrismatic } from '../../engine/beam/axis/beamProblem';
import type { BeamSection } from '../../engine/beam/beamSection';
import { outlineOf, type SectionOutline } from '../../engine/beam/picture/slice';
import { meshWarnings } from '../../engine/beam/results/beamWarnings';
import { once, soFar, type SoFar } from '../../engine/drain';
import { crushingWarnings } from '../../engine/plastic/capacities';
import { hasCracking } from '../../engine/plastic/fibres';
import { pushover as pushoverPoints, type PushoverEnd, type PushoverPoint } from '../../engine/plastic/pushover';
import { curvePointOf, pushoverStep, unloaded, type PushoverStep } from '../../engine/plastic/pushoverSteps';
import { brief } from '../../engine/problems';
import { toBeamModel } from '../model/toBeamModel';
import type { Analysis, Findings, Request } from './analysis';
import { beamSolverOf } from './beam';

export interface PushoverAnalysis extends Findings {
  pushover: {
    /** The factor at which the beam collapses; null if the curve ended before it levelled off. */
    limit: number | null;
    /** `deflection` is the farthest that the axis has moved, and `twist` the greatest, in radians. */
    curve: { factor: number; deflection: number; twist: number }[];
    /** At the last point: the share of each station's area that has yielded. */
    stations: { z: number; yielded: number }[];
  };
}

export interface PushoverAnswer extends Findings, Request {
  section: SectionOutline;
  /** From no load. */
  steps: PushoverStep[];
  limit: number | null;
  /** Whether twist moves the section's edges more than the axis deflects. */
  mostlyTwists: boolean;
  final: boolean;
  progress: number;
}

type State = SoFar<PushoverPoint, PushoverEnd> & { section: BeamSection };

const crushingOf = once((solution: BeamSection['solution']) => crushingWarnings(solution));

/** The steps that it takes if the curve never levels off. */
const MOST_STEPS = 28;

export const pushover: Analysis<Request, State, PushoverAnswer, PushoverAnalysis> = {
  *passes({ doc }, { keep }) {
    checkPrismatic(toBeamModel(doc), 'Pushover');
    const section = keep(beamSolverOf, doc).section();
    for (const state of soFar(pushoverPoints(beamProblem(section, toBeamModel(doc))))) yield { ...state, section };
  },
  answer(state, { doc }) {
    const { section, items, final } = state;
    const { pushover: own, ...findings } = resultAt(state, { doc });
    const steps = items.map((point) => pushoverStep(point, section));
    return {
      doc,
      ...findings,
      section: outlineOf(section.solution),
      steps: [...steps.slice(0, 1).map(unloaded), ...steps],
      limit: own.limit,
      mostlyTwists: findings.warnings.some(({ code }) => code === 'free-warping'),
      final,
      progress: items.length / MOST_STEPS,
    };
  },
  command: { summary: 'the multiple of its loads at which the beam collapses by yielding', result: resultAt },
};

function resultAt({ section, items, end }: State, { doc }: Request): PushoverAnalysis {
  const warnings = [...meshWarnings(section), ...crushingOf(section.solution)];
  if (hasCracking(section.solution.geometry))
    warnings.push({
      code: 'cracks',
      message:
        'A material without tension stays elastic in shear and torsion here, so a failure by those is not found.',
    });
  const curve = items.map((point) => curvePointOf(section, point));
  const last = curve.at(-1);
  if (last && (last.twist * outlineOf(section.solution).extent) / 2 > last.deflection)
    warnings.push({
      code: 'free-warping',
      message:
        'This beam mostly twists. Its sections warp freely here, so an open one is softer and weaker than in the elastic beam.',
    });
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
      curve,
      stations: items
        .slice(-1)
        .flatMap((point) => pushoverStep(point, section).stations)
        .map(({ resultants: { z }, yielded }) => ({ z, yielded })),
    },
  };
}
