import type { ReactElement } from 'react';
import { withSize } from '../../../document/analyses/lightest';
import type { FamilyName } from '../../../document/catalogue/catalogue';
import { FAMILIES } from '../../../document/catalogue/families';
import { formatUtilisation } from '../../../formats/display/figures';
import { useJob } from '../../jobs/job';
import { useDocument } from '../../state/document';
import { useSolution } from '../../state/solution';
import { setViewSetting, useView } from '../../state/view';
import { Button } from '../../ui/Button';
import { Group } from '../../ui/Group';
import { Notice } from '../../ui/Notice';
import { Select } from '../../ui/Select';
import { reportFailure } from '../../ui/toasts';
import { familyIn, lightestJob } from './jobs';

const OPTIONS = (Object.keys(FAMILIES) as FamilyName[]).map((value) => ({ value, label: value }));

export function Lightest(): ReactElement {
  const doc = useDocument(({ document }) => document);
  const family = useView((view) => familyIn(view, doc));
  const { answer, status, problem, progress } = useJob(lightestJob);
  const settled = useSolution(({ solution, stale }) => (solution?.final && !stale ? solution : null));
  const found = answer?.found;
  return (
    <Group title="Lightest that passes">
      <div className="row">
        <Select
          label="Family"
          value={family}
          options={OPTIONS}
          onChange={(own) => setViewSetting('designFamily', own)}
        />
        <Button onClick={lightestJob.restart}>Find a size</Button>
      </div>
      {status === 'running' && <progress aria-label="Trying sizes" value={progress} />}
      {problem && <Notice tone="error">{problem.message}</Notice>}
      {answer?.final && !found && <Notice>No size of {family} passes.</Notice>}
      {found && (
        <Notice
          action={
            <Button onClick={() => useDocument.getState().edit((own) => withSize(own, found.size))}>Take it</Button>
          }
        >
          {found.size} passes, at {formatUtilisation(found.utilisation)}.
        </Notice>
      )}
      <Button
        disabled={!settled}
        onClick={() =>
          void import('../optimise/Wishes').then(
            (own) => settled && own.seekLightestThatPasses(settled),
            reportFailure('It was not started.'),
          )
        }
      >
        Vary its dimensions
      </Button>
    </Group>
  );
}
