import { solveInPlace } from '../linalg/small';
import { emptyResponse, type Law, type Step } from './law';
import { ZZ } from './tensor';

const MOST_ITERATIONS = 40;

/** A small piece of a material, pulled along z and free of every other stress. */
export class Coupon {
  readonly strain = new Float64Array(6);
  readonly history: Float64Array;
  private readonly after: Float64Array;
  private readonly out = emptyResponse(6);

  constructor(private readonly law: Law) {
    this.history = Float64Array.from(law.firstState);
    this.after = this.history.slice();
  }

  /** Goes to a stretch less one, or with null to no stress at all. Gives the force per first area, or NaN if it fails. */
  pull(elongation: number | null, step: Step): number {
    const { strain, out } = this;
    if (elongation !== null) strain[ZZ] = elongation + elongation ** 2 / 2;
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      this.law.update(strain, step, this.history, this.after, 0, out);
      const nominal = out.stress[ZZ] * Math.sqrt(1 + 2 * strain[ZZ]);
      if (elongation !== null) {
        out.stress[ZZ] = 0;
        out.tangent.fill(0, 6 * ZZ, 6 * ZZ + 6)[7 * ZZ] = 1;
      }
      solveInPlace(out.tangent, out.stress, 6);
      if (out.stress.every((change) => Math.abs(change) < 1e-13)) {
        this.history.set(this.after);
        return nominal;
      }
      for (let i = 0; i < 6; i++) strain[i] -= out.stress[i];
    }
    return NaN;
  }
}
