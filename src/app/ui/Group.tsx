import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary';
import './group.css';

interface GroupProps {
  title: ReactNode;
  defaultOpen?: boolean;
  /** Small buttons at the right of the heading. */
  actions?: ReactNode;
  children: ReactNode;
}

/** A folding section of a panel. Its content is not rendered while folded. */
export function Group({ title, defaultOpen = true, actions, children }: GroupProps): ReactElement {
  const [open, setOpen] = useState(defaultOpen);
  return (
    <section className="group">
      <div className="group-head">
        <h2>
          <button type="button" aria-expanded={open} onClick={() => setOpen(!open)}>
            <ChevronRight />
            <span>{title}</span>
          </button>
        </h2>
        {actions}
      </div>
      {open && (
        <div className="group-body stack">
          <ErrorBoundary name="This group">{children}</ErrorBoundary>
        </div>
      )}
    </section>
  );
}
