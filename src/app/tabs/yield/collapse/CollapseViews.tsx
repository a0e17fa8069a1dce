import { useMemo, type ReactElement } from 'react';
import { Box3, Matrix4, Quaternion, Vector3 } from 'three';
import type { CollapseAnswer } from '../../../../document/analyses/collapse';
import { clamp } from '../../../../engine/clamp';
import type { SolidOutline } from '../../../../engine/collapse/collapseSteps';
import { spanText } from '../../../../formats/display/beamWords';
import { formatInput, formatNumber } from '../../../../formats/display/figures';
import type { Explanation } from '../../../../formats/display/reading';
import { centredScale } from '../../../../formats/display/scale';
import { COLLAPSE, collapseChart, collapsePoints, collapseTable } from '../../../../formats/results/collapse';
import { Members } from '../../../inputs/beam/marks/Members';
import { useJob, type Followed } from '../../../jobs/job';
import { JobLayer, JobResults } from '../../../jobs/JobResults';
import { setPlane, useBeam, usePlane } from '../../../state/beam';
import { useColour } from '../../../state/theme';
import { setViewSetting, useChoice, useView } from '../../../state/view';
import { Group } from '../../../ui/Group';
import { Slider } from '../../../ui/Slider';
import { CurveDock, EmptyDock } from '../../../views/chart/CurveDock';
import { FieldCanvas } from '../../../views/fields/FieldCanvas';
import { FieldSelect, useLook } from '../../../views/fields/LayersMenu';
import { DrawingLegend } from '../../../views/fields/Legend';
import { boxOf, cornersOfBox } from '../../../views/member/framing';
import { EDGE_INK } from '../../../views/member/parts';
import type { Station } from '../../../views/member/stations';
import type { Field } from '../../../views/mesh/field';
import type { Shot } from '../../../views/scene/aim';
import { SubjectSwitch } from '../../../views/scene/MotionControls';
import { Figure, type FigureView } from '../Figure';
import { beamCheckJob, collapseJob, pushoverJob, useStep } from '../jobs';

const FIELDS = {
  zz: { name: 'Normal stress', symbol: '{zz}' },
  vonMises: { name: 'Von Mises stress', symbol: '{vonMises}' },
  flow: { name: 'Plastic strain', symbol: 'εp' },
};
type FieldName = keyof typeof FIELDS;
const NAMES = Object.keys(FIELDS) as FieldName[];

interface Shown extends Followed<CollapseAnswer> {
  /** The cursor's step, which starts at the limit; and the station on the drawing, which starts at its crest. */
  index: number;
  station: number;
  name: FieldName;
  field: Field | null;
  /** The drawing's length in one of the mesh's. */
  unit: number;
}

function useCollapse(): Shown {
  const followed = useJob(collapseJob);
  const { answer, format } = followed;
  const { steps = [], section } = answer ?? {};
  const peak = steps.reduce((best, { factor }, i) => (factor > steps[best].factor ? i : best), 0);
  const [index, name, plane] = [
    useStep('collapseStep', steps.length, peak),
    useChoice('collapseField', NAMES),
    usePlane(answer?.doc.beam?.length ?? 1),
  ];
  const isPlaced = useView(({ settings }) => settings.beamPlane !== undefined);
  const unit = section ? section.extent / section.size : 1;
  const misses = section?.stations.map(({ z }) => Math.abs(z * unit - plane)) ?? [];
  const station = isPlaced ? misses.indexOf(Math.min(...misses)) : (steps[peak]?.crest ?? 0);
  const field = useMemo((): Field | null => {
    if (!answer) return null;
    const factor = name === 'flow' ? 100 : format.toDisplay(1, 'stress');
    // Held faces take stresses far past yield, which would pale all the rest.
    const ruling = name === 'zz' ? 'vonMises' : name;
    const high = factor * Math.max(...answer.steps.map(({ peaks }) => peaks[ruling])) || 1;
    return {
      ...FIELDS[name],
      unit: name === 'flow' ? '%' : format.unit('stress'),
      note: `At ${spanText(answer.section.stations[station].z * unit, format)}`,
      factor,
      components: [Float64Array.from(answer.steps[index].stations[station][name])],
      scale: name === 'zz' ? centredScale(high) : { low: 0, high },
    };
  }, [answer, format, index, name, station, unit]);
  return { ...followed, index, station, name, field, unit };
}

export function CollapseUnderlay(): ReactElement {
  const { answer, field, stale, fitsDrawing } = useCollapse();
  const look = useLook(false);
  return (
    <JobLayer isStale={stale}>
      <FieldCanvas content={answer && fitsDrawing ? { ...answer.section, field } : null} look={look} />
    </JobLayer>
  );
}

export function CollapseOverlay(): ReactElement {
  const [{ name, field, problem }, beam] = [useCollapse(), useBeam()];
  const options = NAMES.map((value) => ({ value, label: `${FIELDS[value].name} ${FIELDS[value].symbol}` }));
  return (
    <>
      <Members beam={beam} problem={problem} />
      {field && <FieldSelect setting="collapseField" value={name} options={options} />}
      <DrawingLegend field={field} />
    </>
  );
}

export function CollapseResults(): ReactElement {
  const { answer, index, station, unit, format } = useCollapse();
  const [places, length] = [answer?.section.stations ?? [], answer?.doc.beam?.length ?? 1];
  const middle = answer?.steps[index].stations[station];
  return (
    <JobResults job={collapseJob} shown={COLLAPSE}>
      {answer && middle && (
        <Group title={`The section at ${spanText(places[station].z * unit, format)}`}>
          <Slider
            label="Place along the member"
            min={0}
            max={places.length - 1}
            step={1}
            value={station}
            onChange={(to) => setPlane(places[to].z * unit, length)}
          />
          <p className="muted">
            Where a wall has buckled, its middle sheds stress to its edges: that is its effective width.
          </p>
        </Group>
      )}
    </JobResults>
  );
}

const ABOUT: Explanation = {
  meaning:
    'What the imperfect member carries as it is pushed further and further. Its walls buckle and yield together, and the load peaks and falls.',
  formula: 'Load = λ × the beam’s loads',
  use: 'Drag along it to watch the member crumple. The marks are what simpler theories would say.',
};

const SCALES = [
  { value: 'magnified', label: 'Magnified' },
  { value: 'true', label: 'True scale' },
] as const;

/** The most that magnifying makes of a displacement, as shares of the section's size and of the length. */
const MAGNIFIED = { size: 0.12, length: 0.04 };

function restingOf({ stations }: SolidOutline): Station[] {
  return stations.map(({ z, xy, place, axes }) => {
    if (!place || !axes) return { z };
    const [x, y, along] = axes.map((axis) => new Vector3(...axis));
    return {
      z,
      xy,
      axis: { place, turn: new Quaternion().setFromRotationMatrix(new Matrix4().makeBasis(x, y, along)) },
    };
  });
}

function shotOf(section: SolidOutline, room: number): Shot {
  const [left, bottom, right, top] = boxOf(section);
  const [xs, ys] = section.shearCentre;
  const points = section.stations.flatMap(({ z, place: [x, y, along] = [xs, ys, z] }) =>
    cornersOfBox(
      new Box3(
        new Vector3(x - xs + left, y - ys + bottom, along),
        new Vector3(x - xs + right, y - ys + top, along),
      ).expandByScalar(room / 2),
    ),
  );
  return { points: points.map((point) => point.divideScalar(section.size)), yaw: -0.95, pitch: 0.36 };
}

export function CollapseScene(): ReactElement {
  const { answer, index, station, name, field, unit, stale, problem, format } = useCollapse();
  const [scale, accent] = [useChoice('collapseScale', ['magnified', 'true']), useColour('--accent')];
  const [plastic, check] = [useJob(pushoverJob), useJob(beamCheckJob)];
  const figure = useMemo((): FigureView | null => {
    if (!answer || !field) return null;
    const { section, steps } = answer;
    const resting = restingOf(section);
    const farthest = Math.max(...steps.map(({ deflection }) => deflection)) / unit;
    const wanted = Math.max(MAGNIFIED.size * section.size, MAGNIFIED.length * resting[resting.length - 1].z);
    const gain = scale === 'true' ? 1 : Number(clamp(wanted / farthest, 1, 100).toPrecision(1));
    const stations = steps[index].stations.map((own, s): Station => {
      const { displacement } = own;
      return {
        ...resting[s],
        displacement,
        warping: displacement.subarray(2 * section.mesh.nodeCount),
        values: own[name],
      };
    });
    const plane = { stations: [stations[station]], edges: { ...EDGE_INK, tint: accent, opacity: 1 } };
    return {
      view: { section, stations, colours: field, gain, swing: 'held', outlines: { plane } },
      shot: shotOf(section, gain * farthest),
      field,
      caption: gain === 1 ? 'At true scale' : `Displacements ×${formatInput(gain)}`,
    };
  }, [answer, field, index, station, name, unit, scale, accent]);
  const utilisation =
    !check.stale &&
    !check.problem &&
    !check.answer?.warnings.some(({ code }) => code === 'local-first') &&
    check.answer?.utilisation;
  const marks = {
    'Plastic limit': plastic.stale || plastic.problem ? null : plastic.answer?.limit,
    'Design code': utilisation ? 1 / utilisation : null,
  };
  return (
    <Figure
      description="The collapsing member in 3D."
      figure={figure}
      isStale={stale}
      problem={problem}
      controls={
        <SubjectSwitch value={scale} options={SCALES} onChange={(value) => setViewSetting('collapseScale', value)} />
      }
    >
      {answer ? (
        <CurveDock
          {...collapseChart(answer, format, marks)}
          about={ABOUT}
          plays
          stops={collapsePoints(answer, format)}
          index={index}
          valueText={`${formatNumber(answer.steps[index].factor)} × the loads, at ${format.text(answer.steps[index].deflection, 'length')}`}
          onScrub={(to) => setViewSetting('collapseStep', to)}
          isStale={stale}
          table={() => collapseTable(answer, format)}
        />
      ) : (
        <EmptyDock />
      )}
    </Figure>
  );
}
