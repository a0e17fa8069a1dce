import { colour } from '../../editor/paint/palette';
import { fillSymbols, font } from './canvasText';
import { RAMP_STEPS, rampOf } from '../../../formats/display/colourMaps';
import type { Field } from './field';
import { shareOf, tickLabel, ticksOf } from '../../../formats/display/scale';

export const LEGEND = { width: 228, height: 76 };
const BAR = { left: 12, top: 44, width: LEGEND.width - 24, height: 8 };

/** Paints a field's name, note, colours and values, with the top left corner at the origin. */
export function paintLegend(context: CanvasRenderingContext2D, { name, symbol, unit, note = '', scale }: Field): void {
  const muted = colour('--text-muted');
  context.fillStyle = colour('--text');
  fillSymbols(context, `${name} ${symbol}`, BAR.left, 20, 12, 600);
  context.fillStyle = muted;
  fillSymbols(context, note, BAR.left, 35, 11);
  context.textAlign = 'right';
  context.font = font(12);
  context.fillText(unit, BAR.left + BAR.width, 20);

  const ramp = rampOf(scale);
  const gradient = context.createLinearGradient(BAR.left, 0, BAR.left + BAR.width, 0);
  for (let i = 0; i < RAMP_STEPS; i += 5)
    gradient.addColorStop(i / (RAMP_STEPS - 1), `rgb(${ramp.subarray(4 * i, 4 * i + 3).join()})`);
  context.fillStyle = gradient;
  context.beginPath();
  context.roundRect(BAR.left, BAR.top, BAR.width, BAR.height, 2);
  context.fill();

  context.fillStyle = muted;
  context.font = font(11);
  context.textAlign = 'center';
  const widthOf = (tick: number): number => context.measureText(tickLabel(tick)).width;
  const fits = (ticks: number[]): boolean =>
    ticks.length < 2 ||
    Math.max(...ticks.map(widthOf)) + 8 < BAR.width * (shareOf(scale, ticks[1]) - shareOf(scale, ticks[0]));
  for (const tick of [7, 5, 4, 3, 2].map((most) => ticksOf(scale, most)).find(fits) ?? []) {
    const x = BAR.left + 0.5 + (BAR.width - 1) * shareOf(scale, tick);
    const margin = widthOf(tick) / 2 + 5;
    context.fillRect(Math.round(x - 0.5), BAR.top + BAR.height, 1, 3);
    context.fillText(tickLabel(tick), Math.min(LEGEND.width - margin, Math.max(margin, x)), BAR.top + BAR.height + 15);
  }
}
