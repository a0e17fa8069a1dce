import { useCallback, useEffect, type ReactElement } from 'react';
import { MEASURES } from '../../../engine/stress/measures';
import { chooseTool } from '../../editor/tools/controller';
import { useEditor } from '../../editor/tools/editorState';
import { localCamera, type Camera } from '../../state/camera';
import { useFormat } from '../../state/format';
import { useFreshness } from '../../state/freshness';
import { useViewSetting } from '../../state/view';
import { Layer } from '../../views/canvas/Layer';
import { Pen } from '../../views/canvas/pen';
import { FieldCanvas } from '../../views/fields/FieldCanvas';
import { useLook } from '../../views/fields/LayersMenu';
import { DrawingLegend } from '../../views/fields/Legend';
import { paintArrows } from '../../views/fields/paintArrows';
import { paintBars } from '../../views/fields/paintBars';
import { FindingsPainter } from '../../views/fields/paintFindings';
import { Probe } from '../../views/fields/Probe';
import { MidlineLayer } from '../thinWall/MidlineLayer';
import { useDiagram } from '../thinWall/useThinWall';
import { StressPainter } from './paintStress';
import { Pins } from './Pins';
import { StressPicker } from './StressPicker';
import { TemperatureCurve } from './TemperatureCurve';
import { measureText, useLayer, useStress, type ShownStress } from './useStress';

export function StressUnderlay(): ReactElement {
  const [shown, look] = [useStress(), useLook()];
  const isStale = useFreshness((freshness) => freshness === 'stale');
  const content = !isStale && shown && (shown.field || look.showsMesh) ? shown : null;
  const paintCracks = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) =>
      content &&
      new StressPainter(context, camera).cracks(
        content.cracks.reduce((pen, loop) => pen.through(loop), new Pen(localCamera(camera, content.frame))).path,
      ),
    [content],
  );
  return (
    <>
      <FieldCanvas content={content && { mesh: content.mesh, frame: content.frame, field: content.flat }} look={look} />
      {Boolean(content?.cracks.length) && <Layer paint={paintCracks} />}
    </>
  );
}

export function StressProbe(): ReactElement | null {
  const shown = useStress();
  const isFinal = useFreshness((freshness) => freshness === 'final');
  return shown?.field && isFinal ? <Probe mesh={shown.mesh} frame={shown.frame} field={shown.field} /> : null;
}

export function StressOverlay(): ReactElement | null {
  const shown = useStress();
  const isStale = useFreshness((freshness) => freshness === 'stale');
  useEffect(() => () => void (useEditor.getState().tool === 'lent' && chooseTool('select')), []);
  if (!shown) return null;
  return (
    <>
      {!isStale && <Findings shown={shown} />}
      <MidlineLayer actions={shown.results.resultants} />
      <Pins shown={shown} />
      <StressPicker shown={shown} />
      <TemperatureCurve bounds={shown.solution.results.bounds} />
      <DrawingLegend field={shown.field} others={shown.scales} />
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
      const { mesh, frame, results, measure: name, peak, field, sense } = shown;
      const [findings, own] = [new FindingsPainter(context, camera, shown), new StressPainter(context, camera)];
      const { Vx, Vy, T, Tw } = results.resultants;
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
      const [corners, line] = [kern && shown.kern, axis && !sense && needs !== 'shear' && results.neutralAxis];
      if (corners) own.kern(corners);
      if (line) own.neutralAxis(line, shown.solution.results.bounds);
      paintBars(own, shown.bars, shown.solution.results.centroid);
      if (centres) findings.centres();
      const bond = markedBond >= 0 ? shown.interfaces.at(markedBond) : undefined;
      if (bond) own.bond(bond, frame);
      // Among equal peaks, each coarse mesh of a drag would pick another.
      // Bars show their own numbers, so beside them the tag is the concrete's.
      const tagged = shown.bars.length > 0 && name === 'zz' && !sense ? (shown.byMaterial[0]?.peaks[1] ?? peak) : peak;
      if (tagged?.value && isFinal) findings.tag(own.pixel(tagged.at), measureText(name, tagged.value, format));
    },
    [shown, axis, kern, centres, arrows, hasDiagram, isFinal, markedBond, format],
  );
  return <Layer paint={paint} />;
}
