import type { ReactElement } from 'react';
import type { HistoryAnswer } from '../../../../document/analyses/response';
import { withStages } from '../../../../document/edit/stages';
import type { StageEntry } from '../../../../document/historySchema';
import { convert, SI } from '../../../../document/units/units';
import { BondsPanel } from '../../../inputs/composite/BondsPanel';
import { useDocument } from '../../../state/document';
import { setViewSetting, useViewSetting } from '../../../state/view';
import { Button } from '../../../ui/Button';
import { Segmented } from '../../../ui/Segmented';
import { Group } from '../../../ui/Group';
import { NumberRow } from '../../../ui/NumberField';
import { SettingSwitch } from '../../../views/fields/LayersMenu';
import { AxisFields } from '../AxisFields';
import { hasConcrete, useNumber, useNumberField } from '../jobs';
import { StageList } from './StageList';
import { useHistory, useHistoryKind } from './useHistory';

const KINDS = [
  { value: 'torsion', label: 'Twist' },
  { value: 'bending', label: 'Bend' },
  { value: 'stages', label: 'Stages' },
] as const;

export function HistoryInputs(): ReactElement {
  const kind = useHistoryKind();
  return (
    <>
      <Group title="Loading">
        <Segmented label="History" value={kind} options={KINDS} onChange={(own) => setViewSetting('yield', own)} />
        {kind === 'stages' ? <StageList /> : <ReadyMadeFields isBending={kind === 'bending'} />}
      </Group>
      <BondsPanel />
    </>
  );
}

function ReadyMadeFields({ isBending }: { isBending: boolean }): ReactElement {
  const { history, stale } = useHistory();
  const upTo = useNumberField('yieldUpTo');
  const [isConcrete, mustBeFinite] = [
    useDocument(({ document }) => hasConcrete(document)),
    useDocument(({ document }) => document.bonds),
  ];
  const name = isBending ? 'Bend to' : 'Twist to';
  return (
    <>
      {isBending && <BendingFields />}
      {isConcrete ? (
        <p className="muted">It is bent until its concrete crushes.</p>
      ) : (
        <>
          <NumberRow caption={name} label={`${name}, in multiples of first yield`} prefix="×" step={1} {...upTo} />
          <p className="muted">Times the {isBending ? 'curvature' : 'twist'} at first yield, with no other load.</p>
          <SettingSwitch setting="yieldUnloads" layer={['Then unload', true]} />
          {isBending && <TwistFields />}
        </>
      )}
      {!mustBeFinite && <SettingSwitch setting="yieldFinite" layer={['Finite strain', false]} />}
      <Button disabled={!history?.end || stale} onClick={() => history && editAsStages(history)}>
        Edit as stages
      </Button>
    </>
  );
}

/** Puts a ready-made history in the document, about the drawing's own axes. */
function editAsStages({ stages, steps, programme, end }: HistoryAnswer): void {
  const [cos, sin] = [Math.cos, Math.sin].map((of) => Number(of(programme?.angle ?? 0).toFixed(9)));
  const brief = (value: number): number => Number(value.toPrecision(3));
  const own = stages
    .slice(0, steps[steps.length - 1].stage + 1)
    .map(({ curvatureX, twistRate, Mx, ...rest }, i): StageEntry => {
      const { values } = steps.findLast(({ stage }) => stage === i) ?? steps[0];
      const [about, across] = [values.curvatureX * (end === 'crushed' ? 0.99 : 1), values.curvatureY];
      return {
        ...rest,
        ...(curvatureX && cos !== 0 && { curvatureX: brief(cos * about - sin * across) }),
        ...(curvatureX && sin !== 0 && { curvatureY: brief(sin * about + cos * across) }),
        ...(twistRate && { twistRate: brief(twistRate) }),
        ...(Mx === 0 && { Mx, My: 0 }),
      };
    });
  useDocument.getState().edit((doc) => withStages(doc, own));
  setViewSetting('yield', 'stages');
}

function BendingFields(): ReactElement {
  const units = useDocument(({ document }) => document.units);
  return (
    <>
      <NumberRow
        label="Axial force"
        quantity="force"
        digits={6}
        value={convert(useNumber('yieldForce'), 'force', SI, units)}
        onChange={(force) => setViewSetting('yieldForce', convert(force, 'force', units, SI))}
      />
      <p className="muted">Tension is positive. It is applied first, then held.</p>
      <AxisFields />
    </>
  );
}

function TwistFields(): ReactElement {
  const twists = useViewSetting('yieldTwists', false);
  const ratio = useNumberField('yieldTwist');
  return (
    <>
      <SettingSwitch setting="yieldTwists" layer={['Twist as well', false]} />
      {twists && (
        <>
          <NumberRow label="Twist ratio" step={0.25} {...ratio} />
          <p className="muted">At 1, the twist and the curvature would each reach first yield at the same step.</p>
        </>
      )}
    </>
  );
}
