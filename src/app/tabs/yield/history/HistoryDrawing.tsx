import { useCallback, useMemo, type ReactElement } from 'react';
import type { SectionOutline } from '../../../../engine/beam/picture/slice';
import { fieldUnits, toDrawing } from '../../../../engine/geometry/frame';
import { zonesAbove } from '../../../../engine/mesh/triangles';
import type { HistorySection } from '../../../../engine/response/historySteps';
import { formatNumber } from '../../../../formats/display/figures';
import { centredScale } from '../../../../formats/display/scale';
import { JobLayer } from '../../../jobs/JobResults';
import { toScreen, type Camera } from '../../../state/camera';
import { colour } from '../../../state/theme';
import { Brush, polyline } from '../../../views/canvas/Brush';
import { Layer } from '../../../views/canvas/Layer';
import { FieldCanvas } from '../../../views/fields/FieldCanvas';
import { FieldSelect, useLook } from '../../../views/fields/LayersMenu';
import { DrawingLegend } from '../../../views/fields/Legend';
import { paintArrows } from '../../../views/fields/paintArrows';
import { paintBars, type ShownBar } from '../../../views/fields/paintBars';
import { Probe } from '../../../views/fields/Probe';
import { hatch, pathOf } from '../zones';
import { fieldsOf, HISTORY_FIELDS, useHistory, useHistoryField, useJoinedMesh, type ShownHistory } from './useHistory';

/** As a share of the section's size. Less would only blur its outline. */
const SEEN_TO_MOVE = 2e-3;

/** The section at the cursor: the parts that have joined, deformed at true scale within the outline as it is drawn. */
function useDeformed({
  history,
  index,
  fitsDrawing,
}: ShownHistory): (HistorySection & { hasMoved: boolean }) | undefined {
  const [section, step] = [fitsDrawing ? history?.section : undefined, history?.steps[index]];
  const mesh = useJoinedMesh(section, step?.stage);
  return useMemo(() => {
    if (!section || !mesh || !step) return undefined;
    const { displacement } = step.picture;
    const hasMoved = displacement
      .subarray(0, 2 * mesh.nodeCount)
      .some((own) => Math.abs(own) > SEEN_TO_MOVE * section.size);
    const moved = (): Float64Array => mesh.xy.map((own, i) => own + displacement[(i % 2) * mesh.nodeCount + (i >> 1)]);
    return { ...section, mesh: hasMoved ? { ...mesh, xy: moved() } : mesh, hasMoved };
  }, [section, mesh, step]);
}

export function HistoryUnderlay(): ReactElement {
  const shown = useHistory();
  const [{ field }, section] = [useHistoryField(shown), useDeformed(shown)];
  // Contours would cross the hatching, and wander over the level plastic zones.
  const look = useLook(false);
  return (
    <JobLayer isStale={shown.stale}>
      <FieldCanvas content={section ? { ...section, field } : null} look={look} />
    </JobLayer>
  );
}

export function HistoryProbe(): ReactElement | null {
  const shown = useHistory();
  const [{ field }, section] = [useHistoryField(shown), useDeformed(shown)];
  return section && field && !shown.stale ? <Probe mesh={section.mesh} frame={section.frame} field={field} /> : null;
}

export function HistoryOverlay(): ReactElement {
  const shown = useHistory();
  const { kind, history, index, stale, format } = shown;
  const [{ name, field }, section] = [useHistoryField(shown), useDeformed(shown)];
  const { picture, bars } = history?.steps[index] ?? {};
  const [zones, outline] = useMemo(() => {
    if (!section || !picture) return [[], []];
    return [
      zonesAbove(section.mesh, picture.zones, 0.5, 6),
      section.hasMoved ? zonesAbove(section.mesh, picture.zones, -Infinity) : [],
    ];
  }, [section, picture]);
  const angle = kind === 'bending' ? history?.programme?.angle : undefined;
  const peak = name === 'shear' && field ? field.scale.high / field.factor : 0;
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (!section || !picture) return;
      const brush = new Brush(context, camera);
      brush.stroke(pathOf(outline, section, camera), colour('--text'), 1);
      if (zones.length > 0) hatch(context, camera, pathOf(zones, section, camera));
      if (peak > 0) {
        const vectors = [Float64Array.from(picture.zx), Float64Array.from(picture.zy)] as const;
        paintArrows(context, camera, section.mesh, section.frame, { vectors, peak, circulates: true });
      }
      for (const [isOf, style, width] of BOND_STATES) {
        const path = new Path2D();
        section.bondPieces.forEach(
          (ends, i) => isOf(picture.damage[i]) && path.addPath(polyline(ends.map((end) => brush.pixel(end)))),
        );
        brush.cased(path, colour(style), width);
      }
      // Each bar is coloured by the share of its strength, which suits every field.
      const stressed = section.bars.map(({ x, y, radius, strength }, b): ShownBar => {
        const value = bars?.[b] ?? 0;
        const [stress, most] = [value, strength || Math.abs(value) || 1].map((own) => format.toDisplay(own, 'stress'));
        const diameter = 2 * radius * fieldUnits(section.frame).length;
        return {
          at: toDrawing(section.frame, [x, y]),
          diameter,
          value: stress,
          scale: centredScale(most),
          text: formatNumber(stress, 1e5 * most, 3),
        };
      });
      paintBars(brush, stressed, toDrawing(section.frame, section.centroid));
      if (angle !== undefined) paintMoment(context, camera, section, angle);
    },
    [section, picture, zones, outline, peak, angle, bars, format],
  );
  const options = fieldsOf(history).map((value) => ({
    value,
    label: `${HISTORY_FIELDS[value].name} ${HISTORY_FIELDS[value].symbol}`,
  }));
  // The legend has room for one.
  const note = picture?.damage.some(Boolean)
    ? 'Bond: amber softened, red broken'
    : field?.note || (section?.hasMoved ? 'Deformed at true scale' : '');
  return (
    <>
      <JobLayer isStale={stale}>
        <Layer paint={paint} />
      </JobLayer>
      {history && <FieldSelect setting={`${kind}Field`} value={name} options={options} />}
      <DrawingLegend field={field && { ...field, note }} />
    </>
  );
}

/** By its damage: whole, softening and broken. */
const BOND_STATES = [
  [(damage: number) => damage === 0, '--accent', 1.5],
  [(damage: number) => damage > 0 && damage < 1, '--warning', 2.5],
  [(damage: number) => damage >= 1, '--danger', 4],
] as const;

/** The moment as a double-headed arrow from the centroid, right-handed. Lengths are in pixels. */
function paintMoment(context: CanvasRenderingContext2D, camera: Camera, section: SectionOutline, angle: number): void {
  const [x, y] = toScreen(camera, toDrawing(section.frame, section.centroid));
  const arrow = new Path2D('M0 0H52M45-4.5 52 0 45 4.5M38-4.5 45 0 38 4.5M2 0a2 2 0 1 0 0 .01');
  const [brush, ink] = [new Brush(context, camera), colour('--text')];
  brush.word('M', [x + 63 * Math.cos(angle), y - 63 * Math.sin(angle)], ink);
  context.save();
  context.lineCap = 'round';
  context.translate(x, y);
  context.rotate(-angle);
  brush.cased(arrow, ink, 1.5);
  context.restore();
}
