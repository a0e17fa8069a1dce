import { VALUES } from '../beam/axis/beamForm';
import { beamProblem, gradedAxis, longestSpan } from '../beam/axis/beamProblem';
import type { BeamSection } from '../beam/beamSection';
import { densitiesOf } from '../beam/loads/patterns';
import type { BeamModel } from '../beam/model';
import { AutomaticModes } from '../beam/modes/automatic';
import { massOf } from '../fem/form';
import { InputError } from '../problems';
import { materialsUsed } from '../section/materials';
import { beamEigenPasses, type BeamModes } from './beamEigen';

export interface Vibration extends BeamModes {
  /** In Hz. */
  frequencies: number[];
}

/** Free vibration of the unloaded beam. */
export function* vibrationPasses(section: BeamSection, beam: BeamModel, count = 8): Generator<Vibration, void> {
  const problem = beamProblem(section, { ...beam, loads: [] });
  const densities = densitiesOf(section, 'Vibration');
  const heaviest = Math.max(...materialsUsed(section.solution.geometry).map(({ density = 0 }) => density));
  if (heaviest === 0)
    throw new InputError('no-density', 'Vibration needs a density above zero.', { path: 'materials' });
  const mass = massOf(section.quadrature, section.withBars(densities.map((density) => density / heaviest)));

  // The lowest modes have at most `count` half-waves in a span, and are among the section's lowest for such a wave.
  const span = longestSpan(problem);
  const modes = new AutomaticModes(section, problem.length);
  const waves = modes.waves.filter(({ k }, w) => w < 2 || k < (count * Math.PI) / span);
  const set = modes.first(
    [
      ...problem.restraints.flatMap(({ ties, standsIn }) => (standsIn ? ties.slice(0, -1) : ties)),
      ...problem.springs.map(({ pattern }) => pattern),
    ],
    waves,
  );
  waves.forEach(({ solve }, w) => {
    const wanted = modes.harmonic.phases * (w === 0 ? count + 2 : 4);
    modes.addAnswers(set, modes.harmonic.eigenpairs(solve, mass, wanted, { tolerance: 0.02 }).vectors, 1e-3);
  });

  const grading = { shortest: Math.max(2 * section.wall, 1e-3 * span), longest: (1.4 * span) / count };
  const ends = gradedAxis(problem, grading);
  const hertz = Math.sqrt(section.stressUnit / heaviest) / section.lengthUnit / (2 * Math.PI);
  for (const pass of beamEigenPasses({
    problem,
    modes,
    set,
    ends,
    terms: [{ values: mass, left: VALUES, right: VALUES }],
    count,
  })) {
    yield { ...pass, frequencies: pass.values.map((value) => hertz * Math.sqrt(value)) };
  }
}
