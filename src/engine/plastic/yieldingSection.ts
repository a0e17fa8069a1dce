import { dot } from '../arrays';
import { nodeRanks } from '../fem/nodeOrder';
import { quadratureOf, shapeGradients, type Quadrature } from '../fem/quadrature';
import { factorise, NotPositiveDefinite } from '../linalg/cholesky';
import { solve } from '../linalg/solve';
import { planFactorisation, type Plan } from '../linalg/symbolic';
import type { SectionSolution } from '../section/solveSection';
import { Fibres, lawsOf } from './fibres';
import { lineSearch } from './lineSearch';

/** The section's strains: the stretch at the centroid, the curvatures about two axes, and the rate of twist. */
export const [STRETCH, BEND, BEND_ACROSS, TWIST, STRAINS] = [0, 1, 2, 3, 4];

const MOST_ITERATIONS = 60;

/**
 * A section past yield, on the warping mesh (after Wagner and Gruttmann). A fibre has
 *
 *     ε = stretch + bend·v − bendAcross·u,    γ = ∇w + twist·(−y, x),
 *
 * (u, v) being the axes turned by `angle`. The unknowns are the four strains, then the warping w at each node. Each
 * strain is either imposed, or free with its resultant given.
 */
export class YieldingSection {
  readonly quadrature: Quadrature;
  readonly fibres: Fibres;
  /** The last state that was in equilibrium, and the forces that go with its unknowns. */
  unknowns: Float64Array;
  forces: Float64Array;
  /** zz, zx and zy at the quadrature points. */
  readonly stresses: Float64Array[];

  private readonly width: number;
  private readonly matrices: Float64Array;
  private readonly plans = new Map<string, { plan: Plan; free: Int32Array }>();

  /** Without `twists` there is no warping to solve for. */
  constructor(
    private readonly solution: SectionSolution,
    private readonly angle: number,
    private readonly twists: boolean,
  ) {
    const { mesh, geometry } = solution;
    this.quadrature = quadratureOf(mesh);
    this.fibres = new Fibres(this.quadrature, lawsOf(geometry));
    this.width = STRAINS + (twists ? this.quadrature.width : 0);
    this.unknowns = new Float64Array(STRAINS + (twists ? mesh.nodeCount : 0));
    this.forces = this.unknowns.slice();
    this.stresses = [0, 1, 2].map(() => new Float64Array(this.quadrature.area.length));
    this.matrices = new Float64Array(this.width * this.width * mesh.count);
  }

  /**
   * Goes from a guess to equilibrium, and keeps that state. `given` has the resultant for each free strain, and
   * null for each that stays as in the guess. If it fails, nothing has changed.
   */
  settle(guess: Float64Array, given: readonly (number | null)[]): boolean {
    const { plan, free } = this.planFor(given);
    let state = guess;
    let forces = this.evaluate(state);
    const unbalanced = (own: Float64Array): Float64Array => Float64Array.from(free, (u) => (given[u] ?? 0) - own[u]);
    for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
      const residual = unbalanced(forces);
      const step = this.newtonStep(plan, residual);
      const work = step ? dot(step, residual) : NaN;
      if (!step || !Number.isFinite(work)) return false;
      if (work <= 1e-9 * this.elasticEnergy()) {
        this.fibres.commit();
        [this.unknowns, this.forces] = [state, forces];
        return true;
      }
      const from = state;
      lineSearch(-work, (share) => {
        state = from.slice();
        free.forEach((u, i) => (state[u] += share * step[i]));
        forces = this.evaluate(state);
        return -dot(step, unbalanced(forces));
      });
    }
    return false;
  }

  /** The multiple of a state, taken as elastic, at which a quadrature point first yields. */
  firstYield(state: Float64Array): number {
    let least = Infinity;
    this.forEachPoint(state, (_, q, strain) => (least = Math.min(least, this.fibres.lawAt(q).yieldsAt(strain))));
    return least;
  }

  private elasticEnergy(): number {
    const [zz, zx, zy] = this.stresses;
    return this.quadrature.area.reduce((total, area, q) => total + area * (zz[q] ** 2 + zx[q] ** 2 + zy[q] ** 2), 0);
  }

  private newtonStep(plan: Plan, residual: Float64Array): Float64Array | null {
    const each = this.width * this.width;
    try {
      return solve(
        factorise(plan, (e, out) => out.set(this.matrices.subarray(each * e, each * (e + 1)))),
        [residual],
      )[0];
    } catch (error) {
      if (error instanceof NotPositiveDefinite) return null;
      throw error;
    }
  }

  /** Visits each point with its strain, and the rows that give zz, zx and zy from its element's unknowns. */
  private forEachPoint(
    state: Float64Array,
    visit: (e: number, q: number, strain: Float64Array, rows: Float64Array[]) => void,
  ): void {
    const { quadrature, width, twists } = this;
    const { mesh, points } = quadrature;
    const [cos, sin] = [Math.cos(this.angle), Math.sin(this.angle)];
    const [centreX, centreY] = this.solution.area.centroid;
    const rows = [0, 1, 2].map(() => new Float64Array(width));
    const [axial, alongX, alongY] = rows;
    const [dx, dy] = [alongX.subarray(STRAINS), alongY.subarray(STRAINS)];
    const own = new Float64Array(width).map((_, i) => state[i]);
    const strain = new Float64Array(3);
    axial[STRETCH] = 1;
    for (let e = 0, q = 0; e < mesh.count; e++) {
      for (let i = STRAINS; i < width; i++) own[i] = state[STRAINS + mesh.nodes[quadrature.width * e + i - STRAINS]];
      for (let p = 0; p < points; p++, q++) {
        const x = quadrature.x[q] - centreX;
        const y = quadrature.y[q] - centreY;
        axial[BEND] = cos * y - sin * x;
        axial[BEND_ACROSS] = -cos * x - sin * y;
        alongX[TWIST] = -y;
        alongY[TWIST] = x;
        if (twists) shapeGradients(quadrature, e, p, dx, dy);
        for (let c = 0; c < 3; c++) strain[c] = dot(rows[c], own);
        visit(e, q, strain, rows);
      }
    }
  }

  private evaluate(state: Float64Array): Float64Array {
    const { quadrature, width, matrices } = this;
    const forces = new Float64Array(state.length);
    const [zz, zx, zy] = this.stresses;
    matrices.fill(0);
    this.forEachPoint(state, (e, q, strain, [axial, alongX, alongY]) => {
      const { stress, tangent: t } = this.fibres.respond(q, strain);
      const area = quadrature.area[q];
      zz[q] = stress[0];
      zx[q] = stress[1];
      zy[q] = stress[2];
      for (let i = 0; i < width; i++) {
        const a = area * axial[i];
        const b = area * alongX[i];
        const c = area * alongY[i];
        forces[i < STRAINS ? i : STRAINS + quadrature.mesh.nodes[quadrature.width * e + i - STRAINS]] +=
          a * stress[0] + b * stress[1] + c * stress[2];
        const ofAxial = a * t[0] + b * t[3] + c * t[6];
        const ofX = a * t[1] + b * t[4] + c * t[7];
        const ofY = a * t[2] + b * t[5] + c * t[8];
        for (let j = 0, k = width * (width * e + i); j <= i; j++)
          matrices[k++] += ofAxial * axial[j] + ofX * alongX[j] + ofY * alongY[j];
      }
    });
    return forces;
  }

  private planFor(given: readonly (number | null)[]): { plan: Plan; free: Int32Array } {
    const key = given.map((value) => value === null).join();
    const known = this.plans.get(key);
    if (known) return known;
    const { width, twists } = this;
    const { mesh } = this.quadrature;
    const pinned = new Set(
      Array.from({ length: mesh.parts }, (_, part) => STRAINS + mesh.start[mesh.corners * mesh.part.indexOf(part)]),
    );
    const free = Int32Array.from(this.unknowns.keys()).filter((u) =>
      u < STRAINS ? given[u] !== null : !pinned.has(u),
    );
    const numberOf = new Int32Array(this.unknowns.length).fill(-1);
    free.forEach((u, i) => (numberOf[u] = i));
    const unknowns = new Int32Array(width * mesh.count).map((_, k) => {
      const i = k % width;
      return numberOf[i < STRAINS ? i : STRAINS + mesh.nodes[(width - STRAINS) * Math.floor(k / width) + i - STRAINS]];
    });
    const ranks = twists ? nodeRanks(mesh) : new Int32Array(0);
    const plan = planFactorisation(
      { size: free.length, width, unknowns },
      free.map((u) => (u < STRAINS ? ranks.length : ranks[u - STRAINS])),
    );
    this.plans.set(key, { plan, free });
    return { plan, free };
  }
}
