import type { ReactElement } from 'react';
import type { Beam } from '../../../document/beamSchema';
import { ORDERS, type Theory, type TheoryName } from '../../../engine/beam/model';
import { THEORIES } from '../../../formats/display/beamWords';
import { BeamSetUp } from '../../inputs/beam/BeamSetUp';
import { SpanField } from '../../inputs/beam/forms/fields';
import { ProbeList } from '../../inputs/beam/forms/MemberLists';
import { editBeam, setPlane, useBeam, usePlane } from '../../state/beam';
import { useDocument } from '../../state/document';
import { Group } from '../../ui/Group';
import { Notice } from '../../ui/Notice';
import { Select, SelectRow } from '../../ui/Select';
import { Slider } from '../../ui/Slider';
import { Field } from '../../ui/Field';
import { setOverlayTheory, solidJob, useOverlay, useOverlayTheory, useShownBeam } from './beamSolution';

export function BeamPanel(): ReactElement {
  const beam = useBeam();
  const plane = usePlane(beam?.length ?? 1);
  const { problem } = useShownBeam();
  return (
    <>
      <BeamSetUp problem={problem}>
        {beam && (
          <SpanField label="Section plane" z={plane} length={beam.length} onChange={(z) => setPlane(z, beam.length)} />
        )}
      </BeamSetUp>
      {beam && <ProbeList beam={beam} />}
      {beam && <TheoryGroup beam={beam} />}
    </>
  );
}

const OPTIONS = Object.entries(THEORIES).map(([value, { name, group }]) => ({
  value: value as TheoryName,
  label: name,
  group,
}));

function setTheory({ name, order }: Theory): void {
  editBeam(({ theory, order: before, ...rest }) => ({
    ...rest,
    ...(name !== 'automatic' && { theory: name }),
    ...(order && { order }),
  }));
}

/** Choosing the full solid starts it, and choosing away from it stops it. */
function followChoice(...names: (TheoryName | undefined)[]): void {
  const { status } = solidJob.useState.getState();
  if (names[0] === 'solid' && status !== 'running' && status !== 'done') solidJob.restart();
  else if (!names.includes('solid')) solidJob.cancel();
}

function TheoryGroup({ beam: { theory: name = 'automatic', order } }: { beam: Beam }): ReactElement {
  const second = useOverlayTheory();
  const { problem } = useOverlay();
  const isSound = useShownBeam().problem === null;
  const { beginGesture, endGesture } = useDocument.getState();
  return (
    <Group title="Theory">
      <Select
        label="Theory"
        value={name}
        options={OPTIONS}
        onChange={(chosen) => {
          setTheory({ name: chosen });
          followChoice(chosen, second?.name);
        }}
      />
      <Order theory={{ name, order }} label="Order" onChange={setTheory} onStart={beginGesture} onEnd={endGesture} />
      <p className="muted">{THEORIES[name].says}</p>
      <SelectRow<TheoryName | 'none'>
        label="Compare with"
        value={second?.name ?? 'none'}
        options={[{ value: 'none', label: 'Nothing' }, ...OPTIONS]}
        onChange={(chosen) => {
          setOverlayTheory(chosen === 'none' ? null : { name: chosen });
          followChoice(chosen === 'none' ? undefined : chosen, name);
        }}
      />
      {second && <Order theory={second} label="Order of the second theory" onChange={setOverlayTheory} />}
      {problem && isSound && <Notice tone="warning">{problem.message}</Notice>}
    </Group>
  );
}

interface OrderProps {
  theory: Theory;
  label: string;
  onChange: (theory: Theory) => void;
  onStart?: () => void;
  onEnd?: () => void;
}

function Order({ theory: { name, order }, onChange, ...slider }: OrderProps): ReactElement | null {
  const range = ORDERS[name];
  if (!range) return null;
  const value = order ?? range.usual;
  return (
    <Field label={`${THEORIES[name].order}: ${value}`}>
      <Slider
        {...slider}
        value={value}
        min={range.least}
        max={range.most}
        step={1}
        onChange={(own) => onChange({ name, order: own })}
      />
    </Field>
  );
}
