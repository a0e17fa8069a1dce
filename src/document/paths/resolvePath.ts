import type { ArcVertex, Curve } from '../../engine/geometry/curve';
import { turnBetween } from '../../engine/geometry/fillet';
import { brief, briefPoint } from '../../engine/problems';
import type { Vertex } from '../schema';
import { chamferChains, filletChains, STATION_SLACK, trimChain } from './corners';
import { pointOf, sharpEdges, vertexError } from './edges';

/** A path in lines and arcs, by what each stems from. In order it runs corners[0], edges[0], corners[1], … */
export interface PathParts {
  /** For the edge that leaves each vertex: what the corners leave of it, which may be nothing. */
  edges: Curve[][];
  /** For each vertex: its fillet or chamfer. */
  corners: (Curve | null)[];
}

/** A corner that turns by less has nothing to round. */
const LEAST_TURN = 1e-6;

/** The nearest edge with a length, from `start` on in one direction; −1 if there is none. */
function edgeFrom(edges: Curve[][], closed: boolean, start: number, step: 1 | -1): number {
  for (let k = 0; k < edges.length; k++) {
    const i = closed ? (start + step * k + edges.length) % edges.length : start + step * k;
    if (!edges[i]) break;
    if (edges[i].length > 0) return i;
  }
  return -1;
}

export function resolveParts(vertices: readonly Vertex[], closed: boolean, source?: string): PathParts {
  const edges = sharpEdges(vertices, closed, source);
  const corners = vertices.map((): Curve | null => null);
  const starts = edges.map(() => 0);
  const ends = edges.map((edge) => edge.length);
  const cutEdges = new Set<number>();

  vertices.forEach((vertex, i) => {
    const { fillet, chamfer } = vertex[3] ?? {};
    const size = fillet ?? chamfer;
    if (!size) return;
    const refuse = (code: string, why: string): never => {
      const what = fillet ? `fillet of radius ${brief(size)}` : `chamfer of ${brief(size)}`;
      throw vertexError(code, `The ${what} at ${briefPoint(pointOf(vertex))} ${why}`, vertices, i, source);
    };
    if (fillet && chamfer) refuse('fillet-and-chamfer', 'has a chamfer too. Keep one of them.');

    const before = edgeFrom(edges, closed, i - 1, -1);
    const after = edgeFrom(edges, closed, i, 1);
    if (before < 0 || after < 0 || starts[after] > 0) return;
    if (Math.abs(turnBetween(edges[before][edges[before].length - 1], edges[after][0])) < LEAST_TURN) return;

    const cut = (fillet ? filletChains : chamferChains)(edges[before], edges[after], size);
    if (!cut) return refuse('corner-does-not-fit', "doesn't fit between its edges. Make it smaller.");
    ends[before] = cut.leaves;
    starts[after] = cut.joins;
    if ([before, after].some((edge) => starts[edge] > ends[edge] + STATION_SLACK))
      refuse('corner-does-not-fit', 'runs into that of the next corner. Make one of them smaller.');
    corners[i] = cut.curve;
    cutEdges.add(before).add(after);
  });

  for (const i of cutEdges) edges[i] = trimChain(edges[i], starts[i], ends[i]);
  return { edges, corners };
}

/**
 * A path as lines and arcs alone: corners rounded or cut, and ellipses, splines and smooth stretches fitted with
 * tangent-continuous arcs. `source` names the path in errors, as in `regions[0].outline`.
 */
export function resolvePath(vertices: readonly Vertex[], closed: boolean, source?: string): ArcVertex[] {
  if (vertices.every((vertex) => !vertex[3])) return vertices.map(([x, y, bulge]) => (bulge ? [x, y, bulge] : [x, y]));
  const { edges, corners } = resolveParts(vertices, closed, source);
  const path: ArcVertex[] = [];
  const add = ({ ax, ay, bulge }: Curve): void => void path.push(bulge ? [ax, ay, bulge] : [ax, ay]);
  edges.forEach((edge, i) => {
    const corner = corners[i];
    if (corner) add(corner);
    edge.forEach(add);
  });
  if (!closed || path.length === 0) path.push(pointOf(vertices[vertices.length - 1]));
  return path;
}
