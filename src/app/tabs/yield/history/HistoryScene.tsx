import { useMemo, type ReactElement } from 'react';
import type { HistoryAnswer } from '../../../../document/analyses/response';
import type { Explanation } from '../../../../formats/display/reading';
import { historyChart, historyPoints, historyTable, stepText } from '../../../../formats/results/history';
import { setViewSetting, useChoice } from '../../../state/view';
import { CurveDock, EmptyDock } from '../../../views/chart/CurveDock';
import { useLook } from '../../../views/fields/LayersMenu';
import { SubjectSwitch } from '../../../views/scene/MotionControls';
import { Figure } from '../Figure';
import type { HistoryKind } from '../jobs';
import { barFigure, framingOf } from './barFigure';
import { heapFigure, reliefFigure } from './reliefs';
import { useAxes, useHistory, useHistoryField, useJoinedMesh, type ShownHistory } from './useHistory';

const SUBJECTS = { heap: 'Sand heap', relief: 'Stress relief', bar: 'Bar', magnified: 'Magnified' };
type Subject = keyof typeof SUBJECTS;

const DESCRIPTIONS: Record<Subject, string> = {
  heap: 'The sand heap in 3D.',
  relief: 'The stress as a relief in 3D.',
  bar: 'The deformed bar in 3D.',
  magnified: 'The deformed bar in 3D.',
};

const ABOUT: Record<HistoryKind, Explanation> = {
  torsion: {
    meaning:
      'The torque that the section carries as it is twisted further and further, and then let go. The line bends over as more of the section yields.',
    formula: 'Elastic, and unloading: Δ{T} = G{J} Δθ′\nFully plastic: {T_pl} = 2 {yield}/√3 × the sand heap’s volume',
    use: 'Drag along it to watch the yielded zone spread. Where unloading ends, the twist left is the permanent set. The heap is what sand at 45° would make on a plate of this shape: its contours are the lines of plastic shear flow.',
  },
  bending: {
    meaning:
      'The moment that the section carries as it is bent further and further, and then let go. Sections stay plane, and each fibre follows its material’s law.',
    formula: 'M = ∫ {zz} d dA, d from the centroid\nElastic, and unloading: ΔM = EI Δκ',
    use: 'Drag along it to watch the yielded zones grow towards the neutral axis. A long level stretch is what a plastic hinge needs. After unloading, the drawing shows the residual stress.',
  },
  stages: {
    meaning:
      'The section through its stages, each in a colour of its own. Every point of it follows its material’s law in three dimensions, at finite strain.',
    formula: 'Every section of the bar deforms alike, along a screw',
    use: 'Drag along it to move the section and the bar. Under Curve, plot any force against any deformation, or against time.',
  },
};

export function HistoryScene(): ReactElement {
  const shown = useHistory();
  const { kind, history, index, stale, problem, format } = shown;
  const { section, heap, steps } = history ?? {};
  const [{ field }, mesh, look] = [
    useHistoryField(shown),
    useJoinedMesh(section, steps?.[index].stage),
    useLook(false),
  ];
  const subjects: Subject[] =
    kind === 'stages' ? ['bar', 'magnified', 'relief'] : [...(heap ? (['heap'] as const) : []), 'relief', 'bar'];
  const subject = useChoice('yieldSubject', subjects);
  const sand = useMemo(
    () => (heap && subject === 'heap' ? heapFigure(heap.section, heap.surface, format) : null),
    [heap, subject, format],
  );
  const framing = useMemo(
    () => section && steps && framingOf(section, steps, subject === 'magnified'),
    [section, steps, subject],
  );
  const figure = useMemo(() => {
    if (!section || !mesh || !field || !steps || !framing || subject === 'heap') return null;
    return subject === 'relief'
      ? reliefFigure({ ...section, mesh }, field)
      : barFigure(section, mesh, steps[index], framing, field, look);
  }, [section, mesh, field, steps, index, framing, subject, look]);
  const lacksHeap = figure && subject === 'relief' && kind === 'torsion' && !heap;
  return (
    <Figure
      description={DESCRIPTIONS[subject]}
      figure={
        sand ?? (lacksHeap ? { ...figure, caption: `${figure.caption}. A sand heap needs one strength` } : figure)
      }
      motion={subject === 'heap' ? 'fixed' : 'still'}
      isStale={stale}
      problem={problem}
      controls={
        <SubjectSwitch
          value={subject}
          options={subjects.map((value) => ({ value, label: SUBJECTS[value] }))}
          onChange={(value) => setViewSetting('yieldSubject', value)}
        />
      }
    >
      {history ? <HistoryChart {...shown} history={history} /> : <EmptyDock />}
    </Figure>
  );
}

function HistoryChart(shown: ShownHistory & { history: HistoryAnswer }): ReactElement {
  const { kind, history, index, stale, format } = shown;
  const { axes } = useAxes(shown);
  return (
    <CurveDock
      {...historyChart(history, axes, format)}
      about={ABOUT[kind]}
      plays
      stops={historyPoints(history, axes, format)}
      index={index}
      landmarks={[0, ...history.ends, history.steps.length - 1]}
      valueText={stepText(history, index, axes, format)}
      onScrub={(to) => setViewSetting(`${kind}Step`, to)}
      isStale={stale}
      table={() => historyTable(history, history.steps, format)}
    />
  );
}
