import type { Quadrature } from '../fem/quadrature';
import type { Geometry } from '../geometry/arrange';
import { bondLaw, type BondLaw } from '../laws/bond';
import { condensed } from '../laws/fibre';
import { linearLaw, type Law, type Step, type Update } from '../laws/law';
import { hookeOfPly, materialCompliance, MOST_POISSON } from '../laws/orthotropy';
import { checkLaw, cracks, inStressUnit, lawOf, wholeLaw } from '../laws/registry';
import { freeStrainAt, shearModulus, type Material } from '../model';
import { brief, InputError } from '../problems';
import { plyDirection } from '../section/solid/elasticLaw';
import type { MaterialSite } from './sites';

/** Rubber keeps this ν at each point. The rest of its bulk modulus acts on each element's mean volume, which cannot lock. */
const POINT_POISSON = 0.49;
/** Over G, for a ν of ½. */
const MOST_BULK = 1e6;

/** A material as the points of a section follow it. Stresses are over the reference E, and lengths local. */
export interface PointLaw {
  material: Material;
  /** Its place among the geometry's materials. */
  index: number;
  law: Law;
  /** On the strains zz, zx and zy alone. */
  fibre: Update;
  bond?: BondLaw;
  cracks: boolean;
  E: number;
  G: number;
  /** The strain at which it first yields, or the slip at which a bond starts to soften. */
  reach: number;
  /** What it carries in even tension and compression, if it cannot harden. */
  most: [tension: number, compression: number];
  /** The bulk modulus that is left to its element's pressure. */
  bulk: number;
}

/** What acts on each of the geometry's materials beside its strain. */
export interface Conditions {
  steps: Step[];
  freeStrainFactors: number[];
}

/** Each point's law and place in the history: the quadrature's points, then the sites. */
export class MaterialPoints {
  readonly laws: PointLaw[] = [];
  readonly x: Float64Array;
  readonly y: Float64Array;
  readonly freeStrain: Float64Array;
  /** The stage at which each point joins, and each element. A bond's own quadrature points never do. */
  readonly joins: Float64Array;
  readonly elementJoins: Int32Array;
  /** Where each one's history begins, and then where the last ends. */
  readonly start: Int32Array;

  constructor(geometry: Geometry, quadrature: Quadrature, sites: readonly MaterialSite[], pascal: number) {
    const { mesh, points } = quadrature;
    const { materials } = geometry;
    const known = new Map<string, PointLaw>();
    const lawIn = (index: number, element: number): PointLaw => {
      const { ply } = materials[index];
      const along = ply ? plyDirection(mesh, element, ply.guide) : ([1, 0] as const);
      const key = `${index} ${along}`;
      if (!known.has(key)) known.set(key, pointLaw(geometry, index, along, pascal));
      return known.get(key) as PointLaw;
    };
    const own = (e: number): number => materials[mesh.material[e]].piece?.joins ?? 0;
    const beside = (e: number, side: number): number => (mesh.twin[3 * e + side] / 3) | 0;
    // A bond joins with the later of its two faces.
    this.elementJoins = mesh.material.map((index, e) => {
      if (!materials[index].bond) return own(e);
      const other = beside(e, 2);
      return Math.max(own(beside(e, 0)), own(mesh.material[other] === index ? beside(other, 0) : other));
    });
    const joins: number[] = [];
    mesh.material.forEach((index, e) => {
      this.laws.push(...new Array<PointLaw>(points).fill(lawIn(index, e)));
      joins.push(...new Array<number>(points).fill(materials[index].bond ? Infinity : own(e)));
    });
    for (const { material, element } of sites) this.laws.push(lawIn(material, element));
    this.joins = Float64Array.from([...joins, ...sites.map(({ element }) => this.elementJoins[element])]);
    this.x = Float64Array.from([...quadrature.x, ...sites.map(({ x }) => x)]);
    this.y = Float64Array.from([...quadrature.y, ...sites.map(({ y }) => y)]);
    this.freeStrain = this.y.map(
      (y, q) => sites[q - joins.length]?.freeStrain ?? freeStrainAt(this.laws[q].material, y),
    );
    this.start = new Int32Array(this.laws.length + 1);
    this.laws.forEach(({ law }, q) => (this.start[q + 1] = this.start[q] + law.firstState.length));
  }

  firstHistory(): Float64Array {
    const history = new Float64Array(this.start[this.laws.length]);
    this.laws.forEach(({ law }, q) => history.set(law.firstState, this.start[q]));
    return history;
  }
}

function pointLaw(geometry: Geometry, index: number, along: readonly [number, number], pascal: number): PointLaw {
  const material = geometry.materials[index];
  const unit = geometry.materials[geometry.reference].E;
  const plain = {
    material,
    index,
    cracks: cracks(material),
    E: material.E / unit,
    G: shearModulus(material) / unit,
    bulk: 0,
  };
  if (material.bond) {
    const { stiffness, strength, toughness, peel, contact } = material.bond;
    const { scale } = geometry.frame;
    const local = {
      stiffness: (stiffness * scale) / unit,
      strength: strength && strength / unit,
      toughness: toughness && toughness / unit / scale,
      peel: peel && peel / unit,
    };
    const bond = bondLaw(local, (contact * scale) / unit, true);
    return {
      ...plain,
      law: bond,
      bond,
      fibre: bond.update,
      reach: (local.strength ?? Infinity) / local.stiffness,
      most: [0, 0],
    };
  }

  const given = material.ply?.given ?? material;
  checkLaw(given);
  const { name, nu, orthotropic, rubber, reinforcement = [] } = given;
  if (nu > MOST_POISSON && !rubber && !orthotropic) {
    const message = `In the material "${name}", a Poisson's ratio of ${brief(nu)} needs "rubber". Without that it may be at most ${MOST_POISSON}.`;
    throw new InputError('incompressible', message, { path: `materials.${name}.nu` });
  }
  let values = inStressUnit(given, unit);
  if (rubber && nu > POINT_POISSON) {
    const G = values.E / (2 * (1 + nu));
    values = { ...values, E: 2 * G * (1 + POINT_POISSON), nu: POINT_POISSON };
    const bulkAt = (own: number): number => G * Math.min(MOST_BULK, (2 * (1 + own)) / (3 * (1 - 2 * own)));
    plain.bulk = bulkAt(nu) - bulkAt(POINT_POISSON);
  }
  const angle = material.ply?.angle ?? 0;
  const ply = orthotropic && linearLaw(hookeOfPly(materialCompliance(given.E, nu, orthotropic), angle, unit)(along));
  const law = wholeLaw(values, { along, angle, pascal: pascal / unit }, ply);

  const definition = lawOf(given);
  const matrix = orthotropic || definition.neverYields ? { ...given, yield: undefined } : given;
  const reach = Math.min(...[matrix, ...reinforcement].map(({ E, yield: strength = Infinity }) => strength / E));
  const carried = (own: Pick<Material, 'yield' | 'hardening' | 'saturation'>): number =>
    own.hardening ? Infinity : (own.saturation?.stress ?? own.yield ?? Infinity) / unit;
  const most = reinforcement.reduce((total, family) => total + carried(family), carried(matrix));
  const inTension = cracks(given) && reinforcement.length === 0 && !given.tensileStrength ? 0 : most;
  return { ...plain, law, fibre: law.fibre ?? condensed(law.update), reach, most: [inTension, most] };
}
