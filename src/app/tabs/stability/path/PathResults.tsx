import type { ReactElement } from 'react';
import type { PathState } from '../../../../worker/stability/pathJob';
import type { Format } from '../../../../formats/display/format';
import type { Reading } from '../../../../formats/display/reading';
import { Readings } from '../../../readings/Readings';
import { CopyTable } from '../../../ui/CopyTable';
import { Group } from '../../../ui/Group';
import { pathJob } from '../jobs';
import { ResultsFrame } from '../../../jobs/JobResults';
import { MEASURE_NAMES, MEASURES, useMeasure, usePath, type Measure, type Path } from './path';

export function PathResults(): ReactElement {
  const { path, format } = usePath();
  const measure = useMeasure(path);
  return (
    <ResultsFrame
      job={pathJob}
      title="At the cursor"
      progress={progressOf}
      analysis={path?.analysis}
      tiles={path && <Readings readings={keyReadings(path, measure)} format={format} layout="tiles" />}
    >
      {path && (
        <Group
          title="Greatest along the beam"
          actions={<CopyTable name="the path" rows={() => tableOf(path, format)} />}
        >
          <Readings
            readings={MEASURE_NAMES.filter((name) => name !== measure).map((name) => readingOf(path, name))}
            format={format}
          />
        </Group>
      )}
    </ResultsFrame>
  );
}

function progressOf(states: PathState[]): number {
  return Math.max(...states.map(({ factor }) => factor)) / (states[0].head?.target ?? 1);
}

function readingOf({ states, index, request }: Path, name: Measure): Reading {
  const isTwist = name === 'twist';
  return {
    id: name,
    ...MEASURES[name],
    value: states[index].measures[name],
    // The iteration leaves about this much in a direction that nothing loads.
    ...(states[index].measures[name] < 1e-7 * (isTwist ? 90 : request.doc.beam.length) && { value: 0 }),
    about: {
      meaning: isTwist
        ? 'The greatest twist, summed along the beam from the first support that holds it.'
        : 'The farthest that the shear centre has moved from its unloaded place, anywhere along the beam.',
      use: 'Loads keep their direction and move with the section. Any imperfection is not counted in.',
    },
  };
}

function keyReadings(path: Path, measure: Measure): Reading[] {
  const { factor } = path.states[path.index];
  const own = readingOf(path, measure);
  const linear = factor * path.linear.measures[measure];
  return [
    {
      id: 'multiple',
      name: 'Load multiple',
      symbol: 'λ',
      quantity: 'number',
      value: factor,
      about: {
        meaning: 'What all the beam’s loads are multiplied by.',
        use: 'At 1 the beam carries its loads as given.',
      },
    },
    own,
    {
      id: 'amplification',
      name: 'Over linear',
      quantity: 'number',
      value: own.value && linear > 1e-6 * own.value ? own.value / linear : null,
      missing: 'no linear value',
      about: {
        meaning: 'The plotted value over that of linear theory.',
        use: 'Above 1 the beam softens, as on the way to buckling. Below 1 it stiffens.',
      },
    },
    {
      ...own,
      id: 'linear',
      name: 'Linear theory',
      symbol: '',
      value: linear,
      scale: measure === 'twist' ? 90 : path.request.doc.beam.length,
      about: {
        meaning: 'The same value with equilibrium taken on the unloaded shape.',
        use: 'It grows in proportion to the loads.',
      },
    },
  ];
}

function tableOf({ states }: Path, format: Format): (string | number)[][] {
  return [
    [
      'Load multiple',
      ...MEASURE_NAMES.map((name) => `${MEASURES[name].name}, ${format.unit(MEASURES[name].quantity)}`),
      'Stable',
    ],
    ...states.map(({ factor, measures, stable }) => [
      factor,
      ...MEASURE_NAMES.map((name) => format.toDisplay(measures[name], MEASURES[name].quantity)),
      stable ? 'yes' : 'no',
    ]),
  ];
}
