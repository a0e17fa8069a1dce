import type { ComponentType, ReactElement } from 'react';
import { ErrorBoundary } from '../ui/ErrorBoundary';
import { useTab } from '../tabs/tabs';

/** A place in the shell whose content loads, and fails, by itself. */
export function Slot({ name, content: Content }: { name: string; content?: ComponentType }): ReactElement {
  const { id } = useTab();
  return (
    <ErrorBoundary name={name} resetOn={id}>
      {Content && <Content />}
    </ErrorBoundary>
  );
}
