import { AT_ONCE, emptyResponse, type Response, type Update } from '../laws/law';
import type { Quadrature } from '../fem/quadrature';
import { ZX, ZY, ZZ } from '../laws/tensor';
import type { Geometry } from '../geometry/arrange';
import { condensed } from '../laws/fibre';
import { checkLaw, cracks, inStressUnit, lawOf } from '../laws/registry';
import { shearModulus } from '../model';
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
    return { firstState, update: fibre ?? condensed(update), yieldsAt };
  });
}

/** This share of a unit modulus is added to each tangent, and to no stress, so that a section that has all yielded can be solved. */
const RESIDUAL_STIFFNESS = 1e-8;

/** The quadrature points of one section as fibres, with their histories. */
export class Fibres {
  private readonly stride: number;
  private readonly before: Float64Array;
  private readonly after: Float64Array;
  private readonly response = emptyResponse(3);

  constructor(
    private readonly quadrature: Quadrature,
    private readonly laws: readonly FibreLaw[],
  ) {
    this.stride = Math.max(...laws.map(({ firstState }) => firstState.length));
    this.before = new Float64Array(this.stride * quadrature.area.length);
    quadrature.area.forEach((_, q) => this.before.set(this.lawAt(q).firstState, this.stride * q));
    this.after = this.before.slice();
  }

  lawAt(q: number): FibreLaw {
    return this.laws[this.quadrature.mesh.material[(q / this.quadrature.points) | 0]];
  }

  /** Tries a strain at point q. The answer is overwritten by the next call. */
  readonly respond = (q: number, strain: Float64Array): Response => {
    const { response } = this;
    this.lawAt(q).update(strain, AT_ONCE, this.before, this.after, this.stride * q, response);
    for (let k = 0; k < 9; k += 4) response.tangent[k] += RESIDUAL_STIFFNESS;
    return response;
  };

  /** Keeps the strains that were last tried at every point. */
  commit(): void {
    this.before.set(this.after);
  }

  /** Whether a point has ever flowed. */
  hasYielded(q: number): boolean {
    const { firstState } = this.lawAt(q);
    for (let k = 0; k < firstState.length; k++) if (this.before[this.stride * q + k] !== firstState[k]) return true;
    return false;
  }
}
