import type { ReactElement, ReactNode } from 'react';
import type { Analysis } from '../../document/analyses/stability';
import { useJob, type Job } from './job';
import { JobStatus } from './JobStatus';
import '../readings/keyResults.css';
import { Warnings } from '../readings/Warnings';
import { Group } from '../ui/Group';

interface ResultsFrameProps<Request, Item, End> {
  job: Job<Request, Item, End>;
  title: string;
  progress: (items: Item[]) => number;
  /** The key numbers. */
  tiles: ReactNode;
  analysis: Analysis | undefined;
  children: ReactNode;
}

/** What the four analyses' panels share: the job's state, the warnings, and what the result leaves out. */
export function ResultsFrame<Request, Item, End>(props: ResultsFrameProps<Request, Item, End>): ReactElement {
  const { job, title, progress, tiles, analysis, children } = props;
  const { run, stale, status } = useJob(job);
  return (
    <div data-results={!run ? 'none' : stale ? 'stale' : status === 'done' ? 'final' : 'provisional'}>
      <div className="results-key">
        <div className="results-head">
          <h2>{title}</h2>
        </div>
        <div className="stability-status stack">
          <JobStatus job={job} name={title} progress={progress} />
        </div>
        {tiles}
        {analysis && !stale && <Warnings warnings={analysis.warnings} />}
      </div>
      {children}
      {analysis && (
        <Group title="Leaves out">
          <p className="stability-note muted">{analysis.leavesOut}</p>
        </Group>
      )}
    </div>
  );
}
