import type { ReactElement, ReactNode } from 'react';
import type { Warning } from '../../engine/problems';
import type { Problem } from '../../worker/scheduling/reply';
import { KeyResults, NoResults } from '../readings/KeyResults';
import { Warnings } from '../readings/Warnings';
import { Group } from '../ui/Group';
import { Notice } from '../ui/Notice';
import { useJob, type Job } from './job';
import { JobStatus } from './JobStatus';
import { useLack } from './useLack';

interface JobResultsProps<Request, Item, End> {
  job: Job<Request, Item, End>;
  /** What it works out, as in "Signature curve". */
  name: string;
  /** From 0 to 1, given what has arrived. */
  progress: (items: Item[]) => number;
  /** The few key numbers. */
  tiles: ReactNode;
  warnings: Warning[] | undefined;
  leavesOut: string | undefined;
  /** The shortest way out of a refusal, to stand right under it. */
  mend?: (problem: Problem) => ReactNode;
  children: ReactNode;
}

/** An analysis's results, between its job's state and what it leaves out. */
export function JobResults<Request, Item, End>(props: JobResultsProps<Request, Item, End>): ReactElement {
  const { job, name, progress, tiles, warnings = [], leavesOut, mend, children } = props;
  const { run, stale, status, problem } = useJob(job);
  const lack = useLack();
  return (
    <div data-results={!run ? 'none' : stale ? 'stale' : status === 'done' ? 'final' : 'provisional'}>
      <KeyResults title={name}>
        {lack ? (
          <NoResults>{lack}</NoResults>
        ) : (
          <div className="job-state stack">
            <JobStatus job={job} name={name} progress={progress} />
            {problem && <Notice tone="error">{problem.message}</Notice>}
            {problem && mend?.(problem)}
          </div>
        )}
        {tiles}
        {!stale && <Warnings warnings={warnings} />}
      </KeyResults>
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
