import { createContext, use, useEffect, useEffectEvent, useLayoutEffect } from 'react';
import { PerspectiveCamera, Scene, type Object3D, type WebGLRenderer } from 'three';

/** The scene and the camera of a 3D view. It draws a frame only when asked for one. */
export class Studio {
  readonly scene = new Scene();
  /** A long lens keeps straight beams looking straight. */
  readonly camera = new PerspectiveCamera(22);
  readonly beforeFrame = new Set<() => void>();
  /** In CSS pixels. */
  size = { width: 0, height: 0 };
  private isWatched = false;
  private request = 0;

  constructor(readonly renderer: WebGLRenderer) {}

  /** One that is not watched draws only for its picture. */
  configure(width: number, height: number, ratio: number, isWatched: boolean): void {
    if (width !== this.size.width || height !== this.size.height || ratio !== this.renderer.getPixelRatio())
      this.renderer.setDrawingBufferSize(width, height, ratio);
    [this.size, this.isWatched] = [{ width, height }, isWatched];
    this.invalidate();
  }

  readonly invalidate = (): void => {
    if (!this.isWatched || this.request) return;
    this.request = requestAnimationFrame(() => {
      this.request = 0;
      if (this.isWatched) this.draw();
    });
  };

  draw(): void {
    for (const prepare of this.beforeFrame) prepare();
    this.renderer.render(this.scene, this.camera);
  }

  stop(): void {
    this.isWatched = false;
  }
}

export const StudioContext = createContext<Studio | null>(null);

/** For the children of a `Stage`, as are the hooks below. */
export function useStudio(): Studio {
  return use(StudioContext) as Studio;
}

export function useFrame(prepare: (studio: Studio) => void): void {
  const studio = useStudio();
  const latest = useEffectEvent(() => prepare(studio));
  useLayoutEffect(() => {
    const run = (): void => latest();
    studio.beforeFrame.add(run);
    return () => void studio.beforeFrame.delete(run);
  }, [studio]);
}

/** Shows an object while the component is mounted, and draws it anew after each render. */
export function useInScene(object: Object3D): void {
  const { scene, invalidate } = useStudio();
  useLayoutEffect(() => {
    scene.add(object);
    return () => {
      scene.remove(object);
      invalidate();
    };
  }, [scene, object, invalidate]);
  useEffect(invalidate);
}
