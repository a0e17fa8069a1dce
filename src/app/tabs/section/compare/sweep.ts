import { create } from 'zustand';
import type { SectionDocument } from '../../../../document/schema';
import type { Variable } from '../../../../document/edit/sweep';
import { connect, Stopped } from '../../../../worker/scheduling/connection';
import { reply, type Reply } from '../../../../worker/scheduling/reply';
import type { SweepService, Swept } from '../../../../worker/section/sweepService';

export interface Step {
  value: number;
  outcome: Reply<Swept>;
}

interface Sweep {
  /** What was swept. The steps are shown only for as long as it is the section on the drawing. */
  of: { doc: SectionDocument; variable: Variable; count: number } | null;
  steps: Step[];
  running: boolean;
  failure: string | null;
}

export const useSweep = create<Sweep>(() => ({ of: null, steps: [], running: false, failure: null }));

/** A worker of its own, so that cancelling can end it in the middle of a solve. */
const connection = connect<SweepService>(
  () => new Worker(new URL('../../../../worker/section/sweep.worker.ts', import.meta.url), { type: 'module' }),
);

export async function runSweep(doc: SectionDocument, variable: Variable, values: readonly number[]): Promise<void> {
  useSweep.setState({ of: { doc, variable, count: values.length }, steps: [], running: true, failure: null });
  try {
    for (const value of values) {
      const varied = reply(() => variable.set(value));
      const outcome =
        'problem' in varied ? varied : await connection.call<Reply<Swept>>((service) => service.solve(varied.value));
      useSweep.setState(({ steps }) => ({ steps: [...steps, { value, outcome }] }));
    }
  } catch (error) {
    if (error instanceof Stopped) return;
    useSweep.setState({ failure: `The sweep failed (${error instanceof Error ? error.message : error}).` });
  }
  stopSweep();
}

/** Keeps the steps so far. */
export function stopSweep(): void {
  connection.stop();
  useSweep.setState({ running: false });
}
