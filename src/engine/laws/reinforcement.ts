import { invert, rowsOf } from '../linalg/small';
import { defineAddition, emptyResponse, type Elastic, type Law, type ValuesOf } from './law';
import { isotropic, materialAxes, MOST_POISSON } from './orthotropy';
import { RELAXATION, relaxed } from './relaxation';
import { dyad } from './tensor';
import { HARDENING, PAST_YIELD } from './vonMises';

const FAMILY = {
  angle: { label: 'Angle', kind: 'angle', sign: 'any', starts: true, typical: 30 },
  E: { label: 'Modulus', kind: 'stress', sign: 'positive', required: true, typical: 0.6 },
  yield: { label: 'Yield stress', kind: 'stress', sign: 'positive', typical: 1e-3 },
  hardening: HARDENING,
  tensionOnly: { label: 'Tension only', kind: 'switch' },
  relaxation: RELAXATION,
} as const;

export type Family = ValuesOf<typeof FAMILY>;

const radians = ({ angle = 0 }: Family): number => (angle * Math.PI) / 180;

/** The first compliance, in the axes that the families' angles start from. `matrix` is that of an orthotropic one. */
export function reinforcedCompliance(
  { E, nu, reinforcement: families = [] }: Elastic & { reinforcement?: Family[] },
  matrix?: number[][],
): number[][] {
  const stiffness = matrix ? invert(matrix) : rowsOf(isotropic(E, Math.min(nu, MOST_POISSON)));
  for (const family of families) {
    const direction = dyad([Math.cos(radians(family)), Math.sin(radians(family)), 0]);
    stiffness.forEach((row, i) => direction.forEach((own, j) => (row[j] += family.E * direction[i] * own)));
  }
  return invert(stiffness);
}

/**
 * Smeared fibres that share the matrix's strain, and yield (after Klinkel) or creep (after Nedjar) each on their own. A
 * family's law gives Kirchhoff's stress τ from the logarithm of its stretch λ, and adds τ/λ² · a ⊗ a.
 */
export const reinforcement = defineAddition({
  name: 'Fibres',
  parameters: { reinforcement: { label: 'Fibre family', kind: 'list', fields: FAMILY } },
  add(matrix, { reinforcement: given = [] }, { along, angle }) {
    const firstState = [...matrix.firstState];
    const families = given.map((family) => {
      const law = family.relaxation?.length ? relaxed(strand(family), family.relaxation, 1) : strand(family);
      const offset = firstState.push(...law.firstState) - law.firstState.length;
      return { law, offset, direction: dyad(materialAxes(along, angle + radians(family))[0]) };
    });
    const [logarithm, own] = [new Float64Array(1), emptyResponse(1)];
    const flows = matrix.flow || given.some((family) => family.yield !== undefined);
    return {
      firstState,
      flux: matrix.flux,
      hasKinks: matrix.hasKinks || given.some(({ tensionOnly }) => tensionOnly),
      flow: flows
        ? (history, at) =>
            families.reduce(
              (most, { offset }) => Math.max(most, history[at + offset + 1]),
              matrix.flow?.(history, at) ?? 0,
            )
        : undefined,
      update(strain, step, before, after, at, out) {
        matrix.update(strain, step, before, after, at, out);
        for (const { law, offset, direction } of families) {
          let green = 0;
          for (let i = 0; i < 6; i++) green += direction[i] * strain[i];
          logarithm[0] = Math.log1p(2 * green) / 2;
          law.update(logarithm, step, before, after, at + offset, own);
          const squared = 1 + 2 * green;
          const stiffness = (own.tangent[0] - 2 * own.stress[0]) / (squared * squared);
          for (let i = 0; i < 6; i++) {
            out.stress[i] += (own.stress[0] / squared) * direction[i];
            for (let j = 0; j < 6; j++) out.tangent[6 * i + j] += stiffness * direction[i] * direction[j];
          }
        }
      },
    };
  },
});

/** In one dimension. The history is the plastic strain and its accumulated size. */
function strand({ E, yield: fy = Infinity, hardening = 0, tensionOnly }: Family): Law {
  const H = (E * hardening) / (E - hardening);
  return {
    firstState: [0, 0],
    update([strain], _, before, after, at, { stress, tangent }) {
      const trial = E * (strain - before[at]);
      // Unstrained fibres count as taut, within rounding.
      const isSlack = tensionOnly && trial < -1e-12 * E;
      const radius = fy + H * before[at + 1];
      const flow = !isSlack && Math.abs(trial) > radius * PAST_YIELD ? (Math.abs(trial) - radius) / (E + H) : 0;
      after[at] = before[at] + Math.sign(trial) * flow;
      after[at + 1] = before[at + 1] + flow;
      stress[0] = isSlack ? 0 : E * (strain - after[at]);
      tangent[0] = isSlack ? 0 : flow ? hardening : E;
    },
  };
}
