import { create } from 'zustand';
import type { SectionDocument } from '../../../../document/schema';
import type { Outlined } from './Outlines';

export interface Pinned extends Outlined {
  doc: SectionDocument;
}

/** It outlasts the document, so that another section can be opened against it. */
export const usePinned = create<Pinned | null>(() => null);
