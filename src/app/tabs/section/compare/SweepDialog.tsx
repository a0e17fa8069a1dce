import { useEffect, useMemo, useState, type ReactElement } from 'react';
import { create } from 'zustand';
import { usualRange, variablesOf } from '../../../../document/edit/variables';
import { NAMED_RESULTS, needsBeam } from '../../../../document/optimise/results';
import { MOST_STEPS, sweepValues, type SweepRequest } from '../../../../document/optimise/sweep';
import { plainSymbols } from '../../../../formats/display/format';
import { resultName, variableName } from '../../../../formats/results/optimise';
import { allReadings } from '../../../../formats/results/section';
import { analysisRunner, jobFor } from '../../../jobs/job';
import { documentToSolve } from '../../../state/beam';
import { useDocument } from '../../../state/document';
import { useFormat } from '../../../state/format';
import { useSolution } from '../../../state/solution';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { Notice } from '../../../ui/Notice';
import { NumberRow } from '../../../ui/NumberField';
import { SelectRow } from '../../../ui/Select';
import { SweepResults } from './SweepResults';
import './sweep.css';

let asked: SweepRequest | null = null;
let askedOf: unknown;
const job = jobFor(
  'sweep',
  () => (useDocument.getState().document === askedOf ? asked : null),
  analysisRunner(),
  'when-asked',
);

/** The id of one of the section's readings, which every sweep has; or the path of another analysis's result. */
const usePlotted = create(() => 'J');
const OTHER_RESULTS = NAMED_RESULTS.filter(({ path }) => !path.startsWith('section'));

export function SweepDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [doc, format, plotted] = [useDocument((state) => state.document), useFormat(), usePlotted()];
  const section = useSolution(({ solution }) => solution?.results);
  // The beam that the Beam tab suggests has a span to vary too.
  const whole = useMemo(() => (section && documentToSolve()) || doc, [doc, section]);
  const variables = useMemo(() => variablesOf(whole), [whole]);
  const { answer, status, problem, progress } = job.useState();
  const running = status === 'running';
  const [chosen, setChosen] = useState(answer?.variable.path);
  const [range, setRange] = useState<[number, number]>();
  const [count, setCount] = useState(11);
  useEffect(() => job.cancel, []);

  const variable = variables.find(({ path }) => path === chosen) ?? variables.at(0);
  if (!variable) {
    return (
      <Dialog title="Sweep a dimension" onClose={onClose}>
        <p className="muted">Draw a section first.</p>
      </Dialog>
    );
  }
  const [from, to] = range ?? usualRange(whole, variable);
  const end = (label: string, value: number, onChange: (value: number) => void): ReactElement => (
    <NumberRow
      label={label}
      quantity={variable.quantity}
      integer={variable.kind === 'count'}
      positive={variable.kind === 'size'}
      value={value}
      onChange={onChange}
    />
  );
  const start = (result = plotted): void => {
    const results = OTHER_RESULTS.flatMap(({ path }) => (path === result ? path : []));
    const values = sweepValues(from, to, count, variable.kind === 'count');
    [asked, askedOf] = [{ doc: [result, variable.path].some(needsBeam) ? whole : doc, variable, values, results }, doc];
    job.restart();
  };
  const plot = (result: string): void => {
    usePlotted.setState(result, true);
    if (answer && result.includes('.') && !answer.results.includes(result)) start(result);
  };
  const readings = (section ? allReadings(section) : []).flatMap(({ title, readings: own }) =>
    own.map(({ id, name, symbol = '' }) => ({
      value: id,
      label: plainSymbols(`${name} ${symbol}`, format).trim(),
      group: title,
    })),
  );
  const others = OTHER_RESULTS.map((own) => ({ value: own.path, label: resultName(own, format), group: own.group }));

  return (
    <Dialog wide title="Sweep a dimension" onClose={onClose}>
      <div className="sweep-form">
        <SelectRow
          label="Vary"
          value={variable.path}
          options={variables.map((own) => ({ value: own.path, label: variableName(own, format), group: own.owner }))}
          onChange={(path) => {
            setChosen(path);
            setRange(undefined);
            if (needsBeam(path) && !plotted.includes('.')) usePlotted.setState('beam.extremes.uy', true);
          }}
        />
        {end('From', from, (value) => setRange([value, to]))}
        {end('To', to, (value) => setRange([from, value]))}
        <NumberRow
          label="Steps"
          integer
          check={(value) => (value < 2 || value > MOST_STEPS ? `From 2 to ${MOST_STEPS}.` : undefined)}
          value={count}
          onChange={setCount}
        />
        <SelectRow label="Plot" value={plotted} options={[...readings, ...others]} onChange={plot} />
        <Button variant={running ? 'plain' : 'primary'} onClick={running ? job.cancel : () => start()}>
          {running ? 'Cancel' : 'Sweep'}
        </Button>
      </div>
      <div className="sweep-progress">{running && <progress aria-label="Sections solved" value={progress} />}</div>
      {problem && <Notice tone="error">{problem.message}</Notice>}
      {answer?.steps.some(({ outcome }) => 'value' in outcome || !running) ? (
        <SweepResults answer={answer} plotted={plotted} onUsed={onClose} />
      ) : (
        <p className="sweep-empty muted">
          {running
            ? 'Solving…'
            : 'Each step is solved in full, so you can plot any of the section’s results afterwards.'}
        </p>
      )}
    </Dialog>
  );
}
