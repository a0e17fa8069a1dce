import { Plus, Trash2 } from 'lucide-react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { Problem } from '../../../../document/analyses/analysis';
import type { Beam } from '../../../../document/beamSchema';
import { withLoad, withSpring, withSupport } from '../../../../document/edit/beam/beamEdits';
import {
  newLoad,
  newSpring,
  newSupport,
  withBearingPair,
  withWheels,
} from '../../../../document/edit/beam/beamPresets';
import { withCase, withCasesInStep } from '../../../../document/edit/beam/caseEdits';
import { BEAM_LIMITS } from '../../../../engine/beam/model';
import { webEnds, type BeamSite } from '../../../../engine/beam/site';
import {
  LOAD_KINDS,
  spanText,
  SPRING_KINDS,
  springName,
  SUPPORT_KINDS,
  supportNames,
} from '../../../../formats/display/beamWords';
import { formatInput } from '../../../../formats/display/figures';
import {
  choose,
  editBeam,
  isSameMember,
  setPlane,
  useChosen,
  usePlane,
  useSite,
  type Member,
} from '../../../state/beam';
import { useFormat } from '../../../state/format';
import { useView } from '../../../state/view';
import { IconButton } from '../../../ui/Button';
import { Field } from '../../../ui/Field';
import { Group } from '../../../ui/Group';
import { Menu, MenuItem } from '../../../ui/Menu';
import { Notice } from '../../../ui/Notice';
import { PointFields } from '../../../ui/PointFields';
import { TextField } from '../../../ui/TextField';
import { memberAt, sizeText, stiffnessText } from '../members';
import { SpanField } from './fields';
import { LoadForm, SpringForm } from './LoadForm';
import { SupportForm } from './SupportForm';

interface ListProps {
  beam: Beam;
  problem: Problem | null;
}

export function SupportList({ beam, problem }: ListProps): ReactElement {
  const [format, names] = [useFormat(), supportNames(beam.supports)];
  return (
    <Group
      title="Supports"
      actions={<AddMenu list="supports" beam={beam} kinds={SUPPORT_KINDS} make={newSupport} several={PAIR} />}
    >
      <ul className="beam-members">
        {beam.supports.map((support, index) => (
          <Row
            key={index}
            member={{ list: 'supports', index }}
            problem={problem}
            name={names[index]}
            summary={spanText(support.z, format)}
          >
            <SupportForm
              support={support}
              beam={beam}
              onChange={(next) => editBeam((own) => withSupport(own, index, next))}
            />
          </Row>
        ))}
        {beam.supports.length === 0 && <li className="muted">None yet. Choose a preset, or add one.</li>}
      </ul>
    </Group>
  );
}

export function SpringList({ beam, problem }: ListProps): ReactElement {
  const [format, { springs = [] }] = [useFormat(), beam];
  return (
    <Group title="Springs" actions={<AddMenu list="springs" beam={beam} kinds={SPRING_KINDS} make={newSpring} />}>
      {springs.length > 0 && (
        <ul className="beam-members">
          {springs.map((spring, index) => (
            <Row
              key={index}
              member={{ list: 'springs', index }}
              problem={problem}
              name={springName(spring)}
              summary={stiffnessText(spring, format)}
            >
              <SpringForm
                load={spring}
                length={beam.length}
                onChange={(next) => editBeam((own) => withSpring(own, index, next))}
              />
            </Row>
          ))}
        </ul>
      )}
    </Group>
  );
}

export function LoadList({ beam, problem }: ListProps): ReactElement {
  const [format, { loads = [] }] = [useFormat(), beam];
  return (
    <Group
      title="Loads"
      actions={<AddMenu list="loads" beam={beam} kinds={LOAD_KINDS} make={newLoad} several={WHEELS} />}
    >
      <ul className="beam-members">
        {loads.map((load, index) => (
          <Row
            key={index}
            member={{ list: 'loads', index }}
            problem={problem}
            name={load.case ? `${load.case}: ${LOAD_KINDS[load.kind].name.toLowerCase()}` : LOAD_KINDS[load.kind].name}
            summary={
              load.kind === 'weight' || load.kind === 'free-strain'
                ? `× ${formatInput(load.factor ?? 1, 3)}`
                : sizeText(load, format)
            }
          >
            <LoadForm
              load={load}
              length={beam.length}
              onChange={(next) => editBeam((own) => withLoad(own, index, next))}
            />
            <Field label="Case">
              <TextField
                label="Load case"
                placeholder="None"
                value={load.case ?? ''}
                onChange={(name) => editBeam((own) => withCase(own, index, name.trim()))}
              />
            </Field>
          </Row>
        ))}
        {loads.length === 0 && <li className="muted">None yet. Add one, and the beam deforms.</li>}
      </ul>
      {loads.some((load) => 'at' in load) && (
        <p className="muted">Drag a load across the drawing to make the beam twist.</p>
      )}
    </Group>
  );
}

/** Points of the section at places along the beam, where stresses are read. */
export function ProbeList({ beam }: Pick<ListProps, 'beam'>): ReactElement {
  const [format, site, { probes = [], length }] = [useFormat(), useSite(), beam];
  const plane = usePlane(length);
  const put = (index: number, probe: [number, number, number]): void =>
    editBeam((own) => ({ ...own, probes: (own.probes ?? []).toSpliced(index, 1, probe) }));
  const add = (): void => {
    if (!site) return;
    put(probes.length, [...webEnds(site).bottom, Number(plane.toPrecision(4))]);
    choose({ list: 'probes', index: probes.length });
  };
  return (
    <Group title="Probes" actions={<IconButton icon={Plus} label="Add a probe" disabled={!site} onClick={add} />}>
      {probes.length > 0 && (
        <ul className="beam-members">
          {probes.slice(0, MOST_LISTED).map(([x, y, z], index) => (
            <Row
              key={index}
              member={{ list: 'probes', index }}
              problem={null}
              name={`P${index + 1}`}
              summary={spanText(z, format)}
              onOpen={() => setPlane(z, length)}
            >
              <SpanField label="Position" z={z} length={length} onChange={(to) => put(index, [x, y, to])} />
              <PointFields label="Probe" point={[x, y]} onChange={(to) => put(index, [...to, z])} />
            </Row>
          ))}
          {probes.length > MOST_LISTED && <li className="muted">And {probes.length - MOST_LISTED} more.</li>}
        </ul>
      )}
    </Group>
  );
}

const MOST_LISTED = 50;
const NOUNS = {
  supports: 'support',
  springs: 'spring',
  loads: 'load',
  profile: 'station',
  combinations: 'combination',
  probes: 'probe',
};

/** An entry of a menu that adds two items at once. */
interface Several {
  name: string;
  acts: string;
  add: (beam: Beam, site: BeamSite) => Beam;
}

const PAIR: Several = {
  name: 'Pair of bearings',
  acts: 'Under the outer webs: they hold the twist too',
  add: withBearingPair,
};
const WHEELS: Several = {
  name: 'Travelling wheels',
  acts: 'Two forces that roll along the span, as a crane’s do',
  add: withWheels,
};

/** Opens a group of the tab on show. */
export function unfold(title: string): void {
  useView.setState(({ tab, groups }) => ({ groups: { ...groups, [`${tab}/${title}`]: true } }));
}

interface AddMenuProps<Kind extends string> {
  list: 'supports' | 'springs' | 'loads';
  beam: Beam;
  several?: Several;
  kinds: Record<Kind, { name: string; holds?: string; acts?: string }>;
  make: (kind: Kind, beam: Beam, site: BeamSite) => unknown;
}

function AddMenu<Kind extends string>({ list, beam, kinds, make, several }: AddMenuProps<Kind>): ReactElement {
  const [site, count] = [useSite(), beam[list]?.length ?? 0];
  const add = (kind: Kind): void => {
    if (!site) return;
    editBeam((own) => ({ ...own, [list]: [...(own[list] ?? []), make(kind, own, site)] }));
    choose({ list, index: count });
  };
  return (
    <Menu
      trigger={<IconButton icon={Plus} label={`Add a ${NOUNS[list]}`} disabled={!site || count >= BEAM_LIMITS[list]} />}
    >
      {(Object.keys(kinds) as Kind[]).map((kind) => (
        <MenuItem key={kind} detail={kinds[kind].holds ?? kinds[kind].acts} onSelect={() => add(kind)}>
          {kinds[kind].name}
        </MenuItem>
      ))}
      {several && site && (
        <MenuItem
          detail={several.acts}
          disabled={count + 2 > BEAM_LIMITS[list]}
          onSelect={() => editBeam((own) => several.add(own, site))}
        >
          {several.name}
        </MenuItem>
      )}
    </Menu>
  );
}

interface RowProps {
  member: Member;
  problem: Problem | null;
  name: string;
  summary: string;
  onOpen?: () => void;
  children: ReactNode;
}

export function Row({ member, problem, name, summary, onOpen, children }: RowProps): ReactElement {
  const isOpen = useChosen((chosen) => isSameMember(chosen.member, member));
  const isFaulty = isSameMember(memberAt(problem?.path), member);
  const { list, index } = member;
  const remove = (event: MouseEvent): void => {
    // The button is about to go, and the focus would fall back to the top of the page.
    event.currentTarget.closest('section')?.querySelector<HTMLElement>('h2 button')?.focus();
    editBeam((own) => withCasesInStep(own, { ...own, [list]: own[list]?.toSpliced(index, 1) }));
    choose(null);
  };
  const toggle = (): void => {
    choose(isOpen ? null : member);
    if (!isOpen) onOpen?.();
  };
  return (
    <li data-open={isOpen} data-faulty={isFaulty}>
      <div className="beam-member">
        <button type="button" aria-expanded={isOpen} onClick={toggle}>
          <span className="clipped">{name}</span> <span className="muted figures">{summary}</span>
        </button>
        <IconButton icon={Trash2} label={`Remove ${NOUNS[list]} ${index + 1}`} onClick={remove} />
      </div>
      {isOpen && (
        <div className="beam-form stack">
          {isFaulty && <Notice tone="warning">{problem?.message}</Notice>}
          {children}
        </div>
      )}
    </li>
  );
}
