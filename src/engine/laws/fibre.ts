import { emptyResponse, type Update } from './law';
import { ON_FIBRE, XX, XY, YY } from './tensor';

/** The stresses that a fibre of a beam is free of. */
const LATERAL = [XX, YY, XY];
const MOST_ITERATIONS = 30;

/** A fibre's update from one in three dimensions: the lateral strains are found by Newton's method, and eliminated. */
export function condensed(update: Update): Update {
  const whole = emptyResponse(6);
  const { stress, tangent } = whole;
  const full = new Float64Array(6);
  return (strain, step, before, after, at, out) => {
    full.fill(0);
    for (let i = 0; i < 3; i++) full[ON_FIBRE[i]] = strain[i];
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      update(full, step, before, after, at, whole);
      let [lateral, carried] = [0, 0];
      for (let i = 0; i < 3; i++) {
        lateral += Math.abs(stress[LATERAL[i]]);
        carried += Math.abs(stress[ON_FIBRE[i]]);
      }
      // Gauss–Jordan: what is left on the fibre's rows is the Schur complement.
      for (const k of LATERAL) {
        for (let i = 0; i < 6; i++) {
          const multiple = tangent[6 * i + k] / tangent[7 * k];
          if (i === k || multiple === 0) continue;
          stress[i] -= multiple * stress[k];
          for (let j = 0; j < 6; j++) tangent[6 * i + j] -= multiple * tangent[6 * k + j];
        }
      }
      if (lateral <= 1e-12 * carried) break;
      for (const k of LATERAL) full[k] -= stress[k] / tangent[7 * k];
    }
    for (let i = 0; i < 3; i++) {
      out.stress[i] = stress[ON_FIBRE[i]];
      for (let j = 0; j < 3; j++) out.tangent[3 * i + j] = tangent[6 * ON_FIBRE[i] + ON_FIBRE[j]];
    }
  };
}
