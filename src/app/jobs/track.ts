import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { SectionDocument } from '../../document/schema';
import { LiveSolver, type PassConnection } from '../../worker/scheduling/liveSolver';
import type { Problem } from '../../worker/scheduling/reply';
import { useDocument } from '../state/document';
import { isSameSection, useSolution } from '../state/solution';

export interface Answer<Value> {
  value: Value;
  /** What it answers. */
  doc: SectionDocument;
}

interface TrackState<Value> {
  /** The last one that came. A fault, an empty drawing or another document drops it. */
  answer: Answer<Value> | null;
  stale: boolean;
  problem: Problem | null;
}

/** Longer than the section's, since stopping a worker also loses the modes that it keeps. */
const PATIENCE = { refining: 1200, starting: 3000 };

export function isSameBeam(a: SectionDocument, b: SectionDocument): boolean {
  return isSameSection(a, b) && JSON.stringify(a.beam) === JSON.stringify(b.beam);
}

/** One worker's answers to the newest beam that it was asked about. */
export class Track<Value extends { final: boolean }> {
  readonly useState: UseBoundStore<StoreApi<TrackState<Value>>> = create<TrackState<Value>>(() => ({
    answer: null,
    stale: true,
    problem: null,
  }));
  private wanted: SectionDocument | null = null;
  private opened = useDocument.getState().opened;
  private readonly solver: LiveSolver<Value>;

  constructor(connection: PassConnection<Value>) {
    const { setState } = this.useState;
    this.solver = new LiveSolver<Value>(
      connection,
      (reply, isCurrent, doc) => {
        if (!this.wanted || (!isCurrent && !useDocument.getState().dragging)) return;
        if ('value' in reply) setState({ answer: { value: reply.value, doc }, stale: !isCurrent, problem: null });
        else setState({ answer: null, stale: false, problem: reply.problem });
      },
      PATIENCE,
    );
  }

  /** Null leaves the last answer, out of date. */
  want(doc: SectionDocument | null): void {
    const { opened, dragging } = useDocument.getState();
    const { solution, stale } = useSolution.getState();
    const isEmpty = !solution && !stale;
    if (opened !== this.opened || isEmpty) {
      [this.opened, this.wanted] = [opened, null];
      this.useState.setState({ answer: null, stale: true, problem: null });
    }
    if (!doc || !this.wanted || !isSameBeam(doc, this.wanted)) {
      this.wanted = doc && { ...doc };
      if (!this.useState.getState().stale) this.useState.setState({ stale: true });
    }
    if (this.wanted) this.solver.request(this.wanted, dragging);
  }
}
