import type { ReactElement } from 'react';
import { isStress, MOTION_FIELDS, STRESS_FIELDS } from '../../../engine/beam/picture/cuts';
import { Members } from '../../inputs/beam/marks/Members';
import { useBeam } from '../../state/beam';
import { FieldCanvas } from '../../views/fields/FieldCanvas';
import { FieldSelect, useLook } from '../../views/fields/LayersMenu';
import { DrawingLegend } from '../../views/fields/Legend';
import { Probe } from '../../views/fields/Probe';
import { BEAM_FIELDS, useBeamField } from './beamField';
import { useBeamFieldName, useShownBeam } from './beamSolution';
import { MemberFault, PlaneSection, usePlaneMesh } from './PlaneSection';
import { SingularPlaces } from './SingularPlaces';

export function BeamUnderlay(): ReactElement {
  const { solved, fitsDrawing } = useShownBeam();
  const [field, mesh] = [useBeamField(), usePlaneMesh()];
  return (
    <FieldCanvas
      content={solved && mesh && field && fitsDrawing ? { ...solved, mesh, field } : null}
      look={useLook()}
    />
  );
}

export function BeamProbe(): ReactElement | null {
  const { solved, freshness } = useShownBeam();
  const [field, mesh] = [useBeamField(), usePlaneMesh()];
  return solved && mesh && field && freshness === 'final' ? (
    <Probe mesh={mesh} frame={solved.frame} field={field} />
  ) : null;
}

export function BeamOverlay(): ReactElement {
  const field = useBeamField();
  const options = [...STRESS_FIELDS, ...MOTION_FIELDS].map((value) => ({
    value,
    label: `${BEAM_FIELDS[value].name} ${BEAM_FIELDS[value].symbol}`,
    group: isStress(value) ? 'Stress' : 'Motion',
  }));
  const { solved, fitsDrawing, problem } = useShownBeam();
  const shown = useBeamFieldName();
  return (
    <>
      {solved && fitsDrawing && isStress(shown) && <SingularPlaces solved={solved} />}
      {solved?.sections && fitsDrawing && <PlaneSection solved={solved} />}
      {problem && <MemberFault problem={problem} />}
      <Members beam={useBeam()} problem={problem} />
      {solved && <FieldSelect setting="beamField" value={shown} options={options} />}
      <DrawingLegend field={field} />
    </>
  );
}
