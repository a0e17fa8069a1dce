import { scale } from '../arrays';
import { addGradient, energyOf, loadOf, valuesOf, zeroVectors, type Vectors } from '../fem/operators';
import { byMaterial, quadratureOf } from '../fem/quadrature';
import type { Geometry } from '../geometry/arrange';
import { toDrawing } from '../geometry/frame';
import type { Mesh } from '../mesh/mesh';
import { shearModulus } from '../model';
import type { Corner } from '../section/peaks/corners';
import { PeakFinder } from '../section/peaks/peaks';
import { commonPoisson, poseFlexure } from '../section/warping/flexure';
import { slopesFor, type WarpingProblem } from '../section/warping/problem';
import { poseTorsion, type Torsion } from '../section/warping/torsion';
import type { Actions } from '../section/results/stresses';

/** A result in the drawing's units, and its rates as each node moves along local x and y. */
export interface Sensitivity {
  value: number;
  gradient(): Vectors;
}

/** A peak of √(normal·σ² + shear·τ²) under some actions, with a weight for each material. */
export interface Peak {
  actions: Actions;
  normal: number;
  shear: number;
  weights: number[];
  /** It is smoothed to the mean of this power, over the quadrature points that count. */
  power: number;
  counts: Uint8Array;
}

/** For each quadrature point, whether it lies outside the discs that peaks leave out. */
export function countedPoints(mesh: Mesh, corners: readonly Corner[]): Uint8Array {
  const [finder, quadrature] = [new PeakFinder(mesh, corners), quadratureOf(mesh)];
  return Uint8Array.from(quadrature.x, (x, q) => Number(!finder.covers(x, quadrature.y[q])));
}

/**
 * A result as ∫L dA, where L has taken up each equation that it rests on, times that one's adjoint. It is then stationary
 * in all nodal values, so a motion V of the nodes changes it by ∫ (L div V − S : ∇V + f·V) dA, in which f is ∂L/∂x and
 * S sums ∇u ⊗ ∂L/∂∇u over the fields u. That is exact for the mesh.
 */
class Lagrangian {
  readonly L: Float64Array;
  readonly f: Vectors;
  readonly S: [Vectors, Vectors];
  /** The quadrature points from the centroid. */
  readonly X: Float64Array;
  readonly Y: Float64Array;

  constructor(readonly problem: WarpingProblem) {
    const [{ x, y }, [body]] = [problem.quadrature, problem.bodies];
    [this.X, this.Y] = [x.map((own) => own - body.x), y.map((own) => own - body.y)];
    [this.L, this.f] = [new Float64Array(x.length), zeroVectors(x.length)];
    this.S = [zeroVectors(x.length), zeroVectors(x.length)];
  }

  /**
   * L depends on τ = g(∇u + d) by w = ∂L/∂τ, and on u by m, where ∫ τ·∇v − rv = 0 for all v. Gives the adjoint χ, and
   * leaves g(w − ∇χ) in w, which is then ∂L/∂d. The terms in r and d are the caller's.
   */
  through(stress: Vectors, d: Vectors, w: Vectors, m: Float64Array | null, isStationary = false): Float64Array | null {
    const { quadrature, g, solve } = this.problem;
    const { L, S } = this;
    for (const own of w) for (let q = 0; q < g.length; q++) own[q] *= -g[q];
    const adjoint = isStationary ? null : solve([loadOf(quadrature, m, w)])[0];
    const flux = zeroVectors(g.length);
    if (adjoint) addGradient(quadrature, g, adjoint, flux);
    for (let j = 0; j < 2; j++) {
      for (let q = 0; q < g.length; q++) {
        const strain = stress[j][q] / g[q];
        w[j][q] = -w[j][q] - flux[j][q];
        L[q] -= strain * flux[j][q];
        S[0][j][q] += (stress[0][q] / g[q] - d[0][q]) * w[j][q] - flux[0][q] * strain;
        S[1][j][q] += (stress[1][q] / g[q] - d[1][q]) * w[j][q] - flux[1][q] * strain;
      }
    }
    return adjoint && valuesOf(quadrature, adjoint);
  }

  /** L depends on the centroid by `centre`, and by `rates` on slopes (a, b) that `slopesFor` gave for a fixed action. */
  throughMoments([a, b]: readonly number[], rates: readonly number[], centre: readonly number[], area = 0): void {
    const { L, f, X, Y } = this;
    const { e, bodies } = this.problem;
    const [p, r] = slopesFor(bodies[0], rates[0], rates[1]);
    const [alongX, alongY] = centre.map((own) => own / bodies[0].area);
    for (let q = 0; q < e.length; q++) {
      const own = a * X[q] + b * Y[q];
      const dual = p * X[q] + r * Y[q];
      L[q] += e[q] * (area + alongX * X[q] + alongY * Y[q] - own * dual);
      f[0][q] += e[q] * (alongX - a * dual - p * own);
      f[1][q] += e[q] * (alongY - b * dual - r * own);
    }
  }

  gradient(factor: number): Vectors {
    const { L, f, S } = this;
    const along = (i: number): Float64Array => {
      for (let q = 0; q < L.length; q++) S[i][i][q] -= L[q];
      return scale(loadOf(this.problem.quadrature, f[i], S[i]), factor);
    };
    return [along(0), along(1)];
  }
}

/** The gradients of what rests on the warping problems: none takes a new factor, and J takes no solve. */
export class Adjoints {
  private twisted?: Torsion;
  private readonly contraction: number;
  private readonly flexures: Vectors[] = [];

  constructor(
    private readonly geometry: Geometry,
    readonly problem: WarpingProblem,
  ) {
    const reference = geometry.materials[geometry.reference];
    this.contraction = (commonPoisson(geometry, problem) * shearModulus(reference)) / reference.E;
  }

  J(): Sensitivity {
    const { stress, J } = this.torsion;
    return this.result(J, 4, (own) => this.throughTorsion(own, this.energy(own, stress), null, true));
  }

  /** The plane that is taken from ω is the best, so its own change adds nothing. */
  Iw(): Sensitivity | undefined {
    if (!this.isWhole) return undefined;
    const { quadrature, e } = this.problem;
    return this.result(this.torsion.Iw, 6, (own) => {
      const warping = valuesOf(quadrature, this.torsion.warping);
      warping.forEach((value, q) => (own.L[q] += e[q] * value * value));
      const m = warping.map((value, q) => 2 * e[q] * value);
      this.throughTorsion(own, zeroVectors(e.length), m);
    });
  }

  /** Trefftz's centre moves by the slopes of the plane that ω, which has none, would gain. */
  shearCentre(axis: number): Sensitivity | undefined {
    if (!this.isWhole) return undefined;
    const { quadrature, e, bodies } = this.problem;
    const [a, b] = slopesFor(bodies[0], axis, axis - 1);
    const { gradient } = this.result(0, 1, (own) => {
      const m = e.map((weight, q) => weight * (a * own.X[q] + b * own.Y[q]));
      valuesOf(quadrature, this.torsion.warping).forEach((value, q) => {
        own.L[q] += m[q] * value;
        own.f[0][q] += e[q] * a * value;
        own.f[1][q] += e[q] * b * value;
      });
      this.throughTorsion(own, zeroVectors(e.length), m);
    });
    return { value: toDrawing(this.geometry.frame, this.torsion.shearCentre)[axis], gradient };
  }

  shearArea(axis: number): Sensitivity | undefined {
    if (!this.isWhole) return undefined;
    const stress = this.flexure(axis);
    const area = 1 / energyOf(this.problem.quadrature, this.problem.g, stress, stress);
    return this.result(area, 2, (own) => this.throughFlexure(own, axis, this.energy(own, stress, -area * area)));
  }

  /** Of N, Mx, My, Vx, Vy and T. It lies below the true peak by a factor that changes slowly with the shape. */
  peak({ actions, normal, shear, weights, power, counts }: Peak): Sensitivity | undefined {
    if (!this.isWhole) return undefined;
    const { quadrature, e, bodies } = this.problem;
    const [{ x, y, area }, [body], { J }, s] = [quadrature, bodies, this.torsion, this.geometry.frame.scale];
    const { N = 0, Mx = 0, My = 0, Vx = 0, Vy = 0, T = 0 } = actions;
    const [mean, [a, b]] = [N / (body.area * s ** 2), slopesFor(body, -My / s ** 3, Mx / s ** 3)];
    const amounts = [Vx / s ** 2, Vy / s ** 2, T / (J * s ** 3)];
    const fields = amounts.map((amount, k) => (amount === 0 ? null : k < 2 ? this.flexure(k) : this.torsion.stress));
    const sigma = e.map((own, q) => own * (mean + a * (x[q] - body.x) + b * (y[q] - body.y)));
    const [zx, zy] = [0, 1].map((j) =>
      e.map((_, q) => fields.reduce((total, field, k) => total + (field ? amounts[k] * field[j][q] : 0), 0)),
    );
    const weight = byMaterial(quadrature, weights).map((own, q) => counts[q] * own * own);
    const squares = weight.map((own, q) => own * (normal * sigma[q] ** 2 + shear * (zx[q] ** 2 + zy[q] ** 2)));
    const greatest = squares.reduce((most, own) => Math.max(most, own));
    if (!(greatest > 0)) return undefined;
    const powers = squares.map((own) => (own / greatest) ** (power / 2));
    const integral = (of: (q: number) => number): number => area.reduce((total, own, q) => total + own * of(q), 0);
    const [total, plain] = [integral((q) => powers[q]), integral(() => 1)];
    const value = Math.sqrt(greatest) * (total / plain) ** (1 / power);

    return this.result(value, 0, (own) => {
      const rate = powers.map((share, q) => (share && (value * share * weight[q]) / (total * squares[q])) || 0);
      const bySlope = rate.map((share, q) => share * normal * sigma[q] * e[q]);
      powers.forEach((share, q) => {
        own.L[q] += (value / power) * (share / total - 1 / plain);
        own.f[0][q] += a * bySlope[q];
        own.f[1][q] += b * bySlope[q];
      });
      const [even, ...rates] = [null, own.X, own.Y].map((lever) => integral((q) => bySlope[q] * (lever?.[q] ?? 1)));
      own.throughMoments([a, b], rates, [-a * even, -b * even], (-mean * even) / body.area);
      fields.forEach((field, k) => {
        if (!field) return;
        const along = (stress: Float64Array): Float64Array =>
          rate.map((share, q) => share * shear * stress[q] * amounts[k]);
        const w: Vectors = [along(zx), along(zy)];
        if (k < 2) return this.throughFlexure(own, k, w);
        const byJ = -integral((q) => w[0][q] * field[0][q] + w[1][q] * field[1][q]) / J;
        this.throughTorsion(own, this.energy(own, field, byJ, w), null);
      });
    });
  }

  private get torsion(): Torsion {
    if (this.twisted) return this.twisted;
    const posed = poseTorsion(this.problem);
    return (this.twisted = posed.finish(this.problem.solve([posed.load])[0]));
  }

  /** The Lagrangians have no terms for bars, on which only J doesn't depend. */
  private get isWhole(): boolean {
    return this.problem.bodies.length === 1 && this.geometry.bars.length === 0;
  }

  private flexure(axis: number): Vectors {
    if (this.flexures[axis]) return this.flexures[axis];
    const posed = poseFlexure(this.problem, this.contraction, [1 - axis, axis]);
    return (this.flexures[axis] = posed.finish(this.problem.solve([posed.load])[0]));
  }

  /** A local value that holds so many lengths. */
  private result(value: number, lengths: number, pose: (own: Lagrangian) => void): Sensitivity {
    const unit = this.geometry.frame.scale ** lengths;
    const gradient = (): Vectors => {
      const own = new Lagrangian(this.problem);
      pose(own);
      return own.gradient(unit);
    };
    return { value: unit * value, gradient };
  }

  /** Adds factor·τ²/g to L, and its rate in τ to w. */
  private energy({ L }: Lagrangian, stress: Vectors, factor = 1, w = zeroVectors(L.length)): Vectors {
    const { g } = this.problem;
    for (let j = 0; j < 2; j++) {
      for (let q = 0; q < L.length; q++) {
        L[q] += (factor * stress[j][q] ** 2) / g[q];
        w[j][q] += (2 * factor * stress[j][q]) / g[q];
      }
    }
    return w;
  }

  /** d = (−y, x) from the present shear centre, which as a pole may stay where it is. */
  private throughTorsion(own: Lagrangian, w: Vectors, m: Float64Array | null, isStationary = false): void {
    const [{ x, y }, { stress, shearCentre }] = [this.problem.quadrature, this.torsion];
    const d: Vectors = [y.map((value) => shearCentre[1] - value), x.map((value) => value - shearCentre[0])];
    own.through(stress, d, w, m, isStationary);
    for (let q = 0; q < x.length; q++) {
      own.f[0][q] += w[1][q];
      own.f[1][q] -= w[0][q];
    }
  }

  /** With r and d as `poseFlexure` has them. */
  private throughFlexure(own: Lagrangian, axis: number, w: Vectors): void {
    const { L, f, X, Y } = own;
    const { quadrature, e, bodies } = this.problem;
    const [c, [a, b]] = [-this.contraction, slopesFor(bodies[0], 1 - axis, axis)];
    const saddle = X.map((x, q) => (x * x - Y[q] * Y[q]) / 2);
    const d: Vectors = [
      X.map((x, q) => c * (a * saddle[q] + b * x * Y[q])),
      X.map((x, q) => c * (a * x * Y[q] - b * saddle[q])),
    ];
    const adjoint = own.through(this.flexure(axis), d, w, null) as Float64Array;
    const [rates, centre] = [
      [0, 0],
      [0, 0],
    ];
    quadrature.area.forEach((area, q) => {
      const growth = a * X[q] + b * Y[q];
      const turn = a * Y[q] - b * X[q];
      const source = e[q] * adjoint[q];
      const alongX = a * source + c * (w[0][q] * growth + w[1][q] * turn);
      const alongY = b * source + c * (w[1][q] * growth - w[0][q] * turn);
      L[q] += source * growth;
      f[0][q] += alongX;
      f[1][q] += alongY;
      centre[0] -= area * alongX;
      centre[1] -= area * alongY;
      rates[0] += area * (source * X[q] + c * (w[0][q] * saddle[q] + w[1][q] * X[q] * Y[q]));
      rates[1] += area * (source * Y[q] + c * (w[0][q] * X[q] * Y[q] - w[1][q] * saddle[q]));
    });
    own.throughMoments([a, b], rates, centre);
  }
}
