import { VOID, type Geometry } from '../../geometry/arrange';
import type { Point } from '../../geometry/curve';
import { toLocal } from '../../geometry/frame';
import { materialAt } from '../../geometry/materialAt';
import { Locator, type Location } from '../../mesh/locate';
import type { Mesh } from '../../mesh/mesh';

/** Finds points of the drawing in a mesh. The true outline decides what is inside, since curved sides only come near it. */
export function locateProbes(
  geometry: Geometry,
  mesh: Mesh,
  probes: readonly Point[],
  known?: Locator,
): (Location | null)[] {
  if (probes.length === 0) return [];
  const locator = known ?? new Locator(mesh);
  return probes.map((probe) => {
    const [x, y] = toLocal(geometry.frame, probe);
    const material = materialAt(geometry, x, y);
    for (let reach = 1e-9; material !== VOID && reach < 1; reach *= 8) {
      const found = locator.locate(x, y, reach).find(({ element }) => mesh.material[element] === material);
      if (found) return found;
    }
    return null;
  });
}
