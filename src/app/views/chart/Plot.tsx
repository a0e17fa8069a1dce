import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { shareOf, tickLabel, ticksOf, type Scale } from '../../../formats/display/scale';
import './chart.css';

export interface Axis extends Scale {
  title: ReactNode;
}

/** From values to the plot's pixels. */
type Placer = (x: number, y: number) => [number, number];

interface PlotProps {
  /** What it shows, for those who can't see it. */
  description: string;
  x: Axis;
  y: Axis;
  /** In pixels, or as CSS. */
  height: number | string;
  /** Shares a line with the title of the x axis. */
  legend?: ReactNode;
  children: (place: Placer) => ReactNode;
}

/** In pixels. The left margin holds the longest tick label. */
const DIGIT = 6.7;
const MARGIN = { left: 34, right: 8, top: 6, bottom: 18 };
const PIXELS_PER_TICK = { x: 38, y: 24 };

/** Axes, grid and titles at the width of its parent, round whatever is plotted. */
export function Plot({ description, x, y, height: wanted, legend, children }: PlotProps): ReactElement {
  const area = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 228, height: typeof wanted === 'number' ? wanted : 160 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width > 0 && setSize(contentRect));
    observer.observe(area.current as HTMLElement);
    return () => observer.disconnect();
  }, []);

  const [right, top, bottom] = [width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const yTicks = ticksOf(y, (bottom - top) / PIXELS_PER_TICK.y);
  const left = Math.max(MARGIN.left, ...yTicks.map((tick) => 6 + DIGIT * tickLabel(tick, y.logarithmic).length));
  const across = (value: number): number => left + (right - left) * shareOf(x, value);
  const down = (value: number): number => bottom - (bottom - top) * shareOf(y, value);
  const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;
  return (
    <figure className="plot">
      <span>{y.title}</span>
      <div ref={area} style={{ height: wanted }}>
        <svg role="img" aria-label={description} width="100%" height="100%">
          {yTicks.map((tick) => (
            <g key={tick} transform={`translate(0 ${crisp(down(tick))})`}>
              <line className="plot-grid" x1={left} x2={right} />
              <text x={left - 5} dy="0.35em" textAnchor="end">
                {tickLabel(tick, y.logarithmic)}
              </text>
            </g>
          ))}
          {ticksOf(x, (right - left) / PIXELS_PER_TICK.x).map((tick) => (
            <g key={tick} transform={`translate(${crisp(across(tick))} ${bottom})`}>
              <line className="plot-axis" y2={4} />
              <text y={15} textAnchor="middle">
                {tickLabel(tick, x.logarithmic)}
              </text>
            </g>
          ))}
          <line className="plot-axis" x1={left} x2={right} y1={crisp(bottom)} y2={crisp(bottom)} />
          {children((atX, atY) => [across(atX), down(atY)])}
        </svg>
      </div>
      <div className="plot-foot">
        {legend}
        <span className="plot-x-title">{x.title}</span>
      </div>
    </figure>
  );
}
