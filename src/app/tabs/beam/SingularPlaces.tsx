import { useCallback, type ReactElement } from 'react';
import type { BeamAnswer } from '../../../document/analyses/beam';
import type { Point } from '../../../engine/geometry/curve';
import { toDrawing, toLocal } from '../../../engine/geometry/frame';
import { usePlane } from '../../state/beam';
import { toScreen, type Camera } from '../../state/camera';
import { colour } from '../../state/theme';
import { Brush, circle } from '../../views/canvas/Brush';
import { Layer } from '../../views/canvas/Layer';
import { carriedPoint } from '../../views/member/framing';
import { usePlaneMesh } from './PlaneSection';

/** In pixels. With less room than this to the left of a place, its label goes to the right. */
const LABEL_WIDTH = 48;

/** Veils what the section plane cuts of each place where stress is unbounded. The legend tells of a held section. */
export function SingularPlaces({ solved }: { solved: BeamAnswer }): ReactElement {
  const { singularities, length, frame } = solved;
  const [z, xy] = [usePlane(length), usePlaneMesh()?.xy];
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      const brush = new Brush(context, camera);
      const discs = new Path2D();
      let label: Point | undefined;
      for (const { from, to, at, radius, cause } of singularities) {
        const away = Math.max(0, from - z, z - to);
        if (away >= radius || !at) continue;
        const [x, y] = toScreen(camera, toDrawing(frame, carriedPoint(solved, xy, toLocal(frame, at))));
        const r = Math.sqrt(radius ** 2 - away ** 2) * camera.scale;
        // The editor rings sharp corners itself.
        if (r < (cause === 'corner' ? 9 : 3) || r > 1e4) continue;
        discs.addPath(circle([x, y], r));
        if (from === to || cause === 'line-load')
          label ??= [x - r - 6 < LABEL_WIDTH ? x + r + 6 + LABEL_WIDTH : x - r - 6, y - 10];
      }
      brush.veil(discs);
      if (label) brush.word('Singular', label, colour('--warning'), 'right');
    },
    [solved, singularities, frame, xy, z],
  );
  return <Layer paint={paint} />;
}
