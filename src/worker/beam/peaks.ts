import type { BeamSection } from '../../engine/beam/beamSection';
import { isNear, type Singularity } from '../../engine/beam/results/singularities';
import type { Mesh } from '../../engine/mesh/mesh';
import { firstYieldOf, type FirstYield } from '../shared/strength';
import {
  fieldValues,
  isStress,
  MOTION_FIELDS,
  STRESS_FIELDS,
  vonMisesOf,
  type BeamFieldName,
  type Cut,
} from './beamFields';

/** Each field's value of greatest size, in the units of `fieldValues`. Stresses keep clear of singularities. */
export type Peaks = Record<BeamFieldName, { value: number; z: number }>;

export function peaksOf(mesh: Mesh, cuts: Cut[], singularities: Singularity[]): Peaks {
  const names = [...STRESS_FIELDS, ...MOTION_FIELDS];
  const peaks = names.map(() => ({ value: 0, z: 0 }));
  for (const cut of cuts) {
    const isSingular = singularSlots(mesh, cut.z, singularities);
    names.forEach((name, f) => {
      const [values, skips] = [fieldValues(cut, name), isStress(name)];
      for (let i = 0; i < values.length; i++) {
        if (Math.abs(values[i]) > Math.abs(peaks[f].value) && !(skips && isSingular[i]))
          peaks[f] = { value: values[i], z: cut.resultants.z };
      }
    });
  }
  return Object.fromEntries(names.map((name, f) => [name, peaks[f]])) as Peaks;
}

/** Of the loads that gave these cuts, clear of singularities. */
export function firstYieldAmong(
  { solution, mesh }: BeamSection,
  cuts: Cut[],
  singularities: Singularity[],
): FirstYield | null {
  const sections = cuts.map(({ z, stresses }) => ({
    normal: stresses[2],
    vonMises: vonMisesOf(stresses),
    isSingular: singularSlots(mesh, z, singularities),
  }));
  return firstYieldOf(solution, sections);
}

function singularSlots({ xy, slots, nodes, slotCount }: Mesh, z: number, singularities: Singularity[]): Uint8Array {
  const here = singularities.filter(({ from, to, radius }) => z > from - radius && z < to + radius);
  const isSingular = new Uint8Array(slotCount);
  for (let i = 0; here.length > 0 && i < slots.length; i++)
    isSingular[slots[i]] = Number(here.some((own) => isNear(own, xy[2 * nodes[i]], xy[2 * nodes[i] + 1], z)));
  return isSingular;
}
