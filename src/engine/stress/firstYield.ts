import { ELEMENTS } from '../elements';
import { cracks } from '../laws/registry';
import type { Material } from '../model';
import type { SectionSolution } from '../section/solveSection';

export function materialsBySlot({ mesh, geometry }: Pick<SectionSolution, 'mesh' | 'geometry'>): Material[] {
  const width = ELEMENTS[mesh.element].nodes;
  const materials = new Array<Material>(mesh.slotCount);
  mesh.slots.forEach((slot, i) => (materials[slot] = geometry.materials[mesh.material[Math.floor(i / width)]]));
  return materials;
}

/** The multiple of some loads at which a material first reaches its yield stress. */
export interface FirstYield {
  factor: number;
  material: string;
  /** The same for the local stress at concentrated loads and supports, which `factor` leaves out. */
  local?: number;
}

/** The stresses of one section by slot, in the document's units. */
export interface Loaded {
  normal: ArrayLike<number>;
  vonMises: ArrayLike<number>;
  isSingular?: ArrayLike<number>;
}

/** A material without tension counts where it crushes. Null where nothing stressed has a yield stress; fibres have none. */
export function firstYieldOf(solution: SectionSolution, sections: readonly Loaded[]): FirstYield | null {
  const materials = materialsBySlot(solution);
  let first: FirstYield | null = null;
  for (const { normal, vonMises, isSingular } of sections) {
    for (const [i, material] of materials.entries()) {
      const { name, yield: strength, orthotropic } = material;
      const stress = cracks(material) ? -normal[i] : vonMises[i];
      if (!strength || orthotropic || isSingular?.[i] || !(stress > 0)) continue;
      if (!first || strength / stress < first.factor) first = { factor: strength / stress, material: name };
    }
  }
  return first;
}
