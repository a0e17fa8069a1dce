import type { Geometry } from '../geometry/arrange';
import { cracks } from '../laws/registry';
import { shearModulus } from '../model';
import { materialsMeshed, materialsUsed } from './materials';

/** For each material, its Young's modulus over the reference's. */
export function axialWeights({ materials, reference }: Geometry): number[] {
  return materials.map(({ E }) => E / materials[reference].E);
}

export function shearWeights({ materials, reference }: Geometry): number[] {
  return materials.map((material) => shearModulus(material) / shearModulus(materials[reference]));
}

/** The reference material, with each of its constants that some material is weighted against. The others are null. */
export interface Transformation {
  material: string;
  E: number | null;
  G: number | null;
  yield: number | null;
}

/** Null where every weight is 1, so that the properties are those of the plain outline. */
export function transformationOf(geometry: Geometry): Transformation | null {
  const { materials } = geometry;
  const reference = materials[geometry.reference];
  const against = (
    constant: number | undefined,
    weights: number[] | null,
    used = materialsUsed(geometry),
  ): number | null =>
    weights?.some((weight, m) => used.includes(materials[m]) && Math.abs(weight - 1) > 1e-9)
      ? (constant ?? null)
      : null;
  const constants = {
    E: against(reference.E, axialWeights(geometry)),
    G: against(shearModulus(reference), shearWeights(geometry), materialsMeshed(geometry)),
    yield: against(reference.yield, yieldWeights(geometry)),
  };
  return Object.values(constants).some(Boolean) ? { material: reference.name, ...constants } : null;
}

/** Null where strengths would have to be compared and one is missing. */
export function yieldWeights(geometry: Geometry): number[] | null {
  const { materials, reference } = geometry;
  const compared = [materials[reference], ...materialsUsed(geometry)];
  if (compared.some((material) => material.fibres || cracks(material))) return null;
  if (new Set(compared.map(({ name }) => name)).size === 1) return materials.map(() => 1);
  if (compared.some((material) => material.yield === undefined)) return null;
  return materials.map((material) => (material.yield ?? 0) / (materials[reference].yield ?? 1));
}
