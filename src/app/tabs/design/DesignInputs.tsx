import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { CODE_NAMES, isConcreteCode, SERVICE_KINDS, type Design, type ServiceKind } from '../../../codes/design';
import { CODES } from '../../../codes/verdict';
import { caseName } from '../../../document/analyses/analysis';
import { codeOf } from '../../../document/analyses/verdict';
import { isTendon } from '../../../document/edit/itemKinds';
import { withField } from '../../../document/edit/items';
import { hasConcrete } from '../../../document/materials/materialEdits';
import { tidy } from '../../../document/rounding';
import type { SectionDocument } from '../../../document/schema';
import { codeUnits, isUsCustomary, type Quantity } from '../../../document/units/units';
import { BarSize } from '../../editor/overlays/BarSize';
import { documentToSolve } from '../../state/beam';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { setViewSetting } from '../../state/view';
import { IconButton } from '../../ui/Button';
import { Field } from '../../ui/Field';
import { Group } from '../../ui/Group';
import { NumberRow } from '../../ui/NumberField';
import { Segmented } from '../../ui/Segmented';
import { Select, SelectRow } from '../../ui/Select';
import { Switch } from '../../ui/Switch';
import { newCase, withList } from '../stress/cases';
import { CaseForm } from '../stress/inputs/CaseForm';
import { useCheck } from './jobs';

type Nested = 'lengths' | 'equivalentMoment' | 'factors';

/** The default code goes by the units, so any edit here fixes it: another unit must not change the verdict. */
function edit(change: (doc: SectionDocument) => SectionDocument): void {
  useDocument.getState().edit((doc) => change({ ...doc, design: { ...doc.design, code: codeOf(doc) } }));
}

/** What is left empty is left out. */
function setDesign<Key extends keyof Design>(key: Key, value: Design[Key]): void {
  const isEmpty = typeof value === 'object' && Object.keys(value).length === 0;
  edit((doc) => ({ ...doc, design: withField(doc.design ?? {}, key, isEmpty ? undefined : value) }));
}

/** A beam that was only suggested goes into the document, so that the verdict is the same wherever it is opened. */
function takeBeam(): void {
  const beam = documentToSolve()?.beam;
  if (beam) edit((doc) => ({ ...doc, beam, design: { ...doc.design, criticalLoads: 'beam' } }));
}

interface NumberProps {
  label: string;
  /** A number of the design, or one within a part of it. */
  at: ['momentFactor' | 'weld' | 'stiffeners' | 'crackWidth'] | [Nested, string];
  /** What holds while it is empty. */
  placeholder: string;
  quantity?: Quantity;
  range?: [least: number, most: number];
}

function DesignNumber({ label, at: [key, inner], range, ...rest }: NumberProps): ReactElement {
  const own = useDocument(({ document }) => document.design?.[key]);
  const part: Record<string, number | undefined> = typeof own === 'object' ? own : {};
  const set = (value?: number): void => setDesign(key, inner ? withField(part, inner, value) : value);
  const check = (value: number): string | undefined =>
    range && (value < range[0] || value > range[1]) ? `Give a number from ${range[0]} to ${range[1]}.` : undefined;
  return (
    <NumberRow
      {...rest}
      label={label}
      positive
      step={rest.quantity ? undefined : 0.05}
      value={inner ? part[inner] : (own as number | undefined)}
      check={check}
      onChange={set}
      onClear={() => set()}
    />
  );
}

export function DesignInputs(): ReactElement {
  const [doc, format] = [useDocument(({ document }) => document), useFormat()];
  const [design, code] = [doc.design ?? {}, codeOf(doc)];
  const isEuropean = code === 'en1993';
  const flag = (key: 'welded' | 'rigidEndPosts' | 'restrained', label: string): ReactNode => (
    <Switch label={label} checked={design[key] ?? false} onChange={(isOn) => setDesign(key, isOn || undefined)} />
  );
  // The other family's codes would only refuse the section, but the one in force has to show.
  const offered = CODE_NAMES.filter((own) => own === code || isConcreteCode(own) === hasConcrete(doc));
  const codes = (
    <Segmented
      label="Code"
      value={code}
      options={offered.map((value) => ({ value, label: CODES[value].name }))}
      onChange={(own) => setDesign('code', own)}
    />
  );
  if (isConcreteCode(code)) {
    return (
      <>
        <Group title="Code">{codes}</Group>
        <Cases />
        <ConcreteInputs doc={doc} isEuropean={code === 'en1992'} />
      </>
    );
  }
  const ways = { x: `About ${format.label('x')}`, y: `About ${format.label('y')}` };
  return (
    <>
      <Group title="Code">
        {codes}
        {!isEuropean && (
          <Segmented
            label="Method"
            value={design.asd ? 'ASD' : 'LRFD'}
            options={['LRFD', 'ASD'].map((value) => ({ value, label: value }))}
            onChange={(own) => setDesign('asd', own === 'ASD' || undefined)}
          />
        )}
      </Group>
      <Cases />
      <Group title="Buckling lengths">
        <Switch
          label="From the Beam tab"
          checked={design.criticalLoads === 'beam'}
          onChange={(isOn) => (isOn ? takeBeam() : setDesign('criticalLoads', undefined))}
        />
        {design.criticalLoads === 'beam' && (
          <p className="muted">
            The beam of {format.text(doc.beam?.length, 'span')} gives the critical loads, and its worst station is a
            case. These lengths serve only for an action that it lacks.
          </p>
        )}
        {Object.entries({ ...ways, torsion: 'In torsion', lateral: 'Lateral' }).map(([way, label]) => (
          <DesignNumber key={way} label={label} at={['lengths', way]} quantity="span" placeholder="Braced" />
        ))}
        <DesignNumber label={`Factor ${isEuropean ? 'C1' : 'Cb'}`} at={['momentFactor']} placeholder="1" />
        {flag('restrained', 'Restrained bending')}
      </Group>
      <Group title="Fabrication">
        {flag('welded', 'Welded')}
        {design.welded && <DesignNumber label="Weld throat" at={['weld']} quantity="length" placeholder="None" />}
        <DesignNumber label="Stiffeners at" at={['stiffeners']} quantity="span" placeholder="None" />
        {isEuropean && flag('rigidEndPosts', 'Rigid end posts')}
        {isEuropean && (
          <SelectRow
            label="Hollow sections"
            value={String(design.coldFormed)}
            options={[
              { value: 'undefined', label: 'By corner radius' },
              { value: 'false', label: 'Hot-finished' },
              { value: 'true', label: 'Cold-formed' },
            ]}
            onChange={(own) => setDesign('coldFormed', own === 'undefined' ? undefined : own === 'true')}
          />
        )}
      </Group>
      {isEuropean && (
        <Group title="Factors" defaultOpen={false}>
          <DesignNumber label="γM0" at={['factors', 'gammaM0']} placeholder="1" range={[1, 3]} />
          <DesignNumber label="γM1" at={['factors', 'gammaM1']} placeholder="1" range={[1, 3]} />
          <DesignNumber label="η in shear" at={['factors', 'eta']} placeholder="By grade" range={[1, 3]} />
          {Object.entries({ ...ways, lateral: 'Lateral' }).map(([way, label]) => (
            <DesignNumber
              key={way}
              label={`Cm, ${label.toLowerCase()}`}
              at={['equivalentMoment', way]}
              placeholder="1"
              range={[0.4, 1]}
            />
          ))}
        </Group>
      )}
    </>
  );
}

function ConcreteInputs({ doc, isEuropean }: { doc: SectionDocument; isEuropean: boolean }): ReactElement {
  const [{ stirrups, spiral = false } = {}, format] = [doc.design, useFormat()];
  const mm = codeUnits(doc.units).mm;
  const [diameter, spacing] = (isUsCustomary(doc.units) ? [12.7, 203.2] : [10, 200]).map((own) => tidy(own * mm));
  const set = (change: Partial<NonNullable<Design['stirrups']>>): void =>
    setDesign(
      'stirrups',
      Object.entries(change).reduce(
        (own, [key, value]) => withField(own, key as keyof typeof own, value),
        stirrups ?? { diameter, spacing },
      ),
    );
  const legs = (key: 'legs' | 'legsX', action: 'Vx' | 'Vy'): ReactElement => (
    <NumberRow
      positive
      integer
      label={`Legs for ${format.label(action)}`}
      placeholder="2"
      value={stirrups?.[key]}
      check={(count) => (count > 200 ? 'Give at most 200.' : undefined)}
      onChange={(count) => set({ [key]: count })}
      onClear={() => set({ [key]: undefined })}
    />
  );
  const usualWidth = tidy((doc.bars?.some(isTendon) ? 0.2 : 0.3) * mm);
  return (
    <>
      <Group title="Shear and torsion">
        <Switch
          label="Stirrups"
          checked={Boolean(stirrups)}
          onChange={(isOn) => (isOn ? set({}) : setDesign('stirrups', undefined))}
        />
        {stirrups && (
          <>
            <Field label="Size">
              <BarSize
                label="Size of the stirrups"
                diameter={stirrups.diameter}
                onChange={(own) => set({ diameter: own })}
              />
            </Field>
            <NumberRow
              positive
              caption="Spacing"
              label="Spacing of the stirrups"
              quantity="length"
              value={stirrups.spacing}
              onChange={(own) => set({ spacing: own })}
            />
            {legs('legs', 'Vy')}
            {legs('legsX', 'Vx')}
            <NumberRow
              positive
              caption="Yield stress"
              label="Yield stress of the stirrups"
              quantity="stress"
              placeholder="As the bars"
              value={stirrups.yield}
              onChange={(own) => set({ yield: own })}
              onClear={() => set({ yield: undefined })}
            />
          </>
        )}
        {!isEuropean && (
          <Switch label="Spiral" checked={spiral} onChange={(isOn) => setDesign('spiral', isOn || undefined)} />
        )}
      </Group>
      <Group title="In service">
        <DesignNumber
          label="Widest crack"
          at={['crackWidth']}
          quantity="length"
          placeholder={isEuropean ? format.input(Number(usualWidth.toPrecision(3)), 'length') : 'Any'}
        />
      </Group>
      {isEuropean && (
        <Group title="Factors" defaultOpen={false}>
          <DesignNumber label="γC" at={['factors', 'gammaC']} placeholder="1.5" range={[1, 3]} />
          <DesignNumber label="γS" at={['factors', 'gammaS']} placeholder="1.15" range={[1, 3]} />
          <DesignNumber label="αcc" at={['factors', 'alphaCC']} placeholder="1" range={[0.7, 1]} />
          <DesignNumber label="γM0" at={['factors', 'gammaM0']} placeholder="1" range={[1, 3]} />
        </Group>
      )}
    </>
  );
}

/** The Stress tab's cases, one at a time. The first number typed makes the first of them. */
function Cases(): ReactElement {
  const own = useDocument(({ document }) => document.loads);
  const loads = own?.length ? own : [newCase([])];
  const isConcrete = useDocument(({ document }) => isConcreteCode(codeOf(document)));
  const index = Math.min(useCheck().index, loads.length - 1);
  const change = (to: typeof loads, chosen: number): void => {
    edit((doc) => withList(doc, 'loads', to));
    setViewSetting('designCase', chosen);
  };
  const add = (
    <IconButton icon={Plus} label="Add a load case" onClick={() => change([...loads, newCase(loads)], loads.length)} />
  );
  return (
    <Group title="Design actions" actions={add}>
      {loads.length > 1 && (
        <Select
          label="Load case"
          value={String(index)}
          options={loads.map((_, i) => ({ value: String(i), label: caseName(loads, i) }))}
          onChange={(i) => setViewSetting('designCase', Number(i))}
        />
      )}
      {isConcrete && (
        <SelectRow
          label="Combination"
          value={loads[index].service ?? ''}
          options={[
            { value: '', label: 'Ultimate' },
            ...SERVICE_KINDS.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) })),
          ]}
          onChange={(kind) =>
            change(
              loads.with(index, withField(loads[index], 'service', (kind || undefined) as ServiceKind)),
              loads.length > 1 ? index : -1,
            )
          }
        />
      )}
      <CaseForm
        isForStrength={isConcrete && !loads[index].service}
        key={index}
        load={loads[index]}
        placeholder={`Case ${index + 1}`}
        onChange={(load) => change(loads.with(index, load), loads.length > 1 ? index : -1)}
        remove={
          <IconButton
            icon={Trash2}
            label="Remove this case"
            disabled={!own?.length}
            onClick={() => change(loads.toSpliced(index, 1), -1)}
          />
        }
      />
    </Group>
  );
}
