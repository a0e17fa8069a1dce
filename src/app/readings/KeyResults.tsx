import type { ReactElement, ReactNode } from 'react';
import './keyResults.css';

interface KeyResultsProps {
  title: ReactNode;
  /** A word on the results' state: "Refining…". */
  state?: ReactNode;
  /** Small buttons at the right of the heading. */
  actions?: ReactNode;
  children: ReactNode;
}

/** The head of a results panel, with the few key numbers. It doesn't fold. */
export function KeyResults({ title, state, actions, children }: KeyResultsProps): ReactElement {
  return (
    <div className="results-key">
      <div className="results-head">
        <h2>{title}</h2>
        <span className="muted">{state}</span>
        {actions}
      </div>
      {children}
    </div>
  );
}

/** Says why there are no results. */
export function NoResults({ children }: { children: ReactNode }): ReactElement {
  return <p className="results-empty muted">{children}</p>;
}
