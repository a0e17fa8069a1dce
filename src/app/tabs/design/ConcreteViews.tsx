import { useCallback, type ReactElement } from 'react';
import type { StressBlock } from '../../../codes/concrete/concreteJudge';
import type { CheckAnswer } from '../../../document/analyses/verdict';
import { middleOf } from '../../../engine/geometry/box';
import { boundsOf, curvesOf, type Box } from '../../../engine/geometry/curve';
import { plus } from '../../../engine/geometry/points';
import { formatNumber } from '../../../formats/display/figures';
import { centredScale, type Scale } from '../../../formats/display/scale';
import { JobLayer } from '../../jobs/JobResults';
import { toScreen, type Camera } from '../../state/camera';
import { usePaintedField } from '../../state/drawing';
import { Layer } from '../../views/canvas/Layer';
import { Pen } from '../../views/canvas/pen';
import { DrawingLegend } from '../../views/fields/Legend';
import { colourOn, paintBars } from '../../views/fields/paintBars';
import { StressPainter } from '../stress/paintStress';
import { useCheck } from './jobs';

type Bodies = NonNullable<CheckAnswer['surface']>['bodies'];

/** In the document's units: the concrete's, and that of all steel. */
function scalesOf({ parts, bars }: StressBlock): Record<'concrete' | 'steel', Scale> {
  const reach = (isConcrete: boolean, more: number[]): Scale =>
    centredScale(
      Math.max(
        ...more,
        ...parts.flatMap((own) =>
          own.isConcrete === isConcrete ? own.stresses.map(([, stress]) => Math.abs(stress)) : [],
        ),
        0,
      ) || 1,
    );
  return {
    concrete: reach(true, []),
    steel: reach(
      false,
      bars.map(({ zz }) => Math.abs(zz)),
    ),
  };
}

function boxOf(bodies: Bodies): Box {
  return boundsOf(bodies.flatMap(({ outline }) => curvesOf(outline, true)));
}

/** The stress block of the case on show, on the section. It varies along one direction, so each part takes one gradient. */
export function ConcreteUnderlay(): ReactElement | null {
  const { answer, shown, fitsDrawing } = useCheck();
  const block = answer?.surface && shown?.block;
  usePaintedField(Boolean(block));
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (!block || !answer.surface) return;
      const [scales, names] = [scalesOf(block), Object.keys(answer.doc.materials)];
      const [from, to] = [0, block.depth].map((depth) => toScreen(camera, plus(block.origin, block.towards, depth)));
      for (const { material, outline, holes } of answer.surface.bodies) {
        const gradient = context.createLinearGradient(...from, ...to);
        for (const { isConcrete, stresses } of block.parts.filter((own) => own.material === names[material])) {
          stresses.forEach(([depth, stress], i) => {
            const [nextDepth, next] = stresses[i + 1] ?? [depth, stress];
            // The colour map is no straight line, so a long stretch needs stops of its own.
            for (let share = 0; share < 1; share += 0.125) {
              const place = Math.min(1, Math.max(0, (depth + share * (nextDepth - depth)) / block.depth));
              gradient.addColorStop(
                place,
                colourOn(scales[isConcrete ? 'concrete' : 'steel'], stress + share * (next - stress)),
              );
            }
          });
        }
        Object.assign(context, { fillStyle: gradient }).fill(
          new Pen(camera).loops([outline, ...holes].map((loop) => curvesOf(loop, true))).path,
          'evenodd',
        );
      }
    },
    [answer, block],
  );
  return block ? (
    <JobLayer isStale={!fitsDrawing}>
      <Layer paint={paint} />
    </JobLayer>
  ) : null;
}

/** Its neutral axis, the bars' stresses and the legend. */
export function ConcreteOverlay({ block, bodies }: { block: StressBlock; bodies: Bodies }): ReactElement {
  const { fitsDrawing, format } = useCheck();
  const factor = format.toDisplay(1, 'stress');
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      const [painter, box, { steel: scale }] = [new StressPainter(context, camera), boxOf(bodies), scalesOf(block)];
      if (block.neutralAxis)
        painter.neutralAxis(block.neutralAxis, [
          [box[0], box[1]],
          [box[2], box[3]],
        ]);
      const bars = block.bars.map(({ at, diameter, zz }) => ({
        at,
        diameter,
        value: zz,
        scale,
        text: formatNumber(factor * zz, 1e5 * factor * scale.high, 3),
      }));
      paintBars(painter, bars, middleOf(box));
    },
    [block, bodies, factor],
  );
  const [concrete, steel] = Object.values(scalesOf(block)).map(({ high }) => centredScale(factor * high));
  const name = block.of === 'service' ? 'In service' : 'At the resistance';
  return (
    <>
      <JobLayer isStale={!fitsDrawing}>
        <Layer paint={paint} />
      </JobLayer>
      <DrawingLegend
        field={{
          name,
          symbol: '{zz}',
          unit: format.unit('stress'),
          components: [new Float64Array(0)],
          factor,
          scale: concrete,
        }}
        others={[
          { name, scale: concrete },
          { name: 'Concrete; steel', scale: steel },
        ]}
      />
    </>
  );
}
