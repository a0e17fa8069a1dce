import { elementAt, nearestEnd } from '../beam/axis/axisMesh';
import { axisThroughLoads } from '../beam/axis/problemAxis';
import { carries } from '../beam/axis/restraints';
import { longestSpan, type BeamProblem } from '../beam/statics';
import { cross, inner, mix, type Vec } from '../geometry/space';
import { Band } from '../linalg/band';
import { InputError } from '../problems';
import { hasFibres } from '../section/materials';
import { addElement, FREEDOMS, moved, strainsOf, type Pose } from './rodElement';
import { nodeLoads, resultantOf, type NodeLoad } from './rodLoads';
import { rodSection } from './rodSection';
import { rotate, slerp } from './rotation';

const ELEMENTS_PER_SPAN = 64;
const MOST_ELEMENTS = 400;
/** A bearing is a spring this many times stiffer than the section is over its own size. */
const BEARING = 10;

/** The tangent of one state, factored. */
export interface Linearised {
  /** The unbalanced forces, and the loads at a factor of 1. */
  residual: Float64Array;
  loads: Float64Array;
  solve(forces: Float64Array): Float64Array;
  /** How many ways the state is unstable in. */
  unstable: number;
}

/** A geometrically exact beam in two-node elements, in local units. */
export class Rod {
  readonly ends: number[];
  /** Free of stress: straight, or bowed by the imperfection. */
  unloaded: Pose[];
  private readonly loads: NodeLoad[];
  private readonly respond: ReturnType<typeof rodSection>;
  private readonly held: number[] = [];
  private readonly bearings: { node: number; direction: Vec; arm: Vec }[] = [];
  private readonly spring: number;
  private freeStrains: number[][];

  constructor(
    readonly problem: BeamProblem,
    imperfection = 0,
  ) {
    const { section, length, restraints } = problem;
    if (hasFibres(section.solution.geometry))
      throw new InputError('fibres', 'Large deflection takes isotropic materials only.', { path: 'materials' });
    const longest = Math.max(longestSpan(problem) / ELEMENTS_PER_SPAN, length / MOST_ELEMENTS);
    const ends = (this.ends = axisThroughLoads(problem, { shortest: longest / 3, longest }));
    this.loads = nodeLoads(problem, ends);
    this.respond = rodSection(section);
    this.spring = BEARING * section.problem.bodies[0].area;
    for (const { z, holds, ties } of restraints) {
      const node = nearestEnd(ends, z);
      const kinds = [
        holds(true, false),
        holds(true, false),
        holds(true, true),
        holds(true, true),
        holds(true, true),
        holds(true, false),
        holds(false, true),
      ];
      kinds.forEach((isHeld, i) => isHeld && this.held.push(FREEDOMS * node + i));
      for (const { force, arm } of ties.map((tie) => resultantOf(section, tie)))
        this.bearings.push({ node, direction: force, arm });
    }
    if (!section.whole.warps) ends.forEach((_, node) => this.held.push(FREEDOMS * node + 6));

    this.unloaded = ends.map((z) => ({ position: [0, 0, z], rotation: [1, 0, 0, 0], warping: 0 }));
    this.freeStrains = this.strains(this.unloaded);
    if (imperfection !== 0) this.unloaded = this.bowed(imperfection);
    this.freeStrains = this.strains(this.unloaded);
  }

  /** Whether the loads have a potential, so that the tangent tells stability. */
  get isConservative(): boolean {
    return this.loads.every(({ force, moment }) => inner(moment, moment) <= 1e-20 * inner(force, force));
  }

  linearise(poses: readonly Pose[], factor: number): Linearised {
    const { ends } = this;
    const matrix = new Band(FREEDOMS * poses.length, 2 * FREEDOMS - 1);
    const residual = new Float64Array(FREEDOMS * poses.length);
    const loads = new Float64Array(residual.length);
    this.strains(poses).forEach((strains, e) => {
      const response = this.respond(strains.map((strain, s) => strain - this.freeStrains[e][s]));
      addElement(
        poses[e],
        poses[e + 1],
        ends[e + 1] - ends[e],
        response,
        residual,
        (i, j, value) => matrix.add(i, j, value),
        FREEDOMS * e,
      );
    });

    /** A force on an arm, whose moment changes as the arm turns. */
    const apply = (node: number, arm: Vec, force: Vec): void => {
      [...force, ...cross(arm, force)].forEach((value, i) => (residual[FREEDOMS * node + i] += value));
      for (let i = 0; i < 3; i++)
        for (let j = 0; j < 3; j++)
          matrix.add(
            FREEDOMS * node + 3 + i,
            FREEDOMS * node + 3 + j,
            Number(i === j) * inner(arm, force) - arm[i] * force[j],
          );
    };
    for (const { node, force, arm, moment, bimoment } of this.loads) {
      const turned = rotate(poses[node].rotation, arm);
      apply(node, turned, mix(factor, force));
      [...moment, bimoment].forEach((value, i) => (residual[FREEDOMS * node + 3 + i] += factor * value));
      [...force, ...mix(1, moment, 1, cross(turned, force)), bimoment].forEach(
        (value, i) => (loads[FREEDOMS * node + i] += value),
      );
    }
    for (const { node, direction, arm } of this.bearings) {
      const gap = inner(direction, mix(1, placeOn(poses[node], arm), -1, placeOn(this.unloaded[node], arm)));
      const turned = rotate(poses[node].rotation, arm);
      apply(node, turned, mix(-this.spring * gap, direction));
      const slope = [...direction, ...cross(turned, direction)];
      slope.forEach((a, i) =>
        slope.forEach((b, j) => matrix.add(FREEDOMS * node + i, FREEDOMS * node + j, this.spring * a * b)),
      );
    }
    for (const u of this.held) {
      matrix.hold(u);
      residual[u] = loads[u] = 0;
    }
    return { residual, loads, unstable: matrix.factor(), solve: (forces) => matrix.solve(forces) };
  }

  poseAt(poses: readonly Pose[], z: number): Pose {
    const e = elementAt(this.ends, z);
    const [a, b, share] = [poses[e], poses[e + 1], (z - this.ends[e]) / (this.ends[e + 1] - this.ends[e])];
    return {
      position: mix(1 - share, a.position, share, b.position),
      rotation: slerp(a.rotation, b.rotation, share),
      warping: a.warping + share * (b.warping - a.warping),
    };
  }

  private strains(poses: readonly Pose[]): number[][] {
    return poses.slice(1).map((pose, e) => strainsOf(poses[e], pose, this.ends[e + 1] - this.ends[e]));
  }

  /** The shape that forces along the weaker principal direction give, changing side at each support. */
  private bowed(height: number): Pose[] {
    const { section, restraints } = this.problem;
    const { angle } = section.solution.area.principal;
    const forces = new Float64Array(FREEDOMS * this.ends.length);
    this.ends.forEach((z, node) => {
      const passed = restraints.filter((restraint) => carries(restraint) && restraint.z > 0 && restraint.z < z);
      const side = passed.length % 2 ? -1 : 1;
      forces.set([side * Math.cos(angle), side * Math.sin(angle)], FREEDOMS * node);
    });
    for (const u of this.held) forces[u] = 0;
    const shape = this.linearise(this.unloaded, 0).solve(forces);
    const largest = Math.max(
      ...this.ends.map((_, node) => Math.hypot(shape[FREEDOMS * node], shape[FREEDOMS * node + 1])),
    );
    return this.unloaded.map((pose, node) => moved(pose, shape, FREEDOMS * node, height / largest));
  }
}

/** Where a point of the section is: `arm` from the shear centre, with z its ω. */
export function placeOn({ position, rotation, warping }: Pose, [x, y, omega]: Vec): Vec {
  return mix(1, position, 1, rotate(rotation, [x, y, warping * omega]));
}
