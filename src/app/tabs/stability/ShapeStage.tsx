import { useMemo, type ReactElement } from 'react';
import { useColour } from '../../state/theme';
import { boxOf, cornersAlong, cornersOf, exaggerationOf, onDrawnArc } from '../../views/member/framing';
import { ghostOf, type MemberView } from '../../views/member/Member';
import { MemberStage, type MemberStageProps } from '../../views/member/MemberStage';
import type { Part } from '../../views/member/parts';
import { useExaggeration } from '../../views/scene/MotionControls';
import type { Shape } from './shape';

interface ShapeStageProps extends Omit<MemberStageProps, 'view' | 'shot' | 'field'> {
  shape: Shape | null;
  /** Supports and loads. */
  marks?: Record<string, Part>;
}

/** Short waves are drawn no steeper than this, or they would look like creases. */
const STEEPEST = 0.7;
/** As a share of the greatest displacement. */
const STILL = 0.25;
/** Round the beam, in section sizes. */
const ROOM = {
  bare: { side: 0.1, above: 0.06, below: 0.06, ends: 0 },
  forMarks: { side: 0.1, above: 0.25, below: 0.15, ends: 0.3 },
};

/** A mode swinging in 3D, with a ring round the section that the drawing shows. */
export function ShapeStage({ shape, marks, ...stage }: ShapeStageProps): ReactElement {
  const accent = useColour('--accent');
  const exaggeration = useExaggeration();
  const hasMarks = marks !== undefined;
  const body = useMemo(() => {
    if (!shape) return null;
    const { section, sizes, field } = shape;
    const { squeeze, gain } = exaggerationOf(section, shape.slices);
    const [crest, ...slices] = [shape.crest, ...shape.slices].map((slice) => onDrawnArc(slice, squeeze));
    const length = slices[slices.length - 1].z;
    const room = hasMarks ? ROOM.forMarks : ROOM.bare;
    const points = crest.xy
      ? cornersAlong(section, slices, squeeze, room)
      : cornersOf(section, squeeze * length + 2 * room.ends * section.size, room).map((point) =>
          point.setZ(point.z - room.ends),
        );
    const gentle = Math.min(gain, (STEEPEST * squeeze) / steepestSlope(shape));
    return {
      view: {
        section,
        stations: slices.map((slice, s) => ({ ...slice, values: sizes[s] })),
        colours: field,
        outlines: { undeformed: ghostOf(slices), ring: { stations: [crest], edges: { tint: accent } } },
        squeeze,
        gain: gentle,
      },
      shot: { points, yaw: -0.62, pitch: hasMarks && isUnderneath(shape) ? -0.42 : 0.42 },
    };
  }, [shape, hasMarks, accent]);
  const view = useMemo(
    (): MemberView | null =>
      body && { ...body.view, parts: marks, gain: body.view.gain * exaggeration, swing: 'through' },
    [body, marks, exaggeration],
  );
  return <MemberStage {...stage} view={view} shot={body?.shot ?? null} field={shape?.field ?? null} />;
}

/** Whether the upper half of the crest stays so still that the mode can't be seen from above. */
function isUnderneath({ section, field }: Shape): boolean {
  const [, bottom, , top] = boxOf(section);
  const isStill = (size: number, n: number): boolean =>
    section.mesh.xy[2 * n + 1] < (bottom + top) / 2 || size * field.factor < STILL;
  return field.components[0].every(isStill);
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
