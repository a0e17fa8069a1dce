import type { ReactElement } from 'react';
import { formatNumber } from '../../../../formats/display/figures';
import type { PushoverStep } from '../../../../worker/yield/yieldPushover';
import { useBeam } from '../../../inputs/beam/beamDocument';
import { Elevation } from '../../../inputs/beam/elevation/Elevation';
import { memberAt } from '../../../inputs/beam/members';
import type { Series } from '../../../views/chart/LineChart';
import { CurveDock } from '../../../views/chart/CurveDock';
import { Figure } from '../Figure';
import { mostlyTwists, usePushover, type Pushover, type ShownPushover } from './usePushover';
import { usePushoverFigure } from './usePushoverFigure';

export function PushoverScene(): ReactElement {
  const shown = usePushover();
  const { pushover, stale, problem } = shown;
  const beam = useBeam();
  return (
    <Figure description="The yielding beam in 3D." figure={usePushoverFigure(shown)} isStale={stale} problem={problem}>
      {pushover && <PushoverChart {...shown} pushover={pushover} />}
      {beam && <Elevation beam={beam} faulty={memberAt(problem?.path)} />}
    </Figure>
  );
}

function PushoverChart({ pushover, index, stale, format }: ShownPushover & { pushover: Pushover }): ReactElement {
  const { steps, ending } = pushover;
  const twists = mostlyTwists(pushover);
  const [name, quantity] = twists ? (['twist', 'angle'] as const) : (['deflection', 'length'] as const);
  const degrees = ({ twist }: PushoverStep): number => (180 * twist) / Math.PI;
  const moved = (step: PushoverStep): number => (twists ? degrees(step) : step.deflection);
  const stops = steps.map((step) => [format.toDisplay(moved(step), quantity), step.factor] as const);
  const series: Series[] = [{ name: 'Pushover', points: stops, colour: 1, unlisted: true }];
  const limit = ending?.limit;
  if (limit) {
    const points = [0, stops[stops.length - 1][0]].map((x) => [x, limit] as const);
    series.push({ name: 'Collapse', points, colour: 3, dashed: true, unlisted: true });
  }
  return (
    <CurveDock
      description={`Load factor against the greatest ${name}`}
      x={{ title: `Greatest ${name}, ${format.unit(quantity)}` }}
      y={{ title: 'Load factor' }}
      height={124}
      series={series}
      notes={limit ? [{ text: 'Collapse', at: [0, limit], anchor: 'start', isBelow: true }] : []}
      stops={stops}
      index={index}
      valueText={`${formatNumber(steps[index].factor)} × the loads, at ${format.text(moved(steps[index]), quantity)}`}
      cursor="pushoverStep"
      isStale={stale}
      rows={() => [
        ['load factor', `deflection (${format.unit('length')})`, 'twist (°)'],
        ...steps.map((step) => [step.factor, format.toDisplay(step.deflection, 'length'), degrees(step)]),
      ]}
    />
  );
}
