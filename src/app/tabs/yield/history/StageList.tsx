import { ArrowUp, ChevronDown, Plus, Trash2, X } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { withField } from '../../../../document/edit/items';
import { named, piecesOf, tellingTargets, withJoining, withStages, type Piece } from '../../../../document/edit/stages';
import type { StageEntry } from '../../../../document/historySchema';
import { isStrained } from '../../../../document/model/toStrainedModel';
import type { SectionDocument } from '../../../../document/schema';
import { STAGE_QUANTITIES } from '../../../../document/units/actionQuantities';
import { LIMITS } from '../../../../engine/limits';
import { PAIRS, type Variable } from '../../../../engine/response/stage';
import { ACTIVE_UNITS } from '../../../../formats/display/displayUnits';
import { plainSymbols } from '../../../../formats/display/format';
import { stageName, VARIABLES } from '../../../../formats/results/history';
import { useDocument } from '../../../state/document';
import { useFormat } from '../../../state/format';
import { setViewSetting } from '../../../state/view';
import { Button, IconButton } from '../../../ui/Button';
import { Field } from '../../../ui/Field';
import { Menu, MenuItem } from '../../../ui/Menu';
import { NumberRow } from '../../../ui/NumberField';
import { Symbols } from '../../../ui/Symbols';
import { TextField } from '../../../ui/TextField';
import { TimeRow } from '../../../ui/TimeRow';
import { useHistory } from './useHistory';

const NAMES = Object.keys(VARIABLES) as Variable[];

/** Something that a stage can be given, and the edit that gives it. */
type Offer = [label: string, give: (doc: SectionDocument, index: number) => SectionDocument];

function changed(doc: SectionDocument, index: number, change: (stage: StageEntry) => StageEntry): SectionDocument {
  return { ...doc, history: doc.history?.with(index, change(doc.history[index])) };
}

/** Of a force and its deformation a stage has one. */
function giving(key: Variable | 'duration' | 'freeStrainFactor'): Offer[1] {
  const other = PAIRS.flatMap((pair) => (pair.some((own) => own === key) ? pair.filter((own) => own !== key) : []));
  return (doc, index) =>
    changed(doc, index, (stage) => ({
      ...other.reduce((own, id) => withField(own, id, undefined), stage),
      [key]: tellingTargets(doc)[key],
    }));
}

function driving(piece: Piece): Offer[1] {
  return (given, index) => {
    const [doc, name] = piece.isSecond ? [given, piece.material] : named(given, piece);
    const { coercive = 0, backField = 0 } = doc.materials[piece.material].active ?? {};
    return changed(doc, index, (stage) => ({
      ...stage,
      fields: { ...stage.fields, [name]: Number((coercive + backField).toPrecision(2)) },
    }));
  };
}

/** Takes off every force that an earlier stage has put on. */
const unloading: Offer[1] = (doc, index) => {
  const isOn = (...ids: Variable[]): boolean => Boolean(doc.history?.some((stage) => ids.some((id) => stage[id])));
  const forces = [...PAIRS, ['Vx'], ['Vy']].flatMap((pair) => (isOn(...(pair as Variable[])) ? [[pair[0], 0]] : []));
  return changed(doc, index, (stage) => ({ ...stage, ...Object.fromEntries(forces) }));
};

/** What only some sections can be given. */
function particularOffers(doc: SectionDocument, index: number): Offer[] {
  const pieces = piecesOf(doc);
  const bodies = pieces.filter(({ ply }) => ply === undefined);
  const isStrainedAnywhere =
    [...(doc.regions ?? []), ...(doc.walls ?? [])].some(isStrained) || doc.temperatureProfile || doc.bars;
  return [
    ...(index > 0 && bodies.length > 1 ? bodies.filter(({ joins }) => joins !== index) : []).map((piece): Offer => [
      `Cast ${piece.label}`,
      (own, at) => withJoining(own, piece, at),
    ]),
    ...(isStrainedAnywhere ? [['Free strains', giving('freeStrainFactor')] satisfies Offer] : []),
    ...pieces
      .filter(({ material }) => doc.materials[material]?.active)
      .map((piece): Offer => [`Field in ${piece.label}`, driving(piece)]),
  ];
}

export function StageList(): ReactElement {
  const doc = useDocument((state) => state.document);
  const { history: answer, stale } = useHistory();
  const { history: stages = [] } = doc;
  const [opened, setOpened] = useState<number | null>(stages.length === 1 ? 0 : null);
  const starts: Offer[] = [
    ['Pull', giving('strain')],
    ['Bend', giving('curvatureX')],
    ['Twist', giving('twistRate')],
    ['Shear', giving('Vy')],
    ['Wait', giving('duration')],
    ...particularOffers(doc, stages.length),
    ...(stages.length > 0 ? [['Unload', unloading] satisfies Offer] : []),
  ];
  function add([name, give]: Offer): void {
    useDocument.getState().edit((own) => give(withStages(own, [...stages, { name }]), stages.length));
    setOpened(stages.length);
    setViewSetting('stagesStep', 1e6);
  }
  function open(index: number): void {
    setOpened(index === opened ? null : index);
    if (answer?.ends[index] !== undefined) setViewSetting('stagesStep', answer.ends[index]);
  }
  return (
    <>
      {stages.length === 0 && (
        <p className="muted">Each stage moves evenly from where the last one ended to its own targets.</p>
      )}
      <ol className="stage-list" aria-label="Stages">
        {stages.map((_, i) => (
          <li key={i}>
            <button type="button" className="material-head row" aria-expanded={i === opened} onClick={() => open(i)}>
              <span className="muted figures">{i + 1}</span>{' '}
              <span className="material-name clipped">{stageName({ stages }, i)}</span>{' '}
              {answer?.end && !stale && i >= answer.ends.length && <span className="stage-missed">not reached</span>}
              <ChevronDown />
            </button>
            {i === opened && <StageForm index={i} onMoved={setOpened} />}
          </li>
        ))}
      </ol>
      <Menu
        trigger={
          <Button icon={Plus} disabled={stages.length >= LIMITS.stages || piecesOf(doc).length === 0}>
            Add a stage
          </Button>
        }
      >
        {starts.map((offer, i) => (
          <MenuItem key={i} onSelect={() => add(offer)}>
            {offer[0]}
          </MenuItem>
        ))}
      </Menu>
    </>
  );
}

function StageForm({ index, onMoved }: { index: number; onMoved: (to: number | null) => void }): ReactElement {
  const [doc, format] = [useDocument((state) => state.document), useFormat()];
  const { edit } = useDocument.getState();
  const { history: stages = [] } = doc;
  const stage = stages[index];
  const set = <Key extends keyof StageEntry>(key: Key, value: StageEntry[Key]): void =>
    edit((own) => changed(own, index, (old) => withField(old, key, value)));
  const nameOf = (id: Variable): string => plainSymbols(VARIABLES[id].slice(0, 2).join(' '), format);
  const row = (label: string, remove: () => void, control: ReactNode): ReactElement => (
    <div key={label} className="stage-row">
      {control}
      <IconButton icon={X} label={`Remove ${label}`} onClick={remove} />
    </div>
  );
  const pieces = piecesOf(doc);
  const offers: Offer[] = [
    ...NAMES.filter((id) => stage[id] === undefined).map((id): Offer => [nameOf(id), giving(id)]),
    ...(stage.duration === undefined ? [['Duration', giving('duration')] satisfies Offer] : []),
    ...particularOffers(doc, index),
  ];
  function moveUp(): void {
    const swapped = (at: number): number => (at === index ? at - 1 : at === index - 1 ? index : at);
    edit((own) =>
      withStages(
        own,
        stages.map((_, at) => stages[swapped(at)]),
        swapped,
      ),
    );
    onMoved(index - 1);
  }
  function remove(): void {
    edit((own) => withStages(own, stages.toSpliced(index, 1), (at) => (at > index ? at - 1 : at)));
    onMoved(null);
  }
  return (
    <div className="stack material-editor">
      <TextField
        label="Stage name"
        value={stage.name ?? ''}
        placeholder={`Stage ${index + 1}`}
        onChange={(name) => set('name', name.trim() || undefined)}
      />
      {pieces
        .filter(({ ply, joins }) => ply === undefined && joins === index && index > 0)
        .map((piece) =>
          row(
            `the casting of ${piece.label}`,
            () => edit((own) => withJoining(own, piece, 0)),
            <Field label="Joins">
              <span className="clipped">{piece.label}</span>
            </Field>,
          ),
        )}
      {NAMES.filter((id) => stage[id] !== undefined).map((id) =>
        row(
          nameOf(id),
          () => set(id, undefined),
          <NumberRow
            caption={
              <Symbols
                text={VARIABLES[id]
                  .slice(0, 2)
                  .join(' ')
                  .replace('Rate of twist', 'Twist')
                  .replace('Axial force', 'Force')}
              />
            }
            label={nameOf(id)}
            quantity={STAGE_QUANTITIES[id]}
            digits={5}
            value={stage[id]}
            check={(value) => (id === 'strain' && value <= -1 ? 'It has to be more than −1.' : undefined)}
            onChange={(value) => set(id, value)}
          />,
        ),
      )}
      {stage.duration !== undefined &&
        row(
          'the duration',
          () => set('duration', undefined),
          <TimeRow
            caption="Over"
            label="Duration"
            value={stage.duration}
            onChange={(seconds) => set('duration', seconds)}
          />,
        )}
      {stage.freeStrainFactor !== undefined &&
        row(
          'the free strains',
          () => set('freeStrainFactor', undefined),
          <NumberRow
            label="Free strains"
            prefix="×"
            step={0.1}
            value={stage.freeStrainFactor}
            onChange={(factor) => set('freeStrainFactor', factor)}
          />,
        )}
      {Object.entries(stage.fields ?? {}).map(([name, field], _, all) => {
        const { kind = '' } =
          doc.materials[pieces.find((piece) => piece.name === name)?.material ?? name]?.active ?? {};
        return row(
          `the field in ${name}`,
          () => set('fields', all.length > 1 ? Object.fromEntries(all.filter(([own]) => own !== name)) : undefined),
          <NumberRow
            caption={name}
            label={`Field in ${name}`}
            unit={ACTIVE_UNITS[kind]?.field}
            value={field}
            onChange={(value) => set('fields', { ...stage.fields, [name]: value })}
          />,
        );
      })}
      <div className="row">
        <Menu
          trigger={
            <Button variant="quiet" className="material-add stage-add" icon={Plus}>
              Target
            </Button>
          }
        >
          {offers.map(([label, give], i) => (
            <MenuItem key={i} onSelect={() => edit((own) => give(own, index))}>
              {label}
            </MenuItem>
          ))}
        </Menu>
        <IconButton icon={ArrowUp} label="Move this stage up" disabled={index === 0} onClick={moveUp} />
        <IconButton icon={Trash2} label="Remove this stage" onClick={remove} />
      </div>
    </div>
  );
}
