import { PenLine, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Problem } from '../../../../document/analyses/analysis';
import type { Beam, StationEntry } from '../../../../document/beamSchema';
import {
  drawnAlone,
  hasOwnParts,
  levelsOf,
  PROFILE_PRESETS,
  withLevel,
  withProfilePreset,
  withStation,
  withStationAt,
} from '../../../../document/edit/beam/profileEdits';
import { withField } from '../../../../document/edit/items';
import { tidy } from '../../../../document/rounding';
import { BEAM_LIMITS } from '../../../../engine/beam/model';
import { spanText } from '../../../../formats/display/beamWords';
import { formatInput } from '../../../../formats/display/figures';
import { apply } from '../../../editor/tools/apply';
import { choose, documentToSolve, editBeam, setPlane, usePlane, type BeamDocument } from '../../../state/beam';
import { useDocument } from '../../../state/document';
import { useFormat } from '../../../state/format';
import { Button, IconButton } from '../../../ui/Button';
import { Group } from '../../../ui/Group';
import { Menu, MenuItem, MenuSeparator } from '../../../ui/Menu';
import { Notice } from '../../../ui/Notice';
import { NumberField, NumberRow } from '../../../ui/NumberField';
import { PointFields } from '../../../ui/PointFields';
import { SelectRow } from '../../../ui/Select';
import { Switch } from '../../../ui/Switch';
import { SpanField } from './fields';
import { Row, unfold } from './MemberLists';

const TITLE = 'Taper, twist and curve';
const CURVES = [
  { value: 'none', label: 'Straight' },
  { value: 'x', label: 'Plan curve' },
  { value: 'y', label: 'Arch' },
] as const;

/** An edit of the document with the beam on show, which may refuse. */
export function editMember(change: (doc: BeamDocument) => BeamDocument): boolean {
  const doc = documentToSolve();
  return doc ? apply(() => change(doc)) : false;
}

/** Puts a station at z if there is none, and makes it the section that the drawing's tools work on. */
export function editSectionAt(z: number): void {
  let chosen = -1;
  editMember((doc) => {
    const { beam, index } = withStationAt(doc, z);
    setPlane(beam.profile?.[index].z ?? z, beam.length);
    return drawnAlone({ ...doc, beam }, (chosen = index));
  });
  if (chosen < 0) return;
  choose({ list: 'profile', index: chosen });
  unfold(TITLE);
}

/** How the member varies along its length. It stays folded for a prism. */
export function ProfileGroup({ beam, problem }: { beam: Beam; problem: Problem | null }): ReactElement {
  const { length, radius, profile = [] } = beam;
  const [format, plane] = [useFormat(), usePlane(length)];
  const curve = radius?.x !== undefined ? 'x' : radius?.y !== undefined ? 'y' : 'none';
  const radiusOf = { none: undefined, x: { x: tidy(2 * length) }, y: { y: -length, level: length / 2 } };
  const start = (change: (doc: BeamDocument) => Beam): void => {
    if (editMember((doc) => ({ ...doc, beam: change(doc) }))) unfold(TITLE);
  };
  const addStation = (): void =>
    start((doc) => {
      const added = withStationAt(doc, Number(plane.toPrecision(4)));
      choose({ list: 'profile', index: added.index });
      return added.beam;
    });
  const menu = (
    <Menu trigger={<IconButton icon={Plus} label="Add a station" disabled={profile.length >= BEAM_LIMITS.profile} />}>
      <MenuItem detail="At the section plane" onSelect={addStation}>
        Station
      </MenuItem>
      <MenuSeparator />
      {(Object.keys(PROFILE_PRESETS) as (keyof typeof PROFILE_PRESETS)[]).map((preset) => (
        <MenuItem
          key={preset}
          detail={PROFILE_PRESETS[preset].acts}
          onSelect={() => start((doc) => withProfilePreset(doc, preset))}
        >
          {PROFILE_PRESETS[preset].name}
        </MenuItem>
      ))}
    </Menu>
  );
  return (
    <Group
      key={useDocument(({ opened }) => opened)}
      title={TITLE}
      defaultOpen={profile.length > 0 || curve !== 'none'}
      actions={menu}
    >
      <SelectRow
        label="Axis"
        value={curve}
        options={CURVES}
        onChange={(chosen) => editBeam((own) => withField(own, 'radius', radiusOf[chosen]))}
      />
      {radius && curve !== 'none' && (
        <>
          <NumberRow
            label="Radius"
            caption={`Centre at ${format.label(curve)}`}
            quantity="span"
            value={radius[curve]}
            check={(value) => (value === 0 ? 'The centre can’t lie on the axis.' : undefined)}
            onChange={(value) => editBeam((own) => ({ ...own, radius: { ...radius, [curve]: value } }))}
          />
          {curve === 'y' && (
            <SpanField
              label="Level at"
              z={radius.level ?? 0}
              length={length}
              onChange={(level) => editBeam((own) => ({ ...own, radius: { ...radius, level } }))}
            />
          )}
          {problem?.path?.startsWith('beam.radius') && <Notice tone="warning">{problem.message}</Notice>}
          <p className="muted">
            The drawing’s origin turns through{' '}
            {formatInput(Math.abs((180 * length) / Math.PI / (radius[curve] ?? 1)), 3)}°. Loads and supports turn with
            it{curve === 'y' && ', but weight stays upright'}.
          </p>
        </>
      )}
      <ul className="beam-members">
        {profile.map((station, index) => (
          <Row
            key={index}
            member={{ list: 'profile', index }}
            problem={problem}
            name={`Station ${index + 1}`}
            summary={spanText(station.z, format)}
            onOpen={() => setPlane(station.z, length)}
          >
            <StationForm beam={beam} station={station} index={index} />
          </Row>
        ))}
        {profile.length === 0 && <li className="muted">One section all along. Add a station to vary it.</li>}
      </ul>
    </Group>
  );
}

function StationForm({ beam, station, index }: { beam: Beam; station: StationEntry; index: number }): ReactElement {
  const [doc, format] = [useDocument(({ document }) => document), useFormat()];
  const { z, scale = [1, 1], rotation = 0, offset = [0, 0], parabolic = false } = station;
  const [bottom, top] = levelsOf(doc, station);
  const put = (next: StationEntry): boolean => editMember((own) => ({ ...own, beam: withStation(own, index, next) }));
  const isShared = beam.profile?.some((other, i) => i !== index && !hasOwnParts(other));
  const isDrawn = !hasOwnParts(station) && !isShared && (scale[0] !== scale[1] || scale[0] === 1);
  return (
    <>
      <SpanField
        label="Position"
        z={z}
        length={beam.length}
        onChange={(to) => put({ ...station, z: to }) && setPlane(to, beam.length)}
      />
      <NumberRow
        positive
        label="Depth"
        quantity="length"
        value={top > bottom ? tidy(top - bottom) : undefined}
        disabled={!(top > bottom)}
        onChange={(depth) => put(withLevel(doc, station, 0, top - depth))}
      />
      <NumberRow
        label="Twist"
        quantity="angle"
        value={rotation}
        onChange={(own) => put({ ...station, rotation: own })}
      />
      <span className="field-label">Scale, about the origin</span>
      <div className="pair">
        {(['x', 'y'] as const).map((axis, i) => (
          <NumberField
            key={axis}
            positive
            label={`Scale ${format.label(axis)}`}
            prefix={format.label(axis)}
            digits={5}
            value={scale[i]}
            onChange={(own) => put({ ...station, scale: i ? [scale[0], own] : [own, scale[1]] })}
          />
        ))}
      </div>
      <span className="field-label">Offset</span>
      <PointFields label="Offset" point={offset} onChange={(own) => put({ ...station, offset: [...own] })} />
      <Switch
        label="Vertex of a parabola"
        checked={parabolic}
        onChange={(own) => put({ ...station, parabolic: own })}
      />
      {isDrawn ? (
        <p className="muted">This is the drawn section. Edit it on the drawing, or on the Section tab.</p>
      ) : (
        <Button icon={PenLine} onClick={() => editSectionAt(z)}>
          Edit its section
        </Button>
      )}
      {hasOwnParts(station) && (
        <Button variant="quiet" onClick={() => put({ z, scale, rotation, offset, parabolic })}>
          Use the drawn section here
        </Button>
      )}
    </>
  );
}
