import { useMemo } from 'react';
import { fieldValues } from '../../../../engine/beam/picture/cuts';
import { clamp } from '../../../../engine/clamp';
import { useMarks } from '../../../inputs/beam/marks/Marks';
import { useColour } from '../../../state/theme';
import { useViewSetting } from '../../../state/view';
import { cornersAlong, cornersOf, exaggerationOf, onDrawnArc } from '../../../views/member/framing';
import { ghostOf, type MemberView } from '../../../views/member/Member';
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
  const squeeze = sizing?.squeeze ?? 1;
  const cuts = useMemo(() => solved?.cuts.map((own) => onDrawnArc(own, squeeze)), [solved, squeeze]);
  const stations = useMemo(() => cuts?.map((own) => ({ ...own, values: fieldValues(own, name) })), [cuts, name]);
  const undeformed = useMemo(() => cuts && ghostOf(cuts), [cuts]);
  const others = useMemo(() => overlay?.cuts.map((own) => onDrawnArc(own, squeeze)), [overlay, squeeze]);
  const marks = useMarks(fitsDrawing ? solved?.doc.beam : null, solved, cuts);
  const plane = useMemo(() => {
    if (!solved || !cut) return null;
    const plates = new Plates(solved);
    plates.add(cut.z, 'plane', cut.xy);
    const parts: Record<string, Part> = {
      plane: { style: 'glass', geometry: plates.panes.geometry(), tint: accent, opacity: 0.12 },
      planeFrame: { style: 'lines', geometry: plates.frames.geometry(), tint: accent },
    };
    return { parts, ring: { stations: [onDrawnArc(cut, squeeze)], edges: { tint: accent } } };
  }, [solved, cut, squeeze, accent]);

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
        overlay: overlay && others && { section: overlay, stations: others, edges: { tint: OVERLAY_INK } },
      },
      parts: { ...marks, ...plane?.parts },
      gain: sizing.gain * exaggeration,
      warpGain: sizing.fullWarpGain ** warpingShare,
      squeeze: sizing.squeeze,
    };
  }, [solved, sizing, stations, field, undeformed, marks, plane, overlay, others, exaggeration, warpingShare]);
  const shot = useMemo(() => {
    if (!solved || !cuts) return null;
    const room = { side: 0.2, above: 0.35, below: 0.45 };
    const points = solved.sections
      ? cornersAlong(solved, cuts, squeeze, room)
      : cornersOf(solved, squeeze * cuts[cuts.length - 1].z, room);
    return { points, yaw: solved.sections ? -0.9 : -0.62, pitch: 0.42 };
  }, [solved, cuts, squeeze]);
  return { view, shot };
}
