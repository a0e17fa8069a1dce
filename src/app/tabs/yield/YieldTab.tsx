import type { ComponentType, ReactElement } from 'react';
import { BeamSetUp } from '../beam/BeamPanel';
import { useChoice } from '../beam/settings';
import { MaterialsPanel } from '../../inputs/material/MaterialsPanel';
import '../section/section.css';
import { setViewSetting } from '../../state/view';
import { DrawingScrubber } from '../../views/chart/CurveDock';
import { CurveOverlay, CurveProbe, CurveUnderlay } from './curves/CurveDrawing';
import { CurveInputs } from './curves/CurveInputs';
import { CurveResults } from './curves/CurveResults';
import { CurveScene } from './curves/CurveScene';
import { InteractionOverlay, InteractionUnderlay } from './interaction/InteractionDrawing';
import { InteractionInputs } from './interaction/InteractionInputs';
import { InteractionResults } from './interaction/InteractionResults';
import { InteractionScene } from './interaction/InteractionScene';
import { PushoverOverlay, PushoverUnderlay } from './pushover/PushoverDrawing';
import { PushoverResults } from './pushover/PushoverResults';
import { PushoverScene } from './pushover/PushoverScene';
import './yield.css';

type Place = 'inputs' | 'results' | 'underlay' | 'overlay' | 'scene' | 'probe';

const CURVE = {
  inputs: CurveInputs,
  results: CurveResults,
  underlay: CurveUnderlay,
  overlay: CurveOverlay,
  scene: CurveScene,
  probe: CurveProbe,
};

/** Each picture is a path in a box of 28 by 18. */
const ANALYSES: Record<string, { name: string; picture: string } & Partial<Record<Place, ComponentType>>> = {
  torsion: { name: 'Torsion', picture: 'M20.5 4.5a8 8 0 1 1-6-3.4m-2.5-2 3 2-2.4 2.6', ...CURVE },
  bending: { name: 'Bending', picture: 'M14 1v16M14 2H6v4l16 6v4h-8', ...CURVE },
  interaction: {
    name: 'Interaction',
    picture: 'M14 1q18 8 0 16q-18-8 0-16M5 9q9 5 18 0',
    inputs: InteractionInputs,
    results: InteractionResults,
    underlay: InteractionUnderlay,
    overlay: InteractionOverlay,
    scene: InteractionScene,
  },
  pushover: {
    name: 'Pushover',
    picture: 'M2 5l9.7 7M26 5l-9.7 7M14 11a2.5 2.5 0 1 0 .01 0M14 1v7m-2-2 2 2 2-2',
    inputs: BeamSetUp,
    results: PushoverResults,
    underlay: PushoverUnderlay,
    overlay: PushoverOverlay,
    scene: PushoverScene,
  },
};

function useAnalysis(): string {
  return useChoice('yield', Object.keys(ANALYSES));
}

/** Only the chosen analysis is mounted, and so only its job runs. */
function slot(place: Place): ComponentType {
  return function Chosen() {
    const Content = ANALYSES[useAnalysis()][place];
    return Content && <Content />;
  };
}

const Inputs = slot('inputs');
const Overlay = slot('overlay');
export const YieldResults = slot('results');
export const YieldUnderlay = slot('underlay');
export const YieldScene = slot('scene');
export const YieldProbe = slot('probe');

export function YieldOverlay(): ReactElement {
  return (
    <>
      <Overlay />
      <DrawingScrubber />
    </>
  );
}

export function YieldInputs(): ReactElement {
  const chosen = useAnalysis();
  return (
    <>
      <div className="yield-analyses" role="group" aria-label="Analysis">
        {Object.entries(ANALYSES).map(([id, { name, picture }]) => (
          <button key={id} type="button" aria-pressed={id === chosen} onClick={() => setViewSetting('yield', id)}>
            <svg width={28} height={18} aria-hidden>
              <path d={picture} />
            </svg>
            {name}
          </button>
        ))}
      </div>
      <Inputs />
      <MaterialsPanel />
    </>
  );
}
