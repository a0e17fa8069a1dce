import { invert, rowsOf, solveInPlace } from '../linalg/small';
import { defineAddition, emptyResponse, firstStiffness, type Law, type ValuesOf } from './law';

export const RELAXATION = {
  label: 'Creep term',
  kind: 'list',
  fields: {
    share: { label: 'Share of E', kind: 'number', required: true, typical: 0.3 },
    time: { label: 'Time', kind: 'time', sign: 'positive', required: true, typical: 30 * 86_400 },
  },
  fault: (terms: { share: number }[]) =>
    terms.reduce((total, { share }) => total + share, 0) <= 1 + 1e-9
      ? undefined
      : 'The shares that relax add up to more than 1.',
} as const;

export type Relaxation = ValuesOf<typeof RELAXATION.fields>[];

/** Each share of the stiffness decays as exp(−t/time), at constant ν. */
export const relaxation = defineAddition({
  name: 'Relaxation',
  parameters: { relaxation: RELAXATION },
  add: (law, { relaxation: terms = [] }) => relaxed(law, terms, 6),
});

const MOST_ITERATIONS = 30;

/**
 * The stress is S₀ − Σ share·q, where S₀ is that of the instant moduli and each q follows it: time·q̇ = S₀ − q. That is
 * integrated exactly for an S₀ that is linear over the step. In an elastic law S₀ is the law's own stress. One that
 * yields or cracks is set in series instead, under the strain less C⁻¹·Σ share·q, so that it creeps and keeps its strength.
 * The history is the law's own, then S₀ and each q.
 */
export function relaxed(law: Law, terms: Relaxation, count: number): Law {
  const own = law.firstState.length;
  const inSeries = own > 0 && !law.flux ? seriesUpdate(law, count) : undefined;
  const known = new Float64Array(count);
  const [kept, taken] = [new Float64Array(terms.length), new Float64Array(terms.length)];
  let [lastDuration, left] = [NaN, 1];
  return {
    ...law,
    fibre: undefined,
    firstState: [...law.firstState, ...new Array<number>(count * (1 + terms.length)).fill(0)],
    update(strain, step, before, after, at, out) {
      if (step.duration !== lastDuration) {
        [lastDuration, left] = [step.duration, 1];
        terms.forEach(({ share, time }, t) => {
          const elapsed = step.duration / time;
          kept[t] = Math.exp(-elapsed);
          taken[t] = elapsed && 1 + Math.expm1(-elapsed) / elapsed;
          left -= share * taken[t];
        });
      }
      const instant = at + own;
      known.fill(0);
      for (let t = 0, q = instant + count; t < terms.length; t++) {
        for (let i = 0; i < count; i++, q++) {
          after[q] = kept[t] * before[q] + (1 - kept[t] - taken[t]) * before[instant + i];
          known[i] += terms[t].share * after[q];
        }
      }
      if (inSeries) inSeries(known, left, strain, step, before, after, at, out);
      else {
        law.update(strain, step, before, after, at, out);
        for (let i = 0; i < count; i++) out.stress[i] = left * out.stress[i] - known[i];
        for (let k = 0; k < count * count; k++) out.tangent[k] *= left;
      }
      for (let i = 0; i < count; i++) {
        after[instant + i] = (out.stress[i] + known[i]) / left;
        for (let t = 0; t < terms.length; t++) after[instant + count * (1 + t) + i] += taken[t] * after[instant + i];
      }
    },
  };
}

/** Newton's method on S = law(strain − C⁻¹·(S₀ − S)), with S₀ = (S + known) / left. It starts from the elastic answer. */
function seriesUpdate(
  law: Law,
  n: number,
): (known: Float64Array, left: number, ...rest: Parameters<Law['update']>) => void {
  const moduli = firstStiffness(law, n);
  const compliance = invert(rowsOf(moduli));
  const [inner, strained] = [emptyResponse(n), new Float64Array(n)];
  const [matrix, sides] = [new Float64Array(n * n), new Float64Array(n * (n + 1))];
  return (known, left, strain, step, before, after, at, { stress, tangent }) => {
    const creeps = 1 / left - 1;
    for (let i = 0; i < n; i++) {
      stress[i] = -known[i];
      for (let j = 0; j < n; j++) stress[i] += left * moduli[n * i + j] * strain[j];
    }
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      for (let i = 0; i < n; i++) {
        strained[i] = strain[i];
        for (let j = 0; j < n; j++) strained[i] -= compliance[i][j] * (creeps * stress[j] + known[j] / left);
      }
      law.update(strained, step, before, after, at, inner);
      let [misfit, size] = [0, 0];
      for (let i = 0; i < n; i++) {
        misfit += Math.abs((sides[(n + 1) * i + n] = inner.stress[i] - stress[i]));
        size += Math.abs(stress[i]) + Math.abs(moduli[(n + 1) * i] * strain[i]);
        for (let j = 0; j < n; j++) {
          sides[(n + 1) * i + j] = inner.tangent[n * i + j];
          matrix[n * i + j] = Number(i === j);
          for (let k = 0; k < n; k++) matrix[n * i + j] += creeps * inner.tangent[n * i + k] * compliance[k][j];
        }
      }
      solveInPlace(matrix, sides, n);
      for (let i = 0; i < n; i++) {
        stress[i] += sides[(n + 1) * i + n];
        for (let j = 0; j < n; j++) tangent[n * i + j] = sides[(n + 1) * i + j];
      }
      if (misfit <= (1e-11 * size) / left) return;
    }
    // No answer: the step that asked for it fails.
    stress.fill(NaN);
  };
}
