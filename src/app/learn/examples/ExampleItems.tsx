import type { ReactElement } from 'react';
import { useDocument } from '../../state/document';
import { MenuItem } from '../../ui/Menu';
import { EXAMPLES } from './examples';

export function ExampleItems(): ReactElement[] {
  return EXAMPLES.map(({ document, shows }) => (
    <MenuItem key={document.name} detail={shows} onSelect={() => useDocument.getState().open(document)}>
      {document.name}
    </MenuItem>
  ));
}
