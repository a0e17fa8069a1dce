import { gauss } from '../elements/gauss';
import { VOID, type Geometry } from '../geometry/arrange';
import type { Bar } from '../geometry/bars';
import { centreOf, norm, rangeAlong, reversed, subCurve, sweepOf, type Curve, type Point } from '../geometry/curve';
import { freeStrainAt, type Material } from '../model';

/** A strain that is linear over the section: at the centroid, and its slopes along the local x and y. */
export type Plane = [atCentroid: number, alongX: number, alongY: number];

/** What does work on a plane: ∫σ dA, ∫σx dA and ∫σy dA, in local lengths and the drawing's stress. */
export type PlaneForces = [number, number, number];

/** Stress over strain, with no history. */
export interface Diagram {
  /** The strains between which it is smooth, ascending. */
  kinks: readonly number[];
  stress(strain: number): number;
  /** Only needed for a tangent. */
  slope?(strain: number): number;
}

/** A stretch of a material's border, with the material on its left, from the centroid. */
interface Side extends Curve {
  arc?: { x: number; y: number; radius: number; from: number; sweep: number };
}

/** All that there is of one of the geometry's materials, but for bars. */
export interface Zone {
  index: number;
  material: Material;
  sides: Side[];
  free: Plane;
}

/** On a line it is exact for a quadratic diagram, and on an arc this short it is within 1e-7. */
const RULE = gauss(4);
const LONGEST_ARC = Math.PI / 8;

export function strainAt([strain, alongX, alongY]: Plane, x: number, y: number): number {
  return strain + alongX * x + alongY * y;
}

/** The least and the greatest of a plane over a zone. */
export function rangeOver({ sides }: Pick<Zone, 'sides'>, [strain, alongX, alongY]: Plane): [number, number] {
  const slope = norm(alongX, alongY);
  let [low, high] = [Infinity, -Infinity];
  for (const side of slope > 0 ? sides : []) {
    const [from, to] = rangeAlong(side, alongX / slope, alongY / slope);
    low = Math.min(low, from);
    high = Math.max(high, to);
  }
  return slope > 0 ? [strain + slope * low, strain + slope * high] : [strain, strain];
}

/** What stresses a zone: the plane less its free strain. */
export function stressing({ free }: Zone, plane: Plane): Plane {
  return [plane[0] - free[0], plane[1] - free[1], plane[2] - free[2]];
}

/** Plane sections under any diagrams, integrated round the outline: it needs no mesh, and so can follow a drag. */
export class PlaneSection {
  readonly zones: Zone[] = [];
  /** From the centroid, with the free strains that count. */
  readonly bars: (Bar & { hostStrain: number })[];

  /** `shareOf` says how much of a material's free strain counts. */
  constructor(
    readonly geometry: Geometry,
    readonly centroid: Point,
    shareOf: (material: Material) => number,
  ) {
    const [{ edges, materials, bars }, [cx, cy]] = [geometry, centroid];
    const [zones, shares] = [new Map<number, Zone>(), materials.map((own) => shareOf(own))];
    const add = (index: number, curve: Curve): void => {
      if (index === VOID) return;
      const [material, share] = [materials[index], shares[index]];
      const free: Plane = [share * freeStrainAt(material, cy), 0, share * (material.thermalStrain?.[1] ?? 0)];
      if (!zones.has(index)) zones.set(index, { index, material, sides: [], free });
      zones.get(index)?.sides.push(...sidesOf(curve));
    };
    for (const { ax, ay, bx, by, bulge, left, right } of edges) {
      const curve = { ax: ax - cx, ay: ay - cy, bx: bx - cx, by: by - cy, bulge };
      add(left, curve);
      add(right, reversed(curve));
    }
    this.zones = [...zones.values()];
    this.bars = bars.map(({ x, y, radius, area, material, host, freeStrain }) => ({
      x: x - cx,
      y: y - cy,
      radius,
      area,
      material,
      host,
      freeStrain: shares[material] * freeStrain,
      hostStrain: shares[host] * freeStrainAt(materials[host], y),
    }));
  }

  /** `diagrams` go by material, as do those of the bars. A `tangent` is filled row by row. */
  forces(plane: Plane, diagrams: readonly Diagram[], ofBars = diagrams, tangent?: Float64Array): PlaneForces {
    const forces: PlaneForces = [0, 0, 0];
    tangent?.fill(0);
    for (const zone of this.zones) addZone(zone, stressing(zone, plane), diagrams[zone.index], forces, tangent);
    const [atCentroid, alongX, alongY] = plane;
    let [N, aboutY, aboutX] = forces;
    for (let b = 0; b < this.bars.length; b++) {
      const { x, y, area, material, host, freeStrain, hostStrain } = this.bars[b];
      const strain = atCentroid + alongX * x + alongY * y;
      const force = area * (ofBars[material].stress(strain - freeStrain) - diagrams[host].stress(strain - hostStrain));
      N += force;
      aboutY += force * x;
      aboutX += force * y;
      if (!tangent) continue;
      const slope =
        (ofBars[material].slope?.(strain - freeStrain) ?? 0) - (diagrams[host].slope?.(strain - hostStrain) ?? 0);
      addSymmetric(tangent, area * slope, 1, x, y, x * x, x * y, y * y);
    }
    return [N, aboutY, aboutX];
  }

  /** N, Mx and My in the drawing's units. */
  actionsOf([N, aboutY, aboutX]: PlaneForces): [N: number, Mx: number, My: number] {
    const s = this.geometry.frame.scale;
    return [N * s ** 2, aboutX * s ** 3, 0 - aboutY * s ** 3];
  }

  forcesOf([N, Mx, My]: readonly number[]): PlaneForces {
    const s = this.geometry.frame.scale;
    return [N / s ** 2, -My / s ** 3, Mx / s ** 3];
  }
}

function sidesOf(curve: Curve): Side[] {
  // Its centre would be so far off as to cost more digits than its rise is worth.
  if (Math.abs(curve.bulge) < 1e-7) return [{ ...curve, bulge: 0, arc: undefined }];
  const count = Math.ceil(Math.abs(sweepOf(curve)) / LONGEST_ARC - 1e-9);
  const [x, y] = centreOf(curve);
  return Array.from({ length: count }, (_, i) => {
    const own = subCurve(curve, i / count, (i + 1) / count);
    const [radius, from] = [norm(own.ax - x, own.ay - y), Math.atan2(own.ay - y, own.ax - x)];
    return { ...own, arc: { x, y, radius, from, sweep: sweepOf(own) } };
  });
}

function addSymmetric(matrix: Float64Array, by: number, ...[one, x, y, xx, xy, yy]: number[]): void {
  matrix[0] += by * one;
  matrix[3] = matrix[1] += by * x;
  matrix[6] = matrix[2] += by * y;
  matrix[4] += by * xx;
  matrix[7] = matrix[5] += by * xy;
  matrix[8] += by * yy;
}

const stops: number[] = [];

/** With v along the strain's slope and u across it, ∫f(v)·uⁿ dA = ∮f(v)·uⁿ⁺¹/(n + 1) dv. Sides are parted at the kinks. */
function addZone({ sides }: Zone, plane: Plane, diagram: Diagram, forces: PlaneForces, tangent?: Float64Array): void {
  const slope = norm(plane[1], plane[2]);
  const nx = slope > 0 ? plane[1] / slope : 0;
  const ny = slope > 0 ? plane[2] / slope : 1;
  const turn = Math.atan2(nx, ny);
  let [f, fu, fv, k, ku, kv, kuu, kuv, kvv] = [0, 0, 0, 0, 0, 0, 0, 0, 0];
  for (const { ax, ay, bx, by, arc } of sides) {
    // A line runs from (u0, v0) by (du, dv). An arc has its centre there.
    const u0 = arc ? arc.x * ny - arc.y * nx : ax * ny - ay * nx;
    const v0 = arc ? arc.x * nx + arc.y * ny : ax * nx + ay * ny;
    const du = (bx - ax) * ny - (by - ay) * nx;
    const dv = (bx - ax) * nx + (by - ay) * ny;
    let count = 0;
    for (const kink of diagram.kinks) {
      const rise = (kink - plane[0]) / slope - v0;
      if (!arc) {
        if (rise / dv > 0 && rise / dv < 1) stops[count++] = rise / dv;
      } else if (Math.abs(rise) < arc.radius) {
        for (let angle = Math.asin(rise / arc.radius), n = 0; n < 2; n++, angle = Math.PI - angle) {
          const gone = angle - arc.from - turn;
          const t = (gone - 2 * Math.PI * Math.round(gone / (2 * Math.PI))) / arc.sweep;
          if (t > 0 && t < 1) stops[count++] = t;
        }
      }
    }
    for (let from = 0, to = 1; from < 1; from = to, to = 1) {
      for (let i = 0; i < count; i++) if (stops[i] > from && stops[i] < to) to = stops[i];
      for (let p = 0; p < RULE.points.length; p++) {
        const t = from + ((to - from) * (1 + RULE.points[p])) / 2;
        const angle = arc ? arc.from + turn + t * arc.sweep : 0;
        const u = u0 + (arc ? arc.radius * Math.cos(angle) : t * du);
        const v = v0 + (arc ? arc.radius * Math.sin(angle) : t * dv);
        const strip = ((RULE.weights[p] * (to - from)) / 2) * u * (arc ? (u - u0) * arc.sweep : dv);
        const force = strip * diagram.stress(plane[0] + slope * v);
        f += force;
        fu += (force * u) / 2;
        fv += force * v;
        if (!tangent) continue;
        const stiffness = strip * (diagram.slope?.(plane[0] + slope * v) ?? 0);
        k += stiffness;
        ku += (stiffness * u) / 2;
        kv += stiffness * v;
        kuu += (stiffness * u * u) / 3;
        kuv += (stiffness * u * v) / 2;
        kvv += stiffness * v * v;
      }
    }
  }
  forces[0] += f;
  forces[1] += ny * fu + nx * fv;
  forces[2] += ny * fv - nx * fu;
  if (!tangent) return;
  const xx = ny * ny * kuu + 2 * nx * ny * kuv + nx * nx * kvv;
  const xy = nx * ny * (kvv - kuu) + (ny * ny - nx * nx) * kuv;
  addSymmetric(tangent, 1, k, ny * ku + nx * kv, ny * kv - nx * ku, xx, xy, kuu + kvv - xx);
}
