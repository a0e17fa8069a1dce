import type { ReactElement } from 'react';
import type { Wave } from '../../../../worker/stability/signatureJob';
import type { Format } from '../../../../formats/display/format';
import type { Reading } from '../../../../formats/display/reading';
import { Readings } from '../../../readings/Readings';
import { CopyTable } from '../../../ui/CopyTable';
import { Group } from '../../../ui/Group';
import { ChoiceList } from '../ChoiceList';
import { signatureJob } from '../jobs';
import { ResultsFrame } from '../../../jobs/JobResults';
import { KINDS, moveCursor, useCurve, type Buckled, type Curve } from './curve';

export function SignatureResults(): ReactElement {
  const { curve, wave, format } = useCurve();
  const unit = curve && format.unit(curve.load.quantity);
  return (
    <ResultsFrame
      job={signatureJob}
      title="At the cursor"
      progress={progressOf}
      analysis={curve?.analysis}
      tiles={curve && wave && <Readings readings={readingsOf(curve, wave)} format={format} layout="tiles" />}
    >
      {curve && (
        <Group
          title={unit ? `Minima, ${unit}` : 'Minima'}
          actions={<CopyTable name="the curve" rows={() => tableOf(curve, format)} />}
        >
          {curve.minima.length > 0 ? (
            <ChoiceList
              label="Minima"
              rows={curve.minima.map(({ kind, halfWavelength, factor }) => ({
                mark: <Dot colour={KINDS[kind].colour} />,
                name: KINDS[kind].name,
                note: format.text(halfWavelength, 'length'),
                figures: format.figures(factor, curve.load.quantity),
              }))}
              chosen={wave ? curve.minima.indexOf(wave) : -1}
              onChoose={(index) => moveCursor(curve, curve.minima[index])}
            />
          ) : (
            <p className="stability-note muted">
              {curve.analysis ? 'The curve has none: read it at the length of your member.' : 'None so far.'}
            </p>
          )}
        </Group>
      )}
    </ResultsFrame>
  );
}

function Dot({ colour }: { colour: number }): ReactElement {
  return (
    <svg className="plot-series" data-colour={colour} width={10} height={10} aria-hidden>
      <circle cx={5} cy={5} r={3.5} />
    </svg>
  );
}

function progressOf(waves: Wave[]): number {
  const [{ head, halfWavelength: shortest }] = waves;
  const reached = Math.max(...waves.map(({ halfWavelength }) => halfWavelength));
  return head ? Math.log(reached / shortest) / Math.log(head.longest / shortest) : 0;
}

function readingsOf({ load, compression }: Curve, { factor, halfWavelength }: Buckled): Reading[] {
  return [
    {
      id: 'critical',
      ...load,
      value: factor,
      about: {
        meaning: 'The load at which a perfect, elastic and endless member buckles in waves of this length.',
        use: 'The local and distortional minima are the critical loads that the direct strength method asks for.',
      },
    },
    {
      id: 'criticalStress',
      name: 'Critical stress',
      quantity: 'stress',
      value: factor * compression,
      about: {
        meaning: 'The greatest compressive stress in the section under that load.',
        use: 'Where it is above the yield stress, the material yields before this mode can form.',
      },
    },
    {
      id: 'halfWavelength',
      name: 'Half-wavelength',
      quantity: 'length',
      value: halfWavelength,
      about: {
        meaning: 'The length of one buckle along the member.',
        use: 'A member between pinned ends can buckle in any whole number of half-waves. For global buckling, read the curve at its length.',
      },
    },
  ];
}

function tableOf({ all, load }: Curve, format: Format): (string | number)[][] {
  const unit = format.unit(load.quantity);
  return [
    [`Half-wavelength, ${format.unit('length')}`, unit ? `${load.name}, ${unit}` : load.name, 'Mode', 'Minimum'],
    ...all.map(({ halfWavelength, factor, kind, isMinimum }) => [
      format.toDisplay(halfWavelength, 'length'),
      factor === null ? '' : format.toDisplay(factor, load.quantity),
      factor === null ? '' : kind,
      isMinimum ? 'yes' : '',
    ]),
  ];
}
