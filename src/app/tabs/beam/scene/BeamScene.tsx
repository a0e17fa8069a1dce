import type { ReactElement } from 'react';
import { formatInput } from '../../../../formats/display/figures';
import { useDocument } from '../../../state/document';
import { setViewSetting } from '../../../state/view';
import { Notice } from '../../../ui/Notice';
import { Slider } from '../../../ui/Slider';
import { useBeam } from '../../../inputs/beam/beamDocument';
import { useBeamField } from '../beamField';
import { useOverlay, useShownBeam } from '../beamSolution';
import { Elevation } from '../../../inputs/beam/elevation/Elevation';
import { memberAt } from '../../../inputs/beam/members';
import { theoryLabel } from '../theories';
import './beamScene.css';
import { SolidRun } from './SolidRun';
import type { SweptView } from '../../../views/swept/Swept';
import { SweptStage } from '../../../views/swept/SweptStage';
import { useBeamView, useWarpingShare } from './useBeamView';

export function BeamScene(): ReactElement {
  const beam = useBeam();
  const { solved, problem, freshness } = useShownBeam();
  const overlay = useOverlay().solved;
  const { view, shot } = useBeamView();
  const [field, warpingShare] = [useBeamField(), useWarpingShare()];
  const opened = useDocument((state) => state.opened);
  const dragging = useDocument((state) => state.dragging);
  const chosen = beam?.theory ?? 'automatic';
  const standsIn = solved && solved.theory.name !== chosen && (dragging || chosen === 'solid');
  return (
    <div className="beam-scene">
      <SweptStage
        description="The deformed beam in 3D."
        view={view}
        shot={shot}
        field={field}
        occasion={opened}
        isStale={freshness === 'stale'}
        caption={view ? captionOf(view) : ''}
        controls={
          <label className="beam-warping floating">
            <span>Warping</span>
            <Slider
              label="Warping, exaggerated by itself"
              value={warpingShare}
              min={0}
              max={1}
              step={0.02}
              onChange={(share) => setViewSetting('warpingShare', share)}
            />
          </label>
        }
      >
        <div className="beam-status">
          {problem && <Notice tone="error">{problem.message}</Notice>}
          {!problem && <SolidRun />}
          <p className="muted" role="status">
            {standsIn && `Showing ${theoryLabel(solved.theory)} ${dragging ? 'while you drag' : 'meanwhile'}`}
            {!solved && !problem && beam && 'Solving…'}
          </p>
          {solved && overlay && <p className="beam-overlay-key muted">{theoryLabel(overlay.theory)}</p>}
        </div>
      </SweptStage>
      {beam && <Elevation beam={beam} faulty={memberAt(problem?.path)} />}
    </div>
  );
}

function captionOf({ gain, warpGain, squeeze }: SweptView): string {
  return [
    `Displacements ×${formatInput(gain, 2)}`,
    warpGain > 1.05 && `warping ×${formatInput(gain * warpGain, 2)}`,
    squeeze < 1 && `length drawn at ${formatInput(100 * squeeze, 2)}%`,
  ]
    .filter(Boolean)
    .join(', ');
}
