import { useCallback, useMemo, type ReactElement } from 'react';
import { handlesIn } from '../../../document/edit/attachments';
import { paintItems } from '../../editor/paint/itemLooks';
import type { Camera } from '../../state/camera';
import { useDocument } from '../../state/document';
import { useTabPoints } from '../../state/drawing';
import { useFreshness } from '../../state/freshness';
import { Brush } from '../../views/canvas/Brush';
import { Layer } from '../../views/canvas/Layer';
import { useChosenIndex } from './cases';
import type { ShownStress } from './useStress';

/** What the user has put on the drawing, and can drag. */
export function Pins({ shown: { solution, index, sense } }: { shown: ShownStress }): ReactElement {
  const doc = useDocument((state) => state.document);
  const probe = useChosenIndex('stressProbe', doc.probes?.length ?? 0);
  const line = useChosenIndex('stressLine', doc.lines?.length ?? 0);
  // An envelope has no one point of action.
  const load = sense ? -1 : index;
  const isFinal = useFreshness((freshness) => freshness === 'final');
  useTabPoints(
    useMemo(() => {
      const { centroid, shearCentreElastic } = solution.results;
      const centres = [
        { name: 'Centroid', point: centroid },
        ...(shearCentreElastic ? [{ name: 'Elastic shear centre', point: shearCentreElastic }] : []),
      ];
      const fixed = isFinal ? centres : [];
      const action = handlesIn(doc, 'loads').filter((handle) => handle.index === load);
      return [...handlesIn(doc, 'probes'), ...handlesIn(doc, 'lines'), ...action, ...fixed];
    }, [solution, doc, load, isFinal]),
  );
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      const brush = new Brush(context, camera);
      paintItems(brush, doc, 'lines', { chosen: line });
      paintItems(brush, doc, 'probes', { chosen: probe });
      paintItems(brush, doc, 'loads', { only: load });
    },
    [doc, load, probe, line],
  );
  return <Layer paint={paint} />;
}
