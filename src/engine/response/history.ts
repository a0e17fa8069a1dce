import { addScaled, combine, largestMagnitude, scale } from '../arrays';
import { recover } from '../fem/recovery';
import { USUAL_STRAINS } from '../laws/noTension';
import { cracks } from '../laws/registry';
import { materialsBySlot } from '../stress/firstYield';
import type { Point } from '../geometry/curve';
import { followPath } from '../path/followPath';
import { factored, settle, type Structure } from '../path/newton';
import { materialsUsed } from '../section/materials';
import { brief, InputError } from '../problems';
import { between, type DeformingSection, type Leg, type Loading } from './deformingSection';
import { PAIRS, SHEARS, type Stage, type Variable } from './stage';

/** A state in equilibrium. The section still holds it when it is yielded, and no longer. */
export interface HistoryPoint {
  stage: number;
  /** How much of its stage is done. */
  share: number;
  time: number;
  /** In the drawing's units. */
  values: Record<Variable, number>;
  loading: Loading;
  state: Float64Array;
  stable: boolean;
  /** Whether the step to it changed only forces and deformations: no time, field, shear or free strain. */
  isMechanical: boolean;
}

/** Why a history has ended. */
export type HistoryEnd = 'reached' | 'not-converged' | 'squashed' | 'out-of-steps' | 'overstrained' | 'crushed';

/** Each is kept with its fields, so a large mesh may have fewer. */
const MOST_STEPS = { count: 4000, timesSlots: 5e6 };
/** The longest step as a share of a stage, and of one that changes a field. */
const LONGEST = { small: 1 / 5, finite: 1 / 10, field: 1 / 40 };
/** Past first yield, and in time, each step is this share of the way so far. */
const GROWTH = { yield: 0.2, cracks: 0.15, time: 0.5 };
/** Green's strain along the bar at which a law with yield, which is one of small strains, is given up. */
const MOST_STRAIN = 0.25;
/** Of the crushing strain. */
const CRUSHED = 0.998;
const CATCH_UP = 3;

/** Follows the stages from no load. `shearCentre` is asked for only under shear, in local coordinates. */
export function* followHistory(
  section: DeformingSection,
  stages: readonly Stage[],
  shearCentre = (): Point => section.meshed.area.centroid,
): Generator<HistoryPoint, HistoryEnd> {
  const { geometry, area } = section.meshed;
  const { materials } = geometry;
  const s = geometry.frame.scale;
  const force = materials[geometry.reference].E * s * s;
  /** The drawing's units in a local one. */
  const units = PAIRS.map((_, i) => (i === 0 ? [force, 1] : [force * s, 1 / s]));
  checkStages(section, stages);
  const isSheared = stages.some(({ Vx, Vy }) => Vx || Vy);
  const lever = isSheared ? shearCentre().map((own, axis) => own - area.centroid[axis]) : [0, 0];
  const torqueOf = ([Vx, Vy]: number[]): number => lever[0] * Vy - lever[1] * Vx;
  const isStaged = stages.some(({ freeStrainFactor }) => freeStrainFactor !== undefined);

  let state: Float64Array = new Float64Array(section.size);
  const none = materials.map(() => 0);
  let loading: Loading = { targets: [0, 0, 0, 0], shear: [0, 0], fields: none, freeStrainFactors: none };
  let isImposed = PAIRS.map(() => false);
  let [time, stable, count] = [0, true, 0];
  const pointAt = (stage: number, share: number, elapsed: number, own: Loading): HistoryPoint => {
    const forces = own.targets.map((target, i) => (isImposed[i] ? section.forces[i] : target));
    forces[3] -= torqueOf(own.shear);
    const values = Object.fromEntries([
      ...PAIRS.flatMap((names, i) => names.map((name, k) => [name, [forces, state][k][i] * units[i][k]])),
      ...SHEARS.map((name, i) => [name, own.shear[i] * force]),
    ]);
    const isMechanical =
      elapsed === 0 && !own.shear.some(Boolean) && isSame({ ...own, targets: [] }, { ...loading, targets: [] });
    return { stage, share, time: time + elapsed, values, loading: own, state, stable, isMechanical };
  };
  /** Goes on from the last state. A leg that only brings in free strains has one point, at the start of its stage. */
  function* follow(
    stage: number,
    to: Loading,
    duration: number,
    isPrelude = false,
  ): Generator<HistoryPoint, HistoryEnd> {
    const leg = { isImposed, from: loading, to, duration };
    const structure = section.under(leg);
    const end = squashShare(section, leg);
    const path = stepsOf(section, structure, state, leg);
    if (!path) return 'not-converged';
    // Crushing is closed in on, since it comes ever faster.
    let crushing = { used: crushingOf(section), at: 0, within: Infinity };
    const longest = (done: number): number =>
      Math.min(path.longest(done), (crushing.within < 0.01 * done ? 1 : 0.75) * crushing.within);
    const points = followPath(structure, {
      ...path,
      longest,
      start: state,
      control: { kind: 'load' },
      end,
      isStable: stable,
    });
    for (;;) {
      const { done, value } = points.next();
      if (done && value !== 'reached') return value === 'out-of-steps' ? value : 'not-converged';
      if (done) break;
      ({ state, stable } = value);
      const { factor } = value;
      // The slopes of shear lag a step behind, and catch up at the end.
      for (let pass = 0; factor === 1 && section.stations.length > 1 && pass < CATCH_UP; pass++) {
        const found = settle(structure, state, { change: new Float64Array(state.length), factor });
        if (!found) return 'not-converged';
        structure.commit?.((state = found.state));
      }
      if (!isPrelude || factor === 1)
        yield pointAt(stage, isPrelude ? 0 : factor, factor * duration, between(loading, to, factor));
      const used = crushingOf(section);
      if (used >= CRUSHED) return 'crushed';
      crushing = {
        used,
        at: factor,
        within: ((1 - used) * (factor - crushing.at)) / Math.max(0, used - crushing.used),
      };
      if (isOverstrained(section)) return 'overstrained';
      if (++count > Math.min(MOST_STEPS.count, MOST_STEPS.timesSlots / section.meshed.mesh.slotCount))
        return 'out-of-steps';
    }
    [loading, time] = [to, time + duration];
    return end < 1 ? 'squashed' : 'reached';
  }

  for (const [index, stage] of stages.entries()) {
    section.begin(index, state, loading);
    // Unless the stages say when, a part's free strains act as soon as it is there.
    const present = materials.map(({ piece }) => Number((piece?.joins ?? 0) <= index));
    const strained = section.points.laws.some(
      ({ index: m }, q) => section.points.freeStrain[q] && present[m] > loading.freeStrainFactors[m],
    );
    if (!isStaged && strained) {
      const end = yield* follow(index, { ...loading, freeStrainFactors: present }, 0, true);
      if (end !== 'reached') return end;
    } else if (index === 0) yield pointAt(0, 0, 0, loading);

    const shear = SHEARS.map((name, i) => (stage[name] === undefined ? loading.shear[i] : stage[name] / force));
    if (shear.some(Boolean)) state = section.withShear(state, senseOf(stages.slice(index), section.forces, shear));
    const wasImposed = isImposed;
    isImposed = PAIRS.map(([by, along], i) => stage[along] !== undefined || (wasImposed[i] && stage[by] === undefined));
    const reached = (i: number): number =>
      isImposed[i] === wasImposed[i] ? loading.targets[i] : isImposed[i] ? state[i] : section.forces[i];
    loading = { ...loading, targets: PAIRS.map((_, i) => reached(i)) };
    const targets = PAIRS.map((names, i) => {
      const [k, ofShear] = [Number(isImposed[i]), i === 3 && !isImposed[i] ? 1 : 0];
      const given = stage[names[k]];
      const own = given === undefined ? loading.targets[i] - ofShear * torqueOf(loading.shear) : given / units[i][k];
      return own + ofShear * torqueOf(shear);
    });
    const fields = materials.map(({ name, piece, active }, m) => {
      const key = [...(piece?.names.toReversed() ?? []), name].find((own) => Object.hasOwn(stage.fields ?? {}, own));
      return active && key !== undefined ? (stage.fields?.[key] ?? 0) : loading.fields[m];
    });
    const freeStrainFactors = loading.freeStrainFactors.map((last) => stage.freeStrainFactor ?? last);
    const end = yield* follow(index, { targets, shear, fields, freeStrainFactors }, stage.duration ?? 0);
    if (end !== 'reached') return end;
  }
  return 'reached';
}

function isSame(one: Loading, other: Loading): boolean {
  return (Object.keys(one) as (keyof Loading)[]).every((key) => one[key].every((own, i) => own === other[key][i]));
}

function checkStages(section: DeformingSection, stages: readonly Stage[]): void {
  const { materials } = section.meshed.geometry;
  if (stages.length === 0)
    throw new InputError('no-history', 'The document has no "history". Give it a list of stages.', { path: 'history' });
  if (section.casting.bodies === 0)
    throw new InputError('no-area', 'Every part joins later, so the first stage has no section.', {
      path: 'history[0]',
    });
  const driven = new Set(
    materials.flatMap(({ active, name, piece }) => (active && piece ? [name, ...piece.names] : [])),
  );
  stages.forEach((stage, i) => {
    const refuse = (field: string, fault: string): never => {
      throw new InputError('bad-stage', `Stage ${i + 1} ${fault}`, { path: `history[${i}].${field}` });
    };
    for (const [force, deformation] of PAIRS) {
      if (stage[force] !== undefined && stage[deformation] !== undefined)
        refuse(deformation, `gives both "${force}" and "${deformation}". One follows from the other: keep one.`);
    }
    for (const [name, field] of Object.entries(stage.fields ?? {}))
      if (!driven.has(name))
        refuse('fields', `gives a field of ${brief(field)} to "${name}", which is no active part or material.`);
  });
}

/** The second station goes where the moment is less, so that it is not the first to fail. */
function senseOf(stages: readonly Stage[], forces: number[], [Vx, Vy]: number[]): number {
  const [aboutX, aboutY] = [1, 2].map((i) => {
    const given = stages.flatMap((stage) => PAIRS[i].flatMap((name) => stage[name] || []));
    return Math.sign(given[0] ?? forces[i]);
  });
  return aboutX * Vy - aboutY * Vx > 0 ? -1 : 1;
}

/** How much of a leg's axial force a section can take that cannot harden. Green's strain would let it take any. */
function squashShare({ points, kinematics, stage }: DeformingSection, { isImposed, from, to }: Leg): number {
  const [start, target] = [from.targets[0], to.targets[0]];
  if (isImposed[0] || start === target) return 1;
  let most = 0;
  points.laws.forEach((own, q) => {
    const carried = points.joins[q] > stage ? 0 : own.most[Number(target < 0)] * kinematics.form.area[q];
    if (carried !== -Infinity) most += carried;
  });
  return Math.abs(target) <= most ? 1 : Math.max(1e-9, (0.999 * most * Math.sign(target) - start) / (target - start));
}

/** The most of its crushing strain that concrete has used, at its faces. */
function crushingOf({ meshed, quadrature, stations }: DeformingSection): number {
  if (!materialsUsed(meshed.geometry).some(cracks)) return 0;
  const [strains] = recover(quadrature, [stations[0].stretches.subarray(0, quadrature.area.length)]);
  return materialsBySlot(meshed).reduce((most, own, slot) => {
    const isCrushable = cracks(own) && own.yield !== undefined;
    return isCrushable ? Math.max(most, -strains[slot] / (own.crushingStrain ?? USUAL_STRAINS.crushing)) : most;
  }, 0);
}

function isOverstrained({ points, stations, kinematics }: DeformingSection): boolean {
  return (
    kinematics.freedom === 'finite' &&
    stations[0].stretches.some((strain, q) => Math.abs(strain) > MOST_STRAIN && points.laws[q].reach < Infinity)
  );
}

/** The tangent's change for a whole leg, from a slight part of it. Null where the section has no stiffness to give one. */
export function rateOf(
  { size }: DeformingSection,
  structure: Structure<Float64Array>,
  state: Float64Array,
  leg: Leg,
  slight = 1e-6,
): Float64Array | null {
  const rate = new Float64Array(state.length);
  for (let at = 0; at < state.length; at += size)
    leg.isImposed.forEach((is, i) => (rate[at + i] = is ? leg.to.targets[i] - leg.from.targets[i] : 0));
  const here = structure.balance(state, 0);
  const tangent = factored(here, 0);
  const there = structure.balance(structure.advance(state, rate, slight), slight);
  if (!tangent) return null;
  addScaled(rate, 1 / slight, tangent.solve([combine([there.residual, here.residual], [1, -1])])[0]);
  return rate;
}

/** The multiple of a change at which a point of the unloaded section would first yield, or a bond soften. */
export function firstYield(section: DeformingSection, change: Float64Array): number {
  const own = section.partOf(change, 0).slice();
  const slight = 1e-9 / (largestMagnitude(own) || 1);
  return slight / section.stations[0].usage(scale(own, slight), section.stage);
}

/** Steps are short where things begin to happen, at first yield and at the shortest time of relaxation, and then grow. */
function stepsOf(
  section: DeformingSection,
  structure: Structure<Float64Array>,
  state: Float64Array,
  leg: Leg,
): { rate: Float64Array; longest(travelled: number): number; shortest: number } | null {
  const { from, to, duration } = leg;
  const materials = materialsUsed(section.meshed.geometry);
  const times = materials
    .flatMap((material) => [material, ...(material.reinforcement ?? [])])
    .flatMap(({ relaxation = [] }) => relaxation.map(({ time }) => time));
  const firstTime = Math.max(1e-11, Math.min(...times) / 3 / duration);
  const rate = rateOf(section, structure, state, leg, Math.min(1e-6, firstTime));
  if (!rate) return null;
  // Under creep alone the rate is that of the first moment, and says nothing of the whole leg.
  const isStill = isSame(from, to);
  const elastic = isStill ? Infinity : Math.max(1e-4, firstYield(section, rate));
  // Concrete cracks at about a tenth of first yield.
  const byYield = (done: number): number =>
    materials.some(cracks)
      ? Math.max(0.03 * elastic, GROWTH.cracks * done)
      : done < 0.99 * elastic
        ? elastic / 2
        : GROWTH.yield * done;
  const isDriven = from.fields.some((field, m) => field !== to.fields[m]);
  const most =
    isStill && firstTime > 1
      ? 1
      : LONGEST[isDriven ? 'field' : section.kinematics.freedom === 'finite' ? 'finite' : 'small'];
  return {
    rate,
    longest: (done) => Math.min(most, byYield(done), Math.max(firstTime, GROWTH.time * done)),
    shortest: Math.min(1e-3, firstTime / 16, elastic / 200),
  };
}
