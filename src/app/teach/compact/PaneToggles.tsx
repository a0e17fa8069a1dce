import { Box, ListChecks, PenTool, SlidersHorizontal } from 'lucide-react';
import type { ReactElement } from 'react';
import { useOpenLesson } from '../../learn/progress';
import { useCompact, type Pane } from '../../state/compact';
import { IconButton, type Icon } from '../../ui/Button';
import { hidePane, showPane, useWishes } from './compactShell';
import { isView } from './fitPanes';

/** In the order in which they stand. */
const TOGGLES: [pane: Pane, label: string, icon: Icon][] = [
  ['left', 'Inputs', SlidersHorizontal],
  ['drawing', 'Drawing', PenTool],
  ['scene', '3D view', Box],
  ['right', 'Results', ListChecks],
];

/** A switch for each pane on offer, where there is a choice. */
export function PaneToggles(): ReactElement | null {
  const offered = useWishes((wishes) => wishes?.offered);
  const panes = useCompact((compact) => compact?.panes);
  const lesson = useOpenLesson();
  if (!offered || !panes || offered.length < 2) return null;
  // Two views that both fit need no switches.
  if (offered.every((pane) => isView(pane) && panes[pane])) return null;
  return (
    <div className="pane-toggles" role="group" aria-label="Shown">
      {TOGGLES.filter(([pane]) => offered.includes(pane)).map(([pane, label, icon]) => (
        <IconButton
          key={pane}
          icon={icon}
          label={pane === 'left' && lesson ? 'Lesson' : label}
          aria-pressed={panes[pane]}
          onClick={() => (panes[pane] ? hidePane : showPane)(pane)}
        />
      ))}
    </div>
  );
}
