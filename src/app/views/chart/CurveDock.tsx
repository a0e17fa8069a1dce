import { Pause, Play } from 'lucide-react';
import { useEffect, useState, type ComponentProps, type ReactElement } from 'react';
import type { Explanation } from '../../../formats/display/reading';
import type { Scale } from '../../../formats/display/scale';
import type { Cell } from '../../../formats/results/delimited';
import { Explain } from '../../readings/Explain';
import { IconButton } from '../../ui/Button';
import { CopyTable } from '../../ui/CopyTable';
import './dock.css';
import { useOfferedCursor } from './DrawingScrubber';
import type { Series } from './LineChart';
import { ScrubChart } from './ScrubChart';

/** Words in the plot, beside their point. */
export interface Note {
  text: string;
  at: readonly [x: number, y: number];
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

interface CurveDockProps extends Omit<ComponentProps<typeof ScrubChart>, 'inFront' | 'height'> {
  isStale: boolean;
  about: Explanation;
  /** The curve as a table, headings first. */
  rows: () => Cell[][];
  notes?: Note[];
  levels?: Level[];
  /** Whether it has a button that runs the cursor along the curve. */
  plays?: boolean;
}

/** In milliseconds. */
const PLAY_TIME = 5000;

/** Holds zero and all values with a margin. Round ends would waste up to half of a small chart. */
function rangeOf(all: number[], margin: number): Scale {
  const values = all.filter(Number.isFinite);
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const room = margin * (high - low) || 1;
  return { low: low < 0 ? low - room : 0, high: high + room };
}

/** The curve under a 3D view, whose cursor moves the pictures. */
export function CurveDock(props: CurveDockProps): ReactElement {
  const { isStale, about, rows, notes = [], levels = [], plays, ...chart } = props;
  const { index, valueText, onScrub, series } = chart;
  const last = chart.stops.length - 1;
  const [isPlaying, setPlaying] = useState(false);
  useOfferedCursor({ index, last, valueText, onScrub });
  useEffect(() => {
    if (!isPlaying) return;
    const advance = (): void => (index < last ? onScrub(index + 1) : setPlaying(false));
    const timer = setTimeout(advance, Math.min(250, PLAY_TIME / last));
    return () => clearTimeout(timer);
  }, [isPlaying, index, last, onScrub]);

  function toggle(): void {
    if (!isPlaying) onScrub(0);
    setPlaying(!isPlaying);
  }
  function scrub(to: number): void {
    setPlaying(false);
    onScrub(to);
  }

  const along = (axis: number): number[] => series.flatMap(({ points }) => points.map((point) => point[axis]));
  const x = chart.x.range ?? rangeOf(along(0), 0.03);
  const y = chart.y.range ?? rangeOf([...along(1), ...levels.map((level) => level.y)], 0.08);
  const seen = levels.filter((level) => level.y >= y.low && level.y <= y.high);
  const ends = { start: x.low, middle: (x.low + x.high) / 2, end: x.high };
  const words = [...notes, ...seen.map((own): Note => ({ ...own, text: own.name, at: [ends[own.anchor], own.y] }))];
  return (
    <div className="dock" data-stale={isStale}>
      <div className="dock-head">
        {plays && (
          <IconButton
            icon={isPlaying ? Pause : Play}
            label={isPlaying ? 'Stop' : 'Play the curve from its start'}
            side="top"
            disabled={last < 1}
            onClick={toggle}
          />
        )}
        <p className="figures">{isStale ? 'Out of date' : valueText}</p>
        <CopyTable name="the curve" rows={rows} />
        <Explain name="the curve" about={about} side="top" />
      </div>
      <ScrubChart
        {...chart}
        x={{ ...chart.x, range: x }}
        y={{ ...chart.y, range: y }}
        behind={(place, range) => (
          <>
            {chart.behind?.(place, range)}
            {seen.map(({ name, y: at }) => (
              <path key={name} className="dock-level" d={`M${place(x.low, at)}L${place(x.high, at)}`} />
            ))}
          </>
        )}
        height="var(--dock-plot)"
        onScrub={scrub}
        inFront={(place) => words.map((note, i) => <NoteText key={i} {...note} at={place(...note.at)} />)}
      />
    </div>
  );
}

/** `at` is in pixels. */
function NoteText({ text, at: [x, y], anchor, isBelow, dot }: Note): ReactElement {
  const clear = dot ? 4 : 0;
  const inset = { start: 1, middle: 0, end: -1 }[anchor] * (4 + clear);
  return (
    <>
      {dot && <circle className="plot-series" data-colour={dot} cx={x} cy={y} r={3} />}
      <text className="dock-note" x={x + inset} y={y + (isBelow ? 13 + clear : -5 - clear)} textAnchor={anchor}>
        {text}
      </text>
    </>
  );
}

/** Keeps the curve's place, so that nothing jumps when it comes. */
export function EmptyDock(): ReactElement {
  return <p className="dock dock-empty muted">No curve yet</p>;
}
