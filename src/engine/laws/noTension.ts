import { ZZ } from './tensor';
import { defineLaw, type Update } from './law';

/** Where a material gives none: those of ordinary concrete. */
export const USUAL_STRAINS = { peak: 0.002, crushing: 0.0035 };

/** The history: the shortening past the peak, the plastic strain, and the widest that it has cracked. */
const [PAST_PEAK, SET, OPENED] = [0, 1, 2];
/** Tension has faded at this many times the strain of cracking. */
const FADED = 4;
/** EN 1992-1-1's first slope, over the secant modulus E. */
const FIRST_SLOPE = 1.05;

function strainFault(strain: number, own: { E: number; yield?: number }): string | undefined {
  const isSound = strain > (own.yield ?? 0) / own.E && strain < 0.1;
  return isSound ? undefined : 'It has to be more than the strength over E, and below 0.1.';
}

/**
 * Concrete, along the beam. In compression it follows E up to an envelope, and unloads along E. In tension it cracks,
 * softens, and closes again. All else stays elastic and uncoupled: nothing here says what cracks do to it.
 */
export const noTension = defineLaw({
  name: 'No tension',
  parameters: {
    noTension: { label: 'Cracks, as concrete', kind: 'switch' },
    tensileStrength: {
      label: 'Tensile strength',
      kind: 'stress',
      typical: 1e-4,
      fault: (stress, own) =>
        stress < (own.yield ?? Infinity) ? undefined : 'It has to be less than the strength in compression.',
    },
    /** With it the envelope is Sargin's curve, and without it level. */
    peakStrain: {
      label: 'Strain at the peak',
      kind: 'number',
      typical: USUAL_STRAINS.peak,
      fault: strainFault,
    },
    crushingStrain: {
      label: 'Crushing strain',
      kind: 'number',
      typical: USUAL_STRAINS.crushing,
      fault: strainFault,
    },
  },
  strengths: { tension: 0, compression: 1 },
  equivalent: (stress) => Math.max(0, -stress[ZZ]),
  make({ E, nu, yield: strength, tensileStrength = 0, peakStrain, crushingStrain = Infinity }) {
    const [G, cracking, peak] = [E / (2 * (1 + nu)), tensileStrength / E, peakStrain ?? strength / E];
    const k = (FIRST_SLOPE * E * peak) / strength;
    const envelope = { stress: 0, slope: 0 };
    /** In magnitudes. Past crushing it falls to nothing over as much strain again. */
    const shortenTo = (shortening: number): void => {
      const η = Math.min(shortening, crushingStrain) / peak;
      const [isCurved, below] = [peakStrain !== undefined && strength < Infinity, 1 + (k - 2) * η];
      envelope.stress = !isCurved ? strength : η < k ? (strength * η * (k - η)) / below : 0;
      envelope.slope = isCurved && η < k ? (strength * (k - 2 * η - (k - 2) * η * η)) / (peak * below * below) : 0;
      if (shortening <= crushingStrain) return;
      envelope.slope = shortening < 2 * crushingStrain ? -envelope.stress / crushingStrain : 0;
      envelope.stress *= Math.max(0, 2 - shortening / crushingStrain);
    };
    /** On strains with these moduli, of which `axial` is the one along the beam. */
    const updateOn =
      (moduli: number[], axial: number): Update =>
      (strain, _, before, after, at, { stress, tangent }) => {
        const count = moduli.length;
        for (let i = 0; i < count * count; i++) tangent[i] = 0;
        for (let i = 0; i < count; i++) stress[i] = (tangent[(count + 1) * i] = moduli[i]) * strain[i];
        for (let i = at; i <= at + OPENED; i++) after[i] = before[i];
        const elastic = strain[axial] - before[at + SET];
        stress[axial] = E * elastic;
        if (elastic < 0) {
          shortenTo(-strain[axial]);
          if (-stress[axial] <= envelope.stress) return;
          stress[axial] = -envelope.stress;
          tangent[(count + 1) * axial] = envelope.slope;
          after[at + SET] = strain[axial] + envelope.stress / E;
          after[at + PAST_PEAK] = Math.max(before[at + PAST_PEAK], -strain[axial] - peak);
          return;
        }
        const widest = Math.max(elastic, before[at + OPENED]);
        if (widest <= cracking) return;
        const secant = (E * Math.max(0, FADED * cracking - widest)) / ((FADED - 1) * widest);
        stress[axial] = secant * elastic;
        tangent[(count + 1) * axial] = secant > 0 && elastic === widest ? -E / (FADED - 1) : secant;
        if (cracking > 0) after[at + OPENED] = widest;
      };
    return {
      firstState: [0, 0, 0],
      update: updateOn([E, E, E, G, G, G], ZZ),
      fibre: updateOn([E, G, G], 0),
      flow: (history: Float64Array, at: number) => history[at + PAST_PEAK],
    };
  },
});
