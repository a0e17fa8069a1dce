import type { ReactElement } from 'react';
import type { HistoryAnswer } from '../../../../document/analyses/response';
import {
  BENDING,
  HISTORY,
  isUnloaded,
  measureName,
  measureReading,
  stepReadings,
  tellingStep,
  TORSION,
} from '../../../../formats/results/history';
import { JobResults } from '../../../jobs/JobResults';
import { NoResults } from '../../../readings/KeyResults';
import { Readings } from '../../../readings/Readings';
import { useDocument } from '../../../state/document';
import { setViewSetting } from '../../../state/view';
import { Field } from '../../../ui/Field';
import { Group } from '../../../ui/Group';
import { Segmented } from '../../../ui/Segmented';
import { SymbolSelect } from '../../../ui/Symbols';
import { historyJobs } from '../jobs';
import { Mend } from '../Mend';
import { useAxes, useHistory, type ShownHistory } from './useHistory';

const SHOWN = { torsion: TORSION, bending: BENDING, stages: HISTORY };

export function HistoryResults(): ReactElement {
  const shown = useHistory();
  const { kind, history, index, format } = shown;
  const { axes } = useAxes(shown);
  const hasStages = useDocument(({ document }) => document.history !== undefined);
  if (kind === 'stages' && !hasStages) return <NoResults>Add a stage to start a history.</NoResults>;
  const N = history?.programme?.N;
  return (
    <JobResults
      Mend={Mend}
      job={historyJobs[kind]}
      shown={SHOWN[kind]}
      lead={
        history && kind === 'stages'
          ? axes.toReversed().map((own, i) => ({ ...measureReading(own, history.steps[index]), id: String(i) }))
          : undefined
      }
      verdict={
        Boolean(N) && (
          <p className="muted">
            Under an axial {Number(N) > 0 ? 'tension' : 'compression'} of {format.text(Math.abs(Number(N)), 'force')}.
          </p>
        )
      }
    >
      {history && <AtCursor {...shown} history={history} />}
    </JobResults>
  );
}

function AtCursor(shown: ShownHistory & { history: HistoryAnswer }): ReactElement {
  const { kind, history, index, format } = shown;
  const { measures, axes } = useAxes(shown);
  const last = history.steps.length - 1;
  const options = measures.map((own) => ({ value: own.id, label: measureName(own) }));
  return (
    <>
      <Group title="At the cursor">
        {isUnloaded(history, last) && (
          <Segmented
            label="Go to"
            value={index === tellingStep(history) ? 'top' : index === last ? 'end' : ''}
            options={[
              { value: 'top', label: 'Fully loaded' },
              { value: 'end', label: 'Unloaded' },
            ]}
            onChange={(place) => setViewSetting(`${kind}Step`, place === 'top' ? -1 : 1e6)}
          />
        )}
        <Readings readings={stepReadings(history, index)} format={format} />
      </Group>
      <Group title="Curve">
        {(['Plot', 'Against'] as const).map((label, i) => (
          <Field key={label} label={label}>
            <SymbolSelect
              label={label}
              value={axes[1 - i].id}
              options={options}
              onChange={(id) => setViewSetting(`${kind}${i ? 'X' : 'Y'}`, id)}
            />
          </Field>
        ))}
      </Group>
    </>
  );
}
