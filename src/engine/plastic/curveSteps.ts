import { outlineOf, type SectionOutline } from '../beam/picture/slice';
import { once } from '../drain';
import { cracks } from '../laws/registry';
import type { Material } from '../model';
import type { Warning } from '../problems';
import { stressesUnder } from '../section/results/stresses';
import type { SectionSolution } from '../section/solveSection';
import { elasticLimit } from '../stress/elasticLimits';
import { materialsBySlot } from '../stress/firstYield';
import { plasticCapacities } from './capacities';
import { checkYields, hasCracking } from './fibres';
import { plasticStates } from './interaction';
import type { Programme } from '../response/readyMade';

/** A section's mesh, with what a picture has to know of its materials past yield. */
export interface YieldSection extends SectionOutline {
  /** By slot. */
  strengths: Float64Array;
  noTension: Uint8Array;
  /** The different yield stresses in it, ascending. */
  grades: number[];
}

export const yieldSectionOf = once((solution: SectionSolution): YieldSection => {
  checkYields(solution.geometry);
  const materials = materialsBySlot(solution);
  const strengths = Float64Array.from(materials, (material) => material.yield ?? 0);
  return {
    ...outlineOf(solution),
    strengths,
    noTension: Uint8Array.from(materials, (material) => Number(cracks(material))),
    grades: [...new Set(strengths)].sort((a, b) => a - b),
  };
});

/** The torque in torsion; in bending, the moment under the axial force. Null where there is none. */
export interface Limits {
  elastic: number | null;
  plastic: number | null;
  warnings: Warning[];
}

/** `refined` gives the section on its finest mesh. */
export function limitsOf(solution: SectionSolution, programme: Programme, refined: () => SectionSolution): Limits {
  checkYields(solution.geometry);
  return programme.bending
    ? bendingLimits(solution, materialsBySlot(solution), programme)
    : torsionLimits(solution, refined());
}

function bendingLimits(solution: SectionSolution, materials: Material[], { N = 0, angle = 0 }: Programme): Limits {
  return {
    elastic: hasCracking(solution.geometry) ? null : firstYieldMoment(solution, materials, N, angle),
    plastic: plasticMoment(solution, N, angle),
    warnings: [],
  };
}

/** Null if the axial force alone makes a material yield. */
function firstYieldMoment(solution: SectionSolution, materials: Material[], N: number, angle: number): number | null {
  const [axial, bent] = [{ N }, { Mx: Math.cos(angle), My: Math.sin(angle) }].map(
    (actions) => stressesUnder(solution, actions).normal,
  );
  if (!axial || !bent || materials.some(({ yield: strength = 0 }, i) => Math.abs(axial[i]) > strength)) return null;
  return materials.reduce(
    (least, { yield: strength = 0 }, i) =>
      Math.min(least, (strength - Math.sign(bent[i]) * axial[i]) / Math.abs(bent[i])),
    Infinity,
  );
}

/** About one axis, with none about the other: the neutral axis turns until that is so. */
function plasticMoment(solution: SectionSolution, N: number, angle: number): number | null {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const momentsAt = (turn: number): { about: number; across: number } => {
    const [, Mx, My] = plasticStates(solution, angle + turn).under(N) ?? [NaN, NaN, NaN];
    return { about: cos * Mx + sin * My, across: cos * My - sin * Mx };
  };
  // The moments at one N form a convex ring, so over this half of it `across` only rises.
  let [low, high] = [-Math.PI / 2, Math.PI / 2];
  if (!(momentsAt(low).across <= 0 && momentsAt(high).across >= 0)) return null;
  while (high - low > 1e-7) {
    const middle = (low + high) / 2;
    if (momentsAt(middle).across < 0) low = middle;
    else high = middle;
  }
  return momentsAt((low + high) / 2).about;
}

/** The peak stress needs the refined mesh, and so agrees with that of the elastic section. */
const torsionLimits = once((solution: SectionSolution, refined: SectionSolution): Limits => {
  const warnings: Warning[] = [];
  const { T } = plasticCapacities(solution, warnings);
  if (refined.corners.singular.length > 0)
    warnings.push({
      code: 'sharp-corner',
      message: 'A sharp inside corner yields under any torque. The elastic limit leaves out a small disc round each.',
    });
  return { elastic: elasticLimit(refined, 'T'), plastic: T, warnings };
});
