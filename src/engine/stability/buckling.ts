import { gradedAxis, holdingPatterns, longestSpan } from '../beam/axis/beamProblem';
import { isAllAlong, reachOf } from '../beam/axis/springs';
import type { BeamSolver } from '../beam/beamSolver';
import type { BeamModel } from '../beam/model';
import { Harmonic, wavenumbers } from '../beam/modes/harmonic';
import type { Equilibrium } from '../beam/statics';
import { massOf } from '../fem/form';
import { InputError } from '../problems';
import { largestMagnitude } from '../arrays';
import { beamEigenPasses, type BeamModes } from './beamEigen';
import { bracketsOf } from './brackets';
import { Prestress } from './prestress';
import { VaryingPrestress } from './varyingPrestress';

export interface Buckling extends BeamModes {
  /** The state that the factors multiply. */
  statics: Equilibrium;
  /** Set where local waves may come first, but are too many for the mesh along the beam: their likely factor. */
  unresolved: number | null;
  /** Set where there are no values because the loads would stretch the beam by `MOST_STRETCH` first. */
  overstretched?: boolean;
}

const WAVES_PER_DECADE = 3;
/** Half-waves that one element along the beam follows to about 0.1%. */
const HALF_WAVES = 1.2;
const MOST_ELEMENTS = 70;
/** Past this strain a linear theory says nothing, and a tie would be searched in vain for ever shorter waves. */
const MOST_STRETCH = 0.2;

/** Linear buckling under the beam's own loads, which keep their direction. */
export function bucklingPasses(solver: BeamSolver, beam: BeamModel, count = 4): Generator<Buckling, void> {
  return solver.insisting(beam, () => passesOf(solver, beam, count));
}

function* passesOf(solver: BeamSolver, beam: BeamModel, count: number): Generator<Buckling, void> {
  const problem = solver.problem(beam);
  const { section, member, length, springs } = problem;
  // A curved flange is held to its line by bending of the web, whose stresses the first basis has only roughly.
  const statics = member ? solver.solve(beam, { name: 'automatic' }) : solver.automaticLevels(problem).next().value[1];
  if (statics.amplitudes.every((value) => value === 0)) {
    throw new InputError('no-loads', 'Buckling needs a load that stresses the beam.', { path: 'beam.loads' });
  }
  const { modes } = solver.automaticFor(problem);
  const prestress = member ? new VaryingPrestress(statics, member) : new Prestress(statics);
  const brackets = bracketsOf(statics);

  // The section's own buckling modes under the worst stresses seed the basis, and say how short the waves can be.
  const span = longestSpan(problem);
  const set = modes.first(holdingPatterns(problem), (_, w) => w === 0);
  // Spread springs shorten the waves. One on a part of the beam may hold a buckle, or have it beside it.
  const spread = springs.filter(({ from, to }) => to > from);
  const allAlong = spread.filter((spring) => isAllAlong(spring, length));
  const waves = modes.seeds.flatMap(({ section: own, z, harmonic: free }, s) => {
    const envelope =
      prestress instanceof Prestress
        ? prestress.envelope
        : prestress.envelope((at) => modes.seedAt(at) === modes.seeds[s]);
    const worst = massOf(own.quadrature, envelope);
    const ks = largestMagnitude(envelope) > 0 ? wavenumbers(own, span, WAVES_PER_DECADE) : [];
    return (allAlong.length < spread.length ? [allAlong, spread] : [spread]).flatMap((acting) => {
      const patterns = acting.map(({ pattern, partsAt }) => (member && partsAt ? member.nodalOf(partsAt(z)) : pattern));
      const harmonic = acting.length > 0 ? new Harmonic(own, patterns) : free;
      return ks.map((k, rank) => {
        const { values, vectors } = harmonic.eigenpairs(harmonic.at(k), worst, 3 * harmonic.phases, {
          tolerance: 0.01,
          block: 4,
        });
        return { k, rank, vectors, factors: values.map((mu) => 1 / (k * k * mu)) };
      });
    });
  });
  const seed = (most: number): void => {
    for (const { vectors, factors } of waves)
      modes.addAnswers(
        set,
        vectors.filter((_, i) => factors[i] > 0 && factors[i] < most),
        1e-3,
      );
  };
  const shortest = Math.max(2 * section.wall, 1e-3 * span);
  const passes = (longest: number): Generator<BeamModes, void> => {
    const ends = gradedAxis(problem, { shortest, longest });
    const softening = prestress instanceof Prestress ? { terms: prestress.terms(ends) } : { terms: [], prestress };
    return beamEigenPasses({ problem, modes, set, ends, ...softening, brackets, count });
  };

  // A first answer on a coarse mesh is too high, so any wave that could matter lies below it.
  const lowest = Math.min(...waves.map(({ factors }) => factors[0]));
  seed(3 * lowest);
  for (const { vectors } of waves.filter(({ rank }) => rank < 2)) modes.addAnswers(set, vectors, 1e-3);
  const coarse = passes((HALF_WAVES * span) / count).next().value;
  const tooHigh = MOST_STRETCH / prestress.stretch;
  const none = { values: [], vectors: [], change: null, final: true, statics, unresolved: null, overstretched: true };
  if (coarse && coarse.values[0] > tooHigh && lowest > tooHigh) return yield { ...coarse, ...none };
  const ceiling = coarse?.values[count - 1] ?? Infinity;
  const dips = waves.filter(
    ({ rank, factors: [own] }, w) => own < ceiling && (rank === 0 || own < 1.05 * waves[w - 1].factors[0]),
  );
  const dip = dips.sort((a, b) => a.k - b.k).at(-1);
  seed(Math.min(2 * ceiling, dip ? 4 * dip.factors[0] : Infinity, Math.max(30 * lowest, 2 * (coarse?.values[0] ?? 0))));
  const wanted = HALF_WAVES * Math.min(span / count, dip ? Math.PI / dip.k / 1.25 : Infinity);
  // A strut on a foundation buckles in half-waves of 2.2 times its reach, which may be longer than any tried.
  const reach = reachOf(section, springs);
  const onSprings = 2 * reach > Math.PI / waves[1]?.k / 2 ? 2 * reach : Infinity;
  const unresolved = dip && wanted < length / MOST_ELEMENTS / 1.5 ? dip.factors[0] : null;
  for (const pass of passes(Math.max(Math.min(wanted, onSprings), length / MOST_ELEMENTS))) {
    if (pass.values[0] > tooHigh && unresolved === null) return yield { ...pass, ...none };
    yield { ...pass, statics, unresolved };
  }
}
