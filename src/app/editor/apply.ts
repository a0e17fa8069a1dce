import type { Edited } from '../../document/edit/items';
import { releaseMaterials } from '../../document/materials/materialEdits';
import type { SectionDocument } from '../../document/schema';
import type { Box } from '../../engine/geometry/curve';
import { InputError } from '../../engine/problems';
import { useDocument } from '../state/document';
import { select } from '../state/selection';
import { notify } from '../ui/toasts';
import { figuresOf } from './figures';

/** A document holds no larger number, and one that cannot be saved must not come about. */
const FARTHEST = 1e30;

export function checkReach(box: Box): void {
  if (box.some((value) => Math.abs(value) > FARTHEST && Number.isFinite(value))) {
    throw new InputError('too-large', `That reaches past ${FARTHEST}, the largest coordinate.`);
  }
}

/** Makes an edit and selects what it made. An edit that is refused changes nothing, says why, and gives false. */
export function apply(change: (doc: SectionDocument) => SectionDocument | Edited): boolean {
  const { document, edit } = useDocument.getState();
  try {
    const result = change(document);
    const edited = releaseMaterials(document, 'items' in result ? result.document : result);
    checkReach(figuresOf(edited).box);
    edit(() => edited);
    if ('items' in result) select(result.items);
    return true;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    notify(error.message, { tone: 'warning' });
    return false;
  }
}
