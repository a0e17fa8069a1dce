import { useMemo, useState, type ReactElement } from 'react';
import { usualCover } from '../../../document/edit/bars/barSizes';
import { withPointBars } from '../../../document/edit/bars/meshedBars';
import {
  clearanceAt,
  formworkOf,
  onCircle,
  roundLoop,
  rowAlong,
  usualCircle,
  withPrestressTaken,
  type Formwork,
} from '../../../document/edit/bars/placeBars';
import { mapEntries } from '../../../document/edit/itemKinds';
import { pathOf } from '../../../document/edit/itemPaths';
import { barArea, barFreeStrain } from '../../../document/model/toStrainedModel';
import { tidy } from '../../../document/rounding';
import type { BarEntry, SectionDocument } from '../../../document/schema';
import { lengthOf, nearestOn, pointAt, tangentAt, type Curve, type Point } from '../../../engine/geometry/curve';
import { LIMITS } from '../../../engine/limits';
import { formatInput } from '../../../formats/display/figures';
import type { Format } from '../../../formats/display/format';
import { BarSize, NewBarSize } from '../../editor/overlays/BarSize';
import { apply } from '../../editor/tools/apply';
import { useEditor } from '../../editor/tools/editorState';
import { barDiameter, makeBars } from '../../editor/tools/makeBars';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { select, useSelection } from '../../state/selection';
import { Button } from '../../ui/Button';
import { Field, shared } from '../../ui/Field';
import { Group } from '../../ui/Group';
import { NumberRow } from '../../ui/NumberField';
import { PointFields } from '../../ui/PointFields';
import { Segmented } from '../../ui/Segmented';
import { SelectRow } from '../../ui/Select';
import { Switch } from '../../ui/Switch';
import { MaterialField } from '../material/PartMaterial';

const notNegative = (value: number): string | undefined => (value < 0 ? 'It cannot be negative.' : undefined);
const rounded = (value: number): number => Number(value.toPrecision(9));

/** The selected bars' size, steel and prestress. */
export function BarFields({ indices }: { indices: number[] }): ReactElement {
  const [doc, format] = [useDocument(({ document }) => document), useFormat()];
  const bars = indices.flatMap((index) => doc.bars?.[index] ?? []);
  const changed = (document: SectionDocument, change: (bar: BarEntry) => BarEntry): SectionDocument =>
    mapEntries(document, 'bars', (bar, index) => (indices.includes(index) ? change(bar) : bar));
  const setDiameter = (diameter: number): void => void apply((own) => changed(own, (bar) => ({ ...bar, diameter })));
  /** What is typed last is what stays when the size changes. */
  const stress = (as: 'prestress' | 'force', value = 0): void =>
    void apply((own) =>
      withPrestressTaken(
        changed(own, ({ freeStrain, prestress, force, ...bar }) => ({ ...bar, ...(value > 0 && { [as]: value }) })),
      ),
    );
  const stressOf = (bar: BarEntry): number => -doc.materials[bar.material].E * barFreeStrain(doc, bar);
  const stresses = (['prestress', 'force'] as const).map((as) => {
    const values = bars.map((bar) => rounded(stressOf(bar) * (as === 'force' ? barArea(bar) : 1)));
    return (
      <NumberRow
        key={as}
        label={as === 'force' ? 'Force in each' : 'Prestress'}
        quantity={as === 'force' ? 'force' : 'stress'}
        digits={5}
        placeholder={values.some(Boolean) ? 'Mixed' : 'None'}
        value={shared(values) || undefined}
        check={notNegative}
        onChange={(value) => stress(as, value)}
        onClear={() => shared(values) && stress(as)}
      />
    );
  });
  const isDragging = useDocument(({ dragging }) => dragging);
  const cover =
    isDragging && bars.length > 20
      ? undefined
      : Math.min(...bars.map(({ at, diameter }) => clearanceAt(formworkOf(doc), at) - diameter / 2));
  return (
    <>
      <Field label="Size">
        <BarSize
          label="Size of the bars"
          diameter={shared(bars.map(({ diameter }) => diameter))}
          onChange={setDiameter}
        />
      </Field>
      <NumberRow
        positive
        label="Diameter"
        quantity="length"
        placeholder="Mixed"
        value={shared(bars.map(({ diameter }) => diameter))}
        onChange={setDiameter}
      />
      <MaterialField
        label="Steel"
        current={shared(bars.map(({ material }) => material))}
        assign={(own, material) => changed(own, (bar) => ({ ...bar, material }))}
      />
      {stresses}
      <p className="muted figures">
        Area{' '}
        {format.text(
          bars.reduce((total, bar) => total + barArea(bar), 0),
          'area',
        )}
        {cover !== undefined &&
          cover >= 0 &&
          cover < Infinity &&
          `, ${bars.length > 1 ? 'least ' : ''}cover ${format.text(cover, 'length')}`}
        .
      </p>
    </>
  );
}

const PATTERNS = [
  { value: 'row', label: 'Row' },
  { value: 'outline', label: 'Outline' },
  { value: 'circle', label: 'Circle' },
] as const;
const MOST_FACES = 40;

/** Straight faces by the way that they look: the bottoms first, and of those the outermost. */
function facesOf({ faces }: Formwork, format: Format): { face: Curve; label: string }[] {
  const longest = faces
    .filter(({ bulge }) => !bulge)
    .sort((a, b) => lengthOf(b) - lengthOf(a))
    .slice(0, MOST_FACES);
  const named = longest.map((face) => {
    const [[x, y], middle] = [tangentAt(face, 0), pointAt(face, 0.5)];
    const side = Math.abs(x) >= Math.abs(y) ? Number(x < 0) : 2 + Number(y > 0);
    return { face, side, middle, reach: middle[side < 2 ? 1 : 0] * (side % 2 ? -1 : 1) };
  });
  const shown = (value: number): string => formatInput(format.toDisplay(value, 'length'), 4);
  return named
    .sort((a, b) => a.side - b.side || a.reach - b.reach)
    .map(({ face, side, middle }) => {
      const isAlone = named.filter((other) => other.side === side).length === 1;
      return {
        face,
        label: `${['Bottom', 'Top', 'Left', 'Right'][side]}${isAlone ? '' : ` at ${middle.map(shown).join(', ')}`}`,
      };
    });
}

/** Rows and rings of bars at a cover. It starts afresh in other units, or on another section. */
export function AddBars(): ReactElement {
  const key = useDocument(({ document, opened }) => `${opened} ${document.units.length}`);
  return (
    <Group title="Add bars">
      <Patterns key={key} />
    </Group>
  );
}

function Patterns(): ReactElement {
  const format = useFormat();
  // The faces are not worth finding on each frame of a drag.
  const live = useDocument(({ document, dragging }) => (dragging ? null : document));
  const [doc, setDoc] = useState(() => useDocument.getState().document);
  if (live && live !== doc) setDoc(live);
  const [{ makesTendons }, edge] = [useEditor(), useSelection((selection) => selection.edge)];
  const [pattern, setPattern] = useState<(typeof PATTERNS)[number]['value']>();
  const [form, setForm] = useState({ cover: usualCover(doc.units), inRow: 4, onCircle: 8, face: 0, lined: false });
  const [given, setGiven] = useState<{ sideCover?: number; spacing?: number; centre?: Point; diameter?: number }>({});
  const formwork = formworkOf(doc);
  const faces = useMemo(() => facesOf(formwork, format), [formwork, format]);
  const converted = useMemo(() => withPointBars(doc), [doc]);
  if (formwork.faces.length === 0) return <p className="muted">Bars need a section to lie in.</p>;

  const picked = edge && pathOf(doc, edge.item)?.edges[edge.vertex]?.[0];
  const pickedFace = picked
    ? faces.findIndex(({ face }) => nearestOn(face, ...pointAt(picked, 0.5)).distance < 1e-6 * lengthOf(face))
    : -1;
  const face = pickedFace >= 0 ? pickedFace : Math.min(form.face, faces.length - 1);
  const kind = faces.length === 0 && (pattern ?? 'row') === 'row' ? 'circle' : (pattern ?? 'row');
  const { cover } = form;
  const { sideCover = cover, spacing = tidy(5 * usualCover(doc.units)) } = given;
  const circle = {
    ...usualCircle(formwork, cover + barDiameter(doc) / 2),
    ...(given.centre && { centre: given.centre }),
    ...(given.diameter && { diameter: given.diameter }),
  };
  const add = (): boolean =>
    makeBars((own, radius) => {
      if (kind === 'row') return rowAlong(own, faces[face].face, form.inRow, cover + radius, sideCover + radius);
      if (kind === 'circle') return onCircle(circle.centre, circle.diameter, form.onCircle);
      return [...own.outlines, ...(form.lined ? own.holes : [])].flatMap((loop) =>
        roundLoop(own, loop, cover + radius, spacing),
      );
    });
  const optional = (key: 'sideCover' | 'spacing' | 'diameter', label: string, usual: number): ReactElement => (
    <NumberRow
      positive
      label={label}
      quantity="length"
      placeholder={format.input(rounded(usual), 'length')}
      value={given[key]}
      onChange={(value) => setGiven({ ...given, [key]: value })}
      onClear={() => setGiven({ ...given, [key]: undefined })}
    />
  );
  const counted = kind === 'row' ? 'inRow' : 'onCircle';
  const meshed = (converted.bars?.length ?? 0) - (doc.bars?.length ?? 0);
  return (
    <>
      <Segmented
        label="Pattern of the bars"
        value={kind}
        options={PATTERNS.slice(Number(faces.length === 0))}
        onChange={setPattern}
      />
      {kind === 'row' && (
        <SelectRow
          label="Along the face"
          value={String(face)}
          options={faces.map(({ label }, i) => ({ value: String(i), label }))}
          onChange={(i) => {
            if (edge) select([edge.item]);
            setForm({ ...form, face: Number(i) });
          }}
        />
      )}
      <Field label="Size">
        <NewBarSize />
      </Field>
      {kind === 'outline' ? (
        optional('spacing', 'Greatest spacing', spacing)
      ) : (
        <NumberRow
          positive
          integer
          label="Number of bars"
          value={form[counted]}
          check={(count) => (count > LIMITS.bars ? `The limit is ${LIMITS.bars}.` : undefined)}
          onChange={(count) => setForm({ ...form, [counted]: count })}
        />
      )}
      <NumberRow
        caption="Cover"
        label="Clear cover to the bars"
        quantity="length"
        value={cover}
        check={notNegative}
        onChange={(value) => setForm({ ...form, cover: value })}
      />
      {kind === 'row' && optional('sideCover', 'Side cover', cover)}
      {kind === 'circle' && optional('diameter', 'Circle’s diameter', circle.diameter)}
      {kind === 'circle' && (
        <PointFields
          label="Centre of the bars"
          point={circle.centre}
          onChange={(centre) => setGiven({ ...given, centre })}
        />
      )}
      {kind === 'outline' && formwork.holes.length > 0 && (
        <Switch label="Round the holes too" checked={form.lined} onChange={(lined) => setForm({ ...form, lined })} />
      )}
      <Switch
        label="Prestressed"
        checked={makesTendons}
        onChange={(isOn) => useEditor.setState({ makesTendons: isOn })}
      />
      <Button onClick={add}>Add the {makesTendons ? 'tendons' : 'bars'}</Button>
      {meshed > 0 && (
        <>
          <p className="muted">
            {meshed === 1 ? 'One bar is' : `${meshed} bars are`} meshed. As points they solve faster, and move one by
            one.
          </p>
          <Button onClick={() => useDocument.getState().edit(() => converted, { isWhole: true })}>
            Convert to points
          </Button>
        </>
      )}
    </>
  );
}
