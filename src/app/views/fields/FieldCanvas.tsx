import { useLayoutEffect, useRef, useState, type ReactElement } from 'react';
import { Camera, type WebGLRenderer } from 'three';
import type { Frame } from '../../../engine/geometry/frame';
import type { Mesh } from '../../../engine/mesh/mesh';
import { localCamera, useCamera } from '../../state/camera';
import { usePaintedField } from '../../state/drawing';
import { usePixelRatio } from '../../state/magnification';
import type { Field } from '../mesh/field';
import type { Look } from '../gpu/FieldTables';
import { FlatField } from '../gpu/FlatField';
import { mountRenderer } from '../gpu/renderer';

interface FieldCanvasProps {
  /** Null paints nothing, and keeps the context for the next mesh. */
  content: { mesh: Mesh; frame: Frame; field: Field | null } | null;
  look: Look;
}

/** The shaders place everything themselves. */
const NO_CAMERA = new Camera();

/** Paints a field under the drawing's outlines. Without WebGL it leaves the drawing to fill its own parts. */
export function FieldCanvas({ content, look }: FieldCanvasProps): ReactElement {
  const host = useRef<HTMLDivElement>(null);
  const painter = useRef<{ renderer: WebGLRenderer; flat: FlatField }>(null);
  const [works, setWorks] = useState(false);
  const camera = useCamera();
  const ratio = usePixelRatio();
  const { mesh, frame, field = null } = content ?? {};
  usePaintedField(works && content !== null);

  useLayoutEffect(() => {
    // The buffer is kept for the drawing's exported picture.
    const options = { depth: false, preserveDrawingBuffer: true };
    const mounted = mountRenderer(host.current as HTMLElement, options, setWorks);
    if (!mounted) return;
    const flat = new FlatField();
    painter.current = { renderer: mounted.renderer, flat };
    return () => {
      painter.current = null;
      flat.dispose();
      mounted.unmount();
    };
  }, []);

  useLayoutEffect(() => {
    if (!works || !painter.current || camera.width === 0) return;
    const { renderer, flat } = painter.current;
    const [width, height] = [camera.width, camera.height].map((side) => Math.floor(side * ratio));
    if (renderer.domElement.width !== width || renderer.domElement.height !== height)
      renderer.setDrawingBufferSize(camera.width, camera.height, ratio);
    flat.visible = mesh !== undefined;
    const local = frame && localCamera(camera, frame);
    if (mesh && local) flat.show(mesh, field, look, [local.x, local.y], local.scale);
    renderer.render(flat, NO_CAMERA);
  }, [works, camera, mesh, frame, field, look, ratio]);

  return <div ref={host} className="drawing-layer" data-field-canvas style={{ opacity: works ? 1 : 0 }} />;
}
