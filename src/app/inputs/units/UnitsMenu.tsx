import { ChevronDown } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { useDocument } from '../../state/document';
import { Button } from '../../ui/Button';
import { Popover } from '../../ui/Popover';
import './units.css';

const UnitsForm = lazy(async () => ({ default: (await import('./UnitsForm')).UnitsForm }));

export function UnitsMenu(): ReactElement {
  const length = useDocument(({ document }) => document.units.length);
  const trigger = (
    <Button variant="quiet" aria-label={`Units and labels: ${length}`}>
      {length}
      <ChevronDown />
    </Button>
  );
  return (
    <Popover trigger={trigger} label="Units and labels" align="end" className="stack units-form">
      <Suspense>
        <UnitsForm />
      </Suspense>
    </Popover>
  );
}
