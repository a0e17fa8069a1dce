import { addScaled, dot } from '../../arrays';
import { once } from '../../drain';
import type { Point } from '../../geometry/curve';
import { localSize, toLocal, type Frame } from '../../geometry/frame';
import { mix } from '../../geometry/space';
import type { Mesh } from '../../mesh/mesh';
import type { SectionSolution } from '../../section/solveSection';
import { ALONG_Z, RIGID, type BeamSection } from '../beamSection';
import { unitLoads } from '../loads/resultants';
import type { Member } from '../member/member';
import { lineAt, turned, turnFields } from '../member/profile';

/** What it takes to draw a section, in the coordinates of its mesh, which `frame` places on the drawing. */
export interface SectionOutline {
  mesh: Mesh;
  frame: Frame;
  /** The longer side of its box; and the same in the drawing's units. */
  size: number;
  extent: number;
  centroid: Point;
  shearCentre: Point;
}

/** The same object for the same solution, so that a picture of it is kept from one answer to the next. */
export const outlineOf = once(({ mesh, geometry: { frame }, area, whole }: SectionSolution): SectionOutline => {
  const [size, { centroid }] = [localSize(frame), area];
  return { mesh, frame, size, extent: size * frame.scale, centroid, shearCentre: whole?.trefftzCentre ?? centroid };
});

/** How one section has moved, in the mesh's local units. */
export interface Slice {
  z: number;
  /** The amplitudes of the six rigid motions. */
  rigid: number[];
  /** A nodal vector. */
  displacement: Float32Array;
  /** By node: the axial displacement that a plane section doesn't have. */
  warping: Float32Array;
  /** In a member that varies: its nodes in the plane of the line x = y = 0, laid out as the mesh's. */
  xy?: Float32Array;
  /** In one that curves: where the drawn shear centre is in that plane, the plane's turn as a quaternion, and how far that line has gone. */
  axis?: Record<'place' | 'turn' | 'line', readonly number[]>;
}

/** Takes a nodal vector, in the line's axes, apart into its rigid motions and its warping. */
export function sliceOf(section: BeamSection, z: number, displacement: Float64Array, member?: Member): Slice {
  if (member) return varyingSlice(member, z, displacement);
  const rigid = unitLoads(section)
    .slice(0, RIGID)
    .map((loads) => dot(loads, displacement));
  const warping = section.component(displacement, 2).slice();
  for (let r = ALONG_Z; r < RIGID; r++) addScaled(warping, -rigid[r], section.component(section.rigid[r].shape, 2));
  return { z, rigid, displacement: new Float32Array(displacement), warping: new Float32Array(warping) };
}

/** Its rigid motions are about the drawn section's centres, as every other slice's are. */
function varyingSlice(member: Member, z: number, displacement: Float64Array): Slice {
  const { drawn, shape } = member;
  const { angle, shift } = shape.poseAt(z);
  // An arch is drawn level where it is.
  const { place: fromLevel, axes } = lineAt(shape.radius, z - shape.level);
  const place = mix(1, fromLevel, shape.level, [0, 0, 1]);
  const own = displacement.slice();
  turnFields(drawn.component(own, 0), drawn.component(own, 1), -angle);
  const [ax, ay, twist, az, ...slope] = member.blend(z, (section) =>
    unitLoads(section).map((loads) => dot(loads, own)),
  );

  const origin = toLocal(drawn.solution.geometry.frame, [0, 0]);
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const placed = (points: Float64Array): Float64Array =>
    points.map((value, i) =>
      i % 2
        ? sin * points[i - 1] + cos * value + shift[1] + origin[1]
        : cos * value - sin * points[i + 1] + shift[0] + origin[0],
    );
  const [xy, [xs, ys, xc, yc]] = [placed(shape.nodesAt(z)[0]), placed(member.centresAt(z))];
  const [[ux, uy], [slopeX, slopeY]] = [turned([ax, ay], angle), turned(slope, angle)];
  const planeAt = (x: number, y: number): number => az + slopeX * (x - xc) + slopeY * (y - yc);
  const [x0, y0] = drawn.whole.trefftzCentre;

  const rate = Math.hypot(...shape.curvature);
  const inPlane = mix(x0 - origin[0], axes[0], y0 - origin[1], axes[1]);
  const axis = rate > 0 && {
    place: mix(1, mix(1, place, 1, inPlane), 1, [...origin, 0]),
    line: place,
    turn: [
      ...mix(Math.sin((rate * (z - shape.level)) / 2) / rate, shape.curvature),
      Math.cos((rate * (z - shape.level)) / 2),
    ],
  };
  return {
    z,
    rigid: [ux + twist * (ys - y0), uy - twist * (xs - x0), twist, planeAt(...drawn.centroid), slopeX, slopeY],
    displacement: new Float32Array(displacement),
    warping: Float32Array.from(drawn.component(displacement, 2), (w, n) => w - planeAt(xy[2 * n], xy[2 * n + 1])),
    xy: new Float32Array(xy),
    ...(axis && { axis }),
  };
}
