import { Plus, X } from 'lucide-react';
import { Fragment, useMemo, type ReactElement } from 'react';
import { reply } from '../../../document/analyses/analysis';
import { tidy } from '../../../document/rounding';
import type { MaterialEntry } from '../../../document/schema';
import { MOST_ENTRIES, type Elastic, type Parameter, type Parameters } from '../../../engine/laws/law';
import { ADDITIONS, lawOf, LAWS, parametersOf, withoutLaw } from '../../../engine/laws/registry';
import { lawCharts } from '../../../formats/results/lawCharts';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { Button, IconButton } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { NumberRow } from '../../ui/NumberField';
import { SelectRow } from '../../ui/Select';
import { Switch } from '../../ui/Switch';
import { TimeRow } from '../../ui/TimeRow';
import { LineChart } from '../../views/chart/LineChart';

interface LawProps {
  material: MaterialEntry;
  onChange: (material: MaterialEntry) => void;
}

type Values = Record<string, unknown>;

/** What a parameter starts as. A typical stress below 0.01 is of the yield stress's order, and any other of E's. */
function startOf(own: Parameter, owner: Elastic): unknown {
  if (own.kind === 'switch') return true;
  if (own.kind === 'choice') return Object.keys(own.options)[0];
  if ('fields' in own) {
    const needed = Object.entries(own.fields).filter(
      ([, field]) => field.kind === 'choice' || 'required' in field || 'starts' in field,
    );
    return Object.fromEntries(needed.map(([key, field]) => [key, startOf(field, owner)]));
  }
  const scale = own.typical < 0.01 ? 1000 * (owner.yield ?? owner.E / 1000) : owner.E;
  return own.kind === 'stress' ? tidy(own.typical * scale) : own.typical;
}

export function LawChoice({ material, onChange }: LawProps): ReactElement {
  function choose(name: string): void {
    const index = LAWS.findIndex((law) => law.name === name);
    const [[key, chooser]] = parametersOf(LAWS[index]);
    onChange({ ...withoutLaw(material), ...(index > 0 && { [key]: startOf(chooser, material) }) });
  }
  const options = LAWS.map(({ name }) => ({ value: name, label: name }));
  return <SelectRow label="Law" value={lawOf(material).name} options={options} onChange={choose} />;
}

/** The fields of the material's own law. The first law's are all of what follows yield. */
export function LawFields({ material, onChange }: LawProps): ReactElement | null {
  const law = lawOf(material);
  const change = onChange as (values: Values) => void;
  if (law === LAWS[0])
    return material.yield === undefined ? null : (
      <Fields parameters={law.parameters} values={material} owner={material} onChange={change} />
    );
  const [[key, chooser], ...rest] = parametersOf(law);
  return (
    <>
      {'fields' in chooser && (
        <Fields
          parameters={chooser.fields}
          values={material[key] as Values}
          owner={material}
          onChange={(own) => change({ ...material, [key]: own })}
        />
      )}
      <Fields parameters={Object.fromEntries(rest)} values={material} owner={material} onChange={change} />
    </>
  );
}

/** What any law may have on top, and then what a coupon of the whole does. */
export function LawAdditions({ name, material, onChange }: LawProps & { name: string }): ReactElement {
  const units = useDocument(({ document }) => document.units);
  const format = useFormat();
  const charts = useMemo(() => reply(() => lawCharts(name, material, units, format)), [name, material, units, format]);
  const parameters = Object.fromEntries(ADDITIONS.flatMap(parametersOf));
  return (
    <>
      <Fields
        parameters={parameters}
        values={material}
        owner={material}
        onChange={onChange as (values: Values) => void}
      />
      {'value' in charts ? (
        charts.value.map((chart) => <LineChart key={chart.description} height={132} {...chart} />)
      ) : (
        <Notice tone="error">{charts.problem.message}</Notice>
      )}
    </>
  );
}

interface FieldsProps {
  parameters: Parameters;
  values: Values;
  owner: Elastic;
  /** Tells apart the accessible names of entries. */
  within?: string;
  onChange: (values: Values) => void;
}

function Fields({ parameters, values, owner, within = '', onChange }: FieldsProps): ReactElement[] {
  // A unit with two names has one for each option of the group's first choice.
  const [choice, chooser] = Object.entries(parameters).find(([, { kind }]) => kind === 'choice') ?? [''];
  const option = chooser && 'options' in chooser ? Object.keys(chooser.options).indexOf(String(values[choice])) : 0;
  return Object.entries(parameters).map(([key, own]) => {
    const { [key]: value, ...without } = values;
    const set = (next: unknown): void => onChange(next === undefined ? without : { ...values, [key]: next });
    const named = { caption: own.label, label: within + own.label };
    if (own.kind === 'switch')
      return (
        <Switch key={key} label={own.label} checked={value === true} onChange={(isOn) => set(isOn || undefined)} />
      );
    if (own.kind === 'choice') {
      const options = Object.entries(own.options).map(([id, label]) => ({ value: id, label }));
      return <SelectRow key={key} {...named} value={String(value)} options={options} onChange={set} />;
    }
    if ('fields' in own) {
      const entries = [value ?? []].flat() as Values[];
      const store = (next: Values[]): void => set(own.kind === 'list' && next.length > 0 ? next : next[0]);
      return (
        <Fragment key={key}>
          {entries.map((entry, i) => {
            const title = own.kind === 'list' ? `${own.label} ${i + 1}` : own.label;
            return (
              <div key={i} className="stack entry">
                <div className="row">
                  <h3>{title}</h3>
                  <IconButton
                    icon={X}
                    label={`Remove ${(within + title).toLowerCase()}`}
                    onClick={() => store(entries.toSpliced(i, 1))}
                  />
                </div>
                <Fields
                  parameters={own.fields}
                  values={entry}
                  owner={{ ...owner, ...entry }}
                  within={`${within}${title}: `}
                  onChange={(next) => store(entries.with(i, next))}
                />
              </div>
            );
          })}
          {entries.length < (own.kind === 'list' ? MOST_ENTRIES : 1) && (
            <Button
              variant="quiet"
              className="material-add"
              icon={Plus}
              aria-label={`${within}Add ${own.label.toLowerCase()}`}
              onClick={() => store([...entries, startOf(own, owner) as Values])}
            >
              {own.label}
            </Button>
          )}
        </Fragment>
      );
    }
    if (own.kind === 'time') return <TimeRow key={key} {...named} value={value as number} onChange={set} />;
    return (
      <NumberRow
        key={key}
        {...named}
        quantity={own.kind}
        unit={own.unit?.split('|')[option]}
        digits={5}
        placeholder="none"
        positive={own.sign === 'positive'}
        value={value as number | undefined}
        check={(typed) => (typed < 0 && own.sign !== 'any' ? 'It cannot be negative.' : own.fault?.(typed, owner))}
        onChange={set}
        onClear={own.required ? undefined : () => value !== undefined && set(undefined)}
      />
    );
  });
}
