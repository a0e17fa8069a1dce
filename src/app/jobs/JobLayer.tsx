import type { ReactElement, ReactNode } from 'react';
import './jobs.css';

/** What a job paints on the drawing. It fades while out of date. */
export function JobLayer({ isStale, children }: { isStale: boolean; children: ReactNode }): ReactElement {
  return (
    <div className="job-layer" data-stale={isStale}>
      {children}
    </div>
  );
}
