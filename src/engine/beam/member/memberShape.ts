import { addScaled } from '../../arrays';
import { ELEMENTS } from '../../elements';
import { barSites, type BarSite } from '../../fem/meshedBars';
import { arrange, isFree, type Geometry } from '../../geometry/arrange';
import { boxAround, sizeOf } from '../../geometry/box';
import { chordOf, lengthOf, nearestOn, pointAt, type Point } from '../../geometry/curve';
import { localSize, toDrawing, toLocal } from '../../geometry/frame';
import { matchEdges } from '../../geometry/matchEdges';
import { distance, midpoint } from '../../geometry/points';
import { cross, mix, type Vec } from '../../geometry/space';
import { applyRows, invert } from '../../linalg/small';
import { nextSide, sideCurve } from '../../mesh/cells';
import { placeOf } from '../../mesh/locate';
import type { Mesh } from '../../mesh/mesh';
import { sideMiddleIndex } from '../../mesh/placeNodes';
import type { SectionModel } from '../../model';
import { brief, InputError, orRefusal, unlessRefused } from '../../problems';
import { plainArea } from '../../section/area/moments';
import { bulgeThrough, foldOf, insideOut, Morph, type Morphed } from '../../section/morph';
import { locateProbes } from '../../section/results/probes';
import { guideDirection } from '../../section/solid/elasticLaw';
import type { BeamModel, ProfileStation } from '../model';
import { atStation, byPlace, curvatureOf, lineAt, passagesOf, stretchAt, turned, type Passage } from './profile';

/** How the section stands at one z. Its own axes follow the curve and the twist; the line's follow the curve alone. */
export interface Pose {
  /** From the line's axes to the section's. */
  angle: number;
  scale: Point;
  /** The rate at which the section's axes turn, in those axes. */
  spin: Vec;
  /** The rate at which the origin of the section's coordinates moves, in the same. */
  lead: Vec;
  /** That origin, from the line x = y = 0 and in its axes. */
  shift: Point;
  /** The line's place and its axes, as rows, in its axes at z = 0. */
  place: Vec;
  axes: [Vec, Vec, Vec];
}

/** One version of the drawing, before it is scaled. The first is the drawn one. */
interface Version extends Pick<Morphed, 'mesh' | 'hasSlid'> {
  shareOf?: Morphed['shareOf'];
  plies?: Float64Array;
}

/** A fibre this much shorter than the line x = y = 0 is at the centre of the curve. */
const SHORTEST_FIBRE = 0.01;
const MOST_TURNS = 10;
/** Places in each passage at which the section is checked. */
const CHECKS = 8;
/** A halfway section that strays by less than this share of the size from the mean of its two is that mean. */
const STRAIGHT = 2e-5;
/** In wall thicknesses. Nodes that kept their shares would shear a stretching wall, and the points inside it with them. */
const LEAST_SLIDE = 0.1;
/** Radians: a version that is turned further has rigid motions that the drawn one's can't stand in for. */
const MOST_TURNED = 1.1;
/** A point this near an edge, over the section's size, is on it: arcs are typed rounded. */
const ON_EDGE = 1e-4;

/**
 * The geometry of a member that tapers, twists or curves: one mesh of the drawn section, any that fits it, with its
 * nodes moved at each z. It knows no mechanics. Lengths are in the drawn geometry's local units, and a node at (x, y) of
 * `meshAt(z)` lies at `placeOf(poseAt(z), x, y)`.
 *
 * The tangent of a node's path is `lead + spin × (x, y, 0) + its own rate`, and a vector whose components are q in the
 * section's axes changes along z as q′ + spin × q. Where passages meet, everything is that of the later one.
 */
export class MemberShape {
  readonly length: number;
  readonly passages: Passage[];
  /** Whether nodes have had to slide along their edges, so that a point of the drawing doesn't stay in its element. */
  readonly hasSlid: boolean;
  /** Whether any station is scaled in y. */
  readonly isScaled: boolean;
  /** Of the line, in its own axes. */
  readonly curvature: Vec;
  readonly radius: BeamModel['radius'];
  /** The z at which weight is along −y. */
  readonly level: number;
  private readonly stations: (ProfileStation & { version: Version; middle?: Version })[];
  /** The drawing's origin. */
  private readonly origin: Point;
  private sites?: BarSite[];

  constructor(
    readonly geometry: Geometry,
    readonly mesh: Mesh,
    { length, profile, radius = {} }: Pick<BeamModel, 'length' | 'profile' | 'radius'>,
  ) {
    const unit = geometry.frame.scale;
    this.length = length / unit;
    this.origin = toLocal(geometry.frame, [0, 0]);
    this.radius = { x: radius.x && radius.x / unit, y: radius.y && radius.y / unit };
    this.level = (radius.level ?? 0) / unit;
    this.curvature = curvatureOf(this.radius);
    const given: ProfileStation[] = profile?.length
      ? profile
      : [{ z: 0, scale: [1, 1], rotation: 0, offset: [0, 0], source: 'beam' }];

    this.isScaled = given.some(({ scale }) => scale[1] !== 1);
    if (geometry.bonded && given.some(({ section, scale }) => section ?? scale.some((factor) => factor !== 1))) {
      const message =
        "A section with bonds can curve and twist, but not taper. Take the bonds away, or the stations' own sizes.";
      throw new InputError('not-prismatic', message, { path: 'bonds' });
    }
    const drawn: Version = { mesh, hasSlid: false, plies: plyDirections(geometry, mesh) };
    const known = new Map<string, Version>();
    let morph: Morph | undefined;
    const versionOf = (model: SectionModel | undefined, source: string, z: number): Version => {
      if (!model) return drawn;
      const key = JSON.stringify(model);
      const found =
        known.get(key) ??
        orRefusal((): Version => {
          const moved = (morph ??= new Morph(geometry, mesh, LEAST_SLIDE * wallOf(geometry))).onto(arrange(model));
          checkUnturned(mesh, moved.mesh);
          return { ...moved, plies: plyDirections(moved.geometry, moved.mesh) };
        });
      if (found instanceof InputError) throw atStation(found, z, source);
      known.set(key, found);
      return found;
    };
    const versions = given.map(({ section, source, z }) => versionOf(section, source, z));
    this.stations = given.map((station, i) => {
      const [version, next] = [versions[i], given[i + 1]];
      const isBent = station.halfway && !this.liesHalfway(station.halfway, version, versions[i + 1]);
      const middle = isBent ? versionOf(station.halfway, next.source, (station.z + next.z) / 2) : undefined;
      const offset: Point = [station.offset[0] / unit, station.offset[1] / unit];
      return { ...station, z: station.z / unit, offset, version, middle };
    });
    this.hasSlid = this.stations.some(({ version, middle }) => version.hasSlid || middle?.hasSlid);
    this.passages = passagesOf(this.stations, this.length);
    this.check();
  }

  readonly poseAt = byPlace((z): Pose => {
    const { curvature, origin } = this;
    const linear = this.linearAt(z);
    const [angle, twist] = linear(({ rotation }) => rotation);
    const [x, y] = [0, 1].map((axis) => linear(({ offset }) => offset[axis]));
    const [bend, offset, drift] = [curvature, [x[0], y[0], 0], [x[1], y[1], 1]].map((own) => turned(own, -angle));
    const spin: Vec = [bend[0], bend[1], twist];
    const [ox, oy] = turned(origin, angle);
    return {
      angle,
      scale: [linear(({ scale }) => scale[0])[0], linear(({ scale }) => scale[1])[0]],
      spin,
      lead: mix(1, mix(1, drift, 1, cross(bend, offset)), -1, cross(spin, [...origin, 0])),
      shift: [x[0] - ox, y[0] - oy],
      ...lineAt(this.radius, z),
    };
  });

  /** The nodes in the section's own axes, laid out as the mesh's `xy`, and their rates along z. */
  nodesAt(z: number): [xy: Float64Array, rate: Float64Array] {
    return this.blended(z, ({ mesh }) => mesh.xy);
  }

  /** It has the drawn mesh's numbering. */
  meshAt(z: number): Mesh {
    const { mesh } = this;
    const { corners, start, nodes, edge } = mesh;
    const [xy] = this.nodesAt(z);
    const width = ELEMENTS[mesh.element].nodes;
    const at = (node: number): Point => [xy[2 * node], xy[2 * node + 1]];
    const bulge = mesh.bulge.map((_, h) =>
      edge[h] < 0 || width === corners
        ? 0
        : bulgeThrough(at(start[h]), at(nodes[sideMiddleIndex(corners, width, h)]), at(start[nextSide(corners, h)])),
    );
    return { ...mesh, xy, bulge, plies: this.pliesAt(z) };
  }

  /** The tangent of each node's path, as a nodal vector in the section's axes. */
  tangentsAt(z: number): Float64Array {
    const [[xy, rate], { lead, spin }] = [this.nodesAt(z), this.poseAt(z)];
    const count = this.mesh.nodeCount;
    const tangents = new Float64Array(3 * count);
    for (let n = 0; n < count; n++) {
      tangents[n] = lead[0] - spin[2] * xy[2 * n + 1] + rate[2 * n];
      tangents[count + n] = lead[1] + spin[2] * xy[2 * n] + rate[2 * n + 1];
      tangents[2 * count + n] = lead[2] + spin[0] * xy[2 * n + 1] - spin[1] * xy[2 * n];
    }
    return tangents;
  }

  /**
   * Where a point of the drawing is at each z, in the section's own coordinates. It goes with the material, keeps its
   * share of an edge that it lies on, and off the material moves as the nearest surfaces do.
   */
  pathOf(point: Point): (z: number) => Point {
    const { geometry, mesh } = this;
    const [x, y] = toLocal(geometry.frame, point);
    const [site] = locateProbes(geometry, mesh, [point]);
    const edge = geometry.edges.findIndex((own) => nearestOn(own, x, y).distance < ON_EDGE * localSize(geometry.frame));
    const known = new Map<Version, Float64Array>();
    const placeIn = (version: Version): Point => {
      if (version.mesh === mesh) return [x, y];
      if (edge >= 0 && version.hasSlid && version.shareOf)
        return version.shareOf(edge, nearestOn(geometry.edges[edge], x, y).t);
      return site ? placeOf(version.mesh, site) : besideSurface(mesh, version.mesh, [x, y]);
    };
    return (z) => {
      const [place] = this.blended(z, (version) => {
        if (!known.has(version)) known.set(version, new Float64Array(placeIn(version)));
        return known.get(version) as Float64Array;
      });
      return [place[0], place[1]];
    };
  }

  /** Where the bars are, x and y in turn. They keep their areas. */
  barsAt(z: number): Float64Array {
    this.sites ??= barSites(this.geometry, this.mesh);
    const moved = { ...this.mesh, xy: this.nodesAt(z)[0] };
    return Float64Array.from(this.sites.flatMap((site) => [...placeOf(moved, site)]));
  }

  /** A point of the section's own coordinates, as the drawing would show it in the plane of the line. */
  onDrawing(z: number, point: Point): Point {
    const { angle, shift } = this.poseAt(z);
    const [x, y] = turned(point, angle);
    return [(x + shift[0]) * this.geometry.frame.scale, (y + shift[1]) * this.geometry.frame.scale];
  }

  /** Whether its edges are the means of two versions'. */
  private liesHalfway(model: SectionModel, ...ends: Version[]): boolean {
    const { geometry } = this;
    const target = unlessRefused(() => arrange(model));
    const image = target && matchEdges(geometry, target);
    if (!target || !image) return false;
    return geometry.edges.every((edge, e) =>
      [0, 0.5, 1].every((t) => {
        const [a, b] = ends.map(({ shareOf }) => shareOf?.(e, t) ?? pointAt(edge, t));
        const place = toLocal(geometry.frame, toDrawing(target.frame, image(e, t)));
        return distance(place, midpoint(a, b)) < STRAIGHT * localSize(geometry.frame);
      }),
    );
  }

  /** A number that each station has, and its rate. */
  private linearAt(z: number): (of: (station: ProfileStation) => number) => [value: number, rate: number] {
    const { first, last, shareAt } = stretchAt(this.passages, z);
    const [share, rate] = shareAt(z);
    return (of) => {
      const [a, b] = [of(this.stations[first]), of(this.stations[last])];
      return [a + share * (b - a), rate * (b - a)];
    };
  }

  /** The versions that make the section, each with its weight and that one's rate. */
  private versionsAt(z: number): [Version, number, number][] {
    const { first, last, shareAt } = stretchAt(this.passages, z);
    const [[s, rate], { version, middle }, end] = [shareAt(z), this.stations[first], this.stations[last].version];
    if (version === end) return [[version, 1, 0]];
    if (!middle)
      return [
        [version, 1 - s, -rate],
        [end, s, rate],
      ];
    return [
      [version, (1 - s) * (1 - 2 * s), (4 * s - 3) * rate],
      [middle, 4 * s * (1 - s), (4 - 8 * s) * rate],
      [end, s * (2 * s - 1), (4 * s - 1) * rate],
    ];
  }

  /** Places that each version has, x and y in turn, blended and scaled; and their rates. */
  private blended(z: number, of: (version: Version) => Float64Array): [Float64Array, Float64Array] {
    const parts = this.versionsAt(z);
    const [places, rates] = [0, 1].map(() => new Float64Array(of(parts[0][0]).length));
    for (const [version, weight, rate] of parts) {
      addScaled(places, weight, of(version));
      addScaled(rates, rate, of(version));
    }
    const linear = this.linearAt(z);
    this.origin.forEach((origin, axis) => {
      const [scale, growth] = linear((station) => station.scale[axis]);
      for (let i = axis; i < places.length && (scale !== 1 || growth !== 0); i += 2) {
        rates[i] = scale * rates[i] + growth * (places[i] - origin);
        places[i] = origin + scale * (places[i] - origin);
      }
    });
    return [places, rates];
  }

  private pliesAt(z: number): Float64Array | undefined {
    const parts = this.versionsAt(z);
    if (!parts[0][0].plies) return undefined;
    const plies = new Float64Array(2 * this.mesh.count);
    for (const [version, weight] of parts) addScaled(plies, weight, version.plies as Float64Array);
    const { scale } = this.poseAt(z);
    for (let i = 0; i < plies.length; i += 2) {
      const [x, y] = [scale[0] * plies[i], scale[1] * plies[i + 1]];
      const length = Math.hypot(x, y) || 1;
      plies.set([x / length, y / length], i);
    }
    return plies;
  }

  private check(): void {
    const { mesh, curvature, length, geometry } = this;
    const path = `beam.radius.${curvature[1] ? 'x' : 'y'}`;
    let turns = Math.hypot(...curvature) * length;
    for (const { from, to, first, last } of this.passages) {
      const [start, end] = [this.stations[first], this.stations[last]];
      turns += Math.abs(this.poseAt(to).angle - this.poseAt(from).angle);
      for (let i = 0; i <= CHECKS; i += first === last ? CHECKS + 1 : 1) {
        const z = from + ((to - from) * i) / CHECKS;
        const here = z * geometry.frame.scale;
        const fold = start.version === end.version ? undefined : foldOf({ ...mesh, xy: this.nodesAt(z)[0] });
        if (fold) throw atStation(insideOut(this.onDrawing(z, fold)), here, end.source);
        const [xy, fibres] = [this.nodesAt(z)[0], this.tangentsAt(z).subarray(2 * mesh.nodeCount)];
        const n = fibres.reduce((least, own, k) => (own < fibres[least] ? k : least), 0);
        if (fibres[n] > SHORTEST_FIBRE) continue;
        const where = this.stations.length > 1 ? ` at z = ${brief(here, 4)}` : '';
        const message = `The centre of the curve lies inside the section${where}, or short of it. Use a larger radius.`;
        throw new InputError('radius-inside', message, {
          path,
          point: this.onDrawing(z, [xy[2 * n], xy[2 * n + 1]]),
          z: here,
        });
      }
    }
    if (turns > 2 * Math.PI * MOST_TURNS * (1 + 1e-9)) {
      const message = `The member curves and twists through ${brief(turns / 2 / Math.PI, 3)} turns; the limit is ${MOST_TURNS}.`;
      throw new InputError('too-many-turns', message, { path: curvature.some(Boolean) ? path : 'beam.profile' });
    }
  }
}

/** Where a point of the section's own coordinates lies, in the line's axes at z = 0. */
export function placeInSpace({ angle, shift, place, axes }: Pose, point: Point): Vec {
  const [x, y] = turned(point, angle);
  return mix(1, place, 1, mix(x + shift[0], axes[0], y + shift[1], axes[1]));
}

/** The section's own axes, as rows, in the line's at z = 0. */
export function sectionAxes({ angle, axes }: Pose): [Vec, Vec, Vec] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [mix(cos, axes[0], sin, axes[1]), mix(-sin, axes[0], cos, axes[1]), axes[2]];
}

/** The longer side of the box round the nodes. */
export function sizeOfMesh({ xy, vertexCount }: Pick<Mesh, 'xy' | 'vertexCount'>): number {
  return sizeOf(boxAround(Array.from({ length: vertexCount }, (_, v): Point => [xy[2 * v], xy[2 * v + 1]])));
}

/** The mean thickness. */
export function wallOf(geometry: Geometry): number {
  return (2 * plainArea(geometry)) / geometry.edges.filter(isFree).reduce((total, edge) => total + lengthOf(edge), 0);
}

function plyDirections({ materials }: Geometry, { corners, start, xy, material }: Mesh): Float64Array | undefined {
  if (!materials.some(({ fibres }) => fibres)) return undefined;
  const plies = new Float64Array(2 * material.length);
  material.forEach((m, e) => {
    const [own, guide] = [start.subarray(corners * e, corners * (e + 1)), materials[m].fibres?.guide];
    const [x, y] = [0, 1].map((axis) => own.reduce((mean, v) => mean + xy[2 * v + axis] / corners, 0));
    plies.set(guide ? guideDirection(guide, x, y) : [1, 0], 2 * e);
  });
  return plies;
}

function checkUnturned({ xy, vertexCount }: Mesh, moved: Mesh): void {
  const mean = (own: Float64Array, axis: number): number =>
    own.subarray(0, 2 * vertexCount).reduce((total, value, i) => total + (i % 2 === axis ? value : 0), 0) / vertexCount;
  const [x0, y0] = [mean(xy, 0), mean(xy, 1)];
  let [along, across] = [0, 0];
  for (let v = 0; v < vertexCount; v++) {
    const [x, y] = [xy[2 * v] - x0, xy[2 * v + 1] - y0];
    along += x * moved.xy[2 * v] + y * moved.xy[2 * v + 1];
    across += x * moved.xy[2 * v + 1] - y * moved.xy[2 * v];
  }
  if (Math.abs(Math.atan2(across, along)) < MOST_TURNED) return;
  throw new InputError(
    'no-correspondence',
    'The parts are turned far from the drawn ones, or start at another vertex. Draw them alike, and twist the member by "rotation".',
  );
}

/** By the affine motion that fits the surface best, its nearest sides counting most. */
function besideSurface(mesh: Mesh, moved: Mesh, point: Point): Point {
  const gram = [0, 1, 2].map(() => [0, 0, 0]);
  const moments = [0, 1].map(() => [0, 0, 0]);
  mesh.twin.forEach((twin, h) => {
    if (twin >= 0) return;
    const v = mesh.start[h];
    const at: Point = [mesh.xy[2 * v], mesh.xy[2 * v + 1]];
    const side = chordOf(sideCurve(mesh, h));
    const weight = side / (distance(at, point) + side) ** 4;
    const terms = [1, at[0] - point[0], at[1] - point[1]];
    terms.forEach((a, i) => {
      terms.forEach((b, j) => (gram[i][j] += weight * a * b));
      moments.forEach((own, axis) => (own[i] += weight * a * moved.xy[2 * v + axis]));
    });
  });
  const [x, y] = moments.map((own) => applyRows(invert(gram), own)[0]);
  return [x, y];
}
