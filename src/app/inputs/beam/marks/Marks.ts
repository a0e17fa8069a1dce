import { useMemo } from 'react';
import { Quaternion, Vector3 } from 'three';
import type { Beam, BeamLoadEntry, BeamSpringEntry } from '../../../../document/beamSchema';
import { attachedPoint, nearestOnMaterial, stretchOf } from '../../../../document/edit/beam/beamEdits';
import { bracket } from '../../../../engine/arrays';
import type { Vector } from '../../../../engine/beam/model';
import type { SectionOutline, Slice } from '../../../../engine/beam/picture/slice';
import type { BeamSite } from '../../../../engine/beam/site';
import type { Point } from '../../../../engine/geometry/curve';
import { lengthToLocal, toLocal } from '../../../../engine/geometry/frame';
import { useSite } from '../../../state/beam';
import { useColour } from '../../../state/theme';
import { boxOf, carriedPoint, turnOf } from '../../../views/member/framing';
import { GHOST_INK, Plates, Vertices, type Part } from '../../../views/member/parts';
import { markOf, placesOf, springWays, ZIGZAG } from '../members';

const NONE: Slice[] = [];

/** The supports and loads of a solved beam in 3D, which follow its `slices` if it varies. Give no beam once the section has changed. */
export function useMarks(
  beam: Beam | null | undefined,
  section: SectionOutline | null | undefined,
  slices: readonly Slice[] = NONE,
): Record<string, Part> {
  const site = useSite();
  const ink = useColour('--ink');
  return useMemo(
    () => (beam && site && section ? new Marks(section, site, beam, slices).parts(ink) : {}),
    [beam, site, section, slices, ink],
  );
}

/** In units of the section's size. */
const ARROW = { concentrated: 0.62, spread: 0.22 };
const FOOT = { height: 0.16, radius: 0.08 };
const COIL = { length: 0.36, half: 0.05, wire: 0.009 };
const SIDES = 10;
const ARROWS_ALONG = 8;

/** A place along the member, with its section's nodes and its turn there if it varies. */
interface Stand {
  z: number;
  xy?: Float32Array;
  turn: Quaternion;
}

/** Supports and loads in 3D. They ride on the beam's plane sections. */
class Marks {
  private readonly plates: Plates;
  private readonly feet = new Vertices();
  private readonly arrows = new Vertices();

  constructor(
    private readonly solved: SectionOutline,
    private readonly site: BeamSite,
    private readonly beam: Beam,
    private readonly slices: readonly Slice[],
  ) {
    this.plates = new Plates(solved);
    for (const support of beam.supports) {
      const z = lengthToLocal(solved.frame, support.z);
      const { xy } = this.sliceAt(z);
      const foot = (at: Point): void =>
        rod(this.feet, this.sliceAt(z), at, new Vector3(0, -FOOT.height, 0), new Vector3(), FOOT.radius, 0);
      if (support.kind === 'bearing') foot(carriedPoint(solved, xy, toLocal(solved.frame, support.at)));
      else if (support.kind === 'diaphragm') this.plates.add(z, 'stiffener', xy).slice(0, 2).forEach(foot);
      else this.plates.add(z, ['clamped', 'guided'].includes(support.kind) ? 'support' : 'stiffener', xy);
    }
    for (const spring of beam.springs ?? []) this.addSpring(spring, beam.length);
    for (const load of beam.loads ?? []) this.addLoad(load, beam.length);
  }

  private sliceAt(z: number): Stand {
    if (!this.slices[0]?.xy) return { z, turn: new Quaternion() };
    const [a, b, share] = bracket(this.slices, z);
    const xy = a.xy?.map((value, i) => value + share * ((b.xy?.[i] ?? value) - value));
    return { z, xy, turn: turnOf(a).slerp(turnOf(b), share) };
  }

  private addSpring(spring: BeamSpringEntry, length: number): void {
    const { frame } = this.solved;
    const [from, to] = stretchOf(spring, length);
    const steps = to > from ? Math.max(1, Math.round((ARROWS_ALONG * (to - from)) / length)) : 0;
    const at = toLocal(frame, attachedPoint(this.site, spring.at));
    const coils = springWays(spring, this.site).map((way) => {
      const [along, across] = [new Vector3(...way), way[1] ? new Vector3(0, 0, 1) : new Vector3(0, 1, 0)];
      return ZIGZAG.map(([s, n]) =>
        along
          .clone()
          .multiplyScalar(COIL.length * s)
          .addScaledVector(across, COIL.half * n),
      );
    });
    const spiral = Array.from({ length: spring.rotational ? 20 : 0 }, (_, i) =>
      new Vector3(0.007 * i, 0, 0).applyAxisAngle(new Vector3(0, 0, 1), 0.55 * i),
    );
    for (let i = 0; i <= steps; i++) {
      const stand = this.sliceAt(lengthToLocal(frame, from + (i * (to - from)) / (steps || 1)));
      const here = carriedPoint(this.solved, stand.xy, at);
      for (const wire of [...coils, spiral])
        wire.slice(1).forEach((end, k) => rod(this.feet, stand, here, wire[k], end, COIL.wire, COIL.wire));
    }
  }

  private addLoad(load: BeamLoadEntry, length: number): void {
    const { from, to, force, moment, bimoment } = markOf(load, length);
    const { frame, size } = this.solved;
    const steps =
      to > from ? Math.max(1, Math.round((ARROWS_ALONG * (to - from)) / length / (load.kind === 'torque' ? 2 : 1))) : 0;
    const drawn = placesOf(load, this.site)
      .filter((_, i) => i % 2 === 0)
      .map((place) => toLocal(frame, place));
    // Inside a closed section, arrows at the centroid would be hidden.
    if (load.kind === 'weight' || load.kind === 'body') drawn[0] = [this.solved.centroid[0], boxOf(this.solved)[3]];
    for (let i = 0; i <= steps; i++) {
      const z = lengthToLocal(frame, from + (i * (to - from)) / (steps || 1));
      const stand = this.sliceAt(z);
      const carried = (point: Point): Point => carriedPoint(this.solved, stand.xy, point);
      const [centroid, shearCentre, ...places] = [this.solved.centroid, this.solved.shearCentre, ...drawn].map(carried);
      if (load.kind === 'weight') stand.turn.identity();
      for (const at of places) this.arrow(stand, at, force, steps ? ARROW.spread : ARROW.concentrated);
      moment.forEach(
        (value, axis) => value && this.curl(stand, centroid, new Vector3().setComponent(axis, Math.sign(value)), 0.68),
      );
      for (const side of bimoment ? [-1, 1] : [])
        this.curl(
          stand,
          [centroid[0], centroid[1] + 0.55 * side * size],
          new Vector3(0, side * Math.sign(bimoment), 0),
          0.3,
        );
      if ('at' in load && (load.bracket || load.at === 'shear-centre')) {
        const root = carried(toLocal(frame, nearestOnMaterial(this.site, attachedPoint(this.site, load.at))));
        const at = load.at === 'shear-centre' ? shearCentre : places[0];
        this.plates.frames.line([root, at].map((end) => [...end, z]));
      }
    }
  }

  private arrow(stand: Stand, at: Point, force: Vector, length: number): void {
    if (!force.some(Boolean)) return;
    const along = new Vector3(...force).normalize();
    // A pull on an end face would otherwise lie inside the beam.
    const end = stand.z === 0 ? -1 : stand.z >= lengthToLocal(this.solved.frame, this.beam.length) ? 1 : 0;
    const tip = end * along.z > 0.7 ? length : 0;
    const [tail, neck, point] = [tip - length, tip - 0.3 * length, tip].map((reach) =>
      along.clone().multiplyScalar(reach),
    );
    rod(this.arrows, stand, at, tail, neck, 0.028 * length, 0.028 * length);
    rod(this.arrows, stand, at, neck, point, 0.1 * length, 0);
  }

  /** Three quarters of a circle, right-handed about the axis. */
  private curl(stand: Stand, at: Point, axis: Vector3, radius: number): void {
    const start = perpendicularTo(axis).multiplyScalar(radius);
    const on = (step: number): Vector3 => start.clone().applyAxisAngle(axis, (step * Math.PI) / 12);
    for (let step = 0; step < 17; step++) rod(this.arrows, stand, at, on(step), on(step + 1), 0.012, 0.012);
    rod(this.arrows, stand, at, on(17), on(17 + 0.65 / radius), 0.05, 0);
  }

  parts(ink: string): Record<string, Part> {
    const { plates, feet, arrows } = this;
    return {
      panes: { style: 'glass', geometry: plates.panes.geometry(), ...GHOST_INK, opacity: 0.3 },
      frames: { style: 'lines', geometry: plates.frames.geometry(), ...GHOST_INK, opacity: 1 },
      feet: { style: 'solid', geometry: feet.geometry(), tint: GHOST_INK.tint },
      arrows: { style: 'solid', geometry: arrows.geometry(), tint: ink },
    };
  }
}

function perpendicularTo(axis: Vector3): Vector3 {
  return new Vector3(...(Math.abs(axis.y) > 0.9 ? [1, 0, 0] : [0, 1, 0])).cross(axis).normalize();
}

/** A cylinder or a cone between two offsets from a point of a section, closed at its start. */
function rod(
  vertices: Vertices,
  { z, turn }: Stand,
  at: Point,
  from: Vector3,
  to: Vector3,
  fromRadius: number,
  toRadius: number,
): void {
  const axis = to.clone().sub(from).normalize();
  const spoke = perpendicularTo(axis);
  const ring = (middle: Vector3, radius: number): number[] =>
    Array.from({ length: SIDES }, (_, i) =>
      vertices.vertex(
        [...at, z],
        0,
        spoke
          .clone()
          .applyAxisAngle(axis, (2 * Math.PI * i) / SIDES)
          .multiplyScalar(radius)
          .add(middle)
          .applyQuaternion(turn)
          .toArray(),
      ),
    );
  const [a, b] = [ring(from, fromRadius), ring(to, toRadius)];
  for (let i = 0; i < SIDES; i++) {
    const next = (i + 1) % SIDES;
    vertices.quad(a[i], a[next], b[next], b[i]);
    vertices.face(a[0], a[next], a[i]);
  }
}
