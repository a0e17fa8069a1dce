import type { SectionDocument } from '../../../document/schema';
import { jobWorker } from '../../jobs/job';
import { useDocument } from '../../state/document';
import { useSolution } from '../../state/solution';

export const yieldWorker = jobWorker(
  () => new Worker(new URL('../../../worker/yield/yield.worker.ts', import.meta.url), { type: 'module' }),
);

/** The document, once it is known to have a sound section. */
export function soundDocument(): SectionDocument | null {
  const { solution, problem } = useSolution.getState();
  return solution && !problem ? useDocument.getState().document : null;
}
