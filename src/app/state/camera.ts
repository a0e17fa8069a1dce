import { useLayoutEffect } from 'react';
import { create } from 'zustand';
import type { Point } from '../../engine/geometry/curve';
import { lengthToLocal, toLocal, type Frame } from '../../engine/geometry/frame';
import { useView, type Framing } from './view';

/** The drawing's view: (x, y) lies in the middle of width × height CSS pixels, at `scale` pixels to the unit. */
export interface Camera {
  x: number;
  y: number;
  scale: number;
  width: number;
  height: number;
}

/** Follows the view's framing and the drawing's size; to move it, set the view's `camera`. */
export const useCamera = create<Camera>(() => ({ x: 0, y: 0, scale: 1, width: 0, height: 0 }));

/** Pixels from the drawing's top left corner. */
export function toScreen({ x, y, scale, width, height }: Camera, point: Point): Point {
  return [width / 2 + (point[0] - x) * scale, height / 2 - (point[1] - y) * scale];
}

export function toWorld({ x, y, scale, width, height }: Camera, pixel: Point): Point {
  return [x + (pixel[0] - width / 2) / scale, y - (pixel[1] - height / 2) / scale];
}

/** The same view, for the coordinates of a mesh and of all else that a solve leaves in its own frame. */
export function localCamera(camera: Camera, frame: Frame): Camera {
  const [x, y] = toLocal(frame, [camera.x, camera.y]);
  return { ...camera, x, y, scale: camera.scale / lengthToLocal(frame, 1) };
}

/** What tabs have asked for besides, in pixels on each side. */
const rooms = new Set<Point>();

/** In pixels: the field's picker above and the legend below, in a low drawing. */
const LOW_CONTROLS = 132;

/** Leaves room around the framing for dimensions and for the controls that lie over the drawing. */
function scaleFor(framing: Framing, width: number, height: number): number {
  const fit = (usual: number, axis: number): number =>
    Math.max(0.7 * usual, usual - 2 * Math.max(0, ...[...rooms].map((room) => room[axis])));
  return Math.min(
    fit(Math.max(0.72 * width, width - 240), 0) / framing.width,
    fit(Math.max(0.45 * height, Math.min(0.6 * height, height - LOW_CONTROLS), height - 220), 1) / framing.height,
  );
}

/** Widens the drawing's margin while the caller is mounted, for what it paints outside the section. */
export function useDrawingRoom(above: number, beside = above): void {
  useLayoutEffect(() => {
    const room: Point = [beside, above];
    rooms.add(room);
    refit();
    return () => {
      rooms.delete(room);
      refit();
    };
  }, [above, beside]);
}

function refit(): void {
  resizeDrawing(useCamera.getState().width, useCamera.getState().height);
}

export function resizeDrawing(width: number, height: number): void {
  const framing = useView.getState().camera;
  if (width === 0 || height === 0) return;
  useCamera.setState({
    width,
    height,
    ...(framing && { x: framing.x, y: framing.y, scale: scaleFor(framing, width, height) }),
  });
}

useView.subscribe(({ camera }, before) => {
  if (camera !== before.camera) refit();
});
