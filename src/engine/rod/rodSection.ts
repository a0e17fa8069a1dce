import type { BeamSection } from '../beam/beamSection';
import { trefftzFlexibility } from '../beam/classical';
import { Form } from '../fem/form';
import { valuesOf } from '../fem/operators';
import type { Point } from '../geometry/curve';
import { dot, minus, plus } from '../geometry/points';
import { applyRows, invert } from '../linalg/small';

/** Of the shear centre's line; then the warping amplitude α and its slope. */
export const [SHEAR_X, SHEAR_Y, STRETCH, BEND_X, BEND_Y, TWIST_RATE, WARP, WARP_SLOPE, STRAINS] = [
  0, 1, 2, 3, 4, 5, 6, 7, 8,
];

/** What stretches a fibre, and the strain that each term comes from. Wagner's is half the square of the rate of twist. */
const STRETCHES = ['stretch', 'bendX', 'bendY', 'warpSlope', 'wagner'] as const;
const SOURCES = [STRETCH, BEND_X, BEND_Y, WARP_SLOPE, TWIST_RATE];

/**
 * The mesh of a symmetric section is not symmetric, and would make a perfect beam an imperfect one with no critical
 * point. A coupling that comes from the warping solution and is less than this share of its scale is that, and is dropped.
 */
export const MESH_NOISE = 1e-3;

export interface SectionResponse {
  forces: number[];
  tangent: number[][];
}

/**
 * An elastic section with Wagner's term. A fibre at (x, y) from the shear centre stretches by
 *
 *     ε + κx·y − κy·x + α′·ω + ½θ′²(x² + y²),
 *
 * and the shear energy is that of Benscoter's theory.
 */
export class RodSection {
  readonly centre: Point;
  private readonly axial: number[][];
  private readonly shear: number[][];
  private readonly GJ: number;
  /** G(Ip − J), which ties α to θ′. */
  private readonly secondary: number;

  constructor(private readonly section: BeamSection) {
    const { quadrature, problem, whole, solution, G, centroid, size } = section;
    const { angle } = solution.area.principal;
    const axes: Point[] = [
      [Math.cos(angle), Math.sin(angle)],
      [-Math.sin(angle), Math.cos(angle)],
    ];
    this.centre = axes.reduce((centre, axis) => {
      const offset = dot(axis, minus(whole.trefftzCentre, centroid));
      return Math.abs(offset) < MESH_NOISE * size ? centre : plus(centre, axis, offset);
    }, centroid);

    const omega = valuesOf(quadrature, solution.warping);
    const shapes = Array.from(omega, (own, q) => this.fibreShapes(quadrature.x[q], quadrature.y[q], own));
    const zz = Object.fromEntries(STRETCHES.map((name, k) => [name, omega.map((_, q) => shapes[q][k])]));
    const moments = (moduli: Float64Array): number[][] => {
      const matrix = new Form<string>(quadrature, { shared: STRETCHES }, { zz }).matrices((q) =>
        moduli.subarray(q, q + 1),
      );
      return STRETCHES.map((_, i) => [...matrix.subarray(STRETCHES.length * i, STRETCHES.length * (i + 1))]);
    };
    const isOfMesh = (...terms: number[]): boolean => terms.some((k) => SOURCES[k] === WARP_SLOPE);
    const axial = moments(problem.e);
    problem.bars.valuesOf(solution.warping).forEach((own, b) => {
      const at = this.fibreShapes(problem.bars.sites[b].x, problem.bars.sites[b].y, own);
      axial.forEach((row, i) => at.forEach((shape, j) => (row[j] += problem.barAreas[b] * at[i] * shape)));
    });
    this.axial = axial.map((row, i, all) =>
      row.map((value, j) => (isOfMesh(i, j) && value ** 2 < MESH_NOISE ** 2 * all[i][i] * all[j][j] ? 0 : value)),
    );

    const [[area, aboutX, aboutY, , polar]] = moments(problem.g);
    this.GJ = G * solution.J;
    this.secondary = whole.warps ? Math.max(0, G * (polar - (aboutX ** 2 + aboutY ** 2) / area) - this.GJ) : 0;
    const shear = invert(trefftzFlexibility(section)).map((row) => row.map((value) => G * value));
    const [first, second] = axes;
    const [along, skew, across] = [
      [first, first],
      [first, second],
      [second, second],
    ].map(([a, b]) => dot(a, applyRows(shear, b) as [number, number]));
    const noise = skew ** 2 < MESH_NOISE ** 2 * along * across ? skew : 0;
    this.shear = shear.map((row, i) =>
      row.map((value, j) => value - noise * (first[i] * second[j] + second[i] * first[j])),
    );
  }

  /** How much each term stretches the fibre at a point. */
  fibreShapes(atX: number, atY: number, omega: number): number[] {
    const [x, y] = minus([atX, atY], this.centre);
    return [1, y, -x, this.section.whole.warps ? omega : 0, x * x + y * y];
  }

  /** The amounts of the terms that stretch fibres; then the two shear forces, Saint-Venant's torque and warping's. */
  stressing(strains: readonly number[]): number[] {
    const rate = strains[TWIST_RATE];
    return [
      ...SOURCES.map((s) => (s === TWIST_RATE ? (rate * rate) / 2 : strains[s])),
      ...applyRows(this.shear, strains),
      this.GJ * rate,
      this.secondary * (rate - strains[WARP]),
    ];
  }

  respond(strains: readonly number[]): SectionResponse {
    const { axial, shear, GJ, secondary } = this;
    const amounts = this.stressing(strains);
    const resultants = applyRows(axial, amounts);
    const [Vx, Vy, Tsv, Tw] = amounts.slice(SOURCES.length);
    const forces = new Array<number>(STRAINS).fill(0);
    const tangent = forces.map(() => forces.slice());
    [forces[SHEAR_X], forces[SHEAR_Y], forces[TWIST_RATE], forces[WARP]] = [Vx, Vy, Tsv + Tw, -Tw];
    const slopes = SOURCES.map((s) => (s === TWIST_RATE ? strains[s] : 1));
    SOURCES.forEach((i, a) => {
      forces[i] += slopes[a] * resultants[a];
      SOURCES.forEach((j, b) => (tangent[i][j] = slopes[a] * axial[a][b] * slopes[b]));
    });
    shear.forEach((row, i) => row.forEach((value, j) => (tangent[i][j] = value)));
    tangent[TWIST_RATE][TWIST_RATE] += GJ + secondary + resultants[SOURCES.indexOf(TWIST_RATE)];
    tangent[TWIST_RATE][WARP] = tangent[WARP][TWIST_RATE] = -secondary;
    tangent[WARP][WARP] = secondary;
    return { forces, tangent };
  }
}
