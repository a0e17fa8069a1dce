import { lastOf } from '../../engine/drain';
import { arrange } from '../../engine/geometry/arrange';
import { localSize, fieldUnits } from '../../engine/geometry/frame';
import { descend, shortfallOf, type Pace } from '../../engine/optimise/descend';
import { brief, InputError, unlessRefused, type Warning } from '../../engine/problems';
import { plainArea } from '../../engine/section/area/moments';
import * as z from 'zod/mini';
import type { Analysis, Findings, Request } from '../analyses/analysis';
import { carry } from '../edit/carry/carry';
import { toModel } from '../model/toModel';
import type { Requirement } from '../optimiseSchema';
import type { SectionDocument } from '../schema';
import { Freed } from './freed';
import { Aims, goalsOf, type Goal, type Search, type Step, type Trial } from './goals';
import { measure, type Commands, type Measured } from './results';
import { Varied, variablesIn, type Ranged } from './varied';

export interface OptimiseAnalysis extends Findings {
  optimise: {
    /** At the optimum and at the start. Null where nothing is minimised or maximised. */
    objective: number | null;
    start: number | null;
    values: number[];
    document: SectionDocument;
    /** At the start: for the objective, and then for each requirement, its rate in each variable. */
    gradients: number[][];
    requirements: (Requirement & { start: number; value: number; met: boolean; limiting: boolean })[];
    /** Whether every requirement is. */
    met: boolean;
    converged: boolean;
    steps: number;
  };
}

export interface OptimiseRequest extends Request {
  /** The most that it takes. */
  steps?: number;
  /** In place of a search: a step of an earlier one, to be solved in full, and mended if it only just misses. */
  judge?: { start: Step; step: Step };
}

/** A step that has been solved at full accuracy. */
export interface Verdict extends Step {
  met: boolean[];
  limiting: boolean[];
  /** Whether no wall is thinner than it may be. */
  keepsWall: boolean;
  warnings: Warning[];
}

export interface OptimiseAnswer extends Findings, Request {
  goals: Goal[];
  variables: Ranged[];
  /** The first is the document as it is. */
  steps: Step[];
  /** Once it has ended. */
  verdict?: Verdict;
  converged: boolean;
  final: boolean;
  progress: number;
}

interface Solved {
  measured: Measured[];
  warnings: Warning[];
}

/** Steps are ranked by all that they miss, and then by the level of their objective. */
type Judged = Verdict & Solved & Record<'miss' | 'level', number>;
/** What a wall that is too thin counts for: more than any requirement. */
const THIN_WALL = 1e3;

const PACES: Record<'variables' | 'outline', Pace> = {
  variables: { first: 0.4, longest: 1, gain: 2e-7 },
  outline: { first: 0.4, longest: 0.6, gain: 4e-5 },
};
const MOST_STEPS = 150;
/** Each round is a descent on a coarse mesh and then a full solve, which corrects it for the next. */
const MOST_ROUNDS = 8;
/** As a share of each result: a round that gains less, after a correction of less, is the last. */
const SETTLED = 3e-4;
/** A step that is judged is mended if it misses by less. */
const NEAR_MISS = 0.03;

/** Improves the section until no small change would, as far as its requirements allow. */
export function optimiser(
  commands: Commands,
): Analysis<OptimiseRequest, OptimiseAnswer, OptimiseAnswer, OptimiseAnalysis> {
  return {
    *passes({ doc, steps, judge }) {
      const run = new Run(doc, commands, judge?.start.results);
      if (judge)
        yield run.answer(judge.step === judge.start ? run.judged(judge.step) : run.mended(judge.step), 'judged');
      else yield* run.passes(steps);
    },
    answer: (state) => state,
    command: {
      summary: 'a local optimum of what the document’s "optimise" asks for',
      options: {
        steps: {
          schema: z.optional(z.int().check(z.gte(1), z.lte(2000))),
          value: 'N',
          help: `the most steps to take (${MOST_STEPS})`,
        },
      },
      result({ doc, units, warnings, leavesOut, goals, variables, steps, verdict, converged }) {
        const [{ document, values, results, met, limiting }, start] = [verdict as Verdict, steps[0].results];
        const gradients = Varied.gradients(new Run(doc, commands, start), variables);
        const requirements = goals.flatMap((goal, g) =>
          goal.sense ? [] : { ...goal, start: start[g], value: results[g], met: met[g], limiting: limiting[g] },
        );
        const sought = goals[0].sense
          ? { objective: results[0], start: start[0], gradients }
          : { objective: null, start: null, gradients: [variables.map(() => 0), ...gradients] };
        const ending = { met: met.every(Boolean), converged, steps: steps.length - 1 };
        return { units, warnings, leavesOut, optimise: { ...sought, values, requirements, ...ending, document } };
      },
    },
  };
}

/** Why a search has ended. */
type Ending = 'converged' | 'judged' | 'spent' | 'unsettled';

/** One search from one document. */
class Run implements Search {
  readonly aims: Aims;
  readonly size: number;
  readonly area: number;
  private readonly goals: Goal[];
  private readonly variables: Ranged[];
  private readonly start: Solved;
  private steps: Step[];

  /** `known` has the goals' results at the start, if an earlier run has found them. */
  constructor(
    readonly doc: SectionDocument,
    readonly commands: Commands,
    known?: number[],
  ) {
    const { optimise } = doc;
    if (!optimise)
      throw new InputError('no-optimise', 'The document has no "optimise": say what to seek, and what may vary.');
    [this.goals, this.variables] = [goalsOf(optimise), variablesIn(doc)];
    if (this.variables.length > 0 === Boolean(optimise.outline)) {
      const message = optimise.outline ? 'Give "variables" or a free "outline", and not both.' : 'Say what may vary.';
      throw new InputError('nothing-varies', message, { path: 'optimise' });
    }
    this.start = known ? { measured: known.map((value) => ({ value })), warnings: [] } : this.inFull(doc);
    const geometry = arrange(toModel(doc));
    const { length } = fieldUnits(geometry.frame);
    [this.size, this.area] = [localSize(geometry.frame) * length, plainArea(geometry) * length ** 2];
    this.aims = new Aims(this.goals, this.start.measured, this.size);
    const [values, results] = [this.variables, this.start.measured].map((list) => list.map(({ value }) => value));
    this.steps = [{ document: doc, values, results, limits: [] }];
  }

  *passes(mostSteps = MOST_STEPS): Generator<OptimiseAnswer, void> {
    const { aims, variables } = this;
    const isFree = variables.length === 0;
    const pace = PACES[isFree ? 'outline' : 'variables'];
    let trial: Trial = isFree ? Freed.start(this) : Varied.start(this, variables);
    yield this.answer();
    let best = trial.isAllowed ? this.judged(this.steps[0], this.start) : undefined;
    // The first outline is a smoothed one, whose difference from the drawing is no error of the mesh.
    let last = best && !isFree ? best : this.judged(trial.step());
    aims.correct(trial.results, last.measured);
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const [before, count] = [last, this.steps.length];
      for (const next of descend(trial, round === 0 ? pace : { ...pace, first: pace.first / 4 })) {
        trial = next;
        this.steps = [...this.steps, { ...next.step(), results: aims.expected(next.results) }];
        yield this.answer();
        if (this.steps.length > mostSteps) break;
      }
      const [hasMoved, isReachable] = [this.steps.length > count, shortfallOf(trial.terms) < 1e-4];
      last = hasMoved ? this.judged(trial.step()) : { ...last, limits: trial.step().limits };
      if (!best || last.miss < best.miss || (last.miss === best.miss && last.level <= best.level + 1e-9)) best = last;
      if (this.steps.length > mostSteps) return yield this.answer(best, 'spent');
      const correction = aims.correct(trial.results, last.measured);
      if (round > 0 && isReachable) aims.widen(last.measured);
      const change = Math.max(Math.abs(last.miss - before.miss), Math.abs(last.level - before.level), correction);
      if ((!hasMoved || change < SETTLED) && (last.miss === 0 || !isReachable || !last.keepsWall))
        return yield this.answer(best, 'converged');
    }
    yield this.answer(best, 'unsettled');
  }

  judged(step: Omit<Step, 'results'>, known?: Solved): Judged {
    const { doc, aims, goals } = this;
    const document = step.outline ? carry(doc, step.document, true).document : step.document;
    const { measured, warnings } = known ?? this.inFull(document);
    const results = measured.map(({ value }) => value);
    const misses = results.map((own, g) => aims.missOf(g, own));
    const keepsWall = (step.outline?.thinnest ?? Infinity) >= (step.outline?.wall ?? 0);
    return {
      ...{ ...step, document, results, keepsWall, warnings, measured },
      met: misses.map((own) => own === 0),
      limiting: results.map((own, g) => aims.isLimiting(g, own)),
      miss: misses.reduce((a, b) => a + b, keepsWall ? 0 : THIN_WALL),
      level: (goals[0].sense ?? 0) * aims.level(0, results[0]),
    };
  }

  /** A step on the way misses by what its linear model left out. The shortest way to the requirements mends that. */
  mended(step: Step): Judged {
    const [found, { optimise }] = [this.judged(step), this.doc];
    if (!this.goals[0].sense || found.miss === 0 || found.miss % THIN_WALL > NEAR_MISS) return found;
    const { minimise, maximise, variables, ...required } = optimise ?? {};
    const ranges = variables?.map((entry, i) => ({ ...entry, min: this.variables[i].min, max: this.variables[i].max }));
    const mending = { ...found.document, optimise: { ...required, variables: ranges } };
    const { verdict } = unlessRefused(() => lastOf(new Run(mending, this.commands).passes(12))) ?? {};
    const mended = verdict && this.judged({ ...verdict, document: { ...verdict.document, optimise } });
    return mended?.miss === 0 ? mended : found;
  }

  answer(found?: Judged, ending?: Ending): OptimiseAnswer {
    const { doc, goals, variables, steps } = this;
    const { measured, miss, level, ...verdict } = found ?? {};
    return {
      ...{ doc, goals, variables, steps, units: doc.units },
      warnings: found ? warningsOf(goals, found, ending) : [],
      leavesOut: 'Whatever is not required of it, and any better section that lies far from this one.',
      verdict: found && (verdict as Verdict),
      converged: ending === 'converged',
      final: Boolean(found),
      progress: found ? 1 : steps.length / (steps.length + (variables.length > 0 ? 6 : 25)),
    };
  }

  /** A draft is not enough to say that a requirement is met. */
  private inFull(doc: SectionDocument): Solved {
    const full = doc.mesh?.accuracy === 'draft' ? { ...doc, mesh: { ...doc.mesh, accuracy: 'normal' as const } } : doc;
    const paths = this.goals.map(({ result }) => result);
    const { results, warnings } = measure(full, paths, this.commands);
    const lacking = results.indexOf(undefined);
    if (lacking < 0) return { measured: results as Measured[], warnings };
    const why = warnings.filter(({ code }) => /^no-|outside|separate/.test(code)).map(({ message }) => message);
    const message = `"${paths[lacking]}" is no number in this section's results. ${why.join(' ')}`.trim();
    throw new InputError('no-result', message, { path: 'optimise' });
  }
}

const UNFINISHED: Partial<Record<Ending, string>> = {
  spent: 'It was still improving at its last step. Run it again from this result.',
  unsettled: 'It did not settle: a result jumps, or is too noisy, near here.',
};

function warningsOf(goals: Goal[], verdict: Verdict, ending: Ending = 'judged'): Warning[] {
  const { results, met, keepsWall, outline, warnings } = verdict;
  const unmet = goals.flatMap(({ result, min = -Infinity, max }, g) => {
    const wanted =
      min === max ? brief(min) : results[g] < min ? `at least ${brief(min)}` : `at most ${brief(max ?? 0)}`;
    return met[g] ? [] : `${result} is ${brief(results[g])}, and has to be ${wanted}.`;
  });
  if (!keepsWall)
    unmet.push(`A wall is ${brief(outline?.thinnest ?? 0, 4)} thick, and has to be ${brief(outline?.wall ?? 0)}.`);
  const unfinished = UNFINISHED[ending];
  return [
    ...unmet.map((message) => ({ code: 'not-met', message })),
    ...(unfinished ? [{ code: 'not-converged', message: unfinished }] : []),
    ...warnings.filter(({ code }) => !/^no-|kink/.test(code)),
  ];
}
