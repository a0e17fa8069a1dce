import type { BeamSection } from '../../engine/beam/beamSection';
import { drawingStations } from '../../engine/beam/results/diagrams';
import { statesAt, type SectionState, type Station } from '../../engine/beam/results/sectionState';
import { isNear, singularitiesOf, type Singularity } from '../../engine/beam/results/singularities';
import type { Equilibrium } from '../../engine/beam/statics';
import type { Mesh } from '../../engine/mesh/mesh';
import { firstYieldOf, type FirstYield } from '../strength';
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
  cuts: readonly Pick<Cut, 'z' | 'stresses'>[],
  singularities: Singularity[],
): FirstYield | null {
  const sections = cuts.map(({ z, stresses }) => ({
    normal: stresses[2],
    vonMises: vonMisesOf(stresses),
    isSingular: singularSlots(mesh, z, singularities),
  }));
  return firstYieldOf(solution, sections);
}

/** Slots times stations that are worth recovering for one number. */
const MOST_VALUES = 300_000;

export function firstYieldUnder(statics: Equilibrium): FirstYield | null {
  const { section } = statics;
  const singularities = singularitiesOf(statics);
  const stations = peakStations(statics, singularities, Math.max(12, MOST_VALUES / section.mesh.slotCount));
  const cuts = statesAt(statics, stations).map((state, i) => ({
    z: stations[i].z,
    stresses: stressesOf(section, state),
  }));
  return firstYieldAmong(section, cuts, singularities);
}

/** In the document's units. */
export function stressesOf({ stressUnit }: BeamSection, { stresses }: SectionState): Float32Array[] {
  return stresses.map((values) => new Float32Array(values).map((value) => value * stressUnit));
}

/** Peaks mostly lie just where a singular zone ends, so there has to be a station there. */
export function peakStations(statics: Equilibrium, singularities: Singularity[], most: number): Station[] {
  const ends = singularities.flatMap(({ from, to, radius }) =>
    from === to ? [from - 1.001 * radius, to + 1.001 * radius] : [],
  );
  const added = [...new Set(ends)]
    .filter((z) => z > 0 && z < statics.length)
    .map((z): Station => ({ z, side: 'before' }));
  return thinned(
    [...drawingStations(statics, 2, 40), ...added].sort((a, b) => a.z - b.z),
    most,
  );
}

/** Keeps both ends, and before the rest the stations at supports and concentrated loads, where peaks lie. */
export function thinned(stations: Station[], most: number): Station[] {
  if (stations.length <= most) return stations;
  const keepsJumps = stations.filter(({ side }) => side).length <= most / 2;
  const step = Math.ceil(stations.length / most);
  return stations.filter(({ side }, i) => i % step === 0 || i === stations.length - 1 || (keepsJumps && side));
}

function singularSlots({ xy, slots, nodes, slotCount }: Mesh, z: number, singularities: Singularity[]): Uint8Array {
  const here = singularities.filter(({ from, to, radius }) => z > from - radius && z < to + radius);
  const isSingular = new Uint8Array(slotCount);
  for (let i = 0; here.length > 0 && i < slots.length; i++)
    isSingular[slots[i]] = Number(here.some((own) => isNear(own, xy[2 * nodes[i]], xy[2 * nodes[i] + 1], z)));
  return isSingular;
}
