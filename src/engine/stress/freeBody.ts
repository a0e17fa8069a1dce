import { once } from '../drain';
import { ELEMENTS } from '../elements';
import { quadratureOf } from '../fem/quadrature';
import { chordOf, projectOnto, tangentAt, type Curve, type Point } from '../geometry/curve';
import { midpoint } from '../geometry/points';
import { componentsOf } from '../graph';
import { nextSide } from '../mesh/cells';
import { placeOf } from '../mesh/locate';
import type { Mesh } from '../mesh/mesh';

/** The piece of a section that a cut sets free, in local units. */
export interface FreeBody {
  /** The area that each slot stands for in it. */
  areas: Float64Array;
  holds(place: { element: number; x: number; y: number }): boolean;
}

/** ∫N dA for each node of each element. */
const nodeAreas = once((mesh: Mesh): Float64Array => {
  const { area, points, width, table } = quadratureOf(mesh);
  const areas = new Float64Array(mesh.slots.length);
  for (let q = 0; q < area.length; q++) {
    for (let i = 0; i < width; i++)
      areas[width * Math.floor(q / points) + i] += area[q] * table.value[(q % points) * width + i];
  }
  return areas;
});

function wholeElements(mesh: Mesh, isIn: (element: number) => boolean): Float64Array {
  const shares = nodeAreas(mesh);
  const width = shares.length / mesh.count;
  const body = new Float64Array(mesh.slotCount);
  for (let e = 0; e < mesh.count; e++) {
    if (isIn(e)) for (let i = width * e; i < width * (e + 1); i++) body[mesh.slots[i]] += shares[i];
  }
  return body;
}

/** The pieces that the first nodes of the severed links lie in, or null if one of those holds a second node too. */
function piecesFreed(nodes: number, kept: number[], severed: number[][]): ((node: number) => boolean) | null {
  const { of } = componentsOf(nodes, kept);
  const freed = new Set(severed.map(([near]) => of[near]));
  return freed.size === 0 || severed.some(([, far]) => freed.has(of[far])) ? null : (node) => freed.has(of[node]);
}

/** What lies behind some sides of elements, if parting them from their neighbours sets it free. */
export function bodyBehind(mesh: Mesh, sides: readonly number[]): FreeBody | null {
  const { twin, corners, count } = mesh;
  const cells = (h: number): number[] => [Math.floor(h / corners), Math.floor(twin[h] / corners)];
  const parted = new Set(sides);
  const kept: number[] = [];
  for (let h = 0; h < twin.length; h++)
    if (twin[h] > h && !parted.has(h) && !parted.has(twin[h])) kept.push(...cells(h));
  const isFreed = piecesFreed(count, kept, sides.map(cells));
  return isFreed && { areas: wholeElements(mesh, isFreed), holds: ({ element }) => isFreed(element) };
}

/** What lies left of a straight line, moved that way by `shift` to clear the vertices, if the line sets it free. */
export function bodyLeftOf(mesh: Mesh, line: Curve, shift: number): FreeBody | null {
  const { start, twin, corners, xy, vertexCount } = mesh;
  const [tx, ty] = tangentAt(line, 0);
  const offset = (x: number, y: number): number => (y - line.ay) * tx - (x - line.ax) * ty - shift;
  const offsets = new Float64Array(vertexCount).map((_, v) => offset(xy[2 * v], xy[2 * v + 1]));
  // A line that is drawn from face to face has to reach both, even where it meets them at a slant.
  const reach = 0.5 + (100 * Math.abs(shift)) / chordOf(line);
  const isWithin = (a: number, b: number): boolean => {
    const t = offsets[a] / (offsets[a] - offsets[b]);
    const [x, y] = [0, 1].map((axis) => (1 - t) * xy[2 * a + axis] + t * xy[2 * b + axis]);
    return Math.abs(projectOnto(line, x, y) - 0.5) <= reach;
  };
  const kept: number[] = [];
  const severed: number[][] = [];
  for (let h = 0; h < start.length; h++) {
    if (twin[h] > h) continue;
    const a = start[h];
    const b = start[nextSide(corners, h)];
    if (offsets[a] > 0 !== offsets[b] > 0 && isWithin(a, b)) severed.push(offsets[a] > 0 ? [a, b] : [b, a]);
    else kept.push(a, b);
  }
  const isFreed = piecesFreed(vertexCount, kept, severed);
  if (!isFreed) return null;

  const split: number[] = [];
  const body = wholeElements(mesh, (e) => {
    let inside = 0;
    for (let h = corners * e; h < corners * (e + 1); h++) inside += Number(isFreed(start[h]));
    if (inside > 0 && inside < corners) split.push(e);
    return inside === corners;
  });
  for (const e of split) addPolygon(mesh, e, clipped(mesh, e, offset), body);
  return {
    areas: body,
    holds: ({ element, x, y }) => (split.includes(element) ? offset(x, y) > 0 : isFreed(start[corners * element])),
  };
}

/** The part of the reference cell in which `offset` is positive. */
function clipped(mesh: Mesh, element: number, offset: (x: number, y: number) => number): Point[] {
  const { places, corners } = ELEMENTS[mesh.element];
  const isIn = ([xi, eta]: Point): boolean => offset(...placeOf(mesh, { element, xi, eta })) > 0;
  const cell = Array.from({ length: corners }, (_, i): Point => [places[2 * i], places[2 * i + 1]]);
  return cell.flatMap((corner, i) => {
    let [near, far] = [corner, cell[(i + 1) % corners]];
    const own = isIn(corner) ? [corner] : [];
    if (isIn(far) === isIn(corner)) return own;
    for (let step = 0; step < 24; step++) {
      const middle = midpoint(near, far);
      if (isIn(middle) === own.length > 0) near = middle;
      else far = middle;
    }
    return [...own, midpoint(near, far)];
  });
}

/** A fan of triangles, each by the middles of its sides: exact for quadratics. */
function addPolygon(mesh: Mesh, element: number, [a, ...rest]: Point[], body: Float64Array): void {
  const { shape, nodes: width } = ELEMENTS[mesh.element];
  const nodes = mesh.nodes.subarray(width * element, width * (element + 1));
  const slope = (rates: number[], axis: number): number =>
    nodes.reduce((sum, n, i) => sum + rates[i] * mesh.xy[2 * n + axis], 0);
  rest.slice(1).forEach((c, k) => {
    const b = rest[k];
    const third = ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 6;
    for (const point of [midpoint(a, b), midpoint(b, c), midpoint(c, a)]) {
      const { value, dXi, dEta } = shape(...point);
      const area = third * (slope(dXi, 0) * slope(dEta, 1) - slope(dEta, 0) * slope(dXi, 1));
      value.forEach((share, i) => (body[mesh.slots[width * element + i]] += area * share));
    }
  });
}
