import type { Edited } from '../../../document/edit/items';
import type { SectionDocument } from '../../../document/schema';
import { useDocument } from '../../state/document';
import { select } from '../../state/selection';

export function editAndSelect(change: (document: SectionDocument) => Edited): void {
  const { document, items } = change(useDocument.getState().document);
  useDocument.getState().edit(() => document);
  select(items);
}
