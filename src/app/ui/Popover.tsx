import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { ErrorBoundary } from './ErrorBoundary';
import { overlayRoot } from './overlayRoot';
import './overlays.css';
import type { Side } from './Tooltip';

interface PopoverProps {
  /** A Button or IconButton. */
  trigger: ReactElement;
  /** Its accessible name. */
  label: string;
  side?: Side;
  align?: 'start' | 'center' | 'end';
  open?: boolean;
  onOpenChange?: (open: boolean) => void;
  className?: string;
  children: ReactNode;
}

export function Popover({
  trigger,
  label,
  open,
  onOpenChange,
  className = '',
  children,
  ...content
}: PopoverProps): ReactElement {
  return (
    <Radix.Root open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal container={overlayRoot()}>
        <Radix.Content
          className={`popover ${className}`}
          aria-label={label}
          sideOffset={6}
          collisionPadding={8}
          {...content}
        >
          <ErrorBoundary name="This panel">{children}</ErrorBoundary>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
