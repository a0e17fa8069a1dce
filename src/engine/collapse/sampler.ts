import { interpolate, Locator, type Location } from '../mesh/locate';
import type { Mesh } from '../mesh/mesh';

/** Where each node of one mesh lies in another of the same section. Their curved sides differ a little. */
export function nodesIn(from: Mesh, to: Mesh): Location[] {
  const locator = new Locator(to);
  return Array.from({ length: from.nodeCount }, (_, node) => {
    for (let reach = 1e-9; reach < 10; reach *= 8) {
      const [found] = locator.locate(from.xy[2 * node], from.xy[2 * node + 1], reach);
      if (found) return found;
    }
    throw new Error('A node lies in no element.');
  });
}

/** Takes nodal vectors of one mesh to the nodes of another. */
export function sampler(from: Mesh, to: Mesh): (vector: Float64Array) => Float64Array {
  const places = nodesIn(to, from);
  return (vector) =>
    Float64Array.from({ length: 3 * to.nodeCount }, (_, u) =>
      interpolate(
        from,
        from.nodes,
        vector.subarray(Math.floor(u / to.nodeCount) * from.nodeCount),
        places[u % to.nodeCount],
      ),
    );
}
