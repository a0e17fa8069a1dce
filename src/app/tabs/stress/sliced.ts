import { create } from 'zustand';
import { remembered } from '../../state/remembered';

/** Milliseconds of work between two chances for the page to answer the user. */
const SLICE = 12;

const useFinished = create(() => 0);

/**
 * A hook for work that yields between its steps: a little is done at once, and a lot doesn't stall the page. It gives
 * undefined until the work is done, or for null inputs. New inputs end the work on the last.
 */
export function sliced<Inputs extends unknown[], Result extends object>(
  work: (...inputs: Inputs) => Generator<void, Result>,
): (inputs: Inputs | null) => Result | undefined {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const jobFor = remembered((...inputs: Inputs) => {
    clearTimeout(timer);
    const job: { result?: Result } = {};
    const steps = work(...inputs);
    const run = (): void => {
      const until = performance.now() + SLICE;
      while (!job.result && performance.now() < until) job.result = steps.next().value ?? undefined;
      if (!job.result) timer = setTimeout(resume);
    };
    const resume = (): void => {
      run();
      if (job.result) useFinished.setState((count) => count + 1, true);
    };
    run();
    return job;
  });
  return function useResult(inputs) {
    useFinished();
    return inputs ? jobFor(...inputs).result : undefined;
  };
}
