import { ELEMENTS } from '../../elements';
import { brief, type Warning } from '../../problems';
import { STAND_IN } from '../axis/springs';
import { ALONG_Z, type BeamSection } from '../beamSection';
import type { BeamSolution } from '../beamSolver';
import { resultantAbout, springActions } from './freeBody';

/** A theory that is this far from the automatic one is not fit for the beam. */
const UNFIT = { displacement: 0.05, stress: 0.15 };

const percent = (share: number): string => `${brief(100 * share, 2)}%`;

export function beamWarnings(solution: BeamSolution): Warning[] {
  const { theory, error, converged, restraints, reactions, loadings, section } = solution;
  const warnings = meshWarnings(section);
  const change = error && `displacements by ${percent(error.displacement)} and stresses by ${percent(error.stress)}`;
  if (!converged)
    warnings.push({
      code: 'not-converged',
      message: `The basis reached its limit while the answer still moved: the last step changed ${change}.`,
    });
  if (
    theory.name !== 'automatic' &&
    error &&
    (error.displacement > UNFIT.displacement || error.stress > UNFIT.stress)
  ) {
    warnings.push({
      code: 'theory-unfit',
      message: `The theory "${theory.name}" misses something in this beam: a richer one changes ${change}.`,
    });
  }
  if (!error && theory.name !== 'solid' && solution.final) {
    warnings.push({
      code: 'no-error',
      message: "There is no error estimate: a richer theory can't take a Poisson's ratio so near ½.",
    });
  }
  const standIn = restraints.find(({ standsIn }) => standsIn);
  const total = loadings.reduce(
    (sum, { pattern, from, to }) => sum + (to - from || 1) * pattern.reduce((own, value) => own + Math.abs(value), 0),
    0,
  );
  const spring = solution.springs.findIndex(({ index }) => index === STAND_IN);
  const sprung = springActions(solution)[spring]?.(0);
  const taken = standIn ? reactions[standIn.support] : sprung && resultantAbout(sprung, 0, solution.member);
  if (taken && Math.abs(taken[ALONG_Z]) > 1e-6 * total) {
    const force = brief(Math.abs(section.forceUnit * taken[ALONG_Z]), 4);
    warnings.push({
      code: 'axial-hold',
      message: `No support holds the beam along z, so ${standIn ? 'the first one' : 'its start'} takes the unbalanced axial force of ${force}.`,
    });
  }
  return warnings;
}

/** What the section's mesh leaves in doubt, whatever is solved on it. */
export function meshWarnings({ mesh, solution }: BeamSection): Warning[] {
  const gap = solution.bounded?.errors.J ?? 0;
  if (ELEMENTS[mesh.element].degree === 2 && gap < 0.04) return [...solution.geometry.warnings];
  const advice =
    ELEMENTS[mesh.element].degree === 1
      ? 'Linear elements are too stiff in thin walls: use T6 or Q9.'
      : 'Use a smaller element size.';
  return [
    ...solution.geometry.warnings,
    {
      code: 'coarse-mesh',
      message: `The section's mesh leaves J in doubt by ${percent(gap)}, which the beam's error doesn't include. ${advice}`,
    },
  ];
}
