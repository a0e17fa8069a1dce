import { useMemo, type ReactElement } from 'react';
import type { CurveStep } from '../../../../worker/yield/yieldCurves';
import { useChoice } from '../../beam/settings';
import type { Series } from '../../../views/chart/LineChart';
import { setViewSetting } from '../../../state/view';
import { Segmented } from '../../../ui/Segmented';
import { CurveDock, type Note } from '../../../views/chart/CurveDock';
import { Figure } from '../Figure';
import { isUnloaded, useCurveField } from './curveField';
import { heapFigure, reliefFigure } from './reliefs';
import { useCurve, type Curve, type ShownCurve } from './useCurve';

const SUBJECTS = [
  { value: 'heap', label: 'Sand heap' },
  { value: 'relief', label: 'Stress relief' },
] as const;

export function CurveScene(): ReactElement {
  const shown = useCurve();
  const { kind, curve, stale, problem, format } = shown;
  const { section, heap } = curve ?? {};
  const { field } = useCurveField(shown);
  const subject = useChoice('yieldSubject', ['heap', 'relief']);
  const showsHeap = heap !== undefined && subject === 'heap';
  const sand = useMemo(
    () => (section && heap && showsHeap ? heapFigure(section, heap, format) : null),
    [section, heap, showsHeap, format],
  );
  const relief = useMemo(
    () => (section && field && !showsHeap ? reliefFigure(section, field) : null),
    [section, field, showsHeap],
  );
  const lacksHeap = relief && kind === 'torsion' && !heap;
  return (
    <Figure
      description={showsHeap ? 'The sand heap in 3D.' : 'The stress as a relief in 3D.'}
      figure={
        sand ?? (lacksHeap ? { ...relief, caption: `${relief.caption}. A sand heap needs one strength` } : relief)
      }
      isStale={stale}
      problem={problem}
      controls={
        heap && (
          <div className="scene-subject floating">
            <Segmented
              label="Shown in 3D"
              value={subject}
              options={SUBJECTS}
              onChange={(value) => setViewSetting('yieldSubject', value)}
            />
          </div>
        )
      }
    >
      {curve && <CurveChart {...shown} curve={curve} />}
    </Figure>
  );
}

function CurveChart({ kind, curve, index, stale, format }: ShownCurve & { curve: Curve }): ReactElement {
  const { steps, top, limits, programme } = curve;
  const isBending = kind === 'bending';
  const [strain, action] = isBending ? (['curvature', 'M'] as const) : (['twist', 'T'] as const);
  const [strainName, actionName] = isBending ? ['Curvature', 'Moment'] : ['Twist', 'Torque'];
  const [rate, moment] = [format.unit('twistRate'), format.unit('moment')];
  // The solver's tolerance would otherwise open a range below zero on both axes.
  const shown = (step: CurveStep, key: 'curvature' | 'twist' | 'M' | 'T'): number =>
    Math.abs(step[key]) < 1e-4 * Math.abs(steps[top][key])
      ? 0
      : format.toDisplay(step[key], key === 'M' || key === 'T' ? 'moment' : 'twistRate');
  const stops = steps.map((step) => [shown(step, strain), shown(step, action)] as const);

  const series: Series[] = [{ name: 'Loading', points: stops.slice(0, top + 1), colour: 1 }];
  if (steps.length > top + 1) series.push({ name: 'Unloading', points: stops.slice(top), colour: 2 });
  if (isBending && programme.twisting)
    series.push({ name: 'Torque', points: steps.map((step, i) => [stops[i][0], shown(step, 'T')]), colour: 3 });
  const reach = stops.map(([x]) => x);
  const [left, right] = [Math.min(...reach), Math.max(...reach)];
  const notes: Note[] = [];
  const level = (name: string, value: number | null | undefined, isElastic: boolean): void => {
    if (!value) return;
    const y = format.toDisplay(value, 'moment');
    series.push({ name, points: [left, right].map((x) => [x, y]), colour: 3, dashed: true, unlisted: true });
    notes.push({
      text: name,
      at: [isElastic ? (left + right) / 2 : left, y],
      anchor: isElastic ? 'middle' : 'start',
      isBelow: isElastic,
    });
  };
  const alone = isBending && programme.twisting ? ', without twist' : '';
  level(`Fully plastic${alone}`, limits?.plastic, false);
  level(`Elastic limit${alone}`, limits?.elastic, true);

  const step = steps[index];
  const figures = (key: typeof strain | typeof action, quantity: 'moment' | 'twistRate'): string =>
    format.text(shown(step, key) && step[key], quantity);
  const phase = isUnloaded(curve, index) ? 'Unloaded' : index > top ? 'Unloading' : 'Loading';
  return (
    <CurveDock
      description={`${actionName} against ${strainName.toLowerCase()}`}
      x={{ title: `${strainName}, ${rate}` }}
      y={{ title: `${actionName}, ${moment}` }}
      series={series}
      notes={notes}
      stops={stops}
      index={index}
      landmarks={[0, top, steps.length - 1]}
      valueText={`${phase}: ${figures(action, 'moment')} at ${figures(strain, 'twistRate')}`}
      cursor={`${kind}Step`}
      isStale={stale}
      rows={() => [
        ['phase', `curvature (${rate})`, `M (${moment})`, `twist (${rate})`, `T (${moment})`, 'area yielded'],
        ...steps.map((own) => [
          own.phase,
          ...(['curvature', 'M', 'twist', 'T'] as const).map((key) =>
            programme[key === 'M' || key === 'curvature' ? 'bending' : 'twisting'] ? shown(own, key) : 0,
          ),
          own.yielded,
        ]),
      ]}
    />
  );
}
