import { sum } from '../arrays';
import { stiffnessOf, type Hooke, type Stiffness } from '../fem/elasticity';
import { ELEMENTS } from '../elements';
import { cliquesOf, massOf } from '../fem/form';
import { byMaterial, type Quadrature } from '../fem/quadrature';
import { isFree } from '../geometry/arrange';
import { excessOf } from '../geometry/bars';
import { lengthOf, type Point } from '../geometry/curve';
import { localSize, toLocal } from '../geometry/frame';
import { uncoupled } from '../laws/orthotropy';
import { addProduct, type Cliques, type CliqueValues } from '../linalg/cliques';
import { Locator, type Location } from '../mesh/locate';
import type { Mesh } from '../mesh/mesh';
import { shearModulus, type SectionModel } from '../model';
import { brief, InputError } from '../problems';
import type { Accuracy } from '../section/errors/accuracy';
import { elasticLaw } from '../section/solid/elasticLaw';
import type { Errors } from '../section/errors/estimate';
import { incompressible, MOST_POISSON } from '../section/materials';
import { locateProbes } from '../section/results/probes';
import { warpingProblem, type WarpingProblem } from '../section/warping/problem';
import { solveSection, type MeshSettings, type SectionSolution } from '../section/solveSection';

/** A shape of the section: three components a node, of which either the in-plane two or the axial one are zero. */
export interface Mode {
  axial: boolean;
  shape: Float64Array;
}

export { ALONG_X, ALONG_Y, ALONG_Z, RIGID, RIGID_MOTIONS, SLOPE_X, SLOPE_Y, TWIST } from './model';

export interface Law {
  hookeOf: (element: number) => Hooke;
  stiffness: Stiffness;
}

/** The drawn section's mesh, moved to some z of a member that varies and solved there. */
export interface Carried {
  solution: SectionSolution;
  drawn: BeamSection;
  /** Whether points of the drawing have left their elements. */
  hasSlid: boolean;
  placeOf(point: Point): Point;
}

/** Coarser than for the section's own results, since each unknown is paid for along the whole span. */
const MESHES: Record<Accuracy, { coarsest: number; gap: number }> = {
  draft: { coarsest: 1 / 7, gap: 3e-2 },
  normal: { coarsest: 1 / 12, gap: 4e-3 },
  fine: { coarsest: 1 / 24, gap: 4e-4 },
};
const MOST_NODES = 40_000;

/**
 * The section as the beam sees it. Lengths are local, moduli are over the reference E, and so forces are over
 * `forceUnit`. Matrices are made when first asked for.
 */
export class BeamSection {
  readonly solution: SectionSolution;
  readonly whole: NonNullable<SectionSolution['whole']>;
  readonly mesh: Mesh;
  readonly problem: WarpingProblem;
  readonly quadrature: Quadrature;
  readonly cliques: Cliques;
  readonly rigid: Mode[];
  readonly centroid: Point;
  readonly size: number;
  /** The mean wall thickness: the shortest length over which anything changes. */
  readonly wall: number;
  readonly lengthUnit: number;
  readonly stressUnit: number;
  readonly forceUnit: number;
  /** The reference material's G. */
  readonly G: number;
  readonly carried?: Carried;

  private readonly scalarCliques: Cliques;
  private readonly mass: Float64Array;
  private readonly laws: { full?: Law; uncoupled?: Law } = {};

  /** `coarsest` may ask for smaller elements than the accuracy does, as a share of the section's size. */
  constructor(given: SectionModel | Carried, settings: MeshSettings = {}, coarsest = 1) {
    if ('drawn' in given) this.carried = given;
    this.solution =
      'drawn' in given ? given.solution : solveSection(given, { ...settings, ...meshFor(settings, coarsest) });
    const { geometry, mesh, whole } = this.solution;
    if (!whole) {
      throw new InputError(
        'separate-parts',
        `The section is ${mesh.parts} separate parts, which don't act as one beam. Join them along an edge.`,
      );
    }
    if (mesh.nodeCount > MOST_NODES) {
      throw new InputError(
        'too-many-nodes',
        `The section needs ${mesh.nodeCount} nodes, and a beam takes up to ${MOST_NODES}. Simplify it, or use quadratic elements at draft accuracy.`,
      );
    }
    this.whole = whole;
    this.mesh = mesh;
    this.problem = warpingProblem(geometry, mesh, this.carried?.drawn.problem.ranks);
    this.quadrature = this.problem.quadrature;
    this.cliques = cliquesOf(this.quadrature, 3);
    this.scalarCliques = cliquesOf(this.quadrature, 1);
    this.mass = this.problem.bars.addProducts(massOf(this.quadrature, this.problem.e), this.problem.barAreas);
    this.centroid = [this.problem.bodies[0].x, this.problem.bodies[0].y];
    this.size = localSize(geometry.frame);
    this.wall =
      (2 * sum(this.quadrature.area)) /
      geometry.edges.filter(isFree).reduce((total, edge) => total + lengthOf(edge), 0);
    const reference = geometry.materials[geometry.reference];
    this.lengthUnit = geometry.frame.scale;
    this.stressUnit = reference.E;
    this.forceUnit = reference.E * this.lengthUnit ** 2;
    this.G = shearModulus(reference) / reference.E;

    const [xs, ys] = whole.trefftzCentre;
    const [xc, yc] = this.centroid;
    this.rigid = [
      this.inPlaneMode(() => [1, 0]),
      this.inPlaneMode(() => [0, 1]),
      this.inPlaneMode((x, y) => [ys - y, x - xs]),
      this.axialMode(this.nodal(() => 1)),
      this.axialMode(this.nodal((x) => x - xc)),
      this.axialMode(this.nodal((_, y) => y - yc)),
    ];
  }

  /** Full elasticity, or E and G alone for theories that don't let the section contract. */
  law(kind: 'full' | 'uncoupled'): Law {
    const { geometry } = this.solution;
    const known = this.laws[kind];
    if (known) return known;
    const rubbery = incompressible(geometry);
    if (kind === 'full' && rubbery) {
      throw new InputError(
        'incompressible',
        `Poisson's ratio ${brief(rubbery.nu)} is too near ½ for a section that deforms in its plane. Use at most ${MOST_POISSON}, or the theory "warping".`,
        { path: `materials.${rubbery.name}.nu` },
      );
    }
    const hookes = geometry.materials.map((material) =>
      uncoupled(material.E / this.stressUnit, shearModulus(material) / this.stressUnit),
    );
    const hookeOf =
      kind === 'full'
        ? elasticLaw(geometry, this.mesh)
        : (element: number): Hooke => hookes[this.mesh.material[element]];
    const stiffness = stiffnessOf(this.quadrature, hookeOf);
    this.problem.bars.addProducts(stiffness.normal, this.problem.barAreas, 3);
    return (this.laws[kind] = { hookeOf, stiffness });
  }

  /** Where a point of the drawing is in this section, in local coordinates. */
  placeOf(point: Point): Point {
    return this.carried?.placeOf(point) ?? toLocal(this.solution.geometry.frame, point);
  }

  /** The same in its mesh, or null if the point is off the material. */
  locate(point: Point): Location | null {
    const { carried, mesh } = this;
    if (!carried) return locateProbes(this.solution.geometry, mesh, [point])[0];
    const drawn = carried.drawn.locate(point);
    return drawn && carried.hasSlid ? relocated(mesh, drawn, carried.placeOf(point)) : drawn;
  }

  /** A value that each material has, at the quadrature points, with the bars' spread round them. */
  withBars(values: readonly number[]): Float64Array {
    const [{ bars }, field] = [this.problem, byMaterial(this.quadrature, values)];
    bars.spread([field], [excessOf(bars.sites, values)]);
    return field;
  }

  nodal(valueAt: (x: number, y: number) => number): Float64Array {
    const { xy, nodeCount } = this.mesh;
    return new Float64Array(nodeCount).map((_, n) => valueAt(xy[2 * n], xy[2 * n + 1]));
  }

  axialMode(field: Float64Array): Mode {
    const shape = new Float64Array(this.cliques.size);
    shape.set(field, 2 * this.mesh.nodeCount);
    return { axial: true, shape };
  }

  inPlaneMode(motionAt: (x: number, y: number) => Point): Mode {
    const shape = new Float64Array(this.cliques.size);
    for (const axis of [0, 1])
      shape.set(
        this.nodal((x, y) => motionAt(x, y)[axis]),
        axis * this.mesh.nodeCount,
      );
    return { axial: false, shape };
  }

  /** One of a nodal vector's three components, as a view. */
  component(vector: Float64Array, axis: number): Float64Array {
    return vector.subarray(axis * this.mesh.nodeCount, (axis + 1) * this.mesh.nodeCount);
  }

  /** Where a kind of mode has its entries in a nodal vector. */
  rangeOf(axial: boolean): [from: number, to: number] {
    return axial ? [2 * this.mesh.nodeCount, 3 * this.mesh.nodeCount] : [0, 2 * this.mesh.nodeCount];
  }

  /** A·φ or Aᵀ·φ. A matrix given on scalar elements acts on each component alike. */
  multiply(values: CliqueValues, { axial, shape }: Mode, transposed = false): Float64Array {
    const loads = new Float64Array(shape.length);
    const { width } = this.quadrature;
    if (values.length > this.mass.length) {
      return addProduct(
        this.cliques,
        values,
        shape,
        loads,
        axial ? { from: 2 * width, transposed } : { to: 2 * width, transposed },
      );
    }
    for (const axis of axial ? [2] : [0, 1]) {
      addProduct(this.scalarCliques, values, this.component(shape, axis), this.component(loads, axis), { transposed });
    }
    return loads;
  }

  /** The loads ∫ e·N·u of a mode: dotted with another, they give the product that modes are orthogonal in. */
  weigh(mode: Mode): Float64Array {
    return this.multiply(this.mass, mode);
  }
}

/** The place nearest to a point, in the material of another. */
export function relocated(mesh: Mesh, like: Location, [x, y]: Point): Location {
  const locator = new Locator(mesh);
  for (let reach = 1e-9; reach < 10; reach *= 8) {
    const found = locator
      .locate(x, y, reach)
      .find(({ element }) => mesh.material[element] === mesh.material[like.element]);
    if (found) return found;
  }
  return like;
}

function meshFor(
  { element = 't6', accuracy = 'normal' }: MeshSettings,
  atMost: number,
): { tolerances: Errors; coarsest: number } {
  const { coarsest, gap } = MESHES[accuracy];
  const J = ELEMENTS[element].degree === 2 ? gap : Math.sqrt(gap);
  return {
    coarsest: Math.min(coarsest, atMost),
    tolerances: { J, Iw: 10 * J, shearArea: 2 * J, shearCentre: J, peakStress: 2 * Math.sqrt(J) },
  };
}
