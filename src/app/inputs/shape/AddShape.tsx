import { Shapes } from 'lucide-react';
import { useRef, useState, type ReactElement } from 'react';
import { Button } from '../../ui/Button';
import { ErrorBoundary } from '../../ui/ErrorBoundary';
import { Popover } from '../../ui/Popover';
import { onDemand } from '../../ui/onDemand';
import './picker.css';

const Picker = onDemand(() => import('./Picker'), 'Picker');

/** `swaps` is the index of the region that the choice takes the place of. */
export function PickerPopover({ trigger, swaps }: { trigger: ReactElement; swaps?: number }): ReactElement {
  const [open, setOpen] = useState(false);
  // The field is here from the start, so that nothing typed is lost while the catalogue loads.
  const [query, setQuery] = useState('');
  const [isEntered, setEntered] = useState(false);
  const body = useRef<HTMLDivElement>(null);
  const field = useRef<HTMLInputElement>(null);

  function search(text: string): void {
    setQuery(text);
    setEntered(false);
    field.current?.focus();
  }

  function show(isOpen: boolean): void {
    setOpen(isOpen);
    setEntered(false);
    if (isOpen) setQuery('');
  }

  return (
    <Popover
      trigger={trigger}
      label="Shapes and steel sizes"
      className="shape-picker"
      side={matchMedia('(width < 1140px)').matches ? 'bottom' : 'right'}
      align="start"
      open={open}
      onOpenChange={show}
    >
      <input
        ref={field}
        className="input"
        type="search"
        aria-label="Search shapes and steel sizes"
        placeholder="Try ipe300, w14x90 or tee"
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        value={query}
        onChange={(event) => search(event.target.value)}
        onKeyDown={(event) => {
          if (event.key === 'Enter') setEntered(true);
          if (event.key === 'ArrowDown') body.current?.querySelector<HTMLElement>('[data-choice]')?.focus();
          if (event.key === 'Enter' || event.key === 'ArrowDown') event.preventDefault();
        }}
      />
      <ErrorBoundary name="The list of shapes">
        <Picker ref={body} {...{ query, isEntered, swaps }} onSearch={search} onDone={() => show(false)} />
      </ErrorBoundary>
    </Popover>
  );
}

export function AddShape(): ReactElement {
  return <PickerPopover trigger={<Button icon={Shapes}>Shapes and steel sizes</Button>} />;
}
