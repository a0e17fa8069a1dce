import { addScaled, scale, sum } from '../arrays';
import { recover } from '../fem/recovery';
import { InputError } from '../problems';
import type { SectionSolution } from '../section/solveSection';
import { cracks } from './fibres';
import { BEND, BEND_ACROSS, STRAINS, STRETCH, TWIST, YieldingSection } from './yieldingSection';

/** What is done to a section, in the drawing's units. The axial force comes first, and stays. */
export interface Programme {
  N?: number;
  /** Curvature and twist then grow together, each as this share of the one at which it alone first yields. */
  bending?: number;
  twisting?: number;
  /** Of the axis of bending, in radians from x. The moment stays about it, and the neutral axis finds its own way. */
  angle?: number;
  /** Where loading ends, in multiples of first yield. */
  upTo?: number;
  /** Whether the moment and the torque are then taken off again. */
  unload?: boolean;
}

export interface CurvePoint {
  phase: 'loading' | 'unloading';
  /** In the drawing's units. */
  stretch: number;
  curvature: number;
  twist: number;
  N: number;
  M: number;
  T: number;
  /** The share of the area that has yielded. */
  yielded: number;
  /** By slot: zz, zx and zy in the drawing's units, and from 0 to 1 whether the material has yielded. */
  fields(): Float64Array[];
}

/** A slight twist with its warping. The solution's ω won't do: it is about each body's shear centre, not the centroid. */
function elasticTwist(solution: SectionSolution): Float64Array {
  const section = new YieldingSection(solution, 0, true);
  const unwarped = section.unknowns.map((_, u) => Number(u === TWIST));
  const guess = scale(unwarped, 1e-3 * section.firstYield(unwarped));
  if (!section.settle(guess, new Array(STRAINS).fill(null))) throw new Error('Elastic torsion did not converge.');
  return section.unknowns;
}

const UNLOADING_STEPS = 5;

/** Moment over curvature, torque over twist, or both. Ends with whether every step converged. */
export function* sectionCurve(solution: SectionSolution, programme: Programme): Generator<CurvePoint, boolean> {
  const { N = 0, bending = 0, twisting = 0, angle = 0, upTo = 12, unload = false } = programme;
  const { geometry } = solution;
  if (bending === 0 && twisting === 0) throw new InputError('no-loads', 'Give the section some bending or some twist.');
  if (twisting !== 0 && cracks(geometry)) {
    throw new InputError(
      'cracks',
      'Torsion past yield is not modelled for a material without tension, which cracks along spirals.',
      { path: 'materials' },
    );
  }
  const section = new YieldingSection(solution, angle, twisting !== 0);
  const s = geometry.frame.scale;
  const stressUnit = geometry.materials[geometry.reference].E;
  const axial = N / (stressUnit * s * s);

  const atYield = (state: Float64Array, share: number): Float64Array =>
    scale(state, share === 0 ? 0 : share * section.firstYield(state));
  const bent = atYield(
    section.unknowns.map((_, u) => Number(u === BEND)),
    bending,
  );
  const twisted = twisting === 0 ? section.unknowns : atYield(elasticTwist(solution), twisting);
  const perMultiple = bent.map((value, u) => value + twisted[u]);

  const pointOf = (phase: CurvePoint['phase']): CurvePoint => {
    const { unknowns, forces, quadrature } = section;
    const stresses = section.stresses.map((field) => field.map((value) => value * stressUnit));
    const yielded = quadrature.area.map((_, q) => Number(section.fibres.hasYielded(q)));
    return {
      phase,
      stretch: unknowns[STRETCH],
      curvature: unknowns[BEND] / s,
      twist: unknowns[TWIST] / s,
      N: forces[STRETCH] * stressUnit * s ** 2,
      M: forces[BEND] * stressUnit * s ** 3,
      T: forces[TWIST] * stressUnit * s ** 3,
      yielded: sum(yielded.map((value, q) => value * quadrature.area[q])) / sum(quadrature.area),
      fields: () => recover(quadrature, [...stresses, yielded]),
    };
  };

  const given: (number | null)[] = new Array(STRAINS).fill(null).with(STRETCH, axial).with(BEND_ACROSS, 0);
  if (!section.settle(section.unknowns.slice(), given)) {
    throw new InputError('squashed', 'The axial force is more than the section can carry.');
  }
  yield pointOf('loading');
  let before = extrapolated(
    section.unknowns,
    section.unknowns.map((value, u) => value + perMultiple[u]),
    1,
  );
  for (let multiple = 0, lastStep = 1, step = 0.5; multiple < upTo;) {
    step = Math.min(step, upTo - multiple);
    const from = section.unknowns;
    if (!section.settle(extrapolated(from, before, step / lastStep), given)) {
      if ((step /= 2) < 1e-3) return false;
      continue;
    }
    [before, lastStep] = [from, step];
    multiple = upTo - multiple <= step ? upTo : multiple + step;
    step = multiple < 1 ? 0.5 : 0.2 * multiple;
    yield pointOf('loading');
  }

  const peak = section.forces.slice(0, STRAINS);
  for (let i = 1; unload && i <= UNLOADING_STEPS; i++) {
    const left = 1 - i / UNLOADING_STEPS;
    const eased = given.with(BEND, left * peak[BEND]).with(TWIST, twisting === 0 ? null : left * peak[TWIST]);
    // A small elastic step back first, so that Newton's method starts from the elastic tangent.
    if (
      !section.settle(
        section.unknowns.map((value, u) => value - 0.02 * perMultiple[u]),
        eased,
      )
    )
      return false;
    yield pointOf('unloading');
  }
  return true;
}

/** a + share·(a − b) */
function extrapolated(a: Float64Array, b: Float64Array, share: number): Float64Array {
  const guess = a.slice();
  addScaled(guess, share, a);
  addScaled(guess, -share, b);
  return guess;
}
