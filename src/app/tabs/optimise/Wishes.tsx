import { Crosshair, Feather, RefreshCw, ShieldCheck } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Solved } from '../../../document/analyses/solution';
import { numberAt } from '../../../document/edit/variables';
import {
  asStiffAs,
  fitsOutline,
  passingTheCheck,
  shearCentreAt,
  stiffestInTorsion,
} from '../../../document/optimise/wishes';
import { suitsOutline, usualOutline, usualVariables, type Goals } from '../../../document/optimise/wishes';
import type { VariableEntry } from '../../../document/optimiseSchema';
import { roundTo } from '../../../document/rounding';
import { sizeOfBounds } from '../../../engine/geometry/box';
import { useDocument } from '../../state/document';
import { useSolution } from '../../state/solution';
import { setViewSetting } from '../../state/view';
import { Button, type Icon } from '../../ui/Button';
import { Group } from '../../ui/Group';
import { usePinned } from '../section/compare/pinned';
import './optimise.css';
import { editOptimise, run } from './search';

/** Null while the section is still being solved. */
export function useSettled(): Solved | null {
  return useSolution(({ solution, stale }) => (solution?.final && !stale ? solution : null));
}

/** Sets the goals, and what may vary unless the user has said. A check needs plates, which a free outline doesn't keep. */
function wish(now: Solved, goals: Goals, takesOutline = true): void {
  const doc = useDocument.getState().document;
  const { variables, outline } = doc.optimise ?? {};
  const usual =
    takesOutline && suitsOutline(doc)
      ? { outline: usualOutline(doc, now) }
      : { variables: usualVariables(doc), carry: true };
  // What was said of another section, or of this one before an edit took it past those limits, is set aside.
  const isWithin = (entry: VariableEntry): boolean => {
    const value = numberAt(doc, entry.path) ?? NaN;
    return value >= (entry.min ?? -Infinity) && value <= (entry.max ?? Infinity);
  };
  const isSaid = outline
    ? takesOutline && fitsOutline(doc, outline, now)
    : variables?.length && variables.every(isWithin);
  const anew = isSaid ? {} : { outline: undefined, variables: undefined, carry: undefined, ...usual };
  editOptimise({ minimise: undefined, maximise: undefined, ...goals, ...anew });
}

/** From the check's own panel too. */
export function seekLightestThatPasses(now: Solved): void {
  wish(now, passingTheCheck(now), false);
  setViewSetting('design', 'optimise');
  run();
}

export function Wishes(): ReactElement {
  const [now, pinned] = [useSettled(), usePinned()];
  const loads = useDocument(({ document }) => document.loads);
  const isChecked = useDocument(({ document }) => Boolean(loads?.length) || document.design?.criticalLoads === 'beam');
  const offer = (icon: Icon, label: string, lack: string | false, act: (now: Solved) => void): ReactElement => (
    <Button icon={icon} disabled={!now || Boolean(lack)} onClick={() => now && act(now)}>
      <span>
        {label}
        {lack && <small>{lack}</small>}
      </span>
    </Button>
  );
  return (
    <Group title="Usual wishes">
      <div className="optimise-wishes">
        {offer(Feather, `Lightest, as stiff as ${pinned ? 'the pinned section' : 'it is now'}`, false, (own) => {
          wish(own, asStiffAs(own, pinned ?? own));
          run();
        })}
        {offer(
          ShieldCheck,
          'Lightest that passes the check',
          !isChecked && 'Give it actions under Check',
          seekLightestThatPasses,
        )}
        {offer(RefreshCw, 'Stiffest in torsion, no heavier', false, (own) => {
          wish(own, stiffestInTorsion(own));
          run();
        })}
        {offer(
          Crosshair,
          'Shear centre at a point',
          now?.results.shearCentre === null && 'Separate parts have none',
          (own) => {
            // Where a load acts is where it is wanted. Otherwise the point waits to be dragged.
            const at = loads?.find((load) => load.at)?.at;
            const step = 10 ** (Math.floor(Math.log10(sizeOfBounds(own.results.bounds))) - 4);
            const [x, y] = at ?? (own.results.shearCentre ?? [0, 0]).map((value) => roundTo(value, step));
            wish(own, shearCentreAt([x, y]));
            if (at) run();
          },
        )}
      </div>
    </Group>
  );
}
