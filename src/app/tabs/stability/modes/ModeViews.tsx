import { useMemo, type ReactElement } from 'react';
import type { ModesAnswer } from '../../../../document/analyses/modes';
import type { Beam } from '../../../../document/beamSchema';
import { clamp } from '../../../../engine/clamp';
import { fieldUnits } from '../../../../engine/geometry/frame';
import type { BeamMode } from '../../../../engine/stability/modeShapes';
import { spanText } from '../../../../formats/display/beamWords';
import { formatNumber } from '../../../../formats/display/figures';
import { plainSymbols, type Format } from '../../../../formats/display/format';
import { modeKind } from '../../../../formats/results/modes';
import { BeamSetUp } from '../../../inputs/beam/BeamSetUp';
import { Elevation } from '../../../inputs/beam/elevation/Elevation';
import { useMarks } from '../../../inputs/beam/marks/Marks';
import { Members } from '../../../inputs/beam/marks/Members';
import { useJob, type Followed } from '../../../jobs/job';
import { useBeam } from '../../../state/beam';
import { useDocument } from '../../../state/document';
import { remembered } from '../../../state/remembered';
import { setViewSetting, useViewSetting } from '../../../state/view';
import { DrawingLegend } from '../../../views/fields/Legend';
import type { SubTab } from '../../subTabs';
import { bucklingJob, vibrationJob, type ModeJob } from '../jobs';
import { MovingSection } from '../MovingSection';
import { shapeOf, type Shape } from '../shape';
import { ShapeStage } from '../ShapeStage';

export interface Modes extends Followed<ModesAnswer> {
  /** The one on show. */
  mode?: BeamMode;
  index: number;
  choose: (index: number) => void;
}

export function useModes(job: ModeJob): Modes {
  const followed = useJob(job);
  const setting = job === bucklingJob ? 'bucklingMode' : 'vibrationMode';
  const { modes = [] } = followed.answer ?? {};
  const index = clamp(Math.round(useViewSetting(setting, 0)), 0, (modes.length || 1) - 1);
  return { ...followed, mode: modes[index], index, choose: (own) => setViewSetting(setting, own) };
}

const shapeOfMode = remembered(({ section }: ModesAnswer, { slices }: BeamMode, format: Format) =>
  shapeOf(section, slices, (z) => `At {z} = ${spanText(z * fieldUnits(section.frame).length, format)}; greatest = 1`),
);

/** Null where it would not fit the drawing. */
function useFlatShape(job: ModeJob): Shape | null {
  const { answer: pass, mode, fitsDrawing, format } = useModes(job);
  return fitsDrawing && pass && mode ? shapeOfMode(pass, mode, format) : null;
}

/** Vibration takes no notice of the loads. */
function useBeamOf(job: ModeJob): Beam | null {
  const beam = useBeam();
  return useMemo(() => (beam && job === vibrationJob ? { ...beam, loads: [] } : beam), [beam, job]);
}

/** The places that buckling and vibration fill alike. */
export function modeViews(job: ModeJob): Pick<SubTab, 'left' | 'underlay' | 'overlay' | 'scene'> {
  return {
    left: () => <ModeInputs job={job} />,
    underlay: () => <ModeUnderlay job={job} />,
    overlay: () => <ModeOverlay job={job} />,
    scene: () => <ModeScene job={job} />,
  };
}

function ModeInputs({ job }: { job: ModeJob }): ReactElement {
  return <BeamSetUp problem={job.useState((state) => state.problem)} hasLoads={job !== vibrationJob} />;
}

function ModeUnderlay({ job }: { job: ModeJob }): ReactElement {
  return <MovingSection shape={useFlatShape(job)} isStale={job.useState((state) => state.stale)} />;
}

function ModeOverlay({ job }: { job: ModeJob }): ReactElement {
  return (
    <>
      <Members beam={useBeamOf(job)} problem={job.useState((state) => state.problem)} />
      <DrawingLegend field={useFlatShape(job)?.field} />
    </>
  );
}

function ModeScene({ job }: { job: ModeJob }): ReactElement {
  const { answer: pass, mode, index, stale, problem, fitsDrawing, format } = useModes(job);
  const beam = useBeamOf(job);

  const value = mode && (job === vibrationJob ? `${formatNumber(mode.value)} Hz` : `λ = ${formatNumber(mode.value)}`);
  return (
    <ShapeStage
      description="The chosen mode of the beam, in 3D."
      shape={pass && mode ? shapeOfMode(pass, mode, format) : null}
      marks={useMarks(fitsDrawing ? pass?.doc.beam : null, pass?.section, mode?.slices)}
      caption={pass && mode ? `${plainSymbols(modeKind(pass, mode), format)}, ${value}` : ''}
      occasion={`${useDocument((state) => state.opened)} ${index}`}
      isStale={stale}
      problem={problem}
    >
      {beam && <Elevation beam={beam} problem={problem} showsPlane={false} />}
    </ShapeStage>
  );
}
