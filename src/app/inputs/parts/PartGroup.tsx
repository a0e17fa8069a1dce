import type { ReactElement } from 'react';
import { setDiameter, setExtent } from '../../../document/edit/dimensions';
import { settleHoles } from '../../../document/edit/holes';
import { isPartList } from '../../../document/edit/itemKinds';
import {
  defaultName,
  isWholePart,
  itemName,
  partOf,
  withField,
  withPart,
  type Item,
} from '../../../document/edit/items';
import { asCircle } from '../../../document/edit/primitives';
import type { Trace } from '../../../document/edit/trace';
import { transformItems } from '../../../document/edit/transformItems';
import { moveVertices } from '../../../document/edit/vertices';
import { withThickness } from '../../../document/materials/plies';
import { translation } from '../../../document/paths/matrix';
import { denoised } from '../../../document/rounding';
import type { SectionDocument, Wall } from '../../../document/schema';
import { sizeOf } from '../../../engine/geometry/box';
import type { Point } from '../../../engine/geometry/curve';
import { minus } from '../../../engine/geometry/points';
import type { Figure } from '../../editor/figures/figures';
import { apply } from '../../editor/tools/apply';
import { WithEffect } from '../../readings/WithEffect';
import { useDocument } from '../../state/document';
import { Field, shared } from '../../ui/Field';
import { Group } from '../../ui/Group';
import { NumberField, NumberRow } from '../../ui/NumberField';
import { onDemand } from '../../ui/onDemand';
import { PointFields } from '../../ui/PointFields';
import { Switch } from '../../ui/Switch';
import { TextField } from '../../ui/TextField';
import { PartMaterial } from '../material/PartMaterial';

const BarFields = onDemand(() => import('./Bars'), 'BarFields');

export function PartGroup({ figures }: { figures: readonly Figure[] }): ReactElement {
  const { document: doc, edit } = useDocument();
  const parts = figures.map(({ item }) => item).filter(isWholePart);
  const walls = parts.filter(({ list }) => list === 'walls');
  const bars = figures.flatMap(({ item }) => (item.list === 'bars' ? item.index : []));
  const only = figures.length === 1 ? figures[0] : undefined;
  const part = only && parts.length === 1 ? partOf(doc, only.item) : undefined;

  return (
    <Group title={!only ? `${figures.length} selected` : only.shape ? 'Name and material' : itemName(doc, only.item)}>
      {only && part && (
        <Field label="Name">
          <TextField
            label="Name of the part"
            value={part.name ?? ''}
            placeholder={defaultName(doc, only.item)}
            onChange={(name) =>
              edit((document) => withPart(document, only.item, withField(part, 'name', name.trim() || undefined)))
            }
          />
        </Field>
      )}
      <PartMaterial items={parts} />
      {bars.length > 0 && <BarFields indices={bars} />}
      {walls.length > 0 && <WallFields items={walls} />}
      {only?.path &&
        (!isPartList(only.item.list) ? (
          <PointsFields item={only.item} path={only.path} />
        ) : (
          <SizeFields item={only.item} path={only.path} />
        ))}
    </Group>
  );
}

function WallFields({ items }: { items: readonly Item[] }): ReactElement {
  const { document: doc, edit } = useDocument();
  const walls = items.flatMap(({ index }) => doc.walls?.[index] ?? []);
  const changed = (document: SectionDocument, how: (wall: Wall) => Wall): SectionDocument =>
    items.reduce((edited, item) => withPart(edited, item, how(partOf(edited, item) as Wall)), document);
  const change = (how: (wall: Wall) => Wall): void => edit((document) => changed(document, how));
  const thickness = shared(walls.map((wall) => wall.thickness));
  const set = <Key extends keyof Wall>(key: Key, value: Wall[Key]): void =>
    change((wall) => withField(wall, key, value));
  return (
    <>
      <WithEffect
        side="right"
        quantity="length"
        value={thickness}
        set={(own, value) => changed(own, (wall) => withThickness(wall, value))}
      >
        <div>
          <NumberRow
            positive
            label="Thickness"
            quantity="length"
            placeholder="Mixed"
            value={thickness}
            onChange={(value) => change((wall) => withThickness(wall, value))}
          />
        </div>
      </WithEffect>
      <NumberRow
        caption="Bend radius"
        label="Bend radius, inside"
        quantity="length"
        placeholder={walls.some(({ radius }) => radius !== undefined) ? 'Mixed' : 'Mitred'}
        value={shared(walls.map(({ radius }) => radius))}
        check={(radius) => (radius < 0 ? 'It cannot be negative.' : undefined)}
        onChange={(radius) => set('radius', radius)}
        onClear={() => set('radius', undefined)}
      />
      <Switch
        label="Closed"
        checked={walls.every(({ closed }) => closed)}
        onChange={(closed) => set('closed', closed || undefined)}
      />
    </>
  );
}

function SizeFields({ item, path }: { item: Item; path: Trace }): ReactElement {
  const { edit } = useDocument.getState();
  const round = asCircle(path);
  const [left, bottom, right, top] = path.box;
  const place: Point = round?.centre ?? [left, bottom];
  const label = round ? 'Centre' : 'Lower left';
  const moveTo = (to: Point): boolean =>
    apply((doc) => settleHoles(transformItems(doc, [item], translation(minus(to, place))), [item]));
  return (
    <>
      {item.list === 'walls' && <span className="field-label">Size of the midline</span>}
      {round ? (
        <WithEffect
          side="right"
          quantity="length"
          value={2 * round.radius}
          set={(doc, value) => setDiameter(doc, item, value)}
        >
          <div>
            {' '}
            <NumberRow
              positive
              label="Diameter"
              quantity="length"
              value={2 * round.radius}
              onChange={(value) => edit((doc) => setDiameter(doc, item, value))}
            />
          </div>
        </WithEffect>
      ) : (
        <div className="pair">
          {([0, 1] as const).map((axis) => {
            const extent = axis === 0 ? right - left : top - bottom;
            return (
              <WithEffect
                key={axis}
                side="top"
                quantity="length"
                value={extent}
                set={(doc, value) => setExtent(doc, item, axis, value)}
              >
                <div>
                  {' '}
                  <NumberField
                    positive
                    label={axis === 0 ? 'Width' : 'Height'}
                    prefix={axis === 0 ? 'W' : 'H'}
                    quantity="length"
                    value={extent}
                    disabled={!(extent > 0)}
                    onChange={(value) => edit((doc) => setExtent(doc, item, axis, value))}
                  />
                </div>
              </WithEffect>
            );
          })}
        </div>
      )}
      <span className="field-label">{label}</span>
      <PointFields label={label} point={denoised(place, sizeOf(path.box))} onChange={moveTo} />
    </>
  );
}

function PointsFields({ item, path }: { item: Item; path: Trace }): ReactElement[] {
  return path.vertices.map(([x, y], vertex) => (
    <PointFields
      key={vertex}
      label={path.vertices.length === 1 ? 'Place' : vertex === 0 ? 'Start' : 'End'}
      point={[x, y]}
      onChange={(to) => apply((doc) => moveVertices(doc, [{ item, vertex }], [x, y], to))}
    />
  ));
}
