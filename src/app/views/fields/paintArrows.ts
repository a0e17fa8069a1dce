import type { Frame } from '../../../engine/geometry/frame';
import type { Mesh } from '../../../engine/mesh/mesh';
import { colour } from '../../state/theme';
import { localCamera, toScreen, toWorld, type Camera } from '../../state/camera';
import { placeArrows, type Flow } from './placeArrows';

/** In pixels. */
const LENGTH = { least: 5, most: 20 };
const LEAST_SECTION = 60;

/** Arrows whose length grows with the magnitude. */
export function paintArrows(
  context: CanvasRenderingContext2D,
  camera: Camera,
  mesh: Mesh,
  frame: Frame,
  flow: Flow,
): void {
  const local = localCamera(camera, frame);
  const pixels = local.scale;
  if (pixels < LEAST_SECTION) return;
  const [low, high] = [toWorld(local, [0, camera.height]), toWorld(local, [camera.width, 0])];
  const spacing = (flow.circulates ? 1.3 : 1) * Math.max(28, Math.sqrt((camera.width * camera.height) / 600));
  const [within, beside] = [new Path2D(), new Path2D()];
  for (const arrow of placeArrows(mesh, flow, [...low, ...high], 1 / pixels, spacing)) {
    const [x, y] = toScreen(local, arrow.at);
    const size = Math.hypot(...arrow.vector);
    const [u, v] = [arrow.vector[0] / size, -arrow.vector[1] / size];
    const half = (LENGTH.least + (LENGTH.most - LENGTH.least) * Math.min(1, size)) / 2;
    const head = Math.min(4, 0.5 + 0.6 * half);
    const path = arrow.isBeside ? beside : within;
    const [tipX, tipY] = [x + half * u, y + half * v];
    path.moveTo(x - half * u, y - half * v);
    path.lineTo(tipX, tipY);
    path.moveTo(tipX - head * (u + 0.6 * v), tipY - head * (v - 0.6 * u));
    path.lineTo(tipX, tipY);
    path.lineTo(tipX - head * (u - 0.6 * v), tipY - head * (v + 0.6 * u));
  }
  context.save();
  Object.assign(context, { lineCap: 'round', lineJoin: 'round' });
  // White with a dark casing reads on every colour of either map.
  for (const [path, strokeStyle, lineWidth] of [
    [within, '#10132a99', 2.8],
    [within, '#fff', 1.2],
    [beside, colour('--text-muted'), 1.1],
  ] as const) {
    Object.assign(context, { strokeStyle, lineWidth }).stroke(path);
  }
  context.restore();
}
