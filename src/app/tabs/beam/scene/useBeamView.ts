import { useMemo } from 'react';
import { fieldValues } from '../../../../engine/beam/picture/cuts';
import { clamp } from '../../../../engine/clamp';
import { lengthToLocal } from '../../../../engine/geometry/frame';
import { useMarks } from '../../../inputs/beam/marks/Marks';
import { useColour } from '../../../state/theme';
import { useViewSetting } from '../../../state/view';
import { cornersOf, exaggerationOf } from '../../../views/member/framing';
import { ghostAt, type MemberView } from '../../../views/member/Member';
import { Plates, type Part } from '../../../views/member/parts';
import type { Shot } from '../../../views/scene/aim';
import { useExaggeration } from '../../../views/scene/MotionControls';
import { useBeamField } from '../beamField';
import { useBeamFieldName, useOverlay, useShownBeam } from '../beamSolution';
import { useCut } from '../useCut';

/** The second theory's colour in the diagrams, in a shade between those of the two themes. */
const OVERLAY_INK = '#ea7a1e';

/** From 0, where warping is exaggerated as all else is, to 1, where it is as large as it can be drawn. */
export function useWarpingShare(): number {
  return clamp(useViewSetting('beamWarping', 0), 0, 1);
}

/** Each set of parts is rebuilt only when what it shows has changed. */
export function useBeamView(): { view: MemberView | null; shot: Shot | null } {
  const { solved, fitsDrawing } = useShownBeam();
  const [cut, field, name] = [useCut(), useBeamField(), useBeamFieldName()];
  const overlay = useOverlay().solved;
  const accent = useColour('--accent');

  const sizing = useMemo(() => solved && exaggerationOf(solved, solved.cuts), [solved]);
  const stations = useMemo(
    () => solved?.cuts.map((own) => ({ ...own, values: fieldValues(own, name) })),
    [solved, name],
  );
  const undeformed = useMemo(() => solved && ghostAt(0, lengthToLocal(solved.frame, solved.length)), [solved]);
  const marks = useMarks(fitsDrawing ? solved?.doc.beam : null, solved);
  const plane = useMemo(() => {
    if (!solved || !cut) return null;
    const plates = new Plates(solved);
    plates.add(cut.z, 'plane');
    const parts: Record<string, Part> = {
      plane: { style: 'glass', geometry: plates.panes.geometry(), tint: accent, opacity: 0.12 },
      planeFrame: { style: 'lines', geometry: plates.frames.geometry(), tint: accent },
    };
    return { parts, ring: { stations: [cut], edges: { tint: accent } } };
  }, [solved, cut, accent]);

  const [exaggeration, warpingShare] = [useExaggeration(), useWarpingShare()];
  const view = useMemo((): MemberView | null => {
    if (!solved || !sizing || !stations || !field) return null;
    return {
      section: solved,
      stations,
      colours: field,
      outlines: {
        undeformed,
        ring: plane?.ring,
        overlay: overlay && { section: overlay, stations: overlay.cuts, edges: { tint: OVERLAY_INK } },
      },
      parts: { ...marks, ...plane?.parts },
      gain: sizing.gain * exaggeration,
      warpGain: sizing.fullWarpGain ** warpingShare,
      squeeze: sizing.squeeze,
    };
  }, [solved, sizing, stations, field, undeformed, marks, plane, overlay, exaggeration, warpingShare]);
  const shot = useMemo(() => {
    if (!solved || !sizing) return null;
    const drawn = lengthToLocal(solved.frame, sizing.squeeze * solved.length);
    return { points: cornersOf(solved, drawn, { side: 0.2, above: 0.35, below: 0.45 }), yaw: -0.62, pitch: 0.42 };
  }, [solved, sizing]);
  return { view, shot };
}
