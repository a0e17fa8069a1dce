import { addScaled, dot, scale } from '../../arrays';
import { stressesOf } from '../../fem/elasticity';
import { recover } from '../../fem/recovery';
import { ZZ } from '../../laws/tensor';
import { addProduct } from '../../linalg/cliques';
import { elementAt, shapesIn } from '../axis/axisMesh';
import { amplitudesAt, NORMAL, SHEAR, VALUES, type Derivatives } from '../axis/beamForm';
import { ALONG_X, ALONG_Y, TWIST } from '../beamSection';
import { shearLevers } from '../classical';
import { heldStress } from '../loads/heldStress';
import { freeStrainFactorAt } from '../loads/loading';
import type { Equilibrium } from '../statics';

/** A place along the beam, in local units. Where two elements meet, `side` picks one; without it they are averaged. */
export interface Station {
  z: number;
  side?: 'before' | 'after';
}

/** One section of the loaded beam, in the beam's own units. */
export interface SectionState {
  /** A nodal vector. */
  displacement: Float64Array;
  /** By slot, in the order of STRESS_NAMES. */
  stresses: Float64Array[];
}

export function amplitudesOf(
  { basis, ends, amplitudes, length }: Equilibrium,
  { z, side }: Station,
  derivatives: Derivatives,
): Float64Array {
  const nudges = side === 'before' ? [-1] : side === 'after' ? [1] : [-1, 1];
  const mean = new Float64Array(basis.space.cliques.size);
  for (const nudge of nudges) {
    const element = elementAt(ends, z + nudge * 1e-10 * length);
    addScaled(
      mean,
      1 / nudges.length,
      amplitudesAt(basis.space, amplitudes, { element, shapes: shapesIn(ends, element, z) }, derivatives),
    );
  }
  return mean;
}

function displacementsAt(equilibrium: Equilibrium, stations: readonly Station[]): Float64Array[] {
  const { basis, section } = equilibrium;
  const displacements = basis.space.expand(stations.map((station) => amplitudesOf(equilibrium, station, VALUES)));
  if (basis.classical && !basis.classical.restrainsWarping) {
    // These theories warp freely, as Saint-Venant's torsion does.
    stations.forEach((station, i) => {
      addScaled(
        section.component(displacements[i], 2),
        amplitudesOf(equilibrium, station, SHEAR)[TWIST],
        section.solution.warping,
      );
    });
  }
  return displacements;
}

/** Stations go through smoothing this many at a time, sharing its geometry. */
const BATCH = 8;

export function statesAt(equilibrium: Equilibrium, stations: readonly Station[]): SectionState[] {
  const { basis, section } = equilibrium;
  const states: SectionState[] = [];
  for (let first = 0; first < stations.length; first += BATCH) {
    const batch = stations.slice(first, first + BATCH);
    const strains = [NORMAL, SHEAR].map((derivatives) =>
      batch.map((station) => amplitudesOf(equilibrium, station, derivatives)),
    );
    const [n, s] = strains.map((amplitudes) => basis.space.expand(amplitudes));
    const smooth = recover(
      section.quadrature,
      batch.flatMap((_, i) => stressesOf(section.quadrature, basis.law.hookeOf, n[i], s[i])),
    );
    displacementsAt(equilibrium, batch).forEach((displacement, i) => {
      const stresses = smooth.slice(6 * i, 6 * i + 6);
      if (basis.classical) stresses.splice(4, 2, ...shearOfResultants(equilibrium, strains[1][i]));
      const strained = freeStrainFactorAt(equilibrium, batch[i]);
      if (strained) addScaled(stresses[ZZ], -strained, heldStress(section).bySlot);
      states.push({ displacement, stresses });
    });
  }
  return states;
}

/** The strains of a rigid section are too crude for shear stress, so it comes from equilibrium instead. */
function shearOfResultants({ basis, section }: Equilibrium, strains: Float64Array): Float64Array[] {
  const { solution, whole, G } = section;
  const forces = addProduct(basis.space.cliques, basis.stiffness.shear, strains, new Float64Array(strains.length));
  const shears = forces.subarray(ALONG_X, ALONG_Y + 1);
  const saintVenant = G * solution.J * strains[TWIST];
  const torque = saintVenant + dot(shears, new Float64Array(shearLevers(section)));
  return [0, 1].map((axis) => {
    const stress = scale(solution.torque.components[axis].slice(), torque);
    whole.forces.forEach(({ components }, i) => addScaled(stress, shears[i], components[axis]));
    const secondary = solution.bounded?.warpingTorque;
    if (secondary) addScaled(stress, forces[TWIST] - saintVenant, secondary[axis]);
    return stress;
  });
}
