import { addScaled, combine, dot, scale } from '../../arrays';
import { symmetricEigen } from '../../linalg/eigen';
import { gram } from '../../linalg/products';
import type { BeamSection } from '../beamSection';
import type { Loading } from '../loads/loading';
import { unitLoads } from '../loads/resultants';
import { unlikeness, type Member } from '../member/member';
import { AXIS_DEGREE } from '../space';
import { Harmonic, wavenumbers } from './harmonic';
import { ModeSet } from './orthonormal';

const WAVES_PER_DECADE = 1.5;
/** Right under a load the answer changes this much faster than elsewhere. */
const UNDER_LOAD = 4;
/** The share of an answer that has to be new for it to become a mode. */
const LEAST_NEW = 1e-4;
/** The same in a member that varies, whose sections' answers differ in many slight ways. Enrichment finds those that matter. */
const LEAST_NEW_ALONG = 3e-3;
/** Corrections per enrichment; each gives an in-plane and an axial mode. */
const CORRECTIONS = 16;

export interface Wave {
  k: number;
  solve: ReturnType<Harmonic['at']>;
}

/** One section's answers to waves of a few lengths. The last wave is for what happens right under a load. */
export interface Seed {
  section: BeamSection;
  /** Where a varying member has it. */
  z: number;
  harmonic: Harmonic;
  waves: Wave[];
}

/** Modes that the beam itself calls for, from the answers to waves: of its section, or of a few that differ most. */
export class AutomaticModes {
  readonly seeds: Seed[];

  constructor(
    private readonly section: BeamSection,
    length: number,
    private readonly member?: Member,
  ) {
    this.seeds = (member?.distinctSamples() ?? [{ section, z: 0 }]).map(({ section: own, z }) => {
      const [harmonic, ks] = [new Harmonic(own), wavenumbers(own, length, WAVES_PER_DECADE)];
      const waves = [...ks, UNDER_LOAD * ks[ks.length - 1]].map((k): Wave => {
        let solver: Wave['solve'] | undefined;
        return { k, solve: (loads) => (solver ??= harmonic.at(k))(loads) };
      });
      return { section: own, z, harmonic, waves };
    });
  }

  /** The answers to each pattern, and to the stresses of each resultant, as supports return them: under the chosen waves. */
  first(patterns: readonly Pick<Loading, 'pattern' | 'partsAt'>[], isChosen = (_: Wave, w: number) => w >= 0): ModeSet {
    const { section, member, seeds } = this;
    const set = new ModeSet(section);
    // A point goes with its section, but a mode keeps its nodal values: these let any section along the member move rigidly.
    if (member)
      set.add(
        member.samples.flatMap((sample) => sample.section.rigid),
        LEAST_NEW / 10,
      );
    for (const seed of seeds) {
      const parts = patterns.flatMap(({ pattern, partsAt }) => {
        const own = member && partsAt ? member.nodalOf(partsAt(seed.z)) : pattern;
        return [false, true].map((axial) => own.slice().fill(0, ...section.rangeOf(axial)));
      });
      const loads = independent([...unitLoads(seed.section), ...parts]);
      for (const wave of seed.waves.filter(isChosen))
        this.addAnswers(
          set,
          wave.solve(wave === seed.waves.at(-1) ? independent(parts) : loads),
          member ? LEAST_NEW_ALONG : LEAST_NEW,
        );
    }
    return set;
  }

  /**
   * Adds what a solution still lacks. `residuals` are the forces that it leaves unbalanced in the solid, by station.
   * Each is answered at the wavenumber of its shape function, and the answers with the most energy become modes.
   */
  enriched(set: ModeSet, ends: readonly number[], residuals: readonly (readonly Float64Array[])[]): ModeSet {
    const byWave = new Map(this.seeds.flatMap(({ waves }) => waves.map((wave) => [wave, [] as Float64Array[]])));
    const seedOf = ends.map((end, e) => this.seedAt((end + (ends[e + 1] ?? end)) / 2));
    for (const stations of residuals) {
      stations.forEach((residual, station) => {
        const { k, weight } = waveOf(ends, station);
        const { waves } = seedOf[Math.floor(station / AXIS_DEGREE)];
        const misfits = waves.map((wave) => Math.abs(Math.log(wave.k / k)));
        byWave.get(waves[misfits.indexOf(Math.min(...misfits))])?.push(scale(residual, weight));
      });
    }
    const corrections = [...byWave].flatMap(([{ solve }, own]) => {
      if (own.length === 0) return [];
      const loads = principal(own);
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
      answers.flatMap((answer) => this.seeds[0].harmonic.split(answer)),
      least,
    );
  }

  /** The one whose section is most like that at z. */
  seedAt(z: number): Seed {
    const { seeds, member } = this;
    const here = member?.nearestSample(z).section;
    const gaps = seeds.map(({ section }) => (here ? unlikeness(section, here) : 0));
    return seeds[gaps.indexOf(Math.min(...gaps))];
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
