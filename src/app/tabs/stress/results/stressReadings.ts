import { freeStrainResults } from '../../../../document/analyses/stress';
import type { CaseStresses } from '../../../../engine/stress/caseStresses';
import { elasticLimit, LIMITED_ACTIONS } from '../../../../engine/stress/elasticLimits';
import type { MeasureName } from '../../../../engine/stress/measures';
import { neutralAxisOf } from '../../../../engine/stress/neutralAxis';
import type { Format } from '../../../../formats/display/format';
import type { Explanation, Reading } from '../../../../formats/display/reading';
import { ACTION_QUANTITIES } from '../../../../document/actionQuantities';
import type { Solved } from '../../../../worker/section/sectionService';

const CORNERS = 'Round a sharp inside corner, within half the local thickness, only the normal stress counts.';

const ABOUT = {
  utilisation: {
    meaning:
      'The greatest stress as a share of its material’s strength: von Mises against the yield stress, or with fibres the worst component in material axes.',
    use: 'At 1 the first point yields. There is no safety factor in it, and no buckling.',
  },
  vonMises: { meaning: 'The uniaxial stress that is as near to yielding.', formula: '√({zz}² + 3τ²)', use: CORNERS },
  normal: { meaning: 'Along the beam, from force, moments, bimoment and free strains.', use: 'Tension is positive.' },
  shear: { meaning: 'Of torsion, flexure and warping together, added as vectors.', use: CORNERS },
  tresca: {
    meaning: 'Twice the greatest shear stress on any plane.',
    formula: '{principal1} − {principal3}',
    use: CORNERS,
  },
  principal: {
    meaning: 'The extreme normal stress on any plane.',
    formula: '{zz}/2 ± √({zz}²/4 + τ²)',
    use: 'Brittle materials crack where the greatest reaches their tensile strength.',
  },
  axis: {
    meaning: 'The line of no normal stress: its angle from {x}, and its point nearest the centroid.',
    use: 'An axial force inside the kern keeps it outside the section.',
  },
  limit: {
    meaning: 'The size at which this action, acting alone, brings the first point to its strength.',
    use: 'The beam is free to bend and warp as it will. Combine actions in a load case.',
  },
  motion: {
    meaning: 'What the free strains do to a beam that nothing holds, far from its ends.',
    formula: 'ε = ε₀ + {curvatureX}·{y} − {curvatureY}·{x}',
    use: 'Coordinates are from the centroid. A positive {curvatureX} stretches the top.',
  },
  balanced: {
    meaning: 'From the free strains alone. These stresses add up to no force and no moment.',
    formula: 'σ = E (ε − free strain)',
    use: 'Restraint across the section, and the shear at the beam’s ends, are left out.',
  },
} satisfies Record<string, Explanation>;

function peakReading(
  state: CaseStresses,
  format: Format,
  id: string,
  name: string,
  symbol: string,
  measure: MeasureName,
  about: Explanation,
  sense?: 1 | -1,
): Reading {
  const peak = state.peak(measure, sense);
  const size = state.solution.geometry.frame.scale;
  const place = peak?.value
    ? ` It is at ${peak.at.map((value) => format.figures(value, 'length', 1e4 * size)).join(', ')}.`
    : '';
  return {
    id,
    name,
    symbol,
    quantity: measure === 'utilisation' ? 'number' : 'stress',
    digits: measure === 'utilisation' ? 3 : undefined,
    value: peak && peak.value,
    missing: state.missing(measure) ? 'See below' : 'All sharp corners',
    about: { ...about, meaning: about.meaning + place },
  };
}

export function peakReadings(state: CaseStresses, format: Format): Reading[] {
  const readings = [
    peakReading(state, format, 'utilisation', 'Utilisation', '', 'utilisation', ABOUT.utilisation),
    peakReading(state, format, 'vonMises', 'Von Mises', '{vonMises}', 'vonMises', ABOUT.vonMises),
    peakReading(state, format, 'zzMax', 'Greatest', '{zz}', 'zz', ABOUT.normal, 1),
    peakReading(state, format, 'zzMin', 'Least', '{zz}', 'zz', ABOUT.normal, -1),
    peakReading(state, format, 'shear', 'Shear', '|τ|', 'shear', ABOUT.shear),
    peakReading(state, format, 'tresca', 'Tresca', '{tresca}', 'tresca', ABOUT.tresca),
  ];
  const scale = Math.max(...readings.slice(1).map(({ value }) => Math.abs(value ?? 0)));
  return readings.map((reading) => (reading.quantity === 'stress' ? { ...reading, scale } : reading));
}

export function causeReadings(state: CaseStresses, format: Format): Reading[] {
  return [
    peakReading(state, format, 'torsionShear', 'Shear of', '{T}', 'torsionShear', {
      ...ABOUT.shear,
      meaning: 'Saint-Venant’s.',
    }),
    peakReading(state, format, 'flexureShear', 'Shear of', '{Vx}, {Vy}', 'flexureShear', {
      ...ABOUT.shear,
      meaning: 'Of the forces, moved to the elastic shear centre.',
    }),
    peakReading(state, format, 'warpingShear', 'Shear of', '{Tw}', 'warpingShear', {
      ...ABOUT.shear,
      meaning: 'It balances the change of the bimoment along the beam.',
    }),
    peakReading(state, format, 'principal1', 'Principal', '{principal1}', 'principal1', ABOUT.principal),
    peakReading(state, format, 'principal3', 'Principal', '{principal3}', 'principal3', ABOUT.principal),
  ];
}

export function axisReadings(state: CaseStresses): Reading[] {
  const axis = neutralAxisOf(state);
  if (!axis) return [];
  const place = { quantity: 'length', scale: state.solution.geometry.frame.scale, about: ABOUT.axis } as const;
  return [
    { id: 'axisAngle', name: 'Angle', quantity: 'angle', value: axis.angle, about: ABOUT.axis },
    { ...place, id: 'axisX', name: 'Through', symbol: '{x}', value: axis.through[0] },
    { ...place, id: 'axisY', name: 'Through', symbol: '{y}', value: axis.through[1] },
  ];
}

/** One at each step, since each searches the whole mesh. */
export function* limitReadings(solution: Solved): Generator<void, Reading[]> {
  const words = { T: 'Torque', Mx: 'Moment', My: 'Moment', N: 'Axial force', Vx: 'Shear', Vy: 'Shear' };
  const readings: Reading[] = [];
  for (const action of LIMITED_ACTIONS) {
    yield;
    readings.push({
      id: `limit${action}`,
      name: words[action],
      symbol: `{${action}}`,
      quantity: ACTION_QUANTITIES[action],
      value: elasticLimit(solution, action),
      missing: solution.whole ? 'All sharp corners' : 'Separate parts',
      about: ABOUT.limit,
    });
  }
  return readings;
}

export function freeStrainReadings(solution: Solved): Reading[] {
  const results = freeStrainResults(solution);
  if (!results) return [];
  const { elongation, curvature, zzMax, zzMin } = results;
  const scale = Math.hypot(...curvature, elongation / solution.geometry.frame.scale);
  const bending = { name: 'Curvature', quantity: 'twistRate', scale, about: ABOUT.motion } as const;
  const stress = { symbol: '{zz}', quantity: 'stress', about: ABOUT.balanced } as const;
  return [
    {
      id: 'elongation',
      name: 'Elongation',
      symbol: 'ε₀',
      quantity: 'number',
      value: elongation,
      scale: scale * solution.geometry.frame.scale,
      about: ABOUT.motion,
    },
    { ...bending, id: 'curvatureX', symbol: '{curvatureX}', value: curvature[0] },
    { ...bending, id: 'curvatureY', symbol: '{curvatureY}', value: curvature[1] },
    { ...stress, id: 'balancedMax', name: 'Greatest', value: zzMax && zzMax.value },
    { ...stress, id: 'balancedMin', name: 'Least', value: zzMin && zzMin.value },
  ];
}
