import type { ReactElement } from 'react';
import type { PushoverAnswer } from '../../../../document/analyses/pushover';
import { beamOf } from '../../../../document/model/toBeamModel';
import type { PushoverStation } from '../../../../engine/plastic/pushoverSteps';
import { spanText } from '../../../../formats/display/beamWords';
import type { Explanation } from '../../../../formats/display/reading';
import {
  distinctStations,
  PUSHOVER,
  pushoverReadings,
  resultantReadings,
  yieldedChart,
} from '../../../../formats/results/pushover';
import { yieldedReading } from '../../../../formats/results/history';
import { JobResults } from '../../../jobs/JobResults';
import { Explain } from '../../../readings/Explain';
import { Readings } from '../../../readings/Readings';
import { setPlane } from '../../../state/beam';
import { Button } from '../../../ui/Button';
import { Group } from '../../../ui/Group';
import { SaveChart } from '../../../views/chart/LineChart';
import { ScrubChart } from '../../../views/chart/ScrubChart';
import { pushoverJob } from '../jobs';
import { Mend } from '../Mend';
import { goToHinge, usePushover, type ShownPushover } from './usePushover';

export function PushoverResults(): ReactElement {
  const shown = usePushover();
  const { pushover, index, station } = shown;
  return (
    <JobResults
      Mend={Mend}
      job={pushoverJob}
      shown={PUSHOVER}
      lead={pushover ? pushoverReadings(pushover, pushover.steps[index]) : []}
    >
      {pushover && station && <Station {...shown} pushover={pushover} station={station} />}
    </JobResults>
  );
}

const ABOUT_STATIONS: Explanation = {
  meaning:
    'How much of each section along the beam has yielded, at the curve’s cursor. The drawing shows the section that is marked.',
  formula: '100 × the area with plastic strain / {area}',
  use: 'A peak near 100% is a plastic hinge, and its width is the hinge’s length. Drag along it to choose a section.',
};

function Station(props: ShownPushover & { pushover: PushoverAnswer; station: PushoverStation }): ReactElement {
  const { pushover, station, index, format } = props;
  const [{ steps }, beam] = [pushover, beamOf(pushover.doc)];
  const [places, chart] = [distinctStations(steps[index]), yieldedChart(pushover, steps[index], format)];
  const where = spanText(station.resultants.z, format);
  return (
    <Group
      title={`The section at ${where}`}
      actions={
        <>
          <SaveChart chart={chart} />
          <Explain name="the yielded area" about={ABOUT_STATIONS} />
        </>
      }
    >
      <ScrubChart
        {...chart}
        height={96}
        stops={chart.series[0].points}
        index={places.indexOf(station)}
        pick="x"
        valueText={`${Math.round(100 * station.yielded)}% at ${where}`}
        onScrub={(to) => setPlane(places[to].resultants.z, beam.length)}
      />
      <Readings readings={[yieldedReading(station.yielded), ...resultantReadings(pushover, station)]} format={format} />
      <Button onClick={() => goToHinge(steps[steps.length - 1])}>Go to the most yielded</Button>
    </Group>
  );
}
