import { useCallback, useMemo, useState, type ReactElement } from 'react';
import type { Profile } from '../../../document/edit/temperature';
import { denoised, roundTo } from '../../../document/rounding';
import type { Point } from '../../../engine/geometry/curve';
import { formatInput } from '../../../formats/display/figures';
import { gridStep } from '../../editor/figures/grid';
import { toScreen, toWorld, useCamera, useDrawingRoom, type Camera } from '../../state/camera';
import { useDocument } from '../../state/document';
import { useTabPoints, type TabPoint } from '../../state/drawing';
import { colour } from '../../state/theme';
import { Brush, polyline } from '../../views/canvas/Brush';
import { Layer } from '../../views/canvas/Layer';

/** In pixels: the curve's width, its gap from the section, and the room for its numbers. */
const [WIDTH, GAP, MARGIN] = [48, 18, 44];
const NONE: Profile = [];

/** The temperature over the depth, to the right of the section. Its points can be dragged. */
export function TemperatureCurve({
  bounds: [[, bottom], [right, top]],
}: {
  bounds: readonly Point[];
}): ReactElement | null {
  const profile = useDocument(({ document }) => document.temperatureProfile ?? NONE);
  const [camera, isDragging] = [useCamera(), useDocument(({ dragging }) => dragging)];
  useDrawingRoom(0, profile.length > 0 ? WIDTH : 0);
  // The scale holds still under a drag, or the point would run from the pointer.
  const [scaled, setScaled] = useState(profile);
  if (!isDragging && scaled !== profile) setScaled(profile);
  const [cold, warm] = [Math.min, Math.max].map((end) => end(0, ...scaled.map(([, kelvin]) => kelvin)));
  const left = Math.min(toScreen(camera, [right, 0])[0] + GAP, camera.width - WIDTH - MARGIN);
  const perKelvin = WIDTH / camera.scale / (warm - cold || 10);
  const zero = toWorld(camera, [left, 0])[0] - cold * perKelvin;

  useTabPoints(
    useMemo(
      () =>
        profile.map(([y, kelvin], i): TabPoint => ({
          name: `Temperature ${i + 1}`,
          point: [zero + kelvin * perKelvin, y],
          move: (doc, to) => {
            const [before = [y], after = [y]] = [profile[i - 1], profile[i + 1]];
            const step = gridStep(camera.scale) / 10;
            const wanted =
              Math.abs(to[1] - y) < 6 / camera.scale ? y : denoised([0, roundTo(to[1], step)], top - bottom)[1];
            // It stays between its neighbours, and an end may go on outwards.
            const ends = [
              i > 0 ? before[0] : y + Math.sign(y - after[0]) * 1e30,
              i < profile.length - 1 ? after[0] : y + Math.sign(y - before[0]) * 1e30,
            ];
            const height = Math.min(Math.max(...ends), Math.max(Math.min(...ends), wanted));
            return { ...doc, temperatureProfile: profile.with(i, [height, roundTo((to[0] - zero) / perKelvin, 0.1)]) };
          },
        })),
      [profile, zero, perKelvin, camera.scale, top, bottom],
    ),
  );
  const paint = useCallback(
    (context: CanvasRenderingContext2D, view: Camera) => {
      const [brush, ink] = [new Brush(context, view), colour('--danger')];
      const points =
        profile[0][0] > profile[profile.length - 1][0] ? profile.toReversed() : profile.toSorted((a, b) => a[0] - b[0]);
      const [first, last] = [points[0], points[points.length - 1]];
      const pixel = ([y, kelvin]: number[]): Point => brush.pixel([zero + kelvin * perKelvin, y]);
      const [low, high] = [Math.min(bottom, first[0]), Math.max(top, last[0])];
      const curve = [[low, first[1]], ...points, [high, last[1]]].map(pixel);
      brush.fill(polyline([pixel([low, 0]), ...curve, pixel([high, 0])]), `${ink}22`);
      brush.cased(polyline([pixel([low, 0]), pixel([high, 0])]), colour('--text-muted'), 1);
      brush.cased(polyline(curve), ink, 1.5);
      let below = Infinity;
      for (const point of points) {
        const [x, y] = pixel(point);
        brush.handle([x, y], ink, false);
        if (point[1] === 0 || below - y < 12) continue;
        below = y;
        brush.word(
          `${formatInput(point[1], 3).replace('-', '−')} K`,
          [Math.max(x, pixel([0, 0])[0]) + 8, y],
          ink,
          'left',
        );
      }
    },
    [profile, zero, perKelvin, bottom, top],
  );
  return profile.length > 0 ? <Layer paint={paint} /> : null;
}
