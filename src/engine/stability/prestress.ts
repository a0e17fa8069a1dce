import { addScaled, combine, dot } from '../arrays';
import { axisPoints, elementAt, type AxisPoint } from '../beam/axis/axisMesh';
import { amplitudesAt, NORMAL, SHEAR, SLOPES, VALUES, type Term } from '../beam/axis/beamForm';
import { heldStress } from '../beam/loads/heldStress';
import { freeStrainFactorAt } from '../beam/loads/loading';
import { singularitiesOf } from '../beam/results/singularities';
import type { Equilibrium } from '../beam/statics';
import { stressesOf } from '../fem/elasticity';
import { DX, DY, Form, VALUE } from '../fem/form';
import { XX, XY, YY, ZX, ZY, ZZ } from '../laws/tensor';
import { symmetricEigen } from '../linalg/eigen';
import { gram } from '../linalg/products';

const ACROSS = { x: { u: DX }, y: { u: DY } };
const ALONG = { z: { u: VALUE } };

/** Stress does the work σᵢⱼ·uₖ,ᵢ·uₖ,ⱼ. By how many of i and j are z, the tensor falls into three blocks. */
const GROUPS = [
  { block: [XX, XY, XY, YY], rows: ACROSS, columns: ACROSS, left: VALUES, right: VALUES },
  { block: [ZX, ZY], rows: ACROSS, columns: ALONG, left: VALUES, right: SLOPES, mirrored: true },
  { block: [ZZ], rows: ALONG, columns: ALONG, left: SLOPES, right: SLOPES },
].map((group) => ({ ...group, components: [...new Set(group.block)] }));

/** Patterns are kept down to this share of their group's first, and of the largest stress of any group. */
const LEAST_PATTERN = 2e-3;
const LEAST_OF_ALL = 1e-7;
const MOST_PATTERNS = 10;

/** At each quadrature point of the section, the most that any of the stations' stresses could do to buckle a plate there. */
export function envelopeOf(
  equilibrium: Equilibrium,
  stations: readonly { z: number; stresses: Float64Array[] }[],
): Float64Array {
  const { section, length } = equilibrium;
  const held = singularitiesOf(equilibrium).filter(({ at }) => !at);
  const envelope = new Float64Array(section.quadrature.area.length);
  for (const { z, stresses } of stations) {
    if (held.some(({ from }) => Math.abs(z - from) < Math.min(section.wall, length / 10))) continue;
    const { [ZZ]: zz, [ZX]: zx, [ZY]: zy } = stresses;
    // A plate in shear buckles at about 4/3 of the stress that it does in compression.
    for (let q = 0; q < zz.length; q++)
      envelope[q] = Math.max(envelope[q], 0.75 * Math.sqrt(zx[q] ** 2 + zy[q] ** 2) - zz[q]);
  }
  return envelope;
}

/** The beam's stresses as a few products of a pattern on the section and a curve along it. */
export class Prestress {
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
    const { bars, barAreas } = section.problem;
    const barForces = points.map((point, p) => {
      const forces = bars.valuesOf(section.component(n[p], 2)).map((strain, b) => strain * barAreas[b]);
      const strained = freeStrainFactorAt(equilibrium, point);
      if (strained) addScaled(stresses[p][ZZ], -strained, heldStress(section).atPoints);
      if (strained) addScaled(forces, -strained, heldStress(section).ofBars);
      return forces;
    });
    bars.spread(
      stresses.map((own) => own[ZZ]),
      barForces,
    );

    // Across a bond's layer a slip is a steep slope, and no rotation that its stress could work on.
    section.mesh.material.forEach((m, e) => {
      if (!section.solution.geometry.materials[m].bond) return;
      for (const field of stresses.flat()) field.fill(0, quadrature.points * e, quadrature.points * (e + 1));
    });

    this.stretch =
      Math.max(0, ...stresses.map((own) => dot(own[ZZ], quadrature.area))) / section.problem.bodies[0].area;

    this.envelope = envelopeOf(
      equilibrium,
      points.map(({ z }, p) => ({ z, stresses: stresses[p] })),
    );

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
    this.products = GROUPS.flatMap(({ components, block, rows, columns, ...derivatives }, g) => {
      const form = new Form(quadrature, { nodal: ['u'] }, rows);
      const other = columns === rows ? form : new Form(quadrature, { nodal: ['u'] }, columns);
      const starts = block.map((c) => components.indexOf(c) * roots.length);
      const stress = new Float64Array(block.length);
      const { samples, values, vectors } = decomposed[g];
      const least = Math.max(LEAST_PATTERN ** 2 * values[0], LEAST_OF_ALL ** 2 * largest);
      return vectors
        .slice(0, MOST_PATTERNS)
        .filter((_, r) => values[r] > least)
        .map((weights) => {
          const pattern = combine(samples, weights);
          const stressAt = (q: number): Float64Array => {
            for (let i = 0; i < stress.length; i++) stress[i] = pattern[starts[i] + q] / roots[q];
            return stress;
          };
          return {
            ...derivatives,
            values: form.matrices(stressAt, other),
            curve: weights.map((weight, p) => weight / Math.sqrt(points[p].weight)),
          };
        });
    });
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
