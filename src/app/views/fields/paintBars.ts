import type { Point } from '../../../engine/geometry/curve';
import { distance } from '../../../engine/geometry/points';
import { RAMP_STEPS, rampOf } from '../../../formats/display/colourMaps';
import { shareOf, type Scale } from '../../../formats/display/scale';
import { barRadius, circle, type Brush } from '../canvas/Brush';

export interface ShownBar {
  at: Point;
  diameter: number;
  /** On its scale. */
  value: number;
  scale: Scale;
  text: string;
}

/** In pixels: the room that a bar's number takes. */
const LABEL = { width: 34, height: 13 };
const MOST_LABELS = 60;

export function colourOn(scale: Scale, value: number): string {
  const step = Math.round((RAMP_STEPS - 1) * Math.min(1, Math.max(0, shareOf(scale, value))));
  return `rgb(${rampOf(scale)
    .subarray(4 * step, 4 * step + 3)
    .join()})`;
}

/** Each bar in the colour of its value, and the values of the most stressed wherever they find room, towards `middle`. */
export function paintBars(brush: Brush, bars: readonly ShownBar[], middle: Point): void {
  const discs = bars.map((bar) => ({
    ...bar,
    pixel: brush.pixel(bar.at),
    radius: Math.max(2.5, barRadius(brush, bar)),
  }));
  for (const { pixel, radius, value, scale } of discs) {
    brush.fill(circle(pixel, radius), colourOn(scale, value));
    brush.stroke(circle(pixel, radius), '#10132a', radius > 3 ? 1 : 0.5);
  }
  const [taken, centre]: [Point[], Point] = [[], brush.pixel(middle)];
  for (const { pixel, radius, text } of discs
    .toSorted((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .slice(0, MOST_LABELS)) {
    const place: Point = [pixel[0], pixel[1] + (pixel[1] > centre[1] ? -1 : 1) * (radius + 8)];
    const meets = ([x, y]: Point): boolean =>
      Math.abs(x - place[0]) < LABEL.width && Math.abs(y - place[1]) < LABEL.height;
    if (
      taken.some(meets) ||
      discs.some((other) => other.pixel !== pixel && distance(other.pixel, place) < other.radius + 6)
    )
      continue;
    taken.push(place);
    brush.word(text, place, brush.ink);
  }
}
