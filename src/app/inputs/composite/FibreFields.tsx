import type { ReactElement } from 'react';
import { partOf, withPart, type Item, type Part } from '../../../document/edit/items';
import { isComposite } from '../../../document/materials/plies';
import type { FreeRegion } from '../../../document/schema';
import { shared } from '../../editor/panels/shared';
import { useDocument } from '../../state/document';
import { Field } from '../../ui/Field';
import { NumberField } from '../../ui/NumberField';

/** The fibres' direction in the selected parts of orthotropic material. Plies have their own angles. */
export function FibreFields({ items }: { items: readonly Item[] }): ReactElement | null {
  const { document: doc, edit } = useDocument();
  const chosen = items.flatMap((item) => {
    const part = partOf(doc, item);
    return part && isComposite(doc, part) && !('plies' in part) ? [{ item, part: part as FreeRegion }] : [];
  });
  const regions = chosen.filter(({ item }) => item.list === 'regions');
  if (chosen.length === 0) return null;

  const field = (label: string, key: 'fibreAngle' | 'plyAngle', owners: typeof chosen): ReactElement => (
    <Field label={label}>
      <NumberField
        label={label}
        quantity="angle"
        step={5}
        placeholder="Mixed"
        value={shared(owners.map(({ part }) => part[key] ?? 0))}
        onChange={(angle) =>
          edit((document) =>
            owners.reduce(
              (edited, { item, part }) => withPart(edited, item, { ...part, [key]: angle } as Part),
              document,
            ),
          )
        }
      />
    </Field>
  );
  return (
    <>
      {field('Fibre angle', 'fibreAngle', chosen)}
      {regions.length > 0 && field('Ply direction', 'plyAngle', regions)}
      <p className="muted">
        At 0° fibres run along the beam. A positive angle leans them, as they come towards you, the way of the arrow.
      </p>
    </>
  );
}
