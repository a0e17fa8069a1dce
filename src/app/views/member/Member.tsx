import { useFrame, useThree } from '@react-three/fiber';
import { useEffect, useLayoutEffect, useState, type ReactElement } from 'react';
import { BufferGeometry, Group, LineSegments, Mesh, type RawShaderMaterial } from 'three';
import { materialOf } from '../gpu/Pass';
import { pose } from '../scene/motion';
import { Body, type Sweep } from './Body';
import { GHOST_INK, tintOf, type Ink, type Part } from './parts';
import { PART_SHADERS } from './shaders';
import type { Section, Station } from './stations';

/** Edges alone, of the member's own section unless it names another: a ghost, a ring, a second answer. */
export interface Outline {
  stations: readonly Station[];
  edges: Ink;
  section?: Section;
}

/** Tables are written anew only for stations, colours or a mesh that have changed their identity. */
export interface MemberView extends Sweep {
  outlines?: Record<string, Outline | null | undefined>;
  parts?: Record<string, Part>;
  /** What the small motions are multiplied by, and warping by besides. */
  gain?: number;
  warpGain?: number;
  /** What the length is multiplied by. */
  squeeze?: number;
  /** The clock takes the motion to rest and back, unless it goes through to the opposite one, or is held. */
  swing?: 'through' | 'held';
}

/** The member at rest between these places, or its ring at one. */
export function ghostAt(...places: number[]): Outline {
  return { stations: places.map((z) => ({ z })), edges: GHOST_INK };
}

/** The same through all of its stations, where it varies. */
export function ghostOf(stations: readonly Station[]): Outline {
  const shown = stations[0].xy ? stations : [stations[0], stations[stations.length - 1]];
  return { stations: shown.map(({ z, xy, axis }) => ({ z, xy, axis })), edges: GHOST_INK };
}

/** Parts without a member to ride on. Their values run from −1 to 1, on the diverging map. */
export function partsAlone(section: Section, parts: Record<string, Part>): MemberView {
  return { section, stations: [], colours: { factor: 1, scale: { low: -1, high: 1 } }, parts };
}

/** A fiber element: a member along +z, its section one unit in size. Null hides it, and keeps its shaders. */
export function Member({ view }: { view: MemberView | null }): ReactElement {
  const [drawn] = useState(() => new DrawnMember());
  const invalidate = useThree((state) => state.invalidate);
  useEffect(() => () => drawn.dispose(), [drawn]);
  useLayoutEffect(() => {
    drawn.show(view);
    invalidate();
  }, [drawn, view, invalidate]);

  useFrame(() => {
    const { gain = 1, warpGain = 1, squeeze = 1, swing } = view ?? {};
    drawn.motion.gain.value = gain * (swing === 'held' ? 1 : swing === 'through' ? pose() : (1 + pose()) / 2);
    drawn.motion.warpGain.value = warpGain;
    drawn.motion.squeeze.value = squeeze;
  });
  return <primitive object={drawn} />;
}

type DrawnPart = Mesh<BufferGeometry, RawShaderMaterial> | LineSegments<BufferGeometry, RawShaderMaterial>;

/** Outlines and parts keep their tables and materials by name, from one view to the next. */
class DrawnMember extends Group {
  readonly motion = { gain: { value: 0 }, warpGain: { value: 1 }, squeeze: { value: 1 } };
  private readonly body = new Body(this.motion);
  private readonly outlines = new Map<string, Body>();
  private readonly parts = new Map<string, DrawnPart>();

  show(view: MemberView | null): void {
    this.clear();
    if (!view) return;
    this.body.show(view);
    this.add(this.body);
    for (const [name, outline] of Object.entries(view.outlines ?? {})) {
      if (!outline) continue;
      const body = this.outlines.get(name) ?? new Body(this.motion);
      body.show({ section: view.section, ...outline });
      this.outlines.set(name, body);
      this.add(body);
    }
    for (const [name, part] of Object.entries(view.parts ?? {})) {
      const object = this.parts.get(name) ?? this.newPart(part.style);
      if (object.geometry !== part.geometry) object.geometry.dispose();
      object.geometry = part.geometry;
      object.material.uniforms.tint.value = tintOf(part);
      this.parts.set(name, object);
      this.add(object);
    }
  }

  override dispose(): void {
    for (const body of [this.body, ...this.outlines.values()]) body.dispose();
    for (const { geometry, material } of this.parts.values()) for (const held of [geometry, material]) held.dispose();
  }

  private newPart(style: Part['style']): DrawnPart {
    const material = materialOf(
      { ...this.body.uniforms, ...this.motion, tint: { value: null } },
      ...PART_SHADERS[style],
    );
    const part =
      style === 'lines' ? new LineSegments(new BufferGeometry(), material) : new Mesh(new BufferGeometry(), material);
    part.frustumCulled = false;
    part.onBeforeRender = (renderer) => void (material.uniforms.pixelRatio.value = renderer.getPixelRatio());
    return part;
  }
}
