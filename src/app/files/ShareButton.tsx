import { Link } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../ui/Button';
import { onDemand } from '../ui/onDemand';
import { Popover } from '../ui/Popover';

const Share = onDemand(() => import('../teach/share/Share'), 'Share');

export function ShareButton(): ReactElement {
  return (
    <Popover
      label="Share"
      align="end"
      trigger={
        <Button variant="quiet" icon={Link}>
          <span className="wide-only">Share</span>
        </Button>
      }
    >
      <Share />
    </Popover>
  );
}
