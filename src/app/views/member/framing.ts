import { Quaternion, Vector3 } from 'three';
import { largestMagnitude } from '../../../engine/arrays';
import { ALONG_X, ALONG_Y, ALONG_Z, SLOPE_X, SLOPE_Y, TWIST } from '../../../engine/beam/model';
import type { Box, Point } from '../../../engine/geometry/curve';
import { nextSide, previousSide } from '../../../engine/mesh/cells';
import { AT_REST, distortionOf, type Section, type Station } from './stations';

/** A longer beam than this many sizes of its section is drawn short, or the section would be too small to read. */
const LONGEST = 5;
/** The least radius that an arc is drawn with, in the same sizes. */
const TIGHTEST = 3;
/** The most that each motion is drawn as. Deflection is a share of the length drawn, twist and slope are in radians, and the rest shares of the size. */
const MOST = { deflection: 0.09, twist: 0.4, distortion: 0.1, slope: 0.24, axial: 0.25, warping: 0.18 };
const MOST_WARP_GAIN = 1000;

export interface Exaggeration {
  squeeze: number;
  gain: number;
  /** The further factor that makes the warping plain to see. */
  fullWarpGain: number;
}

/** Factors that show whichever motion is greatest, and tear nothing apart. */
export function exaggerationOf(section: Section, stations: readonly Station[]): Exaggeration {
  const { mesh, size } = section;
  const length = stations[stations.length - 1].z;
  // A curved member is drawn on a smaller arc, which has to stay clear of its section.
  const turned = stations.slice(1).reduce((total, own, s) => total + turnOf(own).angleTo(turnOf(stations[s])), 0);
  const reach = turned && Math.max(size, ...stations.map(({ axis }) => 2 * armOf(axis).length()));
  const squeeze = Math.min(1, Math.max(LONGEST * size, TIGHTEST * reach * turned) / length);
  let [deflection, twist, distortion, tilt, warping] = [0, 0, 0, 0, 0];
  for (const station of stations) {
    const { rigid = AT_REST, warping: w = [] } = station;
    deflection = Math.max(deflection, Math.hypot(rigid[ALONG_X], rigid[ALONG_Y], 2 * rigid[ALONG_Z]));
    twist = Math.max(twist, Math.abs(rigid[TWIST]));
    tilt = Math.max(tilt, (size / 2) * Math.hypot(rigid[SLOPE_X], rigid[SLOPE_Y]));
    warping = Math.max(warping, largestMagnitude(new Float64Array(w)));
    for (let n = 0; station.displacement && n < mesh.nodeCount; n++)
      distortion = Math.max(
        distortion,
        Math.abs(distortionOf(section, station, n, 0)),
        Math.abs(distortionOf(section, station, n, 1)),
      );
  }
  const exact = Math.min(
    (MOST.deflection * squeeze * length) / deflection,
    MOST.twist / twist,
    (MOST.slope * squeeze * size) / (2 * tilt),
    (MOST.distortion * size) / distortion,
    (MOST.axial * size * squeeze) / (tilt + warping),
  );
  const gain = Number.isFinite(exact) ? Number(exact.toPrecision(2)) : 1;
  const fullWarpGain = Math.min(MOST_WARP_GAIN, Math.max(1, (MOST.warping * size * squeeze) / (gain * warping)));
  return { squeeze, gain, fullWarpGain };
}

export function turnOf({ axis }: Station): Quaternion {
  return new Quaternion().fromArray([...(axis?.turn ?? [0, 0, 0, 1])]).normalize();
}

function armOf(axis: Station['axis']): Vector3 {
  return axis?.line ? new Vector3(...axis.place).sub(new Vector3(...axis.line)) : new Vector3();
}

/** The stations of a curved member on an arc that is smaller by `squeeze`. The shaders shorten z themselves. */
export function onDrawnArc<Own extends Station>(station: Own, squeeze: number): Own {
  const { axis } = station;
  if (!axis?.line) return station;
  const place = new Vector3(...axis.line).multiplyScalar(squeeze).add(armOf(axis));
  return { ...station, axis: { ...axis, place: place.setZ(place.z / squeeze) } };
}

/** Where a point of the drawn section is among other nodes: it goes with the cell nearest to it. */
export function carriedPoint({ mesh }: Pick<Section, 'mesh'>, xy: ArrayLike<number> | undefined, [x, y]: Point): Point {
  if (!xy || xy === mesh.xy) return [x, y];
  const { corners, start } = mesh;
  const away = (v: number): number => (mesh.xy[2 * v] - x) ** 2 + (mesh.xy[2 * v + 1] - y) ** 2;
  const h = start.reduce((best, v, side) => (away(v) < away(start[best]) ? side : best), 0);
  const [a, b, c] = [h, nextSide(corners, h), previousSide(corners, h)].map((side) => 2 * start[side]);
  const [[ux, uy], [vx, vy]] = [b, c].map((at) => [mesh.xy[at] - mesh.xy[a], mesh.xy[at + 1] - mesh.xy[a + 1]]);
  const [dx, dy, area] = [x - mesh.xy[a], y - mesh.xy[a + 1], ux * vy - uy * vx];
  const [s, t] = [(dx * vy - dy * vx) / area, (ux * dy - uy * dx) / area];
  const along = (axis: number): number =>
    xy[a + axis] + s * (xy[b + axis] - xy[a + axis]) + t * (xy[c + axis] - xy[a + axis]);
  return [along(0), along(1)];
}

export function boxOf({ mesh }: Pick<Section, 'mesh'>, xy: ArrayLike<number> = mesh.xy): Box {
  const { nodeCount } = mesh;
  const box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  for (let i = 0; i < 2 * nodeCount; i++) {
    box[i % 2] = Math.min(box[i % 2], xy[i]);
    box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], xy[i]);
  }
  return box;
}

/** The corners of the undeformed beam with room round it, in units of the size. Loads don't move them, so the camera stays put. */
export function cornersOf(
  section: Pick<Section, 'mesh' | 'size'>,
  length: number,
  room: { side: number; above: number; below: number },
): Vector3[] {
  const [left, bottom, right, top] = boxOf(section).map((value) => value / section.size);
  const low = new Vector3(left - room.side, bottom - room.below, 0);
  return cornersOfBox({ min: low, max: new Vector3(right + room.side, top + room.above, length / section.size) });
}

/** The same for a member that varies, from its stations as they are drawn. */
export function cornersAlong(
  section: Section,
  stations: readonly Station[],
  squeeze: number,
  room: { side: number; above: number; below: number },
): Vector3[] {
  const [xs, ys] = section.shearCentre;
  return stations
    .filter((_, s) => s % 3 === 0 || s === stations.length - 1)
    .flatMap((station) => {
      const [left, bottom, right, top] = boxOf(section, station.xy);
      const place = new Vector3(...(station.axis?.place ?? [xs, ys, station.z]));
      place.z *= squeeze;
      return [left - room.side * section.size, right + room.side * section.size].flatMap((x) =>
        [bottom - room.below * section.size, top + room.above * section.size].map((y) =>
          new Vector3(x - xs, y - ys, 0).applyQuaternion(turnOf(station)).add(place).divideScalar(section.size),
        ),
      );
    });
}

export function cornersOfBox({ min, max }: { min: Vector3; max: Vector3 }): Vector3[] {
  return [min, max].flatMap(({ x }) => [min, max].flatMap(({ y }) => [min, max].map(({ z }) => new Vector3(x, y, z))));
}
