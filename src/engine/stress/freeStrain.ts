import { materialsUsed } from '../section/materials';
import { inAxes, momentsOf, weighted } from '../section/area/moments';
import { slopesFor } from '../section/warping/problem';
import type { SectionSolution } from '../section/solveSection';
import type { Actions } from '../section/results/stresses';

/** How the unrestrained beam moves under its parts' free strains: ε = elongation + κx·y − κy·x from the centroid. */
export interface FreeMotion {
  elongation: number;
  /** κx and κy, with the signs of Mx and My. */
  curvature: [number, number];
}

export function hasFreeStrains({ geometry }: SectionSolution): boolean {
  return materialsUsed(geometry).some((material) => material.freeStrain);
}

/** The actions that would strain the section as its free strains do: those of the stress E·εfree. */
export function equivalentActions({ geometry, area }: SectionSolution): Required<Pick<Actions, 'N' | 'Mx' | 'My'>> {
  const stresses = geometry.materials.map(({ E, freeStrain = 0 }) => E * freeStrain);
  const { area: force, x, y } = momentsOf(inAxes(weighted(geometry.edges, stresses), area.centroid, 0));
  const s = geometry.frame.scale;
  return { N: force * s ** 2, Mx: y * s ** 3, My: -x * s ** 3 };
}

export function freeMotion(solution: SectionSolution): FreeMotion {
  const { geometry, area } = solution;
  const { N, Mx, My } = equivalentActions(solution);
  const { E } = geometry.materials[geometry.reference];
  const s = geometry.frame.scale;
  const [alongX, alongY] = slopesFor(area.drawing.moments, -My / (E * s ** 4), Mx / (E * s ** 4));
  return { elongation: N / (E * area.area * s ** 2), curvature: [alongY, 0 - alongX] };
}
