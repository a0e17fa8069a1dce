import { useEffect } from 'react';
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { SectionDocument } from '../../document/schema';
import { connect } from '../../worker/scheduling/connection';
import { JobRunner } from '../../worker/scheduling/jobRunner';
import type { Batch, JobService } from '../../worker/scheduling/jobService';
import type { Problem } from '../../worker/scheduling/reply';
import { useDocument } from '../state/document';
import { isSameSection, useSolution } from '../state/solution';
import { useView } from '../state/view';

/** What one run of a job has given so far. */
export interface Run<Request, Item, End> {
  request: Request;
  /** Never empty. */
  items: Item[];
  /** What the job returned, once it has. */
  end?: End;
  milliseconds: number;
}

export interface JobState<Request, Item, End> {
  /** The last run that gave anything. It is kept, stale, until the next one does. */
  run: Run<Request, Item, End> | null;
  stale: boolean;
  /** `waiting` is for a drag to end, or for there to be something to ask. */
  status: 'waiting' | 'running' | 'done' | 'cancelled' | 'failed';
  problem: Problem | null;
}

/** A worker for the jobs of one tab, of which one runs at a time. Its script exposes a `JobService`. */
export function jobWorker(spawn: () => Worker): JobRunner {
  return new JobRunner(connect<JobService>(spawn));
}

/** The part of a document that the section's analyses read, so that no other edit restarts them. */
export function sectionOf(doc: SectionDocument): SectionDocument {
  const { name, loads, beam, lines, probes, ...section } = doc;
  return section;
}

/**
 * A long job that follows the document and the view's settings while any component uses it.
 * `ask` reads the stores and gives the request as plain data, or null if there is none for now.
 */
export class Job<Request, Item, End = void> {
  readonly useState: UseBoundStore<StoreApi<JobState<Request, Item, End>>> = create(() => ({
    run: null,
    stale: false,
    status: 'waiting',
    problem: null,
  })) as never;
  private users = 0;
  /** The request that is running, or that has ended in any way. */
  private asked: Request | null = null;
  private leave?: () => void;

  constructor(
    private readonly runner: JobRunner,
    private readonly name: string,
    private readonly ask: () => Request | null,
  ) {
    useDocument.subscribe(({ opened }, before) => {
      if (opened !== before.opened) this.wait({ run: null });
      this.followSoon();
    });
    for (const store of [useSolution, useView]) store.subscribe(this.followSoon);
  }

  /** Keeps what has arrived. The job then rests until it is restarted, or its request changes. */
  readonly cancel = (): void => {
    this.leave?.();
    if (this.useState.getState().status === 'running') this.useState.setState({ status: 'cancelled' });
  };

  readonly restart = (): void => {
    this.wait({ stale: true });
    this.follow();
  };

  /** Gives the function that ends this use. */
  use(): () => void {
    this.users++;
    this.follow();
    return () => {
      this.users--;
      this.followSoon();
    };
  }

  /** After the other listeners, whose stores `ask` may read. */
  private readonly followSoon = (): void => queueMicrotask(() => this.follow());

  private follow(): void {
    const { run, status, stale } = this.useState.getState();
    if (this.users === 0) {
      if (status === 'running') this.wait({ stale: true });
      return;
    }
    const request = this.ask();
    if (request !== null && isSame(request, this.asked)) return;
    if (request !== null && !useDocument.getState().dragging) return this.start(request);
    const isEmptied = !useSolution.getState().solution && !useSolution.getState().stale;
    if (status !== 'waiting' || !stale || (isEmptied && run)) this.wait({ stale: true, run: isEmptied ? null : run });
  }

  private wait(state: Partial<JobState<Request, Item, End>>): void {
    this.leave?.();
    this.asked = null;
    this.useState.setState({ status: 'waiting', problem: null, ...state });
  }

  private start(request: Request): void {
    const began = performance.now();
    let items: Item[] = [];
    this.asked = request;
    this.useState.setState({ status: 'running', stale: true, problem: null });
    this.leave = this.runner.run(this.name, request, ({ items: more, ending }: Batch) => {
      if (more.length > 0) items = [...items, ...(more as Item[])];
      const problem = ending && 'problem' in ending ? ending.problem : null;
      const end = ending && 'value' in ending ? (ending.value as End) : undefined;
      this.useState.setState({
        ...(items.length > 0 && {
          run: { request, items, end, milliseconds: performance.now() - began },
          stale: false,
        }),
        status: problem ? 'failed' : ending ? 'done' : 'running',
        problem,
      });
    });
  }
}

export function useJob<Request, Item, End>(job: Job<Request, Item, End>): JobState<Request, Item, End> {
  useEffect(() => job.use(), [job]);
  return job.useState();
}

/** Whether a result, which may be out of date, is still of the section on the drawing. */
export function useFitsDrawing(solved: SectionDocument | undefined, stale: boolean): boolean {
  return useDocument(({ document }) => solved !== undefined && (!stale || isSameSection(solved, document)));
}

/** Deep, but quick where two documents share their parts. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => Object.hasOwn(b, key) && isSame(value, b[key as keyof typeof b]))
  );
}
