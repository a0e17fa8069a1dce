import { ALONG_X, ALONG_Y, ALONG_Z, SLOPE_X, SLOPE_Y, TWIST } from '../../../engine/beam/model';
import type { Point } from '../../../engine/geometry/curve';
import type { Mesh } from '../../../engine/mesh/mesh';
import { placesAlong } from '../../../engine/mesh/triangles';
import { Table } from '../gpu/Table';
import { rimOf } from '../mesh/rim';

/** A member's section as it is drawn, in its mesh's units. */
export interface Section {
  mesh: Mesh;
  size: number;
  /** Stations tilt about the centroid, and twist about the shear centre. */
  centroid: Point;
  shearCentre: Point;
}

/** The section at one place along a member. What is left out is as drawn, and at rest. */
export interface Station {
  z: number;
  /** Its own nodes, laid out as the mesh's `xy`, where the member tapers or is built twisted. */
  xy?: ArrayLike<number>;
  /** Where its shear centre lies and the quaternion that turns its plane, on a curved member or after a finite rotation. */
  axis?: { place: Iterable<number>; turn: Iterable<number>; line?: Iterable<number> };
  /** The small motion, which is exaggerated: the six rigid amplitudes, and a nodal vector that includes them. */
  rigid?: readonly number[];
  displacement?: ArrayLike<number>;
  /** These two are by slot or by node. */
  warping?: ArrayLike<number>;
  values?: ArrayLike<number>;
}

export const AT_REST = [0, 0, 0, 0, 0, 0];
const NO_TURN = [0, 0, 0, 1];

/** How far a node has moved along x or y, beyond the rigid motion of its section. */
export function distortionOf({ mesh, shearCentre }: Section, station: Station, node: number, axis: 0 | 1): number {
  const { displacement, rigid = AT_REST, xy = mesh.xy } = station;
  if (!displacement) return 0;
  return axis === 0
    ? displacement[node] - rigid[ALONG_X] + rigid[TWIST] * (xy[2 * node + 1] - shearCentre[1])
    : displacement[mesh.nodeCount + node] - rigid[ALONG_Y] - rigid[TWIST] * (xy[2 * node] - shearCentre[0]);
}

/**
 * Stations as the shaders read them. Only the ends show their faces, so `motions` and `shifts` hold the first and the
 * last station by slot, and then a row for each station: the start, middle and end of each side in the `rim` table.
 */
export class StationTables {
  readonly uniforms = {
    /** Four entries for each station: see `placed` in member.glsl. */
    poses: new Table(4),
    /** The distortion, the warping and the value. */
    motions: new Table(4),
    /** From the mesh's node to the station's own. */
    shifts: new Table(4),
    varies: { value: false },
    stations: { value: 0 },
    /** Where the last station's slots start. */
    lastFace: { value: 0 },
  };

  /** Values are multiplied by `factor`. */
  write(section: Section, stations: readonly Station[], factor: number, hasFaces: boolean): void {
    const { mesh, shearCentre } = section;
    const { uniforms } = this;
    const { free, interfaces, creases } = rimOf(mesh);
    const row = [...free, ...interfaces, ...creases].flatMap((side) => {
      const places = placesAlong(mesh, side);
      return [places[0], places[1], places[places.length - 1]];
    });
    // A uniform twist or a ghost takes one face and one row, however many stations it has.
    const isUniform = stations.every(
      (own) =>
        !own.displacement && (['xy', 'warping', 'values'] as const).every((key) => own[key] === stations[0][key]),
    );
    const distinct = isUniform ? stations.slice(0, 1) : stations;
    const faces = hasFaces ? distinct.filter((_, s) => s === 0 || s === distinct.length - 1) : [];
    const firstRow = faces.length * mesh.slotCount;
    const count = firstRow + distinct.length * row.length;

    const varies = stations.some(({ xy }) => xy);
    const [motions, shifts] = [uniforms.motions.write(count), varies ? uniforms.shifts.write(count) : null];
    const put = (entry: number, station: Station, place: number): void => {
      const { warping, values, xy = mesh.xy } = station;
      const node = mesh.nodes[place];
      const slot = mesh.slots[place];
      motions[4 * entry] = distortionOf(section, station, node, 0);
      motions[4 * entry + 1] = distortionOf(section, station, node, 1);
      motions[4 * entry + 2] = warping ? warping[warping.length === mesh.slotCount ? slot : node] : 0;
      motions[4 * entry + 3] = values ? factor * values[values.length === mesh.slotCount ? slot : node] : 0;
      if (shifts) for (let i = 0; i < 2; i++) shifts[4 * entry + i] = xy[2 * node + i] - mesh.xy[2 * node + i];
    };
    faces.forEach((station, f) => mesh.slots.forEach((slot, place) => put(f * mesh.slotCount + slot, station, place)));
    distinct.forEach((station, s) => row.forEach((place, i) => put(firstRow + s * row.length + i, station, place)));

    const poses = uniforms.poses.write(4 * stations.length);
    stations.forEach(({ z, rigid = AT_REST, axis }, s) => {
      poses.set([rigid[ALONG_X], rigid[ALONG_Y], rigid[TWIST], z], 16 * s);
      poses.set(
        [rigid[SLOPE_X], rigid[SLOPE_Y], rigid[ALONG_Z], firstRow + (isUniform ? 0 : s * row.length)],
        16 * s + 4,
      );
      poses.set([...(axis?.place ?? [...shearCentre, z])], 16 * s + 8);
      poses.set([...(axis?.turn ?? NO_TURN)], 16 * s + 12);
    });
    uniforms.varies.value = varies;
    uniforms.stations.value = stations.length;
    uniforms.lastFace.value = faces.length > 1 ? mesh.slotCount : 0;
  }

  dispose(): void {
    for (const table of [this.uniforms.poses, this.uniforms.motions, this.uniforms.shifts]) table.dispose();
  }
}
