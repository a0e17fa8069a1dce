import { useLayoutEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import './chart.css';
import { shareOf, tickLabel, ticksOf, type Scale } from '../../../formats/display/scale';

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
  height: number;
  children: (place: Placer) => ReactNode;
}

const MARGIN = { left: 34, right: 8, top: 6, bottom: 18 };
const PIXELS_PER_TICK = { x: 38, y: 24 };

/** Axes, grid and titles at the width of its parent, round whatever is plotted. */
export function Plot({ description, x, y, height, children }: PlotProps): ReactElement {
  const figure = useRef<HTMLElement>(null);
  const [width, setWidth] = useState(228);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => contentRect.width > 0 && setWidth(contentRect.width));
    observer.observe(figure.current as HTMLElement);
    return () => observer.disconnect();
  }, []);

  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const across = (value: number): number => left + (right - left) * shareOf(x, value);
  const down = (value: number): number => bottom - (bottom - top) * shareOf(y, value);
  const crisp = (pixel: number): number => Math.floor(pixel) + 0.5;
  return (
    <figure ref={figure} className="plot">
      <span>{y.title}</span>
      <svg role="img" aria-label={description} width="100%" height={height}>
        {ticksOf(y, (bottom - top) / PIXELS_PER_TICK.y).map((tick) => (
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
      <span className="plot-x-title">{x.title}</span>
    </figure>
  );
}
