import type { ComponentType, ReactElement } from 'react';
import { BeamSetUp } from '../beam/BeamPanel';
import { useChoice } from '../beam/settings';
import { setViewSetting } from '../../state/view';
import { Group } from '../../ui/Group';
import { bucklingJob, vibrationJob } from './jobs';
import { BucklingResults } from './modes/BucklingResults';
import { ModeOverlay, ModeScene, ModeUnderlay } from './modes/ModeViews';
import { VibrationResults } from './modes/VibrationResults';
import { PathInputs } from './path/PathInputs';
import { PathResults } from './path/PathResults';
import { PathOverlay, PathScene } from './path/PathViews';
import { SignatureInputs } from './signature/SignatureInputs';
import { SignatureResults } from './signature/SignatureResults';
import { SignatureOverlay, SignatureScene, SignatureUnderlay } from './signature/SignatureViews';
import './stability.css';

type Place = 'inputs' | 'results' | 'scene' | 'underlay' | 'overlay';

/** `picture` is an SVG path, 60 by 22. */
const ANALYSES = {
  signature: {
    name: 'Signature curve',
    picture: 'M8,2C11,20 16,20 21,12S29,17 35,11S44,9 52,20',
    inputs: SignatureInputs,
    results: SignatureResults,
    scene: SignatureScene,
    underlay: SignatureUnderlay,
    overlay: SignatureOverlay,
  },
  buckling: {
    name: 'Buckling',
    picture: 'M14,16Q30,-4 46,16M3,16h8l-3,-3m3,3l-3,3M57,16h-8l3,-3m-3,3l3,3',
    inputs: () => <BeamSetUp />,
    results: BucklingResults,
    scene: () => <ModeScene job={bucklingJob} />,
    underlay: () => <ModeUnderlay job={bucklingJob} />,
    overlay: () => <ModeOverlay job={bucklingJob} />,
  },
  vibration: {
    name: 'Vibration',
    picture: 'M8,11Q19,-4 30,11T52,11M8,11Q19,26 30,11T52,11',
    inputs: () => <BeamSetUp hasLoads={false} />,
    results: VibrationResults,
    scene: () => <ModeScene job={vibrationJob} />,
    underlay: () => <ModeUnderlay job={vibrationJob} />,
    overlay: () => <ModeOverlay job={vibrationJob} />,
  },
  path: {
    name: 'Large deflection',
    picture: 'M13,1v10M13,5C30,5 41,9 47,21M47,3v10l-3,-3m3,3l3,-3',
    inputs: PathInputs,
    results: PathResults,
    scene: PathScene,
    underlay: () => null,
    overlay: PathOverlay,
  },
} satisfies Record<string, { name: string; picture: string } & Record<Place, ComponentType>>;

const IDS = Object.keys(ANALYSES) as (keyof typeof ANALYSES)[];

function Chosen({ place }: { place: Place }): ReactElement {
  const Content = ANALYSES[useChoice('stability', IDS)][place];
  return <Content />;
}

export function StabilityInputs(): ReactElement {
  const chosen = useChoice('stability', IDS);
  return (
    <>
      <Group title="Analysis">
        <div className="beam-presets stability-analyses" role="group" aria-label="Analysis">
          {IDS.map((id) => (
            <button key={id} type="button" aria-pressed={id === chosen} onClick={() => setViewSetting('stability', id)}>
              <svg width={60} height={22} aria-hidden>
                <path d={ANALYSES[id].picture} />
              </svg>
              {ANALYSES[id].name}
            </button>
          ))}
        </div>
      </Group>
      <Chosen place="inputs" />
    </>
  );
}

export const StabilityResults = (): ReactElement => <Chosen place="results" />;
export const StabilityScene = (): ReactElement => <Chosen place="scene" />;
export const StabilityUnderlay = (): ReactElement => <Chosen place="underlay" />;
export const StabilityOverlay = (): ReactElement => <Chosen place="overlay" />;
