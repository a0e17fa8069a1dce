import type { ReactElement } from 'react';
import { materialsOf } from '../../../document/materials/materialEdits';
import { useDocument } from '../../state/document';
import { Group } from '../../ui/Group';
import { onDemand } from '../../ui/onDemand';

const Bonds = onDemand(() => import('./Bonds'), 'Bonds');

/** Absent until the section has two things to bond, and folded until it has a bond. */
export function BondsPanel(): ReactElement | null {
  const hasBonds = useDocument(({ document }) => document.bonds !== undefined);
  const hasTwo = useDocument(({ document: { regions = [], walls = [] } }) => {
    return regions.flatMap(materialsOf).length + walls.flatMap((wall) => wall.plies ?? wall).length > 1;
  });
  return hasBonds || hasTwo ? (
    <Group title="Bonds" defaultOpen={hasBonds}>
      <Bonds />
    </Group>
  ) : null;
}
