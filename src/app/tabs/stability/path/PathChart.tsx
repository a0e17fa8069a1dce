import type { ReactElement } from 'react';
import type { Series } from '../../../views/chart/LineChart';
import { scaleAround } from '../../../../formats/display/scale';
import { ScrubChart } from '../../../views/chart/ScrubChart';
import { formatNumber } from '../../../../formats/display/figures';
import { Symbols } from '../../../format/Symbols';
import { CHART_HEIGHT, Dock } from '../Dock';
import { MEASURES, moveCursor, useMeasure, usePath, useShownIndex } from './path';

export function PathChart(): ReactElement {
  const { path, stale, format } = usePath();
  const measure = useMeasure(path);
  const index = useShownIndex(path);
  if (!path) return <Dock readout="" isStale={stale} />;
  const { states, target, linear, analysis, request } = path;
  const { name, symbol, quantity } = MEASURES[measure];
  const stops = states.map(({ factor, measures }) => [format.toDisplay(measures[measure], quantity), factor] as const);
  const slope = format.toDisplay(linear.measures[measure], quantity);
  const farthest = Math.max(...stops.map(([x]) => x));
  // The linear answer may run off far beyond the path, and rounding is not stretched to fill the axis.
  const least = format.toDisplay(measure === 'twist' ? 1e-3 : 1e-6 * request.doc.beam.length, quantity);
  const endsEarly = analysis?.warnings.some(({ code }) => code === 'not-converged');
  const highest = (endsEarly && Math.max(...states.map((own) => own.factor))) || target;
  const x = scaleAround([0, least, farthest, Math.min(slope * highest, 2 * farthest)]);
  const y = scaleAround([0, highest]);
  const linearEnd = Math.min(highest, x.high / slope);
  const stretch = (stable: boolean): Series['points'] =>
    states.flatMap((state, i) => (i > 0 && state.stable === stable ? [stops[i - 1], stops[i]] : [[0, NaN] as const]));
  const firstUnstable = states.findIndex(({ stable }) => !stable);
  const series: Series[] = [
    {
      name: 'Linear',
      colour: 3,
      dashed: true,
      points: [
        [0, 0],
        [slope * linearEnd, linearEnd],
      ],
    },
    { name: 'Large deflection', colour: 1, points: stretch(true) },
    ...(firstUnstable < 0 ? [] : [{ name: 'Unstable', colour: 2, dashed: true, points: stretch(false) } as const]),
  ];
  const { factor, measures, stable } = states[index];
  const readout = `λ = ${formatNumber(factor)}: ${format.text(measures[measure], quantity)}${stable ? '' : ', unstable'}`;
  const notes = [
    ...(firstUnstable < 0 ? [] : [{ at: firstUnstable, text: 'Loses stability' }]),
    ...(endsEarly ? [{ at: states.length - 1, text: 'Ends early' }] : []),
  ];
  return (
    <Dock readout={readout} isStale={stale}>
      <ScrubChart
        description="Load-deflection curve"
        height={CHART_HEIGHT}
        x={{ title: <Symbols text={`${name} ${symbol}, ${format.unit(quantity)}`} />, range: x }}
        y={{ title: 'Load multiple λ', range: y }}
        series={series}
        stops={stops}
        index={index}
        onScrub={(own) => moveCursor(path, own)}
        valueText={readout}
        landmarks={notes.map(({ at }) => at)}
        inFront={(place) =>
          notes.map(({ at, text }, i) => {
            const [left, top] = place(...stops[at]);
            const side = stops[at][0] > x.high / 2 ? -1 : 1;
            return (
              <g key={text} className="plot-series stability-event" data-colour={2}>
                <path d={`M${left - 4},${top - 4}l8,8m0,-8l-8,8`} />
                <text
                  x={left + 8 * side}
                  y={top + (stops[at][1] > y.high / 2 ? 16 + 13 * i : -8 - 13 * i)}
                  textAnchor={side < 0 ? 'end' : 'start'}
                >
                  {text}
                </text>
              </g>
            );
          })
        }
      />
    </Dock>
  );
}
