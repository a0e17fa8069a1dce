import { clamp } from '../../clamp';
import { once } from '../../drain';
import { toDrawing, type Frame } from '../../geometry/frame';
import type { Point } from '../../geometry/curve';
import { interpolate, placeOf, type Location } from '../../mesh/locate';
import { locateProbes } from '../../section/results/probes';
import type { BeamSection } from '../beamSection';
import { inOwnAxes, resultantsAt, type Resultants } from '../results/diagrams';
import { statesAt, type Station } from '../results/sectionState';
import { edgesOf, isNear, singularitiesOf, type Singularity } from '../results/singularities';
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
  /** That stress without the part that twisting causes. */
  bending: number[];
  plane: number[];
  /** In a member that varies, where those points are at this z, before it is turned and moved. */
  line?: Point[];
  /** EN 1993-1-5's distribution of the plane section's flange force. */
  eurocode: number[] | null;
}

export interface ShearLagStation {
  z: number;
  /** In a member that varies, the flange's own here. */
  width?: number;
  /** The greatest ratio of the stress to the plane section's. Null where the flange carries little. */
  peakFactor: number | null;
  /** The width that would carry the flange's force at that peak. */
  effectiveWidth: number | null;
  /** Where those two were read, if not at z: beside the zone that a support or a force on a point disturbs. */
  readAt: number | null;
  /** Σ β·b0. */
  eurocodeWidth: number | null;
}

/** In the drawing's units and coordinates. */
export interface FlangeLag {
  side: FlangeSide;
  width: number;
  webs: number[];
  line: Point[];
  /** Whether twisting causes a notable part of the stress. The factor and the width leave that part out. */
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
/** In mean wall thicknesses: how far along a flange a load on a point outweighs the lag. */
const UNDER_LOAD = 4;
const NO_FLANGES = 'This section has no flange: no level plate at its top or bottom that stands on a web.';

type Located = Omit<Flange, 'samples'> & { samples: (Flange['samples'][number] & { location: Location })[] };

const locatedFlanges = once((section: BeamSection): Located[] => {
  const { geometry } = section.solution;
  return flangesOf(geometry).map((flange) => {
    const points = flange.samples.map(({ at }) => toDrawing(geometry.frame, at));
    const found = locateProbes(geometry, section.mesh, points);
    const samples = flange.samples.flatMap((sample, i) => (found[i] ? { ...sample, location: found[i] } : []));
    return { ...flange, samples };
  });
});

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
  private readonly beside = new Map<number, LoadedSection>();

  constructor(private readonly equilibrium: Equilibrium) {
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

  /** Numbers that the section has at z, which is in the drawing's units. */
  private constantsAt(z: number, of: (section: BeamSection) => number[]): Iterable<number> {
    return this.equilibrium.member?.blend(z / this.frame.scale, of) ?? of(this.section);
  }

  /** A flange goes with its material, and stays level in the section's own axes. */
  private flangeAt(drawn: Located, z: number): Located {
    const { member } = this.equilibrium;
    if (!member) return drawn;
    const mesh = { ...this.section.mesh, xy: member.shape.nodesAt(z / this.frame.scale)[0] };
    const samples = drawn.samples.map((own) => ({ ...own, at: placeOf(mesh, own.location) }));
    const moved = (x: number): number => {
      const after = drawn.samples.findIndex(({ at }) => at[0] > x);
      const i = clamp(after < 0 ? samples.length : after, 1, samples.length - 1);
      const [a, b] = [drawn.samples[i - 1].at[0], drawn.samples[i].at[0]];
      return samples[i - 1].at[0] + ((x - a) / (b - a || 1)) * (samples[i].at[0] - samples[i - 1].at[0]);
    };
    return { ...drawn, samples, from: moved(drawn.from), to: moved(drawn.to), webs: drawn.webs.map(moved) };
  }

  private profile(drawn: Located, { resultants: given, normal }: LoadedSection): FlangeProfile {
    const { mesh, stressUnit, forceUnit, lengthUnit } = this.section;
    const { member } = this.equilibrium;
    const [flange, local] = [this.flangeAt(drawn, given.z), given.z / lengthUnit];
    const resultants = inOwnAxes(given, member?.shape.poseAt(local).angle ?? 0);
    const [area, xc, yc, xx, xy, yy] = this.constantsAt(
      given.z,
      ({
        problem: {
          bodies: [own],
        },
      }) => [own.area, own.x, own.y, own.xx, own.xy, own.yy],
    );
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
    const stress = samples.map(({ location }) => stressUnit * interpolate(mesh, mesh.slots, normal, location));
    return {
      stress,
      bending: this.withoutTwisting(flange, stress, plane, resultants),
      plane,
      ...(member && { line: samples.map(({ at }) => toDrawing(this.frame, at)) }),
      eurocode: shape && shape.map((share, i) => peak * share * plane[i]),
    };
  }

  /**
   * Takes out Bω/Iw. A flange that is symmetric about its webs lags alike on both sides, so what slope is then left across
   * it is the flange bending sideways as the section distorts, and goes too.
   */
  private withoutTwisting(flange: Located, stress: number[], plane: number[], { z, B }: Resultants): number[] {
    const { mesh, forceUnit, lengthUnit } = this.section;
    const { from, to, webs, samples } = flange;
    const [Iw, ...warping] = this.constantsAt(z, ({ whole, solution }) => [
      whole.warps ? whole.Iw : 0,
      ...samples.map(({ location }) => interpolate(mesh, mesh.nodes, solution.warping, location)),
    ]);
    const perWarping = Iw > 0 ? B / (forceUnit * lengthUnit ** 2 * Iw) : 0;
    const unwarped = samples.map(({ location }, i) => stress[i] - perWarping * this.modulusAt(location) * warping[i]);
    if (webs.some((x, i) => Math.abs(x + webs[webs.length - 1 - i] - from - to) > 0.01 * (to - from))) return unwarped;
    const levers = samples.map(({ at }) => at[0] - (from + to) / 2);
    const moment = (values: number[]): number =>
      meanOver(
        flange,
        values.map((value, i) => value * levers[i]),
      );
    const slope = (moment(unwarped) - moment(plane)) / moment(levers);
    return unwarped.map((value, i) => value - slope * levers[i]);
  }

  private lagOf(flange: Located, sections: readonly LoadedSection[]): FlangeLag {
    const { scale } = this.frame;
    const profiles = sections.map((loaded) => this.profile(flange, loaded));
    const greatest = (of: 'plane' | 'stress'): number =>
      profiles.reduce((most, profile) => Math.max(most, ...profile[of].map(Math.abs)), 0);
    const [plane, stress] = [greatest('plane'), greatest('stress')];
    const least = plane > NOISE * stress ? CARRIES_LITTLE * plane : Infinity;
    const gaps = this.gapsIn(flange);
    const stations = sections.map(({ resultants: { z } }, i): ShearLagStation => {
      const { from, to, webs } = this.flangeAt(flange, z);
      const [width, parts] = [scale * (to - from), partWidths(from, to, webs)];
      const betaOf = this.betaAt(z);
      const gap = gaps.find(([from, to]) => z / scale > from + 1e-9 && z / scale < to - 1e-9);
      const readings = gap
        ? gap
            .filter((edge) => edge > 0 && edge < this.equilibrium.length && carriesLoad(profiles[i], least))
            .map((edge) => this.ratiosOf(flange, this.profile(flange, this.sectionAt(edge)), edge, least))
        : [this.ratiosOf(flange, profiles[i], z / scale, least)];
      const [worst] = readings.filter((own) => own !== null).sort((a, b) => a.mean / a.peak - b.mean / b.peak);
      return {
        z,
        ...(this.equilibrium.member && { width }),
        peakFactor: worst ? worst.peak : null,
        effectiveWidth: worst ? width * Math.min(1, worst.mean / worst.peak) : null,
        readAt: worst && gap ? scale * worst.z : null,
        eurocodeWidth: betaOf && scale * parts.reduce((total, b0) => total + betaOf(b0) * b0, 0),
      };
    });
    return {
      side: flange.side,
      width: scale * (flange.to - flange.from),
      webs: flange.webs.map((x) => toDrawing(this.frame, [x, 0])[0]),
      line: flange.samples.map(({ at }) => toDrawing(this.frame, at)),
      twisted: profiles.some((own) =>
        own.stress.some((value, i) => Math.abs(value - own.bending[i]) > NOTABLE_WARPING * plane),
      ),
      stations,
    };
  }

  /** The stretches of the beam where the flange passes through the singular zone of a support or a concentrated load. */
  private gapsIn({ samples }: Located): [from: number, to: number][] {
    const stretches = this.singularities
      .map((own) => (own.cause === 'point-load' ? { ...own, radius: UNDER_LOAD * own.radius } : own))
      .filter((own) => own.from === own.to && samples.some(({ at }) => isNear(own, ...at, own.from)))
      .map(edgesOf)
      .sort((a, b) => a[0] - b[0]);
    const gaps: [number, number][] = [];
    for (const stretch of stretches) {
      const last = gaps.at(-1);
      if (last && stretch[0] < last[1]) last[1] = Math.max(last[1], stretch[1]);
      else gaps.push(stretch);
    }
    return gaps;
  }

  private sectionAt(z: number): LoadedSection {
    const loaded = this.beside.get(z) ?? {
      resultants: resultantsAt(this.equilibrium, [{ z }])[0],
      normal: statesAt(this.equilibrium, [{ z }])[0].stresses[2],
    };
    this.beside.set(z, loaded);
    return loaded;
  }

  private ratiosOf(
    flange: Located,
    profile: FlangeProfile,
    z: number,
    least: number,
  ): { z: number; peak: number; mean: number } | null {
    if (!carriesLoad(profile, least)) return null;
    // Of a singularity that runs along the span, only the places under it are left out.
    const isClear = flange.samples.map(
      ({ at }) => !this.singularities.some((own) => own.cause !== 'corner' && isNear(own, ...at, z)),
    );
    const ratios = profile.bending.map((value, i) => value / profile.plane[i]);
    const peak = Math.max(...ratios.filter((_, i) => isClear[i]));
    const mean = meanOver(flange, ratios);
    return peak > 0 && mean > 0 ? { z, peak, mean } : null;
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

function carriesLoad({ plane }: FlangeProfile, least: number): boolean {
  return plane.every((value) => value * Math.sign(plane[0]) > least);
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
