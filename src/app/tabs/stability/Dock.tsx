import type { ReactElement, ReactNode } from 'react';

interface DockProps {
  /** What the cursor is on. */
  readout: ReactNode;
  isStale: boolean;
  children?: ReactNode;
}

export const CHART_HEIGHT = 196;

/** The place of a curve, under the 3D view. */
export function Dock({ readout, isStale, children }: DockProps): ReactElement {
  return (
    <div className="stability-dock" data-stale={isStale}>
      {children && <p className="stability-readout figures">{isStale ? 'Out of date' : readout}</p>}
      {children || <p className="stability-blank muted">The curve is drawn here as it arrives.</p>}
    </div>
  );
}
