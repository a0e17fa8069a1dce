import { GraduationCap } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { Button } from '../ui/Button';
import { onDemand } from '../ui/onDemand';

const LearnDialog = onDemand(() => import('./LearnDialog'), 'LearnDialog');

export const LEARN_ID = 'learn';

export function LearnButton(): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button id={LEARN_ID} variant="quiet" icon={GraduationCap} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        <span className="wide-only">Learn</span>
      </Button>
      {isOpen && <LearnDialog onClose={() => setOpen(false)} />}
    </>
  );
}
