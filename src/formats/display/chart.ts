import { scaleAround, shareOf, tickLabel, ticksOf, type Scale } from './scale';

export type Pair = readonly [x: number, y: number];

/** Lines differ by more than colour: give each its own dashes or marker. */
export interface Series {
  /** May hold symbols, as `{uy}`. */
  name: string;
  /** A y that is NaN breaks the line. */
  points: readonly Pair[];
  colour: 1 | 2 | 3;
  /** Also leaves its markers hollow. */
  dashed?: boolean;
  /** For what is only there to compare with. */
  faint?: boolean;
  /** Leaves it out of the key. */
  unlisted?: boolean;
  marker?: keyof typeof MARKERS;
}

export const MARKERS = { triangle: 'm0 -3.6l3.3 5.8h-6.6z', square: 'm-2.5 -2.5h5v5h-5z' };

/** Words in the plot, beside their point. */
export interface Note {
  text: string;
  at: Pair;
  anchor: 'start' | 'middle' | 'end';
  isBelow?: boolean;
  /** The colour of a dot at the point. */
  dot?: Series['colour'];
}

/** A value to measure the curve against, drawn right across the plot. */
export interface Level {
  name: string;
  y: number;
  anchor: Note['anchor'];
  isBelow?: boolean;
}

export interface Axis {
  /** May hold symbols. */
  title: string;
  logarithmic?: boolean;
  /** Without one, it holds all points. */
  range?: Scale;
}

/** What the screen, the report and a saved SVG all draw. Its numbers are in the units shown. */
export interface Chart {
  /** What it shows, for those who can't see it. */
  description: string;
  x: Axis;
  y: Axis;
  series: readonly Series[];
  notes?: Note[];
  levels?: Level[];
  /** Both axes have one scale. A `drawing` has that too, and no axes: its y title is a caption. */
  shape?: 'true' | 'drawing';
}

function valuesAlong({ series }: Chart, axis: number): number[] {
  return series.flatMap(({ points }) => points.filter(([, y]) => Number.isFinite(y)).map((point) => point[axis]));
}

/** With axes that hold zero and all values with a margin. Round ends would waste up to half of a small chart. */
export function withMargins(chart: Chart): Chart {
  const [x, y] = [chart.x, chart.y].map((axis, i) => {
    if (axis.logarithmic) return axis;
    const values = [0, ...valuesAlong(chart, i), ...(i ? (chart.levels ?? []).map((level) => level.y) : [])];
    const [low, high] = [Math.min(...values), Math.max(...values)];
    const room = (i ? 0.08 : 0.03) * (high - low) || 1;
    return { ...axis, range: { low: low < 0 ? low - room : 0, high: high + room } };
  });
  return { ...chart, x, y };
}

/** From values to pixels. */
export type Placer = (x: number, y: number) => [number, number];

/** A chart in pixels. */
export interface Layout extends Record<'left' | 'right' | 'top' | 'bottom', number> {
  y: Scale;
  place: Placer;
  ticks: Record<'x' | 'y', { at: number; label: string }[]>;
  /** The heights of the levels that are in range. */
  levels: number[];
  /** The notes and those levels' names, with any dot at `at` and the text at `textAt`. */
  words: (Note & { textAt: Pair })[];
}

/** In pixels. The left margin holds the longest tick label. */
const DIGIT = 6.7;
const MARGIN = { left: 34, right: 8, top: 6, bottom: 18 };

export function layOutChart(chart: Chart, width: number, height: number): Layout {
  let [x, y] = [chart.x, chart.y].map((axis, i) => axis.range ?? scaleAround(valuesAlong(chart, i), axis.logarithmic));
  const [right, top, bottom] = [width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const yTicks = (): number[] => ticksOf(y, (bottom - top) / 24);
  const longest = Math.max(...yTicks().map((tick) => tickLabel(tick, y.logarithmic).length));
  const left = chart.shape === 'drawing' ? MARGIN.right : Math.max(MARGIN.left, 6 + DIGIT * longest);
  if (chart.shape) {
    const pixel = Math.max((x.high - x.low) / (right - left), (y.high - y.low) / (bottom - top));
    const across = ({ low, high }: Scale, pixels: number): Scale => ({
      low: (low + high - pixel * pixels) / 2,
      high: (low + high + pixel * pixels) / 2,
    });
    [x, y] = [across(x, right - left), across(y, bottom - top)];
  }
  const place: Placer = (atX, atY) => [
    left + (right - left) * shareOf(x, atX),
    bottom - (bottom - top) * shareOf(y, atY),
  ];
  const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;
  const seen = (chart.levels ?? []).filter((level) => level.y >= y.low && level.y <= y.high);
  const ends = { start: x.low, middle: (x.low + x.high) / 2, end: x.high };
  const notes = [
    ...(chart.notes ?? []),
    ...seen.map((own): Note => ({ ...own, text: own.name, at: [ends[own.anchor], own.y] })),
  ];
  return {
    left,
    right,
    top,
    bottom,
    y,
    place,
    ticks:
      chart.shape === 'drawing'
        ? { x: [], y: [] }
        : {
            x: ticksOf(x, (right - left) / 38).map((tick) => ({
              at: crisp(place(tick, y.low)[0]),
              label: tickLabel(tick, x.logarithmic),
            })),
            y: yTicks().map((tick) => ({ at: crisp(place(x.low, tick)[1]), label: tickLabel(tick, y.logarithmic) })),
          },
    levels: seen.map((level) => place(x.low, level.y)[1]),
    words: notes.map((note) => {
      const [at, clear] = [place(...note.at), note.dot ? 4 : 0];
      const inset = { start: 1, middle: 0, end: -1 }[note.anchor] * (4 + clear);
      return { ...note, at, textAt: [at[0] + inset, at[1] + (note.isBelow ? 13 + clear : -5 - clear)] };
    }),
  };
}

/** The stretches of a line between its breaks. */
export function unbroken(pixels: number[][]): number[][][] {
  const runs: number[][][] = [[]];
  for (const pixel of pixels) {
    if (Number.isNaN(pixel[1])) runs.push([]);
    else runs[runs.length - 1].push(pixel);
  }
  return runs.filter((run) => run.length > 0);
}
