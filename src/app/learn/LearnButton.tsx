import { GraduationCap } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from '../ui/Button';
import { onDemand } from '../ui/onDemand';

const LearnDialog = onDemand(() => import('./LearnDialog'), 'LearnDialog');

export function LearnButton(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button variant="quiet" icon={GraduationCap} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span className="wide-only">Learn</span>
      </Button>
      {isOpen && <LearnDialog onClose={() => setOpen(false)} />}
    </>
  );
}
