import { addScaled, combine, dot, largestMagnitude, sum } from '../arrays';
import { ALONG_X, ALONG_Y, RIGID, SLOPE_X, SLOPE_Y } from '../beam/beamSection';
import { actionOf } from '../beam/results/freeBody';
import type { BeamProblem } from '../beam/axis/beamProblem';
import { followPath } from '../path/followPath';
import { settle } from '../path/newton';
import { InputError } from '../problems';
import { hasFreeStrains } from '../stress/freeStrain';
import { atStation, ForceBasedBeam, LOBATTO } from './forceBasedBeam';

/** In local units. */
export interface PushoverPoint {
  factor: number;
  /** The work of the loads, at a factor of 1, on the displacements: what each step is controlled by. */
  work: number;
  stations: {
    z: number;
    /** The amplitudes of the six rigid motions, and the forces that go with them. */
    motion: Float64Array;
    forces: Float64Array;
    /** For each of the section's quadrature points, unless none has; and as a share of its area. */
    yielded: Uint8Array | null;
    yieldedShare: number;
  }[];
}

export type PushoverEnd = 'collapse' | 'still-rising' | 'not-converged';

/** In multiples of the displacement at first yield. */
const FARTHEST = 60;
/** The load has levelled off when it gains less than this share of what the displacement does. */
const LEVEL = 2e-3;
/** Of the uncracked stiffness. A beam with less stands on its fibres' residual stiffness alone. */
const CARRIES_NOTHING = 1e-6;

/** Raises all loads together, under control of the work that they do, until the beam collapses. */
export function* pushover(given: BeamProblem): Generator<PushoverPoint, PushoverEnd> {
  // Free strains are in the fibres from the start, and don't rise with the loads.
  const problem = { ...given, loadings: given.loadings.filter(({ freeStrain }) => !freeStrain) };
  if (problem.springs.length > 0) {
    throw new InputError('has-springs', "A pushover can't take springs. Remove them, or put supports in their place.", {
      path: 'beam.springs',
    });
  }
  const beam = new ForceBasedBeam(problem);
  const { points, loads, section } = beam;
  const start = new Float64Array(RIGID * points.length);
  const [elastic] = beam.balance(start, 0).tangent(0).solve([loads]);
  const compliance = dot(elastic, loads);
  const firstYield = compliance * Math.min(...points.map((_, p) => section.firstYield(atStation(elastic, p))));
  // Loads that go straight into supports leave only rounding in the beam.
  const carried = Math.max(...points.map(({ weight }, p) => largestMagnitude(atStation(loads, p)) / weight));
  const applied = Math.max(...problem.loadings.map((own) => largestMagnitude(actionOf(problem.section, own).work)));
  if (!(firstYield < Infinity && carried > 1e-7 * applied)) {
    throw new InputError('no-loads', 'A pushover needs a load that stresses the beam.', { path: 'beam.loads' });
  }

  const strained = hasFreeStrains(problem.section.solution) && settle(beam, start, { change: start, factor: 0 });
  if (strained === null) {
    const message = 'The beam cannot carry its prestress and free strains, before any load. Make them less.';
    throw new InputError('squashed', message);
  }
  if (strained) beam.commit(strained.state);

  const path = followPath(beam, {
    start: strained ? strained.state : start,
    control: { kind: 'displacement', measure: loads },
    end: FARTHEST * firstYield,
    longest: (work) => (work < 0.99 * firstYield ? firstYield / 2 : Math.min(0.18, (0.06 * work) / firstYield) * work),
  });
  for (let last = { factor: 0, work: 0 }; ;) {
    const { done, value } = path.next();
    if (done) return value === 'reached' ? 'still-rising' : 'not-converged';
    const { state, factor, travelled: work } = value;
    if (last.work === 0 && !(factor > (CARRIES_NOTHING * work) / compliance)) {
      const message =
        'The beam can carry no part of these loads: it would need tension. Give it bars, or an axial compression.';
      throw new InputError('no-capacity', message, { path: 'beam.loads' });
    }
    yield { factor, work, stations: stationsOf(beam, state) };
    if (factor / last.factor - 1 < LEVEL * (work / last.work - 1)) return 'collapse';
    last = { factor, work };
  }
}

function stationsOf(beam: ForceBasedBeam, strains: Float64Array): PushoverPoint['stations'] {
  const { area } = beam.section.form.quadrature;
  const motion = beam.startOf(strains);
  const count = LOBATTO.points.length;
  return beam.points.map(({ z, weight }, p) => {
    // Each station's strain acts as a hinge there; at the ends of an element, wholly inside it.
    const run = z - (beam.points[p - 1]?.z ?? 0);
    motion[ALONG_X] -= run * motion[SLOPE_X];
    motion[ALONG_Y] -= run * motion[SLOPE_Y];
    const shown = combine([motion, atStation(strains, p)], [1, (weight * (p % count)) / (count - 1)]);
    addScaled(motion, weight, atStation(strains, p));
    const yielded = beam.yielded[p];
    const yieldedShare = yielded ? sum(area.map((own, q) => own * yielded[q])) / sum(area) : 0;
    return { z, motion: shown, forces: beam.forces[p], yielded, yieldedShare };
  });
}
