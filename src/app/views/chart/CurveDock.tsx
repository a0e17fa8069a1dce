import { Pause, Play } from 'lucide-react';
import { useEffect, useState, type ComponentProps, type ReactElement } from 'react';
import { create } from 'zustand';
import type { Cell } from '../../../formats/results/delimited';
import type { Series } from './LineChart';
import type { Scale } from '../../../formats/display/scale';
import { ScrubChart } from './ScrubChart';
import { setViewSetting } from '../../state/view';
import { IconButton } from '../../ui/Button';
import { CopyTable } from '../../ui/CopyTable';
import { Slider } from '../../ui/Slider';
import type { NumberKey } from '../../tabs/yield/settings';

export interface Note {
  text: string;
  at: readonly [x: number, y: number];
  anchor: 'start' | 'middle' | 'end';
  isBelow?: boolean;
}

interface CurveDockProps extends Omit<ComponentProps<typeof ScrubChart>, 'onScrub' | 'inFront'> {
  /** The setting that holds the cursor. */
  cursor: NumberKey;
  isStale: boolean;
  /** Words in the plot, each beside its point. */
  notes?: Note[];
  /** The curve as a table, headings first. */
  rows: () => Cell[][];
}

/** In milliseconds. */
const PLAY_TIME = 5000;

const useDocked = create<{ cursor: NumberKey; index: number; last: number } | null>(() => null);

/** The curve's cursor on the drawing, for where the two are not on screen together. */
export function DrawingScrubber(): ReactElement | null {
  const docked = useDocked();
  if (!docked || docked.last < 1) return null;
  const { cursor, index, last } = docked;
  return (
    <label className="yield-scrubber floating">
      <span className="muted">Along the curve</span>
      <Slider
        label="Along the curve"
        value={index}
        min={0}
        max={last}
        step={1}
        onChange={(to) => setViewSetting(cursor, to)}
      />
    </label>
  );
}

/** Holds zero and all points with a margin. Round ends would waste up to half of a small chart. */
function rangeOf(series: readonly Series[], axis: number, margin: number): Scale {
  const values = series.flatMap(({ points }) => points.map((point) => point[axis])).filter(Number.isFinite);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const room = margin * (high - low) || 1;
  return { low: low < 0 ? low - room : 0, high: high + room };
}

/** The curve under the 3D view, to scrub or to play through. */
export function CurveDock({ cursor, isStale, rows, notes = [], height = 176, ...chart }: CurveDockProps): ReactElement {
  const [isPlaying, setPlaying] = useState(false);
  const { index, valueText } = chart;
  const last = chart.stops.length - 1;
  useEffect(() => {
    if (!isPlaying) return;
    const advance = (): void => (index < last ? setViewSetting(cursor, index + 1) : setPlaying(false));
    const timer = setTimeout(advance, Math.min(250, PLAY_TIME / last));
    return () => clearTimeout(timer);
  }, [isPlaying, index, last, cursor]);

  useEffect(() => {
    useDocked.setState({ cursor, index, last }, true);
    return () => useDocked.setState(null, true);
  }, [cursor, index, last]);

  function toggle(): void {
    if (!isPlaying) setViewSetting(cursor, 0);
    setPlaying(!isPlaying);
  }
  function scrub(to: number): void {
    setPlaying(false);
    setViewSetting(cursor, to);
  }

  return (
    <div className="yield-dock" data-stale={isStale}>
      <div className="yield-dock-head">
        <IconButton
          icon={isPlaying ? Pause : Play}
          label={isPlaying ? 'Stop' : 'Play the curve from its start'}
          side="top"
          disabled={last < 1}
          onClick={toggle}
        />
        <p className="figures">{isStale ? 'Out of date' : valueText}</p>
        <CopyTable name="the curve" rows={rows} />
      </div>
      <ScrubChart
        {...chart}
        x={{ ...chart.x, range: rangeOf(chart.series, 0, 0.03) }}
        y={{ ...chart.y, range: rangeOf(chart.series, 1, 0.08) }}
        height={height}
        onScrub={scrub}
        inFront={(place) =>
          notes.map(({ text, at, anchor, isBelow }, i) => {
            const [x, y] = place(...at);
            const inset = { start: 4, middle: 0, end: -4 }[anchor];
            return (
              <text key={i} className="yield-note" x={x + inset} y={y + (isBelow ? 13 : -5)} textAnchor={anchor}>
                {text}
              </text>
            );
          })
        }
      />
    </div>
  );
}
