import type { Point } from '../../engine/geometry/curve';
import { carrierCrossings } from '../../engine/geometry/intersect';
import { distance } from '../../engine/geometry/points';
import { chainLength, isStraight, makeEdge, startOf, withEnds, type Edge } from './edges';
import { looseNodes, weld, type Network } from './network';

/** Two loose ends, each the nearest to the other. */
export interface Gap {
  ends: [Point, Point];
  width: number;
  /** Where the file has the first of the two edges. */
  place: string;
}

interface NodeGap extends Gap {
  nodes: [number, number];
}

export function findGaps(network: Network): NodeGap[] {
  const { points, leaving, edges } = network;
  const edgeAt = (node: number): number => leaving[node][0] >> 1;
  // Sorted along a direction that drawings don't favour, so that the search from each end stops early.
  const along = (node: number): number => points[node][0] * Math.cos(1) + points[node][1] * Math.sin(1);
  const nodes = looseNodes(network).sort((a, b) => along(a) - along(b));
  const keys = nodes.map(along);
  const nearest = nodes.map((node, i) => {
    let [best, width] = [-1, Infinity];
    for (const step of [-1, 1])
      for (let j = i + step; Math.abs(keys[j] - keys[i]) < width; j += step) {
        const apart = distance(points[node], points[nodes[j]]);
        const isOwnLine = edgeAt(node) === edgeAt(nodes[j]) && isStraight(edges[edgeAt(node)]);
        if (apart < width && !isOwnLine) [best, width] = [j, apart];
      }
    return best;
  });
  return nearest
    .flatMap((j, i): NodeGap[] => {
      if (j < i || nearest[j] !== i) return [];
      const ends: Gap['ends'] = [points[nodes[i]], points[nodes[j]]];
      return [
        { nodes: [nodes[i], nodes[j]], ends, width: distance(...ends), place: edges[edgeAt(nodes[i])].stroke.place },
      ];
    })
    .sort((a, b) => a.width - b.width);
}

/** Closing some gaps can make other ends each other's nearest. */
const MAX_ROUNDS = 8;

/** Closes gaps up to `reach`. Only loose ends move, so short edges elsewhere are safe however large it is. */
export function closeGaps(start: Network, reach: number, tolerance: number): { network: Network; closed: Gap[] } {
  let network = start;
  let closed: Gap[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const gaps = findGaps(network).filter(({ width }) => width <= reach);
    if (gaps.length === 0) break;
    const edges = [...network.edges];
    for (const gap of gaps) {
      const halves = gap.nodes.map((node) => network.leaving[node][0]);
      const [a, b] = halves.map((half) => edges[half >> 1]);
      const meeting = a === b ? undefined : meetingPoint(a, b, gap);
      if (!meeting) edges.push(makeEdge([...gap.ends[0]], gap.ends[1], a.stroke));
      else
        for (const half of halves) {
          const edge = edges[half >> 1];
          edges[half >> 1] = half % 2 ? withEnds(edge, startOf(edge), meeting) : withEnds(edge, meeting, edge.to);
        }
    }
    network = weld(edges, tolerance);
    closed = [...closed, ...gaps];
  }
  return { network, closed };
}

/** Where the two ends should meet: at the corner of two lines, or else at the curve's end. A wide gap is bridged. */
function meetingPoint(a: Edge, b: Edge, { ends, width }: Gap): Point | undefined {
  const [lengthA, lengthB] = [chainLength([a]), chainLength([b])];
  if (isStraight(a) && isStraight(b) && width < 0.25 * Math.min(lengthA, lengthB)) {
    const corner = carrierCrossings(a.curves[0], b.curves[0], 0).find((p) =>
      ends.every((end) => distance(p, end) <= 2 * width),
    );
    if (corner) return corner;
  }
  const [yieldsA, yieldsB] = [width < 0.05 * lengthA, width < 0.05 * lengthB];
  if (yieldsA && (isStraight(a) || !yieldsB)) return ends[1];
  return yieldsB ? ends[0] : undefined;
}
