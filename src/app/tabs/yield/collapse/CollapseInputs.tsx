import { Plus, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { withField } from '../../../../document/edit/items';
import type { Imperfection } from '../../../../engine/collapse/imperfections';
import { BeamSetUp } from '../../../inputs/beam/BeamSetUp';
import { editBeam, useBeam } from '../../../state/beam';
import { setViewSetting, useChoice } from '../../../state/view';
import { Button, IconButton } from '../../../ui/Button';
import { Group } from '../../../ui/Group';
import { NumberRow } from '../../../ui/NumberField';
import { Segmented } from '../../../ui/Segmented';
import { collapseJob } from '../jobs';

const COUNTS = [
  { value: 'pushover', label: 'Yield alone' },
  { value: 'collapse', label: 'With buckling' },
] as const;
const MOST_MODES = 12;

export function WhatCounts(): ReactElement {
  const value = useChoice('yield', ['pushover', 'collapse']);
  return (
    <Group title="What counts">
      <Segmented label="What counts" value={value} options={COUNTS} onChange={(own) => setViewSetting('yield', own)} />
    </Group>
  );
}

export function CollapseInputs(): ReactElement {
  const { answer, problem } = collapseJob.useState();
  const beam = useBeam();
  const { imperfections: own, length = 1 } = beam ?? {};
  const shown = own ?? answer?.imperfections ?? [];
  const store = (next: Imperfection[] | undefined): void => editBeam((old) => withField(old, 'imperfections', next));
  const added = {
    mode: Math.min(MOST_MODES, 1 + Math.max(0, ...shown.map(({ mode }) => mode))),
    amplitude: Number((length / 1000).toPrecision(2)),
  };
  return (
    <>
      <WhatCounts />
      <Group
        title="Imperfections"
        actions={
          <IconButton
            icon={Plus}
            label="Add an imperfection"
            disabled={shown.length >= MOST_MODES}
            onClick={() => store([...shown, added])}
          />
        }
      >
        {shown.map((flaw, i) => (
          <div key={i} className="stack entry">
            <div className="stage-row">
              <NumberRow
                caption="Mode"
                label={`Imperfection ${i + 1}: buckling mode`}
                integer
                value={flaw.mode}
                check={(mode) => (mode >= 1 && mode <= MOST_MODES ? undefined : `Give a mode from 1 to ${MOST_MODES}.`)}
                onChange={(mode) => store(shown.with(i, { ...flaw, mode }))}
              />
              <IconButton
                icon={X}
                label={`Remove imperfection ${i + 1}`}
                onClick={() => store(shown.toSpliced(i, 1))}
              />
            </div>
            <NumberRow
              caption="Amplitude"
              label={`Imperfection ${i + 1}: amplitude`}
              quantity="length"
              digits={3}
              value={Math.abs(flaw.amplitude)}
              onChange={(amplitude) => store(shown.with(i, { ...flaw, amplitude }))}
            />
          </div>
        ))}
        <p className="muted">
          {own?.length === 0
            ? 'The member is perfect.'
            : 'Buckling modes as shapes free of stress, each with its worse sign.'}
        </p>
        {own && <Button onClick={() => store(undefined)}>Take those of EN 1993-1-5</Button>}
      </Group>
      <BeamSetUp problem={problem} />
    </>
  );
}
