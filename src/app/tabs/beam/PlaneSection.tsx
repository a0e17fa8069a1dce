import { PenLine } from 'lucide-react';
import { useCallback, useEffect, type ReactElement } from 'react';
import type { Problem } from '../../../document/analyses/analysis';
import type { BeamAnswer } from '../../../document/analyses/beam';
import { hasOwnParts } from '../../../document/edit/beam/profileEdits';
import type { Cut } from '../../../engine/beam/picture/cuts';
import { mergeBoxes } from '../../../engine/geometry/box';
import type { Box } from '../../../engine/geometry/curve';
import { toDrawing } from '../../../engine/geometry/frame';
import type { Mesh } from '../../../engine/mesh/mesh';
import { placesAlong } from '../../../engine/mesh/triangles';
import { spanText } from '../../../formats/display/beamWords';
import { reveal } from '../../editor/figures/navigation';
import { editSectionAt } from '../../inputs/beam/forms/ProfileGroup';
import { useBeam, useChosen, usePlane } from '../../state/beam';
import { toScreen, useCamera, type Camera } from '../../state/camera';
import { useCompact } from '../../state/compact';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { remembered } from '../../state/remembered';
import { colour } from '../../state/theme';
import { Button } from '../../ui/Button';
import { Layer } from '../../views/canvas/Layer';
import { boxOf } from '../../views/member/framing';
import { useShownBeam } from './beamSolution';
import './planeSection.css';
import { useCut } from './useCut';

const meshOf = remembered(({ mesh, size }: BeamAnswer, { xy }: Cut): Mesh =>
  xy?.some((value, i) => Math.abs(value - mesh.xy[i]) > 1e-4 * size) ? { ...mesh, xy: Float64Array.from(xy) } : mesh,
);

/**
 * The mesh of the section at the plane, as the member has tapered, turned and moved it. While a station is being edited
 * it is the drawn one, so that the field lies under the tools.
 */
export function usePlaneMesh(): Mesh | undefined {
  const [{ solved }, cut, beam, { member }] = [useShownBeam(), useCut(), useBeam(), useChosen()];
  const z = usePlane(beam?.length ?? 1);
  const station = member?.list === 'profile' ? beam?.profile?.[member.index] : undefined;
  const isEdited =
    station && !hasOwnParts(station) && !station.scale && Math.abs(station.z - z) <= 1e-9 * (beam?.length ?? 1);
  const isAlone = beam?.profile?.every((other) => other === station || hasOwnParts(other));
  return solved && cut && !(isEdited && isAlone) ? meshOf(solved, cut) : solved?.mesh;
}

/** Its outline, where that is not the drawn one, which then fades; and the way to edit it. */
export function PlaneSection({ solved }: { solved: BeamAnswer }): ReactElement | null {
  const [mesh, z, isLocked] = [usePlaneMesh(), usePlane(solved.length), useCompact((compact) => compact?.isLocked)];
  const [dragging, width] = [useDocument((state) => state.dragging), useCamera((camera) => camera.width)];
  const { frame, cuts, final } = solved;
  const whole = String(
    mergeBoxes(cuts.map(({ xy }) => boxOf({ mesh: solved.mesh }, xy))).map((value, i) =>
      toDrawing(frame, [value, value])[i % 2].toPrecision(3),
    ),
  );
  useEffect(() => {
    if (!dragging && width > 0 && final) reveal(whole.split(',').map(Number) as Box);
  }, [whole, dragging, width, final]);
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (!mesh) return;
      context.beginPath();
      mesh.twin.forEach((twin, side) => {
        if (twin >= 0) return;
        placesAlong(mesh, side).forEach((place, i) => {
          const node = mesh.nodes[place];
          context[i ? 'lineTo' : 'moveTo'](
            ...toScreen(camera, toDrawing(frame, [mesh.xy[2 * node], mesh.xy[2 * node + 1]])),
          );
        });
      });
      Object.assign(context, { strokeStyle: colour('--ink'), lineWidth: 1.25, lineCap: 'round' });
      context.stroke();
    },
    [mesh, frame],
  );
  if (mesh === solved.mesh) return null;
  return (
    <>
      <Layer paint={paint} />
      <div className="plane-section floating" hidden={isLocked}>
        <Button icon={PenLine} variant="quiet" onClick={() => editSectionAt(Number(z.toPrecision(4)))}>
          Edit the section here
        </Button>
      </div>
    </>
  );
}

/** Where a varying member is refused, on its section at that z. */
export function MemberFault({ problem: { point, z, message } }: { problem: Problem }): ReactElement | null {
  const [camera, format] = [useCamera(), useFormat()];
  if (!point || z === undefined) return null;
  const [left, top] = toScreen(camera, point);
  return (
    <span
      className="problem-mark"
      style={{ left, top }}
      role="img"
      aria-label={`${message} (${spanText(z, format)})`}
    />
  );
}
