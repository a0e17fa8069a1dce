import type { ReactElement } from 'react';
import type { Frame } from '../../../engine/geometry/frame';
import type { Mesh } from '../../../engine/mesh/mesh';
import { formatNumber } from '../../../formats/display/figures';
import { Symbols } from '../../ui/Symbols';
import { localCamera, toScreen, toWorld, useCamera } from '../../state/camera';
import { useCursor } from '../../state/drawing';
import { valueAt, type Field } from '../mesh/field';
import { placeIn } from '../mesh/locator';

/** In pixels: a thin wall is hard to hit. */
const REACH = 4;
/** Values below this share of the scale are within the mesh's error of zero. */
const NOISE = 1e-4;

/** The field's value under the cursor. */
export function Probe({ mesh, frame, field }: { mesh: Mesh; frame: Frame; field: Field }): ReactElement | null {
  const { point } = useCursor();
  const camera = useCamera();
  if (!point) return null;
  const local = localCamera(camera, frame);
  const [x, y] = toWorld(local, toScreen(camera, point));
  const at = placeIn(mesh, x, y, Math.min(REACH / local.scale, 0.02));
  if (!at) return null;
  const value = valueAt(mesh, field, at);
  const isNoise = !field.scale.logarithmic && Math.abs(value) < NOISE * field.scale.high;
  return (
    <span data-probe style={{ color: 'var(--text)' }}>
      <Symbols text={field.symbol} /> {formatNumber(isNoise ? 0 : value)} {field.unit}
    </span>
  );
}
