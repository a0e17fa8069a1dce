import { useCallback, type ReactElement } from 'react';
import { Layer } from '../../editor/Layer';
import { useTypefaceLoaded } from '../../views/fields/canvasText';
import type { Camera } from '../../state/camera';
import { useDocument } from '../../state/document';
import { useSolution } from '../../state/solution';
import { paintFibres, paintInterfaces } from './paintFibres';

/** Plies and fibre angles on the drawing. */
export function FibreLayer(): ReactElement {
  const doc = useDocument((state) => state.document);
  // Only the solver has the plies' true borders at corners and joints.
  const geometry = useSolution(({ solution, stale }) => (stale ? undefined : solution?.geometry));
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (geometry) paintInterfaces(context, camera, doc, geometry);
      paintFibres(context, camera, doc);
    },
    [doc, geometry],
  );
  return <Layer key={String(useTypefaceLoaded())} paint={paint} />;
}
