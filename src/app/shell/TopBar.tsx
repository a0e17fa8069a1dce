import { Moon, Sun } from 'lucide-react';
import type { ReactElement } from 'react';
import { LearnButton } from '../learn/LearnButton';
import { ExportMenu } from '../files/export/ExportMenu';
import { NameMenu } from '../files/NameMenu';
import { ShareButton } from '../files/ShareButton';
import { UnitsMenu } from '../inputs/units/UnitsMenu';
import { chooseTheme, useTheme } from '../state/theme';
import { useView } from '../state/view';
import { IconButton } from '../ui/Button';
import { TABS, useTab } from '../tabs/tabs';
import { PresentButton } from '../teach/present/PresentButton';
import { History } from './History';
import { useIsSmall } from './layout';
import { SkipLinks } from './SkipLinks';
import { Slot } from './Slot';
import './topBar.css';

export function TopBar(): ReactElement {
  const isSmall = useIsSmall();
  return (
    <header className="top-bar">
      <SkipLinks />
      <div className="top-bar-start">
        <h1 className="brand">
          <img src="favicon.svg" alt="" width={22} height={22} />
          <span>Venant</span>
        </h1>
        <Slot compact name="The file menu" content={NameMenu} />
      </div>
      <Tabs />
      {!isSmall && <History />}
      <div className="top-bar-end">
        <Slot compact name="Units" content={UnitsMenu} />
        <Slot compact name="Learn" content={LearnButton} />
        {!isSmall && <Slot compact name="Present" content={PresentButton} />}
        <ThemeButton />
        <Slot compact name="Share" content={ShareButton} />
        <Slot compact name="Export" content={ExportMenu} />
      </div>
    </header>
  );
}

export function Tabs(): ReactElement {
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

export function ThemeButton(): ReactElement {
  const other = useTheme(({ theme }) => (theme === 'dark' ? 'light' : 'dark'));
  return (
    <IconButton
      icon={other === 'dark' ? Moon : Sun}
      label={`Use the ${other} theme`}
      onClick={() => chooseTheme(other)}
    />
  );
}
