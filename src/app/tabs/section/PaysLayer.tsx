import { useCallback, useMemo, type ReactElement } from 'react';
import { lengthOf, nearestOn, pointAt, tangentAt, type Curve, type Point } from '../../../engine/geometry/curve';
import { turnBetween } from '../../../engine/geometry/fillet';
import { clamp } from '../../../engine/clamp';
import { nextSide, sideCurve } from '../../../engine/mesh/cells';
import type { Mesh } from '../../../engine/mesh/mesh';
import type { Pays } from '../../../engine/optimise/pays';
import { RAMP_STEPS, rampOf } from '../../../formats/display/colourMaps';
import { formatNumber } from '../../../formats/display/figures';
import { centredScale, shareOf, type Scale } from '../../../formats/display/scale';
import { localCamera, toScreen, toWorld, useCamera, type Camera } from '../../state/camera';
import { useCursor } from '../../state/drawing';
import { useFormat } from '../../state/format';
import { payingIn } from '../../state/pays';
import { useView } from '../../state/view';
import { Symbols } from '../../ui/Symbols';
import { polyline } from '../../views/canvas/Brush';
import { Layer } from '../../views/canvas/Layer';
import { Legend } from '../../views/fields/Legend';
import type { Field } from '../../views/mesh/field';
import type { Shown } from './useShown';

/** In pixels: the band's width outside the outline, the length of each of its colours, and the pointer's reach. */
const [BAND, DAB, REACH] = [7, 4, 12];
/** The scale leaves out this share of the outline at each end: a sharp inner corner's gain is unbounded. */
const OUTLIERS = 0.01;
/** Radians. Colours run on round a slighter turn. */
const CORNER = 0.5;

/** A free side, with its gain at its start, middle and end. */
interface Stretch {
  curve: Curve;
  gains: [number, number, number];
}

function stretchesOf(mesh: Mesh, { sides, gains }: Pays, factor: number): Stretch[] {
  const stretches = Array.from(sides, (side, i): Stretch => {
    return { curve: sideCurve(mesh, side), gains: [factor * gains[i], factor * gains[i], factor * gains[i]] };
  });
  const startingAt = new Map(Array.from(sides, (side, i) => [mesh.start[side], stretches[i]]));
  stretches.forEach((own, i) => {
    const next = startingAt.get(mesh.start[nextSide(mesh.corners, sides[i])]);
    if (!next || Math.abs(turnBetween(own.curve, next.curve)) > CORNER) return;
    const [a, b] = [lengthOf(own.curve), lengthOf(next.curve)];
    own.gains[2] = next.gains[0] = (b * own.gains[1] + a * next.gains[1]) / (a + b);
  });
  return stretches;
}

function gainAt({ gains: [start, middle, end] }: Stretch, t: number): number {
  return middle + Math.abs(2 * t - 1) * ((t < 0.5 ? start : end) - middle);
}

function scaleOf(stretches: Stretch[]): Scale {
  const sorted = stretches.toSorted((a, b) => a.gains[1] - b.gains[1]);
  const whole = sorted.reduce((total, { curve }) => total + lengthOf(curve), 0);
  const [low, high] = [sorted, sorted.toReversed()].map((order) => {
    let passed = 0;
    return order.find(({ curve }) => (passed += lengthOf(curve)) > OUTLIERS * whole)?.gains[1] ?? 0;
  });
  return low < -0.03 * Math.abs(high) ? centredScale(Math.max(-low, high)) : { low: 0, high: high || 1 };
}

/** Null while the map of the chosen result is on its way. */
function useMap({ solution: { mesh, pays, units } }: Shown): { stretches: Stretch[]; field: Field } | null {
  const [name, format] = [useView(payingIn), useFormat(units)];
  return useMemo(() => {
    if (pays?.name !== name) return null;
    const isPlace = name.startsWith('shearCentre');
    const factor = isPlace ? format.toDisplay(1, 'length') : 1;
    const stretches = stretchesOf(mesh, pays, factor);
    const words = isPlace ? { name: 'Shift of', unit: format.unit('length') } : { name: 'Gain in', unit: '%' };
    const note = 'For 1% more mass, added there';
    const field: Field = {
      ...words,
      note,
      symbol: `{${name}}`,
      components: [pays.gains],
      factor,
      scale: scaleOf(stretches),
    };
    return { stretches, field };
  }, [mesh, pays, name, format]);
}

/** Paints the outline by what material added there does to a result, for its weight. */
export function PaysLayer({ shown }: { shown: Shown }): ReactElement | null {
  const map = useMap(shown);
  const { frame } = shown;
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (!map) return;
      const [local, ramp] = [localCamera(camera, frame), rampOf(map.field.scale)];
      Object.assign(context, { lineWidth: BAND, lineCap: 'butt' });
      for (const stretch of map.stretches) {
        const dabs = clamp(Math.ceil((lengthOf(stretch.curve) * local.scale) / DAB), 1, 64);
        const at = (t: number, beyond: number): Point => {
          const [[x, y], [tx, ty]] = [toScreen(local, pointAt(stretch.curve, t)), tangentAt(stretch.curve, t)];
          return [x + (0.5 + BAND / 2) * ty + beyond * tx, y + (0.5 + BAND / 2) * tx - beyond * ty];
        };
        for (let i = 0; i < dabs; i++) {
          const share = clamp(shareOf(map.field.scale, gainAt(stretch, (i + 0.5) / dabs)), 0, 1);
          const first = 4 * Math.round(share * (RAMP_STEPS - 1));
          context.strokeStyle = `rgb(${ramp.subarray(first, first + 3).join()})`;
          // Each overlaps the next, or a seam would show.
          context.stroke(polyline([at(i / dabs, -0.5), at((i + 1) / dabs, 0.5)]));
        }
      }
    },
    [map, frame],
  );
  if (map?.stretches.length === 0) {
    const { solid, geometry } = shown.solution;
    const lack = geometry.bonded ? 'bonds' : solid?.stresses ? 'fibres' : geometry.bars.length > 0 && 'bars';
    const why = lack ? `is not mapped for a section with ${lack}` : 'is not one of this section’s results';
    return (
      <p className="field-legend field-missing floating muted">
        <Symbols text={`${map.field.symbol} ${why}.`} />
      </p>
    );
  }
  return (
    map && (
      <>
        <Layer paint={paint} />
        <Legend field={map.field} className="field-legend" />
      </>
    )
  );
}

/** The gain at the edge under the cursor. */
export function PaysProbe({ shown }: { shown: Shown }): ReactElement | null {
  const [map, { point }, camera] = [useMap(shown), useCursor(), useCamera()];
  if (!map || !point) return null;
  const local = localCamera(camera, shown.frame);
  const [x, y] = toWorld(local, toScreen(camera, point));
  const [nearest] = map.stretches
    .map((stretch) => ({ stretch, ...nearestOn(stretch.curve, x, y) }))
    .filter(({ distance }) => distance * local.scale < REACH)
    .sort((a, b) => a.distance - b.distance);
  if (!nearest) return null;
  const { symbol, unit, scale } = map.field;
  const gain = gainAt(nearest.stretch, nearest.t);
  const text = formatNumber(Math.abs(gain) < 2e-3 * scale.high ? 0 : gain, 0, 3);
  return (
    <span data-probe style={{ color: 'var(--text)' }}>
      <Symbols text={symbol} /> {gain > 0 && '+'}
      {unit === '%' ? `${text}%` : `${text} ${unit}`} for 1% more mass here
    </span>
  );
}
