import { MousePointerClick, Plus, X } from 'lucide-react';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { withField } from '../../../document/edit/items';
import { keysOf, valueAt } from '../../../document/edit/numbers';
import { variableOf, variablesOf } from '../../../document/edit/variables';
import { NAMED_RESULTS, namedResult } from '../../../document/optimise/results';
import { boxOf, entryOf, limitFrom, marksOf, usualOutline, usualVariables } from '../../../document/optimise/wishes';
import type { Outline } from '../../../document/optimise/wishes';
import type { Requirement } from '../../../document/optimiseSchema';
import type { SectionDocument } from '../../../document/schema';
import type { Quantity } from '../../../document/units/units';
import { unlessRefused } from '../../../engine/problems';
import { resultName, variableName } from '../../../formats/results/optimise';
import { counted } from '../../../formats/wording';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { Button, IconButton } from '../../ui/Button';
import { Group } from '../../ui/Group';
import { Notice } from '../../ui/Notice';
import { NumberField, NumberRow } from '../../ui/NumberField';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { Switch } from '../../ui/Switch';
import { useBorders } from './OptimiseDrawing';
import { editOptimise, useOptimiser } from './search';
import { useSettled, Wishes } from './Wishes';

export function OptimiseInputs(): ReactElement {
  const doc = useDocument(({ document }) => document);
  return (
    <>
      <Wishes />
      <Objective doc={doc} />
      <Requirements doc={doc} />
      <Freedom doc={doc} />
    </>
  );
}

interface Props {
  doc: SectionDocument;
}

function ResultSelect({
  doc,
  value,
  ...rest
}: Props & { label: string; value: string; onChange: (path: string) => void }): ReactElement {
  const format = useFormat();
  const named = NAMED_RESULTS.some(({ path }) => path === value) ? [] : [{ ...namedResult(doc, value), path: value }];
  const options = [...NAMED_RESULTS, ...named].map((own) => ({
    value: own.path,
    label: resultName(own, format),
    group: own.group,
  }));
  return <Select {...rest} value={value} options={options} />;
}

const SENSES = [
  { value: 'minimise', label: 'Least' },
  { value: 'maximise', label: 'Greatest' },
  { value: 'neither', label: 'Neither' },
] as const;

function Objective({ doc }: Props): ReactElement {
  const { minimise, maximise } = doc.optimise ?? {};
  const [sense, result] = [minimise ? 'minimise' : maximise ? 'maximise' : 'neither', minimise ?? maximise] as const;
  const set = (to: typeof sense, path = to === 'minimise' ? 'section.area' : 'section.J'): void =>
    editOptimise({ minimise: undefined, maximise: undefined, ...(to !== 'neither' && { [to]: path }) });
  return (
    <Group title="Seek">
      <Segmented label="Seek" value={sense} options={SENSES} onChange={(to) => set(to, result)} />
      {result ? (
        <ResultSelect doc={doc} label="Objective" value={result} onChange={(path) => set(sense, path)} />
      ) : (
        <p className="muted">It then changes only as far as the requirements need.</p>
      )}
    </Group>
  );
}

interface RangeProps<Own> {
  name: string;
  head: ReactNode;
  quantity: Quantity;
  entry: Own;
  placeholder: string;
  /** Without an entry, it is removed. */
  onChange: (entry?: Own) => void;
}

function Range<Own extends Pick<Requirement, 'min' | 'max'>>(props: RangeProps<Own>): ReactElement {
  const { name, head, entry, onChange, ...field } = props;
  const { min = -Infinity, max = Infinity } = entry;
  // One value stays one value, and an end that passes the other takes it along.
  const set = (end: 'min' | 'max', value: number): void => {
    const passes = end === 'min' ? value > max : value < min;
    onChange(passes ? { ...entry, min: value, max: value } : { ...entry, [end]: value });
  };
  return (
    <div className="optimise-range" role="group" aria-label={name}>
      <div className="row">
        {head}
        <IconButton icon={X} label={`Remove ${name}`} onClick={() => onChange()} />
      </div>
      <div className="pair">
        {(['min', 'max'] as const).map((end) => (
          <NumberField
            {...field}
            key={end}
            label={`${name}, ${end === 'min' ? 'at least' : 'at most'}`}
            prefix={end === 'min' ? '≥' : '≤'}
            digits={4}
            value={entry[end]}
            onChange={(value) => set(end, value)}
            onClear={() => onChange(withField(entry, end, undefined))}
          />
        ))}
      </div>
    </div>
  );
}

function changed<Own>(list: Own[], i: number, entry?: Own): Own[] {
  return entry ? list.with(i, entry) : list.toSpliced(i, 1);
}

function Requirements({ doc }: Props): ReactElement {
  const [format, now] = [useFormat(), useSettled()];
  const { require = [], minimise, maximise } = doc.optimise ?? {};
  /** As good as it is now, where that is known. */
  const usual = (result: string): Requirement => {
    const value = valueAt({ section: now?.results }, keysOf(result));
    if (result.includes('utilisation')) return { result, max: 1 };
    const end = /area$|mass/i.test(result) && !/shear/.test(result) ? 'max' : 'min';
    return typeof value === 'number' ? { result, [end]: limitFrom(value, end) } : { result };
  };
  const taken = [minimise, maximise, ...require.map(({ result }) => result)];
  const next = ['Ixx', 'Iyy', 'J', 'Iw', 'area'].map((name) => `section.${name}`).find((own) => !taken.includes(own));
  const add = (): void => editOptimise({ require: [...require, usual(next ?? 'section.elasticModulus.0')] });
  return (
    <Group
      title="Has to hold"
      actions={<IconButton icon={Plus} label="Add a requirement" disabled={require.length >= 50} onClick={add} />}
    >
      {require.length === 0 && <p className="muted">Nothing yet.</p>}
      {require.map((entry, i) => {
        const named = namedResult(doc, entry.result);
        const onChange = (to?: Requirement): void => editOptimise({ require: changed(require, i, to) });
        const head = (
          <ResultSelect
            doc={doc}
            label={`Requirement ${i + 1}`}
            value={entry.result}
            onChange={(path) => onChange(usual(path))}
          />
        );
        return (
          <Range
            key={i}
            name={resultName(named, format)}
            quantity={named.quantity}
            placeholder="Any"
            {...{ head, entry, onChange }}
          />
        );
      })}
    </Group>
  );
}

const FREEDOMS = [
  { value: 'variables', label: 'Dimensions' },
  { value: 'outline', label: 'Free outline' },
] as const;

function Freedom({ doc }: Props): ReactElement {
  const [now, outline] = [useSettled(), doc.optimise?.outline];
  const choose = (to: 'variables' | 'outline'): void => {
    if (to === 'variables') editOptimise({ outline: undefined, variables: usualVariables(doc), carry: true });
    else
      editOptimise({
        outline: (now && unlessRefused(() => usualOutline(doc, now))) ?? {},
        variables: [],
        carry: undefined,
      });
  };
  return (
    <Group title="May vary">
      <Segmented label="May vary" value={outline ? 'outline' : 'variables'} options={FREEDOMS} onChange={choose} />
      {outline ? <OutlineForm outline={outline} /> : <Variables doc={doc} />}
    </Group>
  );
}

function Variables({ doc }: Props): ReactElement {
  const format = useFormat();
  const { variables = [] } = doc.optimise ?? {};
  const all = useMemo(() => variablesOf(doc).filter(({ kind }) => kind !== 'count'), [doc]);
  const taken = variables.flatMap((own) => [own.path, ...(own.with ?? []), ...(own.against ?? [])]);
  const others = all.filter(({ path }) => !taken.includes(path));
  const hasOwners = all.some(({ owner }) => owner !== all[0].owner && owner !== 'Beam');
  const add = (path: string): void => {
    const added = others.filter((own) => own.path === path).map((own) => entryOf(doc, own));
    editOptimise({ variables: [...variables, ...added], ...(variables.length === 0 && { carry: true }) });
  };
  return (
    <>
      {variables.map((entry, i) => {
        const variable = variableOf(doc, entry);
        const name = variable
          ? `${hasOwners ? `${variable.owner}: ` : ''}${variableName(variable, format)}`
          : entry.path;
        const head = (
          <>
            <span className="clipped" title={name}>
              {name}
            </span>
            <span className="muted figures">
              {variable ? format.text(variable.value, variable.quantity) : 'is gone'}
            </span>
          </>
        );
        return (
          <Range
            key={entry.path + i}
            {...{ name, head, entry }}
            quantity={variable?.quantity ?? 'number'}
            placeholder="Usual"
            onChange={(to) => editOptimise({ variables: changed(variables, i, to) })}
          />
        );
      })}
      {others.length > 0 && variables.length < 200 && (
        <Select
          label="Add a variable"
          value=""
          options={[
            { value: '', label: 'Add a variable…' },
            ...others.map((own) => ({ value: own.path, label: variableName(own, format), group: own.owner })),
          ]}
          onChange={add}
        />
      )}
    </>
  );
}

function OutlineForm({ outline }: { outline: Outline }): ReactElement {
  const [now, found, isMarking] = [useSettled(), useBorders(), useOptimiser((own) => own.isMarking)];
  const set = <Key extends keyof Outline>(key: Key, value?: Outline[Key]): void =>
    editOptimise({ outline: withField(outline, key, value) });
  if (found instanceof Error) return <Notice tone="warning">{found.message}</Notice>;
  const { borders = [], missed = [] } = found ?? {};
  const edges = borders.flatMap(({ isFixed }) => isFixed);
  const fix = (stays: (isHole: boolean, was: boolean) => boolean): void =>
    set(
      'fixed',
      marksOf(borders.map((own) => ({ ...own, isFixed: own.isFixed.map((was) => stays(own.isHole, was)) }))),
    );
  const length = (key: 'wall' | 'radius' | 'spacing', label: string): ReactElement => (
    <NumberRow
      positive
      label={label}
      quantity="length"
      placeholder="Automatic"
      value={outline[key]}
      onChange={(value) => set(key, value)}
      onClear={() => set(key)}
    />
  );
  return (
    <>
      <Button
        icon={MousePointerClick}
        aria-pressed={isMarking}
        onClick={() => useOptimiser.setState({ isMarking: !isMarking })}
      >
        {isMarking ? 'Done marking' : 'Mark edges that stay'}
      </Button>
      <div className="optimise-marks" role="group" aria-label="Edges that stay">
        <Button variant="quiet" onClick={() => fix(() => false)}>
          None
        </Button>
        <Button variant="quiet" onClick={() => fix((isHole, was) => !isHole || was)}>
          Outside
        </Button>
        <Button variant="quiet" onClick={() => fix(() => true)}>
          All
        </Button>
        <span className="muted" role="status">
          {edges.filter(Boolean).length} of {edges.length}
        </span>
      </div>
      {missed.length > 0 && (
        <Notice tone="warning" action={<Button onClick={() => fix((_, was) => was)}>Drop</Button>}>
          The section has moved from under {counted(missed.length, 'mark')}.
        </Notice>
      )}
      {length('wall', 'Least wall')}
      {length('radius', 'Least radius')}
      {length('spacing', 'Point spacing')}
      <Switch
        label="No wider or deeper"
        checked={Boolean(outline.box)}
        onChange={(isOn) => set('box', isOn && now ? boxOf(now.results.bounds) : undefined)}
      />
      <Switch
        label="Keep its symmetry"
        checked={outline.symmetry !== false}
        onChange={(isOn) => set('symmetry', isOn ? undefined : false)}
      />
    </>
  );
}
