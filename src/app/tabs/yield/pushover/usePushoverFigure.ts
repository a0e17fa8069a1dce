import { useMemo } from 'react';
import { lengthToLocal } from '../../../../engine/geometry/frame';
import { formatInput } from '../../../../formats/display/figures';
import { useMarks } from '../../../inputs/beam/marks/Marks';
import { useColour } from '../../../state/theme';
import { cornersOf, exaggerationOf } from '../../../views/member/framing';
import { ghostAt } from '../../../views/member/Member';
import { Plates, type Part } from '../../../views/member/parts';
import type { FigureView } from '../Figure';
import type { ShownPushover } from './usePushover';

/** Where the drawing's colour for yielded material lies on the diverging map. */
const YIELDED = 0.8;
const ZONES = { factor: YIELDED / 255, scale: { low: -1, high: 1 } };

/** The deformed beam at the cursor, red where it has yielded. The last step sets the scale for all. */
export function usePushoverFigure({ pushover, index, station, fitsDrawing }: ShownPushover): FigureView | null {
  const [section, beam] = [pushover?.section, pushover?.doc.beam];
  const [step, last] = [pushover?.steps[index], pushover?.steps.at(-1)];
  const accent = useColour('--accent');
  const sizing = useMemo(() => section && last && exaggerationOf(section, last.stations), [section, last]);
  const marks = useMarks(fitsDrawing ? beam : null, section);
  const stations = useMemo(
    () => step?.stations.map(({ z, rigid, zones }) => ({ z, rigid, values: zones ?? undefined })),
    [step],
  );

  return useMemo(() => {
    if (!section || !beam || !station || !sizing || !stations) return null;
    const { gain, squeeze } = sizing;
    const plane = new Plates(section);
    plane.add(station.z, 'plane');
    const parts: Record<string, Part> = {
      ...marks,
      planeFrame: { style: 'lines', geometry: plane.frames.geometry(), tint: accent },
    };
    const length = lengthToLocal(section.frame, beam.length);
    const room = { side: 0.2, above: 0.35, below: 0.5 };
    return {
      view: { section, stations, colours: ZONES, outlines: { undeformed: ghostAt(0, length) }, parts, gain, squeeze },
      shot: {
        points: cornersOf(section, squeeze * length, room),
        yaw: -0.95,
        pitch: 0.36,
      },
      caption: `Red has yielded. Displacements ×${formatInput(gain, 2)}`,
    };
  }, [section, beam, station, sizing, stations, marks, accent]);
}
