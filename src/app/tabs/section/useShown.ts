import { useMemo } from 'react';
import { unitFactor } from '../../../document/units';
import type { Frame } from '../../../engine/geometry/frame';
import type { Mesh } from '../../../engine/mesh/mesh';
import type { Solved } from '../../../worker/section/sectionService';
import { colour } from '../../editor/paint/palette';
import type { Look } from '../../views/fields/gpu/FieldTables';
import { useFormat } from '../../format/useFormat';
import { useDocument } from '../../state/document';

import { useTheme } from '../../state/theme';
import { useViewSetting } from '../../state/view';
import { usePrepared } from './prepared';
import {
  COMPONENTS,
  FIELD_NAMES,
  sectionField,
  type Component,
  type FieldName,
  type SectionField,
} from './sectionFields';

/** What can be switched on and off over the field: its name, and whether it is on at first. */
export const LAYERS = {
  mesh: ['Mesh', false],
  lines: ['Contour and flow lines', true],
  arrows: ['Arrows', true],
  centres: ['Centroid and shear centre', true],
  axes: ['Principal axes', true],
} as const;

export function useLayer(layer: keyof typeof LAYERS): boolean {
  return useViewSetting(layer, LAYERS[layer][1]);
}

export function useFieldName(): FieldName {
  const name = useViewSetting('field', 'warping');
  return Object.hasOwn(FIELD_NAMES, name) ? (name as FieldName) : 'warping';
}

export function useComponent(): Component {
  const chosen = useViewSetting('component', 'magnitude');
  return COMPONENTS.find((component) => component === chosen) ?? 'magnitude';
}

export function useLook(): Look {
  const [showsMesh, showsLines] = [useLayer('mesh'), useLayer('lines')];
  const plain = useTheme(() => colour('--part-1'));
  return useMemo(() => ({ showsMesh, showsLines, plain }), [showsMesh, showsLines, plain]);
}

export interface Shown extends SectionField {
  solution: Solved;
  mesh: Mesh;
  /** In the drawing's present unit, which a solution lags behind for a moment. */
  frame: Frame;
}

/** The last solution, which may be stale, with the chosen field. */
export function useShown(): Shown | null {
  const { solution } = usePrepared();
  const [name, component] = [useFieldName(), useComponent()];
  const format = useFormat(solution?.units);
  const units = useDocument(({ document }) => document.units);
  return useMemo(() => {
    if (!solution) return null;
    const { frame } = solution.geometry;
    const k = unitFactor('length', solution.units, units);
    return {
      ...sectionField(solution, name, component, format),
      solution,
      mesh: solution.mesh,
      frame: { ...frame, origin: [k * frame.origin[0], k * frame.origin[1]], scale: k * frame.scale },
    };
  }, [solution, name, component, format, units]);
}
