import { addScaled, combine } from '../arrays';
import { VALUE, type Form } from '../fem/form';
import type { Kinematics } from './station';

/** What the change along the bar does to a section: the displacement's slope by point, and the load of the stress's slope. */
export interface Slopes {
  displacement: Float64Array;
  load: Float64Array;
}

/** A station's unknowns, and the first Piola stress on it by point. */
export interface Sample {
  state: Float64Array;
  tractions: Float64Array;
}

/**
 * Shear makes the moments change along a bar. So a second station is solved a little way off, and the difference of the two
 * gives the slopes that act on both. Past yield those feed back so strongly that Newton's method would lose its way. So
 * a step takes the slopes of the one before, and those of the elastic section for any new shear: their resultants are
 * exact, and a linear section has Saint-Venant's flexure.
 */
export class Shear {
  private readonly values: Form;
  private kept: Slopes & { shear: number[] };
  /** For a unit of Vx and of Vy. */
  elastic: Slopes[] = [];

  /** `apart` is the second station's z. Of the difference that a step ends with, `taken` is taken up. */
  constructor(
    kinematics: Kinematics,
    size: number,
    readonly apart: number,
    private readonly taken: number,
  ) {
    this.values = kinematics.formOf({ u: { u: VALUE }, v: { v: VALUE }, w: { w: VALUE } });
    this.kept = {
      displacement: new Float64Array(3 * this.values.area.length),
      load: new Float64Array(size),
      shear: [0, 0],
    };
  }

  /** The second station's forces less the first's, from the bar's own balance: n′ + k × n = 0 and m′ + (1 + strain)·z × n = 0. */
  gain([stretch, kx, ky]: Float64Array, [Vx, Vy]: number[]): number[] {
    return [ky * Vx - kx * Vy, (1 + stretch) * Vy, -(1 + stretch) * Vx, 0].map((rate) => this.apart * rate);
  }

  /** `per` divides them. */
  between(first: Sample, second: Sample, per = 1): Slopes {
    const weights = [1, -1].map((sign) => sign / this.apart / per);
    const rates = combine([second.tractions, first.tractions], weights);
    const displacement = new Float64Array(rates.length);
    const load = this.values.forces(combine([second.state, first.state], weights), (q, slope) => {
      displacement.set(slope, 3 * q);
      return rates.subarray(3 * q, 3 * q + 3);
    });
    return { displacement, load };
  }

  under(shear: number[] = this.kept.shear): Slopes {
    const { kept, elastic } = this;
    const weights = [1, ...shear.map((own, i) => own - kept.shear[i])];
    const mixed = (key: keyof Slopes): Float64Array =>
      combine(
        [kept, ...elastic].map((own) => own[key]),
        weights,
      );
    return { displacement: mixed('displacement'), load: mixed('load') };
  }

  commit(first: Sample, second: Sample, shear: number[]): void {
    const [used, found] = [this.under(shear), this.between(first, second)];
    for (const key of ['displacement', 'load'] as const)
      addScaled(used[key], this.taken, combine([found[key], used[key]], [1, -1]));
    this.kept = { ...used, shear };
  }
}
