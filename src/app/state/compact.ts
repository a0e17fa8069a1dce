import type { ComponentType } from 'react';
import { create } from 'zustand';

export type Pane = 'drawing' | 'scene' | 'left' | 'right';

/** The shell of a presentation or an embedded page: one bar, and the panes that there is room for. */
export interface Compact {
  Bar: ComponentType;
  panes: Record<Pane, boolean>;
  hasTools: boolean;
  /** Nothing can be changed by dragging or by keys. */
  isLocked: boolean;
}

/** Null in the whole app. */
export const useCompact = create<Compact | null>(() => null);
