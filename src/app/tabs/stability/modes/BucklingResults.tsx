import type { ReactElement } from 'react';
import type { ModePass } from '../../../../worker/stability/modeJobs';
import { spanText } from '../../beam/beamField';
import type { Reading } from '../../../../formats/display/reading';
import { Readings } from '../../../readings/Readings';
import { Group } from '../../../ui/Group';
import { bucklingJob } from '../jobs';
import { ResultsFrame } from '../../../jobs/JobResults';
import { ModeList } from './ModeList';
import { criticalMoment, progressOf, useModes } from './modes';

type Classical = NonNullable<ModePass['classical']>;

/** An action this far below its classical critical value, against the other, is rounding. */
const NEGLIGIBLE = 1e-4;

export function BucklingResults(): ReactElement {
  const modes = useModes(bucklingJob);
  const { pass, format } = modes;
  return (
    <ResultsFrame
      job={bucklingJob}
      title="Buckling"
      progress={progressOf}
      analysis={pass}
      tiles={pass && <Readings readings={readingsOf(pass)} format={format} layout="tiles" />}
    >
      <ModeList modes={modes} heading="Load factors" />
      {pass?.classical && (
        <Group title="Classical values">
          <Readings readings={classicalReadings(pass.classical)} format={format} />
          <p className="stability-note muted">
            For a rigid section on a span of {spanText(pass.classical.span, format)} between forks, under a uniform
            force or moment. They leave out this beam’s end fixity, moment diagram or load height.
          </p>
        </Group>
      )}
    </ResultsFrame>
  );
}

function readingsOf({ modes, change, classical }: ModePass): Reading[] {
  const factor = modes.at(0)?.value ?? null;
  const lowest: Reading = {
    id: 'factor',
    name: 'Critical factor',
    symbol: 'λ',
    quantity: 'number',
    value: factor,
    missing: 'does not buckle',
    relativeError: change,
    about: {
      meaning:
        'The multiple of all the loads at which the perfect, elastic beam buckles. The ± is the most that the last enrichment of the section’s modes moved any factor by.',
      use: 'Below 1, the beam buckles before it carries its loads. A real beam fails sooner: take this into a code’s buckling curve.',
    },
  };
  if (!classical || factor === null) return [lowest];
  const { N, M, Ncr } = classical;
  const [ofForce, ofMoment] = [N / Ncr, Math.abs(M) / criticalMoment(classical)];
  const force: Reading = {
    id: 'forceAtBuckling',
    name: 'At buckling',
    symbol: '{N}',
    quantity: 'force',
    value: factor * N,
    about: {
      meaning: 'The greatest compression along the beam when it buckles.',
      use: 'Compare it with the classical {Ncr}.',
    },
  };
  const moment: Reading = {
    id: 'momentAtBuckling',
    name: 'At buckling',
    symbol: 'M',
    quantity: 'moment',
    value: factor * Math.abs(M),
    about: {
      meaning: 'The greatest moment about the major axis when the beam buckles.',
      use: 'For a lateral-torsional mode this is the beam’s true {Mcr}, with its moment diagram, load height and supports.',
    },
  };
  return [
    lowest,
    ...(ofForce > NEGLIGIBLE * ofMoment ? [force] : []),
    ...(ofMoment > NEGLIGIBLE * ofForce ? [moment] : []),
  ];
}

function classicalReadings({ Ncr, Mcr, M }: Classical): Reading[] {
  const moment = (id: string, name: string, value: number): Reading => ({
    id,
    name,
    symbol: '{Mcr}',
    quantity: 'moment',
    value,
    about: {
      meaning: 'Lateral-torsional buckling under a uniform moment about the major axis, with Wagner’s term.',
      formula: 'P (√(β²/4 + (G{J} + π²E{Iw}/L²)/P) ± β/2),\nP = π²E{I2}/L²',
      use: 'Hand methods multiply it by a factor for the moment diagram, and correct it for load height.',
    },
  });
  const [own, reversed] = M < 0 ? [Mcr[1], Mcr[0]] : Mcr;
  return [
    {
      id: 'Ncr',
      name: 'Force',
      symbol: '{Ncr}',
      quantity: 'force',
      value: Ncr,
      about: {
        meaning: 'The least of flexural, torsional and flexural-torsional buckling under a force through the centroid.',
        use: 'Euler’s load, where the section doesn’t twist first. A cantilever carries about a quarter of that, and a fixed span about four times.',
      },
    },
    moment('Mcr', 'Moment', own),
    ...(Math.abs(reversed / own - 1) > 1e-3 ? [moment('McrReversed', 'Reversed', reversed)] : []),
  ];
}
