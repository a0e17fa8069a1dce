import { combine, dot, largestMagnitude } from '../arrays';
import { axisPoints, elementAt, type AxisPoint } from '../beam/axis/axisMesh';
import { amplitudesAt, NORMAL, SHEAR, SLOPES, VALUES, type Term } from '../beam/axis/beamForm';
import { singularitiesOf } from '../beam/results/singularities';
import type { Equilibrium } from '../beam/statics';
import { stressesOf } from '../fem/elasticity';
import { shapeGradients, type Quadrature } from '../fem/quadrature';
import { symmetricEigen } from '../linalg/eigen';
import { gram } from '../linalg/products';

/** Stress does the work σᵢⱼ·uₖ,ᵢ·uₖ,ⱼ. By how many of i and j are z, its components fall into three groups. */
const GROUPS = [
  { components: [0, 1, 3], left: VALUES, right: VALUES },
  { components: [4, 5], left: VALUES, right: SLOPES, mirrored: true },
  { components: [2], left: SLOPES, right: SLOPES },
];

/** Patterns are kept down to this share of their group's first, and of the largest stress of any group. */
const LEAST_PATTERN = 2e-3;
const LEAST_OF_ALL = 1e-7;
const MOST_PATTERNS = 10;

/** The beam's stresses as a few products of a pattern on the section and a curve along it. */
export class Prestress {
  /** At each quadrature point of the section, the most that any station's stresses could do to buckle a plate there. */
  readonly envelope: Float64Array;
  /** The greatest N/EA along the beam, or 0 if it is nowhere pulled. */
  readonly stretch: number;
  private readonly points: AxisPoint[];
  private readonly products: (Omit<Term, 'along'> & { curve: number[] })[];

  constructor(private readonly equilibrium: Equilibrium) {
    const { section, basis, amplitudes, ends } = equilibrium;
    const { quadrature } = section;
    const points = (this.points = axisPoints(ends));
    const [n, s] = [NORMAL, SHEAR].map((derivatives) =>
      basis.space.expand(points.map((point) => amplitudesAt(basis.space, amplitudes, point, derivatives))),
    );
    const stresses = points.map((_, p) => stressesOf(quadrature, basis.law.hookeOf, n[p], s[p]));

    this.stretch =
      Math.max(0, ...stresses.map(([, , zz]) => dot(zz, quadrature.area))) / section.problem.bodies[0].area;

    const held = singularitiesOf(equilibrium).filter(({ at }) => !at);
    this.envelope = new Float64Array(quadrature.area.length);
    stresses.forEach(([, , zz, , zx, zy], p) => {
      if (held.some(({ from }) => Math.abs(points[p].z - from) < Math.min(section.wall, equilibrium.length / 10)))
        return;
      // A plate in shear buckles at about 4/3 of the stress that it does in compression.
      for (let q = 0; q < zz.length; q++)
        this.envelope[q] = Math.max(this.envelope[q], 0.75 * Math.sqrt(zx[q] ** 2 + zy[q] ** 2) - zz[q]);
    });

    const roots = quadrature.area.map(Math.sqrt);
    const decomposed = GROUPS.map(({ components }) => {
      const samples = stresses.map((own, p) => {
        const sample = new Float64Array(components.length * roots.length);
        const weight = Math.sqrt(points[p].weight);
        components.forEach((c, i) =>
          roots.forEach((root, q) => (sample[i * roots.length + q] = weight * root * own[c][q])),
        );
        return sample;
      });
      return { samples, ...symmetricEigen(gram(samples)) };
    });
    const largest = Math.max(...decomposed.map(({ values }) => values[0]));
    this.products = GROUPS.flatMap(({ components, ...derivatives }, g) => {
      const { samples, values, vectors } = decomposed[g];
      const least = Math.max(LEAST_PATTERN ** 2 * values[0], LEAST_OF_ALL ** 2 * largest);
      return vectors
        .slice(0, MOST_PATTERNS)
        .filter((_, r) => values[r] > least)
        .map((weights) => {
          const pattern = combine(samples, weights);
          const fields = components.map((_, i) => roots.map((root, q) => pattern[i * roots.length + q] / root));
          return {
            ...derivatives,
            values: workOf(quadrature, fields),
            curve: weights.map((weight, p) => weight / Math.sqrt(points[p].weight)),
          };
        });
    });
  }

  hasCompression(): boolean {
    return largestMagnitude(this.envelope) > 0;
  }

  /** Minus the geometric stiffness, on another mesh along the axis. */
  terms(ends: readonly number[]): Term[] {
    const per = this.points.length / (this.equilibrium.ends.length - 1);
    const weights = axisPoints(ends).map(({ z }) => {
      const first = per * elementAt(this.equilibrium.ends, z);
      const own = this.points.slice(first, first + per).map((point) => point.z);
      return {
        first,
        lagrange: own.map((at, i) =>
          own.reduce((product, other, j) => (i === j ? product : (product * (z - other)) / (at - other)), 1),
        ),
      };
    });
    return this.products.map(({ curve, ...term }) => ({
      ...term,
      along: Float64Array.from(
        weights,
        ({ first, lagrange }) => -lagrange.reduce((total, weight, i) => total + weight * curve[first + i], 0),
      ),
    }));
  }
}

/** Scalar element matrices for one group's stresses: (xx, yy, xy), (zx, zy) or (zz). */
function workOf(quadrature: Quadrature, fields: Float64Array[]): Float64Array {
  const { mesh, width, points, area, table } = quadrature;
  const values = new Float64Array(width * width * mesh.count);
  const [dx, dy] = [new Float64Array(width), new Float64Array(width)];
  const [a, b = a, c = a] = fields;
  for (let q = 0; q < area.length; q++) {
    const [e, p] = [Math.floor(q / points), q % points];
    shapeGradients(quadrature, e, p, dx, dy);
    for (let i = 0, k = width * width * e; i < width; i++) {
      const alongX = fields.length === 3 ? area[q] * (a[q] * dx[i] + c[q] * dy[i]) : 0;
      const alongY = fields.length === 3 ? area[q] * (c[q] * dx[i] + b[q] * dy[i]) : 0;
      const alongZ =
        area[q] *
        (fields.length === 2
          ? a[q] * dx[i] + b[q] * dy[i]
          : fields.length === 1
            ? a[q] * table.value[width * p + i]
            : 0);
      for (let j = 0; j < width; j++)
        values[k++] += alongX * dx[j] + alongY * dy[j] + alongZ * table.value[width * p + j];
    }
  }
  return values;
}
