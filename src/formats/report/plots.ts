import type { Quantity } from '../../document/units/units';
import { VOID } from '../../engine/geometry/arrange';
import type { Point } from '../../engine/geometry/curve';
import { toDrawing } from '../../engine/geometry/frame';
import { zonesAbove } from '../../engine/mesh/triangles';
import { sharpDiscs } from '../../engine/section/results/stresses';
import type { StressPeak } from '../../engine/stress/caseStresses';
import type { NeutralAxis } from '../../engine/stress/neutralAxis';
import { RAMP_STEPS, rampOf } from '../display/colourMaps';
import { plainSymbols } from '../display/format';
import { stepAcross, tickLabel } from '../display/scale';
import { markup, type Markup } from './markup';
import { edgeCurves, Sheet, short, svgPoint } from './sheet';
import { utilisationText, type Subject } from './subject';

export interface Plotted {
  /** With `{zz}` for a symbol. */
  title: string;
  quantity: Quantity;
  /** By slot, in the document's units. */
  field: Float64Array;
  /** The greatest value and, for a signed field, the least. They set the scale, and are marked. */
  peaks?: StressPeak[];
  /** Whether the peaks leave out the discs round sharp corners. */
  skipsCorners?: boolean;
  neutralAxis?: NeutralAxis | null;
}

const MOST_BANDS = 12;
const MARGIN = 8;
const LEGEND = { width: 180, height: 26 };
/** Points of a contour closer than this many pixels are one. */
const DETAIL = 0.12;

/** Filled contours of fields on the section, all at one scale. */
export class Plots {
  private readonly sheet: Sheet;
  private readonly width: number;

  constructor(private readonly subject: Subject) {
    const [low, high] = subject.analysis.section.bounds;
    const isWide = high[0] - low[0] > 2.6 * (high[1] - low[1]);
    this.width = isWide ? 672 : 216;
    this.sheet = new Sheet([...low, ...high], this.width - 2 * MARGIN, isWide ? 130 : 200);
  }

  /** The outline that every plot refers to. It has to be in the page once. */
  definitions(): Markup {
    const { geometry } = this.subject.solution;
    const free = geometry.edges.filter(({ left, right, cut }) => left === VOID || right === VOID || cut);
    const outline = edgeCurves(geometry, free).map((curve) => this.sheet.path([curve], false));
    return markup`<svg class="definitions" aria-hidden="true"><defs><path id="outline" d="${outline}"/></defs></svg>`;
  }

  row(plotted: readonly Plotted[]): Markup {
    return markup`<div class="plots ${this.width > 300 && 'wide'}">${plotted.map((one) => this.figure(one))}</div>\n`;
  }

  private figure({ title, quantity, field, peaks, skipsCorners, neutralAxis }: Plotted): Markup {
    const { format, symbols, place, solution } = this.subject;
    const { sheet, width } = this;
    const factor = format.toDisplay(1, quantity);
    const values = peaks?.map(({ value }) => value) ?? [
      field.reduce((a, b) => Math.max(a, b)),
      field.reduce((a, b) => Math.min(a, b)),
    ];
    const reach = factor * Math.max(...values.map(Math.abs)) || 1;
    const isSigned = values.length > 1;
    const step = stepAcross(reach, isSigned ? MOST_BANDS / 2 : MOST_BANDS);
    const high = step * Math.ceil(reach / step - 1e-9);
    const low = isSigned ? -high : 0;
    const count = Math.round((high - low) / step);
    const ramp = rampOf({ low, high });
    const colours = Array.from({ length: count }, (_, band) => {
      const at = 4 * Math.floor(((band + 0.5) / count) * RAMP_STEPS);
      return `rgb(${ramp.subarray(at, at + 3).join()})`;
    });
    // Each band is painted over all lower ones, which leaves no seams.
    const bands = colours.map((colour, band) => {
      const loops = zonesAbove(
        solution.mesh,
        field,
        band === 0 ? -Infinity : (low + band * step) / factor - (1e-9 * reach) / factor,
      );
      return markup`<path fill="${colour}" d="${loops.map((loop) => this.loopData(loop))}"/>`;
    });

    const discs = (skipsCorners ? sharpDiscs(solution) : []).map(
      ({ at, radius }) =>
        markup`<circle class="disc" transform="translate(${svgPoint(sheet.toPixels(at))})" r="${short(radius * sheet.scale)}"/>`,
    );
    const marks = peaks?.map(
      ({ at }) => markup`<circle class="peak" transform="translate(${svgPoint(sheet.toPixels(at))})" r="3.5"/>`,
    );
    const bars = (this.subject.doc.bars ?? []).map(
      ({ at, diameter }) =>
        markup`<circle fill="#222" transform="translate(${svgPoint(sheet.toPixels(at))})" r="${short((diameter / 2) * sheet.scale)}"/>`,
    );
    const height = sheet.height + 2 * MARGIN;
    const axis =
      neutralAxis &&
      markup`<path class="neutral" transform="translate(${svgPoint(sheet.toPixels(neutralAxis.through))}) rotate(${short(-neutralAxis.angle)})" d="M${-width} 0H${width}"/>`;
    const unit = format.unit(quantity);
    const said = peaks?.map(
      ({ value, at }, i) =>
        markup`<span>${i ? 'Least' : 'Greatest'} <b>${quantity === 'number' ? utilisationText(value) : format.figures(value, quantity, reach / factor)}</b> at ${place(at)}</span>`,
    );
    return markup`<figure><figcaption>${symbols(title)}${unit && `, ${unit}`}</figcaption>
<svg role="img" aria-label="${plainSymbols(title, format)}" viewBox="${-width / 2} ${-height / 2} ${width} ${height}">${bands}<use href="#outline"/>${bars}${axis}${discs}${marks}</svg>
<div class="key">${legend(colours, low, high)}<p>${said}</p></div></figure>\n`;
  }

  private loopData(loop: readonly Point[]): string {
    const kept: Point[] = [];
    for (const local of loop) {
      const point = this.sheet.toPixels(toDrawing(this.subject.solution.geometry.frame, local));
      const last = kept.at(-1);
      if (!last || Math.hypot(point[0] - last[0], point[1] - last[1]) > DETAIL) kept.push(point);
    }
    return kept.length > 2 ? `M${kept.map(svgPoint).join(' ')}Z` : '';
  }
}

function legend(colours: readonly string[], low: number, high: number): Markup {
  const { width, height } = LEGEND;
  const each = width / colours.length;
  const every =
    [1, 2, 3, 4, 5, 6].find((bands) => bands * each >= 40 && (low === 0 || (colours.length / 2) % bands === 0)) ??
    colours.length / 2;
  const ticks = Array.from({ length: Math.floor(colours.length / every) + 1 }, (_, i) => {
    const value = low + ((high - low) * i * every) / colours.length;
    const x = short(i * every * each);
    return markup`<path d="M${x} 8v3" stroke="#555" stroke-width="0.5"/><text x="${x}" y="21">${tickLabel(Math.abs(value) < 1e-9 * high ? 0 : value)}</text>`;
  });
  const boxes = colours.map(
    (colour, i) =>
      markup`<rect x="${short(i * each)}" width="${short(width - i * each)}" height="8" fill="${colour}"/>`,
  );
  return markup`<svg class="legend" role="img" aria-label="Colours from ${tickLabel(low)} to ${tickLabel(high)}" viewBox="-18 0 ${width + 36} ${height}">${boxes}${ticks}</svg>`;
}
