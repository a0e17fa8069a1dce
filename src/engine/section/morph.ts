import { scale } from '../arrays';
import { ELEMENTS } from '../elements';
import { DX, DY, Form } from '../fem/form';
import { nodeRanks } from '../fem/nodeOrder';
import type { Vectors } from '../fem/operators';
import { quadratureOf } from '../fem/quadrature';
import { System } from '../fem/system';
import type { Geometry } from '../geometry/arrange';
import { curveBetween, lengthOf, pointAt, projectOnto, tangentAt, type Point } from '../geometry/curve';
import { toDrawing, toLocal } from '../geometry/frame';
import { matchEdges, tracksOf, type Tracks } from '../geometry/matchEdges';
import { distance, dot, minus, plus } from '../geometry/points';
import { addProduct, storedMatrix } from '../linalg/cliques';
import { nextSide, sideCurve, writeSideMiddle } from '../mesh/cells';
import type { Mesh } from '../mesh/mesh';
import { jacobianRatio, placeCentre, sideMiddleIndex } from '../mesh/placeNodes';
import { cellQuality } from '../mesh/quality';
import { InputError, unlessRefused } from '../problems';

/** A mesh and the geometry that it fits. Both keep their numbering, and their frame: only places change. */
export interface Morphed {
  geometry: Geometry;
  mesh: Mesh;
  /** Whether nodes had to give up their shares of the edges. */
  hasSlid: boolean;
  /** The least share of its quality that any cell has kept. */
  soundness: number;
  /** Where the point at the share t of an edge is if it keeps that share, as every node has unless they slid. */
  shareOf: (edge: number, t: number) => Point;
}

/** Takes the point at the share t of one of the geometry's edges, which lies at `point`, to its new place. Both are local. */
export type BoundaryMotion = (edge: number, t: number, point: Point) => Point;

/** A point of an edge, with the force that each of several gradients puts on it. */
export interface Pull {
  edge: number;
  t: number;
  point: Point;
  forces: Point[];
}

/** Each is tried until one leaves every cell `SOUND` of its quality. Over several steps, squeezed cells stiffen. */
const WAYS = [
  { steps: 1, slides: false },
  { steps: 6, slides: false },
  { steps: 6, slides: true },
  { steps: 30, slides: true },
];
const SQUARELY = { steps: 3, slides: true };
const SOUND = 0.15;
/** Holds a sliding vertex to its edge, as a multiple of its cell's stiffness. */
const PENALTY = 1e5;
const PLANE_STRAIN = { xx: { x: DX }, yy: { y: DY }, xy: { x: DY, y: DX } };
const SHEET = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 0.5);

/** A vertex on an edge. `cell` and `corner` say where it stands in the cells. */
interface Rider {
  vertex: number;
  edge: number;
  t: number;
  cell: number;
  corner: number;
}

/**
 * One mesh for other versions of its drawing. A node on an edge keeps its share of that edge, and the vertices inside
 * follow as an elastic sheet, so any affine change is exact and the result is smooth in the motion. Only where a large
 * change would shear a thin wall flat, as when a web moves along a deck, do nodes slide along their edges.
 *
 *     const morph = new Morph(geometry, mesh);
 *     morph.onto(arrange(other));                            // another drawing of the same topology
 *     morph.moved((edge, t, [x, y]) => [x, 1.01 * y]);       // or any motion of the edges
 *
 * Both give what `solveOnMesh` takes, or throw `no-correspondence` or `inside-out`, the second with its place.
 */
export class Morph {
  /** The cells by their corners alone: middle nodes follow their sides, so straight ones stay straight. */
  private readonly cells: Mesh;
  private readonly riders: Rider[];
  private readonly tracks: Tracks;
  private readonly systems: System[] = [];
  private ways = WAYS;

  /** Moves in one step, however poor the cells get, so that `pulledBack` is its transpose. */
  static linear(geometry: Geometry, mesh: Mesh): Morph {
    const morph = new Morph(geometry, mesh);
    morph.ways = WAYS.slice(0, 1);
    return morph;
  }

  constructor(
    readonly geometry: Geometry,
    readonly mesh: Mesh,
    /** With this, nodes slide whenever that would take one further than it, so that walls stay square however they stretch. */
    private readonly leastSlide = Infinity,
  ) {
    const { corners, start, vertexCount, point, xy } = mesh;
    const element = corners === 3 ? 't3' : 'q4';
    this.cells = { ...mesh, element, nodes: start, nodeCount: vertexCount };
    this.tracks = tracksOf(geometry);
    const riders = new Map<number, Rider>();
    mesh.edge.forEach((edge, side) => {
      for (const h of edge < 0 ? [] : [side, nextSide(corners, side)]) {
        const [vertex, own] = [start[h], geometry.edges[edge]];
        const end = [own.from, own.to].indexOf(point[vertex]);
        const t = end < 0 ? projectOnto(own, xy[2 * vertex], xy[2 * vertex + 1]) : end;
        riders.set(vertex, { vertex, edge, t, cell: Math.floor(h / corners), corner: h % corners });
      }
    });
    this.riders = [...riders.values()];
  }

  /** Null where the two don't correspond. */
  motionOnto(target: Geometry): BoundaryMotion | null {
    const image = matchEdges(this.geometry, target);
    return image && ((edge, t) => toLocal(this.geometry.frame, toDrawing(target.frame, image(edge, t))));
  }

  onto(target: Geometry): Morphed {
    const motion = this.motionOnto(target);
    if (!motion || target.materials.length !== this.geometry.materials.length) {
      throw new InputError(
        'no-correspondence',
        "The two sections don't correspond: they need the same parts, corners and holes, meeting in the same way.",
      );
    }
    const here = (point: Point): Point => toLocal(this.geometry.frame, toDrawing(target.frame, point));
    const { geometry, ...rest } = this.moved(motion);
    const materials = target.materials.map((material) => {
      if (!material.fibres) return material;
      const guide = material.fibres.guide.map(({ ax, ay, bx, by, bulge }) =>
        curveBetween(here([ax, ay]), here([bx, by]), bulge),
      );
      return { ...material, fibres: { ...material.fibres, guide } };
    });
    const bars = target.bars.map((bar) => {
      const [[x, y], ratio] = [here([bar.x, bar.y]), target.frame.scale / geometry.frame.scale];
      return { ...bar, x, y, radius: bar.radius * ratio, area: bar.area * ratio ** 2 };
    });
    return { ...rest, geometry: { ...geometry, bars, materials, warnings: target.warnings } };
  }

  moved(motion: BoundaryMotion): Morphed {
    const { geometry, mesh, tracks } = this;
    const { corners, start } = mesh;
    const placeOf: Placer = (edge, t, slid, progress = 1) => {
      const [e, share] = tracks.slide(edge, t, slid);
      const point = pointAt(geometry.edges[e], share);
      const image = motion(e, share, point);
      return progress === 1 ? image : plus(point, minus(image, point), progress);
    };
    let best: { mesh: Mesh; slid: Float64Array; soundness: number; fold?: Point } | undefined;
    for (const way of this.leastSlide < Infinity ? [SQUARELY, ...WAYS] : this.ways) {
      const { xy, slid } = this.follow(placeOf, way.steps, way.slides);
      if (way === SQUARELY && slid.every((own) => Math.abs(own) < this.leastSlide)) continue;
      const middle = new Float64Array(2);
      const bulge = mesh.bulge.map((own, h) => {
        const [edge, a, b] = [mesh.edge[h], start[h], start[nextSide(corners, h)]];
        if (edge < 0) return own;
        writeSideMiddle(mesh, h, middle, 0);
        const through = placeOf(edge, projectOnto(geometry.edges[edge], middle[0], middle[1]), (slid[a] + slid[b]) / 2);
        return bulgeThrough([xy[2 * a], xy[2 * a + 1]], through, [xy[2 * b], xy[2 * b + 1]]);
      });
      const moved = withMiddles(mesh, xy, bulge);
      const fold = foldOf(moved);
      let soundness = fold ? 0 : 1;
      for (let e = 0; e < mesh.count; e++)
        soundness = Math.min(soundness, cellQuality(moved, e) / cellQuality(mesh, e));
      // A way has to be clearly better to be worth the shares.
      if (!best || soundness > 1.5 * best.soundness) best = { mesh: moved, slid, soundness, fold };
      if (best.soundness > SOUND) break;
    }
    if (!best || best.fold) throw insideOut(best?.fold && toDrawing(geometry.frame, best.fold));

    const points = geometry.points.slice();
    const slid = new Float64Array(points.length);
    for (const { vertex } of this.riders) {
      if (mesh.point[vertex] < 0) continue;
      points[mesh.point[vertex]] = [best.mesh.xy[2 * vertex], best.mesh.xy[2 * vertex + 1]];
      slid[mesh.point[vertex]] = best.slid[vertex];
    }
    const edges = geometry.edges.map((edge, e) => {
      const [a, b] = [points[edge.from], points[edge.to]];
      const through = placeOf(e, 0.5, (slid[edge.from] + slid[edge.to]) / 2);
      return { ...edge, ...curveBetween(a, b, bulgeThrough(a, through, b)) };
    });
    return {
      geometry: { ...geometry, points, edges },
      mesh: best.mesh,
      hasSlid: best.slid.some(Boolean),
      soundness: best.soundness,
      shareOf: (edge, t) => placeOf(edge, t, 0),
    };
  }

  /**
   * Takes gradients by the nodes of a morph of quadratic triangles to the points of the edges that move them: a result
   * then changes by the work of its forces on their motion. It costs one solve for all, however many motions follow.
   */
  pulledBack(moved: Mesh, gradients: readonly Vectors[]): Pull[] {
    const { geometry, mesh, cells, riders } = this;
    const { corners, start, twin, nodes, vertexCount: count } = mesh;
    const loads = gradients.map(([x, y]) =>
      new Float64Array(2 * count).map((_, u) => (u < count ? x[u] : y[u - count])),
    );
    const pullAt = (edge: number, t: number, forces: Point[]): Pull => {
      return { edge, t, point: pointAt(geometry.edges[edge], t), forces };
    };
    const middles = mesh.edge.reduce((pulls: Pull[], edge, h) => {
      if (twin[h] > h) return pulls;
      const [a, b, middle] = [start[h], start[nextSide(corners, h)], nodes[sideMiddleIndex(corners, 6, h)]];
      // A middle node on an edge follows it across the chord, and follows the chord's middle and its turn along it.
      const along: Point = edge < 0 ? [0, 0] : tangentAt(sideCurve(moved, h), 0.5);
      const across: Point = [along[1], -along[0]];
      const forces = gradients.map(([x, y], k): Point => {
        const force: Point = [x[middle], y[middle]];
        const [pressure, turn] = [dot(force, across), moved.bulge[h] * dot(force, along)];
        for (const axis of [0, 1]) {
          loads[k][axis * count + a] += (force[axis] + (turn - pressure) * across[axis]) / 2;
          loads[k][axis * count + b] += (force[axis] - (turn + pressure) * across[axis]) / 2;
        }
        return [pressure * across[0], pressure * across[1]];
      });
      if (edge >= 0)
        pulls.push(pullAt(edge, projectOnto(geometry.edges[edge], ...pointAt(sideCurve(mesh, h), 0.5)), forces));
      return pulls;
    }, []);
    const form = new Form(
      quadratureOf({ ...cells, xy: cells.xy.slice(0, 2 * count) }),
      { nodal: ['x', 'y'] },
      PLANE_STRAIN,
    );
    const values = form.matrices(() => SHEET);
    const held = riders.flatMap(({ vertex }) => [vertex, count + vertex]);
    (this.systems[0] ??= new System(form.cliques, { held, ranks: nodeRanks(cells) }))
      .elasticSolver(storedMatrix(values))(loads)
      .forEach((inside, k) => addProduct(form.cliques, values, scale(inside, -1), loads[k]));
    const ends = riders.map(({ vertex, edge, t }) =>
      pullAt(
        edge,
        t,
        loads.map((own) => [own[vertex], own[count + vertex]]),
      ),
    );
    return [...ends, ...middles];
  }

  /** The places of all vertices, and how far each has slid along the first geometry's edges. */
  private follow(placeOf: Placer, steps: number, slides: boolean): { xy: Float64Array; slid: Float64Array } {
    const { cells, riders, geometry, tracks } = this;
    const { vertexCount: count, corners, point } = cells;
    const xy = cells.xy.slice(0, 2 * count);
    const slid = new Float64Array(count);
    const sliders = new Set(slides ? riders.filter(({ vertex }) => !tracks.isEnd[point[vertex]]) : []);
    const moduli = new Float64Array(9);
    let original: Float64Array | undefined;
    for (let step = 1; step <= steps; step++) {
      const quadrature = quadratureOf({ ...cells, xy });
      const { area } = quadrature;
      const before = (original ??= area);
      const form = new Form(quadrature, { nodal: ['x', 'y'] }, PLANE_STRAIN);
      const { cliques } = form;
      const values = form.matrices((q) => {
        const stiffness = Math.min(1e4, (before[q] / area[q]) ** 2) * Math.sign(area[q]);
        for (let k = 0; k < 9; k++) moduli[k] = stiffness * SHEET[k];
        return moduli;
      });
      const shift = new Float64Array(2 * count);
      for (const { vertex, edge, t } of riders)
        placeOf(edge, t, slid[vertex], step / steps).forEach(
          (value, axis) => (shift[axis * count + vertex] = value - xy[2 * vertex + axis]),
        );
      const loads = addProduct(cliques, values, shift, new Float64Array(cliques.size));
      // A rate is the motion of a vertex for each length that it slides.
      const rates = [...sliders].map(({ vertex, edge, t, cell, corner }): Point => {
        const little = 1e-4 * lengthOf(geometry.edges[edge]);
        const [a, b] = [-little, little].map((own) => placeOf(edge, t, slid[vertex] + own, step / steps));
        const normal = [b[1] - a[1], a[0] - b[0]].map((value) => value / (distance(a, b) || 1));
        const at = (i: number, j: number): number =>
          cliques.width * (cliques.width * cell + corners * i + corner) + corners * j + corner;
        const spring = PENALTY * (values[at(0, 0)] + values[at(1, 1)]);
        for (const i of [0, 1]) for (const j of [0, 1]) values[at(i, j)] += spring * normal[i] * normal[j];
        return plus([0, 0], minus(b, a), 0.5 / little);
      });
      const system = (this.systems[Number(slides)] ??= new System(cliques, {
        ranks: nodeRanks(cells),
        held: riders.flatMap((rider) => (sliders.has(rider) ? [] : [rider.vertex, count + rider.vertex])),
      }));
      // Cells that are flat on the way leave nothing to solve.
      const [relief] = unlessRefused(() => system.elasticSolver(storedMatrix(values))([loads])) ?? [loads.fill(0)];
      for (let u = 0; u < 2 * count; u++) xy[2 * (u % count) + Math.floor(u / count)] += shift[u] - relief[u];
      [...sliders].forEach(({ vertex }, i) => {
        slid[vertex] -= dot([relief[vertex], relief[count + vertex]], rates[i]) / (dot(rates[i], rates[i]) || 1);
      });
      for (const { vertex, edge, t } of riders) xy.set(placeOf(edge, t, slid[vertex], step / steps), 2 * vertex);
    }
    return { xy, slid };
  }
}

/** Where the point that has slid so far from the share t of an edge is, that share of the way through the motion. */
type Placer = (edge: number, t: number, slid: number, progress?: number) => Point;

export function insideOut(point?: Point): InputError {
  return new InputError(
    'inside-out',
    'The section turns inside out here, or changes too much for one mesh to follow.',
    {
      point,
    },
  );
}

/** The middle of the first element that is inside out, if any is. */
export function foldOf(mesh: Mesh): Point | undefined {
  const { corners, start, xy } = mesh;
  for (let e = 0; e < mesh.count; e++) {
    if (jacobianRatio(mesh, e) > 0) continue;
    const mean = (axis: number): number =>
      start.subarray(corners * e, corners * (e + 1)).reduce((total, v) => total + xy[2 * v + axis] / corners, 0);
    return [mean(0), mean(1)];
  }
  return undefined;
}

/** Of the arc from a to b whose middle is as far from the chord as the given point. Rounding counts as straight. */
export function bulgeThrough([ax, ay]: Point, [x, y]: Point, [bx, by]: Point): number {
  const [dx, dy] = [bx - ax, by - ay];
  const off = (x - (ax + bx) / 2) * dy - (y - (ay + by) / 2) * dx;
  return Math.abs(off) > 1e-13 * Math.sqrt(dx * dx + dy * dy) ? (2 * off) / (dx * dx + dy * dy) : 0;
}

/** A middle node moves as the middle of its side does, so one that the mesher had to straighten stays so. */
function withMiddles(mesh: Mesh, vertices: Float64Array, bulge: Float64Array): Mesh {
  const { corners, nodes, twin } = mesh;
  const moved = { ...mesh, xy: mesh.xy.slice(), bulge };
  moved.xy.set(vertices);
  const width = ELEMENTS[mesh.element].nodes;
  const middles = new Float64Array(4);
  for (let h = 0; h < twin.length && width > corners; h++) {
    if (twin[h] > h) continue;
    writeSideMiddle(mesh, h, middles, 0);
    writeSideMiddle(moved, h, middles, 2);
    const at = 2 * nodes[sideMiddleIndex(corners, width, h)];
    for (let axis = 0; axis < 2; axis++) moved.xy[at + axis] += middles[2 + axis] - middles[axis];
  }
  for (let e = 0; e < mesh.count; e++) placeCentre(moved, e);
  return moved;
}
