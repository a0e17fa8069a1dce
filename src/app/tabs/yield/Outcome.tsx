import type { ReactElement, ReactNode } from 'react';
import type { Warning } from '../../../engine/problems';
import type { Problem } from '../../../worker/reply';
import { useJob, type Job } from '../../jobs/job';
import { JobStatus } from '../../jobs/JobStatus';
import { Warnings } from '../../readings/Warnings';
import { useDocument } from '../../state/document';
import { setViewSetting } from '../../state/view';
import { Button } from '../../ui/Button';
import { Field } from '../../ui/Field';
import { Group } from '../../ui/Group';
import { NumberField } from '../../ui/NumberField';

interface OutcomeProps<Request, Item, End> {
  job: Job<Request, Item, End>;
  name: string;
  progress: (items: Item[]) => number;
  /** The few key numbers. */
  tiles: ReactNode;
  warnings: Warning[];
  leavesOut: string | undefined;
  children: ReactNode;
}

/** An analysis's results, between its job's state and what it leaves out. */
export function Outcome<Request, Item, End>(props: OutcomeProps<Request, Item, End>): ReactElement {
  const { job, name, progress, tiles, warnings, leavesOut, children } = props;
  const { run, stale, status, problem } = useJob(job);
  return (
    <div
      className="yield-results"
      data-results={!run ? 'none' : stale ? 'stale' : status === 'running' ? 'provisional' : 'final'}
    >
      <div className="results-key">
        <div className="results-head">
          <h2>{name}</h2>
        </div>
        <div className="yield-status stack">
          <JobStatus job={job} name={name} progress={progress} />
          {problem && <Mend problem={problem} />}
        </div>
        {tiles}
        <Warnings warnings={warnings} />
      </div>
      {children}
      {run && leavesOut && (
        <Group title="What it leaves out">
          <p className="muted" data-leaves-out>
            {leavesOut}
          </p>
        </Group>
      )}
    </div>
  );
}

/** The shortest way out of a refusal, right under it. */
function Mend({ problem: { code, path } }: { problem: Problem }): ReactElement | null {
  const materials = useDocument(({ document }) => document.materials);
  const name = Object.keys(materials).find((own) => path === `materials.${own}.yield`);
  if (code === 'squashed') return <Button onClick={() => setViewSetting('yieldForce', 0)}>Take the force off</Button>;
  if (code === 'cracks') {
    const bend = (): void => {
      setViewSetting('yieldTwists', false);
      setViewSetting('yield', 'bending');
    };
    return <Button onClick={bend}>Bend it without twist</Button>;
  }
  if (code !== 'no-yield' || name === undefined) return null;
  return (
    <Field label="Yield stress">
      <NumberField
        label={`Yield stress of ${name}`}
        quantity="stress"
        positive
        value={undefined}
        onChange={(strength) =>
          useDocument.getState().edit((doc) => ({
            ...doc,
            materials: { ...doc.materials, [name]: { ...materials[name], yield: strength } },
          }))
        }
      />
    </Field>
  );
}
