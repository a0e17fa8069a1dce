import type { ReactElement } from 'react';
import { SURFACE_ID } from '../editor/focus';
import { usePanes } from './panes';

export const RESULTS_ID = 'results';

/** The keyboard's first stops: short cuts past the bars and the inputs. They show only while they have the focus. */
export function SkipLinks(): ReactElement {
  const panes = usePanes();
  const link = (id: string, name: string): ReactElement => (
    <a
      className="skip-link floating"
      href={`#${id}`}
      onClick={(event) => {
        // The address's fragment belongs to links and lessons.
        event.preventDefault();
        document.getElementById(id)?.focus();
      }}
    >
      Skip to the {name}
    </a>
  );
  return (
    <>
      {panes.drawing && link(SURFACE_ID, 'drawing')}
      {panes.right && link(RESULTS_ID, 'results')}
    </>
  );
}
