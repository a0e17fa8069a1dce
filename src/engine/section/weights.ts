import type { Geometry } from '../geometry/arrange';
import { shearModulus } from '../model';
import { materialsUsed } from './materials';

/** For each material, its Young's modulus over the reference's. */
export function axialWeights({ materials, reference }: Geometry): number[] {
  return materials.map(({ E }) => E / materials[reference].E);
}

export function shearWeights({ materials, reference }: Geometry): number[] {
  return materials.map((material) => shearModulus(material) / shearModulus(materials[reference]));
}

/** Null where strengths would have to be compared and one is missing. */
export function yieldWeights(geometry: Geometry): number[] | null {
  const { materials, reference } = geometry;
  const compared = [materials[reference], ...materialsUsed(geometry)];
  if (compared.some(({ fibres, noTension }) => fibres || noTension)) return null;
  if (new Set(compared.map(({ name }) => name)).size === 1) return materials.map(() => 1);
  if (compared.some((material) => material.yield === undefined)) return null;
  return materials.map((material) => (material.yield ?? 0) / (materials[reference].yield ?? 1));
}
