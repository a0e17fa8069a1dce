import { useSolution } from '../state/solution';

/** Why there is no section to analyse; null if there is one, or it is on its way. */
export function useLack(): string | null {
  return useSolution(({ solution, stale, problem }) => {
    if (problem) return 'Mend the fault that is marked on the drawing first.';
    return solution || stale ? null : 'There is no section yet. Draw one, or add a shape on the Section tab.';
  });
}
