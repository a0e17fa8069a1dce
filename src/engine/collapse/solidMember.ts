import { addScaled, combine, dot } from '../arrays';
import { axisPoints, type AxisPoint } from '../beam/axis/axisMesh';
import type { Member } from '../beam/member/member';
import { AXIS_DEGREE } from '../beam/space';
import { DX, DY, Form, VALUE } from '../fem/form';
import type { Quadrature } from '../fem/quadrature';
import { System, type Factored } from '../fem/system';
import type { Geometry } from '../geometry/arrange';
import { AT_ONCE, emptyResponse, type Response } from '../laws/law';
import { ZZ } from '../laws/tensor';
import type { Cliques } from '../linalg/cliques';
import { minimumDegree } from '../linalg/minimumDegree';
import type { Balance, Structure } from '../path/newton';
import { FiniteStrain } from '../response/finiteStrain';
import { MaterialPoints } from '../response/materialPoints';
import { sitesOf } from '../response/sites';
import { isStub, type Holding, type Link } from './holding';
import { placesAlong, Reference } from './reference';

const STATIONS = AXIS_DEGREE + 1;
/** Of the elastic energy: what the next correction may still be worth, and its terms, which can cancel past a limit point. */
const TOLERANCE = { work: 3e-8, terms: 1e-3 };
const RESIDUAL_STIFFNESS = 1e-8;

/** A section at one point of the rule along the member, with its history. */
export interface Slice extends AxisPoint {
  before: Float64Array;
  after: Float64Array;
  /** By point: the six true stresses, and the gradients of the imperfection and of the last iteration's change. */
  stresses: Float64Array;
  flaw: Float64Array;
  turn: Float64Array;
  matrices: Float64Array;
  /** Set where the member tapers, twists or curves. */
  reference?: Reference;
}

/**
 * Pagani and Carrera's beam: three displacements at each node of the section, times shape functions along z, with Green's
 * strain in full. A state has the nodal vector of each station in turn, and then the force of each link.
 */
export class SolidMember implements Structure<Float64Array> {
  readonly points: MaterialPoints;
  readonly slices: Slice[];
  readonly size: number;
  /** The length of a nodal vector. */
  readonly nodal: number;
  /** In a slender member a tangent from before the last turn is far too stiff, and would call any state settled. */
  readonly reusesTangent: boolean;
  readonly patience = 0.75;
  /** How much of the free strains acts. */
  freeStrainFactor = 0;
  /** The negative eigenvalues of the last tangent. The path driver isn't told of them: it would search out each. */
  unstableModes = 0;

  private readonly form: Form;
  private readonly cliques: Cliques;
  private readonly links: { link: Link; element: number; cell: number }[];
  /** For each node, its first place among the mesh's. */
  private readonly owner: Int32Array;
  private readonly system: System;
  private readonly finite = new FiniteStrain();
  private readonly axial = new Float64Array(3);
  private readonly solid = emptyResponse(6);
  private readonly fibre = emptyResponse(3);
  private readonly squares = new Float64Array(6);
  private last?: { state: Float64Array; change: Float64Array };
  private energy = 0;

  constructor(
    geometry: Geometry,
    readonly quadrature: Quadrature,
    readonly ends: number[],
    readonly holding: Holding,
    readonly varying?: Member,
  ) {
    const { mesh, width } = quadrature;
    this.reusesTangent = isStub(mesh, ends);
    const { sites } = sitesOf(geometry, mesh);
    this.points = new MaterialPoints(geometry, quadrature, sites, 1);
    // The last three fields are the slopes of the first along z.
    this.form = new Form(
      quadrature,
      { nodal: ['u', 'v', 'w', 'uz', 'vz', 'wz'] },
      {
        ...{ ux: { u: DX }, vx: { v: DX }, wx: { w: DX }, uy: { u: DY }, vy: { v: DY }, wy: { w: DY } },
        ...{ uz: { uz: VALUE }, vz: { vz: VALUE }, wz: { wz: VALUE } },
      },
      sites,
    );
    const placesAt = varying && placesAlong(varying, mesh);
    this.slices = axisPoints(ends).map((point) => {
      const reference =
        varying && placesAt && new Reference(this.form, placesAt(point.z), varying.shape.poseAt(point.z).spin);
      const [before, stresses] = [this.points.firstHistory(), new Float64Array(6 * this.form.area.length)];
      const flaw = new Float64Array(9 * this.form.area.length);
      return {
        ...point,
        before,
        after: before.slice(),
        stresses,
        flaw,
        turn: flaw.slice(),
        reference,
        matrices: this.form.emptyMatrices(),
      };
    });

    const [elements, nodal] = [ends.length - 1, (this.nodal = 3 * mesh.nodeCount)];
    const displacements = (AXIS_DEGREE * elements + 1) * nodal;
    this.size = displacements + holding.links.length;
    const cells = Array.from({ length: mesh.count }, (_, cell) => cell);
    const nodesOf = (cell: number): number[] => [...mesh.nodes.subarray(width * cell, width * (cell + 1))];
    const stationsOf = (element: number): number[] =>
      Array.from({ length: STATIONS }, (_, a) => AXIS_DEGREE * element + a);
    const unknownsOf = (element: number, cell: number): number[] =>
      stationsOf(element).flatMap((station) =>
        [0, 1, 2].flatMap((c) => nodesOf(cell).map((node) => station * nodal + c * mesh.nodeCount + node)),
      );
    const bricks = ends.slice(1).flatMap((_, element) => cells.map((cell) => ({ element, cell })));
    // A link lies on the bricks that have its nodes, each node counting in the first alone.
    const owner = new Int32Array(mesh.nodeCount);
    for (let i = mesh.nodes.length; i-- > 0;) owner[mesh.nodes[i]] = i;
    this.owner = owner;
    this.links = holding.links.flatMap((link) => {
      const own = new Set(
        [...link.pattern.keys()]
          .filter((u) => link.pattern[u] !== 0)
          .map((u) => Math.floor(owner[u % mesh.nodeCount] / width)),
      );
      return [...own].map((cell) => ({ link, element: link.element, cell }));
    });
    const unknowns = [
      ...bricks.flatMap(({ element, cell }) => [...unknownsOf(element, cell), -1]),
      ...this.links.flatMap(({ link, element, cell }) => [
        ...unknownsOf(element, cell),
        displacements + holding.links.indexOf(link),
      ]),
    ];
    this.cliques = { size: this.size, width: 3 * STATIONS * width + 1, unknowns: Int32Array.from(unknowns) };

    const places = bricks.flatMap(({ element, cell }) =>
      stationsOf(element).flatMap((station) => nodesOf(cell).map((node) => station * mesh.nodeCount + node)),
    );
    const byPlace = minimumDegree({
      size: displacements / 3,
      width: STATIONS * width,
      unknowns: Int32Array.from(places),
    });
    const ranks = Int32Array.from({ length: this.size }, (_, u) =>
      u < displacements ? byPlace[Math.floor(u / nodal) * mesh.nodeCount + (u % mesh.nodeCount)] : byPlace.length,
    );
    this.system = new System(this.cliques, { tiedTo: holding.tiedTo, ranks });
  }

  get unknowns(): number {
    return this.system.size;
  }

  /** The nodal vector at a point of the axis, and then its slope. */
  fieldsAt(
    state: Float64Array,
    { element, shapes, reference }: Pick<Slice, 'element' | 'shapes' | 'reference'>,
  ): Float64Array {
    const { nodal } = this;
    const fields = new Float64Array(2 * nodal);
    for (let a = 0, at = AXIS_DEGREE * element * nodal; a < STATIONS; a++, at += nodal)
      for (const order of [0, 1])
        addScaled(
          fields.subarray(order * nodal, (order + 1) * nodal),
          shapes[order][a],
          state.subarray(at, at + nodal),
        );
    reference?.addSpun(fields, fields.subarray(nodal), nodal / 3, 1);
    return fields;
  }

  /** Starts anew, from a shape that is free of stress. */
  reset(imperfection: Float64Array): void {
    for (const slice of this.slices) {
      this.writeGradients(imperfection, slice, slice.flaw);
      slice.before = this.points.firstHistory();
    }
    this.freeStrainFactor = 0;
  }

  advance(state: Float64Array, change: Float64Array, share: number): Float64Array {
    const next = combine([state, change], [1, share]);
    this.last = { state: next, change: combine([change], [share]) };
    return next;
  }

  private writeGradients(state: Float64Array, slice: Slice, target: Float64Array): void {
    this.form.forEachStrain(this.fieldsAt(state, slice), (q, gradient) => {
      slice.reference?.toGradient(q, gradient);
      target.set(gradient, 9 * q);
    });
  }

  commit(): void {
    for (const { before, after } of this.slices) before.set(after);
  }

  balance(state: Float64Array, factor: number): Balance {
    const { nodal, form, holding } = this;
    const residual = combine([holding.loads], [factor]);
    this.energy = 0;
    for (const slice of this.slices) {
      if (this.last?.state === state) this.writeGradients(this.last.change, slice, slice.turn);
      else slice.turn.fill(0);
      const forces = form.forces(
        this.fieldsAt(state, slice),
        (q, gradient) => this.respond(slice, q, gradient, false).stress,
      );
      slice.reference?.addSpun(forces.subarray(nodal), forces, nodal / 3, -1);
      this.spread(residual, slice, -slice.weight, forces.subarray(0, nodal), forces.subarray(nodal));
    }
    holding.links.forEach((link, i) => {
      const [at, stretch] = [
        this.size - holding.links.length + i,
        dot(link.pattern, this.fieldsAt(state, link).subarray(0, nodal)),
      ];
      this.spread(residual, link, -state[at], link.pattern);
      residual[at] = link.compliance * state[at] - stretch;
    });
    const { energy } = this;
    return {
      residual,
      loads: holding.loads,
      tangent: () => this.factor(state),
      isSettled: (correction) =>
        Math.abs(dot(correction, residual)) <= TOLERANCE.work * energy &&
        correction.reduce((total, value, u) => total + Math.abs(value * residual[u]), 0) <= TOLERANCE.terms * energy,
    };
  }

  private spread(
    target: Float64Array,
    { element, shapes }: Pick<AxisPoint, 'element' | 'shapes'>,
    factor: number,
    ...byOrder: Float64Array[]
  ): void {
    for (let a = 0, at = AXIS_DEGREE * element * this.nodal; a < STATIONS; a++, at += this.nodal)
      byOrder.forEach((forces, order) =>
        addScaled(target.subarray(at, at + this.nodal), factor * shapes[order][a], forces),
      );
  }

  private factor(state: Float64Array): Factored {
    for (const slice of this.slices) {
      this.form.respond(
        this.fieldsAt(state, slice),
        (q, gradient) => this.respond(slice, q, gradient, true),
        slice.matrices,
      );
      slice.reference?.spinMatrices(slice.matrices, this.quadrature.width);
    }
    const bricks = (this.ends.length - 1) * this.quadrature.mesh.count;
    const [{ ratios, links }, { width, unknowns }] = [this.holding, this.cliques];
    const write = (clique: number, out: Float64Array): void => {
      if (clique < bricks) this.brick(clique, out);
      else this.link(clique - bricks, out);
      for (let i = 0; i < width; i++) {
        const ratio = ratios[unknowns[width * clique + i]] ?? 1;
        for (let j = 0; ratio !== 1 && j < width; j++) {
          out[width * i + j] *= ratio;
          out[width * j + i] *= ratio;
        }
      }
    };
    const { solve, negative } = this.system.factor(write, { indefinite: true });
    this.unstableModes = negative - links.length;
    const inRatio = (vector: Float64Array): Float64Array => vector.map((value, u) => value * ratios[u]);
    return { solve: (forces) => solve(forces.map(inRatio)).map(inRatio), negative: 0 };
  }

  /** The section's matrices, of the displacement and its slope, summed along z. The lower triangle alone. */
  private brick(clique: number, out: Float64Array): void {
    const { count } = this.quadrature.mesh;
    const [n, { width }] = [3 * this.quadrature.width, this.cliques];
    const [element, first] = [Math.floor(clique / count), 4 * n * n * (clique % count)];
    out.fill(0);
    for (const {
      weight,
      shapes: [values, slopes],
      matrices,
    } of this.slices.slice(STATIONS * element, STATIONS * (element + 1))) {
      for (let b = 0; b < STATIONS; b++) {
        const value = weight * values[b];
        const slope = weight * slopes[b];
        for (let i = 0; i < n; i++) {
          const upper = first + 2 * n * i;
          const lower = upper + 2 * n * n;
          for (let j = 0; j < n; j++) {
            const byValue = value * matrices[upper + j] + slope * matrices[upper + n + j];
            const bySlope = value * matrices[lower + j] + slope * matrices[lower + n + j];
            for (let a = b, at = width * (n * b + i) + n * b + j; a < STATIONS; a++, at += width * n)
              out[at] += values[a] * byValue + slopes[a] * bySlope;
          }
        }
      }
    }
  }

  /**
   * Links come last, and there is no pivoting. So a member that only they hold gets a slight spring, in its tangent alone,
   * where each holds it most.
   */
  private link(index: number, out: Float64Array): void {
    const [{ link, cell }, { mesh, width: nodes }, { width }] = [this.links[index], this.quadrature, this.cliques];
    const isFirst = this.links[index - 1]?.link !== link;
    const last = width * (width - 1);
    out.fill(0);
    for (let a = 0, i = 0; a < STATIONS; a++) {
      for (let c = 0; c < 3; c++) {
        for (let k = nodes * cell; k < nodes * (cell + 1); k++, i++) {
          const weight =
            this.owner[mesh.nodes[k]] === k ? link.shapes[0][a] * link.pattern[c * mesh.nodeCount + mesh.nodes[k]] : 0;
          out[last + i] = weight;
          out[(width + 1) * i] = weight ** 2 * Math.min(1e-5, 1e-3 / link.compliance);
        }
      }
    }
    if (isFirst) out[last + width - 1] = -link.compliance;
  }

  /**
   * A step that turns a slender member also stretches it, by its square, and a law that believed that stretch would yield.
   * So the law is asked at the strain that the step foresaw, and the rest acts through its tangent, in the forces alone
   * (Magisano, Leonetti and Garcea, 2017). The rest vanishes as the iteration settles.
   */
  private respond(slice: Slice, q: number, gradient: Float64Array, withTangent: boolean): Response {
    const { finite, solid, fibre, points, axial, squares } = this;
    const { flaw, turn, before, after, reference } = slice;
    reference?.toGradient(q, gradient);
    const own = points.laws[q];
    for (let m = 0; m < 9; m++) gradient[m] += flaw[9 * q + m];
    const strain = finite.stretch(gradient);
    finite.addStrainOf(flaw, 9 * q, -1);
    strain[ZZ] -= this.freeStrainFactor * points.freeStrain[q];
    for (let i = 0; i < 6; i++) squares[i] = strain[i];
    finite.addStrainOf(turn, 9 * q, -1, 0);
    for (let i = 0; i < 6; i++) squares[i] -= strain[i];
    if (q < this.quadrature.area.length) own.law.update(strain, AT_ONCE, before, after, points.start[q], solid);
    else {
      axial[0] = strain[ZZ];
      own.fibre(axial, AT_ONCE, before, after, points.start[q], fibre);
      solid.stress.fill(0)[ZZ] = fibre.stress[0];
      solid.tangent.fill(0)[7 * ZZ] = fibre.tangent[0];
    }
    if (!withTangent)
      for (let i = 0; i < 6; i++) for (let j = 0; j < 6; j++) solid.stress[i] += solid.tangent[6 * i + j] * squares[j];
    finite.toPiola(solid.stress, 0);
    if (withTangent) {
      if (own.cracks) solid.tangent[7 * ZZ] = Math.max(0, solid.tangent[7 * ZZ]);
      for (let i = 0; i < 6; i++) solid.tangent[7 * i] += RESIDUAL_STIFFNESS * own.E;
      finite.toElasticity(solid, null);
    } else {
      let energy = 0;
      for (let i = 0; i < 6; i++) energy += solid.stress[i] * solid.stress[i];
      this.energy += (slice.weight * Math.abs(this.form.area[q]) * energy) / own.E;
      finite.writeCauchy(slice.stresses, 6 * q);
    }
    reference?.toSlopes(q, finite.first, withTangent);
    return finite.first;
  }
}
