import type { Vectors } from '../../fem/operators';
import { tangentAt } from '../../geometry/curve';
import { sideCurve } from '../../mesh/cells';
import type { Mesh } from '../../mesh/mesh';

/**
 * Turns smoothed shear stresses along the free surface, as the true ones are. What that takes away then counts
 * as error, which shows up a wall with too few elements across it even where they all agree.
 */
export function alongFreeSurface(mesh: Mesh, kinked: Uint8Array, fields: readonly Vectors[]): void {
  const { corners, count, twin, start, point, slots } = mesh;
  const width = slots.length / count;
  const turn = (slot: number, h: number, share: number): void => {
    const [tx, ty] = tangentAt(sideCurve(mesh, h), share);
    for (const [x, y] of fields) {
      const along = x[slot] * tx + y[slot] * ty;
      x[slot] = along * tx;
      y[slot] = along * ty;
    }
  };
  for (let h = 0; h < corners * count; h++) {
    if (twin[h] >= 0) continue;
    const first = width * Math.floor(h / corners) + (h % corners);
    if (point[start[h]] < 0 || !kinked[point[start[h]]]) turn(slots[first], h, 0);
    if (width > corners) turn(slots[first + corners], h, 0.5);
  }
}
