import { withoutLaw } from '../laws/registry';
import type { Warning } from '../problems';
import { materialsUsed } from '../section/materials';
import type { SectionSolution } from '../section/solveSection';
import { lastOf, soFar } from '../drain';
import { followHistory } from '../response/history';
import { readyMade } from '../response/readyMade';
import { hasCracking } from './fibres';
import { plasticStates } from './interaction';
import { sandHeap } from './sandHeap';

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

function plasticTorque(solution: SectionSolution, warnings: Warning[]): number | null {
  const { geometry } = solution;
  if (hasCracking(geometry)) {
    warnings.push({
      code: 'cracks',
      message: 'There is no plastic torque: a material without tension cracks along spirals, which is not modelled.',
    });
    return null;
  }
  const [strength, ...others] = new Set(materialsUsed(geometry).map((material) => material.yield ?? 0));
  if (others.length === 0)
    return ((2 * strength) / Math.sqrt(3)) * sandHeap(solution).volume * geometry.frame.scale ** 3;

  // A heap with several slopes has no simple form, so the section is twisted until its last material has yielded.
  const strains = materialsUsed(geometry).map((material) => (material.yield ?? 0) / material.E);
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
