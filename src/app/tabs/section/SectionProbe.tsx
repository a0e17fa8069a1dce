import type { ReactElement } from 'react';
import { Probe } from '../../views/fields/Probe';
import { useFreshness } from '../../state/freshness';
import { useShown } from './useShown';

export function SectionProbe(): ReactElement | null {
  const shown = useShown();
  const isFinal = useFreshness((freshness) => freshness === 'final');
  return shown?.field && isFinal ? <Probe mesh={shown.mesh} frame={shown.frame} field={shown.field} /> : null;
}
