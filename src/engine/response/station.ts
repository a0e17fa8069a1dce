import { DX, DY, Form, VALUE, type StrainTerms } from '../fem/form';
import type { Quadrature } from '../fem/quadrature';
import type { Point } from '../geometry/curve';
import { OPENING } from '../laws/bond';
import { emptyResponse, type Response } from '../laws/law';
import { ON_FIBRE, XX, XY, YY, ZX, ZY, ZZ } from '../laws/tensor';
import type { CliqueValues } from '../linalg/cliques';
import { FiniteStrain, MEASURES, PRESSURE, VOLUME } from './finiteStrain';
import type { Conditions, MaterialPoints, PointLaw } from './materialPoints';
import type { MaterialSite } from './sites';

/** The stretch at the centroid, the curvatures about two axes, and the rate of twist: the first unknowns. */
export const STRAINS = ['stretch', 'bend', 'bendAcross', 'twist'] as const;
/** Lagrange's multipliers, which hold a body's mean displacement and its mean turn in the section's plane. */
export const GAUGES = ['meanU', 'meanV', 'meanW', 'meanTurn'] as const;
export const DISPLACEMENTS = ['u', 'v', 'w'] as const;

/** What a section may do. `plane` and `warping` are at small strain, with fibres that are free to contract. */
export type Freedom = 'plane' | 'warping' | 'finite';

/** This share of a point's modulus is added to its tangent, and to no stress, so that a section that has all yielded can be solved. */
const RESIDUAL_STIFFNESS = 1e-8;
/** A broken bond keeps this share of its stiffness, or of the section's if that is less, so that no part is loose. */
const BROKEN_STIFFNESS = 1e-6;

/** The section's unknowns and the terms of its strains. The axes of bending are turned by `angle`. */
export class Kinematics {
  readonly unknowns: { shared: string[]; nodal: readonly string[] };
  readonly form: Form;
  /** From the centroid. */
  readonly x: Float64Array;
  readonly y: Float64Array;

  constructor(
    readonly quadrature: Quadrature,
    readonly points: MaterialPoints,
    readonly sites: readonly MaterialSite[],
    readonly freedom: Freedom,
    [xc, yc]: Point,
    readonly angle: number,
  ) {
    const [x, y] = [(this.x = points.x.map((own) => own - xc)), (this.y = points.y.map((own) => own - yc))];
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const hasPressure = points.laws.some(({ bulk }) => bulk > 0);
    if (freedom === 'finite') {
      this.unknowns = { shared: [...STRAINS, ...GAUGES, ...(hasPressure ? ['pressure'] : [])], nodal: DISPLACEMENTS };
      this.form = this.formOf({
        ...{ ux: { u: DX }, vx: { v: DX }, wx: { w: DX }, uy: { u: DY }, vy: { v: DY }, wy: { w: DY } },
        ...{ u: { u: VALUE }, v: { v: VALUE }, w: { w: VALUE }, stretch: { stretch: 1 } },
        ...{ kx: { bend: cos, bendAcross: -sin }, ky: { bend: sin, bendAcross: cos }, kz: { twist: 1 } },
        ...(hasPressure && { pressure: { pressure: 1 } }),
      });
      return;
    }
    const plane = (alongX: number, alongY: number): Float64Array => x.map((own, q) => alongX * own + alongY * y[q]);
    const sheared = (own: Float64Array): Float64Array => own.fill(0, quadrature.area.length);
    this.unknowns = { shared: [...STRAINS], nodal: freedom === 'warping' ? ['w'] : [] };
    this.form = this.formOf({
      zz: { stretch: 1, bend: plane(-sin, cos), bendAcross: plane(-cos, -sin) },
      zx: { twist: sheared(plane(0, -1)), w: DX },
      zy: { twist: sheared(plane(1, 0)), w: DY },
    });
  }

  /** Other terms in the same unknowns. */
  formOf(terms: StrainTerms<string>): Form {
    return new Form<string>(this.quadrature, this.unknowns, terms, this.sites);
  }
}

/** One section of the bar, with its history. Its fields are those of the state that it last responded to. */
export class Station {
  before: Float64Array;
  after: Float64Array;
  /** By point: the true stress, Green's strain along the bar, and the first Piola stress on the section. */
  readonly stresses: Float64Array;
  readonly stretches: Float64Array;
  readonly tractions: Float64Array;
  /** A measure of the energy, to judge a misfit by. */
  energy = 0;
  readonly matrices: CliqueValues;
  /** The measures of strain at which each point is free of stress, once a part has joined late. */
  private offsets?: Float64Array;

  private readonly finite = new FiniteStrain();
  private readonly solid = emptyResponse(6);
  private readonly three = emptyResponse(3);
  private readonly volume = { stress: new Float64Array(1), tangent: new Float64Array(MEASURES) };
  private readonly out: Response;
  private readonly nothing: Response;
  private readonly strain = new Float64Array(3);
  private readonly rows = new Float64Array(3 * MEASURES);

  constructor(
    private readonly kinematics: Kinematics,
    from?: Station,
  ) {
    const { points, form, freedom, unknowns } = kinematics;
    const count = points.laws.length;
    this.before = from?.before.slice() ?? points.firstHistory();
    this.after = this.before.slice();
    this.offsets = from?.offsets?.slice();
    [this.stresses, this.stretches, this.tractions] = [6, 1, 3].map((width) => new Float64Array(width * count));
    this.matrices = form.emptyMatrices();
    const terms = freedom === 'finite' ? PRESSURE + Number(unknowns.shared.includes('pressure')) : 3;
    [this.out, this.nothing] = [emptyResponse(terms), emptyResponse(terms)];
  }

  commit(): void {
    this.before.set(this.after);
  }

  /** Makes the points that join at this stage free of stress as they are. */
  join(state: Float64Array, stage: number, conditions: Conditions, slopes?: Float64Array): void {
    const { form, points } = this.kinematics;
    const offsets = (this.offsets ??= new Float64Array(MEASURES * points.laws.length));
    form.forEachStrain(state, (q, terms) => {
      if (points.joins[q] === stage) offsets.set(this.measuresAt(q, terms, conditions, slopes), MEASURES * q);
    });
  }

  /** The internal forces, and if asked their tangent in `matrices`. `slopes` are the displacement's along the bar, by point. */
  respond(
    state: Float64Array,
    stage: number,
    conditions: Conditions,
    slopes: Float64Array | undefined,
    withTangent: boolean,
  ): Float64Array {
    const { form, points, freedom } = this.kinematics;
    this.energy = 0;
    const responseAt = (q: number, terms: Float64Array): Response => {
      if (points.joins[q] > stage) return this.nothing;
      return freedom === 'finite'
        ? this.atFiniteStrain(q, terms, conditions, slopes, withTangent)
        : this.asFibre(q, terms, conditions);
    };
    if (withTangent) return form.respond(state, responseAt, this.matrices).forces;
    return form.forces(state, (q, terms) => responseAt(q, terms).stress);
  }

  /** The greatest share of a point's elastic range that a small change of the unloaded section uses. */
  usage(change: Float64Array, stage: number): number {
    const { form, points, freedom, x, y } = this.kinematics;
    let most = 0;
    form.forEachStrain(change, (q, terms) => {
      const { reach, bond, E, G } = points.laws[q];
      if (reach === Infinity || points.joins[q] > stage) return;
      let strain = terms;
      if (freedom === 'finite') {
        const measures = this.finite.deform(terms, x[q], y[q], undefined, 0);
        strain = this.strain;
        if (bond) this.separate(q, measures);
        else for (let i = 0; i < 3; i++) strain[i] = measures[ON_FIBRE[i]];
      }
      const shear = bond ? 1 : 3 * (G / E) ** 2;
      most = Math.max(most, Math.sqrt(strain[0] ** 2 + shear * (strain[1] ** 2 + strain[2] ** 2)) / reach);
    });
    return most;
  }

  private asFibre(q: number, strain: Float64Array, { steps, freeStrainFactors }: Conditions): Response {
    const { points, form } = this.kinematics;
    const { three, stresses } = this;
    const own = points.laws[q];
    this.stretches[q] = strain[0] -= freeStrainFactors[own.index] * points.freeStrain[q];
    own.fibre(strain, steps[own.index], this.before, this.after, points.start[q], three);
    // Concrete that softens is left to the iterations: its slope could make the section's tangent indefinite.
    three.tangent[0] = Math.max(0, three.tangent[0]);
    let energy = 0;
    for (let i = 0; i < 3; i++) {
      three.tangent[4 * i] += RESIDUAL_STIFFNESS * own.E;
      energy += (stresses[6 * q + ON_FIBRE[i]] = three.stress[i]) ** 2 / own.E + 1e-4 * own.E * strain[i] ** 2;
    }
    this.energy += Math.abs(form.area[q]) * energy;
    return three;
  }

  private measuresAt(
    q: number,
    terms: Float64Array,
    { freeStrainFactors }: Conditions,
    slopes?: Float64Array,
  ): Float64Array {
    const { points, x, y } = this.kinematics;
    const measures = this.finite.deform(terms, x[q], y[q], slopes, 3 * q);
    const free = freeStrainFactors[points.laws[q].index] * points.freeStrain[q];
    measures[ZZ] -= free + (free * free) / 2;
    return measures;
  }

  private atFiniteStrain(
    q: number,
    terms: Float64Array,
    conditions: Conditions,
    slopes: Float64Array | undefined,
    withTangent: boolean,
  ): Response {
    const { points, form, quadrature } = this.kinematics;
    const { solid, three, volume, offsets, finite, out, strain } = this;
    const own = points.laws[q];
    const step = conditions.steps[own.index];
    const measures = this.measuresAt(q, terms, conditions, slopes);
    // Turned inside out: the step that led here fails.
    if (!own.bond && measures[VOLUME] <= -1) measures.fill(NaN);
    for (let i = 0; offsets && i < MEASURES; i++) measures[i] -= offsets[MEASURES * q + i];
    const isBar = q >= quadrature.area.length;
    const isPressed = own.bulk > 0 && !isBar;
    if (own.bond) this.asBond(q, own, measures, conditions);
    else if (isBar) {
      strain.fill(0)[0] = measures[ZZ];
      own.fibre(strain, step, this.before, this.after, points.start[q], three);
      solid.stress.fill(0)[ZZ] = three.stress[0];
      solid.tangent.fill(0)[7 * ZZ] = three.tangent[0];
    } else own.law.update(measures, step, this.before, this.after, points.start[q], solid);

    if (!own.bond) {
      if (own.cracks) solid.tangent[7 * ZZ] = Math.max(0, solid.tangent[7 * ZZ]);
      let energy = 0;
      for (let i = 0; i < 6; i++) {
        if (!isBar) solid.tangent[7 * i] += RESIDUAL_STIFFNESS * own.E;
        energy += solid.stress[i] ** 2 / own.E + 1e-4 * own.E * measures[i] ** 2;
      }
      this.energy += Math.abs(form.area[q]) * energy;
      this.stretches[q] = measures[ZZ];
    }
    finite.pullBack(solid.stress, isPressed ? terms[PRESSURE] : own.bond ? volume.stress[0] : 0, out.stress);
    if (out.stress.length > PRESSURE)
      out.stress[PRESSURE] = isPressed ? measures[VOLUME] - terms[PRESSURE] / own.bulk : 0;
    if (withTangent) {
      if (isPressed) {
        volume.stress[0] = terms[PRESSURE];
        volume.tangent.fill(0);
      }
      finite.writeTangent(solid, isPressed || own.bond ? volume : null, out);
      if (out.stress.length > PRESSURE) finite.writePressure(out, Number(isPressed), isPressed ? 1 / own.bulk : 0);
    }
    if (!own.bond) finite.writeCauchy(this.stresses, 6 * q);
    for (let i = 0; i < 3; i++) this.tractions[3 * q + i] = finite.piola[6 + i];
    return out;
  }

  /**
   * Puts a bond's separations in `strain`, and gives its thickness there. Across a layer that thin, F·n is the jump over
   * the thickness. So the two shear strains with n, and J − 1, are its parts along the deformed faces and across them.
   */
  private separate(q: number, measures: Float64Array): number {
    const { rows, strain } = this;
    const { sites, quadrature, points } = this.kinematics;
    const [nx, ny] = sites[q - quadrature.area.length].normal ?? [0, 0];
    const thickness = points.laws[q].material.bond?.thickness ?? 0;
    rows[YY] = -(rows[XX] = 2 * nx * ny);
    rows[XY] = ny * ny - nx * nx;
    rows[MEASURES + ZX] = nx;
    rows[MEASURES + ZY] = ny;
    rows[OPENING * MEASURES + VOLUME] = 1;
    for (let i = 0; i < 3; i++) {
      strain[i] = 0;
      for (let m = 0; m < MEASURES; m++) strain[i] += thickness * rows[MEASURES * i + m] * measures[m];
    }
    return thickness;
  }

  private asBond(q: number, own: PointLaw, measures: Float64Array, { steps }: Conditions): void {
    const { rows, strain, three, solid, volume } = this;
    const thickness = this.separate(q, measures);
    own.law.update(strain, steps[own.index], this.before, this.after, this.kinematics.points.start[q], three);
    const left = BROKEN_STIFFNESS * Math.min(own.G / thickness, 1);
    for (let i = 0; i < 3; i++) {
      three.stress[i] += left * strain[i];
      three.tangent[4 * i] += left;
    }
    for (let m = 0; m < MEASURES; m++) {
      const [target, row] = m === VOLUME ? [volume, 0] : [solid, m];
      target.stress[row] =
        rows[m] * three.stress[0] + rows[MEASURES + m] * three.stress[1] + rows[2 * MEASURES + m] * three.stress[2];
      for (let n = 0; n < (m === VOLUME ? MEASURES : 6); n++) {
        let total = 0;
        for (let k = 0; k < 9; k++)
          total += rows[MEASURES * ((k / 3) | 0) + m] * three.tangent[k] * rows[MEASURES * (k % 3) + n];
        target.tangent[6 * row + n] = thickness * total;
      }
    }
  }
}
