import { useMemo } from 'react';
import type { Beam } from '../../../../document/beamSchema';
import type { SectionOutline } from '../../../../worker/shared/outline';
import { colour } from '../../../editor/paint/palette';
import { useTheme } from '../../../state/theme';
import type { Part } from '../../../views/swept/SweptBody';
import type { Pose } from '../../../views/swept/Vertices';
import { useSite } from '../beamDocument';
import { markParts, Marks } from './Marks';

/** The supports and loads of a solved beam in 3D, riding on `cuts`. Give no beam once the section has changed. */
export function useMarks(
  beam: Beam | null | undefined,
  section: SectionOutline | null | undefined,
  cuts: readonly Pose[] | undefined,
): Record<string, Part> {
  const site = useSite();
  const ink = useTheme(() => colour('--ink'));
  return useMemo(
    () =>
      beam && site && section && cuts
        ? markParts(new Marks({ ...section, length: beam.length, cuts }, site, beam), ink)
        : {},
    [beam, site, section, cuts, ink],
  );
}
