import { once } from '../drain';
import type { Point } from '../geometry/curve';
import { toDrawing } from '../geometry/frame';
import { barSites } from '../fem/meshedBars';
import { cracks } from '../laws/registry';
import { materialsMeshed } from '../section/materials';
import { ElasticState } from './cracked';
import { interpolate, placeOf, type Location } from '../mesh/locate';
import { inMaterialAxes } from './materialAxes';
import { isFibrous } from '../section/solveOnMesh';
import { PeakFinder } from '../section/peaks/peaks';
import type { SectionSolution } from '../section/solveSection';
import { stressesUnder, type Actions, type Stresses } from '../section/results/stresses';
import type { FreeBody } from './freeBody';
import { equivalentActions, hasFreeStrains, heldBySlot } from './freeStrain';
import { resultantsOf, type LoadCase } from './loadCase';
import { hasStrength, MEASURES, missingStrength, type Measure, type MeasureName, type Source } from './measures';
import { ZZ } from '../laws/tensor';

export interface StressPeak {
  value: number;
  /** On the drawing. */
  at: Point;
  material: string;
}

/** Why some stress of a case doesn't exist. */
export interface Gap {
  code: string;
  of: 'normal' | 'shear';
  /** It follows the case's name. */
  reason: string;
}

/** A tensor's six components by slot; null stands for zero. */
type Components = (Float64Array | null)[];

interface Site {
  materialOfSlot: Int32Array;
  outsideDiscs: PeakFinder;
  anywhere: PeakFinder;
}

const siteOf = once((solution: SectionSolution): Site => {
  const { mesh, corners } = solution;
  const materialOfSlot = new Int32Array(mesh.slotCount);
  const width = mesh.slots.length / mesh.count;
  for (let i = 0; i < mesh.slots.length; i++) materialOfSlot[mesh.slots[i]] = mesh.material[(i / width) | 0];
  return { materialOfSlot, outsideDiscs: new PeakFinder(mesh, corners.singular), anywhere: new PeakFinder(mesh, []) };
});

/** One load case on a solved section, in the drawing's units. Each field is worked out when first asked for. */
export class CaseStresses {
  readonly resultants: Required<Actions>;
  readonly stresses: Stresses;
  readonly gaps: Gap[];
  /** The factor on the free strains, or 0 if the section has none. */
  readonly strained: number;
  /** The stress in each bar; null where the normal stress doesn't exist. */
  readonly bars: Float64Array | null;
  /** Set where concrete has cracked or crept, so that the normal stress is no sum of the unit fields. */
  readonly concrete?: ElasticState;
  private normalGrowth: Float64Array | null = null;
  private readonly peaks = new Map<string, StressPeak | null>();
  private readonly sources = new Map<Source, Components>();
  private readonly fields = new Map<MeasureName, Float64Array>();

  constructor(
    readonly solution: SectionSolution,
    load: LoadCase,
  ) {
    this.resultants = resultantsOf(solution, load);
    this.strained = load.freeStrainFactor && hasFreeStrains(solution) ? load.freeStrainFactor : 0;
    this.gaps = gapsOf(solution, this.resultants, this.strained);
    if ((load.cracked || load.creep) && materialsMeshed(solution.geometry).some(cracks)) {
      const concrete = (this.concrete = new ElasticState(solution, { ...load, ...this.resultants }));
      this.gaps.push(...concreteGaps(solution, this.resultants, concrete));
      const normal = this.gaps.some(({ of }) => of === 'normal') ? null : this.concreteField(false);
      this.stresses = {
        normal,
        shear: this.missing('shear') ? null : stressesUnder(solution, {}).shear,
        inPlane: null,
      };
      this.bars = normal && concrete.barStresses();
    } else {
      this.stresses = withFreeStrains(solution, this.resultants, this.strained);
      this.bars = barStresses(solution, this.stresses.normal, this.resultants, this.strained);
    }
  }

  /** Why a measure doesn't exist, if it doesn't. */
  missing(name: MeasureName): string | undefined {
    const { needs } = MEASURES[name];
    const gap = this.gaps.find(({ of }) => needs === 'both' || of === needs);
    if (gap) return `This case ${gap.reason}`;
    return name === 'utilisation' ? missingStrength(this.solution.geometry) : undefined;
  }

  /** By slot. */
  field(name: MeasureName): Float64Array | null {
    return this.missing(name) ? null : this.values(name);
  }

  /** ∂σzz/∂z by slot, which the shear forces and the warping torque stand for. */
  growth(): Float64Array | null {
    const { Vx, Vy, Tw } = this.resultants;
    return (this.normalGrowth ??= stressesUnder(this.solution, { Mx: Vy, My: -Vx, B: -Tw }).normal);
  }

  /** What the bars in a free body add to the integral of that growth over it. */
  barGrowth({ holds }: FreeBody): number {
    const [{ geometry, mesh }, growth] = [this.solution, this.growth() ?? []];
    return barSitesOf(this.solution).reduce((total, site) => {
      const excess = geometry.materials[site.material].E / geometry.materials[site.host].E - 1;
      return holds(site) ? total + site.area * excess * interpolate(mesh, mesh.slots, growth, site) : total;
    }, 0);
  }

  components(source: Source): Components {
    const known = this.sources.get(source) ?? this.gather(source);
    this.sources.set(source, known);
    return known;
  }

  tensorAt(location: Location, source: Source = 'all'): number[] {
    const [{ mesh }, { concrete }] = [this.solution, this];
    const tensor = this.components(source).map((field) => (field ? interpolate(mesh, mesh.slots, field, location) : 0));
    // The neutral axis runs through elements, whose polynomials can't follow its kink.
    if (concrete && this.stresses.normal && (source === 'all' || source === 'material'))
      tensor[ZZ] = concrete.stressAt(mesh.material[location.element], ...placeOf(mesh, location));
    return tensor;
  }

  /** The normal stress by slot where concrete has cracked or crept. If `isWhole` it runs on through the cracks, with no kink. */
  concreteField(isWhole: boolean): Float64Array {
    const [{ mesh }, { materialOfSlot }] = [this.solution, siteOf(this.solution)];
    const field = new Float64Array(mesh.slotCount);
    mesh.slots.forEach((slot, i) => {
      const n = mesh.nodes[i];
      field[slot] = this.concrete?.stressAt(materialOfSlot[slot], mesh.xy[2 * n], mesh.xy[2 * n + 1], isWhole) ?? NaN;
    });
    return field;
  }

  /** Reads a measure from the tensor at each place, which is truer than interpolating its field. */
  reader(name: MeasureName): ((location: Location) => number) | null {
    if (this.missing(name)) return null;
    const { source, of } = MEASURES[name];
    const { geometry, mesh } = this.solution;
    return (location) => of(this.tensorAt(location, source), geometry.materials[mesh.material[location.element]]);
  }

  /**
   * The greatest value, or with a sense of −1 the least, in the whole section or in one material. Shear is unbounded in
   * the discs round sharp corners, so inside them only the normal stress counts.
   */
  peak(name: MeasureName, sense = MEASURES[name].senses[0], material?: string): StressPeak | null {
    const key = JSON.stringify([name, sense, material]);
    if (!this.peaks.has(key))
      this.peaks.set(key, this.withBars(this.findPeak(name, sense, material), name, sense, material));
    return this.peaks.get(key) ?? null;
  }

  /** A measure at each bar. */
  atBars(name: MeasureName): Float64Array | null {
    const [{ bars, materials }, { of, needs, source }] = [this.solution.geometry, MEASURES[name]];
    if (needs === 'shear' || !this.bars) return null;
    const tensor = new Float64Array(6);
    // A bar's own fibres lie along the beam.
    const axial = (b: number): number => (source === 'material' && materials[bars[b].material].orthotropic ? 0 : ZZ);
    return this.bars.map((stress, b) =>
      of(tensor.fill(0).fill(stress, axial(b), axial(b) + 1), materials[bars[b].material]),
    );
  }

  private withBars(peak: StressPeak | null, name: MeasureName, sense: 1 | -1, material?: string): StressPeak | null {
    const { bars, materials, frame } = this.solution.geometry;
    if (
      bars.length === 0 ||
      (!peak && (material === undefined || this.missing(name === 'utilisation' ? 'vonMises' : name)))
    )
      return peak;
    this.atBars(name)?.forEach((value, b) => {
      const { name: own } = materials[bars[b].material];
      if ((material ?? own) === own && (peak ? sense * value > sense * peak.value : !Number.isNaN(value)))
        peak = { value, at: toDrawing(frame, [bars[b].x, bars[b].y]), material: own };
    });
    return peak;
  }

  private findPeak(name: MeasureName, sense: 1 | -1, material?: string): StressPeak | null {
    const { geometry, mesh, corners } = this.solution;
    const { materialOfSlot, outsideDiscs, anywhere } = siteOf(this.solution);
    const counts = geometry.materials.map((own) => material === undefined || own.name === material);
    // One material can have a utilisation where another has no strength.
    const isRated =
      name === 'utilisation' && geometry.materials.some((own) => own.name === material && hasStrength(own));
    if (this.missing(isRated ? 'vonMises' : name)) return null;

    const search = (finder: PeakFinder, field: Float64Array): StressPeak | null => {
      const oriented = new Float64Array(field.length);
      for (let i = 0; i < field.length; i++) oriented[i] = counts[materialOfSlot[i]] ? sense * field[i] : -Infinity;
      const found = finder.peakOf(oriented);
      if (!found) return null;
      // Beside the kink at a crack's end, an element's polynomial overshoots.
      if (this.concrete?.isCracked)
        found.value = Math.min(
          found.value,
          oriented.reduce((a, b) => Math.max(a, b)),
        );
      const { name: foundIn } = geometry.materials[mesh.material[found.element]];
      return { value: sense * found.value + 0, at: toDrawing(geometry.frame, found.at), material: foundIn };
    };
    const measure: Measure = MEASURES[name];
    const isPlain = !isFibrous(this.solution);
    const { Vx, Vy, T, Tw } = this.resultants;
    if (isPlain && (measure.needs === 'normal' || !(Vx || Vy || T || Tw))) return search(anywhere, this.values(name));
    const outside = search(outsideDiscs, this.values(name));
    if (!outside || !isPlain || measure.needs === 'shear' || corners.singular.length === 0) return outside;
    const normalAlone = this.components('all').map((field, c) => (c === ZZ ? field : null));
    const inside = search(anywhere, this.evaluate(measure, normalAlone));
    return inside && sense * inside.value > sense * outside.value ? inside : outside;
  }

  private values(name: MeasureName): Float64Array {
    const field = this.fields.get(name) ?? this.evaluate(MEASURES[name], this.components(MEASURES[name].source));
    this.fields.set(name, field);
    return field;
  }

  private evaluate({ of }: Measure, components: Components): Float64Array {
    const { materialOfSlot } = siteOf(this.solution);
    const { materials } = this.solution.geometry;
    const field = new Float64Array(materialOfSlot.length);
    const tensor = new Float64Array(6);
    const none = new Float64Array(field.length);
    const [xx, yy, zz, xy, zx, zy] = components.map((component) => component ?? none);
    for (let slot = 0; slot < field.length; slot++) {
      tensor[0] = xx[slot];
      tensor[1] = yy[slot];
      tensor[2] = zz[slot];
      tensor[3] = xy[slot];
      tensor[4] = zx[slot];
      tensor[5] = zy[slot];
      field[slot] = of(tensor, materials[materialOfSlot[slot]]);
    }
    return field;
  }

  private gather(source: Source): Components {
    const { solution, stresses } = this;
    const { Vx, Vy, T, Tw } = this.resultants;
    if (source === 'material')
      return (isFibrous(solution) && inMaterialAxes(solution, stresses)) || this.components('all');
    const causes = { torsion: { T }, flexure: { Vx, Vy }, warping: { Tw } };
    const { normal, shear, inPlane } = source === 'all' ? stresses : stressesUnder(solution, causes[source]);
    return [inPlane?.[0], inPlane?.[1], normal, inPlane?.[2], shear?.[0], shear?.[1]].map((field) => field ?? null);
  }
}

/** σ = E(ε − εfree), with ε the plane that leaves the resultants as they are. */
function withFreeStrains(solution: SectionSolution, actions: Required<Actions>, factor: number): Stresses {
  if (factor === 0) return stressesUnder(solution, actions);
  if (isFibrous(solution)) return { normal: null, shear: null, inPlane: null };
  const equivalent = equivalentActions(solution);
  const total = { ...actions };
  for (const name of ['N', 'Mx', 'My'] as const) total[name] += factor * equivalent[name];
  const stresses = stressesUnder(solution, total);
  const held = heldBySlot(solution);
  const unstressed = (value: number, by: number): number =>
    Math.abs(value - by) < 1e-11 * Math.abs(by) ? 0 : value - by;
  return {
    ...stresses,
    normal: stresses.normal?.map((value, slot) => unstressed(value, factor * held[slot])) ?? null,
  };
}

/** Each bar has the strain of the material round it. */
function barStresses(
  solution: SectionSolution,
  normal: Float64Array | null,
  { N, Mx, My, B }: Required<Actions>,
  factor: number,
): Float64Array | null {
  const { geometry, mesh, whole, warping } = solution;
  if (!normal || geometry.bars.length === 0) return normal && new Float64Array(0);
  const { materials, reference, frame } = geometry;
  const plane = new ElasticState(solution, { N, Mx, My, freeStrainFactor: factor }).barStresses() as Float64Array;
  if (!B || !whole) return plane;
  const perWarping = B / (whole.Iw * frame.scale ** 4 * materials[reference].E);
  const sites = barSitesOf(solution);
  return plane.map(
    (own, b) => own + materials[sites[b].material].E * perWarping * interpolate(mesh, mesh.nodes, warping, sites[b]),
  );
}

const barSitesOf = once(({ geometry, mesh }: SectionSolution) => barSites(geometry, mesh));

function concreteGaps(solution: SectionSolution, { Vx, Vy, T, Tw, B }: Required<Actions>, state: ElasticState): Gap[] {
  const gaps: Gap[] = [];
  const kind = state.isCracked ? 'is cracked' : 'has creep';
  if (!state.plane) {
    const reason =
      'has no equilibrium once the concrete has cracked: nothing carries its tension. Add bars, or compression.';
    gaps.push({ code: 'no-equilibrium', of: 'normal', reason });
  }
  if (B || isFibrous(solution))
    gaps.push({
      code: 'cracked',
      of: 'normal',
      reason: `${kind}, which is not worked out with ${B ? 'a bimoment' : 'fibres'}.`,
    });
  if (Vx || Vy || T || Tw) {
    const reason = `${kind}, so it has normal stresses alone. A design check takes its shear and torsion.`;
    gaps.push({ code: 'cracked', of: 'shear', reason });
  }
  return gaps;
}

function gapsOf(solution: SectionSolution, { Vx, Vy, Tw, B }: Required<Actions>, strained: number): Gap[] {
  const { whole, bounded } = solution;
  const gaps: Gap[] = [];
  if (strained && isFibrous(solution)) {
    const reason = 'has free strains, which are not worked out for a section with fibres.';
    gaps.push({ code: 'no-free-strain', of: 'normal', reason }, { code: 'no-free-strain', of: 'shear', reason });
  }
  if (B && !whole?.warps) {
    gaps.push({ code: 'no-warping', of: 'normal', reason: 'has a bimoment, which this section has no Iw to carry.' });
  }
  if (Tw && !bounded?.warpingTorque) {
    gaps.push({
      code: 'no-warping',
      of: 'shear',
      reason: 'has a warping torque, which this section has no Iw to carry.',
    });
  }
  if ((Vx || Vy) && !whole) {
    gaps.push({ code: 'no-shear-path', of: 'shear', reason: "has a shear force, which separate parts can't share." });
  }
  return gaps;
}

/** A measure's peak of either sign that is the larger in size. */
export function largestPeak(state: CaseStresses, name: MeasureName): StressPeak | null {
  const [first, second] = MEASURES[name].senses.map((sense) => state.peak(name, sense));
  return first && second && Math.abs(second.value) > Math.abs(first.value) * (1 + 1e-9) ? second : first;
}

/** Where a measure is the length of a vector, that vector: it paints without ripples where it passes through zero. */
export function componentsOf(
  state: CaseStresses,
  name: MeasureName,
  values: Float64Array,
): [Float64Array, ...Float64Array[]] {
  const { source, needs, senses } = MEASURES[name];
  const [, , zz, , zx, zy] = state.components(source);
  if (needs === 'shear' && !senses.includes(-1) && zx && zy) return [zx, zy];
  const isEquivalent = name === 'vonMises' || name === 'tresca' || name === 'utilisation';
  if (!isEquivalent || isFibrous(state.solution) || !zz || !zx || !zy) return [values];
  const ofShear = name === 'tresca' ? 2 : Math.sqrt(3);
  const vonMises = name === 'utilisation' ? state.field('vonMises') : null;
  const weighed = (field: Float64Array, weight: number): Float64Array =>
    field.map((value, i) => weight * value * (vonMises ? values[i] / vonMises[i] || 0 : 1));
  return [weighed(zz, 1), weighed(zx, ofShear), weighed(zy, ofShear)];
}
