import { useCallback, useMemo, type ReactElement } from 'react';
import { zonesAbove } from '../../../../engine/mesh/triangles';
import type { YieldSection } from '../../../../engine/plastic/curveSteps';
import { flowStrains, type PlasticState } from '../../../../engine/plastic/surface';
import { localCamera, toScreen, type Camera } from '../../../state/camera';
import { colour } from '../../../state/theme';
import { Layer } from '../../../views/canvas/Layer';
import { ZoneFill, ZoneKey } from '../ZoneFill';
import { COMPRESSION, TENSION, UNSTRESSED } from '../zones';
import { useInteraction } from './useInteraction';

function useBlock(): { section: YieldSection | null; state: PlasticState | undefined; stale: boolean } {
  const { surface, cut, index, stale, fitsDrawing } = useInteraction();
  return { section: surface && cut && fitsDrawing ? surface.section : null, state: cut?.states[index], stale };
}

/** The fully plastic stress block of the state at the cursor. */
export function InteractionUnderlay(): ReactElement {
  const { section, state, stale } = useBlock();
  const zones = useMemo(() => {
    if (!section || !state) return [];
    const [{ mesh, noTension }, strains] = [section, flowStrains(section, state)];
    const [squeezed, pulled] = [strains.map((own) => -own), strains.map((own, i) => (noTension[i] ? -1 : own))];
    return [
      { loops: zonesAbove(mesh, squeezed, 0), fill: COMPRESSION },
      { loops: zonesAbove(mesh, pulled, 0), fill: TENSION },
    ];
  }, [section, state]);
  return <ZoneFill section={section} zones={zones} isStale={stale} />;
}

export function InteractionOverlay(): ReactElement | null {
  const { section, state } = useBlock();
  const paintNeutralAxis = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (!section || !state) return;
      const [, , , stretch, aboutX, aboutY] = state;
      const curvature = Math.hypot(aboutX, aboutY);
      if (curvature === 0) return;
      const [x, y] = toScreen(localCamera(camera, section.frame), section.centroid);
      const [cos, sin, level] = [aboutX / curvature, aboutY / curvature, (-camera.scale * stretch) / curvature];
      context.beginPath();
      for (const along of [-1, 1].map((side) => side * section.extent * camera.scale))
        context.lineTo(x + along * cos - level * sin, y - along * sin - level * cos);
      context.save();
      context.setLineDash([12, 4, 2, 4]);
      Object.assign(context, { strokeStyle: colour('--text-muted'), lineWidth: 1 }).stroke();
      context.restore();
    },
    [section, state],
  );
  if (!section) return null;
  const cracked: [string, string][] = section.noTension.includes(1) ? [[UNSTRESSED, 'Cracked']] : [];
  return (
    <>
      <Layer paint={paintNeutralAxis} />
      <ZoneKey
        title="Fully plastic, at the cursor"
        entries={[[COMPRESSION, 'Compression'], [TENSION, 'Tension'], ...cracked]}
      />
    </>
  );
}
