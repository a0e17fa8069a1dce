import { useMemo, type ReactElement } from 'react';
import { JobLayer } from '../../jobs/JobResults';
import { useDrawingRoom } from '../../state/camera';
import { FieldCanvas } from '../../views/fields/FieldCanvas';
import { useLook } from '../../views/fields/LayersMenu';
import { useExaggeration } from '../../views/scene/MotionControls';
import { usePose, type Shape } from './shape';

/** The greatest displacement is drawn as this share of the section's size. */
const DRAWN = 0.07;
/** A larger mesh would hold up the page if it were rewritten for every frame, so it stands at the full swing. */
const MOST_MOVING_NODES = 8000;

/** In pixels. */
const SWING_ROOM = 24;

const swinging = (pose: number): number => pose;
const standing = (): number => 1;

/** A mode's crest on the drawing, swinging in step with the 3D view under the outline of the section at rest. */
export function MovingSection({ shape, isStale }: { shape: Shape | null; isStale: boolean }): ReactElement {
  useDrawingRoom(SWING_ROOM);
  const swing = usePose(shape && shape.section.mesh.nodeCount <= MOST_MOVING_NODES ? swinging : standing);
  const share = swing * useExaggeration();
  const content = useMemo(() => {
    if (!shape) return null;
    const { section, crest, field } = shape;
    const { mesh, frame, size } = section;
    const gain = share * DRAWN * size * field.factor;
    const xy = mesh.xy.map(
      (value, i) => (crest.xy?.[i] ?? value) + gain * crest.displacement[(i % 2) * mesh.nodeCount + (i >> 1)],
    );
    return { mesh: { ...mesh, xy }, frame, field };
  }, [shape, share]);
  const look = useLook(false);
  return (
    <JobLayer isStale={isStale}>
      <FieldCanvas content={content} look={look} />
    </JobLayer>
  );
}
