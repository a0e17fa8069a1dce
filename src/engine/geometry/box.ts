import type { Box, Point } from './curve';
import type { Located } from './points';

export function boxAround(points: readonly Located[]): Box {
  return mergeBoxes(points.map(([x, y]) => [x, y, x, y]));
}

/** The box around no boxes is inside out, and has a size of −∞. */
export function mergeBoxes(boxes: readonly Box[]): Box {
  const all: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (const box of boxes) {
    all[0] = Math.min(all[0], box[0]);
    all[1] = Math.min(all[1], box[1]);
    all[2] = Math.max(all[2], box[2]);
    all[3] = Math.max(all[3], box[3]);
  }
  return all;
}

/** The longer side. */
export function sizeOf(box: Box): number {
  return Math.max(box[2] - box[0], box[3] - box[1]);
}

/** The same for a box that is given by two corners, as results give it. */
export function sizeOfBounds([low, high]: readonly [Point, Point]): number {
  return sizeOf([...low, ...high]);
}

export function middleOf(box: Box): [number, number] {
  return [(box[0] + box[2]) / 2, (box[1] + box[3]) / 2];
}

export function grown(box: Box, margin: number): Box {
  return [box[0] - margin, box[1] - margin, box[2] + margin, box[3] + margin];
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

export function boxHolds(box: Box, [x, y]: Located): boolean {
  return x >= box[0] && x <= box[2] && y >= box[1] && y <= box[3];
}

export function boxWithin(inner: Box, outer: Box): boolean {
  return boxHolds(outer, [inner[0], inner[1]]) && boxHolds(outer, [inner[2], inner[3]]);
}
