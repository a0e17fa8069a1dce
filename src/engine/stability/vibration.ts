import { VALUES } from '../beam/axis/beamForm';
import { gradedAxis, longestSpan } from '../beam/axis/beamProblem';
import type { BeamSection } from '../beam/beamSection';
import type { BeamSolver } from '../beam/beamSolver';
import { densitiesOf, perLengthOf } from '../beam/loads/patterns';
import type { BeamModel } from '../beam/model';
import { AutomaticModes, type Wave } from '../beam/modes/automatic';
import { sharesAlong } from '../beam/varyingBasis';
import { massOf } from '../fem/form';
import { InputError } from '../problems';
import { materialsUsed } from '../section/materials';
import { beamEigenPasses, type BeamModes } from './beamEigen';

export interface Vibration extends BeamModes {
  /** In Hz. */
  frequencies: number[];
}

/** Free vibration of the unloaded beam. */
export function vibrationPasses(solver: BeamSolver, beam: BeamModel, count = 8): Generator<Vibration, void> {
  return solver.insisting(beam, () => passesOf(solver, beam, count));
}

function* passesOf(solver: BeamSolver, beam: BeamModel, count: number): Generator<Vibration, void> {
  const problem = solver.problem({ ...beam, loads: [] });
  const { section, member } = problem;
  const densities = densitiesOf(section, 'Vibration');
  const heaviest = Math.max(...materialsUsed(section.solution.geometry).map(({ density = 0 }) => density));
  if (heaviest === 0)
    throw new InputError('no-density', 'Vibration needs a density above zero.', { path: 'materials' });
  const relative = densities.map((density) => density / heaviest);
  const massOn = (own: BeamSection, tangents?: Float64Array): Float64Array =>
    massOf(own.quadrature, perLengthOf(own, relative, tangents));

  // The lowest modes have at most `count` half-waves in a span, and are among the section's lowest for such a wave.
  const span = longestSpan(problem);
  const modes = new AutomaticModes(section, problem.length, member);
  const isLong = ({ k }: Wave, w: number): boolean => w < 2 || k < (count * Math.PI) / span;
  const ties = problem.restraints.flatMap(({ ties: own, standsIn }) => (standsIn ? own.slice(0, -1) : own));
  const set = modes.first([...ties.map((pattern) => ({ pattern })), ...problem.springs], isLong);
  for (const { section: own, harmonic, waves } of modes.seeds) {
    const mass = massOn(own);
    waves.filter(isLong).forEach(({ solve }, w) => {
      const wanted = harmonic.phases * (w === 0 ? count + 2 : 4);
      modes.addAnswers(set, harmonic.eigenpairs(solve, mass, wanted, { tolerance: 0.02 }).vectors, 1e-3);
    });
  }

  const grading = { shortest: Math.max(2 * section.wall, 1e-3 * span), longest: (1.4 * span) / count };
  const ends = gradedAxis(problem, grading);
  const masses = member
    ? [...sharesAlong(member, ends)].map(([sample, along]) => ({
        values: massOn(sample.section, sample.tangents),
        along,
      }))
    : [{ values: massOn(section) }];
  const hertz = Math.sqrt(section.stressUnit / heaviest) / section.lengthUnit / (2 * Math.PI);
  for (const pass of beamEigenPasses({
    problem,
    modes,
    set,
    ends,
    terms: masses.map((mass) => ({ ...mass, left: VALUES, right: VALUES })),
    count,
  })) {
    yield { ...pass, frequencies: pass.values.map((value) => hertz * Math.sqrt(value)) };
  }
}
