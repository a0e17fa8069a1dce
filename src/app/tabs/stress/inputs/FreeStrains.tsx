import { useState, type ReactElement } from 'react';
import { itemKey, withField, withPart, type Item } from '../../../../document/edit/items';
import { materialsInUse } from '../../../../document/materials/materialEdits';
import { tidy } from '../../../../document/rounding';
import type { FreeStrain, SectionDocument } from '../../../../document/schema';
import { useDocument } from '../../../state/document';
import { useSelection } from '../../../state/selection';
import { NumberRow } from '../../../ui/NumberField';
import { Select } from '../../../ui/Select';
import { useChosenIndex, withList, type Cases } from '../cases';
import { piecesOf } from './strainedPieces';
import { TemperatureProfile } from './TemperatureProfile';

export function FreeStrains({ cases: { loads, isExample } }: { cases: Cases }): ReactElement {
  const doc = useDocument((state) => state.document);
  const selected = useSelection(({ items }) => items[0]);
  const [picked, setPicked] = useState<{ key: string; over?: Item }>();
  const index = useChosenIndex('stressCase', loads.length);
  const { edit } = useDocument.getState();
  const pieces = piecesOf(doc);
  // Whichever came last: the pick here, or the selection on the drawing.
  const key = picked && picked.over === selected ? picked.key : selected && itemKey(selected);
  const piece = pieces.find((own) => own.key === key) ?? pieces.at(0);
  if (!piece) return <p className="muted">There is no part yet.</p>;
  const { strain, materials } = piece;
  const lacking = materials.find((name) => doc.materials[name]?.thermalExpansion === undefined);

  /** A strain that no case takes would show nothing. */
  const taken = (after: SectionDocument): SectionDocument => {
    if (loads.length === 0 || (!isExample && loads.some((load) => load.freeStrainFactor))) return after;
    const own = isExample
      ? [{ name: 'Free strains', freeStrainFactor: 1 }]
      : loads.with(index, { ...loads[index], freeStrainFactor: 1 });
    return withList(after, 'loads', own);
  };
  const set = (field: keyof FreeStrain, value?: number): void =>
    edit((before) => {
      const after = withPart(before, piece.item, piece.with(withField(strain, field, value || undefined)));
      return value ? taken(after) : after;
    });
  const expanding = doc.temperatureProfile ? materialsInUse(doc) : materials;
  const setExpansion = (name: string, value: number): void =>
    edit((before) => ({
      ...before,
      materials: { ...before.materials, [name]: { ...before.materials[name], thermalExpansion: tidy(value / 1e6) } },
    }));
  const inMillionths = (value?: number): number | undefined => value && tidy(1e6 * value);

  return (
    <>
      {pieces.length > 1 && (
        <Select
          label="Part that is strained"
          value={piece.key}
          options={pieces.map((own) => ({
            value: own.key,
            label: own.label + (own.strain.freeStrain || own.strain.temperatureChange ? ' •' : ''),
          }))}
          onChange={(value) => setPicked({ key: value, over: selected })}
        />
      )}
      <NumberRow
        caption="Free strain"
        label="Free strain in millionths"
        unit="10⁻⁶"
        placeholder="0"
        step={10}
        value={inMillionths(strain.freeStrain)}
        onChange={(value) => set('freeStrain', tidy(value / 1e6))}
        onClear={() => set('freeStrain')}
      />
      {expanding.map((name) => (
        <NumberRow
          key={name}
          caption={expanding.length > 1 ? `α of ${name}` : 'Expansion α'}
          label={`Thermal expansion of ${name} in millionths per kelvin`}
          placeholder="None"
          unit="10⁻⁶/K"
          value={inMillionths(doc.materials[name]?.thermalExpansion)}
          onChange={(value) => setExpansion(name, value)}
        />
      ))}
      <NumberRow
        caption="Warming"
        label="Temperature change in kelvin"
        unit="K"
        placeholder="0"
        value={strain.temperatureChange}
        check={(value) => (value && lacking ? 'Give α first: steel 12, aluminium 23, concrete 10.' : undefined)}
        onChange={(value) => set('temperatureChange', value)}
        onClear={() => set('temperatureChange')}
      />
      <p className="muted">What the part would do on its own: shrinkage is negative. Only differences cause stress.</p>
      <TemperatureProfile taken={taken} />
      <p className="muted">
        In the Beam tab, add the load “Free strains” for their curvature and moments of continuity.
      </p>
    </>
  );
}
