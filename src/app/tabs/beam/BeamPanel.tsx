import type { ReactElement, ReactNode } from 'react';
import { withLength } from '../../../document/edit/beamEdits';
import { BEAM_PRESETS, presetOf, withBeamPreset, type BeamPreset } from '../../../document/edit/beamPresets';
import { useSolution } from '../../state/solution';
import { Field } from '../../ui/Field';
import { Group } from '../../ui/Group';
import { NumberField } from '../../ui/NumberField';
import { editBeam, useBeam } from '../../inputs/beam/beamDocument';
import { setPlane, usePlane } from './settings';
import '../../inputs/beam/forms/forms.css';
import { LoadList, SupportList } from '../../inputs/beam/forms/MemberLists';
import { SpanField } from '../../inputs/beam/forms/fields';
import { TheoryGroup } from './TheoryGroup';

export function BeamPanel(): ReactElement {
  const beam = useBeam();
  const plane = usePlane(beam?.length ?? 1);
  return (
    <>
      <BeamSetUp>
        {beam && (
          <SpanField label="Section plane" z={plane} length={beam.length} onChange={(z) => setPlane(z, beam.length)} />
        )}
      </BeamSetUp>
      {beam && <TheoryGroup beam={beam} />}
    </>
  );
}

/** The span, supports and loads. `children` are further rows for the span. */
export function BeamSetUp({ hasLoads = true, children }: { hasLoads?: boolean; children?: ReactNode }): ReactElement {
  const beam = useBeam();
  const isSolving = useSolution(({ stale, problem }) => stale && !problem);
  if (!beam)
    return (
      <p className="beam-empty muted">
        {isSolving ? 'Solving the section…' : 'A beam needs a section. Draw one, or add a shape on the Section tab.'}
      </p>
    );
  const current = presetOf(beam);
  return (
    <>
      <Group title="Span">
        <div className="beam-presets" role="group" aria-label="Presets">
          {(Object.keys(BEAM_PRESETS) as BeamPreset[]).map((preset) => (
            <button
              key={preset}
              type="button"
              aria-pressed={preset === current}
              onClick={() => editBeam((own) => withBeamPreset(own, preset))}
            >
              <PresetPicture preset={preset} />
              {BEAM_PRESETS[preset].name}
            </button>
          ))}
        </div>
        <Field label="Length">
          <NumberField
            label="Length"
            quantity="span"
            positive
            value={beam.length}
            onChange={(length) => editBeam((own) => withLength(own, length))}
          />
        </Field>
        {children}
      </Group>
      <SupportList beam={beam} />
      {hasLoads && <LoadList beam={beam} />}
    </>
  );
}

function PresetPicture({ preset }: { preset: BeamPreset }): ReactElement {
  const { kind, at } = BEAM_PRESETS[preset];
  const supports = at.map((share) => {
    const [x, side] = [8 + 44 * share, share ? 4 : -4];
    return kind === 'clamped'
      ? `M${x},2v14m0,-12l${side},3m${-side},2l${side},3m${-side},2l${side},3`
      : `M${x},9l4,7h-8z`;
  });
  return (
    <svg width={60} height={18} aria-hidden>
      <path d="M8,8h44" strokeWidth={2.5} />
      <path d={supports.join('')} />
    </svg>
  );
}
