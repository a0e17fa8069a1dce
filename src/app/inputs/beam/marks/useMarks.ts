import { useMemo } from 'react';
import type { SectionOutline } from '../../../../worker/beam/beamSolvers';
import { useSite } from '../beamDocument';
import { markParts, Marks } from './Marks';
import type { Part } from '../../../views/swept/SweptBody';
import type { Pose } from '../../../views/swept/Vertices';
import { colour } from '../../../editor/paint/palette';
import { useTheme } from '../../../state/theme';
import type { BeamRequest } from '../../../tabs/stability/jobs';
import { useFitsDrawing } from '../../../tabs/stability/shape';

/** The supports and loads of a solved beam in 3D, riding on `cuts`. */
export function useMarks(
  request: BeamRequest | undefined,
  stale: boolean,
  section: SectionOutline | undefined,
  cuts: readonly Pose[] | undefined,
): Record<string, Part> {
  const site = useSite();
  const ink = useTheme(() => colour('--ink'));
  const beam = useFitsDrawing(request?.doc, stale) ? request?.doc.beam : undefined;
  return useMemo(
    () =>
      beam && site && section && cuts
        ? markParts(new Marks({ ...section, length: beam.length, cuts }, site, beam), ink)
        : {},
    [beam, site, section, cuts, ink],
  );
}
