import { useMemo, type ReactElement } from 'react';
import { cornersOf, exaggerationOf } from '../../views/swept/framing';
import { edgesOf, restingSlice, surfaceOf } from '../../views/swept/sweep';
import { EDGE_INK, GHOST_INK, type SweptView } from '../../views/swept/Swept';
import type { Part } from '../../views/swept/SweptBody';
import { SweptStage } from '../../views/swept/SweptStage';
import { colour } from '../../editor/paint/palette';
import { formatInput } from '../../../formats/display/figures';
import { useExaggeration } from '../../views/scene/MotionControls';
import { useTheme } from '../../state/theme';
import type { Shape } from './shape';

interface ShapeStageProps {
  description: string;
  shape: Shape | null;
  /** Supports and loads. */
  marks?: Record<string, Part>;
  caption: string;
  occasion: unknown;
  isStale: boolean;
}

/** Short waves are drawn no steeper than this, or they would look like creases. */
const STEEPEST = 0.7;
/** Round the beam, in section sizes. */
const ROOM = {
  bare: { side: 0.1, above: 0.06, below: 0.06, ends: 0 },
  forMarks: { side: 0.1, above: 0.25, below: 0.15, ends: 0.3 },
};

/** A mode swinging in 3D, with a ring round the section that the drawing shows. */
export function ShapeStage({ shape, marks, caption, ...stage }: ShapeStageProps): ReactElement {
  const accent = useTheme(() => colour('--accent'));
  const exaggeration = useExaggeration();
  const hasMarks = marks !== undefined;
  const body = useMemo(() => {
    if (!shape) return null;
    const { section, slices, sizes, field, crest } = shape;
    const length = slices[slices.length - 1].z;
    const { squeeze, gain } = exaggerationOf(section, slices);
    const ends = [0, length].map((z) => restingSlice(section, z));
    const parts: Record<string, Part> = {
      surface: { style: 'field', geometry: surfaceOf(section, slices, sizes, field.factor) },
      edges: { style: 'lines', geometry: edgesOf(section, slices), ...EDGE_INK },
      undeformed: { style: 'lines', geometry: edgesOf(section, ends), ...GHOST_INK },
      ring: { style: 'lines', geometry: edgesOf(section, [], [crest]), tint: accent },
    };
    const room = hasMarks ? ROOM.forMarks : ROOM.bare;
    const points = cornersOf(section, squeeze * length + 2 * room.ends * section.size, room);
    for (const point of points) point.z -= room.ends;
    return {
      parts,
      squeeze,
      gain: Math.min(gain, (STEEPEST * squeeze) / steepestSlope(shape)),
      shot: { points, yaw: -0.62, pitch: 0.42 },
    };
  }, [shape, hasMarks, accent]);
  const view = useMemo(
    (): SweptView | null =>
      shape &&
      body && {
        section: shape.section,
        parts: { ...body.parts, ...marks },
        scale: shape.field.scale,
        gain: body.gain * exaggeration,
        warpGain: 1,
        squeeze: body.squeeze,
        swingsBack: true,
      },
    [shape, body, marks, exaggeration],
  );
  const shortened = body && body.squeeze < 1 ? `; length drawn at ${formatInput(100 * body.squeeze, 2)}%` : '';
  return (
    <SweptStage
      {...stage}
      view={view}
      shot={body?.shot ?? null}
      field={shape?.field ?? null}
      caption={caption + shortened}
    />
  );
}

function steepestSlope({ slices, section }: Shape): number {
  let steepest = 0;
  for (let s = 1; s < slices.length; s++) {
    const [a, b, step] = [slices[s - 1].displacement, slices[s].displacement, slices[s].z - slices[s - 1].z];
    // A support may lie within rounding of an even station.
    if (step < 1e-4 * slices[slices.length - 1].z) continue;
    for (let i = 0; i < 2 * section.mesh.nodeCount; i++) steepest = Math.max(steepest, Math.abs(b[i] - a[i]) / step);
  }
  return steepest;
}
