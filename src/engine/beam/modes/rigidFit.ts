import { addScaled, dot } from '../../arrays';
import { applyRows, invert } from '../../linalg/small';
import type { BeamSection, Mode } from '../beamSection';

/** The best fit to a shape, in ∫e·u·v, of the three rigid motions of one kind: in the plane, or a plane section's. */
export class RigidFit {
  readonly motions: Mode[];
  private readonly weighed: Float64Array[];
  private readonly inverse: number[][];

  constructor(section: BeamSection, axial: boolean) {
    this.motions = section.rigid.filter((mode) => mode.axial === axial);
    this.weighed = this.motions.map((mode) => section.weigh(mode));
    this.inverse = invert(this.motions.map(({ shape }) => this.productsOf(shape)));
  }

  /** Of a nodal vector with each motion. */
  productsOf(shape: Float64Array): number[] {
    return this.weighed.map((loads) => dot(loads, shape));
  }

  /** ∫e·u² of the fit to a shape that has these products. */
  squareOf(products: readonly number[]): number {
    return applyRows(this.inverse, products).reduce((total, share, i) => total + share * products[i], 0);
  }

  /** What the fit leaves of a nodal vector. */
  rest(shape: Float64Array): Float64Array {
    const rest = shape.slice();
    applyRows(this.inverse, this.productsOf(shape)).forEach((share, i) =>
      addScaled(rest, -share, this.motions[i].shape),
    );
    return rest;
  }
}
