import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useEffectEvent } from 'react';
import type { PerspectiveCamera } from 'three';
import { colour } from '../../editor/paint/palette';
import { offerPicture } from '../../state/pictures';
import { useView } from '../../state/view';
import { aim, type Shot } from './aim';
import type { Lag } from './lag';
import { useMotion } from './motion';
import { paintTags } from './paintTags';

/** Adds to an exported picture, in CSS pixels. */
export type Annotate = (context: CanvasRenderingContext2D, height: number) => void;

/** Inside the fiber tree: aims the camera, asks for frames, and takes the picture. */
export function Rig({ shot, annotate, lag }: { shot: Shot; annotate: Annotate; lag: Lag }): null {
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

  const stamp = useEffectEvent(annotate);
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
        stamp(context, size.height);
        return picture;
      }),
    [get, lag],
  );
  return null;
}
