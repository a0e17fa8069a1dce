import { toDrawing, type Frame } from '../../geometry/frame';
import type { Point } from '../../geometry/curve';
import { interpolate, type Location } from '../../mesh/locate';
import { locateProbes } from '../../section/results/probes';
import type { BeamSection } from '../beamSection';
import type { Resultants } from '../results/diagrams';
import { statesAt, type Station } from '../results/sectionState';
import { isNear, singularitiesOf, type Singularity } from '../results/singularities';
import type { Equilibrium } from '../statics';
import { effectiveLengths, partWidths, stressShapeAt, widthFactorAt, type EffectiveLengths } from './eurocode';
import { flangesOf, type Flange, type FlangeSide } from './flanges';

/** A section's resultants in the drawing's units, and its σz by slot in the beam's own. */
export interface LoadedSection {
  resultants: Resultants;
  normal: Float64Array;
}

/** Normal stress at the points of a flange's `line`. */
export interface FlangeProfile {
  stress: number[];
  plane: number[];
  /** EN 1993-1-5's distribution of the plane section's flange force. */
  eurocode: number[] | null;
}

export interface ShearLagStation {
  z: number;
  /** The greatest ratio of the stress to the plane section's. Null where the flange carries little, or at a singularity. */
  peakFactor: number | null;
  /** The width that would carry the flange's force at that peak. */
  effectiveWidth: number | null;
  /** Σ β·b0. */
  eurocodeWidth: number | null;
}

/** In the drawing's units and coordinates. */
export interface FlangeLag {
  side: FlangeSide;
  width: number;
  webs: number[];
  line: Point[];
  /** Whether the warping of torsion is a notable part of the stress, and so of the factor and the width. */
  twisted: boolean;
  stations: ShearLagStation[];
}

export interface ShearLagResults {
  flanges: FlangeLag[];
  /** Why there are no flanges or no Eurocode widths, or what those assume. */
  note: string | null;
}

/** Below this share of its greatest value along the span, the plane-section stress is no basis for a ratio. */
const CARRIES_LITTLE = 0.1;
/** Of the greatest stress in the flange. Under torque alone the plane-section stress is rounding. */
const NOISE = 1e-3;
const NOTABLE_WARPING = 0.05;
const NO_FLANGES = 'This section has no flange: no level plate at its top or bottom that stands on a web.';

type Located = Omit<Flange, 'samples'> & { samples: (Flange['samples'][number] & { location: Location })[] };

const known = new WeakMap<BeamSection, Located[]>();

function locatedFlanges(section: BeamSection): Located[] {
  const { geometry } = section.solution;
  const flanges =
    known.get(section) ??
    flangesOf(geometry).map((flange) => {
      const points = flange.samples.map(({ at }) => toDrawing(geometry.frame, at));
      const found = locateProbes(geometry, section.mesh, points);
      const samples = flange.samples.flatMap((sample, i) => (found[i] ? { ...sample, location: found[i] } : []));
      return { ...flange, samples };
    });
  known.set(section, flanges);
  return flanges;
}

/** `resultants` are those at the stations. */
export function shearLagAt(
  equilibrium: Equilibrium,
  stations: readonly Station[],
  resultants: readonly Resultants[],
): ShearLagResults {
  const states = locatedFlanges(equilibrium.section).length > 0 ? statesAt(equilibrium, stations) : [];
  return new ShearLag(equilibrium).along(
    states.map(({ stresses }, i) => ({ resultants: resultants[i], normal: stresses[2] })),
  );
}

/** Reads a beam's flanges against the plane section, and against EN 1993-1-5. */
export class ShearLag {
  /** Those that the theory has. */
  readonly singularities: Singularity[];
  private readonly section: BeamSection;
  private readonly frame: Frame;
  private readonly flanges: Located[];
  private readonly lengths: EffectiveLengths;

  constructor(equilibrium: Equilibrium) {
    const { section, beam, basis } = equilibrium;
    // A classical theory spreads every load and reaction over the whole section.
    this.singularities = singularitiesOf(equilibrium).filter(({ cause }) => !basis.classical || cause === 'corner');
    this.section = section;
    this.frame = section.solution.geometry.frame;
    this.flanges = locatedFlanges(section);
    this.lengths = effectiveLengths(beam);
  }

  /** One for each flange. */
  across(loaded: LoadedSection): FlangeProfile[] {
    return this.flanges.map((flange) => this.profile(flange, loaded));
  }

  along(sections: readonly LoadedSection[]): ShearLagResults {
    const flanges = this.flanges.map((flange) => this.lagOf(flange, sections));
    return { flanges, note: flanges.length > 0 ? this.lengths.note : NO_FLANGES };
  }

  private profile(flange: Located, { resultants, normal }: LoadedSection): FlangeProfile {
    const { mesh, stressUnit, forceUnit, lengthUnit, problem } = this.section;
    const { area, x: xc, y: yc, xx, xy, yy } = problem.bodies[0];
    const [ofX, ofY] = [-resultants.My, resultants.Mx].map((moment) => moment / (forceUnit * lengthUnit));
    const [perX, perY] = [yy * ofX - xy * ofY, xx * ofY - xy * ofX].map((value) => value / (xx * yy - xy * xy));
    const plane = flange.samples.map(
      ({ at: [x, y], location }) =>
        this.modulusAt(location) * (resultants.N / forceUnit / area + perX * (x - xc) + perY * (y - yc)),
    );
    const { from, to, webs, samples } = flange;
    const betaOf = this.betaAt(resultants.z);
    const shape = betaOf && samples.map(({ at }) => stressShapeAt(from, to, webs, betaOf, at[0]));
    const peak = shape ? 1 / meanOver(flange, shape) : 0;
    return {
      stress: samples.map(({ location }) => stressUnit * interpolate(mesh, mesh.slots, normal, location)),
      plane,
      eurocode: shape && shape.map((share, i) => peak * share * plane[i]),
    };
  }

  private lagOf(flange: Located, sections: readonly LoadedSection[]): FlangeLag {
    const { scale } = this.frame;
    const profiles = sections.map((loaded) => this.profile(flange, loaded));
    const greatest = (of: 'plane' | 'stress'): number =>
      profiles.reduce((most, profile) => Math.max(most, ...profile[of].map(Math.abs)), 0);
    const [plane, stress] = [greatest('plane'), greatest('stress')];
    const least = plane > NOISE * stress ? CARRIES_LITTLE * plane : Infinity;
    const width = scale * (flange.to - flange.from);
    const parts = partWidths(flange.from, flange.to, flange.webs);
    const stations = sections.map(({ resultants: { z } }, i): ShearLagStation => {
      const betaOf = this.betaAt(z);
      const ratios = this.ratiosOf(flange, profiles[i], z / scale, least);
      return {
        z,
        peakFactor: ratios && ratios.peak,
        effectiveWidth: ratios && width * Math.min(1, ratios.mean / ratios.peak),
        eurocodeWidth: betaOf && scale * parts.reduce((total, b0) => total + betaOf(b0) * b0, 0),
      };
    });
    return {
      side: flange.side,
      width,
      webs: flange.webs.map((x) => toDrawing(this.frame, [x, 0])[0]),
      line: flange.samples.map(({ at }) => toDrawing(this.frame, at)),
      twisted: this.warpingStress(flange, sections) > NOTABLE_WARPING * plane,
      stations,
    };
  }

  private ratiosOf(
    flange: Located,
    { stress, plane }: FlangeProfile,
    z: number,
    least: number,
  ): { peak: number; mean: number } | null {
    if (!plane.every((value) => value * Math.sign(plane[0]) > least)) return null;
    const near = flange.samples.map(({ at }) =>
      this.singularities.filter((own) => own.cause !== 'corner' && isNear(own, ...at, z)),
    );
    // Of a singularity that runs along the span, only the places under it are left out.
    if (near.flat().some(({ from, to }) => from === to)) return null;
    const ratios = stress.map((value, i) => value / plane[i]);
    const peak = Math.max(...ratios.filter((_, i) => near[i].length === 0));
    const mean = meanOver(flange, ratios);
    return peak > 0 && mean > 0 ? { peak, mean } : null;
  }

  /** The greatest Bω/Iw in the flange. */
  private warpingStress({ samples }: Located, sections: readonly LoadedSection[]): number {
    const { mesh, solution, whole, forceUnit, lengthUnit } = this.section;
    if (!whole.warps) return 0;
    const bimoment = sections.reduce((most, { resultants }) => Math.max(most, Math.abs(resultants.B)), 0);
    const omegas = samples.map(({ location }) =>
      Math.abs(this.modulusAt(location) * interpolate(mesh, mesh.nodes, solution.warping, location)),
    );
    return (Math.max(...omegas) * bimoment) / (forceUnit * lengthUnit ** 2 * whole.Iw);
  }

  /** β by a part's b0 in local units. */
  private betaAt(z: number): ((b0: number) => number) | null {
    const { knots } = this.lengths;
    return knots && ((b0) => widthFactorAt(knots, b0 * this.frame.scale, z));
  }

  private modulusAt({ element }: Location): number {
    const { problem, quadrature, stressUnit } = this.section;
    return stressUnit * problem.e[quadrature.points * element];
  }
}

/** Weighted by thickness. */
function meanOver({ samples }: Located, values: readonly number[]): number {
  let [total, area] = [0, 0];
  samples.forEach(({ at, thickness }, i) => {
    const weight = thickness * ((samples[i + 1]?.at ?? at)[0] - (samples[i - 1]?.at ?? at)[0]);
    total += weight * values[i];
    area += weight;
  });
  return total / area;
}
