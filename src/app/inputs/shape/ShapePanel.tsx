import type { ReactElement } from 'react';
import { replaceWithRegions } from '../../../document/edit/booleans';
import { withPart } from '../../../document/edit/items';
import { addParts, removeItems } from '../../../document/edit/parts';
import type { Shape, ShapeRegion } from '../../../document/schema';
import { expandRegion, shapeWalls } from '../../../document/shapes/expand';
import { shapeFault } from '../../../document/shapes/faults';
import { SHAPES } from '../../../document/shapes/registry';
import { InputError } from '../../../engine/problems';
import { Label } from '../../ui/Symbols';
import { useFormat } from '../../state/format';
import { useDocument } from '../../state/document';
import { Button } from '../../ui/Button';
import { Group } from '../../ui/Group';
import { Notice } from '../../ui/Notice';
import { NumberField, NumberRow } from '../../ui/NumberField';
import { Switch } from '../../ui/Switch';
import { notify } from '../../ui/toasts';
import { PickerPopover } from './AddShape';
import { Dimensions } from './Dimensions';
import { editAndSelect } from '../../editor/tools/apply';

/** The groups for the parametric region with this index. */
export function ShapePanel({ index }: { index: number }): ReactElement | null {
  const region = useDocument(({ document }) => document.regions?.[index]);
  const lengthUnit = useDocument(({ document }) => document.units.length);
  if (!region || !('shape' in region)) return null;
  const { shape } = region;
  const definition = SHAPES.find(({ kind }) => kind === shape.kind);
  const change = (next: Shape): void => {
    if (next === shape) return;
    useDocument
      .getState()
      .edit((doc) => withPart(doc, { list: 'regions', index }, { ...(doc.regions?.[index] ?? region), shape: next }));
  };

  return (
    <>
      <Group
        title={shape.size ?? definition?.name ?? 'Shape'}
        actions={
          <PickerPopover
            swaps={index}
            trigger={
              <Button variant="quiet" className="muted" aria-label="Change shape or size">
                Change
              </Button>
            }
          />
        }
      >
        {definition ? (
          <Dimensions key={`${index} ${shape.kind} ${lengthUnit}`} shape={shape} onChange={change} />
        ) : (
          <Notice tone="error">There is no shape "{shape.kind}". Change it for another.</Notice>
        )}
      </Group>
      <Group title="Placement">
        <Placement shape={shape} onChange={change} />
        {definition && <Conversions index={index} region={region} hasMidline={!!definition.midlines} />}
      </Group>
    </>
  );
}

function Placement({ shape, onChange }: { shape: Shape; onChange: (shape: Shape) => void }): ReactElement {
  const format = useFormat();
  const [x, y] = shape.at ?? [0, 0];
  return (
    <>
      <div className="pair">
        <NumberField
          label={`Position ${format.label('x')}`}
          prefix={<Label of="x" />}
          quantity="length"
          value={x}
          onChange={(value) => onChange({ ...shape, at: [value, y] })}
        />
        <NumberField
          label={`Position ${format.label('y')}`}
          prefix={<Label of="y" />}
          quantity="length"
          value={y}
          onChange={(value) => onChange({ ...shape, at: [x, value] })}
        />
      </div>
      <NumberRow
        label="Rotation"
        quantity="angle"
        step={1}
        value={shape.rotation ?? 0}
        onChange={(rotation) => onChange({ ...shape, rotation })}
      />
      <Switch label="Mirrored" checked={!!shape.mirror} onChange={(mirror) => onChange({ ...shape, mirror })} />
    </>
  );
}

function Conversions({
  index,
  region,
  hasMidline,
}: {
  index: number;
  region: ShapeRegion;
  hasMidline: boolean;
}): ReactElement {
  const item = { list: 'regions', index } as const;
  const isFaulty = shapeFault(region.shape) !== null;

  function convert(edit: Parameters<typeof editAndSelect>[0], outcome: string): void {
    try {
      editAndSelect(edit);
      notify(outcome);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      notify(error.message, { tone: 'error' });
    }
  }

  const toOutlines = (): void =>
    convert(
      (doc) => replaceWithRegions(doc, [item], expandRegion(region)),
      'Every vertex, arc and fillet can now be edited by itself.',
    );
  const toWalls = (): void =>
    convert(
      (doc) => addParts(removeItems(doc, [item]), { walls: shapeWalls(region) ?? [] }),
      'The shape is now its midline. Walls have no root fillets, haunches or tapers.',
    );

  return (
    <>
      <Button disabled={isFaulty || region.skin !== undefined} onClick={toOutlines}>
        Convert to free geometry
      </Button>
      {hasMidline && !region.holes?.length && (
        <Button disabled={isFaulty} onClick={toWalls}>
          Convert to walls
        </Button>
      )}
    </>
  );
}
