import { useEffect, useRef, useState, type ReactElement } from 'react';
import { nameFault, presetOf, removeMaterial, renameMaterial } from '../../../document/materials/materialEdits';
import type { MaterialEntry } from '../../../document/schema';
import { shearModulus } from '../../../engine/model';
import { Label } from '../../ui/Symbols';
import { useFormat } from '../../state/format';
import { useDocument } from '../../state/document';
import { Button } from '../../ui/Button';
import { NumberRow } from '../../ui/NumberField';
import { Switch } from '../../ui/Switch';
import { TextField } from '../../ui/TextField';
import { openMaterial } from './openMaterial';
import { OrthotropicFields, withFibres, withoutFibres } from './OrthotropicFields';
import { LawAdditions, LawChoice, LawFields } from './LawFields';

function poissonFault(nu: number): string | undefined {
  return nu > -1 && nu <= 0.5 ? undefined : 'In an isotropic material it lies above −1 and is at most 0.5.';
}

export function MaterialEditor({ name, isUsed }: { name: string; isUsed: boolean }): ReactElement {
  const material = useDocument(({ document }) => document.materials[name]);
  const units = useDocument(({ document }) => document.units);
  const format = useFormat();
  const [refusal, setRefusal] = useState<string>();
  const form = useRef<HTMLDivElement>(null);
  useEffect(() => void form.current?.scrollIntoView({ block: 'nearest' }), []);
  const { edit } = useDocument.getState();
  const { orthotropic } = material;
  const preset = presetOf(name, material, units);

  const store = (entry: MaterialEntry): void =>
    edit((doc) => ({ ...doc, materials: { ...doc.materials, [name]: entry } }));
  const field = (
    key: 'E' | 'nu' | 'yield' | 'density',
  ): { value: number | undefined; onChange: (value: number) => void } => ({
    value: material[key],
    onChange: (value) => store({ ...material, [key]: value }),
  });
  const clear = (key: 'yield' | 'density') => (): void => {
    const { [key]: cleared, ...rest } = material;
    if (cleared !== undefined) store(rest);
  };

  function rename(typed: string): void {
    const wanted = typed.trim();
    const fault = wanted === name ? undefined : nameFault(useDocument.getState().document, wanted);
    setRefusal(fault);
    if (fault || wanted === name) return;
    edit((doc) => renameMaterial(doc, name, wanted));
    openMaterial(wanted);
  }

  return (
    <div className="stack material-editor" ref={form}>
      <TextField label="Material name" value={name} onChange={rename} />
      {refusal && (
        <span className="number-field-error" role="alert">
          {refusal}
        </span>
      )}
      <Switch
        label="Orthotropic"
        checked={orthotropic !== undefined}
        onChange={(isOn) => store(isOn ? withFibres(material) : withoutFibres(material))}
      />
      {orthotropic ? (
        <OrthotropicFields material={{ ...material, orthotropic }} onChange={store} />
      ) : (
        <>
          <LawChoice material={material} onChange={store} />
          <NumberRow label="Modulus E" quantity="stress" positive digits={6} {...field('E')} />
          <NumberRow caption="Poisson’s ν" label="Poisson’s ratio" step={0.01} check={poissonFault} {...field('nu')} />
          <NumberRow
            caption={
              <>
                Yield <Label of="yield" />
              </>
            }
            label="Yield stress"
            quantity="stress"
            positive
            digits={5}
            placeholder="none"
            {...field('yield')}
            onClear={clear('yield')}
          />
          <LawFields material={material} onChange={store} />
        </>
      )}
      <NumberRow
        caption="Density ρ"
        label="Density"
        quantity="density"
        digits={5}
        placeholder="none"
        check={(density) => (density < 0 ? 'It cannot be negative.' : undefined)}
        {...field('density')}
        onClear={clear('density')}
      />
      {!orthotropic && (
        <p className="muted">G = E / 2(1 + ν) = {format.text(shearModulus({ name, ...material }), 'stress')}</p>
      )}
      <LawAdditions name={name} material={material} onChange={store} />
      {preset && (
        <p className="muted">
          {preset.name !== name && `As ${preset.name}. `}
          {preset.note}
        </p>
      )}
      {!isUsed && (
        <Button variant="danger" onClick={() => edit((doc) => removeMaterial(doc, name))}>
          Remove material
        </Button>
      )}
    </div>
  );
}
