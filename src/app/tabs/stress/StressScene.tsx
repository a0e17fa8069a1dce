import { useMemo, type ReactElement } from 'react';
import { Box3, Vector3 } from 'three';
import { boundsOf } from '../../../engine/geometry/curve';
import { localSize } from '../../../engine/geometry/frame';
import { useDocument } from '../../state/document';
import { useFreshness } from '../../state/freshness';
import { useLook } from '../../views/fields/LayersMenu';
import { cornersOfBox } from '../../views/member/framing';
import { MemberStage } from '../../views/member/MemberStage';
import { reliefOf } from '../../views/member/relief';
import { FloorShadow } from '../../views/scene/furniture';
import { useExaggeration } from '../../views/scene/MotionControls';
import { useStress } from './useStress';

/** In shares of the section's size. */
const HEIGHT = { signed: 0.34, magnitude: 0.2 };
const PLATE = 0.006;

/** The field stands out of its section, tension towards the viewer. */
export function StressScene(): ReactElement {
  const shown = useStress();
  const [solution, field] = [shown?.solution, shown?.field ?? null];
  const [chosen, gain, isCracked] = [useLook(), useExaggeration(), Boolean(shown?.cracks.length)];
  // Where cracks leave no stress, the contour of zero would wander.
  const look = useMemo(() => (isCracked ? { ...chosen, showsLines: false } : chosen), [chosen, isCracked]);
  const isSigned = field !== null && field.scale.low < 0;
  const relief = useMemo(() => {
    if (!solution) return null;
    const size = localSize(solution.geometry.frame);
    const height = isSigned ? HEIGHT.signed : HEIGHT.magnitude;
    const [minX, minY, maxX, maxY] = boundsOf(solution.geometry.edges).map((value) => value / size);
    const box = new Box3(new Vector3(minX, minY, isSigned ? -height : 0), new Vector3(maxX, maxY, height));
    return {
      view: reliefOf({ mesh: solution.mesh, size }, field, { height, plate: PLATE }),
      shot: { points: cornersOfBox(box), yaw: isSigned ? 0.8 : 0.55, pitch: 0.35 },
      box,
    };
  }, [solution, field, isSigned]);
  return (
    <MemberStage
      description="The section in 3D."
      view={useMemo(() => relief && { ...relief.view, look, gain }, [relief, look, gain])}
      shot={relief?.shot ?? null}
      field={field}
      caption={field ? `${field.name} as relief${isSigned ? ', positive towards you' : ''}` : ''}
      isStale={useFreshness((freshness) => freshness === 'stale')}
      occasion={useDocument(({ opened }) => opened)}
      inScene={relief && <FloorShadow under={relief.box} />}
    />
  );
}
