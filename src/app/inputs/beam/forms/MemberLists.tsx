import { Plus, Trash2 } from 'lucide-react';
import type { MouseEvent, ReactElement, ReactNode } from 'react';
import type { Problem } from '../../../../document/analyses/analysis';
import type { Beam } from '../../../../document/beamSchema';
import { withLoad, withSpring, withSupport } from '../../../../document/edit/beam/beamEdits';
import { newLoad, newSpring, newSupport } from '../../../../document/edit/beam/beamPresets';
import { BEAM_LIMITS } from '../../../../engine/beam/model';
import type { BeamSite } from '../../../../engine/beam/site';
import {
  LOAD_KINDS,
  spanText,
  SPRING_KINDS,
  springName,
  SUPPORT_KINDS,
  supportNames,
} from '../../../../formats/display/beamWords';
import { formatInput } from '../../../../formats/display/figures';
import { choose, editBeam, isSameMember, useChosen, useSite, type Member } from '../../../state/beam';
import { useFormat } from '../../../state/format';
import { IconButton } from '../../../ui/Button';
import { Group } from '../../../ui/Group';
import { Menu, MenuItem } from '../../../ui/Menu';
import { Notice } from '../../../ui/Notice';
import { memberAt, sizeText, stiffnessText } from '../members';
import { LoadForm, SpringForm } from './LoadForm';
import { SupportForm } from './SupportForm';

interface ListProps {
  beam: Beam;
  problem: Problem | null;
}

export function SupportList({ beam, problem }: ListProps): ReactElement {
  const [format, names] = [useFormat(), supportNames(beam.supports)];
  return (
    <Group title="Supports" actions={<AddMenu list="supports" beam={beam} kinds={SUPPORT_KINDS} make={newSupport} />}>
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
    <Group title="Loads" actions={<AddMenu list="loads" beam={beam} kinds={LOAD_KINDS} make={newLoad} />}>
      <ul className="beam-members">
        {loads.map((load, index) => (
          <Row
            key={index}
            member={{ list: 'loads', index }}
            problem={problem}
            name={LOAD_KINDS[load.kind].name}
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

const NOUNS = { supports: 'support', springs: 'spring', loads: 'load' };

interface AddMenuProps<Kind extends string> {
  list: Member['list'];
  beam: Beam;
  kinds: Record<Kind, { name: string; holds?: string; acts?: string }>;
  make: (kind: Kind, beam: Beam, site: BeamSite) => unknown;
}

function AddMenu<Kind extends string>({ list, beam, kinds, make }: AddMenuProps<Kind>): ReactElement {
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
    </Menu>
  );
}

interface RowProps {
  member: Member;
  problem: Problem | null;
  name: string;
  summary: string;
  children: ReactNode;
}

function Row({ member, problem, name, summary, children }: RowProps): ReactElement {
  const isOpen = useChosen((chosen) => isSameMember(chosen.member, member));
  const isFaulty = isSameMember(memberAt(problem?.path), member);
  const { list, index } = member;
  const remove = (event: MouseEvent): void => {
    // The button is about to go, and the focus would fall back to the top of the page.
    event.currentTarget.closest('section')?.querySelector<HTMLElement>('h2 button')?.focus();
    editBeam((own) => ({ ...own, [list]: own[list]?.toSpliced(index, 1) }));
    choose(null);
  };
  return (
    <li data-open={isOpen} data-faulty={isFaulty}>
      <div className="beam-member">
        <button type="button" aria-expanded={isOpen} onClick={() => choose(isOpen ? null : member)}>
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
