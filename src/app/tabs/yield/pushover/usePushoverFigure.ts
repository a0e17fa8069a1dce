import { useMemo } from 'react';
import { ALONG_X, ALONG_Y, TWIST } from '../../../../engine/beam/beamSection';
import { formatInput } from '../../../../formats/display/figures';
import type { Slice } from '../../../../worker/beam/beamFields';
import type { SectionOutline } from '../../../../worker/beam/beamSolvers';
import type { PushoverStation } from '../../../../worker/yield/yieldPushover';
import { useSite } from '../../../inputs/beam/beamDocument';
import { cornersOf, exaggerationOf } from '../../../views/swept/framing';
import { markParts, Marks, Plates } from '../../../inputs/beam/marks/Marks';
import { edgesOf, restingSlice, surfaceOf } from '../../../views/swept/sweep';
import { EDGE_INK, GHOST_INK } from '../../../views/swept/Swept';
import type { Part } from '../../../views/swept/SweptBody';
import { colour } from '../../../editor/paint/palette';
import { useTheme } from '../../../state/theme';
import type { FigureView } from '../Figure';
import type { ShownPushover } from './usePushover';

type Parts = Record<string, Part>;

/** Where the drawing's colour for yielded material lies on the diverging map. */
const YIELDED = 0.8;

/** The deformed beam at the cursor, red where it has yielded. The last step sets the scale for all. */
export function usePushoverFigure({ pushover, index, station, fitsDrawing }: ShownPushover): FigureView | null {
  const { section, beam } = pushover ?? {};
  const [step, last] = [pushover?.steps[index], pushover?.steps.at(-1)];
  const site = useSite();
  const [accent, ink] = [useTheme(() => colour('--accent')), useTheme(() => colour('--ink'))];
  const sizing = useMemo(
    () =>
      section &&
      last &&
      exaggerationOf(
        section,
        last.stations.map((own) => sliceOf(section, own)),
      ),
    [section, last],
  );
  const body = useMemo((): Parts | undefined => {
    if (!section || !step || !beam) return;
    const cuts = step.stations.map((own) => sliceOf(section, own));
    const none = new Float32Array(section.mesh.slotCount);
    const values = step.stations.map(({ zones }) => (zones ? new Float32Array(zones) : none));
    const ends = [0, beam.length / section.frame.scale].map((z) => restingSlice(section, z));
    const marks = site && fitsDrawing && new Marks({ ...section, length: beam.length, cuts }, site, beam);
    return {
      surface: { style: 'field', geometry: surfaceOf(section, cuts, values, YIELDED / 255) },
      edges: { style: 'lines', geometry: edgesOf(section, cuts), ...EDGE_INK },
      undeformed: { style: 'lines', geometry: edgesOf(section, ends), ...GHOST_INK },
      ...(marks && markParts(marks, ink)),
    };
  }, [section, step, beam, site, fitsDrawing, ink]);

  return useMemo(() => {
    if (!section || !beam || !station || !sizing || !body) return null;
    const { gain, squeeze } = sizing;
    const plane = new Plates(section);
    plane.add(station, 'plane');
    const parts: Parts = {
      ...body,
      planeFrame: { style: 'lines', geometry: plane.frames.geometry(), tint: accent },
    };
    const room = { side: 0.2, above: 0.35, below: 0.5 };
    const shortened = squeeze < 1 ? `, length drawn at ${formatInput(100 * squeeze, 2)}%` : '';
    return {
      view: { section, parts, scale: { low: -1, high: 1 }, gain, warpGain: 1, squeeze },
      shot: {
        points: cornersOf(section, (squeeze * beam.length) / section.frame.scale, room),
        yaw: -0.95,
        pitch: 0.36,
      },
      caption: `Red has yielded. Displacements ×${formatInput(gain, 2)}${shortened}`,
    };
  }, [section, beam, station, sizing, body, accent]);
}

const resting = new WeakMap<SectionOutline, Slice>();

/** Sections stay rigid, so a slice's displacement is all that of its rigid motion. */
function sliceOf(section: SectionOutline, { z, rigid }: PushoverStation): Slice {
  const { xy, nodeCount } = section.mesh;
  const [xs, ys] = section.shearCentre;
  const still = resting.get(section) ?? restingSlice(section, 0);
  resting.set(section, still);
  const displacement = still.displacement.slice();
  for (let n = 0; n < nodeCount; n++) {
    displacement[n] = rigid[ALONG_X] - rigid[TWIST] * (xy[2 * n + 1] - ys);
    displacement[nodeCount + n] = rigid[ALONG_Y] + rigid[TWIST] * (xy[2 * n] - xs);
  }
  return { z, rigid, displacement, warping: still.warping };
}
