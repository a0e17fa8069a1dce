import { combine } from '../../engine/arrays';
import { longestSpan } from '../../engine/beam/axis/beamProblem';
import { collapsePath, memberAt, type CollapseEnd } from '../../engine/collapse/collapsePath';
import {
  collapseStep,
  firstYieldOf,
  solidOutline,
  type CollapseStep,
  type SolidOutline,
} from '../../engine/collapse/collapseSteps';
import {
  halfWaveOf,
  imperfectionOn,
  isLocalMode,
  usualImperfections,
  type Imperfection,
} from '../../engine/collapse/imperfections';
import type { SolidMember } from '../../engine/collapse/solidMember';
import { lastOf, soFar } from '../../engine/drain';
import { brief, InputError, type Warning } from '../../engine/problems';
import { bucklingPasses } from '../../engine/stability/buckling';
import { modeShapes } from '../../engine/stability/modeShapes';
import { beamOf, toBeamModel } from '../model/toBeamModel';
import { reply, type Analysis, type Findings, type Request } from './analysis';
import { beamSolverOf } from './beam';

export interface CollapseAnalysis extends Findings {
  collapse: {
    /** The greatest factor reached; null where the curve was still rising. */
    limit: number | null;
    /** How far the last refinement moved that, as a share of it. */
    change: number | null;
    /** `deflection` is the greatest displacement of any point, and `work` that of the loads at a factor of 1. */
    curve: Pick<CollapseStep, 'factor' | 'deflection' | 'work' | 'stable'>[];
    criticalFactor: number | null;
    firstYield: number | null;
    /** As they were taken, with their signs. */
    imperfections: Imperfection[];
    unknowns: number;
  };
}

interface State {
  section: SolidOutline;
  steps: CollapseStep[];
  /** Of this model's curve. A finer model's may follow. */
  end?: CollapseEnd;
  /** The limit of the model before. */
  coarser?: number;
  criticalFactor: number | null;
  imperfections: Imperfection[];
  unknowns: number;
  cautions: Warning[];
  progress: number;
}

export interface CollapseAnswer
  extends
    Omit<CollapseAnalysis['collapse'], 'curve'>,
    Pick<State, 'section' | 'steps' | 'end' | 'progress'>,
    Findings,
    Request {}

/** The share by which the load has to fall: on the last model, and on those that only look for the limit. */
const DROP = { whole: 0.2, toLimit: 0.02 };
const LAST_LEVEL = { draft: 0, normal: 1, fine: 2 };
/** The signs of only the first few are tried both ways. */
const MOST_SIGNED = 2;

const greatestOf = (steps: readonly CollapseStep[]): number => Math.max(0, ...steps.map(({ factor }) => factor));

export const collapse: Analysis<Request, State, CollapseAnswer, CollapseAnalysis> = {
  *passes({ doc }, { keep }) {
    const [solver, model, { imperfections: given }] = [keep(beamSolverOf, doc), toBeamModel(doc), beamOf(doc)];
    const problem = solver.problem(model);
    const span = longestSpan(problem);
    memberAt(problem, 0, span);
    const buckling = lastOf(bucklingPasses(solver, model, Math.max(4, ...(given ?? []).map(({ mode }) => mode))));

    const modes = modeShapes(buckling, buckling.values);
    let imperfections = given ?? usualImperfections(modes, problem.section.lengthUnit, span);
    const critical = buckling.unresolved ?? buckling.values.at(0) ?? Infinity;
    const halfWave = Math.min(
      span,
      ...modes.filter((_, i) => i === 0 || imperfections.some(({ mode }) => mode === i + 1)).map(halfWaveOf),
    );

    const cautions: Warning[] = [];
    if (!given && imperfections.length > 0) {
      const list = imperfections.map(
        ({ mode, amplitude }) =>
          `${brief(amplitude)} in the ${isLocalMode(modes[mode - 1]) ? 'local' : 'global'} mode ${mode}`,
      );
      cautions.push({
        code: 'usual-imperfections',
        message: `The imperfections are those of EN 1993-1-5, Annex C: ${list.join(', and ')}. They stand for residual stresses too.`,
      });
    }
    if (model.loads.some((load) => 'bracket' in load && load.bracket))
      cautions.push({
        code: 'bracket-turns',
        message:
          'A load on a bracket keeps its first moment here. As the member twists, the height of a real one would change that.',
      });

    const lastLevel = LAST_LEVEL[doc.mesh?.accuracy ?? 'normal'];
    const members = [memberAt(problem, Math.max(0, lastLevel - 1), halfWave)];
    const finer = lastLevel > 0 ? reply(() => memberAt(problem, lastLevel, halfWave)) : undefined;
    if (finer && 'value' in finer) members.push(finer.value);
    else {
      const why = finer?.problem.message ?? 'The accuracy is set to draft.';
      cautions.push({
        code: 'not-refined',
        message: `The limit is that of a coarse model alone, and may be several per cent too high. ${why}`,
      });
    }
    function* follow(
      member: SolidMember,
      signed: Imperfection[],
      drop: number,
      known: Pick<State, 'coarser' | 'progress'>,
    ): Generator<State, State> {
      const { mesh } = member.quadrature;
      const shapes = signed.map((own) => imperfectionOn(buckling, own, mesh, member.ends, member.size));
      const shape = combine([new Float64Array(member.size), ...shapes], [0, ...shapes.map(() => 1)]);
      const shared = {
        ...known,
        section: solidOutline(problem.section, member),
        imperfections: signed,
        unknowns: member.unknowns,
        cautions,
      };
      let state: State = { ...shared, steps: [], criticalFactor: critical < Infinity ? critical : null };
      for (const { items, end, final } of soFar(collapsePath(member, shape, critical, drop))) {
        const steps = final
          ? state.steps
          : [...state.steps, collapseStep(problem.section, member, shape, items[items.length - 1])];
        state = { ...state, steps, end };
        if (steps.length === 0)
          throw new InputError('not-converged', 'The member is not in equilibrium even under its free strains alone.');
        yield state;
      }
      return state;
    }

    const count = 2 ** Math.min(MOST_SIGNED, imperfections.length);
    const trials = Array.from({ length: count }, (_, signs) =>
      imperfections.map((own, i) => ({ ...own, amplitude: (signs >> i) & 1 ? -own.amplitude : own.amplitude })),
    );
    let coarser = Infinity;
    for (const [i, signed] of trials.entries()) {
      if (members.length === 1 && count === 1) break;
      const limit = greatestOf(
        (yield* follow(members[0], signed, DROP.toLimit, { progress: (0.4 * i) / count })).steps,
      );
      if (limit < 0.999 * coarser) [coarser, imperfections] = [limit, signed];
    }
    yield* follow(members[members.length - 1], imperfections, DROP.whole, {
      coarser: members.length > 1 ? coarser : undefined,
      progress: 0.6,
    });
  },
  answer(state, { doc }) {
    const { section, steps, end, coarser, cautions, ...rest } = state;
    const greatest = greatestOf(steps);
    const peak = steps.findIndex(({ factor }) => factor === greatest);
    const limit = end === 'level' || peak < steps.length - 1 ? greatest : null;
    const change = limit && coarser ? Math.abs(coarser / limit - 1) : null;
    const warnings = [...cautions];
    const reached = `${brief(steps[steps.length - 1].factor, 4)} times the loads`;
    if (end === 'not-converged') {
      const message = `The curve ends at ${reached}${limit ? ', past its limit' : ''}: the next step did not converge.`;
      warnings.push({ code: limit ? 'ends-early' : 'not-converged', message });
    }
    if (end === 'still-rising' && limit === null)
      warnings.push({ code: 'no-limit', message: `The curve was still rising at ${reached}.` });
    const unstable = steps
      .slice(0, Math.max(0, peak - 1))
      .find(({ stable, factor }) => !stable && factor < 0.98 * greatest);
    if (unstable) {
      const message = `From ${brief(unstable.factor, 3)} times the loads the path is unstable, in a shape that no imperfection has. A real member would carry less: add that mode.`;
      warnings.push({ code: 'unstable', message });
    }
    const leavesOut = 'Fracture, welds, creep, and walls that touch each other. Loads keep their direction.';
    return {
      doc,
      units: doc.units,
      warnings,
      leavesOut,
      ...rest,
      section,
      steps,
      end,
      limit,
      change,
      firstYield: firstYieldOf(steps),
    };
  },
  command: {
    summary: 'what the beam carries with local buckling, yield and imperfections together',
    result(state, request) {
      const { units, warnings, leavesOut, limit, change, steps, criticalFactor, firstYield, imperfections, unknowns } =
        collapse.answer(state, request);
      const curve = steps.map(({ factor, deflection, work, stable }) => ({ factor, deflection, work, stable }));
      return {
        units,
        warnings,
        leavesOut,
        collapse: { limit, change, curve, criticalFactor, firstYield, imperfections, unknowns },
      };
    },
  },
};
