import { createRoot, type ReconcilerRoot } from '@react-three/fiber';
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from 'react';
import type { WebGLRenderer } from 'three';
import { usePixelRatio } from '../../state/magnification';
import { useSolution } from '../../state/solution';
import { mountRenderer } from '../gpu/renderer';
import type { Field } from '../mesh/field';
import type { Shot } from './aim';
import { useFilmSize, useStaged, type Mover } from './filming';
import { introduce } from './motion';
import { listenForOrbit } from './orbit';
import { Lag, OnCommit, Rig } from './Rig';
import './stage.css';

interface StageProps {
  /** What is shown, for those who can't see it. */
  description: string;
  /** For a video: the words under the picture, and what moves it. */
  caption: string;
  mover?: Mover;
  /** Null while there is nothing to show. */
  shot: Shot | null;
  /** When this changes, the motion plays once as soon as the view is in sight. */
  occasion: unknown;
  /** For the legend of an exported picture. */
  field: Field | null;
  /** Lies over the view while it works. */
  controls: ReactNode;
  /** Fiber elements. */
  children: ReactNode;
}

/** A 3D view with its camera, orbit, clock and picture. It draws a frame only when something has changed. */
export function Stage(props: StageProps): ReactElement {
  const { description, caption, mover = 'clock', shot, occasion, field, controls, children } = props;
  const surface = useRef<HTMLDivElement>(null);
  const [fiber, setFiber] = useState<{ root: ReconcilerRoot<HTMLCanvasElement>; renderer: WebGLRenderer } | null>(null);
  const [works, setWorks] = useState<boolean | null>(null);
  const [size, setSize] = useState({ width: 640, height: 640 });
  const [inSight, setInSight] = useState(false);
  const [lag] = useState(() => new Lag());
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
      lag.begin()();
      root.unmount();
      mounted.unmount();
    };
  }, [lag]);

  const [ratio, film] = [usePixelRatio(), useFilmSize()];
  const draws = Boolean(works) && inSight && !film;
  useEffect(() => {
    const { width, height } = film ?? size;
    void fiber?.root.configure({
      gl: fiber.renderer,
      size: { width, height, top: 0, left: 0 },
      dpr: film?.scale ?? Math.min(2, Math.max(1, ratio)),
      frameloop: draws ? 'demand' : 'never',
      flat: true,
      camera: CAMERA,
    });
  }, [fiber, size, film, ratio, draws]);

  const hasSection = useSolution(({ solution, stale, problem }) => solution !== null || (stale && !problem));
  const hasPicture = Boolean(shot && works);
  useEffect(() => {
    if (!hasPicture) return;
    useStaged.setState({ caption, mover }, true);
    return () => useStaged.setState(null, true);
  }, [hasPicture, caption, mover]);

  useEffect(() => {
    homePitch.current = shot?.pitch ?? 0;
    fiber?.root.render(
      <>
        {children}
        {shot && works && <Rig shot={film ? { ...shot, below: BELOW_IN_FILM } : shot} field={field} lag={lag} />}
        <OnCommit run={lag.begin()} />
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
        style={{ opacity: film ? 0 : undefined }}
      />
      {works && controls}
      {works && !shot && !hasSection && <p className="stage-message muted">A solved section shows here in 3D.</p>}
      {works === false && (
        <p className="stage-message muted">
          The 3D view and the colours on the drawing need WebGL 2, which this browser is not giving. The drawing and all
          results still work.
        </p>
      )}
    </>
  );
}

/** In pixels. A film has a caption under the picture, and no controls. */
const BELOW_IN_FILM = 50;

/** A long lens keeps straight beams looking straight. */
const CAMERA = { fov: 22, manual: true };
