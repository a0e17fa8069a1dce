import { defineLaw } from './law';
import { PAIRS, vonMisesOf, XX, XY, YY, ZX, ZY, ZZ } from './tensor';

/** Arruda and Boyce's series: dW/dĪ is proportional to the sum of these times (Ī/N)ⁱ. */
const CHAIN = [1 / 2, 1 / 10, 33 / 1050, 76 / 7000, 2595 / 673_750];
/** Which of the six each pair of axes is. */
const OF_AXES = [XX, XY, ZX, XY, YY, ZY, ZX, ZY, ZZ];
/** For each entry of a tangent, the four entries of c in (c ⊙ c)ijkl = (cik·cjl + cil·cjk) / 2. */
const CROSSED = Uint8Array.from(
  PAIRS.flatMap(([i, j]) => PAIRS.flatMap(([k, l]) => [3 * i + k, 3 * j + l, 3 * i + l, 3 * j + k])),
  (pair) => OF_AXES[pair],
);

/** W = w(Ī) + K·(J − 1)²/2, where J² = det C and Ī = tr C / J^⅔. E and ν are the moduli at small strain. */
export const rubber = defineLaw({
  name: 'Rubber',
  parameters: {
    rubber: {
      label: 'Rubber',
      kind: 'group',
      fields: {
        kind: {
          label: 'Model',
          kind: 'choice',
          options: { 'arruda-boyce': 'Arruda–Boyce', 'neo-hookean': 'Neo-Hookean' },
        },
        links: {
          label: 'Links in a chain',
          kind: 'number',
          starts: true,
          typical: 8,
          fault: (links) => (links > 1 ? undefined : 'A chain needs more than one link.'),
        },
      },
      fault: ({ kind, links }: { kind: string; links?: number }) =>
        kind === 'arruda-boyce' && links === undefined
          ? 'Arruda and Boyce’s rubber needs its number of links.'
          : undefined,
    },
  },
  strengths: { tension: 1, compression: 1, shear: 1 / Math.sqrt(3) },
  equivalent: vonMisesOf,
  neverYields: true,
  make({ E, nu, rubber: own }) {
    const [G, K] = [E / (2 * (1 + nu)), E / (3 * (1 - 2 * nu))];
    const links = own?.kind === 'arruda-boyce' ? (own.links ?? Infinity) : Infinity;
    const atRest = CHAIN.reduce((total, term, i) => total + term * (3 / links) ** i, 0);
    const terms = CHAIN.map((term, i) => (G / 2 / atRest) * term * (1 / links) ** i);
    const [c, rise] = [new Float64Array(6), new Float64Array(6)];
    return {
      firstState: [],
      update(strain, _step, _before, _after, _at, { stress, tangent }) {
        const J = Math.sqrt(invertStretch(strain, c));
        const trace = 3 + 2 * (strain[XX] + strain[YY] + strain[ZZ]);
        const unswollen = 1 / Math.cbrt(J * J);
        let [slope, curvature] = [0, 0];
        for (let i = terms.length - 1; i >= 0; i--) {
          curvature = curvature * unswollen * trace + slope;
          slope = slope * unswollen * trace + terms[i];
        }
        const [shear, pressure] = [(4 / 3) * slope * unswollen, K * (J - 1) * J];
        for (let i = 0; i < 6; i++) {
          rise[i] = 2 * unswollen * (Number(i <= ZZ) - (trace / 3) * c[i]);
          stress[i] = slope * rise[i] + pressure * c[i];
        }
        const [straight, crossed] = [(shear * trace) / 3 + K * J * J + pressure, (shear * trace) / 2 - pressure];
        for (let i = 0, k = 0; i < 6; i++) {
          for (let j = 0; j < 6; j++, k += 4) {
            tangent[6 * i + j] =
              curvature * rise[i] * rise[j] -
              shear * ((i <= ZZ ? c[j] : 0) + (j <= ZZ ? c[i] : 0)) +
              straight * c[i] * c[j] +
              crossed * (c[CROSSED[k]] * c[CROSSED[k + 1]] + c[CROSSED[k + 2]] * c[CROSSED[k + 3]]);
          }
        }
      },
    };
  },
});

/** Writes C⁻¹ for C = I + 2E, and gives det C. */
function invertStretch(strain: Float64Array, inverse: Float64Array): number {
  const xx = 1 + 2 * strain[XX];
  const yy = 1 + 2 * strain[YY];
  const zz = 1 + 2 * strain[ZZ];
  inverse[XX] = yy * zz - strain[ZY] * strain[ZY];
  inverse[YY] = zz * xx - strain[ZX] * strain[ZX];
  inverse[ZZ] = xx * yy - strain[XY] * strain[XY];
  inverse[XY] = strain[ZX] * strain[ZY] - zz * strain[XY];
  inverse[ZX] = strain[XY] * strain[ZY] - yy * strain[ZX];
  inverse[ZY] = strain[XY] * strain[ZX] - xx * strain[ZY];
  const determinant = xx * inverse[XX] + strain[XY] * inverse[XY] + strain[ZX] * inverse[ZX];
  for (let i = 0; i < 6; i++) inverse[i] /= determinant;
  return determinant;
}
