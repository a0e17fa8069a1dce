import type { ReactElement, ReactNode } from 'react';
import type { Warning } from '../../engine/problems';
import type { Problem } from '../../worker/reply';
import { KeyResults, NoResults } from '../readings/KeyResults';
import { Warnings } from '../readings/Warnings';
import { useSolution } from '../state/solution';
import { Group } from '../ui/Group';
import { Notice } from '../ui/Notice';
import type { Job } from './job';
import { useJob } from './job';
import { JobStatus } from './JobStatus';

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
  const fault = useSolution((state) => state.problem);
  const isEmpty = useSolution((state) => !state.solution && !state.stale && !state.problem);
  const error = problem ?? (status === 'waiting' ? fault : null);
  return (
    <div data-results={!run ? 'none' : stale ? 'stale' : status === 'done' ? 'final' : 'provisional'}>
      <KeyResults title={name}>
        {isEmpty ? (
          <NoResults>Results appear here once there is a section.</NoResults>
        ) : (
          <div className="job-state stack">
            <JobStatus job={job} name={name} progress={progress} />
            {error && <Notice tone="error">{error.message}</Notice>}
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
