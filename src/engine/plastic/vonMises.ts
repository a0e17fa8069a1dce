import type { MaterialLaw } from './law';

/**
 * σ² + 3τ² ≤ (fy + H·p)², with isotropic hardening. The history is the three plastic strains and p. A flow of
 * μ·(σ, 3τ) turns the trial stress into σ/(1 + Eμ) and τ/(1 + 3Gμ), which leaves one equation for μ.
 */
export function vonMises(E: number, G: number, fy: number, H: number): MaterialLaw {
  const normal = new Float64Array(3);
  return {
    historySize: 4,
    yieldsAt: ([zz, zx, zy]) => fy / Math.sqrt((E * zz) ** 2 + 3 * G * G * (zx * zx + zy * zy)),
    update(strain, before, after, at, out) {
      const { stress, tangent } = out;
      const trial = E * (strain[0] - before[at]);
      const trialX = G * (strain[1] - before[at + 1]);
      const trialY = G * (strain[2] - before[at + 2]);
      const shearSquared = 3 * (trialX * trialX + trialY * trialY);
      const strength = fy + H * before[at + 3];
      let mu = 0;
      let axial = 1;
      let shear = 1;
      let equivalent = Math.sqrt(trial * trial + shearSquared);
      const flowing = equivalent > strength;
      // Newton's method on strength/equivalent + Hμ − 1, which is nearly linear in μ.
      for (let step = 0; step < 30 && flowing; step++) {
        const misfit = strength / equivalent + H * mu - 1;
        if (Math.abs(misfit) < 1e-13) break;
        mu -=
          misfit /
          (H + (strength * (E * trial * trial * axial ** 3 + 3 * G * shearSquared * shear ** 3)) / equivalent ** 3);
        axial = 1 / (1 + E * mu);
        shear = 1 / (1 + 3 * G * mu);
        equivalent = Math.sqrt((trial * axial) ** 2 + shearSquared * shear * shear);
      }
      stress[0] = trial * axial;
      stress[1] = trialX * shear;
      stress[2] = trialY * shear;
      for (let i = 0; i < 3; i++) after[at + i] = before[at + i] + (i === 0 ? mu : 3 * mu) * stress[i];
      after[at + 3] = before[at + 3] + mu * equivalent;

      for (let k = 0; k < 9; k++) tangent[k] = 0;
      tangent[0] = E * axial;
      tangent[4] = tangent[8] = G * shear;
      if (!flowing) return;
      let denominator = H / (1 - H * mu);
      for (let i = 0; i < 3; i++) {
        const direction = ((i === 0 ? 1 : 3) * stress[i]) / equivalent;
        normal[i] = tangent[4 * i] * direction;
        denominator += normal[i] * direction;
      }
      for (let i = 0; i < 3; i++)
        for (let j = 0; j < 3; j++) tangent[3 * i + j] -= (normal[i] * normal[j]) / denominator;
    },
  };
}
