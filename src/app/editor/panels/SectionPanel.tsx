import type { ReactElement } from 'react';
import { MaterialsPanel } from '../../inputs/material/MaterialsPanel';
import { AddShape } from '../../inputs/shape/AddShape';
import { Group } from '../../ui/Group';
import { Inspector } from './Inspector';
import { PartsList } from './PartsList';

export function SectionPanel(): ReactElement {
  return (
    <>
      <Group title="Parts">
        <PartsList />
        <AddShape />
      </Group>
      <Inspector />
      <MaterialsPanel />
    </>
  );
}
