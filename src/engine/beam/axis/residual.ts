import { addScaled } from '../../arrays';
import type { Swept } from '../../fem/swept';
import { addCombinations } from '../../linalg/products';
import type { BeamSection, Mode } from '../beamSection';
import { freeStrainFactorAt, type Loading } from '../loads/loading';
import { AXIS_DEGREE, productOf } from '../space';
import { strainingAt, stressedAt } from '../varyingBasis';
import { axisPoints, loadPoints, nearestEnd, type AxisPoint } from './axisMesh';
import { amplitudesAt, type BeamForm, type Term } from './beamForm';
import { DISTORTION, WARPING, type Restraint } from './restraints';

/** A solution on modes, and the terms and loads of the solid that it stands for. */
export interface Candidate {
  section: BeamSection;
  /** All of them, the rigid motions first. */
  modes: readonly Mode[];
  form: Pick<BeamForm, 'space' | 'ends'>;
  amplitudes: Float64Array;
  /** On the section's elements, not reduced. */
  terms: readonly Term[];
  /** A varying member's solution, whose stiffness is not among the terms. */
  varying?: {
    space: BeamForm['space'];
    amplitudes: Float64Array;
    /** Loads on q and on q′ that the section's own state gives rise to, at each of some points. */
    more?(points: readonly AxisPoint[], sections: readonly Swept[]): Float64Array[][];
  };
  loadings: readonly Loading[];
  restraints: readonly Restraint[];
}

/** Points of the axis that are expanded at a time. */
const BATCH = 20;

/** The nodal forces that a solution leaves unbalanced in the full solid, at each station. */
export function solidResiduals({
  section,
  modes,
  form: { space, ends },
  amplitudes,
  terms,
  varying,
  loadings,
  restraints,
}: Candidate): Float64Array[] {
  const { cliques } = section;
  const residuals = Array.from({ length: AXIS_DEGREE * (ends.length - 1) + 1 }, () => new Float64Array(cliques.size));
  const member = varying?.space.varying?.member;
  const spread = (
    { element, weight, shapes }: AxisPoint,
    derivative: 0 | 1,
    factor: number,
    nodal: Float64Array,
  ): void =>
    shapes[derivative].forEach((own, a) =>
      addScaled(residuals[AXIS_DEGREE * element + a], factor * weight * own, nodal),
    );
  for (const { pattern, partsAt, from, to, freeStrain } of loadings) {
    if (member && freeStrain) continue;
    for (const point of loadPoints(ends, from, to))
      spread(point, 0, 1, member && partsAt ? member.nodalOf(partsAt(point.z)) : pattern);
  }
  const points = axisPoints(ends);
  for (let first = 0; varying && member && first < points.length; first += BATCH) {
    const batch = points.slice(first, first + BATCH);
    const sections = batch.map(({ z }) => member.sweptAt(z, 'full'));
    varying.more?.(batch, sections).forEach(([onValues, onSlopes], i) => {
      spread(batch[i], 0, 1, onValues);
      spread(batch[i], 1, 1, onSlopes);
    });
    strainingAt(varying.space, varying.amplitudes, batch).forEach((straining, i) => {
      const swept = sections[i];
      const strained = freeStrainFactorAt({ loadings, length: member.shape.length }, batch[i]);
      const [onValues, onSlopes] = swept.forces(...stressedAt(member, swept, straining, strained));
      spread(batch[i], 0, -1, onValues);
      spread(batch[i], 1, -1, onSlopes);
    });
  }
  for (const { values, left, right, along, mirrored } of terms) {
    for (const transposed of mirrored ? [false, true] : [false]) {
      const [to, from] = transposed ? [right, left] : [left, right];
      const products = modes.map((mode) =>
        transposed ? section.multiply(values, mode, true) : productOf(section, values, mode),
      );
      const strains = points.map((point) => amplitudesAt(space, amplitudes, point, from));
      for (const axial of [false, true]) {
        const weights = residuals.map(() => new Float64Array(modes.length));
        points.forEach(({ element, weight, shapes }, p) => {
          const factor = -weight * (along ? along[p] : 1);
          shapes[to[Number(axial)]].forEach((value, a) =>
            addScaled(weights[AXIS_DEGREE * element + a], factor * value, strains[p]),
          );
        });
        addCombinations(products, weights, residuals, ...section.rangeOf(axial));
      }
    }
  }
  for (const { z, holds } of restraints) {
    const station = AXIS_DEGREE * nearestEnd(ends, z);
    for (const axial of [false, true])
      if (holds.includes(axial ? WARPING : DISTORTION)) residuals[station].fill(0, ...section.rangeOf(axial));
  }
  return residuals;
}
