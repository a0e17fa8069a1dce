import { dot } from '../../arrays';
import { once } from '../../drain';
import type { Point } from '../../geometry/curve';
import { mix } from '../../geometry/space';
import { addProduct } from '../../linalg/cliques';
import { NORMAL, SHEAR, SLOPES, VALUES } from '../axis/beamForm';
import { carries } from '../axis/restraints';
import type { Basis } from '../basis';
import { ALONG_X, ALONG_Y, ALONG_Z, SLOPE_X, SLOPE_Y, TWIST, type BeamSection } from '../beamSection';
import { heldStress } from '../loads/heldStress';
import { freeStrainFactorAt } from '../loads/loading';
import { unitLoads } from '../loads/resultants';
import type { Sample } from '../member/member';
import { lineAt, turned } from '../member/profile';
import type { BeamModel, Vector } from '../model';
import { projectAt } from '../space';
import type { Equilibrium } from '../statics';
import { strainingWork } from '../varyingBasis';
import { allActions, forcesBeyond, resultantAbout, springActions } from './freeBody';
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

/** What one section's resultants take from its basis. */
interface Gauges {
  /** Of the rigid motions. */
  measures: Float64Array[];
  /** B = ∫σω is the work of the stresses on the strain of the warping mode: for each of `strainsOf`, and of the free strains. */
  bimoment: (Float64Array | null)[];
  held: () => number;
}

const gaugesOf = once((basis: Basis) =>
  once((sample: Pick<Sample, 'section'> & Partial<Sample>): Gauges => {
    const { section, z = 0 } = sample;
    const { space, law, classical } = basis;
    const { solution, whole, cliques } = section;
    const member = space.varying?.member;
    const project = (nodal: Float64Array): Float64Array => projectAt(space, { pattern: nodal }, z);
    const warping = section.axialMode(whole.warps ? solution.warping : solution.warping.map(() => 0)).shape;
    const held = (): number => dot(heldStress(section).loads, section.component(warping, 2));
    const measures = unitLoads(section).map(project);
    if (!member) {
      const bimoment = [law.stiffness.normal, law.stiffness.coupling].map(
        (values) =>
          values && project(addProduct(cliques, values, warping, new Float64Array(cliques.size), { transposed: true })),
      );
      return { measures, bimoment, held };
    }
    const [swept, none] = [member.sweptAt(z, classical ? 'normal' : 'full'), new Float64Array(cliques.size)];
    const forces = swept.forces(swept.stresses(none, warping), swept.barForces(none, warping));
    return { measures, bimoment: strainingWork(space, forces, z), held };
  }),
);

export function resultantsAt(equilibrium: Equilibrium, stations: readonly Station[]): Resultants[] {
  const { section, member, basis, length } = equilibrium;
  const { lengthUnit: L, forceUnit: F } = section;
  const actionsAt = allActions(equilibrium);
  return stations.map((station) => {
    const { z } = station;
    // The warping's strain and the twist's: in a prism its two families, and otherwise the values and the slopes.
    const [a, n, s] = [VALUES, member ? VALUES : NORMAL, member ? SLOPES : SHEAR].map((derivatives) =>
      amplitudesOf(equilibrium, station, derivatives),
    );
    const forces = forcesBeyond(actionsAt(z), length, station, member);
    const strained = freeStrainFactorAt(equilibrium, station);
    const motion = [0, 0, 0, 0];
    let [Tsv, B] = [0, 0];
    for (const { sample, weight } of member?.sharesAt(z) ?? [{ sample: drawnOf(section), weight: 1 }]) {
      const {
        measures,
        bimoment: [ofFirst, ofSecond],
        held,
      } = gaugesOf(basis)(sample);
      motion.forEach((_, r) => (motion[r] += weight * dot(measures[r], a)));
      Tsv +=
        (weight * section.G * sample.section.solution.J * dot(measures[TWIST], s)) / (member?.stretchOfCentre(z) ?? 1);
      B +=
        weight *
        ((ofFirst ? dot(ofFirst, n) : 0) + (ofSecond ? dot(ofSecond, s) : 0) - (strained && strained * held()));
    }
    const [[ux, uy], { force, moment }] = [inLineAxes(equilibrium, motion, z), wrenchAt(equilibrium, forces, z)];
    return {
      z: L * z,
      ux: L * ux,
      uy: L * uy,
      uz: L * motion[ALONG_Z],
      twist: motion[TWIST],
      N: force[2],
      Vx: force[0],
      Vy: force[1],
      Mx: moment[0],
      My: moment[1],
      T: moment[2],
      Tsv: F * L * Tsv,
      Tw: F * L * (forces[TWIST] - Tsv),
      B: F * L * L * B,
    };
  });
}

/** In the axes of a section that the member has twisted by an angle. */
export function inOwnAxes(at: Resultants, angle: number): Resultants {
  const [[ux, uy], [Vx, Vy], [Mx, My]] = [
    [at.ux, at.uy],
    [at.Vx, at.Vy],
    [at.Mx, at.My],
  ].map((own) => turned(own, -angle));
  return angle === 0 ? at : { ...at, ux, uy, Vx, Vy, Mx, My };
}

const drawnOf = once((section: BeamSection) => ({ section }));

function inLineAxes<Own extends readonly number[]>({ member }: Equilibrium, vector: Own, z: number): Own {
  return member ? turned(vector, member.shape.poseAt(z).angle) : vector;
}

/** The force and the moment that do this work on the rigid motions at z, in the drawing's units. */
function wrenchAt(equilibrium: Equilibrium, work: ArrayLike<number>, z: number): Pick<Reaction, 'force' | 'moment'> {
  const { lengthUnit: L, forceUnit: F } = equilibrium.section;
  return {
    force: inLineAxes<Vector>(equilibrium, [F * work[ALONG_X], F * work[ALONG_Y], F * work[ALONG_Z]], z),
    moment: inLineAxes<Vector>(equilibrium, [F * L * work[SLOPE_Y], 0 - F * L * work[SLOPE_X], F * L * work[TWIST]], z),
  };
}

/** Of each support, and then of each spring. */
export function reactionsOf(equilibrium: Equilibrium): Reaction[] {
  const { section, member, beam, restraints, reactions, springs } = equilibrium;
  const { lengthUnit: L } = section;
  const reaction = (work: ArrayLike<number>, z: number, at: Point | null): Reaction => ({
    z,
    at,
    ...wrenchAt(equilibrium, work, z / L),
  });
  const sprung = springActions(equilibrium);
  return [
    ...beam.supports.map((own, i) => reaction(reactions[i], L * restraints[i].z, 'at' in own ? own.at : null)),
    ...(beam.springs ?? []).map(({ from = 0, to = beam.length, z = (from + to) / 2 }, i) => {
      const actions = springs.flatMap(({ index }, s) => (index === i ? sprung[s](0) : []));
      return reaction(resultantAbout(actions, z / L, member), z, null);
    }),
  ];
}

/** On a curved member, in the axes where it is level: at its start, unless it says otherwise. */
export function totalForce(reactions: readonly Reaction[], { radius }: Pick<BeamModel, 'radius'> = {}): Vector {
  return reactions.reduce<Vector>(
    (total, { z, force }) => {
      const { axes } = lineAt(radius, z - (radius?.level ?? 0));
      return mix(1, mix(1, total, force[0], axes[0]), 1, mix(force[1], axes[1], force[2], axes[2]));
    },
    [0, 0, 0],
  );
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
