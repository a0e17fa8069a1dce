import type { ComponentType, ReactElement } from 'react';
import { useTab } from '../tabs/tabs';
import { ErrorBoundary } from '../ui/ErrorBoundary';

interface SlotProps {
  name: string;
  content?: ComponentType;
  /** It is in a bar. */
  compact?: boolean;
}

/** A place in the shell whose content fails by itself, and is tried again on another tab. */
export function Slot({ content: Content, ...boundary }: SlotProps): ReactElement {
  const { id } = useTab();
  return (
    <ErrorBoundary {...boundary} resetOn={id}>
      {Content && <Content />}
    </ErrorBoundary>
  );
}
