import { create } from 'zustand';
import { codeOf } from '../../../document/analyses/verdict';
import { withField } from '../../../document/edit/items';
import type { Step } from '../../../document/optimise/goals';
import type { OptimiseAnswer, Verdict } from '../../../document/optimise/optimise';
import { needsBeam } from '../../../document/optimise/results';
import type { Optimise } from '../../../document/optimiseSchema';
import type { SectionDocument } from '../../../document/schema';
import { analysisRunner, jobFor, sectionRequest, useJob, type JobState } from '../../jobs/job';
import { documentToSolve } from '../../state/beam';
import { useDocument } from '../../state/document';

export const searchJob = jobFor(
  'optimise',
  () => sectionRequest('loads', 'probes', 'lines', 'beam', 'design', 'optimise'),
  analysisRunner(),
  'when-asked',
);

/** The step that the user has gone back to; and whether edges are being marked. */
export const useOptimiser = create<{ chosen: Step | null; isMarking: boolean }>(() => ({
  chosen: null,
  isMarking: false,
}));

/** The step on show. Unless it is the search's own verdict, it has still to be solved in full. */
function stepIn({ answer, status }: JobState<OptimiseAnswer>, chosen: Step | null): Step | undefined {
  if (chosen && status !== 'running' && answer?.steps.includes(chosen)) return chosen;
  return answer?.verdict ?? answer?.steps.at(-1);
}

const judgeJob = jobFor('optimise', () => {
  const state = searchJob.useState.getState();
  const [{ answer, status }, step] = [state, stepIn(state, useOptimiser.getState().chosen)];
  if (!answer || !step || status === 'running' || step === answer.verdict) return null;
  return { doc: answer.doc, judge: { start: answer.steps[0], step } };
});
for (const store of [searchJob.useState, useOptimiser]) store.subscribe(judgeJob.followSoon);

export interface Searched extends JobState<OptimiseAnswer> {
  step?: Step;
  /** Of that step, once it has been solved in full. */
  verdict?: Verdict;
}

export function useSearch(): Searched {
  const [state, judged] = [searchJob.useState(), useJob(judgeJob)];
  const step = stepIn(
    state,
    useOptimiser((own) => own.chosen),
  );
  const isJudged = judged.status === 'done' && !judged.stale && state.status !== 'running';
  const verdict =
    step && step === state.answer?.verdict ? state.answer.verdict : isJudged ? judged.answer?.verdict : undefined;
  return { ...state, problem: state.problem ?? judged.problem, step, verdict };
}

export function run(): void {
  useOptimiser.setState({ chosen: null, isMarking: false });
  searchJob.restart();
}

/** What is only suggested, a beam or a code, goes into the document once a goal rests on it. */
export function withOptimise(doc: SectionDocument, changes: Partial<Optimise>): SectionDocument {
  const optimise = Object.entries(changes).reduce(
    (own, [key, value]) =>
      withField(own, key as keyof Optimise, Array.isArray(value) && !value.length ? undefined : value),
    doc.optimise ?? {},
  );
  const { minimise = '', maximise = '', require = [] } = optimise;
  const results = [minimise, maximise, ...require.map(({ result }) => result)];
  const beam = results.some(needsBeam) && !doc.beam && documentToSolve()?.beam;
  const isChecked = results.some((result) => result.startsWith('check'));
  return {
    ...doc,
    optimise,
    ...(beam && { beam }),
    ...(isChecked && { design: { ...doc.design, code: codeOf(doc) } }),
  };
}

export function editOptimise(changes: Partial<Optimise>): void {
  useDocument.getState().edit((doc) => withOptimise(doc, changes));
}
