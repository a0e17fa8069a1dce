import { RAMP_STEPS, rampOf } from '../../../formats/display/colourMaps';
import type { Scale } from '../../../formats/display/scale';

/** A scale's colours, from `left` to `right`. */
export function gradientOf(
  context: CanvasRenderingContext2D,
  scale: Scale,
  left: number,
  right: number,
): CanvasGradient {
  const ramp = rampOf(scale);
  const gradient = context.createLinearGradient(left, 0, right, 0);
  for (let i = 0; i < RAMP_STEPS; i += 5)
    gradient.addColorStop(i / (RAMP_STEPS - 1), `rgb(${ramp.subarray(4 * i, 4 * i + 3).join()})`);
  return gradient;
}
