import { defineLaw, PLAIN } from './law';
import { isotropic, materialAxes } from './orthotropy';
import { dyad, vonMisesOf, ZZ } from './tensor';

/** The history is the share a of the saturation, and the flux. */
const FLUX = 1;
/** The back field is infinite at this a. */
const LIMIT = 1.04;
const MOST_ITERATIONS = 100;
/** Fields are in kV/m or kA/m. */
const KILO = 1000;

const number = { kind: 'number', required: true } as const;

/**
 * Linnemann's hysteresis, under a given field H along a fixed axis d. With the share a of the saturation P,
 *
 *     Er = E − Es·a²·D,  D = (3 d ⊗ d − I)/2      S = C : Er − a·H·e      flux = a·e : Er + μH + P·a
 *
 * and a moves once X = 2a·Es·S : D + H·e : Er + P·(H − back(a)) reaches ±P·Hc.
 */
export const active = defineLaw({
  name: 'Active',
  parameters: {
    active: {
      label: 'Active',
      kind: 'group',
      fields: {
        kind: { label: 'Field', kind: 'choice', options: { piezoelectric: 'Electric', magnetostrictive: 'Magnetic' } },
        axis: { label: 'Poled', kind: 'choice', options: { through: 'Through the ply', beam: 'Along the beam' } },
        coercive: { ...number, label: 'Coercive field', unit: 'kV/m|kA/m', sign: 'positive', typical: 360 },
        saturation: { ...number, label: 'Saturation', unit: 'C/m²|T', sign: 'positive', typical: 0.24 },
        strain: { ...number, label: 'Saturation strain', sign: 'any', typical: 1.44e-3 },
        e33: { ...number, label: 'Coupling e33', unit: 'C/m²|T', sign: 'any', typical: 50 },
        e31: { ...number, label: 'Coupling e31', unit: 'C/m²|T', sign: 'any', typical: -15 },
        permittivity: { ...number, label: 'Flux per field', unit: 'F/m|H/m', typical: 1.1e-9 },
        backField: { ...number, label: 'Back field', unit: 'kV/m|kA/m', sign: 'positive', typical: 444 },
        backSlope: { kind: 'number', label: 'Back slope', unit: 'kV/m|kA/m', sign: 'any', typical: -43 },
      },
      fault: ({ backField, backSlope = 0 }: { backField: number; backSlope?: number }) =>
        backSlope + backField / (LIMIT * Math.atanh(1 / LIMIT)) > 0
          ? undefined
          : 'The back slope is so far below zero that the back field falls.',
    },
  },
  strengths: { tension: 1, compression: 1, shear: 1 / Math.sqrt(3) },
  equivalent: vonMisesOf,
  neverYields: true,
  make({ E, nu, active: own }, { along, pascal } = PLAIN) {
    if (!own) throw new Error('The material is not active.');
    const { coercive, strain: Es, backSlope = 0 } = own;
    const [G, hooke] = [E / (2 * (1 + nu)), isotropic(E, nu)];
    const axis = dyad(materialAxes(along, 0)[own.axis === 'beam' ? 0 : 2]);
    const toStress = KILO * pascal;
    const [P, eD, backField] = [
      toStress * own.saturation,
      toStress * (own.e33 - own.e31),
      own.backField / Math.atanh(1 / LIMIT),
    ];
    const D = axis.map((value, i) => (3 * value - Number(i <= ZZ)) / 2);
    const e = axis.map((value, i) => eD * value + (i <= ZZ ? toStress * own.e31 : 0));
    const moved = new Float64Array(6);
    return {
      firstState: [0, 0],
      hasKinks: true,
      flux: (history, at) => history[at + FLUX],
      update(strain, { field: H }, before, after, at, { stress, tangent }) {
        let [alongD, alongE] = [0, 0];
        for (let i = 0; i < 6; i++) {
          alongD += D[i] * strain[i];
          alongE += e[i] * strain[i];
        }
        const drive = (a: number): number =>
          a * Es * (4 * G * alongD - 6 * G * Es * a * a - 3 * a * H * eD) +
          H * alongE +
          P * (H - backSlope * a - backField * Math.atanh(a / LIMIT));
        const falls = (a: number): number =>
          Es * (18 * G * Es * a * a + 6 * a * H * eD - 4 * G * alongD) +
          P * (backSlope + (backField * LIMIT) / (LIMIT * LIMIT - a * a));

        let a = before[at];
        const sense = Math.sign(drive(a));
        const switches = sense * drive(a) > P * coercive * (1 + 1e-9);
        // Newton's method, kept inside a bracket that runs out to the limit.
        for (let step = 0, near = a, far = sense * LIMIT; switches && step < MOST_ITERATIONS; step++) {
          const misfit = drive(a) - sense * P * coercive;
          if (Math.abs(misfit) < 1e-12 * P * coercive) break;
          if (sense * misfit > 0) near = a;
          else far = a;
          const next = a + misfit / falls(a);
          a = (next - near) * (next - far) < 0 ? next : (near + far) / 2;
        }
        after[at] = a;
        after[at + FLUX] = (a * (alongE - Es * a * a * eD) + P * a) / toStress + own.permittivity * KILO * H;

        const gives = switches ? 1 / falls(a) : 0;
        for (let i = 0; i < 6; i++) moved[i] = 4 * G * Es * a * D[i] + H * e[i];
        for (let i = 0; i < 6; i++) {
          stress[i] = -2 * G * Es * a * a * D[i] - a * H * e[i];
          for (let j = 0; j < 6; j++) {
            stress[i] += hooke[6 * i + j] * strain[j];
            tangent[6 * i + j] = hooke[6 * i + j] - gives * moved[i] * moved[j];
          }
        }
      },
    };
  },
});
