import { Redo2, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../state/document';
import { IconButton } from '../ui/Button';
import { keyLabel } from '../ui/keyLabel';

export function History(): ReactElement {
  const canUndo = useDocument(({ past }) => past.length > 0);
  const canRedo = useDocument(({ future }) => future.length > 0);
  const { undo, redo } = useDocument.getState();
  return (
    <div className="history">
      <IconButton icon={Undo2} label="Undo" shortcut={keyLabel('Mod+Z')} disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" shortcut={keyLabel('Mod+Shift+Z')} disabled={!canRedo} onClick={redo} />
    </div>
  );
}
