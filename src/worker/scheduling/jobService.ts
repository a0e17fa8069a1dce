import { reply, type Reply } from './reply';

/** A worker's long jobs by name. What they yield and return has to be plain data. */
export type Jobs = Record<string, (request: never) => Generator<unknown, unknown>>;

/** What a job has yielded since it was last asked, and how it ended if it has. */
export interface Batch {
  items: unknown[];
  ending?: Reply<unknown>;
}

/** Items that come faster than this many milliseconds travel together, so that the page redraws less often. */
const BATCH_TIME = 60;

/** Runs one job at a time, a stretch for each call, so that the page can leave it between any two. */
export class JobService {
  private steps?: Generator<unknown, unknown>;

  constructor(private readonly jobs: Jobs) {}

  start(name: string, request: unknown): Batch {
    const job = this.jobs[name];
    this.steps = (function* () {
      return yield* job(request as never);
    })();
    return this.advance(0);
  }

  next(): Batch {
    return this.advance(BATCH_TIME);
  }

  private advance(milliseconds: number): Batch {
    const { steps } = this;
    if (!steps) throw new Error('There is no job to go on with.');
    const items: unknown[] = [];
    const deadline = performance.now() + milliseconds;
    do {
      const step = reply(() => steps.next());
      if ('problem' in step) return { items, ending: step };
      if (step.value.done) return { items, ending: { value: step.value.value } };
      items.push(step.value.value);
    } while (performance.now() < deadline);
    return { items };
  }
}
