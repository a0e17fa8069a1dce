import type { Geometry } from '../../geometry/arrange';
import { nextSide, type Cells } from '../cells';
import { Insertion } from '../insertion';
import type { Mesh } from '../mesh';
import { placeNodes } from '../placeNodes';
import { refineEdges } from '../refine';
import { triangulate } from '../triangulate';
import { pairTriangles, sidesAround } from './pairing';
import { alignFaces, growRows } from './rows';

const SWEEP = Math.PI / 4 + 1e-9;

/**
 * As few nine-node quadrilaterals as will do: a thin wall is one element across, however long that makes them. Each one's ξ
 * runs its long way. A triangle that finds no partner is a quadrilateral with a side of no length.
 */
export function wallMesh(geometry: Geometry, size: number, mostElements: number): Mesh {
  const triangles = triangulate(geometry, SWEEP);
  const insertion = new Insertion(triangles, { at: () => size, slender: 3 * size, sweep: SWEEP, mostElements });
  alignFaces(insertion);
  refineEdges(insertion);
  growRows(insertion);
  const dropped = pairTriangles(triangles);
  const { xy, start, twin, edge, bulge, material, point, vertexCount } = triangles;
  const lengthOf = (h: number): number => {
    const [a, b] = [start[h], start[nextSide(3, h)]];
    return h < 0 ? 0 : Math.hypot(xy[2 * a] - xy[2 * b], xy[2 * a + 1] - xy[2 * b + 1]);
  };
  const cells = Array.from(dropped).flatMap((h, t) => {
    if (h >= 0 && twin[h] < h) return [];
    const own = [3 * t, 3 * t + 1, 3 * t + 2];
    const shortest = own.indexOf(own.reduce((a, b) => (lengthOf(b) < lengthOf(a) ? b : a)));
    const sides =
      h >= 0 ? sidesAround(triangles, h) : [own[(shortest + 2) % 3], own[shortest], own[(shortest + 1) % 3], -1];
    const isAcross = h >= 0 && lengthOf(sides[1]) + lengthOf(sides[3]) > lengthOf(sides[0]) + lengthOf(sides[2]);
    return [{ material: material[t], sides: isAcross ? [...sides.slice(1), sides[0]] : sides }];
  });
  const sides = cells.flatMap((cell) => cell.sides);
  const placeOf = new Map(sides.map((h, at) => [h, at]));
  const quadrilaterals: Cells = {
    ...{ corners: 4, count: cells.length, vertexCount, xy, point },
    material: Int32Array.from(cells, (cell) => cell.material),
    start: Int32Array.from(sides, (h, at) => start[h < 0 ? sides[at - 3] : h]),
    twin: Int32Array.from(sides, (h) => (h < 0 || twin[h] < 0 ? -1 : (placeOf.get(twin[h]) ?? -1))),
    edge: Int32Array.from(sides, (h) => (h < 0 ? -1 : edge[h])),
    bulge: Float64Array.from(sides, (h) => (h < 0 ? 0 : bulge[h])),
  };
  return placeNodes(quadrilaterals, 'q9', false);
}
