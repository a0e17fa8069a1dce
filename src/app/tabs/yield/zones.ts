import type { SectionOutline } from '../../../engine/beam/picture/slice';
import type { Point } from '../../../engine/geometry/curve';
import { localCamera, toScreen, type Camera } from '../../state/camera';

/** The ends and the middle of the diverging colour map. */
export const TENSION = '#d04a33';
export const COMPRESSION = '#3274cb';
export const UNSTRESSED = '#f1f0ee';

export function pathOf(loops: Point[][], { frame }: SectionOutline, camera: Camera): Path2D {
  const [path, local] = [new Path2D(), localCamera(camera, frame)];
  for (const loop of loops) {
    loop.forEach((point, i) => path[i ? 'lineTo' : 'moveTo'](...toScreen(local, point)));
    path.closePath();
  }
  return path;
}

/** In pixels. */
const HATCH = 6;

/** Dark lines, each beside a light one, read on every colour of either map. */
export function hatch(context: CanvasRenderingContext2D, { width, height }: Camera, zone: Path2D): void {
  context.save();
  context.clip(zone);
  for (const [shift, strokeStyle] of [
    [1.4, '#ffffff70'],
    [0, '#10132a70'],
  ] as const) {
    context.beginPath();
    for (let x = shift; x < width + height; x += HATCH) {
      context.moveTo(x, 0);
      context.lineTo(x - height, height);
    }
    Object.assign(context, { strokeStyle, lineWidth: 0.9 }).stroke();
  }
  context.restore();
  Object.assign(context, { strokeStyle: '#10132ac0', lineWidth: 1, lineJoin: 'round' }).stroke(zone);
}
