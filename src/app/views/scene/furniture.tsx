import { useEffect, useLayoutEffect, useState } from 'react';
import { CylinderGeometry, Mesh, PlaneGeometry, ShaderMaterial, type Box3, type BufferGeometry } from 'three';
import { channelsOf } from '../../../formats/display/colourMaps';
import { useColour } from '../../state/theme';
import { useInScene } from './Studio';

type Piece = Mesh<BufferGeometry, ShaderMaterial>;

function usePiece(make: () => Piece, place: (piece: Piece) => void): null {
  const [piece] = useState(make);
  useInScene(piece);
  useLayoutEffect(() => place(piece));
  useEffect(() => () => [piece.geometry, piece.material].forEach((held) => held.dispose()), [piece]);
  return null;
}

const TINTED = 'uniform vec3 tint; void main() { gl_FragColor = vec4(tint / 255.0, 1); }';

/** A thin rod along z through (x, y), in the accent colour. */
export function Axis({ x, y, length, radius }: Record<'x' | 'y' | 'length' | 'radius', number>): null {
  const accent = useColour('--accent');
  return usePiece(
    () =>
      new Mesh(
        new CylinderGeometry(1, 1, 1, 8),
        new ShaderMaterial({ uniforms: { tint: { value: null } }, fragmentShader: TINTED }),
      ),
    ({ position, rotation, scale, material }) => {
      position.set(x, y, 0);
      rotation.x = Math.PI / 2;
      scale.set(radius, length, radius);
      material.uniforms.tint.value = channelsOf(accent);
    },
  );
}

const SHADOW = {
  transparent: true,
  depthWrite: false,
  vertexShader: /* glsl */ `
    varying vec2 inward;
    varying vec2 size;
    void main() {
      size = vec2(length(modelMatrix[0].xyz), length(modelMatrix[1].xyz));
      inward = position.xy * size;
      gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1);
    }`,
  fragmentShader: /* glsl */ `
    varying vec2 inward;
    varying vec2 size;
    void main() {
      vec2 cover = smoothstep(0.0, 0.7, 0.5 * size - abs(inward));
      gl_FragColor = vec4(0.02, 0.03, 0.07, 0.16 * cover.x * cover.y);
    }`,
};

/** What the blur adds to the width and the length. */
const PENUMBRA = 0.55;

/** The soft shadow of a box, on a floor just below it. */
export function FloorShadow({ under: { min, max } }: { under: Box3 }): null {
  return usePiece(
    () => new Mesh(new PlaneGeometry(), new ShaderMaterial(SHADOW)),
    ({ position, rotation, scale }) => {
      position.set((min.x + max.x) / 2, min.y - 0.02, (min.z + max.z) / 2);
      rotation.x = -Math.PI / 2;
      scale.set(0.8 * (max.x - min.x) + PENUMBRA, max.z - min.z + PENUMBRA, 1);
    },
  );
}
