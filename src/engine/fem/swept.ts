import type { Vec } from '../geometry/space';
import { XX, XY, YY, ZX, ZY, ZZ } from '../laws/tensor';
import type { CliqueValues } from '../linalg/cliques';
import type { Hooke } from './elasticity';
import type { BarSite } from './meshedBars';
import { valuesOf } from './operators';
import { shapeGradients, type Quadrature } from './quadrature';

/** The energy per length is ½qᵀ·values·q + qᵀ·mixed·q′ + ½q′ᵀ·slopes·q′. */
export interface SweptStiffness {
  values: CliqueValues;
  mixed: CliqueValues;
  slopes: CliqueValues;
}

/** The strain that the slope along z of each component is part of. */
const ALONG = [ZX, ZY, ZZ];

function tensorOf(stresses: readonly Float64Array[]): Float64Array[][] {
  return [
    [XX, XY, ZX],
    [XY, YY, ZY],
    [ZX, ZY, ZZ],
  ].map((row) => row.map((c) => stresses[c]));
}

/**
 * A section of a member that is no prism. Its points travel along the tangents t, and its axes turn at the rate `spin`,
 * so that for u = N·q(z)
 *
 *     ∂u/∂z = (q′ + spin × q − tx·∂u/∂x − ty·∂u/∂y) / tz        dV = tz·dA·dz
 *
 * The loops are written out: a member takes them at every quadrature point along it.
 */
export class Swept {
  /** The tangents' components at the quadrature points. */
  readonly t: Float64Array[];
  private readonly dx: Float64Array;
  private readonly dy: Float64Array;

  /** `tangents` is a nodal vector. A bar's stiffness is what it adds to EA. */
  constructor(
    readonly quadrature: Quadrature,
    readonly tangents: Float64Array,
    readonly spin: Vec,
    readonly hookeOf: (element: number) => Hooke,
    private readonly bars: { sites: readonly BarSite[]; stiffness: Float64Array },
  ) {
    const count = quadrature.mesh.nodeCount;
    this.t = [0, 1, 2].map((axis) => valuesOf(quadrature, tangents.subarray(axis * count, (axis + 1) * count)));
    [this.dx, this.dy] = [0, 1].map(() => new Float64Array(quadrature.width));
  }

  stiffness(): SweptStiffness {
    const { quadrature, dx, dy, spin, hookeOf } = this;
    const { mesh, width: nodes, points, table, area } = quadrature;
    const [tx, ty, tz] = this.t;
    const width = 3 * nodes;
    const [values, mixed, slopes] = [0, 1, 2].map(() => new Float64Array(width * width * mesh.count));
    const [B, DB, h] = [6 * width, 6 * width, nodes].map((length) => new Float64Array(length));
    const [sx, sy, sz] = spin;
    for (let e = 0, q = 0; e < mesh.count; e++) {
      const [D, first] = [hookeOf(e), width * width * e];
      for (let p = 0; p < points; p++, q++) {
        shapeGradients(quadrature, e, p, dx, dy);
        const volume = area[q] * tz[q];
        for (let i = 0; i < nodes; i++) {
          const dz = -(tx[q] * dx[i] + ty[q] * dy[i]) / tz[q];
          const own = (h[i] = table.value[nodes * p + i] / tz[q]);
          const x = 6 * i;
          const y = x + 6 * nodes;
          const z = y + 6 * nodes;
          B[x + XX] = B[y + XY] = dx[i];
          B[y + YY] = B[x + XY] = dy[i];
          B[x + ZX] = B[y + ZY] = B[z + ZZ] = dz;
          B[x + ZY] = own * sz;
          B[x + ZZ] = -own * sy;
          B[y + ZX] = -own * sz;
          B[y + ZZ] = own * sx;
          B[z + ZX] = dx[i] + own * sy;
          B[z + ZY] = dy[i] - own * sx;
        }
        for (let j = 0; j < 6 * width; j += 6) {
          for (let c = 0, k = 0; c < 6; c++, k += 6) {
            const normal = D[k] * B[j] + D[k + 1] * B[j + 1] + D[k + 2] * B[j + 2];
            DB[j + c] = volume * (normal + D[k + 3] * B[j + 3] + D[k + 4] * B[j + 4] + D[k + 5] * B[j + 5]);
          }
        }
        for (let i = 0; i < width; i++) {
          const row = first + width * i;
          const a = DB[6 * i];
          const b = DB[6 * i + 1];
          const c = DB[6 * i + 2];
          const d = DB[6 * i + 3];
          const f = DB[6 * i + 4];
          const g = DB[6 * i + 5];
          for (let j = 0, k = 0; j <= i; j++, k += 6)
            values[row + j] += a * B[k] + b * B[k + 1] + c * B[k + 2] + d * B[k + 3] + f * B[k + 4] + g * B[k + 5];
          const own = volume * h[i % nodes];
          const at = 6 * ALONG[(i / nodes) | 0];
          const onX = own * D[at + ZX];
          const onY = own * D[at + ZY];
          const onZ = own * D[at + ZZ];
          for (let j = 0, k = row; j < nodes; j++, k++) {
            mixed[k] += f * h[j];
            mixed[k + nodes] += g * h[j];
            mixed[k + 2 * nodes] += c * h[j];
            slopes[k] += onX * h[j];
            slopes[k + nodes] += onY * h[j];
            slopes[k + 2 * nodes] += onZ * h[j];
          }
        }
      }
      for (let i = 1; i < width; i++)
        for (let j = 0; j < i; j++) values[first + width * j + i] = values[first + width * i + j];
    }
    this.bars.sites.forEach(({ element }, b) => {
      const { onValues, onSlopes, length } = this.barStrain(b);
      const stiffness = length * this.bars.stiffness[b];
      for (let i = 0, k = width * width * element; i < width; i++) {
        for (let j = 0; j < width; j++, k++) {
          values[k] += stiffness * onValues[i] * onValues[j];
          mixed[k] += stiffness * onValues[i] * onSlopes[j];
          slopes[k] += stiffness * onSlopes[i] * onSlopes[j];
        }
      }
    });
    return { values, mixed, slopes };
  }

  /** The same for the work σᵢⱼ·uₖ,ᵢ·uₖ,ⱼ of stresses that are already there. */
  geometric([xx, yy, zz, xy, zx, zy]: readonly Float64Array[]): SweptStiffness {
    const { quadrature, dx, dy, spin } = this;
    const { mesh, width: nodes, points, table, area } = quadrature;
    const [tx, ty, tz] = this.t;
    const width = 3 * nodes;
    const [values, mixed, slopes] = [0, 1, 2].map(() => new Float64Array(width * width * mesh.count));
    // On one component: of the gradient at rest with itself, of that with w = q′ + spin × q, and of w with itself.
    const [across, between, along] = [0, 1, 2].map(() => new Float64Array(nodes * nodes));
    const [dz, h] = [0, 1].map(() => new Float64Array(nodes));
    const turn = [0, -spin[2], spin[1], spin[2], 0, -spin[0], -spin[1], spin[0], 0];
    for (let e = 0, q = 0; e < mesh.count; e++) {
      for (const own of [across, between, along]) own.fill(0);
      for (let p = 0; p < points; p++, q++) {
        shapeGradients(quadrature, e, p, dx, dy);
        const volume = area[q] * tz[q];
        for (let i = 0; i < nodes; i++) {
          dz[i] = -(tx[q] * dx[i] + ty[q] * dy[i]) / tz[q];
          h[i] = table.value[nodes * p + i] / tz[q];
        }
        for (let i = 0, k = 0; i < nodes; i++) {
          const onX = volume * (xx[q] * dx[i] + xy[q] * dy[i] + zx[q] * dz[i]);
          const onY = volume * (xy[q] * dx[i] + yy[q] * dy[i] + zy[q] * dz[i]);
          const onZ = volume * (zx[q] * dx[i] + zy[q] * dy[i] + zz[q] * dz[i]);
          for (let j = 0; j < nodes; j++, k++) {
            across[k] += onX * dx[j] + onY * dy[j] + onZ * dz[j];
            between[k] += onZ * h[j];
            along[k] += volume * zz[q] * h[i] * h[j];
          }
        }
      }
      for (let block = 0; block < 9; block++) {
        const [a, b] = [(block / 3) | 0, block % 3];
        const same = Number(a === b);
        const twice = turn[a] * turn[b] + turn[3 + a] * turn[3 + b] + turn[6 + a] * turn[6 + b];
        for (let i = 0, k = 0; i < nodes; i++) {
          for (let j = 0, at = width * (width * e + nodes * a + i) + nodes * b; j < nodes; j++, k++, at++) {
            values[at] = same * across[k] + turn[block] * (between[k] - between[nodes * j + i]) + twice * along[k];
            mixed[at] = same * between[k] - turn[block] * along[k];
            slopes[at] = same * along[k];
          }
        }
      }
    }
    return { values, mixed, slopes };
  }

  /** Those matrices times q and q′. */
  geometricForces(stresses: readonly Float64Array[], values: Float64Array, slopes: Float64Array): Float64Array[] {
    const [gradients, tensor] = [this.gradients(values, slopes), tensorOf(stresses)];
    const rows = [0, 1, 2].map((k) =>
      tensor.map(([x, y, z]) =>
        x.map(
          (_, q) =>
            x[q] * gradients[9 * q + 3 * k] + y[q] * gradients[9 * q + 3 * k + 1] + z[q] * gradients[9 * q + 3 * k + 2],
        ),
      ),
    );
    return this.divergence(rows);
  }

  /** The six stresses at the quadrature points, from the nodal vectors q and q′. */
  stresses(values: Float64Array, slopes: Float64Array): Float64Array[] {
    const { mesh, points } = this.quadrature;
    const gradients = this.gradients(values, slopes);
    const stresses = Array.from({ length: 6 }, () => new Float64Array(points * mesh.count));
    for (let e = 0; e < mesh.count; e++) {
      const D = this.hookeOf(e);
      for (let q = points * e, at = 9 * q; q < points * (e + 1); q++, at += 9) {
        const xy = gradients[at + 1] + gradients[at + 3];
        const zx = gradients[at + 2] + gradients[at + 6];
        const zy = gradients[at + 5] + gradients[at + 7];
        for (let c = 0, k = 0; c < 6; c++, k += 6) {
          const normal = D[k] * gradients[at] + D[k + 1] * gradients[at + 4] + D[k + 2] * gradients[at + 8];
          stresses[c][q] = normal + D[k + 3] * xy + D[k + 4] * zx + D[k + 5] * zy;
        }
      }
    }
    return stresses;
  }

  /** ∂uₖ/∂xⱼ at each point, row by row. */
  private gradients(values: Float64Array, slopes: Float64Array): Float64Array {
    const { quadrature, dx, dy } = this;
    const { mesh, width, points, table } = quadrature;
    const { nodes, nodeCount } = mesh;
    const [[tx, ty, tz], { value }] = [this.t, table];
    const w = this.spun(values, slopes.slice(), 1);
    const gradients = new Float64Array(9 * points * mesh.count);
    for (let e = 0, q = 0, at = 0; e < mesh.count; e++) {
      for (let p = 0; p < points; p++, q++) {
        shapeGradients(quadrature, e, p, dx, dy);
        for (let axis = 0; axis < 3; axis++) {
          let alongX = 0;
          let alongY = 0;
          let along = 0;
          for (let i = 0; i < width; i++) {
            const u = nodes[width * e + i] + axis * nodeCount;
            alongX += dx[i] * values[u];
            alongY += dy[i] * values[u];
            along += value[width * p + i] * w[u];
          }
          gradients[at++] = alongX;
          gradients[at++] = alongY;
          gradients[at++] = (along - tx[q] * alongX - ty[q] * alongY) / tz[q];
        }
      }
    }
    return gradients;
  }

  /** What each bar adds to the force along it. */
  barForces(values: Float64Array, slopes: Float64Array): Float64Array {
    return this.bars.stiffness.map((stiffness, b) => {
      const { unknowns, onValues, onSlopes } = this.barStrain(b);
      return stiffness * unknowns.reduce((total, u, i) => total + onValues[i] * values[u] + onSlopes[i] * slopes[u], 0);
    });
  }

  /** The nodal forces per length with which stresses and bars' forces work on q and on q′. */
  forces(stresses: readonly Float64Array[], barForces: Float64Array): [onValues: Float64Array, onSlopes: Float64Array] {
    const [onValues, onSlopes] = this.divergence(tensorOf(stresses));
    barForces.forEach((force, b) => {
      const own = this.barStrain(b);
      own.unknowns.forEach((u, i) => {
        onValues[u] += own.length * force * own.onValues[i];
        onSlopes[u] += own.length * force * own.onSlopes[i];
      });
    });
    return [onValues, onSlopes];
  }

  /** The transpose of `gradients`, over the volume. */
  private divergence(rows: readonly Float64Array[][]): Float64Array[] {
    const { quadrature, dx, dy } = this;
    const { mesh, width, points, table, area } = quadrature;
    const { nodes, nodeCount } = mesh;
    const [tx, ty, tz] = this.t;
    const [onValues, onSlopes] = [0, 1].map(() => new Float64Array(3 * nodeCount));
    for (let e = 0, q = 0; e < mesh.count; e++) {
      for (let p = 0; p < points; p++, q++) {
        shapeGradients(quadrature, e, p, dx, dy);
        for (let axis = 0; axis < 3; axis++) {
          const along = area[q] * rows[axis][2][q];
          const onX = area[q] * tz[q] * rows[axis][0][q] - tx[q] * along;
          const onY = area[q] * tz[q] * rows[axis][1][q] - ty[q] * along;
          for (let i = 0; i < width; i++) {
            const u = nodes[width * e + i] + axis * nodeCount;
            onValues[u] += dx[i] * onX + dy[i] * onY;
            onSlopes[u] += table.value[width * p + i] * along;
          }
        }
      }
    }
    this.spun(onSlopes, onValues, -1);
    return [onValues, onSlopes];
  }

  /** The six components of a stress that acts along the points' paths. */
  alongPaths(stress: Float64Array): Float64Array[] {
    const [tx, ty, tz] = this.t;
    const over = stress.map((value, q) => value / (tx[q] ** 2 + ty[q] ** 2 + tz[q] ** 2));
    return [
      [tx, tx],
      [ty, ty],
      [tz, tz],
      [tx, ty],
      [tz, tx],
      [tz, ty],
    ].map(([a, b]) => over.map((value, q) => value * a[q] * b[q]));
  }

  /** Adds sign · spin × q to a nodal vector, and returns that. */
  private spun(q: Float64Array, target: Float64Array, sign: number): Float64Array {
    const [sx, sy, sz] = this.spin.map((own) => sign * own);
    const count = q.length / 3;
    for (let x = 0, y = count, z = 2 * count; x < count; x++, y++, z++) {
      target[x] += sy * q[z] - sz * q[y];
      target[y] += sz * q[x] - sx * q[z];
      target[z] += sx * q[y] - sy * q[x];
    }
    return target;
  }

  /** A bar follows its point's path, and is strained by t·(q′ + spin × q)/|t|². */
  private barStrain(b: number): Record<'unknowns' | 'onValues' | 'onSlopes', number[]> & { length: number } {
    const { element, shapes } = this.bars.sites[b];
    const { nodes, nodeCount } = this.quadrature.mesh;
    const own = [...nodes.subarray(shapes.length * element, shapes.length * (element + 1))];
    const [x, y, z] = [0, 1, 2].map((axis) =>
      own.reduce((total, n, i) => total + shapes[i] * this.tangents[axis * nodeCount + n], 0),
    );
    const [[sx, sy, sz], squared] = [this.spin, x * x + y * y + z * z];
    const spread = (vector: number[]): number[] =>
      vector.flatMap((value) => shapes.map((shape) => (shape * value) / squared));
    return {
      unknowns: [0, 1, 2].flatMap((axis) => own.map((n) => axis * nodeCount + n)),
      onValues: spread([y * sz - z * sy, z * sx - x * sz, x * sy - y * sx]),
      onSlopes: spread([x, y, z]),
      length: Math.sqrt(squared),
    };
  }
}
