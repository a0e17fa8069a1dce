import { useMemo } from 'react';
import { unitFactor } from '../../../document/units/units';
import { rescaled } from '../../../engine/geometry/frame';
import { useFormat } from '../../state/format';
import { useDocument } from '../../state/document';
import { useChoice, useViewSetting } from '../../state/view';
import { usePrepared } from '../../views/mesh/prepared';
import type { Placed } from '../../views/fields/paintFindings';
import { LOOK_LAYERS } from '../../views/fields/LayersMenu';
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
  arrows: ['Arrows', true],
  centres: ['Centroid C and shear centre S', true],
  axes: ['Principal axes and the origin O', true],
  ...LOOK_LAYERS,
} as const;

export function useLayer(layer: keyof typeof LAYERS): boolean {
  return useViewSetting(layer, LAYERS[layer][1]);
}

export function useFieldName(): FieldName {
  const name = useViewSetting('field', 'warping');
  return Object.hasOwn(FIELD_NAMES, name) ? (name as FieldName) : 'warping';
}

export function useComponent(): Component {
  return useChoice('component', COMPONENTS);
}

export interface Shown extends SectionField, Placed {}

/** The last solution, which may be stale, with the chosen field. */
export function useShown(): Shown | null {
  const { solution } = usePrepared();
  const [name, component] = [useFieldName(), useComponent()];
  const format = useFormat(solution?.units);
  const units = useDocument(({ document }) => document.units);
  return useMemo(() => {
    if (!solution) return null;
    return {
      ...sectionField(solution, name, component, format),
      solution,
      mesh: solution.mesh,
      frame: rescaled(solution.geometry.frame, unitFactor('length', solution.units, units)),
    };
  }, [solution, name, component, format, units]);
}
