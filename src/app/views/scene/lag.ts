import { useEffect } from 'react';

/** The time by which the fiber tree, which has a reconciler of its own, trails the page's. */
export class Lag {
  /** Settles once the fiber tree shows all that it has been asked to. */
  over = Promise.resolve();
  private end?: () => void;
  private asked = 0;

  /** To be called with each render that is asked for. Gives the function to call when that one is committed. */
  begin(): () => void {
    const own = ++this.asked;
    if (!this.end) this.over = new Promise((resolve) => (this.end = resolve));
    return () => {
      if (own !== this.asked) return;
      this.end?.();
      this.end = undefined;
    };
  }
}

/** A fiber element. As the last of a tree, it runs after the effects of all the others. */
export function OnCommit({ run }: { run: () => void }): null {
  useEffect(run);
  return null;
}
