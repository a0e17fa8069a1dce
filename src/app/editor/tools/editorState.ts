import { create } from 'zustand';
import type { Segment } from '../../../document/edit/strokes';
import type { Feedback } from './tool';

export type ToolId =
  'select' | 'polygon' | 'rectangle' | 'circle' | 'ellipse' | 'spline' | 'wall' | 'bar' | 'hole' | 'cut' | 'measure';

export type HoleForm = 'circle' | 'rectangle' | 'ellipse' | 'polygon';

interface EditorState {
  /** A lent tool is a tab's own. */
  tool: ToolId | 'lent';
  /** What the tool shows just now. */
  feedback: Feedback;
  /** The kind of edge that a path goes on with. */
  segment: Segment;
  holeForm: HoleForm;
  /** Of new walls; null until the user chooses one. */
  thickness: number | null;
  /** Of new bars; null until the user chooses one. */
  barDiameter: number | null;
  makesTendons: boolean;
  snapping: boolean;
  showsShortcuts: boolean;
}

export const useEditor = create<EditorState>(() => ({
  tool: 'select',
  feedback: { hint: '' },
  segment: 'line',
  holeForm: 'circle',
  thickness: null,
  barDiameter: null,
  makesTendons: false,
  snapping: true,
  showsShortcuts: false,
}));
