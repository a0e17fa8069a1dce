import { useCallback, useEffect, useMemo, type ReactElement } from 'react';
import type { Load } from '../../../document/schema';
import type { Point } from '../../../engine/geometry/curve';
import { toDrawing, toLocal } from '../../../engine/geometry/frame';
import { MEASURES } from '../../../engine/stress/measures';
import { neutralAxisOf } from '../../../engine/stress/neutralAxis';
import { chooseTool } from '../../editor/controller';
import { useEditor } from '../../editor/editorState';
import { Layer } from '../../editor/Layer';
import { useTypefaceLoaded } from '../../views/fields/canvasText';
import { FieldCanvas } from '../../views/fields/FieldCanvas';
import { Legend } from '../../views/fields/Legend';
import { paintArrows } from '../../views/fields/paintArrows';
import { Probe } from '../../views/fields/Probe';
import { useFormat } from '../../format/useFormat';
import { FindingsPainter } from '../../views/fields/paintFindings';
import '../../views/fields/fields.css';
import type { Camera } from '../../state/camera';
import { useLayers, useTabPoints, type TabPoint } from '../../state/drawing';
import { useFreshness } from '../../state/freshness';
import { useViewSetting } from '../../state/view';
import { useLook } from '../../views/fields/useLook';
import { useCases, useChosenIndex, withList } from './cases';
import { StressPainter } from './paintStress';
import { interfacesIn, kernIn, lineName, probeName, stored, useLines, useProbes, type DrawnLine } from './places';
import './stress.css';
import { measureText } from './stressField';
import { StressPicker } from './StressPicker';
import { MidlineLayer } from './thinWall/MidlineLayer';
import { useDiagram } from './thinWall/useThinWall';
import { useLayer, useStress, type ShownStress } from './useStress';

export function StressUnderlay(): ReactElement {
  const [shown, look] = [useStress(), useLook()];
  const isStale = useFreshness((freshness) => freshness === 'stale');
  return <FieldCanvas content={!isStale && (shown?.field || look.showsMesh) ? shown : null} look={look} />;
}

export function StressProbe(): ReactElement | null {
  const shown = useStress();
  const isFinal = useFreshness((freshness) => freshness === 'final');
  return shown?.field && isFinal ? <Probe mesh={shown.mesh} frame={shown.frame} field={shown.field} /> : null;
}

export function StressOverlay(): ReactElement | null {
  const shown = useStress();
  const isStale = useFreshness((freshness) => freshness === 'stale');
  const isPainted = useLayers((layers) => layers.painted);
  useEffect(() => () => void (useEditor.getState().tool === 'lent' && chooseTool('select')), []);
  if (!shown) return null;
  return (
    <>
      {!isStale && <Findings shown={shown} />}
      <MidlineLayer actions={shown.state.resultants} />
      <Pins shown={shown} />
      <StressPicker shown={shown} />
      {shown.field && isPainted && <Legend field={shown.field} className="field-legend" />}
      {shown.missing && <p className="field-legend field-missing floating muted">{shown.missing}</p>}
    </>
  );
}

function Findings({ shown }: { shown: ShownStress }): ReactElement {
  const [axis, kern, centres, arrows] = [
    useLayer('stressNeutralAxis'),
    useLayer('stressKern'),
    useLayer('stressCentres'),
    useLayer('arrows'),
  ];
  const isFinal = useFreshness((freshness) => freshness === 'final');
  // Two sets of arrows would be read as one.
  const hasDiagram = useDiagram(true) !== 'none';
  const markedBond = useViewSetting('stressInterface', -1);
  const format = useFormat();
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      const { solution, mesh, frame, state, name, peak, field, isEnvelope } = shown;
      const [findings, own] = [new FindingsPainter(context, camera, shown), new StressPainter(context, camera)];
      const { Vx, Vy, T, Tw } = state.resultants;
      const { needs, source } = MEASURES[name];
      if (needs !== 'normal' && (Vx || Vy || T || Tw)) findings.discs();
      const [zx, zy] = field?.components ?? [];
      if (arrows && !hasDiagram && needs === 'shear' && zx && zy && peak?.value) {
        paintArrows(context, camera, mesh, frame, {
          vectors: [zx, zy],
          peak: peak.value,
          circulates: source === 'torsion' || (source === 'all' && T !== 0),
        });
      }
      const [corners, line] = [
        kern && kernIn(solution),
        axis && !isEnvelope && needs !== 'shear' && neutralAxisOf(state),
      ];
      if (corners) own.kern(corners);
      if (line) own.neutralAxis(line, shown);
      if (centres) findings.centres();
      const bond = markedBond >= 0 ? interfacesIn(solution).at(markedBond) : undefined;
      if (bond) own.bond(bond, frame);
      // Among equal peaks, each coarse mesh of a drag would pick another.
      if (peak?.value && isFinal) findings.tag(toLocal(frame, peak.at), measureText(name, peak.value, format));
    },
    [shown, axis, kern, centres, arrows, hasDiagram, isFinal, markedBond, format],
  );
  return <Layer key={String(useTypefaceLoaded())} paint={paint} />;
}

/** What the user has put on the drawing, and can drag. */
function Pins({ shown: { solution, index, isEnvelope } }: { shown: ShownStress }): ReactElement {
  const [probes, lines, { loads }] = [useProbes(), useLines(), useCases()];
  const [probe, line] = [useChosenIndex('stressProbe', probes.length), useChosenIndex('stressLine', lines.length)];
  const load = isEnvelope ? undefined : loads[index];
  const isFinal = useFreshness((freshness) => freshness === 'final');
  useTabPoints(
    useMemo(() => {
      const { area, whole, geometry } = solution;
      const centres = [
        { name: 'Centroid', at: area.centroid },
        ...(whole ? [{ name: 'Elastic shear centre', at: whole.centre }] : []),
      ];
      const fixed = isFinal ? centres.map(({ name, at }) => ({ name, point: toDrawing(geometry.frame, at) })) : [];
      return [...movable(probes, lines, load, index), ...fixed];
    }, [solution, probes, lines, load, index, isFinal]),
  );
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      const painter = new StressPainter(context, camera);
      lines.forEach((one, i) => painter.line(one.from, one.to, lineName(one, i), i === line));
      probes.forEach((at, i) => painter.probe(at, probeName(i), i === probe));
      if (load?.at) painter.loadPoint(load.at);
    },
    [probes, lines, load, probe, line],
  );
  return <Layer key={String(useTypefaceLoaded())} paint={paint} />;
}

function movable(probes: [number, number][], lines: DrawnLine[], load: Load | undefined, index: number): TabPoint[] {
  const points = probes.map((point, i): TabPoint => {
    return { point, name: probeName(i), move: (doc, to: Point) => withList(doc, 'probes', probes.with(i, stored(to))) };
  });
  lines.forEach((line, i) => {
    for (const end of ['from', 'to'] as const) {
      points.push({
        point: line[end],
        name: lineName(line, i),
        move: (doc, to) => withList(doc, 'lines', lines.with(i, { ...line, [end]: stored(to) })),
      });
    }
  });
  if (load?.at) {
    points.push({
      point: load.at,
      name: 'Point of action',
      move: (doc, to) => withList(doc, 'loads', (doc.loads ?? []).with(index, { ...load, at: stored(to) })),
    });
  }
  return points;
}
