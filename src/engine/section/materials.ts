import { VOID, type Geometry } from '../geometry/arrange';
import { MOST_POISSON } from '../laws/orthotropy';
import type { Material } from '../model';

/** The materials that are left showing, and those of the bars. */
export function materialsUsed(geometry: Geometry): Material[] {
  return [...new Set([...materialsMeshed(geometry), ...geometry.bars.map((bar) => geometry.materials[bar.material])])];
}

/** Without those of the bars, which take no part in warping. */
export function materialsMeshed({ edges, materials }: Geometry): Material[] {
  const used = new Set<number>();
  for (const { left, right } of edges) used.add(left).add(right);
  used.delete(VOID);
  return [...used].map((m) => materials[m]);
}

export { MOST_POISSON };

/** A material that full elasticity cannot be solved for, if there is one. */
export function incompressible(geometry: Geometry): Material | undefined {
  return materialsMeshed(geometry).find(({ nu }) => nu > MOST_POISSON);
}

export function hasFibres(geometry: Geometry): boolean {
  return materialsMeshed(geometry).some((material) => material.fibres);
}

export function poissonDiffers(geometry: Geometry): boolean {
  return new Set(materialsMeshed(geometry).map((material) => material.nu)).size > 1;
}
