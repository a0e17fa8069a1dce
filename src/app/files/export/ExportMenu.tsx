import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button } from '../../ui/Button';
import { Menu } from '../../ui/Menu';
import { onDemand } from '../../ui/onDemand';

const ExportItems = onDemand(() => import('./ExportItems'), 'ExportItems');

export function ExportMenu(): ReactElement {
  return (
    <Menu
      align="end"
      trigger={
        <Button variant="quiet" icon={Download}>
          <span className="wide-only">Export</span>
        </Button>
      }
    >
      <ExportItems />
    </Menu>
  );
}
