import type { Member } from '../beam/member/member';
import type { Form } from '../fem/form';
import type { Response } from '../laws/law';
import type { CliqueValues } from '../linalg/cliques';
import { invert } from '../linalg/small';
import type { Mesh } from '../mesh/mesh';
import { sampler } from './sampler';

/** For each z, a coarse mesh's nodes in the section's own axes and then the tangents of their paths, as two nodal vectors. */
export function placesAlong({ shape, drawn }: Member, mesh: Mesh): (z: number) => Float64Array {
  const [sample, fine] = [sampler(drawn.mesh, mesh), drawn.mesh.nodeCount];
  return (z) => {
    const [xy] = shape.nodesAt(z);
    const moved = sample(
      Float64Array.from({ length: 3 * fine }, (_, u) =>
        u < 2 * fine
          ? xy[2 * (u % fine) + Math.floor(u / fine)] - drawn.mesh.xy[2 * (u % fine) + Math.floor(u / fine)]
          : 0,
      ),
    );
    const places = moved.map((own, u) =>
      u < 2 * mesh.nodeCount ? own + mesh.xy[2 * (u % mesh.nodeCount) + Math.floor(u / mesh.nodeCount)] : 0,
    );
    return Float64Array.from([...places, ...sample(shape.tangentsAt(z))]);
  };
}

/**
 * The unstrained shape of a member that varies, at one z. Displacements are in the section's own axes, so their slope is
 * q′ + spin × q. Slopes h along the drawing's x and y and along z give the true gradient h·G⁻¹, G being those of the place.
 */
export class Reference {
  /** By point: G⁻¹ row by row, and det G. */
  private readonly inverses: Float64Array;
  readonly volumes: Float64Array;

  constructor(
    form: Form,
    places: Float64Array,
    private readonly spin: readonly number[],
  ) {
    [this.inverses, this.volumes] = [9, 1].map((width) => new Float64Array(width * form.area.length));
    form.forEachStrain(places, (q, G) => {
      this.inverses.set(invert([0, 1, 2].map((i) => [G[i], G[3 + i], G[6 + i]])).flat(), 9 * q);
      this.volumes[q] = (G[0] * G[4] - G[1] * G[3]) * G[8];
    });
  }

  /** Adds spin × q, or with a sense of −1 its adjoint, from three fields of `count` values to three others. */
  addSpun(from: Float64Array, to: Float64Array, count: number, sense: number, stride = 1): void {
    for (let i = 0; i < 3; i++) {
      const [j, k] = [(i + 1) % 3, (i + 2) % 3];
      const [a, b] = [sense * this.spin[j], sense * this.spin[k]];
      for (let n = 0; n < count; n++)
        to[stride * (i * count + n)] += a * from[stride * (k * count + n)] - b * from[stride * (j * count + n)];
    }
  }

  /** From matrices on a displacement and its whole slope, to those on it and q′. `nodes` is an element's count. */
  spinMatrices(matrices: CliqueValues, nodes: number): void {
    const width = 6 * nodes;
    for (let first = 0; first < matrices.length; first += width * width) {
      for (let i = 0, at = first; i < width; i++, at += width)
        this.addSpun(matrices.subarray(at + 3 * nodes), matrices.subarray(at), nodes, -1);
      for (let j = 0; j < width; j++)
        this.addSpun(matrices.subarray(first + 3 * nodes * width + j), matrices.subarray(first + j), nodes, -1, width);
    }
  }

  toGradient(q: number, slopes: Float64Array): void {
    this.mix(q, slopes, 0, 1, 1, 3, 1);
  }

  /** The way back, for the first Piola stress and its tangent, per volume as drawn. */
  toSlopes(q: number, { stress, tangent }: Response, withTangent: boolean): void {
    this.mix(q, stress, 0, 1, 3, 1, this.volumes[q]);
    for (let m = 0; withTangent && m < 9; m++) this.mix(q, tangent, 9 * m, 1, 3, 1, this.volumes[q]);
    for (let m = 0; withTangent && m < 9; m++) this.mix(q, tangent, m, 9, 3, 1, 1);
  }

  /** Multiplies three columns, in place, by G⁻¹ or by its transpose: the strides say which. */
  private mix(
    q: number,
    values: Float64Array,
    at: number,
    step: number,
    toStride: number,
    fromStride: number,
    factor: number,
  ): void {
    const { inverses } = this;
    for (let i = 0; i < 3; i++) {
      const a = factor * values[at + step * i];
      const b = factor * values[at + step * (3 + i)];
      const c = factor * values[at + step * (6 + i)];
      for (let J = 0, k = 9 * q; J < 3; J++, k += toStride)
        values[at + step * (3 * J + i)] =
          a * inverses[k] + b * inverses[k + fromStride] + c * inverses[k + 2 * fromStride];
    }
  }
}
