import type { ReactElement } from 'react';
import { partOf, withPart, type Item, type Part } from '../../../document/edit/items';
import {
  addMaterial,
  mapMaterials,
  materialsOf,
  releaseMaterials,
  withPreset,
} from '../../../document/materials/materialEdits';
import { MATERIAL_PRESETS } from '../../../document/materials/presets';
import { isComposite } from '../../../document/materials/plies';
import type { SectionDocument } from '../../../document/schema';
import { SHAPES } from '../../../document/shapes/registry';
import { useDocument } from '../../state/document';
import { SelectRow } from '../../ui/Select';
import { onDemand } from '../../ui/onDemand';
import { openMaterial } from './openMaterial';

const FibreFields = onDemand(() => import('../composite/FibreFields'), 'FibreFields');

type Assign = (part: Part, name: string) => Part;

/** In a laminate, every ply of the wall's own material follows. */
const assignFirst: Assign = (part, material) =>
  'path' in part ? mapMaterials(part, (name) => (name === part.material ? material : name)) : { ...part, material };
const assignSecond: Assign = (part, secondMaterial) =>
  'shape' in part ? { ...part, shape: { ...part.shape, secondMaterial } } : part;

/** The material of the selected regions and walls; both materials of a single composite shape. */
export function PartMaterial({ items }: { items: readonly Item[] }): ReactElement | null {
  const doc = useDocument((state) => state.document);
  const parts = items.flatMap((item) => partOf(doc, item) ?? []);
  if (parts.length === 0) return null;
  const [first] = parts;
  const kind = parts.length === 1 && 'shape' in first ? first.shape.kind : undefined;
  const roles = SHAPES.find((shape) => shape.kind === kind)?.materials?.map(({ role }) => role) ?? [];
  const common = parts.every(({ material }) => material === first.material) ? first.material : undefined;
  const toEach = (assign: Assign) => (document: SectionDocument, name: string) =>
    items.reduce((edited, item) => {
      const part = partOf(edited, item);
      return part ? withPart(edited, item, assign(part, name)) : edited;
    }, document);

  return (
    <>
      <MaterialField label={roles.length > 1 ? roles[0] : 'Material'} current={common} assign={toEach(assignFirst)} />
      {roles.length > 1 && (
        <MaterialField label={roles[1]} current={materialsOf(first).at(1)} assign={toEach(assignSecond)} />
      )}
      {parts.some((part) => isComposite(doc, part)) && <FibreFields items={items} />}
    </>
  );
}

interface MaterialFieldProps {
  label: string;
  current?: string;
  assign: (doc: SectionDocument, name: string) => SectionDocument;
}

export function MaterialField({ label, current, assign }: MaterialFieldProps): ReactElement {
  const materials = useDocument(({ document }) => document.materials);
  const names = Object.keys(materials);
  const presets = MATERIAL_PRESETS.filter(({ name }) => !names.includes(name));
  const options = [
    ...(current === undefined ? [{ value: '', label: 'Choose…' }] : []),
    ...names.map((name) => ({ value: `own:${name}`, label: name, group: 'In this section' })),
    { value: 'new:', label: 'New material…', group: 'In this section' },
    ...presets.map(({ name, group }) => ({ value: `preset:${name}`, label: name, group })),
  ];

  function materialFor(doc: SectionDocument, value: string): { document: SectionDocument; name: string } {
    const preset = presets.find(({ name }) => value === `preset:${name}`);
    if (preset) return withPreset(doc, preset);
    if (value !== 'new:') return { document: doc, name: value.slice('own:'.length) };
    const added = addMaterial(doc, 'New material', materials[current ?? names[0]]);
    openMaterial(added.name);
    return added;
  }

  function choose(value: string): void {
    useDocument.getState().edit((doc) => {
      const { document, name } = materialFor(doc, value);
      return releaseMaterials(doc, assign(document, name));
    });
  }

  return (
    <SelectRow
      label={label}
      value={current === undefined ? '' : `own:${current}`}
      options={options}
      onChange={choose}
    />
  );
}
