import { extend } from '@react-three/fiber';
import { useState, type ReactElement } from 'react';
import { CylinderGeometry, Mesh, PlaneGeometry, ShaderMaterial, Vector3, type Box3 } from 'three';
import { channelsOf } from '../../../formats/display/colourMaps';
import { useColour } from '../../state/theme';

extend({ CylinderGeometry, Mesh, PlaneGeometry, ShaderMaterial });

const TINTED = 'uniform vec3 tint; void main() { gl_FragColor = vec4(tint / 255.0, 1); }';

/** A thin rod along z through (x, y), in the accent colour. */
export function Axis({ x, y, length, radius }: Record<'x' | 'y' | 'length' | 'radius', number>): ReactElement {
  const [material] = useState(() => ({ uniforms: { tint: { value: new Vector3() } }, fragmentShader: TINTED }));
  const accent = useColour('--accent');
  return (
    <mesh position={[x, y, 0]} rotation-x={Math.PI / 2} scale={[radius, length, radius]}>
      <cylinderGeometry args={[1, 1, 1, 8]} />
      <shaderMaterial args={[material]} uniforms-tint-value={channelsOf(accent)} />
    </mesh>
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
export function FloorShadow({ under: { min, max } }: { under: Box3 }): ReactElement {
  return (
    <mesh
      position={[(min.x + max.x) / 2, min.y - 0.02, (min.z + max.z) / 2]}
      rotation-x={-Math.PI / 2}
      scale={[0.8 * (max.x - min.x) + PENUMBRA, max.z - min.z + PENUMBRA, 1]}
    >
      <planeGeometry />
      <shaderMaterial args={[SHADOW]} />
    </mesh>
  );
}
