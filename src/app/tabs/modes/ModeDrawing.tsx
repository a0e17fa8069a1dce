import { useCallback, type ReactElement } from 'react';
import { piecesAlong } from '../../../engine/mesh/triangles';
import { localCamera, toScreen, useDrawingRoom, type Camera } from '../../state/camera';
import { colour } from '../../state/theme';
import { setViewSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { Layer } from '../../views/canvas/Layer';
import { FieldCanvas } from '../../views/fields/FieldCanvas';
import { useLook } from '../../views/fields/LayersMenu';
import { DrawingLegend } from '../../views/fields/Legend';
import { Probe } from '../../views/fields/Probe';
import { rimOf } from '../../views/mesh/rim';
import { DRAWN_DISTORTION, useGallery, useModeField, useModePart } from './gallery';

const PARTS = [
  { value: 'shape', label: 'Distortion' },
  { value: 'warping', label: 'Its warping' },
] as const;

/** In pixels. */
const DISTORTION_ROOM = 32;

export function ModeUnderlay(): ReactElement {
  const { gallery, mode, isStale } = useGallery();
  const field = useModeField(mode);
  return <FieldCanvas content={gallery && !isStale ? { ...gallery, field } : null} look={useLook()} />;
}

export function ModeProbe(): ReactElement | null {
  const { gallery, mode, isStale } = useGallery();
  const field = useModeField(mode);
  return gallery && field && !isStale ? <Probe mesh={gallery.mesh} frame={gallery.frame} field={field} /> : null;
}

export function ModeOverlay(): ReactElement {
  const { gallery, mode, isStale } = useGallery();
  const [field, part] = [useModeField(mode), useModePart(mode)];
  useDrawingRoom(DISTORTION_ROOM);
  const paintDistorted = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (!gallery || !mode || mode.axial || isStale) return;
      const { mesh, frame, size } = gallery;
      const local = localCamera(camera, frame);
      const moved = (n: number, axis: number): number =>
        mesh.xy[2 * n + axis] + DRAWN_DISTORTION * size * mode.shape[axis * mesh.nodeCount + n];
      context.beginPath();
      for (const piece of piecesAlong(mesh, rimOf(mesh).free)) {
        const [from, to] = piece.map((place) =>
          toScreen(local, [moved(mesh.nodes[place], 0), moved(mesh.nodes[place], 1)]),
        );
        context.moveTo(...from);
        context.lineTo(...to);
      }
      Object.assign(context, { strokeStyle: colour('--accent'), lineWidth: 1.5, lineCap: 'round' }).stroke();
    },
    [gallery, mode, isStale],
  );
  return (
    <>
      <Layer paint={paintDistorted} />
      {mode && !mode.axial && (
        <div className="field-picker floating">
          <Segmented
            label="Part of the mode"
            value={part}
            options={PARTS}
            onChange={(own) => setViewSetting('modePart', own)}
          />
        </div>
      )}
      <DrawingLegend field={field} />
    </>
  );
}
