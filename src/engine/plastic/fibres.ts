import { AT_ONCE, emptyResponse, type Response, type Update } from '../laws/law';
import type { Quadrature } from '../fem/quadrature';
import { ZX, ZY, ZZ } from '../laws/tensor';
import type { Geometry } from '../geometry/arrange';
import { condensed } from '../laws/fibre';
import { checkLaw, cracks, inStressUnit, lawOf } from '../laws/registry';
import { freeStrainAt, shearModulus, type Material } from '../model';
import { InputError, type Warning } from '../problems';
import { materialsUsed } from '../section/materials';

export const SEPARATE_PARTS: Warning = {
  code: 'separate-parts',
  message: 'The section is separate parts: its moments assume that something makes them bend as one.',
};

/** Refuses materials that nothing is known of past yield. */
export function checkYields(geometry: Geometry): void {
  for (const material of materialsUsed(geometry)) {
    const { name, fibres } = material;
    const path = `materials.${name}`;
    if (fibres) throw new InputError('fibres', `The material "${name}" has fibres, which don't yield.`, { path });
    if (material.yield === undefined)
      throw new InputError('no-yield', `The material "${name}" needs a yield stress.`, { path: `${path}.yield` });
    if (lawOf(material).neverYields)
      throw new InputError('never-yields', `The law of the material "${name}" has no yielding.`, { path });
    checkLaw(material);
  }
}

export function hasCracking(geometry: Geometry): boolean {
  return materialsUsed(geometry).some(cracks);
}

/** Strains and stresses are (zz, zx, zy), and moduli are over the reference E. */
export interface FibreLaw {
  firstState: readonly number[];
  update: Update;
  isConcrete: boolean;
  /** The multiple of an elastic strain at which it first yields. One that cracks is taken in compression. */
  yieldsAt(strain: Float64Array): number;
}

export function fibreLaws(geometry: Geometry): FibreLaw[] {
  checkYields(geometry);
  const unit = geometry.materials[geometry.reference].E;
  return geometry.materials.map((material) => {
    const [E, G, strength] = [material.E, shearModulus(material), material.yield ?? 0].map((value) => value / unit);
    const { make, equivalent } = lawOf(material);
    const { firstState, update, fibre } = make({ ...inStressUnit(material, unit), yield: strength });
    const stress = new Float64Array(6);
    const yieldsAt = (strain: Float64Array): number => {
      stress[ZZ] = -E * Math.abs(strain[0]);
      stress[ZX] = G * strain[1];
      stress[ZY] = G * strain[2];
      return strength / equivalent(stress);
    };
    return { firstState, update: fibre ?? condensed(update), isConcrete: cracks(material), yieldsAt };
  });
}

/** This share of a unit modulus is added to each tangent, and to no stress, so that a section that has all yielded can be solved. */
const RESIDUAL_STIFFNESS = 1e-8;

/** Where fibres lie: each one's material, and its free strain. */
export interface FibrePlaces {
  materials: ArrayLike<number>;
  free: Float64Array;
}

export function placesOn({ mesh, points, y }: Quadrature, materials: readonly Material[]): FibrePlaces {
  const own = Int32Array.from(y, (_, q) => mesh.material[(q / points) | 0]);
  return { materials: own, free: y.map((at, q) => freeStrainAt(materials[own[q]], at)) };
}

/** Points of one section as fibres, with their histories. */
export class Fibres {
  private readonly stride: number;
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private readonly response = emptyResponse(3);
  private readonly stressing = new Float64Array(3);

  constructor(
    private readonly places: FibrePlaces,
    private readonly laws: readonly FibreLaw[],
  ) {
    this.stride = Math.max(...laws.map(({ firstState }) => firstState.length));
    this.before = new Float64Array(this.stride * places.free.length);
    places.free.forEach((_, q) => this.before.set(this.lawAt(q).firstState, this.stride * q));
    this.after = this.before.slice();
  }

  lawAt(q: number): FibreLaw {
    return this.laws[this.places.materials[q]];
  }

  /** Tries a strain at point q. The answer is overwritten by the next call. */
  readonly respond = (q: number, strain: Float64Array): Response => {
    const { response, stressing } = this;
    stressing[0] = strain[0] - this.places.free[q];
    stressing[1] = strain[1];
    stressing[2] = strain[2];
    this.lawAt(q).update(stressing, AT_ONCE, this.before, this.after, this.stride * q, response);
    // Concrete that softens is left to the iterations: its slope could make a section's tangent indefinite.
    response.tangent[0] = Math.max(0, response.tangent[0]);
    for (let k = 0; k < 9; k += 4) response.tangent[k] += RESIDUAL_STIFFNESS;
    return response;
  };

  /** Keeps the strains that were last tried at every point. */
  commit(): void {
    this.before.set(this.after);
  }

  /** Whether a point has ever flowed; or for concrete, passed its peak. */
  hasYielded(q: number): boolean {
    const { firstState, isConcrete } = this.lawAt(q);
    if (isConcrete) return this.before[this.stride * q] > 0;
    for (let k = 0; k < firstState.length; k++) if (this.before[this.stride * q + k] !== firstState[k]) return true;
    return false;
  }
}

/** Each bar as two fibres: itself, and less what it displaces. They are strained by the first of a section's unknowns. */
export class BarFibres {
  /** Of the state that was last tried. */
  readonly stresses: Float64Array;
  private readonly fibres: Fibres;
  private readonly shapes: number[][];

  /** `shapesAt` gives the strain at a point for a unit of each unknown. */
  constructor(
    private readonly geometry: Geometry,
    laws: readonly FibreLaw[],
    shapesAt: (x: number, y: number) => number[],
  ) {
    const { bars, materials } = geometry;
    const free = bars.flatMap(({ freeStrain, host, y }) => [freeStrain, freeStrainAt(materials[host], y)]);
    const places = { materials: bars.flatMap(({ material, host }) => [material, host]), free: Float64Array.from(free) };
    this.fibres = new Fibres(places, laws);
    this.shapes = bars.map(({ x, y }) => shapesAt(x, y));
    this.stresses = new Float64Array(bars.length);
  }

  /** Adds their forces, and their tangent to the first of some matrices of that width. */
  respond(state: Float64Array, forces: Float64Array, matrices: Float64Array, width: number): void {
    this.forEachStrain(state, (b, strain) => {
      const [{ area }, shapes] = [this.geometry.bars[b], this.shapes[b]];
      for (const sign of [-1, 1]) {
        const { stress, tangent } = this.fibres.respond(2 * b + Number(sign < 0), strain);
        this.stresses[b] = stress[0];
        shapes.forEach((row, i) => {
          forces[i] += sign * area * row * stress[0];
          for (let j = 0; j < shapes.length; j++) matrices[width * i + j] += sign * area * row * tangent[0] * shapes[j];
        });
      }
    });
  }

  commit(): void {
    this.fibres.commit();
  }

  hasYielded(b: number): boolean {
    return this.fibres.hasYielded(2 * b);
  }

  /** The multiple of a state, taken as elastic, at which a bar first yields. */
  firstYield(state: Float64Array): number {
    let least = Infinity;
    this.forEachStrain(state, (b, strain) => (least = Math.min(least, this.fibres.lawAt(2 * b).yieldsAt(strain))));
    return least;
  }

  private forEachStrain(state: Float64Array, visit: (b: number, strain: Float64Array) => void): void {
    const strain = new Float64Array(3);
    this.shapes.forEach((shapes, b) => {
      strain[0] = shapes.reduce((total, shape, i) => total + shape * state[i], 0);
      visit(b, strain);
    });
  }
}
