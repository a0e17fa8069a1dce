import type { ReactElement } from 'react';
import { SolutionHead } from '../../../readings/SolutionHead';
import { useFreshness } from '../../../state/freshness';
import { Group } from '../../../ui/Group';
import { caseName, useCases } from '../cases';
import { ThinWallPanel } from '../thinWall/ThinWallPanel';
import { useStress } from '../useStress';
import { Details } from './Details';
import { Peaks } from './Peaks';

export function StressResults(): ReactElement {
  const [shown, freshness, cases] = [useStress(), useFreshness(), useCases()];
  return (
    <div data-results={shown ? freshness : 'none'}>
      <SolutionHead
        title={shown ? `Peaks under ${caseName(cases, shown.index)}` : 'Peaks'}
        whenEmpty="Stresses appear here once there is a section."
      >
        {shown && <Peaks shown={shown} />}
      </SolutionHead>
      {shown && <Details shown={shown} />}
      <Group title="Thin-wall theory" defaultOpen={false}>
        <ThinWallPanel hasCase />
      </Group>
    </div>
  );
}
