import type { ReactElement } from 'react';
import { useLayers } from '../../state/drawing';
import type { Field } from './field';
import './fields.css';
import { Legend } from './Legend';

/** The legend on the drawing, while its field is painted there. */
export function DrawingLegend({ field }: { field: Field | null | undefined }): ReactElement | null {
  const isPainted = useLayers((layers) => layers.painted);
  return field && isPainted ? <Legend field={field} className="field-legend" /> : null;
}
