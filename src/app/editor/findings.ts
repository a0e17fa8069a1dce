import type { SectionDocument } from '../../document/schema';
import { sizeOf } from '../../engine/geometry/box';
import type { Point } from '../../engine/geometry/curve';
import { useSolution } from '../state/solution';
import { figuresOf, type Figure } from './figures';

const NONE: readonly Point[] = [];

/** The re-entrant corners of the section as it now is; none while the answer lags behind it. */
export function useSharpCorners(): readonly Point[] {
  return useSolution(({ solution, stale, problem }) =>
    stale || problem ? NONE : (solution?.warnings.find(({ code }) => code === 'sharp-corner')?.points ?? NONE),
  );
}

/** The figure that a problem's path, such as `regions[0].holes[2]`, lies in. */
export function figureAt(doc: SectionDocument, path = ''): Figure | undefined {
  const figure = figuresOf(doc).byKey.get(/^\w+\[\d+\](\.holes\[\d+\])?/.exec(path)?.[0] ?? '');
  return figure && sizeOf(figure.box) >= 0 ? figure : undefined;
}
