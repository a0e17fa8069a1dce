import { USUAL_STRAINS } from '../laws/noTension';
import { cracks, withoutLaw } from '../laws/registry';
import { brief, type Warning } from '../problems';
import { materialsMeshed } from '../section/materials';
import { PlaneSection } from '../section/planeSection';
import type { SectionSolution } from '../section/solveSection';
import { lastOf, soFar } from '../drain';
import { followHistory } from '../response/history';
import { readyMade } from '../response/readyMade';
import { hasCracking } from './fibres';
import { plasticStates, type Capacity } from './interaction';
import { sandHeap } from './sandHeap';
import { elasticPlastic, parabolaRectangle, UltimateSection } from './ultimate';

/** Fully plastic resultants, each acting alone, without hardening. All are magnitudes. */
export interface Capacities {
  /** In compression. */
  N: number;
  Mx: number;
  My: number;
  T: number | null;
  /** In tension, and under negative moments: they differ where a material has no tension strength. */
  reversed: { N: number; Mx: number; My: number };
}

/** At this many times the first-yield twist a section is within about 0.1% of its limit. */
const FAR_PAST_YIELD = 60;

export function plasticCapacities(solution: SectionSolution, warnings: Warning[]): Capacities {
  const [aboutX, aboutY, againstX, againstY] = [0, 1, 2, 3].map((quarter) =>
    plasticStates(solution, (quarter * Math.PI) / 2),
  );
  const N = -aboutX.at(1)[0];
  // Where no material takes tension, rounding must not pass for a capacity.
  const unlessRounding = (size: number, lever = 1): number => (size < 1e-11 * N * lever ? 0 : size);
  const moment = (states: typeof aboutX, axis: number): number =>
    unlessRounding(Math.abs(states.under(0)?.[axis] ?? 0), solution.geometry.frame.scale);
  return {
    N,
    Mx: moment(aboutX, 1),
    My: moment(aboutY, 2),
    T: plasticTorque(solution, warnings),
    reversed: { N: unlessRounding(aboutX.at(0)[0]), Mx: moment(againstX, 1), My: moment(againstY, 2) },
  };
}

/** Ordinary sections fall short of their plastic moment by less than this share. */
const SHORTFALL = 0.04;

/** Says where concrete crushes well before the section is fully plastic: in bending alone, or in one of the `cases`. */
export function crushingWarnings(
  solution: SectionSolution,
  cases: { name: string; forces: Capacity; utilisation: number }[] = [],
): Warning[] {
  const { geometry, area } = solution;
  if (!hasCracking(geometry)) return [];
  const laws = geometry.materials.map((material) => {
    const {
      E,
      yield: strength = 0,
      peakStrain = USUAL_STRAINS.peak,
      crushingStrain = USUAL_STRAINS.crushing,
    } = material;
    return cracks(material) ? parabolaRectangle(strength, peakStrain, crushingStrain) : elasticPlastic(E, strength);
  });
  const section = new PlaneSection(geometry, area.centroid, (material) => Number(!cracks(material)));
  const limited = new UltimateSection(section, { parts: laws, bars: laws });
  const moments = ['+Mx', '+My', '−Mx', '−My'].map((name, quarter) => {
    const [angle, axis] = [(quarter * Math.PI) / 2, 1 + (quarter % 2)];
    const plastic = Math.abs(plasticStates(solution, angle).under(0)?.[axis] ?? 0);
    return {
      name,
      plastic,
      reached: (quarter < 2 ? 1 : -1) * (limited.under(angle + Math.PI / 2, 0)?.forces[axis] ?? 0),
    };
  });
  const squash = -plasticStates(solution, 0).at(1)[0] * geometry.frame.scale;
  // The weaker way is judged beside the stronger, or every beam with bars on one side would be named.
  const shortfalls = moments
    .filter(
      ({ plastic, reached }, i) =>
        plastic - reached > SHORTFALL * Math.max(plastic, moments[i ^ 2].plastic, 1e-6 * squash),
    )
    .map(({ name, plastic, reached }) => ({ name, share: reached / plastic }));
  for (const { name, forces, utilisation } of cases.filter((own) => own.forces.some(Boolean))) {
    const share = (limited.resistance(forces)?.multiple ?? 0) * utilisation;
    if (share < 1 - SHORTFALL) shortfalls.push({ name, share });
  }
  if (shortfalls.length === 0) return [];
  const list = shortfalls.slice(0, 6).map(({ name, share }) => `${brief(100 * Math.max(0, share), 2)}% under ${name}`);
  const message = `The concrete crushes before all steel has yielded, so these capacities are too high. Of them it reaches ${list.join(', ')}. A design check limits the strain.`;
  return [{ code: 'over-reinforced', message }];
}

function plasticTorque(solution: SectionSolution, warnings: Warning[]): number | null {
  const { geometry } = solution;
  if (hasCracking(geometry)) {
    warnings.push({
      code: 'cracks',
      message: 'There is no plastic torque: a material without tension cracks along spirals, which is not modelled.',
    });
    return null;
  }
  const [strength, ...others] = new Set(materialsMeshed(geometry).map((material) => material.yield ?? 0));
  if (others.length === 0)
    return ((2 * strength) / Math.sqrt(3)) * sandHeap(solution).volume * geometry.frame.scale ** 3;

  // A heap with several slopes has no simple form, so the section is twisted until its last material has yielded.
  const strains = materialsMeshed(geometry).map((material) => (material.yield ?? 0) / material.E);
  const materials = geometry.materials.map((material) => ({
    ...withoutLaw(material),
    freeStrain: 0,
    thermalStrain: undefined,
  }));
  const upTo = (FAR_PAST_YIELD * Math.max(...strains)) / Math.min(...strains);
  const { section, stages } = readyMade({ ...solution, geometry: { ...geometry, materials } }, { twisting: 1, upTo });
  const { items, end } = lastOf(soFar(followHistory(section, stages)));
  if (end === 'reached') return items[items.length - 1].values.T;
  warnings.push({
    code: 'not-converged',
    message: 'There is no plastic torque: twisting the section to its limit did not converge.',
  });
  return null;
}
