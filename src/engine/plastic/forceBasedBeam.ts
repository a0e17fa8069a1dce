import { addScaled, combine, dot, scale } from '../arrays';
import { axisPoints, type AxisPoint } from '../beam/axis/axisMesh';
import { axisThroughLoads, longestSpan, type BeamProblem } from '../beam/axis/beamProblem';
import { RIGID } from '../beam/beamSection';
import { actionOf, forcesBeyond, resultantAbout, type Action } from '../beam/results/freeBody';
import { System, type Factored } from '../fem/system';
import { applyRows, invert, rowsOf } from '../linalg/small';
import type { Balance, Structure } from '../path/newton';
import { FibreSection, Station } from './fibreSection';

/** Lobatto's rule, which has stations at the ends of an element, where hinges form. */
export const LOBATTO = {
  points: [-1, -Math.sqrt(3 / 7), 0, Math.sqrt(3 / 7), 1],
  weights: [1 / 10, 49 / 90, 32 / 45, 49 / 90, 1 / 10],
};
/** Six to a span, but no fewer than three when there are so many spans that this would pass 30. */
const ELEMENTS = { perSpan: 6, fewestPerSpan: 3, inAll: 30 };
/** No station's forces may be further than this share of the greatest from those that statics gives it. */
const BALANCE = 1e-4;
/** Of the energy at first yield: the least that counts as the greatest, for a beam that can carry nothing. */
const SLIGHT = 1e-8;

/** Forces in balance with no load, on the stations from `first` on. */
interface SelfStress {
  first: number;
  forces: Float64Array[];
}

export function atStation(vector: Float64Array, p: number): Float64Array {
  return vector.subarray(RIGID * p, RIGID * (p + 1));
}

/**
 * Force-based elements, after Soydas and Saritas. The forces follow exactly from the loads and the redundant reactions.
 * The unknowns are the stations' strains, which fit the supports if they do no work on any self-stress.
 */
export class ForceBasedBeam implements Structure<Float64Array> {
  readonly isConvex = true;
  readonly section: FibreSection;
  readonly points: AxisPoint[];
  /** Each station's length times its elastic forces under the loads. On strains that fit, it does the loads' work. */
  readonly loads: Float64Array;
  /** Of the state that was last balanced, and last committed. */
  forces: Float64Array[] = [];
  yielded: (Uint8Array | null)[] = [];

  private readonly stations: Station[];
  private readonly selfStresses: SelfStress[] = [];
  /** Six reactions that hold the beam with none to spare. */
  private readonly determinate: Action[] = [];
  private readonly system: System;
  private readonly flexibility: number[][];
  private readonly elastic: (forces: Float64Array) => Float64Array;
  private committed: Float64Array;

  constructor(private readonly problem: BeamProblem) {
    const { length, loadings } = problem;
    const span = longestSpan(problem);
    const longest = Math.max(span / ELEMENTS.perSpan, Math.min(span / ELEMENTS.fewestPerSpan, length / ELEMENTS.inAll));
    this.points = axisPoints(axisThroughLoads(problem, { shortest: longest, longest }), 0, length, LOBATTO);
    this.section = new FibreSection(problem.section);
    this.stations = this.points.map(() => new Station(this.section));
    this.committed = new Float64Array(RIGID * this.points.length);

    // Each reaction is balanced by the nearest before it that can, so that a self-stress covers few spans.
    const reactions = unitReactions(problem);
    reactions.forEach((reaction, r) => {
      const balanced = this.balanced([reaction], reactions.slice(0, r).reverse(), reaction.from);
      if (!balanced) return void this.determinate.push(reaction);
      const start = Math.min(...balanced.map(({ from }) => from));
      const inside = this.points.flatMap(({ z }, p) =>
        z > start - 1e-7 * length && z < reaction.from + 1e-7 * length ? p : [],
      );
      this.selfStresses.push({ first: inside[0], forces: inside.map((p) => this.forcesAt(balanced, p)) });
    });
    const size = this.selfStresses.length;
    this.system = new System(
      { size, width: size || 1, unknowns: new Int32Array(size).map((_, i) => i) },
      { ranks: Int32Array.of(0) },
    );

    this.flexibility = invert(rowsOf(this.section.stiffness));
    this.elastic = this.redistribution(this.points.map(() => this.flexibility));
    const applied = loadings.map((loading) => actionOf(problem.section, loading));
    const carried = this.balanced(applied, this.determinate, 0) ?? applied;
    this.loads = this.weighted(this.elastic(this.gathered((p) => this.forcesAt(carried, p))));
  }

  balance(strains: Float64Array, factor: number): Balance {
    const { section, points, loads, flexibility } = this;
    const responses = this.stations.map((station, p) => station.respond(atStation(strains, p)));
    const forces = (this.forces = responses.map(({ stress }) => stress));
    const unbalanced = this.elastic(
      this.gathered((p) => combine([atStation(loads, p), forces[p]], [factor / points[p].weight, -1])),
    );
    // Equilibrium is judged by elastic energy, since a yielded tangent makes much of the least unbalance.
    const energyOf = (own: Float64Array): number => dot(own, new Float64Array(applyRows(flexibility, own)));
    const largest = forces.reduce((most, own) => Math.max(most, energyOf(own)), SLIGHT * section.yieldEnergy);
    const tangent = (damping: number): Factored => {
      const flexibilities = responses.map(({ tangent: own }, p) => {
        if (own === section.stiffness) return flexibility;
        // A hinge's few fibres yield in jerks. Damping adds a share of its secant stiffness over this step.
        const step = combine([atStation(strains, p), atStation(this.committed, p)], [1, -1]);
        const secant = Math.min(1, Math.sqrt(section.yieldEnergy / section.energyOf(step)));
        return invert(rowsOf(combine([own, section.stiffness], [1, damping * secant])));
      });
      const redistributed = this.redistribution(flexibilities);
      const solveOne = (given: Float64Array): Float64Array => {
        const own = redistributed(given.map((value, u) => value / points[Math.floor(u / RIGID)].weight));
        return this.gathered((p) => applyRows(flexibilities[p], atStation(own, p)));
      };
      return { negative: 0, solve: (all) => all.map(solveOne) };
    };
    return {
      residual: this.weighted(unbalanced.slice()),
      loads,
      tangent,
      isSettled: () => points.every((_, p) => energyOf(atStation(unbalanced, p)) <= BALANCE ** 2 * largest),
    };
  }

  advance(strains: Float64Array, change: Float64Array, share: number): Float64Array {
    return combine([strains, change], [1, share]);
  }

  commit(strains: Float64Array): void {
    this.yielded = this.stations.map((station) => station.commit());
    this.committed = strains;
  }

  /** The rigid motion of the section at z = 0, from the supports' doing no work. */
  startOf(strains: Float64Array): Float64Array {
    const { determinate, points } = this;
    const totals = determinate.map((reaction) => [...resultantAbout([reaction], 0)]);
    const gaps = determinate.map((reaction) =>
      points.reduce((gap, { weight }, p) => gap - weight * dot(this.forcesAt([reaction], p), atStation(strains, p)), 0),
    );
    return new Float64Array(applyRows(invert(totals), gaps));
  }

  /** Adds to the stations' forces the self-stress that makes their strains, at these flexibilities, fit the supports. */
  private redistribution(flexibilities: number[][][]): (forces: Float64Array) => Float64Array {
    const { selfStresses, points } = this;
    const strains = selfStresses.map(({ first, forces }) =>
      forces.map((own, k) =>
        scale(new Float64Array(applyRows(flexibilities[first + k], own)), points[first + k].weight),
      ),
    );
    const workOn = (i: number, forcesAt: (p: number) => Float64Array | undefined): number =>
      strains[i].reduce((total, own, k) => {
        const forces = forcesAt(selfStresses[i].first + k);
        return forces ? total + dot(own, forces) : total;
      }, 0);
    const { solve } = this.system.factor((_, out) =>
      selfStresses.forEach(({ first, forces }, j) => {
        for (let i = j; i < selfStresses.length; i++)
          out[selfStresses.length * i + j] = workOn(i, (p) => forces[p - first]);
      }),
    );
    return (forces) => {
      const [multiples] = solve([Float64Array.from(selfStresses, (_, i) => -workOn(i, (p) => atStation(forces, p)))]);
      selfStresses.forEach(({ first, forces: own }, i) =>
        own.forEach((unit, k) => addScaled(atStation(forces, first + k), multiples[i], unit)),
      );
      return forces;
    };
  }

  /** The actions with multiples of the first of the reactions that balance them; null if those cannot. */
  private balanced(actions: Action[], reactions: Action[], z: number): Action[] | null {
    const rest = resultantAbout(actions, z);
    const size = dot(rest, rest);
    const basis: { unit: Float64Array; multiples: Float64Array }[] = [];
    const multiples = new Float64Array(reactions.length);
    for (let r = 0; r < reactions.length && dot(rest, rest) > 1e-20 * size; r++) {
      const own = { unit: resultantAbout([reactions[r]], z), multiples: multiples.map((_, i) => Number(i === r)) };
      const whole = dot(own.unit, own.unit);
      for (const known of [...basis, ...basis]) {
        const share = -dot(known.unit, own.unit) / dot(known.unit, known.unit);
        addScaled(own.unit, share, known.unit);
        addScaled(own.multiples, share, known.multiples);
      }
      if (dot(own.unit, own.unit) <= 1e-16 * whole) continue;
      basis.push(own);
      const share = -dot(own.unit, rest) / dot(own.unit, own.unit);
      addScaled(rest, share, own.unit);
      addScaled(multiples, share, own.multiples);
    }
    if (dot(rest, rest) > 1e-16 * size) return null;
    const used = reactions.flatMap((own, r) =>
      Math.abs(multiples[r]) > 1e-13 * Math.sqrt(size) ? { ...own, work: scale(own.work.slice(), multiples[r]) } : [],
    );
    return [...actions, ...used];
  }

  private forcesAt(actions: Action[], p: number): Float64Array {
    const isLast = (p + 1) % LOBATTO.points.length === 0;
    return forcesBeyond(actions, this.problem.length, { z: this.points[p].z, side: isLast ? 'before' : 'after' });
  }

  private gathered(valuesAt: (p: number) => ArrayLike<number>): Float64Array {
    const vector = new Float64Array(RIGID * this.points.length);
    this.points.forEach((_, p) => vector.set(valuesAt(p), RIGID * p));
    return vector;
  }

  private weighted(forces: Float64Array): Float64Array {
    this.points.forEach(({ weight }, p) => scale(atStation(forces, p), weight));
    return forces;
  }
}

/** In order along the beam, one for each rigid motion of a section that the supports hold and others there don't. */
function unitReactions({ section, restraints, length }: BeamProblem): Action[] {
  const reactions: Action[] = [];
  for (const { z, holds, ties } of restraints.toSorted((a, b) => a.z - b.z)) {
    const held = holds.filter((r) => r < RIGID).map((r) => new Float64Array(RIGID).fill(1, r, r + 1));
    for (const work of [...held, ...ties.map((pattern) => actionOf(section, { pattern, from: z, to: z }).work)]) {
      for (const other of reactions)
        if (Math.abs(other.from - z) < 1e-7 * length)
          addScaled(work, -dot(other.work, work) / dot(other.work, other.work), other.work);
      if (dot(work, work) > 1e-14) reactions.push({ work, from: z, to: z });
    }
  }
  return reactions;
}
