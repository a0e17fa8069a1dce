import { create } from 'zustand';
import { isSameSection, sectionOf, type Problem } from '../../document/analyses/analysis';
import type { Solved } from '../../document/analyses/solution';
import type { SectionDocument } from '../../document/schema';
import { connect } from '../../worker/connection';
import { Runner, type Update } from '../../worker/runner';
import { useDocument } from './document';
import { paysWanted } from './pays';
import { useView } from './view';

interface SolutionState {
  /** The last one that came. It is kept, stale, through a fault, and dropped when the drawing is emptied or replaced. */
  solution: Solved | null;
  /** Whether the section has changed since. While `solution.final` is false, finer meshes are still to come. */
  stale: boolean;
  problem: Problem | null;
  /** Spent on its mesh and the coarser ones before it. */
  milliseconds: number;
}

export const useSolution = create<SolutionState>(() => ({
  solution: null,
  stale: false,
  problem: null,
  milliseconds: 0,
}));

/** Why there is no section to analyse; null if there is one, or it is on its way. */
export function useLack(): string | null {
  return useSolution(({ solution, stale, problem }) => {
    if (problem) return 'Mend the fault that is marked on the drawing first.';
    return solution || stale ? null : 'There is no section yet. Draw one, or add a shape on the Section tab.';
  });
}

function isEmpty({ regions = [], walls = [] }: SectionDocument): boolean {
  return regions.length + walls.length === 0;
}

let wanted: SectionDocument | null = null;
let paying = paysWanted(useView.getState());

export function sectionRunner(): Runner {
  const spawn = (): Worker =>
    new Worker(new URL('../../worker/section.worker.ts', import.meta.url), { type: 'module' });
  return new Runner(connect(spawn), { starting: 1500, refining: 250 });
}

const runner = sectionRunner();

function receive({ answer, problem, milliseconds }: Update<Solved>, isNewest: boolean): void {
  if (!wanted || (!isNewest && !useDocument.getState().dragging)) return;
  if (problem) useSolution.setState({ stale: true, problem });
  else if (answer) {
    const isSameSolve = answer.mesh === useSolution.getState().solution?.mesh;
    useSolution.setState({ solution: answer, stale: !isNewest, problem: null, ...(!isSameSolve && { milliseconds }) });
  }
}

function follow(doc: SectionDocument, dragging: boolean, isAnother: boolean): void {
  if (isAnother || isEmpty(doc)) {
    wanted = null;
    useSolution.setState({ solution: null, stale: false, problem: null });
    if (isEmpty(doc)) return runner.run(null);
  }
  if (!wanted || !isSameSection(doc, wanted)) {
    wanted = sectionOf(doc);
    if (!useSolution.getState().stale) useSolution.setState({ stale: true });
    runner.run({ name: 'solution', request: { doc: wanted, paying }, receive });
  }
  runner.hurry(dragging);
}

useDocument.subscribe(({ document, dragging, opened }, before) => follow(document, dragging, opened !== before.opened));
useView.subscribe((view) => {
  const before = paying;
  paying = paysWanted(view);
  if (wanted && paying && paying !== before)
    runner.run({ name: 'solution', request: { doc: wanted, paying }, receive });
});
follow(useDocument.getState().document, false, false);
