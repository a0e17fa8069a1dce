import type { ReactElement } from 'react';
import type { BeamLoadEntry, BeamSpringEntry } from '../../../../document/beamSchema';
import {
  attachedAt,
  attachedPoint,
  nearestOnMaterial,
  placedAlong,
  stretchOf,
  type Attached,
} from '../../../../document/edit/beam/beamEdits';
import { springQuantities } from '../../../../document/edit/itemKinds';
import { isOnMaterial, webEnds } from '../../../../engine/beam/site';
import { FORCE_QUANTITIES } from '../../../../formats/display/beamWords';
import { useSite } from '../../../state/beam';
import { useFormat } from '../../../state/format';
import { Button } from '../../../ui/Button';
import { NumberRow } from '../../../ui/NumberField';
import { PointFields } from '../../../ui/PointFields';
import { SelectRow } from '../../../ui/Select';
import { Switch } from '../../../ui/Switch';
import { SpanField, VectorFields } from './fields';

interface FormProps<Own> {
  load: Own;
  onChange: (load: Own) => void;
}

export function LoadForm({ load, length, onChange }: FormProps<BeamLoadEntry> & { length: number }): ReactElement {
  return (
    <>
      <Size load={load} onChange={onChange} />
      <AlongSpan load={load} length={length} onChange={onChange} />
      {'at' in load && <Attachment load={load} onChange={onChange} />}
      {load.kind === 'surface' && (
        <>
          <span className="field-label">Between two points of the outline</span>
          <PointFields
            label="First end"
            point={load.edge[0]}
            onChange={(end) => onChange({ ...load, edge: [[...end], load.edge[1]] })}
          />
          <PointFields
            label="Second end"
            point={load.edge[1]}
            onChange={(end) => onChange({ ...load, edge: [load.edge[0], [...end]] })}
          />
        </>
      )}
    </>
  );
}

export function SpringForm({
  load: spring,
  length,
  onChange,
}: FormProps<BeamSpringEntry> & { length: number }): ReactElement {
  const [{ stiffness }, format] = [springQuantities(spring), useFormat()];
  const [per, label] =
    spring.z === undefined
      ? [format.fromDisplay(1, 'span'), `Twist, per rad·${format.unit('span')}`]
      : [1, 'Twist, per rad'];
  const check = (value: number): string | undefined => (value < 0 ? 'A stiffness can’t be negative.' : undefined);
  return (
    <>
      <VectorFields
        label="Stiffness"
        quantity={stiffness}
        value={spring.stiffness}
        check={check}
        onChange={(own) => onChange({ ...spring, stiffness: own })}
      />
      <NumberRow
        label={label}
        quantity="moment"
        digits={6}
        value={(spring.rotational ?? 0) * per}
        check={check}
        onChange={(own) => onChange({ ...spring, rotational: own / per })}
      />
      <AlongSpan load={spring} length={length} onChange={onChange} />
      <Attachment load={spring} onChange={onChange} />
    </>
  );
}

function AlongSpan<Own extends BeamLoadEntry | BeamSpringEntry>({
  load,
  length,
  onChange,
}: FormProps<Own> & { length: number }): ReactElement {
  const [from, to] = stretchOf(load, length);
  const stretch = (start: number, end: number): void => onChange(placedAlong(load, length, start, end));
  return 'z' in load && load.z !== undefined ? (
    <SpanField label="Position" z={from} length={length} onChange={(z) => stretch(z, z)} />
  ) : (
    <>
      <SpanField
        label="From"
        z={from}
        length={length}
        check={(z) => (z < to ? undefined : 'It has to start before it ends.')}
        onChange={(z) => stretch(z, to)}
      />
      <SpanField
        label="To"
        z={to}
        length={length}
        check={(z) => (z > from ? undefined : 'It has to end after it starts.')}
        onChange={(z) => stretch(from, z)}
      />
    </>
  );
}

function Size({ load, onChange }: FormProps<BeamLoadEntry>): ReactElement {
  const format = useFormat();
  switch (load.kind) {
    case 'free-strain':
    case 'weight':
      return (
        <NumberRow
          label={load.kind === 'weight' ? 'Times gravity' : 'Factor'}
          value={load.factor ?? 1}
          onChange={(factor) => onChange({ ...load, factor })}
        />
      );
    case 'torque': {
      const per = format.fromDisplay(1, 'span');
      const label = `Torque per ${format.unit('span')}`;
      return (
        <NumberRow
          label={label}
          quantity="moment"
          value={load.torque * per}
          onChange={(torque) => onChange({ ...load, torque: torque / per })}
        />
      );
    }
    case 'surface':
      return (
        <VectorFields
          label="Traction"
          quantity="pressure"
          value={load.traction}
          onChange={(traction) => onChange({ ...load, traction })}
        />
      );
    default:
      return (
        <>
          <VectorFields
            label="Force"
            quantity={FORCE_QUANTITIES[load.kind]}
            value={load.force}
            onChange={(force) => onChange({ ...load, force })}
          />
          {load.kind === 'section' && (
            <>
              <VectorFields
                label="Moment"
                quantity="moment"
                symbols={['Mx', 'My', 'T']}
                value={load.moment}
                onChange={(moment) => onChange({ ...load, moment })}
              />
              <NumberRow
                label="Bimoment"
                quantity="bimoment"
                value={load.bimoment ?? 0}
                onChange={(bimoment) => onChange({ ...load, bimoment })}
              />
            </>
          )}
        </>
      );
  }
}

const PLACES = [
  { value: 'point', label: 'A point' },
  { value: 'shear-centre', label: 'Shear centre' },
  { value: 'centroid', label: 'Centroid' },
] as const;

function Attachment<Own extends Attached>({ load, onChange }: FormProps<Own>): ReactElement | null {
  const site = useSite();
  if (!site) return null;
  const { bracket = false, ...rest } = load;
  const direct = rest as Own;
  const point = attachedPoint(site, load.at);
  const isPoint = typeof load.at !== 'string';
  return (
    <>
      <SelectRow
        label="Acts at"
        value={typeof load.at === 'string' ? load.at : 'point'}
        options={PLACES}
        onChange={(at) => onChange({ ...direct, at: at === 'point' ? [...webEnds(site).top] : at })}
      />
      {isPoint && (
        <>
          <PointFields
            label="Point"
            point={point}
            onChange={(to) => onChange(bracket ? { ...load, at: [...to] } : attachedAt(load, site, to))}
          />
          <Switch
            label="Through a bracket"
            checked={bracket}
            onChange={(on) => onChange(on ? { ...load, bracket: true } : direct)}
          />
          {!bracket && !isOnMaterial(site, point) && (
            <Button onClick={() => onChange({ ...direct, at: [...nearestOnMaterial(site, point)] })}>
              Move it onto the material
            </Button>
          )}
        </>
      )}
    </>
  );
}
