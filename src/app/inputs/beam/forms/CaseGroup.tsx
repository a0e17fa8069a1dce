import { Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Problem } from '../../../../document/analyses/analysis';
import type { Beam, CombinationEntry } from '../../../../document/beamSchema';
import { groupOf, withCombination, withGroupAt, withTravelling } from '../../../../document/edit/beam/caseEdits';
import { withField } from '../../../../document/edit/items';
import { actingCombination, casesOf, factorIn, USUAL_POSITIONS } from '../../../../document/model/loadCases';
import { BEAM_LIMITS } from '../../../../engine/beam/model';
import { formatInput } from '../../../../formats/display/figures';
import { choose, editBeam } from '../../../state/beam';
import { IconButton } from '../../../ui/Button';
import { Field } from '../../../ui/Field';
import { Group } from '../../../ui/Group';
import { Notice } from '../../../ui/Notice';
import { NumberRow } from '../../../ui/NumberField';
import { SelectRow } from '../../../ui/Select';
import { Switch } from '../../../ui/Switch';
import { TextField } from '../../../ui/TextField';
import { notify } from '../../../ui/toasts';
import { SpanField } from './fields';
import { Row } from './MemberLists';

/** How the load cases are combined, and which of them travel. Absent until a load is in a case. */
export function CaseGroup({ beam, problem }: { beam: Beam; problem: Problem | null }): ReactElement | null {
  const [cases, { combinations = [], travel, length }, group] = [casesOf(beam), beam, groupOf(beam)];
  if (cases.length + combinations.length === 0) return null;
  const add = (): void => {
    editBeam(withCombination);
    choose({ list: 'combinations', index: combinations.length });
  };
  const setTravel = (key: 'from' | 'to' | 'positions', value?: number): void =>
    editBeam((own) => (own.travel ? { ...own, travel: withField(own.travel, key, value) } : own));
  return (
    <Group
      title="Combinations"
      actions={
        <IconButton
          icon={Plus}
          label="Add a combination"
          disabled={combinations.length >= BEAM_LIMITS.combinations}
          onClick={add}
        />
      }
    >
      {/^beam\.(combination$|travel)/.test(problem?.path ?? '') && <Notice tone="warning">{problem?.message}</Notice>}
      <ul className="beam-members">
        {combinations.map((combination, index) => (
          <Row
            key={index}
            member={{ list: 'combinations', index }}
            problem={problem}
            name={combination.name}
            summary={cases.map((name) => formatInput(factorIn(combination, name), 3)).join(' · ')}
          >
            <CombinationForm beam={beam} combination={combination} index={index} />
          </Row>
        ))}
        {combinations.length === 0 && <li className="muted">None yet, so every case acts as it is.</li>}
      </ul>
      {combinations.length > 1 && (
        <SelectRow
          label="On show"
          value={actingCombination(beam).name}
          options={combinations.map(({ name }) => ({ value: name, label: name }))}
          onChange={(combination) => editBeam((own) => ({ ...own, combination }))}
        />
      )}
      {cases.map((name) => (
        <Switch
          key={name}
          label={`“${name}” travels`}
          checked={travel?.cases.includes(name) ?? false}
          onChange={(travels) => editBeam((own) => withTravelling(own, name, travels))}
        />
      ))}
      {travel && group && (
        <>
          <SpanField
            label="Stands at"
            z={group[0]}
            length={length}
            onChange={(z) => editBeam((own) => withGroupAt(own, z))}
          />
          {(['from', 'to'] as const).map((key) => (
            <NumberRow
              key={key}
              label={`Travels ${key}`}
              quantity="span"
              placeholder="Off the beam"
              value={travel[key]}
              onChange={(z) => setTravel(key, z)}
              onClear={() => setTravel(key)}
            />
          ))}
          <NumberRow
            integer
            label="Positions"
            value={travel.positions ?? USUAL_POSITIONS}
            check={(count) =>
              count >= 2 && count <= BEAM_LIMITS.positions ? undefined : `Give from 2 to ${BEAM_LIMITS.positions}.`
            }
            onChange={(count) => setTravel('positions', count)}
          />
        </>
      )}
    </Group>
  );
}

function CombinationForm({
  beam,
  combination,
  index,
}: {
  beam: Beam;
  combination: CombinationEntry;
  index: number;
}): ReactElement {
  const put = (next: CombinationEntry): void =>
    editBeam((own) => ({
      ...own,
      combinations: own.combinations?.with(index, next),
      ...(own.combination === combination.name && { combination: next.name }),
    }));
  function rename(name: string): void {
    if (beam.combinations?.some((other) => other.name === name))
      notify(`There is already a combination called “${name}”.`, { tone: 'warning' });
    else if (name) put({ ...combination, name });
  }
  return (
    <>
      <Field label="Name">
        <TextField label="Name of the combination" value={combination.name} onChange={(name) => rename(name.trim())} />
      </Field>
      {casesOf(beam).map((name) => (
        <NumberRow
          key={name}
          caption={name}
          label={`Factor on ${name}`}
          prefix="×"
          value={factorIn(combination, name)}
          onChange={(factor) => put({ ...combination, factors: { ...combination.factors, [name]: factor } })}
        />
      ))}
      {beam.loads?.some((load) => load.case === undefined) && (
        <p className="muted">Loads in no case act as they are.</p>
      )}
    </>
  );
}
