import type { ReactElement } from 'react';
import { BeamSetUp } from '../../inputs/beam/BeamSetUp';
import { MaterialsPanel } from '../../inputs/material/MaterialsPanel';
import { DrawingScrubber } from '../../views/chart/DrawingScrubber';
import '../../views/fields/fields.css';
import { subTabs } from '../subTabs';
import { CollapseInputs, WhatCounts } from './collapse/CollapseInputs';
import { CollapseOverlay, CollapseResults, CollapseScene, CollapseUnderlay } from './collapse/CollapseViews';
import { HistoryOverlay, HistoryProbe, HistoryUnderlay } from './history/HistoryDrawing';
import { HistoryInputs } from './history/HistoryInputs';
import { HistoryResults } from './history/HistoryResults';
import { HistoryScene } from './history/HistoryScene';
import { InteractionOverlay, InteractionUnderlay } from './interaction/InteractionDrawing';
import { InteractionInputs } from './interaction/InteractionInputs';
import { InteractionResults } from './interaction/InteractionResults';
import { InteractionScene } from './interaction/InteractionScene';
import { pushoverJob } from './jobs';
import { PushoverOverlay, PushoverUnderlay } from './pushover/PushoverDrawing';
import { PushoverResults } from './pushover/PushoverResults';
import { PushoverScene } from './pushover/PushoverScene';
import './yield.css';

const COLLAPSE = {
  name: 'Collapse',
  asks: 'At what multiple of its loads does this beam collapse?',
  picture: 'M12,8l15.6,8M48,8l-15.6,8M30,14.5a2.5,2.5 0 1 0 .01,0M30,2v9m-2.5,-2.5 2.5,2.5 2.5,-2.5',
};

const {
  left: Inputs,
  overlay: Overlay,
  ...places
} = subTabs('yield', {
  // It also stands for the settings that name one of its histories.
  history: {
    name: 'History',
    asks: 'What happens to the section as it is pulled, twisted, bent or left to creep?',
    picture: 'M16,20l7,-13q2,-4 8,-4.5l13,-1l-10,18.5',
    left: HistoryInputs,
    right: HistoryResults,
    underlay: HistoryUnderlay,
    overlay: HistoryOverlay,
    scene: HistoryScene,
    probe: HistoryProbe,
  },
  interaction: {
    name: 'Interaction',
    asks: 'What axial force and moments can the section carry together?',
    picture: 'M30,2q20,9 0,18q-20,-9 0,-18M20,11q10,5 20,0',
    left: InteractionInputs,
    right: InteractionResults,
    underlay: InteractionUnderlay,
    overlay: InteractionOverlay,
    scene: InteractionScene,
  },
  pushover: {
    ...COLLAPSE,
    left: PushoverInputs,
    right: PushoverResults,
    underlay: PushoverUnderlay,
    overlay: PushoverOverlay,
    scene: PushoverScene,
  },
  collapse: {
    ...COLLAPSE,
    under: 'pushover',
    left: CollapseInputs,
    right: CollapseResults,
    underlay: CollapseUnderlay,
    overlay: CollapseOverlay,
    scene: CollapseScene,
  },
});

export const { right: YieldResults, underlay: YieldUnderlay, scene: YieldScene, probe: YieldProbe } = places;

function PushoverInputs(): ReactElement {
  return (
    <>
      <WhatCounts />
      <BeamSetUp problem={pushoverJob.useState((state) => state.problem)} />
    </>
  );
}

export function YieldInputs(): ReactElement {
  return (
    <>
      <Inputs />
      <MaterialsPanel />
    </>
  );
}

export function YieldOverlay(): ReactElement {
  return (
    <>
      <Overlay />
      <DrawingScrubber />
    </>
  );
}
