import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { itemName } from '../../../../document/edit/itemName';
import { MOST_STEPS, sweepValues, variablesOf, type Variable } from '../../../../document/edit/sweep';
import { useDocument } from '../../../state/document';
import { isSameSection } from '../../../state/solution';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { Field } from '../../../ui/Field';
import { Notice } from '../../../ui/Notice';
import { NumberField } from '../../../ui/NumberField';
import { Select } from '../../../ui/Select';
import { runSweep, stopSweep, useSweep } from './sweep';
import './sweep.css';
import { SweepResults } from './SweepResults';

function usualRange({ quantity, value, isWhole }: Variable): [number, number] {
  if (quantity === 'angle') return value < 0 ? [-90, 0] : [0, 90];
  const round = (end: number): number => (isWhole ? Math.round(end) : Number(end.toPrecision(3)));
  return value === 0 ? [0, 1] : [round(0.5 * value), round(1.5 * value)];
}

export function SweepDialog({ onClose }: { onClose: () => void }): ReactElement {
  const doc = useDocument((state) => state.document);
  const variables = useMemo(() => variablesOf(doc), [doc]);
  const { of, steps, running, failure } = useSweep();
  const swept = of && isSameSection(of.doc, doc) ? of : null;
  const [chosen, setChosen] = useState(swept?.variable.id);
  const [range, setRange] = useState<[number, number]>();
  const [count, setCount] = useState(11);
  useEffect(() => stopSweep, []);

  const variable = variables.find(({ id }) => id === chosen) ?? variables.at(0);
  if (!variable) {
    return (
      <Dialog title="Sweep a dimension" onClose={onClose}>
        <p className="muted">Draw a section first.</p>
      </Dialog>
    );
  }
  const [from, to] = range ?? usualRange(variable);
  const end = (label: string, value: number, onChange: (value: number) => void): ReactElement => (
    <Field label={label}>
      <NumberField
        label={label}
        quantity={variable.quantity}
        integer={variable.isWhole}
        positive={variable.quantity === 'length' && !/radius/i.test(variable.label) && variable.value > 0}
        value={value}
        onChange={onChange}
      />
    </Field>
  );
  const start = (): void => void runSweep(doc, variable, sweepValues(from, to, count, variable.isWhole));

  return (
    <Dialog wide title="Sweep a dimension" onClose={onClose}>
      <div className="sweep-form">
        <Field label="Vary">
          <Select
            label="Vary"
            value={variable.id}
            options={variables.map(({ id, label, item }) => ({ value: id, label, group: itemName(doc, item) }))}
            onChange={(id) => {
              setChosen(id);
              setRange(undefined);
            }}
          />
        </Field>
        {end('From', from, (value) => setRange([value, to]))}
        {end('To', to, (value) => setRange([from, value]))}
        <Field label="Steps">
          <NumberField
            label="Steps"
            integer
            check={(value) => (value < 2 || value > MOST_STEPS ? `From 2 to ${MOST_STEPS}.` : undefined)}
            value={count}
            onChange={setCount}
          />
        </Field>
        <Button variant={running ? 'plain' : 'primary'} onClick={running ? stopSweep : start}>
          {running ? 'Cancel' : 'Sweep'}
        </Button>
      </div>
      <div className="sweep-progress">
        {running && <progress aria-label="Sections solved" value={steps.length} max={of?.count} />}
      </div>
      {failure && <Notice tone="error">{failure}</Notice>}
      {swept && steps.some(({ outcome }) => 'value' in outcome || !running) ? (
        <SweepResults variable={swept.variable} steps={steps} onUsed={onClose} />
      ) : (
        <p className="sweep-empty muted">
          {running ? 'Solving…' : 'Each step is solved in full, so you can plot any result afterwards.'}
        </p>
      )}
    </Dialog>
  );
}
