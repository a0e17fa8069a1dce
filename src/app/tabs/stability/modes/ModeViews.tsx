import { useMemo, type ReactElement } from 'react';
import type { Beam } from '../../../../document/beamSchema';
import type { BeamMode, ModePass } from '../../../../worker/stability/modeJobs';
import { useBeam } from '../../../inputs/beam/beamDocument';
import { Members } from '../../beam/BeamDrawing';
import { spanText } from '../../beam/beamField';
import { Elevation } from '../../../inputs/beam/elevation/Elevation';
import { memberAt } from '../../../inputs/beam/members';
import { formatNumber } from '../../../../formats/display/figures';
import type { Format } from '../../../../formats/display/format';
import { plainSymbols } from '../../../../formats/display/symbolText';
import { useDocument } from '../../../state/document';
import { vibrationJob, type ModeJob } from '../jobs';
import { useMarks } from '../../../inputs/beam/marks/useMarks';
import { MovingSection, ShapeLegend } from '../MovingSection';
import { once } from '../once';
import { shapeOf, useFitsDrawing, type Shape } from '../shape';
import { ShapeStage } from '../ShapeStage';
import { nameOf, useModes } from './modes';

const shapeOfMode = once(({ section }: ModePass, { slices }: BeamMode, format: Format) =>
  shapeOf(section, slices, (z) => `At {z} = ${spanText(z * section.frame.scale, format)}; 1 is the greatest`),
);

/** Null where it would not fit the drawing. */
function useFlatShape(job: ModeJob): Shape | null {
  const { request, pass, mode, stale, format } = useModes(job);
  return useFitsDrawing(request?.doc, stale) && pass && mode ? shapeOfMode(pass, mode, format) : null;
}

/** Vibration takes no notice of the loads. */
function useBeamOf(job: ModeJob): Beam | null {
  const beam = useBeam();
  return useMemo(() => (beam && job === vibrationJob ? { ...beam, loads: [] } : beam), [beam, job]);
}

export function ModeUnderlay({ job }: { job: ModeJob }): ReactElement {
  return <MovingSection shape={useFlatShape(job)} />;
}

export function ModeOverlay({ job }: { job: ModeJob }): ReactElement {
  return (
    <>
      <Members beam={useBeamOf(job)} problem={job.useState((state) => state.problem)} />
      <ShapeLegend field={useFlatShape(job)?.field} />
    </>
  );
}

export function ModeScene({ job }: { job: ModeJob }): ReactElement {
  const { request, pass, mode, index, stale, format } = useModes(job);
  const beam = useBeamOf(job);
  const problem = job.useState((state) => state.problem);
  const value = mode && (job === vibrationJob ? `${formatNumber(mode.value)} Hz` : `λ = ${formatNumber(mode.value)}`);
  return (
    <div className="beam-scene stability-scene">
      <ShapeStage
        description="The chosen mode of the beam, in 3D."
        shape={pass && mode ? shapeOfMode(pass, mode, format) : null}
        marks={useMarks(request, stale, pass?.section, mode?.slices)}
        caption={pass && mode ? `${plainSymbols(nameOf(pass, mode), format)}, ${value}` : ''}
        occasion={`${useDocument((state) => state.opened)} ${index}`}
        isStale={stale}
      />
      {beam && <Elevation beam={beam} faulty={memberAt(problem?.path)} showsPlane={false} />}
    </div>
  );
}
