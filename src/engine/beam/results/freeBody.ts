import { addScaled, dot, scale } from '../../arrays';
import { once } from '../../drain';
import { axisPoints, elementAt, loadPoints, type AxisPoint } from '../axis/axisMesh';
import { ALONG_X, ALONG_Y, RIGID, SLOPE_X, SLOPE_Y, type BeamSection } from '../beamSection';
import type { Loading } from '../loads/loading';
import type { Member } from '../member/member';
import { projectAt } from '../space';
import type { Equilibrium } from '../statics';
import type { Station } from './sectionState';

/**
 * A load by its work on each rigid motion: at one station if `from` equals `to`, and per length otherwise. In a member
 * that varies it is always at a station, and `work` is its wrench.
 */
export interface Action {
  work: Float64Array;
  from: number;
  to: number;
}

const workOn = once(({ rigid }: BeamSection) =>
  once((pattern: Float64Array) => rigid.map(({ shape }) => dot(shape, pattern))),
);

export function actionOf(section: BeamSection, { pattern, from, to }: Loading): Action {
  return { work: Float64Array.from(workOn(section)(pattern)), from, to };
}

/** What is spread along the beam, lumped at quadrature points so that statics is exact on either side of a given z. */
function lumped(
  ends: readonly number[],
  { from, to }: Pick<Loading, 'from' | 'to'>,
  at: (point: AxisPoint) => Action,
): (z: number) => Action[] {
  const points = loadPoints(ends, from, to);
  const whole = points.map(at);
  return (z) => {
    if (!(z > from && z < to)) return whole;
    const e = elementAt(ends, z);
    const halves = [axisPoints(ends, Math.max(from, ends[e]), z), axisPoints(ends, z, Math.min(to, ends[e + 1]))];
    return [...whole.filter((_, p) => points[p].element !== e), ...halves.flat().map(at)];
  };
}

/** The action of a work on the rigid motions at z. */
export function actionAt({ member }: Pick<Equilibrium, 'member'>, work: ArrayLike<number>, z: number): Action {
  return { work: member ? member.wrenchOf(Array.from(work), z) : Float64Array.from(work), from: z, to: z };
}

function workAt({ basis }: Equilibrium, loading: Loading, z: number): Float64Array {
  return projectAt(basis.space, loading, z).slice(0, RIGID);
}

/** For each of the springs, what it does to the beam. */
export function springActions(equilibrium: Equilibrium): ((z: number) => Action[])[] {
  const { ends, amplitudes, springForms } = equilibrium;
  return springForms.map((form) =>
    lumped(ends, form.spring, (point) =>
      actionAt(
        equilibrium,
        scale(workAt(equilibrium, form.spring, point.z), form.lumpedAt(amplitudes, point)),
        point.z,
      ),
    ),
  );
}

/** All that acts on the beam, for statics at a given z. */
export function allActions(equilibrium: Equilibrium): (z: number) => Action[] {
  const { section, member, ends, restraints, reactions } = equilibrium;
  const loadings = equilibrium.loadings.filter(({ freeStrain }) => !freeStrain);
  const fixed = [
    ...(member ? [] : loadings.map((loading) => actionOf(section, loading))),
    ...restraints.map(({ z }, i) => actionAt(equilibrium, reactions[i], z)),
  ];
  const spread = [
    ...(member ? loadings : []).map((loading) =>
      lumped(ends, loading, ({ z, weight }) =>
        actionAt(equilibrium, scale(workAt(equilibrium, loading, z), weight), z),
      ),
    ),
    ...springActions(equilibrium),
  ];
  return (z) => [...fixed, ...spread.flatMap((at) => at(z))];
}

/** The work of all the actions on the rigid motions of the section at z. */
export function resultantAbout(actions: readonly Action[], z: number, member?: Member): Float64Array {
  const total = new Float64Array(RIGID);
  if (member)
    return member.workOf(
      actions.reduce((own, { work }) => (addScaled(own, 1, work), own), total),
      z,
    );
  for (const { work, from, to } of actions) {
    const factor = from === to ? 1 : to - from;
    addScaled(total, factor, work);
    total[SLOPE_X] -= factor * ((from + to) / 2 - z) * work[ALONG_X];
    total[SLOPE_Y] -= factor * ((from + to) / 2 - z) * work[ALONG_Y];
  }
  return total;
}

/** By statics alone: all that acts on a beam beyond a station, as work on each rigid motion there. */
export function forcesBeyond(
  actions: readonly Action[],
  length: number,
  { z, side }: Station,
  member?: Member,
): Float64Array {
  const forces = new Float64Array(RIGID);
  const add = (work: Float64Array, factor: number, at: number): void => {
    addScaled(forces, factor, work);
    if (member) return;
    forces[SLOPE_X] -= factor * (at - z) * work[ALONG_X];
    forces[SLOPE_Y] -= factor * (at - z) * work[ALONG_Y];
  };
  const tolerance = 1e-9 * length;
  const shareHere = z > length - tolerance ? 1 : z < tolerance ? 0 : side === 'before' ? 1 : side === 'after' ? 0 : 0.5;
  for (const { work, from, to } of actions) {
    if (from === to) add(work, Math.abs(from - z) <= tolerance ? shareHere : Number(from > z), from);
    else if (to > z) add(work, to - Math.max(z, from), (to + Math.max(z, from)) / 2);
  }
  return member ? member.workOf(forces, z) : forces;
}
