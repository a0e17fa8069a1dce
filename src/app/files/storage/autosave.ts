import { create } from 'zustand';
import type { SectionDocument } from '../../../document/schema';
import { useDocument } from '../../state/document';
import { useView } from '../../state/view';
import { notify } from '../../ui/toasts';
import { leaveDrafts, writeTabNote } from './notes';
import { post, useOutbox } from './outbox';
import { documentIn, makeRecord, nameOf, newId, type Draft, type Revision, type SectionRecord } from './record';

/** The stored section that the open document is saved as. An example is `untouched`, and not stored, until edited. */
export const useOpenSection = create<{ id: string; base?: Revision; untouched: boolean }>(() => ({
  id: newId(),
  untouched: true,
}));

/** A drag is saved this often while it lasts; any other edit at once. */
const DRAG_SAVE_MS = 500;

let waiting: { document: SectionDocument; timer: number } | undefined;

export function save(document: SectionDocument): Promise<void> {
  clearTimeout(waiting?.timer);
  waiting = undefined;
  const { id, base, untouched } = useOpenSection.getState();
  useOpenSection.setState({ untouched: false });
  if (untouched) noteTab();
  return store({ record: makeRecord(id, document), base });
}

export function store(draft: Draft): Promise<void> {
  return post(draft, saveAsCopy);
}

function saveWaiting(): void {
  if (waiting) void save(waiting.document);
}

/** Another tab saved this section since this one read it. Both are kept. */
function saveAsCopy({ record }: Draft): void {
  const original: SectionDocument = JSON.parse(record.document);
  const name = `${nameOf(original)} (copy)`;
  notify(`“${record.name}” was changed in another tab, so the edits made here are saved as “${name}”.`, {
    tone: 'warning',
  });
  if (useOpenSection.getState().id !== record.id)
    return void store({ record: makeRecord(newId(), { ...original, name }) });
  useOpenSection.setState({ id: newId(), base: undefined });
  noteTab();
  useDocument.setState(({ document }) => ({ document: { ...document, name } }));
  saveWaiting();
}

export async function openRecord(record: SectionRecord, isStillWanted = (): boolean => true): Promise<void> {
  const document = await documentIn(record);
  if (!isStillWanted()) return;
  useDocument.getState().open(document);
  const draft = useOutbox.getState().drafts.get(record.id);
  useOpenSection.setState({ id: record.id, base: draft ? draft.base : record.revision, untouched: false });
  noteTab();
}

/** During a visit the note stays as it was, so that a reload finds the user's own work. */
function noteTab(): void {
  if (useDocument.getState().aside) return;
  const { id, untouched } = useOpenSection.getState();
  const text = untouched ? JSON.stringify(useDocument.getState().document) : undefined;
  writeTabNote({ version: 1, id, untouched: text, view: useView.getState() });
}

/** Whether nothing would be lost if the page went now. */
export function prepareToClose(): boolean {
  saveWaiting();
  noteTab();
  return leaveDrafts([...useOutbox.getState().drafts.values()]);
}

export function startAutosave(): void {
  let own = useOpenSection.getState();
  useDocument.subscribe(({ document, opened, dragging, aside }, before) => {
    if (opened !== before.opened) {
      saveWaiting();
      if (!before.aside) own = useOpenSection.getState();
      const isBack = !aside && document === before.aside?.document;
      useOpenSection.setState(isBack ? own : { id: newId(), base: undefined, untouched: true });
      noteTab();
    } else if (document !== before.document && !aside)
      waiting = { document, timer: waiting?.timer ?? window.setTimeout(saveWaiting, DRAG_SAVE_MS) };
    if (!dragging) saveWaiting();
  });
  addEventListener('pagehide', prepareToClose);
  // A phone may discard a hidden page without another event.
  document.addEventListener('visibilitychange', () => document.hidden && prepareToClose());
  addEventListener('beforeunload', (event) => prepareToClose() || event.preventDefault());
}
