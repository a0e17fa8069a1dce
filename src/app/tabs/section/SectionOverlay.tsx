import { useCallback, useMemo, type ReactElement } from 'react';
import { symbolOf } from '../../../formats/display/labels';
import type { Camera } from '../../state/camera';
import { useTabPoints, type TabPoint } from '../../state/drawing';
import { usePreferences } from '../../state/format';
import { useFreshness } from '../../state/freshness';
import { useSelection } from '../../state/selection';
import { useViewSetting } from '../../state/view';
import { onDemand } from '../../ui/onDemand';
import { Layer } from '../../views/canvas/Layer';
import { DrawingLegend } from '../../views/fields/Legend';
import { paintArrows } from '../../views/fields/paintArrows';
import { FindingsPainter } from '../../views/fields/paintFindings';
import { Probe } from '../../views/fields/Probe';
import { FieldPicker } from './FieldPicker';
import { useFieldName, useLayer, useShown, type Shown } from './useShown';

const MidlineLayer = onDemand(() => import('../thinWall/MidlineLayer'), 'MidlineLayer');
const PaysLayer = onDemand(() => import('./PaysLayer'), 'PaysLayer');
const PaysProbe = onDemand(() => import('./PaysLayer'), 'PaysProbe');

export function SectionOverlay(): ReactElement | null {
  const shown = useShown();
  const isStale = useFreshness((freshness) => freshness === 'stale');
  const showsMidline = useViewSetting('midline', 'none') !== 'none';
  const showsPays = useFieldName() === 'pays';
  if (!shown) return null;
  return (
    <>
      {!isStale && <Findings shown={shown} />}
      {!isStale && showsPays && <PaysLayer shown={shown} />}
      {showsMidline && <MidlineLayer />}
      <FieldPicker />
      <DrawingLegend field={shown.field} />
      {shown.missing && <p className="field-legend field-missing floating muted">{shown.missing}</p>}
    </>
  );
}

function Findings({ shown }: { shown: Shown }): ReactElement {
  const [arrows, centres, axes] = [useLayer('arrows'), useLayer('centres'), useLayer('axes')];
  const style = usePreferences(({ labelStyle }) => labelStyle);
  const isFinal = useFreshness((freshness) => freshness === 'final');
  // A selection's dimensions and grips lie where the axes' names would.
  const namesAxes = useSelection(({ items }) => items.length === 0);
  // Not while they move: a dragged vertex would chase the centre that it shifts.
  useTabPoints(useMemo(() => (centres && isFinal ? centresOf(shown) : NO_POINTS), [centres, isFinal, shown]));

  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      const { mesh, frame, field, shear } = shown;
      const painter = new FindingsPainter(context, camera, shown);
      if (shear) painter.discs();
      if (axes) painter.axes(namesAxes ? [symbolOf('I1', style).subscript, symbolOf('I2', style).subscript] : null);
      if (shear && arrows) paintArrows(context, camera, mesh, frame, shear.flow);
      if (axes) painter.origin([symbolOf('x', style).base, symbolOf('y', style).base]);
      if (centres) painter.centres();
      // Among equal peaks, each coarse mesh of a drag would pick another.
      if (shear?.peak && field && isFinal) painter.peak(shear.peak, field.unit);
    },
    [shown, arrows, centres, axes, namesAxes, style, isFinal],
  );
  return <Layer paint={paint} />;
}

const NO_POINTS: TabPoint[] = [];

function centresOf({ solution }: Shown): TabPoint[] {
  const { centroid, shearCentre } = solution.results;
  const points = [{ name: 'Centroid', point: centroid }];
  return shearCentre ? [...points, { name: 'Shear centre', point: shearCentre }] : points;
}

export function SectionProbe(): ReactElement | null {
  const shown = useShown();
  const isFinal = useFreshness((freshness) => freshness === 'final');
  if (useFieldName() === 'pays') return shown && isFinal ? <PaysProbe shown={shown} /> : null;
  return shown?.field && isFinal ? <Probe mesh={shown.mesh} frame={shown.frame} field={shown.field} /> : null;
}
