import { create } from 'zustand';
import type { Point } from '../../engine/geometry/curve';

/** What the whole page is scaled by, in a presentation or a small frame. Layout and painting keep their own pixels. */
export const useMagnification = create<number>(() => 1);

/** The screen's pixels to one of the layout's: a canvas of this resolution is sharp. */
export function usePixelRatio(): number {
  return devicePixelRatio * useMagnification();
}

/** Where a pointer is from an element's top left corner, in the layout's pixels. */
export function pointIn(element: Element, { clientX, clientY }: { clientX: number; clientY: number }): Point {
  const { x, y } = element.getBoundingClientRect();
  const magnification = useMagnification.getState();
  return [(clientX - x) / magnification, (clientY - y) / magnification];
}
