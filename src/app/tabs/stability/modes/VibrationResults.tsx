import type { ReactElement } from 'react';
import type { Reading } from '../../../../formats/display/reading';
import { Readings } from '../../../readings/Readings';
import { vibrationJob } from '../jobs';
import { ResultsFrame } from '../../../jobs/JobResults';
import { ModeList } from './ModeList';
import { progressOf, useModes } from './modes';

export function VibrationResults(): ReactElement {
  const modes = useModes(vibrationJob);
  const { pass, format } = modes;
  const lowest: Reading = {
    id: 'frequency',
    name: 'Lowest frequency',
    quantity: 'number',
    value: pass?.modes[0]?.value ?? null,
    relativeError: pass?.change,
    about: {
      meaning:
        'The lowest natural frequency of the unloaded beam. The ± is the most that the last enrichment of the section’s modes moved any frequency by.',
      use: 'Keep it clear of what drives the beam. Any mass that the beam carries lowers it.',
    },
  };
  return (
    <ResultsFrame
      job={vibrationJob}
      title="Vibration"
      progress={progressOf}
      analysis={pass}
      tiles={pass && <Readings readings={[lowest]} format={{ ...format, unit: () => 'Hz' }} layout="tiles" />}
    >
      <ModeList modes={modes} heading="Frequencies, Hz" />
    </ResultsFrame>
  );
}
