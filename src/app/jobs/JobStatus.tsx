import type { ReactElement } from 'react';
import { Button } from '../ui/Button';
import { useJob, type Job } from './job';
import './jobs.css';

interface JobStatusProps<Request, Item, End> {
  job: Job<Request, Item, End>;
  /** What it works out, as in "Signature curve". */
  name: string;
  /** From 0 to 1, given what has arrived. */
  progress: (items: Item[]) => number;
}

/** One row, of the same height in every state: progress and Cancel, or how the job ended. */
export function JobStatus<Request, Item, End>({
  job,
  name,
  progress,
}: JobStatusProps<Request, Item, End>): ReactElement {
  const { run, stale, status } = useJob(job);
  const isRunning = status === 'running';
  const words = {
    waiting: run ? 'Out of date' : 'Waiting for the section',
    running: run && stale ? 'Updating…' : 'Solving…',
    done: `Solved in ${((run?.milliseconds ?? 0) / 1000).toFixed(1)} s`,
    cancelled: !run ? 'Cancelled' : stale ? 'Cancelled: out of date' : 'Cancelled: incomplete',
    failed: run && stale ? 'Failed: out of date' : 'Failed',
  }[status];
  return (
    <div className="job-status" data-job={status}>
      <span role="status">{words}</span>
      {isRunning && <progress aria-label={name} value={run && !stale ? progress(run.items) : 0} />}
      {/* One button for both, so that it keeps the focus. */}
      <Button variant="quiet" disabled={status === 'waiting'} onClick={isRunning ? job.cancel : job.restart}>
        {isRunning ? 'Cancel' : 'Run again'}
      </Button>
    </div>
  );
}
