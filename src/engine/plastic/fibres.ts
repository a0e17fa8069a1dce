import type { Quadrature } from '../fem/quadrature';
import type { Geometry } from '../geometry/arrange';
import { shearModulus } from '../model';
import { InputError } from '../problems';
import { materialsUsed } from '../section/materials';
import { emptyResponse, type MaterialLaw, type Response } from './law';
import { noTension } from './noTension';
import { vonMises } from './vonMises';

/** Refuses materials that nothing is known of past yield. */
export function checkYields(geometry: Geometry): void {
  for (const { name, fibres, hardening = 0, E, yield: strength } of materialsUsed(geometry)) {
    const path = `materials.${name}`;
    if (fibres) throw new InputError('fibres', `The material "${name}" has fibres, which don't yield.`, { path });
    if (strength === undefined)
      throw new InputError('no-yield', `The material "${name}" needs a yield stress.`, { path: `${path}.yield` });
    if (hardening >= E)
      throw new InputError('bad-hardening', `The hardening of "${name}" has to be less than its E.`, {
        path: `${path}.hardening`,
      });
  }
}

export function cracks(geometry: Geometry): boolean {
  return materialsUsed(geometry).some((material) => material.noTension);
}

export function lawsOf(geometry: Geometry): MaterialLaw[] {
  checkYields(geometry);
  const unit = geometry.materials[geometry.reference].E;
  return geometry.materials.map((material) => {
    const [E, G, strength, slope] = [
      material.E,
      shearModulus(material),
      material.yield ?? 0,
      material.hardening ?? 0,
    ].map((value) => value / unit);
    return material.noTension ? noTension(E, G, strength) : vonMises(E, G, strength, (E * slope) / (E - slope));
  });
}

/** This share of a unit modulus is added to each tangent, and to no stress, so that a section that has all yielded can be solved. */
const RESIDUAL_STIFFNESS = 1e-8;

/** The quadrature points of one section as fibres, with their histories. */
export class Fibres {
  private readonly stride: number;
  private before: Float64Array;
  private after: Float64Array;
  private readonly response = emptyResponse();

  constructor(
    private readonly quadrature: Quadrature,
    private readonly laws: readonly MaterialLaw[],
  ) {
    this.stride = Math.max(...laws.map(({ historySize }) => historySize));
    this.before = new Float64Array(this.stride * quadrature.area.length);
    this.after = this.before.slice();
  }

  lawAt(q: number): MaterialLaw {
    return this.laws[this.quadrature.mesh.material[(q / this.quadrature.points) | 0]];
  }

  /** Tries a strain at point q. The answer is overwritten by the next call. */
  respond(q: number, strain: Float64Array): Response {
    const { response } = this;
    this.lawAt(q).update(strain, this.before, this.after, this.stride * q, response);
    for (let k = 0; k < 9; k += 4) response.tangent[k] += RESIDUAL_STIFFNESS;
    return response;
  }

  /** Keeps the strains that were last tried at every point. */
  commit(): void {
    this.before.set(this.after);
  }

  /** Whether a point has ever flowed. */
  hasYielded(q: number): boolean {
    for (let k = this.stride * q; k < this.stride * (q + 1); k++) if (this.before[k] !== 0) return true;
    return false;
  }
}
