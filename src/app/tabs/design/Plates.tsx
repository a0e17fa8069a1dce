import { useCallback, type ReactElement } from 'react';
import { isConcreteCode } from '../../../codes/design';
import type { PlateState } from '../../../codes/steel/member';
import type { DrawnPlate } from '../../../codes/verdict';
import type { Point } from '../../../engine/geometry/curve';
import { JobLayer } from '../../jobs/JobResults';
import { toScreen, type Camera } from '../../state/camera';
import { colour } from '../../state/theme';
import { paintWord } from '../../views/canvas/Brush';
import { Layer } from '../../views/canvas/Layer';
import { ConcreteOverlay } from './ConcreteViews';
import './design.css';
import { useCheck } from './jobs';

const CLASS_NAMES = {
  en1993: { 1: 'Class 1', 2: 'Class 2', 3: 'Class 3', 4: 'Class 4' },
  aisc360: { 1: 'Compact', 3: 'Noncompact', 4: 'Slender' },
};
/** In pixels: a thin web has to show its colour and its hatching. */
const [LEAST_WIDTH, HATCH] = [7, 5];

function paintPlate(
  context: CanvasRenderingContext2D,
  camera: Camera,
  { from, to, thickness }: DrawnPlate,
  state: PlateState | undefined,
): void {
  const [start, end] = [from, to].map((point: Point) => toScreen(camera, point));
  const [dx, dy] = [end[0] - start[0], end[1] - start[1]];
  const [length, width] = [Math.hypot(dx, dy), Math.max(LEAST_WIDTH, thickness * camera.scale)];
  const fill = colour(state ? `--class-${state.class}` : '--line-strong');
  context.save();
  context.translate(...start);
  context.rotate(Math.atan2(dy, dx));
  Object.assign(context, { fillStyle: fill, strokeStyle: fill, lineWidth: 1.5 }).fillRect(0, -width / 2, length, width);
  for (const [first, last] of state?.lost ?? []) {
    const [lost, hatching] = [new Path2D(), new Path2D()];
    lost.rect(first * length, -width / 2, (last - first) * length, width);
    const spacing = Math.max(HATCH, length / 2000);
    for (let x = first * length - width; x < last * length; x += spacing) {
      hatching.moveTo(x, -width / 2);
      hatching.lineTo(x + width, width / 2);
    }
    context.save();
    context.clip(lost);
    Object.assign(context, { fillStyle: colour('--canvas') }).fill(lost);
    context.stroke(hatching);
    context.restore();
  }
  context.restore();
}

/** Each plate's flat in the colour of its class, hatched where it doesn't count, and numbered as in the table. */
export function DesignOverlay(): ReactElement | null {
  const { answer, shown, fitsDrawing } = useCheck();
  const states = (shown?.checks.length ? shown : answer?.capacities.compression)?.plates;
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      answer?.plates.forEach((plate, i) => paintPlate(context, camera, plate, states?.[i]));
      answer?.plates.forEach(({ from, to, thickness }, i) => {
        const [[x1, y1], [x2, y2]] = [toScreen(camera, from), toScreen(camera, to)];
        const length = Math.hypot(x2 - x1, y2 - y1);
        const off = (Math.max(LEAST_WIDTH, thickness * camera.scale) / 2 + 10) / length;
        if (length > 24)
          paintWord(
            context,
            String(i + 1),
            [(x1 + x2) / 2 + off * (y2 - y1), (y1 + y2) / 2 - off * (x2 - x1)],
            colour('--text-muted'),
          );
      });
    },
    [answer, states],
  );
  if (!answer) return null;
  if (isConcreteCode(answer.code))
    return answer.surface && shown?.block ? (
      <ConcreteOverlay block={shown.block} bodies={answer.surface.bodies} />
    ) : null;
  return (
    <>
      <JobLayer isStale={!fitsDrawing}>
        <Layer paint={paint} />
      </JobLayer>
      {answer.code !== 'aisi-s100' && Boolean(states?.length) && (
        <ul className="floating design-legend" aria-label="Legend">
          <li className="muted">{shown?.checks.length ? `Under ${shown.name}` : 'In compression'}</li>
          {Object.entries(CLASS_NAMES[answer.code]).map(([own, name]) => (
            <li key={own}>
              <i style={{ background: `var(--class-${own})` }} />
              {name}
            </li>
          ))}
          <li>
            <i className="design-lost" />
            Ineffective
          </li>
        </ul>
      )}
    </>
  );
}
