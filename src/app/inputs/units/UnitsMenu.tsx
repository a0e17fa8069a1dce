import { ChevronDown } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDocument } from '../../state/document';
import { Button } from '../../ui/Button';
import { Popover } from '../../ui/Popover';
import { onDemand } from '../../ui/onDemand';
import './units.css';

const UnitsForm = onDemand(() => import('./UnitsForm'), 'UnitsForm');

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
      <UnitsForm />
    </Popover>
  );
}
