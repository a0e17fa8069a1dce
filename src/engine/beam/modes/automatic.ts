import { addScaled, combine, dot, scale } from '../../arrays';
import { symmetricEigen } from '../../linalg/eigen';
import { gram } from '../../linalg/products';
import type { BeamSection } from '../beamSection';
import { unitLoads } from '../loads/resultants';
import { AXIS_DEGREE } from '../space';
import { Harmonic, wavenumbers } from './harmonic';
import { ModeSet } from './orthonormal';

const WAVES_PER_DECADE = 1.5;
/** Right under a load the answer changes this much faster than elsewhere. */
const UNDER_LOAD = 4;
/** The share of an answer that has to be new for it to become a mode. */
const LEAST_NEW = 1e-4;
/** Corrections per enrichment; each gives an in-plane and an axial mode. */
const CORRECTIONS = 16;

export interface Wave {
  k: number;
  solve: ReturnType<Harmonic['at']>;
}

/** Modes that the beam itself calls for, from the section's answers to waves of a few lengths. */
export class AutomaticModes {
  readonly harmonic: Harmonic;
  /** The last is for what happens right under a load. */
  readonly waves: Wave[];

  constructor(
    private readonly section: BeamSection,
    length: number,
  ) {
    const harmonic = (this.harmonic = new Harmonic(section));
    const ks = wavenumbers(section, length, WAVES_PER_DECADE);
    this.waves = [...ks, UNDER_LOAD * ks[ks.length - 1]].map((k) => ({ k, solve: harmonic.at(k) }));
  }

  /** The answers to each load's pattern, and to the stresses of each resultant, as supports return them. */
  first(patterns: readonly Float64Array[], waves = this.waves): ModeSet {
    const { section } = this;
    const parts = patterns.flatMap((pattern) =>
      [false, true].map((axial) => pattern.slice().fill(0, ...section.rangeOf(axial))),
    );
    const loads = independent([...unitLoads(section), ...parts]);
    const set = new ModeSet(section);
    for (const wave of waves) this.addAnswers(set, wave.solve(wave === this.waves.at(-1) ? independent(parts) : loads));
    return set;
  }

  /**
   * Adds what a solution still lacks. `residuals` are the forces that it leaves unbalanced in the solid, by station.
   * Each is answered at the wavenumber of its shape function, and the answers with the most energy become modes.
   */
  enriched(set: ModeSet, ends: readonly number[], residuals: readonly (readonly Float64Array[])[]): ModeSet {
    const byWave = this.waves.map((): Float64Array[] => []);
    for (const stations of residuals) {
      stations.forEach((residual, station) => {
        const { k, weight } = waveOf(ends, station);
        const misfits = this.waves.map((wave) => Math.abs(Math.log(wave.k / k)));
        byWave[misfits.indexOf(Math.min(...misfits))].push(scale(residual, weight));
      });
    }
    const corrections = this.waves.flatMap(({ solve }, w) => {
      const loads = principal(byWave[w]);
      const answers = solve(loads);
      const { values, vectors } = symmetricEigen(gram(loads, answers));
      return values.map((energy, i) => ({ energy, answer: () => combine(answers, vectors[i]) }));
    });
    const best = corrections.sort((a, b) => b.energy - a.energy).slice(0, CORRECTIONS);
    const richer = set.copy();
    this.addAnswers(
      richer,
      best.filter(({ energy }) => energy > 1e-10 * best[0].energy).map(({ answer }) => answer()),
    );
    return richer;
  }

  addAnswers(set: ModeSet, answers: Float64Array[], least = LEAST_NEW): void {
    set.addParts(
      answers.flatMap((answer) => this.harmonic.split(answer)),
      least,
    );
  }
}

/** The wavenumber of a station's shape function, and what turns its residual into a force per length. */
function waveOf(ends: readonly number[], station: number): { k: number; weight: number } {
  const element = Math.floor(station / AXIS_DEGREE);
  const degree = (station % AXIS_DEGREE) + 1;
  const [from, to] = [Math.max(0, degree === 1 ? element - 1 : element), Math.min(ends.length - 1, element + 1)];
  const length = (ends[to] - ends[from]) / (to - from);
  return { k: (2 * degree) / length, weight: degree ** 1.8 / length };
}

/** Combinations that span as much of the loads as can matter, so that a long beam needs no more solves than a short one. */
function principal(loads: Float64Array[]): Float64Array[] {
  if (loads.length <= CORRECTIONS) return loads;
  const { vectors } = symmetricEigen(gram(loads));
  return vectors.slice(0, CORRECTIONS).map((weights) => combine(loads, weights));
}

/** An orthonormal basis of the loads: many that differ only in size or place along the span cost as one. */
function independent(loads: Float64Array[]): Float64Array[] {
  const basis: Float64Array[] = [];
  for (const load of loads) {
    const rest = load.slice();
    for (const known of basis) addScaled(rest, -dot(known, rest), known);
    if (dot(rest, rest) > 1e-12 * dot(load, load)) basis.push(scale(rest, 1 / Math.sqrt(dot(rest, rest))));
  }
  return basis;
}
