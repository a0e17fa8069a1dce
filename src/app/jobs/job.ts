import { useEffect } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { shallow } from 'zustand/shallow';
import { isSameSection, sectionOf, type Problem, type Request } from '../../document/analyses/analysis';
import type { Beam } from '../../document/beamSchema';
import type { SectionDocument } from '../../document/schema';
import type { Format } from '../../formats/display/format';
import type { AnalysisName, AnswerOf, RequestOf } from '../../formats/results/registry';
import { connect } from '../../worker/connection';
import { Runner, type Order, type Patience } from '../../worker/runner';
import { documentToSolve } from '../state/beam';
import { useDocument } from '../state/document';
import { useFormat } from '../state/format';
import { useSolution } from '../state/solution';
import { useView } from '../state/view';

export interface JobState<Answer> {
  /** The last one that came. It is kept, stale, until the next one does. */
  answer: Answer | null;
  stale: boolean;
  /** `waiting` is for a drag to end, or for there to be something to ask. */
  status: 'waiting' | 'running' | 'done' | 'cancelled' | 'failed';
  problem: Problem | null;
  /** What the worker spent on that answer and those before it, and on the first alone. */
  milliseconds: number;
  firstMilliseconds: number;
  /** From 0 to 1. */
  progress: number;
}

/**
 * When a job runs. While any component uses it: `at-rest` once a drag has ended, and `live` through the drag too, with
 * first answers alone. `when-asked` waits for `restart`, and is dropped when its request changes.
 */
export type Pace = 'at-rest' | 'live' | 'when-asked';

/** For a beam's live jobs: longer than the section's, since stopping a worker also loses the modes that it keeps. */
export const KEEPS_MODES = { refining: 1200, starting: 3000 };

/** A worker that has every analysis, and runs one at a time. It starts with its first job. */
export function analysisRunner(patience?: Patience): Runner {
  const spawn = (): Worker =>
    new Worker(new URL('../../worker/analysis.worker.ts', import.meta.url), { type: 'module' });
  return new Runner(connect(spawn), patience);
}

/** An analysis of the registry as a job. Jobs that are never on screen together can share a runner. */
export function jobFor<Name extends AnalysisName>(
  name: Name,
  ask: () => RequestOf<Name> | null,
  runner = analysisRunner(),
  pace?: Pace,
): Job<AnswerOf<Name>> {
  return new Job(name, ask, runner, pace);
}

/** An analysis that follows the document and the view's settings. */
export class Job<Answer extends object> {
  readonly useState: UseBoundStore<StoreApi<JobState<Answer>>> = create<JobState<Answer>>(() => ({
    answer: null,
    stale: false,
    status: 'waiting',
    problem: null,
    milliseconds: 0,
    firstMilliseconds: 0,
    progress: 0,
  }));
  private users = 0;
  /** The one that is running, or that has ended in any way. */
  private order: Order<Answer> | null = null;

  /** `ask` reads the stores, and gives the request as plain data, or null if there is none for now. */
  constructor(
    readonly name: string,
    readonly ask: () => object | null,
    private readonly runner: Runner,
    private readonly pace: Pace = 'at-rest',
  ) {
    useDocument.subscribe(({ opened }, before) => {
      if (opened !== before.opened) this.wait({ answer: null });
      this.followSoon();
    });
    for (const store of [useSolution, useView]) store.subscribe(this.followSoon);
  }

  /** Keeps what has arrived. The job then rests until it is restarted, or its request changes. */
  readonly cancel = (): void => {
    if (this.useState.getState().status !== 'running') return;
    this.leave();
    this.set({ status: 'cancelled' });
  };

  readonly restart = (): void => {
    this.wait(this.pace === 'when-asked' ? { answer: null } : {});
    const request = this.ask();
    if (request) this.start(request);
  };

  /** Puts one of the analysis's questions about its answer. Null if a newer one is on its way. */
  question<Value>(name: string, ...details: unknown[]): Promise<Value | null> {
    return this.runner.ask(this.order, name, details) as Promise<Value | null>;
  }

  /** Gives the function that ends this use. */
  use(): () => void {
    if (this.users++ === 0) this.follow();
    return () => {
      this.users--;
      this.followSoon();
    };
  }

  /** Listens to a store that `ask` reads. It waits for the other listeners, whose stores that may read too. */
  readonly followSoon = (): void => queueMicrotask(() => this.follow());

  private follow(): void {
    const { order, pace } = this;
    if (pace === 'when-asked') {
      if (order && !isSame(this.ask(), order.request)) this.wait({ answer: null });
      return;
    }
    if (this.users === 0) {
      if (this.useState.getState().status === 'running') this.wait();
      return;
    }
    const [request, { dragging }, { solution, stale }] = [this.ask(), useDocument.getState(), useSolution.getState()];
    if (request && isSame(request, order?.request)) this.runner.hurry(dragging && pace === 'live');
    else if (request && (pace === 'live' || !dragging)) this.start(request);
    else this.wait(solution || stale ? {} : { answer: null });
  }

  private set(changes: Partial<JobState<Answer>>): void {
    const state = this.useState.getState();
    if (!shallow(state, { ...state, ...changes })) this.useState.setState(changes);
  }

  /** What was asked for is rare and large, so its worker's memory goes with it. */
  private leave(): void {
    if (this.pace === 'when-asked') this.runner.stop();
    else this.runner.cancel(this.order);
  }

  private wait(changes: Partial<JobState<Answer>> = {}): void {
    this.leave();
    this.order = null;
    this.set({ status: 'waiting', stale: true, problem: null, ...changes });
  }

  private start(request: object): void {
    const isLive = this.pace === 'live';
    const receive: Order<Answer>['receive'] = (
      { answer, problem = null, done, holds, milliseconds, firstMilliseconds },
      isNewest,
    ) => {
      if (!isNewest && !(isLive && this.order && useDocument.getState().dragging)) return;
      if (done && !holds && this.pace === 'when-asked') this.leave();
      const { progress = 0 } = (answer ?? {}) as { progress?: number };
      this.set({
        ...(answer && { answer, milliseconds, firstMilliseconds, progress, stale: !isNewest }),
        ...(isNewest && { status: problem ? 'failed' : done ? 'done' : 'running' }),
        ...(isLive && problem && { answer: null, stale: false }),
        problem,
      });
    };
    const hear = this.pace === 'when-asked' ? (progress: number) => this.set({ progress }) : undefined;
    this.order = { name: this.name, request, receive, hear };
    // A live fault stays until the next answer, or it would flicker through a drag.
    this.set({ status: 'running', stale: true, progress: 0, ...(!isLive && { problem: null }) });
    this.runner.run(this.order);
    this.runner.hurry(isLive && useDocument.getState().dragging);
  }
}

export interface Followed<Answer> extends JobState<Answer> {
  /** Whether the answer, which may be out of date, is still of the section on the drawing. */
  fitsDrawing: boolean;
  /** For the answer's own units. */
  format: Format;
}

/** Runs the job while the caller is mounted. */
export function useJob<Answer extends Request>(job: Job<Answer>): Followed<Answer> {
  useEffect(() => job.use(), [job]);
  const state = job.useState();
  const doc = state.answer?.doc;
  const fitsDrawing = useDocument(
    ({ document }) => doc !== undefined && (!state.stale || isSameSection(doc, document)),
  );
  return { ...state, fitsDrawing, format: useFormat(doc?.units) };
}

/** The section with only those other fields that a job reads, so that no other edit restarts it. Null unless it is sound. */
export function sectionRequest(...fields: (keyof SectionDocument)[]): Request | null {
  const [{ solution, problem }, { document: doc }] = [useSolution.getState(), useDocument.getState()];
  return solution && !problem ? { doc: { ...sectionOf(doc), ...picked(doc, fields) } } : null;
}

/** The same for the beam on show. Its shape, supports and springs always count, and its combinations with its loads. */
export function beamRequest(...fields: (keyof Beam)[]): Request | null {
  const doc = documentToSolve();
  if (!doc) return null;
  const { length, supports } = doc.beam;
  const combined = fields.includes('loads') ? (['combinations', 'combination'] as const) : [];
  const others = picked(doc.beam, ['profile', 'radius', 'springs', ...combined, ...fields]);
  return { doc: { ...sectionOf(doc), beam: { length, supports, ...others } } };
}

function picked<Owner>(owner: Owner, fields: (keyof Owner)[]): Partial<Owner> {
  return Object.fromEntries(fields.map((field) => [field, owner[field]])) as Partial<Owner>;
}

/** Deep, but quick where two documents share their parts. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b || ArrayBuffer.isView(a)) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => Object.hasOwn(b, key) && isSame(value, b[key as keyof typeof b]))
  );
}
