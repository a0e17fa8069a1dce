import { materialAxes, stressRotation } from '../laws/orthotropy';
import type { Geometry } from '../geometry/arrange';
import type { Point } from '../geometry/curve';
import type { Mesh } from '../mesh/mesh';
import { guideDirection, plyDirection } from '../section/solid/elasticLaw';
import type { SectionSolution } from '../section/solveSection';
import type { Stresses } from '../section/results/stresses';

export const MATERIAL_STRESS_NAMES = ['11', '22', '33', '12', '13', '23'] as const;

/**
 * The six stresses by slot in each material's own axes: 1 along the fibres, 2 across them in the ply, 3 through it.
 * An isotropic material counts as having 1 along z and 2 along x. Null where a stress doesn't exist.
 */
export function inMaterialAxes(
  { geometry, mesh }: Pick<SectionSolution, 'geometry' | 'mesh'>,
  { normal, shear, inPlane }: Stresses,
): Float64Array[] | null {
  if (!normal || !shear) return null;
  const rotations = rotationsOf(geometry, mesh);
  const none = new Float64Array(mesh.slotCount);
  const [xx, yy, xy] = inPlane ?? [none, none, none];
  const [zx, zy] = shear;
  return MATERIAL_STRESS_NAMES.map((_, c) => {
    const turned = new Float64Array(mesh.slotCount);
    for (let s = 0; s < turned.length; s++) {
      const row = rotations[s][c];
      turned[s] =
        row[0] * xx[s] + row[1] * yy[s] + row[2] * normal[s] + row[3] * xy[s] + row[4] * zx[s] + row[5] * zy[s];
    }
    return turned;
  });
}

const known = new WeakMap<Mesh, number[][][]>();

/** By slot. Every load case needs the same ones. */
function rotationsOf({ materials }: Geometry, mesh: Mesh): number[][][] {
  const bySlot = known.get(mesh) ?? new Array<number[][]>(mesh.slotCount);
  if (known.has(mesh)) return bySlot;
  const width = mesh.nodes.length / mesh.count;
  const last: { along: Point; rotation: number[][] }[] = [];
  mesh.slots.forEach((slot, i) => {
    if (bySlot[slot]) return;
    const m = mesh.material[Math.floor(i / width)];
    const { fibres } = materials[m];
    const node = 2 * mesh.nodes[i];
    const along: Point = !fibres
      ? [1, 0]
      : mesh.plies
        ? plyDirection(mesh, Math.floor(i / width), fibres.guide)
        : guideDirection(fibres.guide, mesh.xy[node], mesh.xy[node + 1]);
    if (along[0] !== last[m]?.along[0] || along[1] !== last[m].along[1]) {
      last[m] = { along, rotation: stressRotation(materialAxes(along, fibres?.angle ?? 0)) };
    }
    bySlot[slot] = last[m].rotation;
  });
  known.set(mesh, bySlot);
  return bySlot;
}
