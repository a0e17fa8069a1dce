import { createRoot, useFrame, useThree, type ReconcilerRoot } from '@react-three/fiber';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { PerspectiveCamera, WebGLRenderer } from 'three';
import { colour } from '../../editor/paint/palette';
import { mountRenderer } from '../fields/gpu/renderer';
import { offerPicture } from '../../state/pictures';
import { usePixelRatio } from '../../state/magnification';
import { useView } from '../../state/view';
import { aim, type Shot } from './aim';
import { introduce, useMotion } from './motion';
import { listenForOrbit } from './orbit';
import './stage.css';

interface StageProps {
  /** What is shown, for those who can't see it. */
  description: string;
  /** Null while there is nothing to show. */
  shot: Shot | null;
  /** When this changes, the motion plays once as soon as the view is in sight. */
  occasion: unknown;
  /** Adds to an exported picture, in CSS pixels. */
  annotate: (context: CanvasRenderingContext2D, height: number) => void;
  /** Lies over the view while it works. */
  controls: ReactNode;
  /** Fiber elements. */
  children: ReactNode;
}

/** A 3D view with its camera, orbit, clock and picture. It draws a frame only when something has changed. */
export function Stage({ description, shot, occasion, annotate, controls, children }: StageProps): ReactElement {
  const surface = useRef<HTMLDivElement>(null);
  const [fiber, setFiber] = useState<{ root: ReconcilerRoot<HTMLCanvasElement>; renderer: WebGLRenderer } | null>(null);
  const [works, setWorks] = useState<boolean | null>(null);
  const [size, setSize] = useState({ width: 640, height: 640 });
  const [inSight, setInSight] = useState(false);
  const homePitch = useRef(0);
  const introduced = useRef<unknown>(Symbol());

  useEffect(() => {
    const element = surface.current as HTMLElement;
    const mounted = mountRenderer(element, {}, setWorks);
    if (!mounted) return;
    // Fiber's own <Canvas> would bring in all of three.js.
    const root = createRoot(mounted.renderer.domElement);
    setFiber({ root, renderer: mounted.renderer });
    const sizes = new ResizeObserver(
      ([
        {
          contentRect: { width, height },
        },
      ]) => width * height > 0 && setSize({ width, height }),
    );
    const sight = new IntersectionObserver((entries) => setInSight(entries[entries.length - 1].isIntersecting));
    for (const observer of [sizes, sight]) observer.observe(element);
    const stopOrbit = listenForOrbit(element, () => homePitch.current);
    return () => {
      for (const observer of [sizes, sight]) observer.disconnect();
      stopOrbit();
      root.unmount();
      mounted.unmount();
    };
  }, []);

  const ratio = usePixelRatio();
  const draws = Boolean(works) && inSight;
  useEffect(() => {
    void fiber?.root.configure({
      gl: fiber.renderer,
      size: { ...size, top: 0, left: 0 },
      dpr: Math.min(2, Math.max(1, ratio)),
      frameloop: draws ? 'demand' : 'never',
      flat: true,
      camera: CAMERA,
    });
  }, [fiber, size, ratio, draws]);

  useEffect(() => {
    homePitch.current = shot?.pitch ?? 0;
    fiber?.root.render(
      <>
        {children}
        {shot && works && <Rig shot={shot} annotate={annotate} />}
      </>,
    );
    if (shot && draws && introduced.current !== occasion) {
      introduced.current = occasion;
      introduce();
    }
  });

  return (
    <>
      <div
        ref={surface}
        className="stage"
        role="application"
        aria-label={`${description} Arrow keys turn it, and with Shift move it; plus and minus zoom; Home resets.`}
        tabIndex={0}
        hidden={works === false}
      />
      {works && controls}
      {works === false && (
        <p className="stage-message muted">
          The 3D view and the colours on the drawing need WebGL 2, which this browser is not giving. The drawing and all
          results still work.
        </p>
      )}
    </>
  );
}

/** A long lens keeps straight beams looking straight. */
const CAMERA = { fov: 22, manual: true };

/** Inside the fiber tree: aims the camera, asks for frames, and takes the picture. */
function Rig({ shot, annotate }: { shot: Shot; annotate: StageProps['annotate'] }): null {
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

  useEffect(
    () =>
      offerPicture('scene', async (wanted) => {
        const { gl, size, viewport, advance, invalidate } = get();
        const scale = Math.min(wanted, 4096 / Math.max(size.width, size.height));
        gl.setPixelRatio(scale);
        advance(performance.now());
        const picture = document.createElement('canvas');
        [picture.width, picture.height] = [gl.domElement.width, gl.domElement.height];
        const context = picture.getContext('2d');
        if (context) {
          context.fillStyle = colour('--canvas');
          context.fillRect(0, 0, picture.width, picture.height);
          context.drawImage(gl.domElement, 0, 0);
          context.scale(scale, scale);
          annotate(context, size.height);
        }
        gl.setPixelRatio(viewport.dpr);
        invalidate();
        return picture;
      }),
    [get, annotate],
  );
  return null;
}
