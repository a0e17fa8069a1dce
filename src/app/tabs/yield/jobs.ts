import type { SectionDocument } from '../../../document/schema';
import { jobWorker } from '../../jobs/job';
import { useDocument } from '../../state/document';
import { isSameSection, useSolution } from '../../state/solution';

export const yieldWorker = jobWorker(
  () => new Worker(new URL('../../../worker/yield/yield.worker.ts', import.meta.url), { type: 'module' }),
);

/** The document, once it is known to have a sound section. */
export function soundDocument(): SectionDocument | null {
  const { solution, problem } = useSolution.getState();
  return solution && !problem ? useDocument.getState().document : null;
}

/** Whether a result, which may be out of date, is still of the section on the drawing. */
export function useFitsDrawing(solved: SectionDocument | undefined, stale: boolean): boolean {
  return useDocument(({ document }) => solved !== undefined && (!stale || isSameSection(solved, document)));
}
