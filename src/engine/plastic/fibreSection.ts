import { dot } from '../arrays';
import { RIGID, RIGID_MOTIONS, type BeamSection } from '../beam/beamSection';
import { shearLevers } from '../beam/classical';
import { Form } from '../fem/form';
import type { Response } from '../laws/law';
import { valuesOf } from '../fem/operators';
import { applyRows, invert, rowsOf } from '../linalg/small';
import type { Geometry } from '../geometry/arrange';
import { hasFreeStrains } from '../stress/freeStrain';
import { BarFibres, fibreLaws, Fibres, hasCracking, placesOn, type FibreLaw, type FibrePlaces } from './fibres';

interface History {
  fibres: Fibres;
  bars: BarFibres;
}

/**
 * What all stations of a pushover share. Their strains and forces go with the six rigid motions. Shear and torsion
 * strain come from the section's solved fields, scaled so that each shape's work is its resultant, and keep those
 * shapes past yield.
 */
export class FibreSection {
  readonly form: Form;
  readonly laws: FibreLaw[];
  readonly stiffness: Float64Array;
  /** Twice the elastic energy of a stretch that first yields. */
  readonly yieldEnergy: number;
  /** For each strain, the most of its strength that a unit of it can use at any fibre. */
  private readonly usages: number[];
  private readonly geometry: Geometry;
  private readonly places: FibrePlaces;
  private readonly barShapes: (x: number, y: number) => number[];
  private readonly elasticBars: BarFibres;

  constructor(section: BeamSection) {
    const { quadrature, problem, mesh, whole, solution, centroid } = section;
    const at = ({ components }: typeof solution.torque): Float64Array[] =>
      components.map((field) => valuesOf(quadrature, field, mesh.slots));
    const torsion = at(solution.torque);
    const shears = shearLevers(section).map((lever, i) =>
      at(whole.forces[i]).map((field, axis) => field.map((value, q) => value + lever * torsion[axis][q])),
    );
    const units = [...shears, torsion];
    const weights = quadrature.area.map((area, q) => area / problem.g[q]);
    const work = (a: Float64Array, b: Float64Array): number =>
      dot(
        weights,
        a.map((value, q) => value * b[q]),
      );
    const stiffness = invert(units.map((a) => units.map((b) => work(a[0], b[0]) + work(a[1], b[1]))));
    const [zx, zy] = [0, 1].map((axis) => {
      const [alongX, alongY, twist] = stiffness.map((row) =>
        problem.g.map((g, q) => units.reduce((total, unit, u) => total + row[u] * unit[axis][q], 0) / g),
      );
      return { alongX, alongY, twist };
    });
    const [slopeX, slopeY] = [quadrature.x, quadrature.y].map((own, axis) =>
      own.map((value) => value - centroid[axis]),
    );
    this.form = new Form(quadrature, { shared: RIGID_MOTIONS }, { zz: { alongZ: 1, slopeX, slopeY }, zx, zy });
    const geometry = (this.geometry = solution.geometry);
    // A hinge that softened would shrink with the elements, so concrete keeps its strength here, and has none in tension.
    const level = { tensileStrength: undefined, peakStrain: undefined, crushingStrain: undefined };
    this.laws = fibreLaws({ ...geometry, materials: geometry.materials.map((own) => ({ ...own, ...level })) });
    this.places = placesOn(quadrature, geometry.materials);
    this.barShapes = (x, y) => [0, 0, 0, 1, x - centroid[0], y - centroid[1]];
    const materials = geometry.materials.map((own) => ({ ...own, freeStrain: 0, thermalStrain: undefined }));
    const bars = geometry.bars.map((bar) => ({ ...bar, freeStrain: 0 }));
    this.elasticBars = new BarFibres({ ...geometry, materials, bars }, this.laws, this.barShapes);
    const unstrained = { fibres: new Fibres(placesOn(quadrature, materials), this.laws), bars: this.elasticBars };
    this.stiffness = this.respond(new Float64Array(RIGID), unstrained).tangent;
    const unitOf = (name: string): Float64Array => Float64Array.from(RIGID_MOTIONS, (own) => Number(own === name));
    this.yieldEnergy = this.energyOf(unitOf('alongZ')) * this.firstYield(unitOf('alongZ')) ** 2;
    this.usages = RIGID_MOTIONS.map((name) =>
      hasCracking(geometry) || hasFreeStrains(solution) ? Infinity : 1 / this.firstYield(unitOf(name)),
    );
  }

  newHistory(): History {
    return {
      fibres: new Fibres(this.places, this.laws),
      bars: new BarFibres(this.geometry, this.laws, this.barShapes),
    };
  }

  respond(strains: Float64Array, { fibres, bars }: History): Response {
    const { forces, matrices } = this.form.respond(strains, fibres.respond);
    bars.respond(strains, forces, matrices, RIGID);
    return { stress: forces, tangent: matrices };
  }

  elasticForces(strains: Float64Array): Float64Array {
    return new Float64Array(applyRows(rowsOf(this.stiffness), strains));
  }

  /** Twice the elastic energy. */
  energyOf(strains: Float64Array): number {
    return dot(strains, this.elasticForces(strains));
  }

  /** The multiple of these strains, taken as elastic, at which a fibre first yields. */
  firstYield(strains: Float64Array): number {
    const { mesh, points } = this.form.quadrature;
    let least = this.elasticBars.firstYield(strains);
    this.form.forEachStrain(strains, (q, strain) => {
      least = Math.min(least, this.laws[mesh.material[Math.floor(q / points)]].yieldsAt(strain));
    });
    return least;
  }

  /** By the triangle inequality, with no visit to the fibres. */
  isSurelyElastic(strains: Float64Array): boolean {
    return this.usages.reduce((total, usage, r) => total + usage * Math.abs(strains[r]), 0) < 1;
  }
}

/** One station's history. Most never come near yield, and have no fibres of their own. */
export class Station {
  private history?: History;
  private hasYielded = false;
  private isElastic = true;

  constructor(private readonly section: FibreSection) {}

  /** Its forces, and their tangent. */
  respond(strains: Float64Array): Response {
    const { section } = this;
    this.isElastic = !this.hasYielded && section.isSurelyElastic(strains);
    if (this.isElastic) return { stress: section.elasticForces(strains), tangent: section.stiffness };
    return section.respond(strains, (this.history ??= section.newHistory()));
  }

  /** Keeps the last strains. Gives, for each quadrature point, whether it has yielded; or null if none has. */
  commit(): Uint8Array | null {
    if (!this.history || this.isElastic) return null;
    const { fibres, bars } = this.history;
    fibres.commit();
    bars.commit();
    const yielded = new Uint8Array(this.section.form.quadrature.area.length).map((_, q) =>
      Number(fibres.hasYielded(q)),
    );
    this.hasYielded = yielded.includes(1) || bars.stresses.some((_, b) => bars.hasYielded(b));
    return this.hasYielded ? yielded : null;
  }
}
