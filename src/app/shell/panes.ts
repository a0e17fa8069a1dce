import { create } from 'zustand';
import { useOpenLesson, useProgress } from '../learn/progress';
import { useCompact, type Pane } from '../state/compact';
import { useView } from '../state/view';
import { TABS, useTab } from '../tabs/tabs';
import { useIsSmall } from './layout';

interface Choice {
  view?: Pane;
  panel?: Pane;
}

/** What a small screen shows, by tab or lesson. It belongs to the device, so links don't carry it. */
const useChoices = create<Record<string, Choice | undefined>>(() => ({}));

/** Which of the two views and the two panels are on screen. */
export function usePanes(): Record<Pane, boolean> {
  const [tab, isSmall, lesson] = [useTab(), useIsSmall(), useOpenLesson()];
  const fill = useView((view) => view.fill);
  const [leftOpen, rightOpen] = [useView((view) => view.leftOpen), useView((view) => view.rightOpen)];
  const {
    view = lesson?.watch ?? (tab.hasCharts ? 'scene' : 'drawing'),
    panel = tab === TABS[0] && !lesson ? 'right' : 'left',
  } = useChoices((choices) => choices[lesson?.id ?? tab.id]) ?? {};
  const compact = useCompact();
  if (compact) return compact.panes;
  if (fill !== 'both') return { drawing: fill === 'drawing', scene: fill === 'scene', left: false, right: false };
  if (!isSmall) return { drawing: true, scene: true, left: leftOpen, right: rightOpen };
  return { drawing: view === 'drawing', scene: view === 'scene', left: panel === 'left', right: panel === 'right' };
}

/** On a small screen, puts a view or a panel in place of the other. */
export function choosePane(pane: Pane): void {
  const { tab, fill } = useView.getState();
  const isView = pane === 'drawing' || pane === 'scene';
  const place = useProgress.getState()?.lesson.id ?? tab;
  useChoices.setState((choices) => ({ [place]: { ...choices[place], [isView ? 'view' : 'panel']: pane } }));
  if (fill !== 'both') useView.setState({ fill: isView ? pane : 'both' });
}
