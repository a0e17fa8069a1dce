import { VOID, type Geometry } from '../../geometry/arrange';
import type { Point } from '../../geometry/curve';
import type { BorderEdge } from '../../geometry/fuseEdges';
import { nextSide, sideCurve } from '../../mesh/cells';
import type { Mesh } from '../../mesh/mesh';
import { areaProperties } from '../../section/area/areaProperties';
import { hasFibres } from '../../section/materials';
import { withSolidWarping } from '../../section/solid/solidRoute';
import { solveOnMesh } from '../../section/solveOnMesh';
import type { SectionSolution } from '../../section/solveSection';
import { sizeOfMesh, type MemberShape } from './memberShape';

/**
 * The section at z, in its own axes, solved on the drawn one's mesh as the member has moved it. The beam itself has no
 * use for plastic moduli, or for three-dimensional warping without fibres: those come only `inFull`.
 */
export function solvedAlong(shape: MemberShape, drawn: SectionSolution, z: number, inFull = false): SectionSolution {
  const { geometry: first, accuracy } = drawn;
  const [mesh, bars] = [shape.meshAt(z), shape.barsAt(z)];
  const geometry: Geometry = {
    ...first,
    frame: { ...first.frame, tolerance: (first.frame.tolerance * sizeOfMesh(mesh)) / sizeOfMesh(drawn.mesh) },
    ...edgesOf(mesh),
    bars: first.bars.map((bar, b) => ({ ...bar, x: bars[2 * b], y: bars[2 * b + 1] })),
  };
  const singular = drawn.corners.singular.map((own) => ({
    ...own,
    at: geometry.points[mesh.point.indexOf(own.point)],
  }));
  const corners = { ...drawn.corners, singular };
  const scalar = solveOnMesh(geometry, corners, mesh, true);
  const elastic = geometry.materials.map((material) => ({ ...material, yield: undefined }));
  return {
    ...(hasFibres(first) || (inFull && drawn.solid) ? withSolidWarping(geometry, corners, scalar) : scalar),
    geometry,
    area: areaProperties(inFull ? geometry : { ...geometry, materials: elastic }),
    corners,
    accuracy,
    final: true,
  };
}

/** An edge for each side on an outline or an interface: the drawing's arcs don't stay arcs under an uneven scale. */
function edgesOf(mesh: Mesh): Pick<Geometry, 'points' | 'edges'> {
  const { corners, start, twin, material, xy, vertexCount } = mesh;
  const edges = [...twin.keys()].flatMap((h): BorderEdge | [] => {
    if (mesh.edge[h] < 0 || twin[h] > h) return [];
    const [left, right] = [h, twin[h]].map((side) => (side < 0 ? VOID : material[Math.floor(side / corners)]));
    const [from, to] = [start[h], start[nextSide(corners, h)]];
    return { ...sideCurve(mesh, h), from, to, left, right, cut: false, upper: left, layer: 0 };
  });
  return { points: Array.from({ length: vertexCount }, (_, v): Point => [xy[2 * v], xy[2 * v + 1]]), edges };
}
