import { useCallback, useEffect, useMemo, type ReactElement } from 'react';
import type { Beam } from '../../../document/beamSchema';
import { isStress, MOTION_FIELDS, STRESS_FIELDS } from '../../../worker/beam/beamFields';
import type { SolvedBeam } from '../../../worker/beam/beamService';
import type { Problem } from '../../../worker/reply';
import { Layer } from '../../editor/Layer';
import { useTypefaceLoaded } from '../../views/fields/canvasText';
import { FieldCanvas } from '../../views/fields/FieldCanvas';
import { Legend } from '../../views/fields/Legend';
import { Probe } from '../../views/fields/Probe';
import { plainSymbols } from '../../../formats/display/symbolText';
import { useFormat } from '../../format/useFormat';
import { FindingsPainter } from '../section/paintFindings';
import '../section/section.css';
import { useLook } from '../section/useShown';
import { toScreen, useCamera, type Camera } from '../../state/camera';
import { useDocument } from '../../state/document';
import { useLayers, useTabPoints } from '../../state/drawing';
import { useFreshness } from '../../state/freshness';
import { useSolution } from '../../state/solution';
import { setViewSetting, useView } from '../../state/view';
import { Select } from '../../ui/Select';
import { useBeam, useChosen, useSite } from '../../inputs/beam/beamDocument';
import { BEAM_FIELDS, useBeamField } from './beamField';
import { beamPoints } from '../../inputs/beam/marks/beamPoints';
import { useShownBeam } from './beamSolution';
import { memberAt } from '../../inputs/beam/members';
import { MemberPainter } from '../../inputs/beam/marks/paintMembers';
import { useBeamFieldName, usePlane } from './settings';

export function BeamUnderlay(): ReactElement {
  const { solved, fitsDrawing } = useShownBeam();
  const field = useBeamField();
  const content = useMemo(
    () => (solved && field && fitsDrawing ? { mesh: solved.mesh, frame: solved.frame, field } : null),
    [solved, field, fitsDrawing],
  );
  return <FieldCanvas content={content} look={useLook()} />;
}

export function BeamProbe(): ReactElement | null {
  const { solved, freshness } = useShownBeam();
  const field = useBeamField();
  return solved && field && freshness === 'final' ? (
    <Probe mesh={solved.mesh} frame={solved.frame} field={field} />
  ) : null;
}

export function BeamOverlay(): ReactElement {
  const field = useBeamField();
  const format = useFormat();
  const isPainted = useLayers((layers) => layers.painted);
  const options = [...STRESS_FIELDS, ...MOTION_FIELDS].map((value) => ({
    value,
    label: plainSymbols(`${BEAM_FIELDS[value].name} ${BEAM_FIELDS[value].symbol}`, format),
    group: isStress(value) ? 'Stress' : 'Motion',
  }));
  const { solved, fitsDrawing, problem } = useShownBeam();
  const showsStress = isStress(useBeamFieldName());
  return (
    <>
      <Members beam={useBeam()} problem={problem} singular={fitsDrawing && showsStress ? solved : null} />
      <div className="field-picker floating">
        <Select
          label="Field"
          value={useBeamFieldName()}
          options={options}
          onChange={(name) => setViewSetting('beamField', name)}
        />
      </div>
      {field && isPainted && <Legend field={field} className="field-legend" />}
    </>
  );
}

interface MembersProps {
  beam: Beam | null;
  problem: Problem | null;
  /** The answer whose singular places are marked. */
  singular?: SolvedBeam | null;
}

/** Supports and loads on the section, to be dragged. */
export function Members({ beam, problem, singular }: MembersProps): ReactElement {
  useShearCentreInView();
  const solvedSite = useSite();
  const site = useFreshness((freshness) => freshness === 'stale') ? null : solvedSite;
  const { member: chosen } = useChosen();
  const z = usePlane(beam?.length ?? 1);
  const format = useFormat();
  useTabPoints(useMemo(() => (beam && site ? beamPoints(beam, site, chosen) : []), [beam, site, chosen]));

  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (!beam || !site) return;
      const painter = new MemberPainter(context, camera, site, format);
      if (singular) painter.singularities(singular, z);
      new FindingsPainter(context, camera, {
        solution: site,
        mesh: site.mesh,
        frame: site.geometry.frame,
        field: null,
      }).centres();
      painter.members(beam, chosen, memberAt(problem?.path));
    },
    [beam, site, singular, z, chosen, problem, format],
  );
  return <Layer key={String(useTypefaceLoaded())} paint={paint} />;
}

/** In pixels. */
const ROOM = 44;

/** Loads snap to the shear centre, which may lie off the section: the view widens once to hold it. */
function useShearCentreInView(): void {
  const opened = useDocument((state) => state.opened);
  const isSolved = useSolution(({ solution }) => solution !== null);
  const width = useCamera((camera) => camera.width);
  useEffect(() => {
    const results = useSolution.getState().solution?.results;
    const camera = useCamera.getState();
    if (!results?.shearCentre) return;
    const isInView = (point: readonly [number, number], room: number): boolean => {
      const [x, y] = toScreen(camera, point);
      return x >= room && y >= room && x <= camera.width - room && y <= camera.height - room;
    };
    // A user who has zoomed in on a detail keeps it.
    if (isInView(results.shearCentre, ROOM) || !results.bounds.every((corner) => isInView(corner, 0))) return;
    const [xs, ys] = [0, 1].map((axis) =>
      [...results.bounds, results.shearCentre ?? results.centroid].map((point) => point[axis]),
    );
    const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
    useView.setState({
      camera: { x: (left + right) / 2, y: (bottom + top) / 2, width: right - left, height: top - bottom },
    });
  }, [opened, isSolved, width]);
}
