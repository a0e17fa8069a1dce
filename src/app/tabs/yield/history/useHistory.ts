import { useMemo } from 'react';
import type { HistoryAnswer } from '../../../../document/analyses/response';
import type { Mesh } from '../../../../engine/mesh/mesh';
import type { HistorySection, StepPicture } from '../../../../engine/response/historySteps';
import type { Format } from '../../../../formats/display/format';
import { centredScale } from '../../../../formats/display/scale';
import {
  isUnloaded,
  measuresOf,
  stressesIn,
  tellingStep,
  usualAxes,
  type Measure,
} from '../../../../formats/results/history';
import { useJob, type Followed } from '../../../jobs/job';
import { useDocument } from '../../../state/document';
import { useChoice, useView, useViewSetting } from '../../../state/view';
import type { Field } from '../../../views/mesh/field';
import { historyJobs, kindIn, useStep, type HistoryKind } from '../jobs';

export function useHistoryKind(): HistoryKind {
  const chosen = useView(({ settings }) => settings.yield);
  return useDocument(({ document }) => kindIn(chosen, document));
}

export interface ShownHistory extends Followed<HistoryAnswer> {
  kind: HistoryKind;
  /** Null until it has a step. */
  history: HistoryAnswer | null;
  /** The cursor's. */
  index: number;
}

export function useHistory(): ShownHistory {
  const kind = useHistoryKind();
  const followed = useJob(historyJobs[kind]);
  const history = followed.answer?.steps.length ? followed.answer : null;
  return {
    ...followed,
    kind,
    history,
    index: useStep(`${kind}Step`, history?.steps.length ?? 0, history ? tellingStep(history) : 0),
  };
}

/** What is plotted, and what could be. A choice that this history lacks gives way to the usual one. */
export function useAxes({ kind, history }: ShownHistory): { measures: Measure[]; axes: Measure[] } {
  const [x, y] = [useViewSetting(`${kind}X`, ''), useViewSetting(`${kind}Y`, '')];
  return useMemo(() => {
    if (!history) return { measures: [], axes: [] };
    const measures = measuresOf(history);
    const axes = usualAxes(history, measures).map((usual, i) => measures.find(({ id }) => id === [x, y][i]) ?? usual);
    return { measures, axes };
  }, [history, x, y]);
}

export const HISTORY_FIELDS = {
  zz: { name: 'Normal stress', symbol: '{zz}' },
  zzShare: { name: 'Share of strength', symbol: '{zz} / {yield}' },
  shear: { name: 'Shear stress', symbol: '|τ|' },
  vonMises: { name: 'Von Mises stress', symbol: '{vonMises}' },
  share: { name: 'Share of strength', symbol: '{vonMises} / {yield}' },
  flow: { name: 'Plastic strain', symbol: 'εp' },
};
type FieldName = keyof typeof HISTORY_FIELDS;

/** The default comes first: on one scale with its bars, concrete would look unstressed. */
export function fieldsOf(history: HistoryAnswer | null): FieldName[] {
  if (!history) return ['zz'];
  const [{ normal, shear, isMostlyShear }, { grades, allYield, cracks }] = [stressesIn(history), history.section];
  const [along, across]: FieldName[][] = [
    !normal ? [] : !allYield ? ['zz'] : grades.length > 1 ? ['zzShare', 'zz'] : ['zz', 'zzShare'],
    shear ? ['shear'] : [],
  ];
  const whole: FieldName[] = [allYield && !cracks ? 'share' : 'vonMises'];
  const flows: FieldName[] = history.steps.some(({ yielded }) => yielded > 0) ? ['flow'] : [];
  return [...(isMostlyShear ? [...across, ...along] : [...along, ...across]), ...whole, ...flows];
}

export function useHistoryField({ kind, history, index, format }: ShownHistory): {
  name: FieldName;
  field: Field | null;
} {
  const name = useChoice(`${kind}Field`, fieldsOf(history));
  const field = useMemo(() => history && fieldOf(history, index, name, format), [history, index, name, format]);
  return { name, field };
}

/** One scale serves the whole history, so that colours can be compared along it. */
function fieldOf(history: HistoryAnswer, index: number, name: FieldName, format: Format): Field {
  const { steps, section, programme } = history;
  const { picture, yielded } = steps[index];
  const greatest = (of: keyof StepPicture['peaks'], least = 0): number =>
    Math.max(least, ...steps.map((step) => step.picture.peaks[of])) || 1;
  const note = [isUnloaded(history, index) && 'Residual', (programme || yielded > 0) && 'Hatched where it has yielded']
    .filter(Boolean)
    .join('. ');
  const words = { ...HISTORY_FIELDS[name], note };
  const values = (of: 'zz' | 'zx' | 'zy' | 'vonMises' | 'flow'): Float64Array => Float64Array.from(picture[of]);

  if (name === 'flow')
    return {
      ...words,
      unit: '%',
      factor: 100,
      components: [values('flow')],
      scale: { low: 0, high: 100 * greatest('flow') },
    };
  if (name === 'zzShare' || name === 'share') {
    const high = greatest('share', 1);
    const shares = values(name === 'share' ? 'vonMises' : 'zz').map((value, i) => value / section.strengths[i] || 0);
    return {
      ...words,
      unit: '',
      factor: 1,
      components: [shares],
      scale: name === 'share' ? { low: 0, high } : centredScale(high),
    };
  }
  const factor = format.toDisplay(1, 'stress');
  const strongest = programme ? section.grades.at(-1) : undefined;
  const stress = { ...words, unit: format.unit('stress'), factor };
  if (name === 'zz')
    return { ...stress, components: [values('zz')], scale: centredScale(factor * greatest('zz', strongest)) };
  if (name === 'vonMises')
    return { ...stress, components: [values(name)], scale: { low: 0, high: factor * greatest(name) } };
  const high = factor * greatest('shear', strongest && strongest / Math.sqrt(3));
  return { ...stress, components: [values('zx'), values('zy')], scale: { low: 0, high } };
}

/** The mesh without the parts that have yet to join. Its nodes and slots keep their numbers. */
export function useJoinedMesh(section: HistorySection | undefined, stage = 0): Mesh | undefined {
  const latest = section ? section.joins.reduce((most, own) => (own <= stage ? Math.max(most, own) : most), 0) : 0;
  return useMemo(() => {
    if (!section || section.joins.every((own) => own <= latest)) return section?.mesh;
    const { mesh, joins } = section;
    const kept = [...joins.keys()].filter((e) => joins[e] <= latest);
    const placeOf = new Map(kept.map((e, i) => [e, i]));
    const rowsOf = <Values extends Int32Array | Float64Array>(values: Values): Values => {
      const width = values.length / mesh.count;
      return values
        .slice(0, width * kept.length)
        .map((_, i) => values[width * kept[Math.floor(i / width)] + (i % width)]) as Values;
    };
    const { corners, material, part, start, edge, bulge, nodes, slots } = mesh;
    const twin = rowsOf(mesh.twin).map((h) => {
      const beside = placeOf.get(Math.floor(h / corners));
      return beside === undefined ? -1 : corners * beside + (h % corners);
    });
    const [rows, curves] = [Object.entries({ material, part, start, edge, nodes, slots }), rowsOf(bulge)];
    return {
      ...mesh,
      ...Object.fromEntries(rows.map(([key, own]) => [key, rowsOf(own)])),
      bulge: curves,
      twin,
      count: kept.length,
    };
  }, [section, latest]);
}
