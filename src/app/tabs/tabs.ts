import type { ComponentType } from 'react';
import { isConcreteCode } from '../../codes/design';
import { hasConcrete } from '../../document/materials/materialEdits';
import type { SectionDocument } from '../../document/schema';
import { once } from '../../engine/drain';
import { useDocument } from '../state/document';
import { SectionPanel } from '../inputs/parts/SectionPanel';
import { useView } from '../state/view';
import { onDemand } from '../ui/onDemand';
import { ResultsPanel, Statistics } from './section/results/ResultsPanel';
import { SectionOverlay, SectionProbe } from './section/SectionOverlay';

/** What a tab puts in each place of the shell. All but the first screen's panels load on demand. */
export interface Tab {
  id: string;
  label: string;
  /** What to try here, for the status bar while the editor has nothing more pressing to say. */
  hint: string;
  /** What you set. */
  left: ComponentType;
  /** What you get. */
  right?: ComponentType;
  /** Fills the drawing, over the grid and under the outlines. It gets no pointer events. */
  underlay?: ComponentType;
  /** Fills the drawing, over the outlines. Only its `.floating` cards get pointer events. */
  overlay?: ComponentType;
  /** Fills the 3D view. Without one, the drawing takes its room. */
  scene?: ComponentType;
  /** Whether a document has that view, where not all do. */
  hasScene?: (doc: SectionDocument) => boolean;
  /** The 3D view holds charts too, and needs more height. */
  hasCharts?: true;
  /** In the status bar, after the cursor's position: the value there. */
  probe?: ComponentType;
  /** At the end of the status bar. */
  statistics?: ComponentType;
}

export const TABS: Tab[] = [
  {
    id: 'section',
    label: 'Section',
    hint: 'Drag a corner and watch the results follow. Click any result to see what it means.',
    left: SectionPanel,
    right: ResultsPanel,
    underlay: onDemand(() => import('./section/SectionUnderlay'), 'SectionUnderlay'),
    overlay: SectionOverlay,
    scene: onDemand(() => import('./section/SectionScene'), 'SectionScene'),
    probe: SectionProbe,
    statistics: Statistics,
  },
  {
    id: 'stress',
    label: 'Stress',
    hint: 'Type the forces of a load case, then point at the section to read the stress there.',
    left: onDemand(() => import('./stress/inputs/StressPanel'), 'StressPanel'),
    right: onDemand(() => import('./stress/results/StressResults'), 'StressResults'),
    underlay: onDemand(() => import('./stress/StressDrawing'), 'StressUnderlay'),
    overlay: onDemand(() => import('./stress/StressDrawing'), 'StressOverlay'),
    scene: onDemand(() => import('./stress/StressScene'), 'StressScene'),
    probe: onDemand(() => import('./stress/StressDrawing'), 'StressProbe'),
    statistics: Statistics,
  },
  {
    id: 'modes',
    label: 'Modes',
    hint: 'Choose a mode to see how the section can warp or distort.',
    left: onDemand(() => import('./modes/ModeGallery'), 'ModeGallery'),
    right: onDemand(() => import('./modes/ModeResults'), 'ModeResults'),
    underlay: onDemand(() => import('./modes/ModeDrawing'), 'ModeUnderlay'),
    overlay: onDemand(() => import('./modes/ModeDrawing'), 'ModeOverlay'),
    scene: onDemand(() => import('./modes/ModeScene'), 'ModeScene'),
    probe: onDemand(() => import('./modes/ModeDrawing'), 'ModeProbe'),
  },
  {
    id: 'beam',
    label: 'Beam',
    hint: 'Drag a load or a support along the beam, and move the section plane to see the stresses there.',
    left: onDemand(() => import('./beam/BeamPanel'), 'BeamPanel'),
    right: onDemand(() => import('./beam/results/BeamResults'), 'BeamResults'),
    underlay: onDemand(() => import('./beam/BeamDrawing'), 'BeamUnderlay'),
    overlay: onDemand(() => import('./beam/BeamDrawing'), 'BeamOverlay'),
    scene: onDemand(() => import('./beam/scene/BeamScene'), 'BeamScene'),
    hasCharts: true,
    probe: onDemand(() => import('./beam/BeamDrawing'), 'BeamProbe'),
    statistics: onDemand(() => import('./beam/results/BeamResults'), 'BeamStatistics'),
  },
  {
    id: 'stability',
    label: 'Stability',
    hint: 'Move along a curve, or choose a mode from the list, to see how the beam deforms.',
    left: onDemand(() => import('./stability/StabilityTab'), 'StabilityInputs'),
    right: onDemand(() => import('./stability/StabilityTab'), 'StabilityResults'),
    underlay: onDemand(() => import('./stability/StabilityTab'), 'StabilityUnderlay'),
    overlay: onDemand(() => import('./stability/StabilityTab'), 'StabilityOverlay'),
    scene: onDemand(() => import('./stability/StabilityTab'), 'StabilityScene'),
    hasCharts: true,
  },
  {
    id: 'yield',
    label: 'Nonlinear',
    hint: 'Load the section past yield, or through any history, and drag along the curve.',
    left: onDemand(() => import('./yield/YieldTab'), 'YieldInputs'),
    right: onDemand(() => import('./yield/YieldTab'), 'YieldResults'),
    underlay: onDemand(() => import('./yield/YieldTab'), 'YieldUnderlay'),
    overlay: onDemand(() => import('./yield/YieldTab'), 'YieldOverlay'),
    scene: onDemand(() => import('./yield/YieldTab'), 'YieldScene'),
    hasCharts: true,
    probe: onDemand(() => import('./yield/YieldTab'), 'YieldProbe'),
  },
  {
    id: 'design',
    label: 'Design',
    hint: 'Check it against a code and open the working, or let Optimise make it lighter.',
    left: onDemand(() => import('./design/DesignTab'), 'DesignLeft'),
    right: onDemand(() => import('./design/DesignTab'), 'DesignRight'),
    underlay: onDemand(() => import('./design/DesignTab'), 'DesignUnderlay'),
    overlay: onDemand(() => import('./design/DesignTab'), 'DesignDrawing'),
    scene: onDemand(() => import('./design/ConcreteScene'), 'ConcreteScene'),
    hasScene: (doc) => (doc.design?.code ? isConcreteCode(doc.design.code) : hasConcrete(doc)),
    hasCharts: true,
  },
];

const withoutScene = once((tab: Tab): Tab => ({ ...tab, scene: undefined, hasCharts: undefined }));

/** The first tab stands in for one that a link names and this release doesn't have. */
export function useTab(): Tab {
  const own = useView(({ tab }) => TABS.find(({ id }) => id === tab) ?? TABS[0]);
  return useDocument(({ document }) => (own.hasScene?.(document) === false ? withoutScene(own) : own));
}
