import { create } from 'zustand';
import type { SectionDocument } from '../../document/schema';
import { connect } from '../../worker/scheduling/connection';
import { LiveSolver } from '../../worker/scheduling/liveSolver';
import type { Problem } from '../../worker/scheduling/reply';
import type { SectionService, Solved } from '../../worker/section/sectionService';
import { useDocument } from './document';

interface SolutionState {
  /** The last one that came. It is kept, stale, through a fault, and dropped when the drawing is emptied or replaced. */
  solution: Solved | null;
  /** Whether the section has changed since. While `solution.final` is false, finer meshes are still to come. */
  stale: boolean;
  problem: Problem | null;
}

export const useSolution = create<SolutionState>(() => ({ solution: null, stale: false, problem: null }));

/** What a solve depends on. Editing anything else, such as a load or the name, costs none. */
const SECTION_FIELDS = ['units', 'materials', 'reference', 'regions', 'walls', 'cuts', 'mesh'] as const;

export function isSameSection(a: SectionDocument, b: SectionDocument): boolean {
  return SECTION_FIELDS.every((field) => a[field] === b[field]);
}

function isEmpty({ regions = [], walls = [] }: SectionDocument): boolean {
  return regions.length + walls.length === 0;
}

let wanted: SectionDocument | null = null;

const solver = new LiveSolver<Solved>(
  connect<SectionService>(
    () => new Worker(new URL('../../worker/section/section.worker.ts', import.meta.url), { type: 'module' }),
  ),
  (reply, isCurrent) => {
    if (!wanted || (!isCurrent && !useDocument.getState().dragging)) return;
    if ('value' in reply) useSolution.setState({ solution: reply.value, stale: !isCurrent, problem: null });
    else useSolution.setState({ stale: true, problem: reply.problem });
  },
);

function follow(doc: SectionDocument, dragging: boolean, isAnother: boolean): void {
  if (isAnother || isEmpty(doc)) {
    wanted = null;
    useSolution.setState({ solution: null, stale: false, problem: null });
    if (isEmpty(doc)) return;
  }
  if (!wanted || !isSameSection(doc, wanted)) {
    // A copy, so that the solver takes it for new even when an undo brings back one that it has seen.
    wanted = { ...doc };
    if (!useSolution.getState().stale) useSolution.setState({ stale: true });
  }
  solver.request(wanted, dragging);
}

useDocument.subscribe(({ document, dragging, opened }, before) => follow(document, dragging, opened !== before.opened));
follow(useDocument.getState().document, false, false);
