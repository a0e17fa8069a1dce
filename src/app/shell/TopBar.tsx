import { Moon, Redo2, Sun, Undo2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { ExamplesMenu } from '../learn/examples/ExamplesMenu';
import { ExportMenu } from '../files/export/ExportMenu';
import { NameMenu } from '../files/NameMenu';
import { ShareButton } from '../files/ShareButton';
import { UnitsMenu } from '../inputs/units/UnitsMenu';
import { useDocument } from '../state/document';
import { chooseTheme, useTheme } from '../state/theme';
import { useView } from '../state/view';
import { IconButton } from '../ui/Button';
import { keyLabel } from '../ui/keyLabel';
import { TABS, useTab } from '../tabs/tabs';
import './topBar.css';

export function TopBar(): ReactElement {
  return (
    <header className="top-bar">
      <div className="top-bar-start">
        <h1 className="brand">
          <img src="favicon.svg" alt="" width={22} height={22} />
          <span>Venant</span>
        </h1>
        <NameMenu />
      </div>
      <Tabs />
      <div className="top-bar-history">
        <History />
      </div>
      <div className="top-bar-end">
        <UnitsMenu />
        <ExamplesMenu />
        <ThemeButton />
        <ShareButton />
        <ExportMenu />
      </div>
    </header>
  );
}

function Tabs(): ReactElement {
  const current = useTab();
  return (
    <nav className="tabs" aria-label="Analyses">
      {TABS.map(({ id, label }) => (
        <button key={id} type="button" aria-current={id === current.id} onClick={() => useView.setState({ tab: id })}>
          {label}
        </button>
      ))}
    </nav>
  );
}

function History(): ReactElement {
  const canUndo = useDocument(({ past }) => past.length > 0);
  const canRedo = useDocument(({ future }) => future.length > 0);
  const { undo, redo } = useDocument.getState();
  return (
    <>
      <IconButton icon={Undo2} label="Undo" shortcut={keyLabel('Mod+Z')} disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" shortcut={keyLabel('Mod+Shift+Z')} disabled={!canRedo} onClick={redo} />
    </>
  );
}

function ThemeButton(): ReactElement {
  const other = useTheme(({ theme }) => (theme === 'dark' ? 'light' : 'dark'));
  return (
    <IconButton
      icon={other === 'dark' ? Moon : Sun}
      label={`Use the ${other} theme`}
      onClick={() => chooseTheme(other)}
    />
  );
}
