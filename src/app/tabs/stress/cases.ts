import { useMemo } from 'react';
import { caseName } from '../../../document/analyses/analysis';
import type { Solved } from '../../../document/analyses/solution';
import type { Ranking, StressAnswer, StressRequest } from '../../../document/analyses/stressView';
import { isTendon } from '../../../document/edit/itemKinds';
import { withField } from '../../../document/edit/items';
import { hasConcrete } from '../../../document/materials/materialEdits';
import type { Load, SectionDocument } from '../../../document/schema';
import type { Point } from '../../../engine/geometry/curve';
import { isFibrous } from '../../../engine/section/solveOnMesh';
import { missingStrength, type MeasureName } from '../../../engine/stress/measures';
import { formatFor, type Format } from '../../../formats/display/format';
import { tableOf } from '../../../formats/results/blocks';
import type { Cell } from '../../../formats/results/delimited';
import { FIELDS } from '../../../formats/results/stressExplanations';
import { loadRows } from '../../../formats/table/loadTable';
import { analysisRunner, jobFor, useJob, type Followed, type Job } from '../../jobs/job';
import { useDocument } from '../../state/document';
import { usePreferences } from '../../state/format';
import { setViewSetting, useView, useViewSetting, type View } from '../../state/view';
import { usePrepared } from '../../views/mesh/prepared';

export interface Cases {
  loads: Load[];
  /** The document has none, and `loads` holds one that suits the section. Editing it puts it into the document. */
  isExample: boolean;
}

export type Choice = StressRequest['choice'];

const NONE: never[] = [];

/** The last solution, but none for the moment in which it is in other units than the document's loads. */
function fitting(solution: Solved | null, { units }: SectionDocument): Solved | null {
  return solution?.units.length === units.length && solution.units.force === units.force ? solution : null;
}

export function useSolved(): Solved | null {
  const { solution } = usePrepared();
  return useDocument(({ document }) => fitting(solution, document));
}

/** With fibres or concrete von Mises says little, so the first field is then another. */
function measureOf(setting: unknown, solution: Solved): MeasureName {
  const [chosen, hasFibres] = [setting as MeasureName, isFibrous(solution)];
  if (Object.hasOwn(FIELDS, chosen) && (hasFibres || !FIELDS[chosen].fibres)) return chosen;
  if (!hasFibres) return hasConcrete(solution.doc) ? 'zz' : 'vonMises';
  return missingStrength(solution.geometry) ? 'material11' : 'utilisation';
}

function indexIn(setting: unknown, count: number): number {
  return Math.max(0, Math.min(count - 1, typeof setting === 'number' ? Math.floor(setting) : 0));
}

function choiceIn({ settings: { stressEnvelope: envelope, stressCase } }: View, count: number): Choice {
  return count > 1 && (envelope === 'greatest' || envelope === 'least') ? envelope : indexIn(stressCase, count);
}

function ask(): StressRequest | null {
  const [{ document: doc, dragging }, view] = [useDocument.getState(), useView.getState()];
  const solution = fitting(usePrepared.getState().solution, doc);
  if (!solution) return null;
  const format = formatFor(doc.units, usePreferences.getState());
  const last = stressJob.useState.getState().answer;
  // The sample holds still under a drag, so that the stresses follow the shape alone.
  const held = dragging && last?.isSample ? last.loads[0] : undefined;
  return {
    doc: { ...solution.doc, loads: doc.loads, probes: doc.probes, lines: doc.lines, design: doc.design },
    solution,
    measure: measureOf(view.settings.stressField, solution),
    choice: choiceIn(view, doc.loads?.length ?? 0),
    sample: { force: format.fromDisplay(1, 'force'), moment: format.fromDisplay(1, 'moment'), held },
  };
}

export const stressJob: Job<StressAnswer> = jobFor(
  'stress',
  ask,
  analysisRunner({ starting: 3000, refining: 1200 }),
  'live',
);
for (const store of [usePrepared, usePreferences]) store.subscribe(stressJob.followSoon);

/** The last answer, if it is in the document's units. */
export function useStressAnswer(): Followed<StressAnswer> {
  const followed = useJob(stressJob);
  const fits = useDocument(({ document }) => fitting(followed.answer?.solution ?? null, document) !== null);
  return fits ? followed : { ...followed, answer: null };
}

export function useMeasure(solution: Solved): MeasureName {
  return measureOf(useViewSetting('stressField', ''), solution);
}

export function useCases(): Cases {
  const own = useDocument(({ document }) => document.loads ?? NONE);
  const { answer } = useStressAnswer();
  const loads = own.length === 0 && answer?.isSample ? answer.loads : own;
  return useMemo(() => ({ loads, isExample: loads !== own }), [loads, own]);
}

export function caseTitle({ loads, isExample }: Cases, index: number): string {
  return isExample ? 'Sample load' : caseName(loads, index);
}

export function useChoice({ loads }: Cases): Choice {
  return useView((view) => choiceIn(view, loads.length));
}

export function choose(choice: Choice): void {
  setViewSetting('stressEnvelope', typeof choice === 'string' ? choice : '');
  if (typeof choice === 'number') setViewSetting('stressCase', choice);
}

/** A view setting that picks one of `count` things. */
export function useChosenIndex(key: 'stressCase' | 'stressProbe' | 'stressLine', count: number): number {
  return indexIn(useViewSetting(key, 0), count);
}

/** The document with one of its lists replaced. An empty one is left out. */
export function withList<Key extends 'loads' | 'probes' | 'lines'>(
  doc: SectionDocument,
  key: Key,
  list: NonNullable<SectionDocument[Key]>,
): SectionDocument {
  return withField(doc, key, list.length > 0 ? list : undefined);
}

export function setLoads(loads: Load[]): void {
  useDocument.getState().edit((doc) => withList(doc, 'loads', loads));
}

export type DrawnLine = NonNullable<SectionDocument['lines']>[number];

export function useProbes(): [number, number][] {
  return useDocument(({ document }) => document.probes ?? NONE);
}

export function useLines(): DrawnLine[] {
  return useDocument(({ document }) => document.lines ?? NONE);
}

export function stored([x, y]: Point): [number, number] {
  return [x, y];
}

/** It can be pasted back. */
export function caseRows(cases: Cases, ranking: Ranking | undefined, format: Format): Cell[][] {
  const isRated = ranking?.by === 'utilisation';
  const { rows } = tableOf(format, cases.loads, [
    ['', isRated ? 'number' : 'stress', (_, i) => ranking?.peaks[i]?.value],
  ]);
  const last = [isRated ? 'Utilisation' : `${format.label('vonMises')} [${format.unit('stress')}]`, ...rows.flat()];
  const named = cases.loads.map((load, i) => ({ ...load, name: caseTitle(cases, i) }));
  return loadRows(named, format).map((row, i) => [...row, last[i]]);
}

/** A case that is added takes the prestress, and is cracked if the last one is. */
export function newCase(loads: readonly Load[]): Load {
  const hasTendons = useDocument.getState().document.bars?.some(isTendon);
  return { ...(loads.at(-1)?.cracked && { cracked: true }), ...(hasTendons && { freeStrainFactor: 1 }) };
}
