import type { MaterialLaw } from './law';

/**
 * Cracks under any tension, closes again, and flows in compression at `strength`. The history is the plastic
 * strain. Shear stays elastic: nothing here says what cracks do to it.
 */
export function noTension(E: number, G: number, strength: number): MaterialLaw {
  return {
    historySize: 1,
    yieldsAt: ([zz]) => strength / (E * Math.abs(zz)),
    update(strain, before, after, at, out) {
      const { stress, tangent } = out;
      const trial = E * (strain[0] - before[at]);
      const flowing = trial < -strength;
      after[at] = flowing ? strain[0] + strength / E : before[at];
      stress[0] = Math.min(0, Math.max(-strength, trial));
      stress[1] = G * strain[1];
      stress[2] = G * strain[2];
      for (let k = 0; k < 9; k++) tangent[k] = 0;
      tangent[0] = trial > 0 || flowing ? 0 : E;
      tangent[4] = tangent[8] = G;
    },
  };
}
