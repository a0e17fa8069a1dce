import type { ReactElement, ReactNode } from 'react';
import { useFreshness } from '../state/freshness';
import { useSolution } from '../state/solution';
import { KeyResults, NoResults } from './KeyResults';

const STATE_WORDS = { final: '', provisional: 'Refining…', stale: 'Out of date' };

interface SolutionHeadProps {
  title: string;
  /** What to say while nothing is drawn. */
  whenEmpty: string;
  /** Nothing, while there are no results. */
  children: ReactNode;
}

/** The key results of the section's live solution, with their state, or why there are none. */
export function SolutionHead({ title, whenEmpty, children }: SolutionHeadProps): ReactElement {
  const freshness = useFreshness();
  const reason = useSolution(({ stale, problem }) => {
    if (problem) return 'There are no results until the fault shown on the drawing is mended.';
    return stale ? 'Solving…' : whenEmpty;
  });
  return (
    <KeyResults title={title} state={children && STATE_WORDS[freshness]}>
      {children || <NoResults>{reason}</NoResults>}
    </KeyResults>
  );
}
