import type { SectionDocument } from '../../document/schema';
import { useRequests } from '../files/requests';
import { prepareToClose } from '../files/storage/autosave';
import { openAndKeep } from '../files/storage/library';
import { useDocument } from '../state/document';
import { restoreView, useView, type View } from '../state/view';
import { addressWith, isEmbedded } from '../state/address';
import { notify } from '../ui/toasts';
import { modelOf, type Lesson } from './lesson';
import { lessonNamed } from './lessons';
import { useProgress } from './progress';

/** The view of the user's own work, while that is set aside. */
let ownView: View | undefined;
/** The model as the lesson made it. Any other document on show has been edited. */
let model: SectionDocument | undefined;

export function startLesson(lesson: Lesson): void {
  const { start } = lesson.control;
  if (!isEmbedded) prepareToClose();
  ownView ??= useView.getState();
  useDocument.getState().visit((model = modelOf(lesson, start)));
  restoreView({ ...lesson.view(start), camera: lesson.framing, rightOpen: false });
  useProgress.setState({ lesson, value: start, prediction: null, isExplained: false }, true);
  nameInAddress(lesson.id);
}

export function startLessonNamed(id: string): void {
  const lesson = lessonNamed(id);
  if (lesson) return startLesson(lesson);
  notify(`There is no lesson named “${id.slice(0, 60)}”. They are all under Learn.`, { tone: 'warning' });
  nameInAddress(useProgress.getState()?.lesson.id);
}

/** Also undoes any edit of the model. */
export function setControl(value: number): void {
  const progress = useProgress.getState();
  if (!progress) return;
  const { lesson } = progress;
  const [before, { tab, settings }] = [lesson.view(progress.value), lesson.view(value)];
  // What the student chose to look at stays, unless the lesson itself moves on.
  if (JSON.stringify(before) !== JSON.stringify({ tab, settings }))
    useView.setState((view) => ({ tab, settings: { ...view.settings, ...settings } }));
  useDocument.setState({ document: (model = modelOf(lesson, value)), past: [], future: [] });
  useProgress.setState({ value });
}

export function useIsModelEdited(): boolean {
  return useDocument(({ document }) => document !== model);
}

export function leaveLesson(): void {
  const view = ownView;
  useDocument.getState().comeBack();
  if (view) restoreView(view);
}

/** Ends the lesson with its model as a section of the user's own. */
export function keepModel(): void {
  void openAndKeep(useDocument.getState().document);
}

/** So that a reload stays in the lesson, and the address is a link to it. */
function nameInAddress(id: string | undefined): void {
  if (!isEmbedded) history.replaceState(history.state, '', addressWith({ lesson: id ?? null }));
}

// Opening anything else ends the lesson too. The work that was set aside is then among the saved sections.
useDocument.subscribe(({ aside }, before) => {
  if (aside || !before.aside) return;
  const { leftOpen, rightOpen } = ownView ?? useView.getState();
  ownView = undefined;
  useView.setState(({ settings: { centres, axes, mesh, ...settings } }) => ({ leftOpen, rightOpen, settings }));
  useProgress.setState(null, true);
  nameInAddress(undefined);
});

// That dialog acts on the open section, which has to be the user's.
useRequests.subscribe(({ dialog }) => {
  if (dialog === 'sections') leaveLesson();
});
