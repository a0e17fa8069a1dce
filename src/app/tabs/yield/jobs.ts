import type { HistoryRequest } from '../../../document/analyses/response';
import { materialsInUse } from '../../../document/materials/materialEdits';
import type { SectionDocument } from '../../../document/schema';
import { convert, SI } from '../../../document/units/units';
import { clamp } from '../../../engine/clamp';
import { cracks } from '../../../engine/laws/registry';
import { analysisRunner, beamRequest, jobFor, sectionRequest } from '../../jobs/job';
import { useDocument } from '../../state/document';
import { setViewSetting, useView, type View } from '../../state/view';

/** Each number that the tab keeps in the view: its default and its range. A link can hold anything. */
const NUMBERS = {
  /** In multiples of the twist or curvature at first yield. */
  yieldUpTo: [8, 1, 60],
  /** In newtons, so that it outlasts a change of units. */
  yieldForce: [0, -1e30, 1e30],
  /** Of the moment's axis, in degrees from x. It sags at first, as most beams do. */
  yieldAngle: [180, -360, 360],
  /** The twist over the curvature, each in multiples of its own first yield. */
  yieldTwist: [1, 0.01, 100],
  /** The load case that the surface is cut through, or −1. */
  yieldCase: [0, -1, 1e6],
  /** Each curve's cursor. At −1 it goes to the telling point. */
  torsionStep: [-1, -1, 1e6],
  bendingStep: [-1, -1, 1e6],
  stagesStep: [-1, -1, 1e6],
  interactionStep: [-1, -1, 1e6],
  collapseStep: [-1, -1, 1e6],
  pushoverStep: [-1, -1, 1e6],
} as const;

export type NumberKey = keyof typeof NUMBERS;

export function numberIn({ settings }: View, key: NumberKey): number {
  const [fallback, least, most] = NUMBERS[key];
  const value = settings[key];
  return typeof value === 'number' ? clamp(value, least, most) : fallback;
}

export function useNumber(key: NumberKey): number {
  return useView((view) => numberIn(view, key));
}

/** A number field's props for a setting. */
export function useNumberField(key: NumberKey): {
  value: number;
  check: (value: number) => string | undefined;
  onChange: (value: number) => void;
} {
  const [, least, most] = NUMBERS[key];
  return {
    value: useNumber(key),
    check: (value) => (value >= least && value <= most ? undefined : `Give a number from ${least} to ${most}.`),
    onChange: (value) => setViewSetting(key, value),
  };
}

/** The cursor's place among so many stops. */
export function useStep(key: NumberKey, count: number, telling: number): number {
  const chosen = Math.round(useNumber(key));
  return chosen < 0 ? telling : Math.min(chosen, count - 1);
}

const runner = analysisRunner();

export type HistoryKind = 'torsion' | 'bending' | 'stages';

export function hasConcrete(doc: SectionDocument): boolean {
  return materialsInUse(doc).some((name) => cracks(doc.materials[name] ?? {}));
}

/** The one that was chosen; or else the document's own stages, and without those what its material can do. */
export function kindIn(chosen: unknown, doc: SectionDocument): HistoryKind {
  if (chosen === 'torsion' || chosen === 'bending' || chosen === 'stages') return chosen;
  return doc.history ? 'stages' : hasConcrete(doc) ? 'bending' : 'torsion';
}

function requestFor(kind: 'torsion' | 'bending'): HistoryRequest | null {
  const request = sectionRequest('probes');
  if (!request) return null;
  const view = useView.getState();
  const isConcrete = hasConcrete(request.doc);
  const shared = {
    ...(!isConcrete && { upTo: numberIn(view, 'yieldUpTo') }),
    unload: view.settings.yieldUnloads !== false && !isConcrete,
    isFinite: view.settings.yieldFinite === true,
  };
  if (kind === 'torsion') return { ...request, programme: shared };
  const twisting = view.settings.yieldTwists === true && !isConcrete ? numberIn(view, 'yieldTwist') : 0;
  const programme = {
    ...shared,
    N: convert(numberIn(view, 'yieldForce'), 'force', SI, request.doc.units),
    angle: (numberIn(view, 'yieldAngle') * Math.PI) / 180,
    // Whichever leads goes as far as was asked.
    bending: 1 / Math.max(1, twisting),
    twisting: Math.min(1, twisting),
  };
  return { ...request, programme };
}

export const historyJobs = {
  torsion: jobFor('torsion', () => requestFor('torsion'), runner),
  bending: jobFor('bending', () => requestFor('bending'), runner),
  stages: jobFor(
    'response',
    () => (useDocument.getState().document.history ? sectionRequest('probes', 'history') : null),
    runner,
  ),
};
export const interactionJob = jobFor('interaction', () => sectionRequest('loads', 'design'), runner);
export const pushoverJob = jobFor('pushover', () => sectionRequest() && beamRequest('loads'));
export const collapseJob = jobFor('collapse', () => sectionRequest() && beamRequest('loads', 'imperfections'), runner);

/** The design code's verdict on the same beam, to mark on the curve. */
export const beamCheckJob = jobFor('check', () => {
  const doc = sectionRequest() && beamRequest('loads')?.doc;
  return doc ? { doc: { ...doc, design: { ...useDocument.getState().document.design, criticalLoads: 'beam' } } } : null;
});
