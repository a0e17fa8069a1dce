import { useState, type ReactElement, type ReactNode } from 'react';
import { withField } from '../../../../document/edit/items';
import { hasConcrete } from '../../../../document/materials/materialEdits';
import { denoised } from '../../../../document/rounding';
import type { Load } from '../../../../document/schema';
import { ACTION_QUANTITIES } from '../../../../document/units/actionQuantities';
import { hasFreeStrains } from '../../../../engine/stress/freeStrain';
import { resultantsOf, type ActionName } from '../../../../engine/stress/loadCase';
import { ACTION_WORDS } from '../../../../formats/results/stress';
import { useDocument } from '../../../state/document';
import { useFormat } from '../../../state/format';
import { NumberRow } from '../../../ui/NumberField';
import { PointFields } from '../../../ui/PointFields';
import { Switch } from '../../../ui/Switch';
import { Label } from '../../../ui/Symbols';
import { TextField } from '../../../ui/TextField';
import { stored, useSolved } from '../cases';
import { useFocusedAction } from './SignSketch';

interface CaseFormProps {
  load: Load;
  /** Its name while it has none. */
  placeholder: string;
  onChange: (load: Load) => void;
  remove: ReactNode;
  /** Concrete's strength knows no cracking, creep or factor on the free strains. */
  isForStrength?: boolean;
}

export function CaseForm({ load, placeholder, onChange, remove, isForStrength }: CaseFormProps): ReactElement {
  const [solution, format] = [useSolved(), useFormat()];
  const [wantsWarping, setWantsWarping] = useState(false);
  const restrained = useDocument(({ document }) => document.design?.restrained);
  const isConcrete = useDocument(({ document }) => hasConcrete(document));
  const isWarped = wantsWarping || Boolean(load.Tw || load.B);
  const set = <Key extends keyof Load>(key: Key, value: Load[Key]): void => onChange(withField(load, key, value));

  const action = (name: ActionName): ReactElement => (
    <div
      key={name}
      data-action={name}
      onFocus={() => useFocusedAction.setState(name, true)}
      onBlur={() => useFocusedAction.setState(null, true)}
    >
      <NumberRow
        caption={
          <>
            {ACTION_WORDS[name]}{' '}
            <span className="reading-symbol">
              <Label of={name} />
            </span>
          </>
        }
        label={`${ACTION_WORDS[name]} ${format.label(name)}`}
        quantity={ACTION_QUANTITIES[name]}
        placeholder="0"
        value={load[name]}
        onChange={(value) => set(name, value || undefined)}
        onClear={() => set(name, undefined)}
      />
    </div>
  );

  function setWarped(isOn: boolean): void {
    setWantsWarping(isOn);
    if (!isOn && (load.Tw || load.B)) onChange(withField(withField(load, 'Tw', undefined), 'B', undefined));
  }

  function setPlaced(isOn: boolean): void {
    const [[left, bottom], [right, top]] = solution?.results.bounds ?? [
      [0, 0],
      [0, 0],
    ];
    // On top of the section, clear of the centres' marks.
    set('at', isOn ? stored(denoised([(left + right) / 2, top], top - bottom)) : undefined);
  }

  const total = solution && (load.at || restrained) && resultantsOf(solution, { ...load, restrained });
  return (
    <>
      <div className="row">
        <TextField
          label="Name of the case"
          value={load.name ?? ''}
          placeholder={placeholder}
          onChange={(name) => set('name', name.trim() || undefined)}
        />
        {remove}
      </div>
      {(['N', 'Vx', 'Vy', 'Mx', 'My', 'T'] as const)
        .filter((name) => !(restrained && (name === 'Vx' || name === 'My')))
        .map(action)}
      {!isForStrength && (isConcrete || load.cracked) && (
        <Switch
          label="Cracked"
          checked={load.cracked ?? false}
          onChange={(isOn) => set('cracked', isOn || undefined)}
        />
      )}
      {!isForStrength && (isConcrete || Boolean(load.creep)) && (
        <NumberRow
          caption="Creep φ"
          label="Creep coefficient, for the long-term modulus"
          placeholder="0"
          step={0.1}
          value={load.creep}
          check={(value) => (value < 0 || value > 20 ? 'Give a number from 0 to 20.' : undefined)}
          onChange={(value) => set('creep', value || undefined)}
          onClear={() => set('creep', undefined)}
        />
      )}
      <Switch label="Restrained warping" checked={isWarped} onChange={setWarped} />
      {isWarped && (['Tw', 'B'] as const).map(action)}
      <Switch label="Forces act at a point" checked={load.at !== undefined} onChange={setPlaced} />
      {load.at && <PointFields label="Point of action" point={load.at} onChange={(at) => set('at', stored(at))} />}
      {total && (
        <p className="muted figures">
          In all,{' '}
          {(['Mx', 'My', 'T'] as const).map((name, i) => (
            <span key={name} className="stress-unbroken">
              <Label of={name} /> = {format.text(total[name], 'moment', 1e5 * Math.hypot(total.Mx, total.My, total.T))}
              {i < 2 ? ', ' : '.'}
            </span>
          ))}
        </p>
      )}
      {!isForStrength && Boolean(load.freeStrainFactor || (solution && hasFreeStrains(solution))) && (
        <NumberRow
          caption="Free strains ×"
          label="Factor on the free strains"
          placeholder="0"
          step={0.1}
          value={load.freeStrainFactor}
          onChange={(value) => set('freeStrainFactor', value)}
          onClear={() => set('freeStrainFactor', undefined)}
        />
      )}
    </>
  );
}
