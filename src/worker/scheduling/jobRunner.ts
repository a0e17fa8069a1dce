import { Stopped } from './connection';
import type { Batch } from './jobService';

interface JobConnection {
  call<T>(
    use: (service: { start(name: string, request: unknown): Promise<Batch>; next(): Promise<Batch> }) => Promise<T>,
  ): Promise<T>;
  stop(): void;
}

interface Order {
  name: string;
  request: unknown;
  receive: (batch: Batch) => void;
}

/** A busy worker hears nothing. It gets this many milliseconds to end its step, and so keep its caches. */
const PATIENCE = 250;

/** Keeps one worker on the newest job. */
export class JobRunner {
  private newest: Order | null = null;
  private begun: Order | null = null;
  private isBusy = false;
  private impatience?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly connection: JobConnection,
    private readonly patience = PATIENCE,
  ) {}

  /** Takes the place of any earlier job. Gives the function that cancels this one, after which it receives nothing. */
  run(name: string, request: unknown, receive: Order['receive']): () => void {
    const order = { name, request, receive };
    this.replace(order);
    return () => {
      if (this.newest === order) this.replace(null);
    };
  }

  private replace(order: Order | null): void {
    this.newest = order;
    if (this.isBusy) this.impatience ??= setTimeout(() => this.connection.stop(), this.patience);
    else void this.work();
  }

  private async work(): Promise<void> {
    while (!this.isBusy && this.newest) {
      const order = this.newest;
      this.isBusy = true;
      const batch = await this.nextBatch(order);
      this.isBusy = false;
      clearTimeout(this.impatience);
      this.impatience = undefined;
      if (!batch || order !== this.newest) continue;
      if (batch.ending) this.newest = null;
      order.receive(batch);
    }
  }

  /** Null where the worker was stopped. */
  private async nextBatch(order: Order): Promise<Batch | null> {
    const isBegun = this.begun === order;
    this.begun = order;
    try {
      return await this.connection.call((service) =>
        isBegun ? service.next() : service.start(order.name, order.request),
      );
    } catch (error) {
      this.begun = null;
      if (error instanceof Stopped) return null;
      const cause = error instanceof Error ? error.message : String(error);
      const message = `The solver failed (${cause}). Your drawing is untouched.`;
      return { items: [], ending: { problem: { code: 'solver-failed', message } } };
    }
  }
}
