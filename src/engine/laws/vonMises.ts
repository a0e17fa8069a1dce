import { ON_FIBRE, vonMisesOf, ZX, ZY, ZZ } from './tensor';
import { defineLaw, linearLaw, type Update } from './law';
import { isotropic } from './orthotropy';

/** The history is the six plastic strains, their accumulated size p, and with saturation its six back stresses. */
const [FLOWED, BACK] = [6, 7];
/** A point that has just been returned to its surface is elastic until it is strained again. */
export const PAST_YIELD = 1 + 1e-10;

export const HARDENING = {
  /** The slope of stress over strain after yield. */
  label: 'Hardening',
  kind: 'stress',
  typical: 0.05,
  fault: (slope: number, { E }: { E: number }) =>
    slope < E ? undefined : 'The slope after yield has to be less than E.',
} as const;

/** In one direction it flows at fy + H·p + Q·(1 − exp(−ηp)). Of that gain, a share moves the surface and the rest grows it. */
export const vonMises = defineLaw({
  name: 'Von Mises',
  parameters: {
    hardening: HARDENING,
    saturation: {
      label: 'Saturating hardening',
      kind: 'group',
      fields: {
        stress: {
          label: 'Saturation stress',
          kind: 'stress',
          required: true,
          typical: 1.5e-3,
          fault: (stress, { yield: fy }) =>
            fy !== undefined && stress >= fy ? undefined : 'It needs a yield stress, and cannot be less than that.',
        },
        rate: { label: 'Saturation rate', kind: 'number', sign: 'positive', required: true, typical: 100 },
      },
    },
    kinematic: {
      label: 'Kinematic share',
      kind: 'number',
      typical: 0.5,
      fault: (share) => (share <= 1 ? undefined : 'The kinematic share lies from 0 to 1.'),
    },
  },
  strengths: { tension: 1, compression: 1, shear: 1 / Math.sqrt(3) },
  equivalent: vonMisesOf,
  make({ E, nu, yield: fy, hardening = 0, saturation, kinematic = 0 }) {
    if (fy === Infinity) return linearLaw(isotropic(E, nu));
    const [G, H] = [E / (2 * (1 + nu)), (E * hardening) / (E - hardening)];
    const [Q, rate] = saturation ? [saturation.stress - fy, saturation.rate] : [0, 0];
    return {
      firstState: new Array(BACK + (Q * kinematic > 0 ? 6 : 0)).fill(0),
      update: radialReturn(E / (3 * (1 - 2 * nu)), G, { fy, H, Q, rate, kinematic }),
      fibre: Q === 0 && H * kinematic === 0 ? fibreReturn(E, G, fy, H) : undefined,
      flow: (history, at) => history[at + FLOWED],
    };
  },
});

type Curve = Record<'fy' | 'H' | 'Q' | 'rate' | 'kinematic', number>;

/**
 * The trial deviator s goes back by 3G·Δp along m, the direction of ξ = s − back stress. The linear back stress is
 * Prager's. The saturating one is Armstrong and Frederick's, integrated exactly for a constant m.
 */
function radialReturn(K: number, G: number, { fy, H, Q, rate, kinematic }: Curve): Update {
  const [s, m, back, relative] = [0, 1, 2, 3].map(() => new Float64Array(6));
  const [moving, growing] = [kinematic * Q, (1 - kinematic) * Q];
  const prager = (2 / 3) * kinematic * H;
  return (strain, _, before, after, at, { stress, tangent }) => {
    const p = before[at + FLOWED];
    let volume = 0;
    for (let i = 0; i <= ZZ; i++) volume += strain[i];
    for (let i = 0; i < 6; i++) {
      const plastic = before[at + i];
      s[i] = i <= ZZ ? 2 * G * (strain[i] - plastic - volume / 3) : G * (strain[i] - plastic);
      relative[i] = s[i] - prager * (i <= ZZ ? plastic : plastic / 2);
      if (moving > 0) back[i] = before[at + BACK + i];
    }
    let flow = 0;
    let fades = 1;
    let size = 0;
    let slope = 0;
    let backAlong = 0;
    // The misfit is convex and falls, so Newton's method comes to it from below. Without saturation one step is exact.
    for (let step = 0; step < 40; step++) {
      const unsaturated = growing > 0 ? Math.exp(-rate * (p + flow)) : 1;
      fades = moving > 0 ? Math.exp(-rate * flow) : 1;
      for (let i = 0; i < 6; i++) m[i] = relative[i] - fades * back[i];
      size = vonMisesOf(m);
      const radius = fy + (1 - kinematic) * H * (p + flow) + growing * (1 - unsaturated);
      if (step === 0 && !(size > radius * PAST_YIELD)) break;
      backAlong = 0;
      for (let i = 0; i < 6; i++) backAlong += (i <= ZZ ? 1.5 : 3) * (m[i] /= size) * back[i];
      slope = 3 * G + H + rate * (growing * unsaturated + fades * (moving - backAlong));
      const misfit = size - radius - (3 * G + kinematic * H) * flow - moving * (1 - fades);
      if (step > 0 && Math.abs(misfit) < 1e-13 * size) break;
      flow += misfit / slope;
      if (Q === 0) break;
    }
    const lost = flow && (3 * G * flow) / size;
    after[at + FLOWED] = p + flow;
    for (let i = 0; i < 6; i++) {
      stress[i] = s[i] - 3 * G * flow * m[i] + (i <= ZZ ? K * volume : 0);
      after[at + i] = before[at + i] + (i <= ZZ ? 1.5 : 3) * flow * m[i];
      if (moving > 0) after[at + BACK + i] = fades * back[i] + moving * (1 - fades) * m[i];
      const turns = lost * rate * fades * (back[i] - backAlong * m[i]);
      const along = flow && 3 * G * (lost * m[i] - (3 * G * m[i] + turns) / slope);
      for (let j = 0; j < 6; j++) tangent[6 * i + j] = along * m[j];
      tangent[7 * i] += (1 - lost) * (i <= ZZ ? 2 * G : G);
      for (let j = 0; i <= ZZ && j <= ZZ; j++) tangent[6 * i + j] += K - ((1 - lost) * 2 * G) / 3;
    }
  };
}

/** A flow of μ·(σ, 3τ) turns the trial stress into σ/(1 + Eμ) and τ/(1 + 3Gμ), which leaves one equation for μ. */
function fibreReturn(E: number, G: number, fy: number, H: number): Update {
  const normal = new Float64Array(3);
  return (strain, _, before, after, at, { stress, tangent }) => {
    const trial = E * (strain[0] - before[at + ZZ]);
    const trialX = G * (strain[1] - before[at + ZX]);
    const trialY = G * (strain[2] - before[at + ZY]);
    const shearSquared = 3 * (trialX * trialX + trialY * trialY);
    const strength = fy + H * before[at + FLOWED];
    let mu = 0;
    let axial = 1;
    let shear = 1;
    let equivalent = Math.sqrt(trial * trial + shearSquared);
    const flowing = equivalent > strength * PAST_YIELD;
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
    for (let i = 0; i < 3; i++)
      after[at + ON_FIBRE[i]] = before[at + ON_FIBRE[i]] + (i === 0 ? mu : 3 * mu) * stress[i];
    after[at + FLOWED] = before[at + FLOWED] + mu * equivalent;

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
    for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) tangent[3 * i + j] -= (normal[i] * normal[j]) / denominator;
  };
}
