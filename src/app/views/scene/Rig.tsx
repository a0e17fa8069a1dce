import { useEffect, useEffectEvent } from 'react';
import { offerPicture } from '../../state/pictures';
import { colour } from '../../state/theme';
import { useView } from '../../state/view';
import { font } from '../canvas/text';
import { LEGEND, paintLegend } from '../fields/paintLegend';
import type { Field } from '../mesh/field';
import { aim, type Shot } from './aim';
import { useMotion } from './motion';
import { useFrame, useStudio } from './Studio';

/** Aims the camera, asks for frames, and takes the picture. */
export function Rig({ shot, field }: { shot: Shot; field: Field | null }): null {
  const studio = useStudio();

  useFrame(({ camera, size, invalidate }) => {
    aim(camera, shot, useView.getState().orbit, size.width, size.height);
    if (useMotion.getState().run) invalidate();
  });

  useEffect(() => {
    const redraw = studio.invalidate;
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
        const { renderer: gl, size, invalidate } = studio;
        const ratio = gl.getPixelRatio();
        const scale = Math.min(wanted, 4096 / Math.max(size.width, size.height));
        if (scale !== ratio) gl.setPixelRatio(scale);
        studio.draw();
        const picture = document.createElement('canvas');
        [picture.width, picture.height] = [gl.domElement.width, gl.domElement.height];
        const context = picture.getContext('2d');
        if (!context) return picture;
        context.fillStyle = colour('--canvas');
        context.fillRect(0, 0, picture.width, picture.height);
        context.drawImage(gl.domElement, 0, 0);
        if (scale !== ratio) gl.setPixelRatio(ratio);
        invalidate();
        // Tags are moved in a microtask after the frame.
        await Promise.resolve();
        context.scale(scale, scale);
        paintTags(context, gl.domElement.closest('.view') ?? document.body);
        context.translate(4, size.height - LEGEND.height - 4);
        stamp(context);
        return picture;
      }),
    [studio],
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
