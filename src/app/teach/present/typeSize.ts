import { create } from 'zustand';
import { wish } from '../compact/compactShell';
import type { Size } from '../compact/fitPanes';

/** The least layout that fills the screen, so that type takes the same share of it at any resolution. */
const SLIDE: Size = { width: 850, height: 540 };

/** What the presenter can multiply that magnification by. */
export const TYPE_SIZES = [0.75, 0.875, 1, 1.125];

/** A place in `TYPE_SIZES`. */
export const useTypeSize = create(() => TYPE_SIZES.indexOf(1));

export function magnifier(): (window: Size) => number {
  const factor = TYPE_SIZES[useTypeSize.getState()];
  return ({ width, height }) => Math.max(1, factor * Math.min(width / SLIDE.width, height / SLIDE.height));
}

useTypeSize.subscribe(() => wish({ magnify: magnifier() }));
