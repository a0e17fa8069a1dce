import { ArrowLeftRight, ArrowUpDown, Plus, X } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { reply } from '../../../document/analyses/analysis';
import { withPart, type Item } from '../../../document/edit/items';
import { reversedWall, withAngles, withPlies } from '../../../document/edit/laminate';
import { layupCode, MOST_PLIES, parseLayup } from '../../../document/materials/layupCode';
import { withPreset } from '../../../document/materials/materialEdits';
import type { Ply } from '../../../document/materials/plies';
import { MATERIAL_PRESETS } from '../../../document/materials/presets';
import type { SectionDocument, Wall } from '../../../document/schema';
import { apply } from '../../editor/tools/apply';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { Button, IconButton } from '../../ui/Button';
import { CopyTable } from '../../ui/CopyTable';
import { Notice } from '../../ui/Notice';
import { NumberField } from '../../ui/NumberField';
import { Select } from '../../ui/Select';
import './composite.css';

/** A wall's laminate. The wall is always as thick as its plies. */
export function Plies({ wall, item }: { wall: Wall; item: Item }): ReactElement {
  const { plies = [] } = wall;
  return (
    <>
      <PlyStack
        name=""
        plies={plies}
        first={{ material: wall.material, thickness: wall.thickness, angle: wall.fibreAngle ?? 0 }}
        put={(doc, next) => withPart(doc, item, withPlies(wall, next))}
        atAngles={(angles) => withAngles(wall, angles).plies ?? []}
      >
        <IconButton
          icon={ArrowLeftRight}
          label="Reverse the arrow, keeping the laminate"
          onClick={() => apply((doc) => withPart(doc, item, reversedWall(wall)))}
        />
      </PlyStack>
      <p className="muted">
        {plies.length > 0
          ? 'The first ply is on the right of the wall’s arrow. A positive angle leans the fibres, as they come towards you, the way of the arrow.'
          : 'Type a code to divide the wall into plies.'}
      </p>
    </>
  );
}

interface PlyStackProps {
  /** Follows "ply 1" in accessible names, where there are several stacks. */
  name: string;
  plies: Ply[];
  /** What an empty stack starts with. */
  first: Ply;
  put: (doc: SectionDocument, plies: Ply[]) => SectionDocument;
  /** The plies that a layup code makes of these. */
  atAngles: (angles: number[]) => Ply[];
  /** Further buttons. */
  children?: ReactNode;
}

/** Plies, as a code and as a table. */
export function PlyStack({ name: of, plies, first, put, atAngles, children }: PlyStackProps): ReactElement {
  const materials = useDocument(({ document }) => document.materials);
  const format = useFormat();
  const storePlies = (next: Ply[]): boolean => apply((doc) => put(doc, next));
  const options = [
    ...Object.keys(materials).map((name) => ({ value: name, label: name, group: 'In this section' })),
    ...MATERIAL_PRESETS.filter(({ name }) => !Object.hasOwn(materials, name)).map(({ name, group }) => ({
      value: name,
      label: name,
      group,
    })),
  ];

  function setMaterial(doc: SectionDocument, i: number, chosen: string): SectionDocument {
    const preset = Object.hasOwn(materials, chosen) ? undefined : MATERIAL_PRESETS.find(({ name }) => name === chosen);
    const { document, name } = preset ? withPreset(doc, preset) : { document: doc, name: chosen };
    return put(document, plies.with(i, { ...plies[i], material: name }));
  }

  return (
    <>
      <LayupField of={of} plies={plies} onChange={(angles) => storePlies(atAngles(angles))} />
      {plies.length > 0 && (
        <table className="field-table ply-table" aria-label={`Plies${of}`}>
          <thead>
            <tr>
              <th scope="col">Material</th>
              <th scope="col">
                <abbr title="Thickness">t</abbr>, {format.unit('length')}
              </th>
              <th scope="col">Angle</th>
              <td />
            </tr>
          </thead>
          <tbody>
            {plies.map((ply, i) => (
              <tr key={i}>
                <td title={ply.material}>
                  <Select
                    label={`Material of ply ${i + 1}${of}`}
                    value={ply.material}
                    options={options}
                    onChange={(name) => apply((doc) => setMaterial(doc, i, name))}
                  />
                </td>
                <td>
                  <NumberField
                    label={`Thickness of ply ${i + 1}${of}`}
                    quantity="length"
                    positive
                    unit=""
                    digits={4}
                    value={ply.thickness}
                    onChange={(thickness) => storePlies(plies.with(i, { ...ply, thickness }))}
                  />
                </td>
                <td>
                  <NumberField
                    label={`Angle of ply ${i + 1}${of}`}
                    quantity="angle"
                    unit=""
                    digits={4}
                    step={5}
                    value={ply.angle ?? 0}
                    onChange={(angle) => storePlies(plies.with(i, { ...ply, angle }))}
                  />
                </td>
                <td>
                  <IconButton
                    icon={X}
                    label={`Remove ply ${i + 1}${of}`}
                    onClick={() => storePlies(plies.toSpliced(i, 1))}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <div className="ply-actions">
        <Button
          icon={Plus}
          disabled={plies.length >= MOST_PLIES}
          onClick={() => storePlies(plies.length > 0 ? [...plies, ...plies.slice(-1)] : [first])}
        >
          Add ply
        </Button>
        {plies.length > 0 && (
          <>
            <IconButton icon={ArrowUpDown} label="Turn the stack over" onClick={() => storePlies(plies.toReversed())} />
            {children}
            <CopyTable
              name="the plies"
              rows={() => [
                ['Material', `Thickness, ${format.unit('length')}`, 'Angle, °'],
                ...plies.map(({ material, thickness, angle = 0 }) => [material, thickness, angle]),
              ]}
            />
          </>
        )}
      </div>
      {plies.some(({ angle }) => angle) && !plies.some(({ material }) => materials[material]?.orthotropic) && (
        <Notice tone="warning">Angles change nothing in an isotropic material. Choose one with fibres.</Notice>
      )}
    </>
  );
}

/** A code that can't be read stays, with the reason. */
function LayupField({
  of,
  plies,
  onChange,
}: {
  of: string;
  plies: Ply[];
  onChange: (angles: number[]) => void;
}): ReactElement {
  const code = plies.length > 0 ? layupCode(plies.map(({ angle = 0 }) => angle)) : '';
  const [typed, setTyped] = useState<{ over: string; text: string; error?: string } | null>(null);
  const draft = typed?.over === code ? typed : null;

  function commit(): void {
    if (!draft || draft.text.trim() === '') return setTyped(null);
    const read = reply(() => parseLayup(draft.text));
    setTyped('value' in read ? null : { ...draft, error: read.problem.message });
    if ('value' in read) onChange(read.value);
  }

  return (
    <>
      <input
        className="input"
        aria-label={`Layup code${of}`}
        aria-invalid={draft?.error !== undefined}
        placeholder="[0/+-45/90]s"
        spellCheck={false}
        value={draft?.text ?? code}
        onChange={({ target }) => setTyped({ over: code, text: target.value })}
        onBlur={commit}
        onKeyDown={({ key }) => {
          if (key === 'Enter') commit();
          if (key === 'Escape') setTyped(null);
        }}
      />
      {draft?.error && (
        <span className="number-field-error" role="alert">
          {draft.error}
        </span>
      )}
    </>
  );
}
