import { lastOf } from '../drain';
import type { Progress } from '../linalg/cholesky';
import type { SectionModel } from '../model';
import { InputError } from '../problems';
import type { Accuracy } from '../section/errors/accuracy';
import { incompressible } from '../section/materials';
import type { MeshSettings } from '../section/solveSection';
import { stiffnessTerms } from './axis/beamForm';
import { axisOf, beamProblem, holdingPatterns, longestSpan, type BeamProblem } from './axis/beamProblem';
import { solidResiduals } from './axis/residual';
import type { Basis } from './basis';
import { BeamSection } from './beamSection';
import { coarsestAlong, Member } from './member/member';
import { isPrismatic, matched } from './member/profile';
import type { BeamModel, Theory } from './model';
import { AutomaticModes } from './modes/automatic';
import type { ModeSet } from './modes/orthonormal';
import { differenceOf, type Difference } from './results/difference';
import { solveStatics, supportedBeam, type Equilibrium } from './statics';
import { fixedBasis, orderOf } from './theories';
import { modalBasis } from './varyingBasis';

export interface BeamSolution extends Equilibrium {
  theory: Theory;
  /** The change that a richer basis makes; null until that is known. The section's mesh adds an error of its own. */
  error: Difference | null;
  /** False for the automatic theory if its basis reached its limit while the answer still moved. */
  converged: boolean;
  /** False while a better answer, or the error, is still to come. */
  final: boolean;
}

/** The automatic basis grows until a level changes the answer by less than this. */
const SETTLED: Record<Accuracy, Difference> = {
  draft: { displacement: 0.05, stress: 0.2 },
  normal: { displacement: 0.01, stress: 0.05 },
  fine: { displacement: 0.001, stress: 0.01 },
};
const MOST_LEVELS = 6;
const MOST_MODES = 240;

interface Automatic {
  section: BeamSection;
  member?: Member;
  key: string;
  length: number;
  modes: AutomaticModes;
  first: ModeSet;
  basis: Basis;
}

/** Solves beams of one section, and keeps what moving a load along the span doesn't change. */
export class BeamSolver {
  private readonly sections = new Map<number, BeamSection>();
  private varying?: { key: string; member: Member };
  private closeness = 1;
  private automatic?: Automatic;
  private readonly fixed = new Map<string, { key: string; member?: Member; basis: Basis }>();

  constructor(
    private readonly model: SectionModel,
    private readonly settings: MeshSettings = {},
  ) {}

  /** Polynomials of a high degree are only as good as the mesh that they are interpolated on. */
  section(theory?: Theory): BeamSection {
    const coarsest = theory?.name === 'taylor' && orderOf(theory) > 3 ? 1 / (12 * Math.ceil(orderOf(theory) / 4)) : 1;
    return this.meshed(coarsest);
  }

  private meshed(coarsest: number): BeamSection {
    const section = this.sections.get(coarsest) ?? new BeamSection(this.model, this.settings, coarsest);
    this.sections.set(coarsest, section);
    return section;
  }

  /** The beam on its section, and on the member that it makes if it varies. */
  problem(beam: BeamModel, theory?: Theory): BeamProblem {
    if (isPrismatic(beam)) return beamProblem(this.section(theory), beam);
    const isStrained = beam.loads.some(({ kind }) => kind === 'free-strain');
    const key = JSON.stringify([beam.length, beam.profile, beam.radius, this.closeness, isStrained]);
    if (this.varying?.key !== key) {
      const member = matched(this.model, beam, isStrained, (model, own) => {
        const coarsest = coarsestAlong(model);
        const section = model === this.model ? this.meshed(coarsest) : new BeamSection(model, this.settings, coarsest);
        return new Member(section, own, this.closeness);
      });
      this.varying = { key, member };
    }
    return beamProblem(this.varying.member.drawn, beam, this.varying.member);
  }

  solve(beam: BeamModel, theory: Theory, progress?: Progress): BeamSolution {
    return lastOf(this.passes(beam, theory, progress));
  }

  /** Ever better answers. The first is quick; the caller may stop after any. */
  passes(beam: BeamModel, theory: Theory, progress?: Progress): Generator<BeamSolution, void> {
    return this.insisting(beam, () => this.passesOf(beam, theory, progress));
  }

  /** Runs a job again on closer samples if the interpolation between them has outweighed the softest way to bend. */
  *insisting<Pass>(beam: BeamModel, job: () => Generator<Pass, void>): Generator<Pass, void> {
    try {
      yield* job();
    } catch (error) {
      const isCurable = error instanceof InputError && error.code === 'too-slender' && !isPrismatic(beam);
      if (!isCurable || this.closeness < 1) throw error;
      this.closeness = 1e-3;
      yield* job();
    }
  }

  private *passesOf(beam: BeamModel, theory: Theory, progress?: Progress): Generator<BeamSolution, void> {
    const problem = this.problem(beam, theory);
    if (theory.name === 'automatic') {
      yield* this.automaticPasses(problem);
      return;
    }
    const basis = this.fixedBasis(problem, theory);
    const equilibrium = solveStatics(problem, basis, supportedBeam(problem, basis, axisOf(problem, basis), progress));
    const solution = { ...equilibrium, theory, error: null, converged: true, final: theory.name === 'solid' };
    yield solution;
    if (solution.final) return;
    const best = !incompressible(problem.section.solution.geometry) ? lastOf(this.automaticPasses(problem)) : undefined;
    yield { ...solution, error: best ? differenceOf(equilibrium, best) : null, final: true };
  }

  private *automaticPasses(problem: BeamProblem): Generator<BeamSolution, void> {
    const settled = SETTLED[this.settings.accuracy ?? 'normal'];
    let last: Equilibrium | null = null;
    for (const [level, equilibrium] of this.automaticLevels(problem)) {
      const error: Difference | null = last && differenceOf(last, equilibrium);
      const converged = !!error && error.displacement <= settled.displacement && error.stress <= settled.stress;
      const final =
        converged || level === MOST_LEVELS || (level > 0 && equilibrium.basis.space.cliques.size > MOST_MODES);
      yield { ...equilibrium, theory: { name: 'automatic' }, error, converged: converged || !final, final };
      if (final) return;
      last = equilibrium;
    }
  }

  /** Answers on ever richer automatic bases, without end. */
  *automaticLevels(problem: BeamProblem): Generator<[level: number, Equilibrium], never> {
    const { section, member, restraints, loadings } = problem;
    const { modes, first, basis } = this.automaticFor(problem);
    let equilibrium = solveStatics(problem, basis);
    for (let level = 0, set = first; ; level++) {
      yield [level, equilibrium];
      const { ends, amplitudes, tieLoads, springForms } = equilibrium;
      const residuals = solidResiduals({
        section,
        modes: [...section.rigid, ...set.modes],
        form: { space: equilibrium.basis.space, ends },
        amplitudes,
        terms: member ? [] : stiffnessTerms(basis.law.stiffness),
        varying: member && { space: equilibrium.basis.space, amplitudes },
        loadings: [...loadings, ...tieLoads, ...springForms.flatMap((spring) => spring.loadings(amplitudes))],
        restraints,
      });
      set = modes.enriched(set, ends, [residuals]);
      equilibrium = solveStatics(problem, modalBasis(section, set.modes, member));
    }
  }

  /** The first automatic basis, which doesn't depend on where along the span the loads and supports are. */
  automaticFor({ section, member, beam, length, loadings, restraints, springs }: BeamProblem): Automatic {
    const withoutStations = (name: string, value: unknown): unknown =>
      ['z', 'from', 'to'].includes(name) ? undefined : value;
    const key = JSON.stringify([beam.length, beam.loads, beam.supports, beam.springs], withoutStations);
    const known = this.automatic?.section === section && this.automatic.member === member ? this.automatic : undefined;
    if (known?.key === key) return known;
    const modes = known?.length === length ? known.modes : new AutomaticModes(section, length, member);
    const first = modes.first([...loadings, ...holdingPatterns({ restraints, springs })]);
    return (this.automatic = {
      section,
      member,
      length,
      key,
      modes,
      first,
      basis: modalBasis(section, first.modes, member),
    });
  }

  private fixedBasis(problem: BeamProblem, theory: Theory): Basis {
    const { member } = problem;
    const span = longestSpan(problem);
    // Only the classical theories' constraints depend on the span.
    const key = String(orderOf(theory) || theory.name === 'solid' || span);
    const known = this.fixed.get(theory.name);
    const basis = known?.key === key && known.member === member ? known.basis : fixedBasis(problem, theory, span);
    this.fixed.set(theory.name, { key, member, basis });
    return basis;
  }
}
