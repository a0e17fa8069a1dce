import { curvatureOf, lengthOf, reversed, sweepOf, type Point } from './curve';
import { turnBetween } from './fillet';
import { edgeBetween, type Edge } from './planarGraph';

export interface BorderEdge extends Edge {
  /** The materials on either side. They differ, unless the edge is a cut. */
  readonly left: number;
  readonly right: number;
  readonly cut: boolean;
  /** The material of the side that was painted later, and that part's place in painter's order. */
  readonly upper: number;
  readonly layer: number;
}

/** How far fusing may move the outline, in local units: rounding only. */
const DRIFT = 1e-12;

/** Joins edges that continue one line or circle, up to half a turn, and drops the vertices left unused. */
export function fuseEdges(
  points: Point[],
  given: BorderEdge[],
  keepsVertices = false,
): { points: Point[]; edges: BorderEdge[] } {
  const edges: (BorderEdge | null)[] = given.slice();
  const incident: number[][] = points.map(() => []);
  given.forEach(({ from, to }, e) => {
    incident[from].push(e);
    incident[to].push(e);
  });
  incident.forEach((pair, vertex) => {
    const [first, second] = pair.map((e) => edges[e]);
    if (keepsVertices || pair.length !== 2 || !first || !second) return;
    const before = first.to === vertex ? first : flipped(first);
    const after = second.from === vertex ? second : flipped(second);
    if (!continues(before, after)) return;
    const bulge = Math.tan((sweepOf(before) + sweepOf(after)) / 4);
    edges[pair[0]] = { ...before, ...edgeBetween(points, before.from, after.to, bulge) };
    edges[pair[1]] = null;
    incident[after.to][incident[after.to].indexOf(pair[1])] = pair[0];
  });

  const used: Point[] = [];
  const numbers = new Int32Array(points.length).fill(-1);
  const renumber = (vertex: number): number => {
    if (numbers[vertex] < 0) numbers[vertex] = used.push(points[vertex]) - 1;
    return numbers[vertex];
  };
  const kept = edges.flatMap((edge) => (edge ? [borderEdge(edge, renumber(edge.from), renumber(edge.to))] : []));
  return { points: used, edges: kept };
}

/** Written out, so that every edge has the same shape for the compiler. */
function borderEdge(edge: BorderEdge, from: number, to: number): BorderEdge {
  const { ax, ay, bx, by, bulge, left, right, cut, upper, layer } = edge;
  return { ax, ay, bx, by, bulge, from, to, left, right, cut, upper, layer };
}

function flipped(edge: BorderEdge): BorderEdge {
  return { ...edge, ...reversed(edge), from: edge.to, to: edge.from, left: edge.right, right: edge.left };
}

function continues(before: BorderEdge, after: BorderEdge): boolean {
  if (before.cut !== after.cut || before.upper !== after.upper || before.from === after.to) return false;
  if (Math.abs(sweepOf(before) + sweepOf(after)) > Math.PI + 1e-9) return false;
  const shorter = Math.min(lengthOf(before), lengthOf(after));
  const bend = Math.abs(curvatureOf(before) - curvatureOf(after));
  const sameSort = (before.bulge === 0) === (after.bulge === 0);
  return sameSort && (Math.abs(turnBetween(before, after)) + bend * shorter) * shorter < DRIFT;
}
