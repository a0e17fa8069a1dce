import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useEffectEvent } from 'react';
import type { PerspectiveCamera } from 'three';
import { offerPicture } from '../../state/pictures';
import { colour } from '../../state/theme';
import { useView } from '../../state/view';
import { font } from '../canvas/text';
import { LEGEND, paintLegend } from '../fields/paintLegend';
import type { Field } from '../mesh/field';
import { aim, type Shot } from './aim';
import { useMotion } from './motion';

/** Inside the fiber tree: aims the camera, asks for frames, and takes the picture. */
export function Rig({ shot, field, lag }: { shot: Shot; field: Field | null; lag: Lag }): null {
  const get = useThree((state) => state.get);

  useFrame(({ camera, size, invalidate }) => {
    aim(camera as PerspectiveCamera, shot, useView.getState().orbit, size.width, size.height);
    if (useMotion.getState().run) invalidate();
  });

  useEffect(() => {
    const redraw = (): void => get().invalidate();
    const stops = [
      useView.subscribe(({ orbit }, before) => orbit !== before.orbit && redraw()),
      useMotion.subscribe(redraw),
    ];
    redraw();
    return () => stops.forEach((stop) => stop());
  });

  const stamp = useEffectEvent((context: CanvasRenderingContext2D) => field && paintLegend(context, field));
  useEffect(
    () =>
      offerPicture('scene', async (wanted) => {
        await lag.over;
        const { gl, size, viewport, advance, invalidate } = get();
        const scale = Math.min(wanted, 4096 / Math.max(size.width, size.height));
        if (scale !== viewport.dpr) gl.setPixelRatio(scale);
        advance(performance.now());
        const picture = document.createElement('canvas');
        [picture.width, picture.height] = [gl.domElement.width, gl.domElement.height];
        const context = picture.getContext('2d');
        if (!context) return picture;
        context.fillStyle = colour('--canvas');
        context.fillRect(0, 0, picture.width, picture.height);
        context.drawImage(gl.domElement, 0, 0);
        if (scale !== viewport.dpr) gl.setPixelRatio(viewport.dpr);
        invalidate();
        // Tags are moved in a microtask after the frame.
        await Promise.resolve();
        context.scale(scale, scale);
        paintTags(context, gl.domElement.closest('.view') ?? document.body);
        context.translate(4, size.height - LEGEND.height - 4);
        stamp(context);
        return picture;
      }),
    [get, lag],
  );
  return null;
}

/** Adds to a picture the words that lie over a 3D view as elements: the children of any marked `data-tags`. */
function paintTags(context: CanvasRenderingContext2D, view: Element): void {
  for (const tag of view.querySelectorAll<HTMLElement>('[data-tags] > *')) {
    const { visibility, translate, color, backgroundColor, fontSize, fontWeight } = getComputedStyle(tag);
    if (visibility === 'hidden') continue;
    const [x = 0, y = 0] = translate.split(' ').map(parseFloat);
    Object.assign(context, { font: font(parseFloat(fontSize), Number(fontWeight)), textAlign: 'left' });
    const text = tag.textContent.slice(0, 32);
    context.fillStyle = backgroundColor;
    context.fillRect(x, y, context.measureText(text).width + 10, 17);
    context.fillStyle = color;
    context.fillText(text, x + 5, y + 13);
  }
}

/** The time by which the fiber tree, which has a reconciler of its own, trails the page's. */
export class Lag {
  /** Settles once the fiber tree shows all that it has been asked to. */
  over = Promise.resolve();
  private end?: () => void;
  private asked = 0;

  /** To be called with each render that is asked for. Gives the function to call when that one is committed. */
  begin(): () => void {
    const own = ++this.asked;
    if (!this.end) this.over = new Promise((resolve) => (this.end = resolve));
    return () => {
      if (own !== this.asked) return;
      this.end?.();
      this.end = undefined;
    };
  }
}

/** A fiber element. As the last of a tree, it runs after the effects of all the others. */
export function OnCommit({ run }: { run: () => void }): null {
  useEffect(run);
  return null;
}
