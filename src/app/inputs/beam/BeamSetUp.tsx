import type { ReactElement, ReactNode } from 'react';
import type { Problem } from '../../../document/analyses/analysis';
import { withLength } from '../../../document/edit/attachments';
import { BEAM_PRESETS, beamPresetOf, withBeamPreset, type BeamPreset } from '../../../document/edit/beam/beamPresets';
import { editBeam, useBeam } from '../../state/beam';
import { useLack } from '../../state/solution';
import { Group } from '../../ui/Group';
import { NumberRow } from '../../ui/NumberField';
import { PictureChoice } from '../../ui/PictureChoice';
import { CaseGroup } from './forms/CaseGroup';
import { LoadList, SpringList, SupportList } from './forms/MemberLists';
import { ProfileGroup } from './forms/ProfileGroup';
import './forms/forms.css';

interface BeamSetUpProps {
  /** Of the analysis on show. The support or load that it names is marked. */
  problem: Problem | null;
  hasLoads?: boolean;
  /** Further rows for the span. */
  children?: ReactNode;
}

const PRESETS = (Object.keys(BEAM_PRESETS) as BeamPreset[]).map((value) => ({
  value,
  name: BEAM_PRESETS[value].name,
  picture: pictureOf(value),
}));

/** The span, supports and loads. */
export function BeamSetUp({ problem, hasLoads = true, children }: BeamSetUpProps): ReactElement {
  const beam = useBeam();
  const lack = useLack();
  if (!beam) return <p className="beam-empty muted">{lack ?? 'Solving the section…'}</p>;
  return (
    <>
      <Group title="Span">
        <PictureChoice
          label="Presets"
          value={beamPresetOf(beam)}
          options={PRESETS}
          onChange={(preset) => editBeam((own) => withBeamPreset(own, preset))}
        />
        <NumberRow
          label="Length"
          quantity="span"
          positive
          value={beam.length}
          onChange={(length) => editBeam((own) => withLength(own, length))}
        />
        {children}
      </Group>
      <ProfileGroup beam={beam} problem={problem} />
      <SupportList beam={beam} problem={problem} />
      <SpringList beam={beam} problem={problem} />
      {hasLoads && <LoadList beam={beam} problem={problem} />}
      {hasLoads && <CaseGroup beam={beam} problem={problem} />}
    </>
  );
}

function pictureOf(preset: BeamPreset): string {
  const { kind, at } = BEAM_PRESETS[preset];
  const supports = at.map((share) => {
    const [x, side] = [8 + 44 * share, share ? 4 : -4];
    return kind === 'clamped'
      ? `M${x},3v15m0,-13l${side},3m${-side},2l${side},3m${-side},2l${side},3`
      : `M${x},11l4,7h-8z`;
  });
  return `M8,9h44v1h-44${supports.join('')}`;
}
