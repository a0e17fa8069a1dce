import type { ReactElement } from 'react';
import type { BucklingKind } from '../../../../engine/stability/signature';
import type { Series } from '../../../views/chart/LineChart';
import { scaleAround, type Scale } from '../../../../formats/display/scale';
import { ScrubChart } from '../../../views/chart/ScrubChart';
import { Symbols } from '../../../format/Symbols';
import { useViewSetting } from '../../../state/view';
import { CHART_HEIGHT, Dock } from '../Dock';
import { KINDS, moveCursor, useCurve } from './curve';
import { cutOff, type Pair } from '../../../views/chart/cutOff';

/** A linear axis reaches this far above the highest minimum, and at least this far above the lowest. */
const HEADROOM = { highest: 1.5, lowest: 2.2 };

/** 1 to 9 times each power of ten, within the range. */
function minorTicks(low: number, high: number): number[] {
  const ticks: number[] = [];
  for (let power = 10 ** Math.floor(Math.log10(low)); power < high; power *= 10)
    for (let digit = 1; digit < 10; digit++) ticks.push(digit * power);
  return ticks.filter((tick) => tick >= low && tick <= high);
}

export function SignatureChart(): ReactElement {
  const { curve, wave, stale, format } = useCurve();
  const wantsLogarithmic = useViewSetting('signatureLog', false);
  if (!curve || !wave) return <Dock readout="" isStale={stale} />;
  const { all, waves, minima, load, longest } = curve;
  const pointOf = ({ halfWavelength, factor }: (typeof all)[number]): Pair => [
    format.toDisplay(halfWavelength, 'length'),
    format.toDisplay(factor ?? NaN, load.quantity),
  ];
  const stops = waves.map(pointOf);
  const [shortest] = pointOf(all[0]);
  const dips = minima.map((own) => pointOf(own)[1]);
  const range: Scale =
    wantsLogarithmic || dips.length === 0
      ? scaleAround(
          stops.map(([, y]) => y),
          true,
        )
      : scaleAround([0, HEADROOM.highest * Math.max(...dips), HEADROOM.lowest * Math.min(...dips)]);
  // Each stretch takes the kind of the point that it leads to.
  const series = (Object.keys(KINDS) as BucklingKind[])
    .filter((kind) => waves.some((own) => own.kind === kind))
    .map((kind): Series => ({
      ...KINDS[kind],
      dashed: kind === 'global',
      points: cutOff(
        all.flatMap((own, i) => (i > 0 && own.kind === kind ? [pointOf(all[i - 1]), pointOf(own)] : [[1, NaN]])),
        range.high,
      ),
    }));
  const unit = format.unit(load.quantity);
  const readout = `${KINDS[wave.kind].name}: ${format.text(wave.factor, load.quantity)} at ${format.text(wave.halfWavelength, 'length')}`;
  return (
    <Dock readout={readout} isStale={stale}>
      <ScrubChart
        description="Signature curve"
        height={CHART_HEIGHT}
        x={{
          title: `Half-wavelength, ${format.unit('length')}`,
          range: { low: shortest, high: format.toDisplay(longest, 'length'), logarithmic: true },
        }}
        y={{ title: <Symbols text={`${load.name} ${load.symbol}${unit && `, ${unit}`}`} />, range }}
        series={series}
        stops={stops}
        index={waves.indexOf(wave)}
        onScrub={(index) => moveCursor(curve, waves[index])}
        valueText={wave.isMinimum ? `${readout}, a minimum` : readout}
        pick="x"
        followsHover
        landmarks={minima.map((own) => waves.indexOf(own))}
        behind={(place, { low, high }) =>
          minorTicks(shortest, format.toDisplay(longest, 'length')).map((tick) => {
            const [[x, top], [, bottom]] = [place(tick, high), place(tick, low)];
            return <line key={tick} className="plot-grid stability-minor" x1={x} x2={x} y1={top} y2={bottom} />;
          })
        }
        inFront={(place) =>
          minima.map((own, i) => {
            const [x, y] = place(...pointOf(own));
            const { name, colour } = KINDS[own.kind];
            return (
              <g key={i} className="plot-series stability-minimum" data-colour={colour} data-minimum={own.kind}>
                <circle cx={x} cy={y} r={3} />
                <text x={x} y={y + 18}>
                  {name}
                </text>
              </g>
            );
          })
        }
      />
    </Dock>
  );
}
