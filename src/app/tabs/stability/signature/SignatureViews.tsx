import type { ReactElement } from 'react';
import type { Wave } from '../../../../document/analyses/signature';
import { ALONG_Z } from '../../../../engine/beam/beamSection';
import type { SectionOutline, Slice } from '../../../../engine/beam/picture/slice';
import { clamp } from '../../../../engine/clamp';
import { lengthToLocal } from '../../../../engine/geometry/frame';
import { KINDS } from '../../../../formats/results/signature';
import { useDocument } from '../../../state/document';
import { remembered } from '../../../state/remembered';
import { DrawingScrubber } from '../../../views/chart/DrawingScrubber';
import { DrawingLegend } from '../../../views/fields/Legend';
import { signatureJob } from '../jobs';
import { MovingSection } from '../MovingSection';
import { shapeOf, type Shape } from '../shape';
import { ShapeStage } from '../ShapeStage';
import { useCurve } from './curve';
import { SignatureChart } from './SignatureChart';

/** Short waves are repeated to fill about this many section sizes. */
const DRAWN_LENGTH = 2.4;
const MOST_HALF_WAVES = 7;
/** Slices times nodes that can be built for each step of the cursor. */
const MOST_VALUES = 150_000;

function halfWavesOf({ extent }: SectionOutline, { halfWavelength }: Wave): number {
  return clamp(Math.round((DRAWN_LENGTH * extent) / halfWavelength), 1, MOST_HALF_WAVES);
}

const shapeOfWave = remembered((section: SectionOutline, wave: Wave): Shape => {
  const { rigid, displacement, warping } = wave.amplitude;
  const { nodeCount } = section.mesh;
  const count = halfWavesOf(section, wave);
  // Even, so that a slice lies on each crest.
  const steps = 2 * clamp(Math.floor(Math.min(32, MOST_VALUES / nodeCount / 2) / count), 2, 12);
  const slices = Array.from({ length: count * steps + 1 }, (_, i): Slice => {
    const [sin, cos] = [Math.sin, Math.cos].map((of) => of((Math.PI * i) / steps));
    return {
      z: lengthToLocal(section.frame, (i * wave.halfWavelength) / steps),
      rigid: rigid.map((value, r) => value * (r < ALONG_Z ? sin : cos)),
      displacement: displacement.map((value, u) => value * (u < 2 * nodeCount ? sin : cos)),
      warping: warping.map((value) => value * cos),
    };
  });
  return shapeOf(section, slices, () => 'At a crest; greatest = 1');
});

/** Null where it would not fit the drawing. */
function useFlatShape(): Shape | null {
  const { curve, wave, fitsDrawing } = useCurve();
  return fitsDrawing && curve && wave ? shapeOfWave(curve.section, wave) : null;
}

export function SignatureUnderlay(): ReactElement {
  return <MovingSection shape={useFlatShape()} isStale={signatureJob.useState((state) => state.stale)} />;
}

export function SignatureOverlay(): ReactElement {
  return (
    <>
      <DrawingLegend field={useFlatShape()?.field} />
      <DrawingScrubber />
    </>
  );
}

export function SignatureScene(): ReactElement {
  const { curve, wave, stale } = useCurve();
  const count = curve && wave && halfWavesOf(curve.section, wave);
  return (
    <ShapeStage
      description="The buckling mode at the cursor, in 3D."
      shape={curve && wave && shapeOfWave(curve.section, wave)}
      caption={wave ? `${KINDS[wave.kind].name} mode, ${count} half-wave${count === 1 ? '' : 's'}` : ''}
      occasion={useDocument((state) => state.opened)}
      isStale={stale}
      problem={signatureJob.useState((state) => state.problem)}
    >
      <SignatureChart />
    </ShapeStage>
  );
}
