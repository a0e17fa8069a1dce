import { lazy, type ComponentType } from 'react';
import { SectionPanel } from '../editor/panels/SectionPanel';
import { ResultsPanel } from './section/results/ResultsPanel';
import { Statistics } from './section/results/Statistics';
import { SectionOverlay } from './section/SectionOverlay';
import { SectionProbe } from './section/SectionProbe';
import { useView } from '../state/view';

/** What a tab puts in each place of the shell. All but the first screen's panels load on demand. */
export interface Tab {
  id: string;
  label: string;
  /** What you set. */
  left: ComponentType;
  /** What you get. */
  right?: ComponentType;
  /** Fills the drawing, over the grid and under the outlines. It gets no pointer events. */
  underlay?: ComponentType;
  /** Fills the drawing, over the outlines. Only its `.floating` cards get pointer events. */
  overlay?: ComponentType;
  /** Fills the 3D view. */
  scene?: ComponentType;
  /** In the status bar, after the cursor's position: the value there. */
  probe?: ComponentType;
  /** At the end of the status bar. */
  statistics?: ComponentType;
}

export const TABS: Tab[] = [
  {
    id: 'section',
    label: 'Section',
    left: SectionPanel,
    right: ResultsPanel,
    underlay: lazy(async () => ({ default: (await import('./section/SectionUnderlay')).SectionUnderlay })),
    overlay: SectionOverlay,
    scene: lazy(async () => ({ default: (await import('./section/SectionScene')).SectionScene })),
    probe: SectionProbe,
    statistics: Statistics,
  },
  {
    id: 'stress',
    label: 'Stress',
    left: lazy(async () => ({ default: (await import('./stress/inputs/StressPanel')).StressPanel })),
    right: lazy(async () => ({ default: (await import('./stress/results/StressResults')).StressResults })),
    underlay: lazy(async () => ({ default: (await import('./stress/StressDrawing')).StressUnderlay })),
    overlay: lazy(async () => ({ default: (await import('./stress/StressDrawing')).StressOverlay })),
    scene: lazy(async () => ({ default: (await import('./stress/StressScene')).StressScene })),
    probe: lazy(async () => ({ default: (await import('./stress/StressDrawing')).StressProbe })),
    statistics: Statistics,
  },
  {
    id: 'modes',
    label: 'Modes',
    left: lazy(async () => ({ default: (await import('./modes/ModeGallery')).ModeGallery })),
    right: lazy(async () => ({ default: (await import('./modes/ModeResults')).ModeResults })),
    underlay: lazy(async () => ({ default: (await import('./modes/ModeDrawing')).ModeUnderlay })),
    overlay: lazy(async () => ({ default: (await import('./modes/ModeDrawing')).ModeOverlay })),
    scene: lazy(async () => ({ default: (await import('./modes/ModeScene')).ModeScene })),
    probe: lazy(async () => ({ default: (await import('./modes/ModeDrawing')).ModeProbe })),
  },
  {
    id: 'beam',
    label: 'Beam',
    left: lazy(async () => ({ default: (await import('./beam/inputs/BeamPanel')).BeamPanel })),
    right: lazy(async () => ({ default: (await import('./beam/results/BeamResults')).BeamResults })),
    underlay: lazy(async () => ({ default: (await import('./beam/BeamDrawing')).BeamUnderlay })),
    overlay: lazy(async () => ({ default: (await import('./beam/BeamDrawing')).BeamOverlay })),
    scene: lazy(async () => ({ default: (await import('./beam/scene/BeamScene')).BeamScene })),
    probe: lazy(async () => ({ default: (await import('./beam/BeamDrawing')).BeamProbe })),
    statistics: lazy(async () => ({ default: (await import('./beam/results/BeamResults')).BeamStatistics })),
  },
  {
    id: 'stability',
    label: 'Stability',
    left: lazy(async () => ({ default: (await import('./stability/StabilityTab')).StabilityInputs })),
    right: lazy(async () => ({ default: (await import('./stability/StabilityTab')).StabilityResults })),
    underlay: lazy(async () => ({ default: (await import('./stability/StabilityTab')).StabilityUnderlay })),
    overlay: lazy(async () => ({ default: (await import('./stability/StabilityTab')).StabilityOverlay })),
    scene: lazy(async () => ({ default: (await import('./stability/StabilityTab')).StabilityScene })),
  },
  {
    id: 'yield',
    label: 'Yield',
    left: lazy(async () => ({ default: (await import('./yield/YieldTab')).YieldInputs })),
    right: lazy(async () => ({ default: (await import('./yield/YieldTab')).YieldResults })),
    underlay: lazy(async () => ({ default: (await import('./yield/YieldTab')).YieldUnderlay })),
    overlay: lazy(async () => ({ default: (await import('./yield/YieldTab')).YieldOverlay })),
    scene: lazy(async () => ({ default: (await import('./yield/YieldTab')).YieldScene })),
    probe: lazy(async () => ({ default: (await import('./yield/YieldTab')).YieldProbe })),
  },
];

/** The first tab stands in for one that a link names and this release doesn't have. */
export function useTab(): Tab {
  return useView(({ tab }) => TABS.find(({ id }) => id === tab) ?? TABS[0]);
}
