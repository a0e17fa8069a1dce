import { addScaled, combine, dot, scale } from '../../arrays';
import { once } from '../../drain';
import { stressesOf } from '../../fem/elasticity';
import { recover } from '../../fem/recovery';
import { XX, XY, YY, ZX, ZY, ZZ } from '../../laws/tensor';
import { addProduct } from '../../linalg/cliques';
import { elementAt, shapesIn, type AxisPoint } from '../axis/axisMesh';
import { amplitudesAt, NORMAL, SHEAR, SLOPES, VALUES, type Derivatives } from '../axis/beamForm';
import { ALONG_X, ALONG_Y, RIGID, TWIST, type BeamSection } from '../beamSection';
import { shearLevers } from '../classical';
import { heldStress } from '../loads/heldStress';
import { freeStrainFactorAt } from '../loads/loading';
import type { Member } from '../member/member';
import { turnFields } from '../member/profile';
import { expandAt } from '../space';
import type { Equilibrium } from '../statics';
import { strainingAt, stressedAt } from '../varyingBasis';

/** A place along the beam, in local units. Where two elements meet, `side` picks one; without it they are averaged. */
export interface Station {
  z: number;
  side?: 'before' | 'after';
}

/** One section of the loaded beam, in the beam's own units and in the axes of the line x = y = 0. */
export interface SectionState {
  /** A nodal vector. */
  displacement: Float64Array;
  /** By slot, in the order of STRESS_NAMES. */
  stresses: Float64Array[];
}

/** The places in elements that a station is the mean of. */
function placesOf({ ends, length }: Equilibrium, { z, side }: Station): Pick<AxisPoint, 'element' | 'shapes' | 'z'>[] {
  return (side === 'before' ? [-1] : side === 'after' ? [1] : [-1, 1]).map((nudge) => {
    const nudged = z + nudge * 1e-10 * length;
    const element = elementAt(ends, nudged);
    return { element, shapes: shapesIn(ends, element, z), z: nudged };
  });
}

export function amplitudesOf(equilibrium: Equilibrium, station: Station, derivatives: Derivatives): Float64Array {
  const { basis, amplitudes } = equilibrium;
  const [places, mean] = [placesOf(equilibrium, station), new Float64Array(basis.space.cliques.size)];
  for (const place of places)
    addScaled(mean, 1 / places.length, amplitudesAt(basis.space, amplitudes, place, derivatives));
  return mean;
}

function displacementsAt(equilibrium: Equilibrium, stations: readonly Station[]): Float64Array[] {
  const { basis, section, member } = equilibrium;
  const amplitudes = stations.map((station) => amplitudesOf(equilibrium, station, VALUES));
  const displacements = expandAt(
    basis.space,
    amplitudes,
    stations.map(({ z }) => z),
  );
  if (basis.classical && !basis.classical.restrainsWarping) {
    // These theories warp freely, as Saint-Venant's torsion does.
    stations.forEach((station, i) => {
      addScaled(
        section.component(displacements[i], 2),
        amplitudesOf(equilibrium, station, member ? SLOPES : SHEAR)[TWIST],
        member?.blend(station.z, ({ solution }) => solution.warping) ?? section.solution.warping,
      );
    });
  }
  return displacements;
}

/** Stations go through smoothing this many at a time, sharing its geometry. */
const BATCH = 8;

export function statesAt(equilibrium: Equilibrium, stations: readonly Station[]): SectionState[] {
  const { basis, section, member } = equilibrium;
  const states: SectionState[] = [];
  for (let first = 0; first < stations.length; first += BATCH) {
    const batch = stations.slice(first, first + BATCH);
    if (member) {
      states.push(...varyingStates(equilibrium, member, batch));
      continue;
    }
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
      if (basis.classical) stresses.splice(4, 2, ...shearOfResultants(equilibrium, section, strains[1][i]));
      const strained = freeStrainFactorAt(equilibrium, batch[i]);
      if (strained) addScaled(stresses[ZZ], -strained, heldStress(section).bySlot);
      states.push({ displacement, stresses });
    });
  }
  return states;
}

function varyingStates(equilibrium: Equilibrium, member: Member, stations: readonly Station[]): SectionState[] {
  const { basis, amplitudes, section } = equilibrium;
  const places = stations.map((station) => {
    const both = placesOf(equilibrium, station);
    return both[0].element === both.at(-1)?.element ? [both[Number(both.length > 1 && both[0].z < 0)]] : both;
  });
  const straining = strainingAt(basis.space, amplitudes, places.flat());
  // Smoothing on the drawn mesh serves every station at once. A morph is nearly affine over each patch.
  let next = 0;
  const raw = places.flatMap((own, i) => {
    const sides = own.map(({ z }) => {
      const swept = member.sweptAt(z, basis.classical ? 'normal' : 'full');
      return stressedAt(member, swept, straining[next++], freeStrainFactorAt(equilibrium, stations[i]))[0];
    });
    return sides[0].map((_, c) =>
      combine(
        sides.map((side) => side[c]),
        sides.map(() => 1 / sides.length),
      ),
    );
  });
  const smooth = recover(section.quadrature, raw);
  return displacementsAt(equilibrium, stations).map((displacement, i) => {
    const [station, stresses] = [stations[i], smooth.slice(6 * i, 6 * i + 6)];
    if (basis.classical) {
      const strains = amplitudesOf(equilibrium, station, VALUES).fill(0, 0, RIGID);
      const slopes = amplitudesOf(equilibrium, station, SLOPES).subarray(0, TWIST + 1);
      strains.set(scale(slopes, 1 / member.stretchOfCentre(station.z)));
      const shearOf = once((own: BeamSection) => shearOfResultants(equilibrium, own, strains));
      stresses.splice(ZX, 2, ...[0, 1].map((axis) => member.blend(station.z, (own) => shearOf(own)[axis])));
    }
    const { angle } = member.shape.poseAt(station.z);
    turnFields(section.component(displacement, 0), section.component(displacement, 1), angle);
    return { displacement, stresses: turnStresses(stresses, angle) };
  });
}

/** Turns the six stresses about z in place, and returns them. */
export function turnStresses(stresses: Float64Array[], angle: number): Float64Array[] {
  if (angle === 0) return stresses;
  const [xx, yy] = [stresses[XX], stresses[YY]];
  const half = xx.map((value, i) => (value - yy[i]) / 2);
  const mean = xx.map((value, i) => (value + yy[i]) / 2);
  turnFields(half, stresses[XY], 2 * angle);
  turnFields(stresses[ZX], stresses[ZY], angle);
  mean.forEach((value, i) => ([xx[i], yy[i]] = [value + half[i], value - half[i]]));
  return stresses;
}

/** The strains of a rigid section are too crude for shear stress, so it comes from equilibrium instead. */
function shearOfResultants({ basis }: Equilibrium, section: BeamSection, strains: Float64Array): Float64Array[] {
  const { solution, whole, G } = section;
  const shear = basis.classical?.shearOf(section) as Float64Array;
  const forces = addProduct(basis.space.cliques, shear, strains, new Float64Array(strains.length));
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
