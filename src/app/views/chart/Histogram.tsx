import type { ReactElement, ReactNode } from 'react';
import { Plot, type Axis } from './Plot';

interface HistogramProps {
  description: string;
  /** The bins share its range evenly. */
  x: Axis;
  counted: ReactNode;
  counts: readonly number[];
}

/** In pixels: a few bad cases among thousands still have to show. */
const LEAST_BAR = 2;

export function Histogram({ description, x, counted, counts }: HistogramProps): ReactElement {
  const edge = (i: number): number => x.low + ((x.high - x.low) * i) / counts.length;
  return (
    <Plot description={description} x={x} y={{ title: counted, low: 0, high: Math.max(3, ...counts) }} height={96}>
      {(place) =>
        counts.map((count, i) => {
          const [[left, top], [right, bottom]] = [place(edge(i), count), place(edge(i + 1), 0)];
          const height = count > 0 ? Math.max(LEAST_BAR, bottom - top) : 0;
          return (
            <rect
              key={i}
              className="plot-bar"
              x={left + 0.5}
              y={bottom - height}
              width={right - left - 1}
              height={height}
              rx={1}
            >
              <title>{count}</title>
            </rect>
          );
        })
      }
    </Plot>
  );
}
