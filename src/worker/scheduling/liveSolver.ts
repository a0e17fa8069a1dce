import type { SectionDocument } from '../../document/schema';
import { Stopped } from './connection';
import type { Reply } from './reply';

/** A worker whose service answers a document in passes. */
export interface PassConnection<Solved> {
  call<T>(
    use: (service: {
      start(doc: SectionDocument): Promise<Reply<Solved>>;
      refine(): Promise<Reply<Solved>>;
    }) => Promise<T>,
  ): Promise<T>;
  stop(): void;
}

/**
 * A busy worker hears nothing, so a newer request that has waited this many milliseconds has it stopped. A first
 * pass gets longer, or a long drag on a large section would never show an answer.
 */
const PATIENCE = { refining: 250, starting: 1500 };

/** Keeps one worker on the newest document: a coarse answer at once, then finer ones while nothing newer waits. */
export class LiveSolver<Solved extends { final: boolean }> {
  private newest: SectionDocument | null = null;
  /** The document whose passes the worker holds, and whether it has more of them. */
  private begun: { doc: SectionDocument; hasMore: boolean } | null = null;
  private hurried = false;
  private busy: keyof typeof PATIENCE | null = null;
  private impatience?: ReturnType<typeof setTimeout>;
  private failures = 0;

  constructor(
    private readonly connection: PassConnection<Solved>,
    private readonly publish: (reply: Reply<Solved>, isCurrent: boolean, doc: SectionDocument) => void,
    private readonly patience = PATIENCE,
  ) {}

  /** While `hurried`, as in a drag, only first passes are solved. */
  request(doc: SectionDocument, hurried: boolean): void {
    if (doc !== this.newest) {
      this.failures = 0;
      if (this.busy) this.impatience ??= setTimeout(() => this.connection.stop(), this.patience[this.busy]);
    }
    this.newest = doc;
    this.hurried = hurried;
    void this.work();
  }

  private async work(): Promise<void> {
    while (!this.busy && this.newest) {
      const doc = this.newest;
      const isBegun = this.begun?.doc === doc;
      if (isBegun && (this.hurried || !this.begun?.hasMore)) return;
      this.busy = isBegun ? 'refining' : 'starting';
      const reply = await this.nextPass(doc, isBegun);
      this.busy = null;
      clearTimeout(this.impatience);
      this.impatience = undefined;
      this.begun = reply && { doc, hasMore: 'value' in reply && !reply.value.final };
      if (reply) this.publish(reply, doc === this.newest, doc);
    }
  }

  /** Null where the solve has to start again on a fresh worker. */
  private async nextPass(doc: SectionDocument, isBegun: boolean): Promise<Reply<Solved> | null> {
    try {
      return await this.connection.call<Reply<Solved>>((service) => (isBegun ? service.refine() : service.start(doc)));
    } catch (error) {
      if (error instanceof Stopped || ++this.failures < 2) return null;
      const cause = error instanceof Error ? error.message : String(error);
      const message = `The solver failed on this section (${cause}). Your drawing is untouched: change it, or undo, to try again.`;
      return { problem: { code: 'solver-failed', message } };
    }
  }
}
