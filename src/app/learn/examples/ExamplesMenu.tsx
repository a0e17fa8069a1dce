import { Shapes } from 'lucide-react';
import { lazy, Suspense, type ReactElement } from 'react';
import { Button } from '../../ui/Button';
import { Menu } from '../../ui/Menu';

const ExampleItems = lazy(async () => ({ default: (await import('./ExampleItems')).ExampleItems }));

export function ExamplesMenu(): ReactElement {
  return (
    <Menu
      align="end"
      trigger={
        <Button variant="quiet" icon={Shapes}>
          <span className="wide-only">Examples</span>
        </Button>
      }
    >
      <Suspense>
        <ExampleItems />
      </Suspense>
    </Menu>
  );
}
