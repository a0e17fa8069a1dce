import { useMemo } from 'react';
import { colour } from '../../editor/paint/palette';
import { useTheme } from '../../state/theme';
import { useViewSetting } from '../../state/view';
import type { Look } from './gpu/FieldTables';

/** The layers that every tab's field has: a name, and whether it is on at first. */
export const LOOK_LAYERS = {
  lines: ['Contour and flow lines', true],
  mesh: ['Mesh', false],
} as const;

export function useLook(): Look {
  const showsMesh = useViewSetting('mesh', LOOK_LAYERS.mesh[1]);
  const showsLines = useViewSetting('lines', LOOK_LAYERS.lines[1]);
  const plain = useTheme(() => colour('--part-1'));
  return useMemo(() => ({ showsMesh, showsLines, plain }), [showsMesh, showsLines, plain]);
}
