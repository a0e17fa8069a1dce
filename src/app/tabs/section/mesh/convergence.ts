import { create } from 'zustand';
import { connect, Stopped } from '../../../../worker/scheduling/connection';
import type { Convergence, ConvergenceService } from '../../../../worker/section/convergenceService';
import type { Reply } from '../../../../worker/scheduling/reply';
import { useDocument } from '../../../state/document';

interface Study {
  /** What has come so far. It is dropped when the section changes. */
  result: Convergence | null;
  running: boolean;
  failure: string | null;
}

const IDLE: Study = { result: null, running: false, failure: null };
/** The mesh settings are not among them: the study chooses its own. */
const STUDIED_FIELDS = ['materials', 'reference', 'regions', 'walls', 'cuts'] as const;

export const useStudy = create<Study>(() => IDLE);

/** A worker of its own, so that the drawing stays live meanwhile. */
const connection = connect<ConvergenceService>(
  () => new Worker(new URL('../../../../worker/section/convergence.worker.ts', import.meta.url), { type: 'module' }),
);

export async function runStudy(): Promise<void> {
  const doc = useDocument.getState().document;
  useStudy.setState({ ...IDLE, running: true });
  try {
    let reply = await connection.call<Reply<Convergence>>((service) => service.start(doc));
    while ('value' in reply) {
      useStudy.setState({ result: reply.value });
      if (reply.value.progress === 1) break;
      reply = await connection.call<Reply<Convergence>>((service) => service.next());
    }
    if ('problem' in reply) useStudy.setState({ failure: reply.problem.message });
  } catch (error) {
    if (error instanceof Stopped) return;
    useStudy.setState({ failure: `The comparison failed (${error instanceof Error ? error.message : error}).` });
  }
  stopStudy();
}

/** Keeps the points so far, and frees the worker's memory. */
export function stopStudy(): void {
  connection.stop();
  useStudy.setState({ running: false });
}

useDocument.subscribe(({ document }, before) => {
  if (useStudy.getState() === IDLE || STUDIED_FIELDS.every((field) => document[field] === before.document[field]))
    return;
  connection.stop();
  useStudy.setState(IDLE, true);
});
