import type { Geometry } from '../geometry/arrange';
import { freeStrainAt, type Material } from '../model';
import { materialsUsed } from '../section/materials';
import { inAxes, momentsOf, weighted, type Moments } from '../section/area/moments';
import { slopesFor } from '../section/warping/problem';
import type { SectionSolution } from '../section/solveSection';
import type { Actions } from '../section/results/stresses';

/** How the unrestrained beam moves under its parts' free strains: ε = elongation + κx·y − κy·x from the centroid. */
export interface FreeMotion {
  elongation: number;
  /** κx and κy, with the signs of Mx and My. */
  curvature: [number, number];
}

type Outline = Pick<SectionSolution, 'geometry' | 'area'>;

export function hasFreeStrains({ geometry }: Pick<Outline, 'geometry'>): boolean {
  return (
    geometry.bars.some((bar) => bar.freeStrain) ||
    materialsUsed(geometry).some((material) => material.freeStrain || material.thermalStrain?.some(Boolean))
  );
}

/** E·εfree by slot. */
export function heldBySlot({ geometry: { materials }, mesh }: SectionSolution): Float64Array {
  const [held, width] = [new Float64Array(mesh.slotCount), mesh.slots.length / mesh.count];
  mesh.slots.forEach((slot, i) => {
    const material = materials[mesh.material[(i / width) | 0]];
    held[slot] = material.E * freeStrainAt(material, mesh.xy[2 * mesh.nodes[i] + 1]);
  });
  return held;
}

/** What each bar adds to ∫E·εfree dA, its area being local. */
export function heldByBars({ bars, materials }: Geometry): Float64Array {
  return Float64Array.from(bars, ({ area, y, material, host, freeStrain }) => {
    return area * (materials[material].E * freeStrain - materials[host].E * freeStrainAt(materials[host], y));
  });
}

/** The actions that would strain the section as its free strains do: those of the stress E·εfree. */
export function equivalentActions({
  geometry,
  area: { centroid },
}: Outline): Required<Pick<Actions, 'N' | 'Mx' | 'My'>> {
  const integrals = (weightOf: (material: Material) => number): Moments =>
    momentsOf(inAxes(weighted(geometry.edges, geometry.materials.map(weightOf)), centroid, 0));
  const even = integrals((material) => material.E * freeStrainAt(material, centroid[1]));
  const rising = integrals(({ E, thermalStrain }) => E * (thermalStrain?.[1] ?? 0));
  let [force, x, y] = [even.area + rising.y, even.x + rising.xy, even.y + rising.yy];
  heldByBars(geometry).forEach((own, b) => {
    force += own;
    x += own * (geometry.bars[b].x - centroid[0]);
    y += own * (geometry.bars[b].y - centroid[1]);
  });
  const s = geometry.frame.scale;
  return { N: force * s ** 2, Mx: y * s ** 3, My: -x * s ** 3 };
}

export function freeMotion(solution: Outline): FreeMotion {
  const { geometry, area } = solution;
  const { N, Mx, My } = equivalentActions(solution);
  const { E } = geometry.materials[geometry.reference];
  const s = geometry.frame.scale;
  const [alongX, alongY] = slopesFor(area.drawing.moments, -My / (E * s ** 4), Mx / (E * s ** 4));
  return { elongation: N / (E * area.area * s ** 2), curvature: [alongY, 0 - alongX] };
}
