import { isPartList } from '../../../document/edit/itemKinds';
import type { Item, VertexRef } from '../../../document/edit/items';
import { isOval } from '../../../document/edit/primitives';
import { edgeKind } from '../../../document/edit/trace';
import type { Shape } from '../../../document/schema';
import { shapeHandles, type ShapeHandle } from '../../../document/shapes/handles';
import { once } from '../../../engine/drain';
import { boxHolds, mergeBoxes, sizeOf } from '../../../engine/geometry/box';
import { curveBetween, pointAt, type Point } from '../../../engine/geometry/curve';
import { distance, midpoint } from '../../../engine/geometry/points';
import { unlessRefused } from '../../../engine/problems';
import { toScreen, toWorld, type Camera } from '../../state/camera';
import type { Figure } from './figures';
import { visibleBox } from './navigation';
import { MOST, PIXELS } from './thresholds';

type Grip = 'move' | 'rotate' | 'scale';

/** A point that can be taken hold of. */
export type Handle = { point: Point } & (
  | { kind: 'vertex' | 'bend'; ref: VertexRef }
  | { kind: 'control'; ref: VertexRef; control: number }
  | { kind: 'shape'; item: Item; shape: Shape; handle: ShapeHandle }
  | { kind: 'grip'; grip: Grip }
);

const handlesOfShape = once((shape: Shape): ShapeHandle[] => unlessRefused(() => shapeHandles(shape)) ?? []);

/** The figure's handles in view; none where they would crowd it. Only a selected figure has more than its vertices. */
export function handlesOf({ item, path, shape, box }: Figure, camera: Camera, isSelected: boolean): Handle[] {
  if (sizeOf(box) * camera.scale < PIXELS.leastPart && isPartList(item.list)) return [];
  if (shape)
    return handlesOfShape(shape).map((handle) => ({ kind: 'shape', point: handle.point, item, shape, handle }));
  if (!path || item.list === 'bars') return [];
  const view = visibleBox(camera);
  const handles: Handle[] = [];
  for (const [vertex, start] of path.vertices.entries()) {
    const ref = { item, vertex };
    if (boxHolds(view, start)) handles.push({ kind: 'vertex', point: [start[0], start[1]], ref });
    if (handles.length > MOST.handlesInView) return [];
    if (!isSelected || vertex === path.edges.length || !isPartList(item.list) || isOval(path)) continue;
    const end = path.vertices[(vertex + 1) % path.vertices.length];
    const kind = edgeKind(path.vertices, vertex);
    start[3]?.spline?.points.forEach(
      (point, control) => boxHolds(view, point) && handles.push({ kind: 'control', point, ref, control }),
    );
    if ((kind === 'line' || kind === 'arc') && distance(start, end) * camera.scale >= PIXELS.leastEdge) {
      const point = start[2]
        ? pointAt(curveBetween([start[0], start[1]], [end[0], end[1]], start[2]), 0.5)
        : midpoint(start, end);
      if (boxHolds(view, point)) handles.push({ kind: 'bend', point, ref });
    }
  }
  return handles;
}

/** The grips that move, turn and scale a selection: a column to its right, kept inside the view. */
export function gripsOf(figures: readonly Figure[], camera: Camera): Extract<Handle, { kind: 'grip' }>[] {
  const box = mergeBoxes(figures.map((figure) => figure.box));
  if (!(sizeOf(box) > 0)) return [];
  const [[left, bottom], [right, top]] = [toScreen(camera, [box[0], box[1]]), toScreen(camera, [box[2], box[3]])];
  if (right < 0 || left > camera.width || bottom < 0 || top > camera.height) return [];
  const spacing = 2.5 * PIXELS.grip.mouse;
  const x = Math.min(right + PIXELS.gripOffset, camera.width - 0.7 * spacing);
  // At the view's edge they have to stay below its buttons.
  const highest = x > camera.width - 2 * spacing ? PIXELS.viewButtons + 1.5 * spacing : 3 * spacing;
  const y = Math.min(Math.max((top + bottom) / 2, highest), camera.height - 3 * spacing);
  return (['move', 'rotate', 'scale'] as const).map((grip, i) => ({
    kind: 'grip',
    grip,
    point: toWorld(camera, [x, y + (i - 1) * spacing]),
  }));
}
