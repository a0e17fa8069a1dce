import { dot } from '../../arrays';
import type { Point } from '../../geometry/curve';
import { addProduct } from '../../linalg/cliques';
import { NORMAL, SHEAR, VALUES } from '../axis/beamForm';
import { carries } from '../axis/restraints';
import { ALONG_X, ALONG_Y, ALONG_Z, SLOPE_X, SLOPE_Y, TWIST } from '../beamSection';
import { heldStress } from '../loads/heldStress';
import { freeStrainFactorAt } from '../loads/loading';
import { unitLoads } from '../loads/resultants';
import type { Vector } from '../model';
import type { Equilibrium } from '../statics';
import { actionOf, forcesBeyond, resultantAbout, springActions } from './freeBody';
import { amplitudesOf, type Station } from './sectionState';

export const RESULTANT_NAMES = [
  'z',
  'ux',
  'uy',
  'uz',
  'twist',
  'N',
  'Vx',
  'Vy',
  'Mx',
  'My',
  'T',
  'Tsv',
  'Tw',
  'B',
] as const;

/**
 * The beam's motion and stress resultants at a station, in the drawing's units. ux and uy are the shear centre's, uz
 * the centroid's, and twist is in radians. T acts about Trefftz's centre, and is the sum of `Tsv` and `Tw`.
 */
export type Resultants = Record<(typeof RESULTANT_NAMES)[number], number>;

/** A value below this share of its kind's size is what the mesh leaves of zero. */
export const UNRESOLVED = 3e-4;

/** The size that each kind of result has in a beam, whichever of them the loads cause. `across` is the section's. */
export function sizesOf(diagrams: readonly Resultants[], across: number): Resultants {
  const most = (...keys: (keyof Resultants)[]): number =>
    diagrams.reduce((found, at) => Math.max(found, ...keys.map((key) => Math.abs(at[key]))), 0);
  const u = Math.max(most('ux', 'uy', 'uz'), across * most('twist'));
  const F = Math.max(
    most('N', 'Vx', 'Vy'),
    most('T') / across,
    most('Mx', 'My') / (100 * across),
    most('B') / (100 * across ** 2),
  );
  const M = F * across;
  const motion = { z: most('z'), ux: u, uy: u, uz: u, twist: u / across };
  return { ...motion, N: F, Vx: F, Vy: F, Mx: M, My: M, T: M, Tsv: M, Tw: M, B: M * across };
}

/** What a support or a spring does to the beam. Moments are about the centroid, and the torque about Trefftz's centre. */
export interface Reaction {
  /** For a spread spring, the middle of its stretch. */
  z: number;
  /** A bearing's point. It gives a force there and nothing else: `moment` is only that force's. */
  at: Point | null;
  force: Vector;
  moment: Vector;
}

export function resultantsAt(equilibrium: Equilibrium, stations: readonly Station[]): Resultants[] {
  const { section, basis } = equilibrium;
  const { lengthUnit: L, forceUnit: F, solution, whole } = section;
  const { space, law } = basis;
  const measures = unitLoads(section).map((loads) => space.project(loads));
  // B = ∫σω is the work of the stresses on the strain of the warping mode.
  const warping = section.axialMode(whole.warps ? solution.warping : solution.warping.map(() => 0)).shape;
  const bimomentOf = (values: Float64Array | null): Float64Array | null =>
    values &&
    space.project(addProduct(section.cliques, values, warping, new Float64Array(warping.length), { transposed: true }));
  const [ofNormal, ofShear] = [law.stiffness.normal, law.stiffness.coupling].map(bimomentOf);
  const actions = [
    ...equilibrium.loadings.filter(({ freeStrain }) => !freeStrain).map((loading) => actionOf(section, loading)),
    ...equilibrium.restraints.map(({ z }, i) => ({ work: new Float64Array(equilibrium.reactions[i]), from: z, to: z })),
  ];
  const sprung = springActions(equilibrium);
  return stations.map((station) => {
    const [a, n, s] = [VALUES, NORMAL, SHEAR].map((derivatives) => amplitudesOf(equilibrium, station, derivatives));
    const forces = forcesBeyond([...actions, ...sprung.flatMap((at) => at(station.z))], equilibrium.length, station);
    const strained = freeStrainFactorAt(equilibrium, station);
    const heldBimoment = strained && strained * dot(heldStress(section).loads, section.component(warping, 2));
    const Tsv = section.G * solution.J * dot(measures[TWIST], s);
    return {
      z: L * station.z,
      ux: L * dot(measures[ALONG_X], a),
      uy: L * dot(measures[ALONG_Y], a),
      uz: L * dot(measures[ALONG_Z], a),
      twist: dot(measures[TWIST], a),
      N: F * forces[ALONG_Z],
      Vx: F * forces[ALONG_X],
      Vy: F * forces[ALONG_Y],
      Mx: F * L * forces[SLOPE_Y],
      My: -F * L * forces[SLOPE_X],
      T: F * L * forces[TWIST],
      Tsv: F * L * Tsv,
      Tw: F * L * (forces[TWIST] - Tsv),
      B: F * L * L * ((ofNormal ? dot(ofNormal, n) : 0) + (ofShear ? dot(ofShear, s) : 0) - heldBimoment),
    };
  });
}

/** Of each support, and then of each spring. */
export function reactionsOf(equilibrium: Equilibrium): Reaction[] {
  const { section, beam, restraints, reactions, springs } = equilibrium;
  const { lengthUnit: L, forceUnit: F } = section;
  const reaction = (work: ArrayLike<number>, z: number, at: Point | null): Reaction => ({
    z,
    at,
    force: [F * work[ALONG_X], F * work[ALONG_Y], F * work[ALONG_Z]],
    moment: [F * L * work[SLOPE_Y], 0 - F * L * work[SLOPE_X], F * L * work[TWIST]],
  });
  const sprung = springActions(equilibrium);
  return [
    ...beam.supports.map((own, i) => reaction(reactions[i], L * restraints[i].z, 'at' in own ? own.at : null)),
    ...(beam.springs ?? []).map(({ from = 0, to = beam.length, z = (from + to) / 2 }, i) => {
      const actions = springs.flatMap(({ index }, s) => (index === i ? sprung[s](0) : []));
      return reaction(resultantAbout(actions, z / L), z, null);
    }),
  ];
}

export function totalForce(reactions: readonly Reaction[]): Vector {
  const [x, y, z] = [0, 1, 2].map((axis) => reactions.reduce((total, { force }) => total + force[axis], 0));
  return [x, y, z];
}

/** Where resultants can jump: at supports, and at concentrated springs and loads. */
export function jumpsOf({ restraints, springs, loadings }: Equilibrium): number[] {
  return [
    ...restraints.map(({ z }) => z),
    ...[...springs, ...loadings].filter(({ from, to }) => from === to).map(({ from }) => from),
  ];
}

/** Of many spans, each is drawn as finely as it would be if there were this many. */
const MOST_SPANS = 4;

/**
 * Stations for drawing: so many in each element and at least so many along the beam, one in the middle of each span, and
 * one on either side of each support and concentrated load.
 */
export function drawingStations(equilibrium: Equilibrium, perElement: number, atLeast: number): Station[] {
  const { ends, length, restraints } = equilibrium;
  const jumps = jumpsOf(equilibrium);
  const isAt = (a: number, b: number): boolean => Math.abs(a - b) < 1e-7 * length;
  const stops = [0, length, ...restraints.filter(carries).map(({ z }) => z)].sort((a, b) => a - b);
  const spans = stops.slice(1).map((to, i) => ({ middle: (stops[i] + to) / 2, to, span: to - stops[i] }));
  const even = ends.slice(1).flatMap((end, e) => {
    const start = ends[e];
    const { span = length } = spans.find(({ to }) => to > (start + end) / 2) ?? {};
    const steps = Math.max(perElement, Math.ceil((atLeast * (end - start)) / Math.min(length, MOST_SPANS * span)));
    return [...Array.from({ length: steps - 1 }, (_, i) => start + ((i + 1) * (end - start)) / steps), end];
  });
  const places = [0, ...even, ...jumps, ...spans.map(({ middle }) => middle)].sort((a, b) => a - b);
  return places.flatMap((near, i): Station[] => {
    if (i > 0 && isAt(near, places[i - 1])) return [];
    const here = jumps.filter((z) => isAt(z, near));
    const after: Station = { z: Math.max(0, ...here), side: 'after' };
    if (i === 0) return [after];
    if (here.length === 0) return [{ z: near }];
    return [{ z: Math.min(...here), side: 'before' }, ...(isAt(near, length) ? [] : [after])];
  });
}

/** In order along the beam, each once. */
export function merged(stations: readonly Station[]): Station[] {
  const rank = ({ side }: Station): number => (side === 'before' ? 0 : side === 'after' ? 2 : 1);
  const order = (a: Station, b: Station): number => a.z - b.z || rank(a) - rank(b);
  return stations.toSorted(order).filter((station, i, all) => i === 0 || order(all[i - 1], station) !== 0);
}
