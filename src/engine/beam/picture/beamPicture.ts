import { once } from '../../drain';
import { toDrawing } from '../../geometry/frame';
import { cracks } from '../../laws/registry';
import { unlessRefused, type Warning } from '../../problems';
import { incompressible } from '../../section/materials';
import { materialsBySlot, type FirstYield } from '../../stress/firstYield';
import type { BeamSection } from '../beamSection';
import type { BeamSolution, BeamSolver } from '../beamSolver';
import { constantsAlong, type SectionConstants } from '../member/constants';
import type { BeamModel, Theory } from '../model';
import { distortionGallery, warpingGallery, type GalleryMode } from '../modes/gallery';
import { beamWarnings } from '../results/beamWarnings';
import { drawingStations, reactionsOf, resultantsAt, type Reaction, type Resultants } from '../results/diagrams';
import type { Difference } from '../results/difference';
import { SpanCurves } from '../results/extremes';
import { modeShares, type ModeShares } from '../results/modeShares';
import { statesAt, type SectionState, type Station } from '../results/sectionState';
import { localZones, type Singularity } from '../results/singularities';
import { ShearLag, type ShearLagResults } from '../shearLag/shearLag';
import { peakStations, thinned, type Cut } from './cuts';
import { peaksAmong, type BeamPeaks } from './peaks';
import { outlineOf, sliceOf, type SectionOutline } from './slice';

/** All that is shown of a beam, in the drawing's units and coordinates but for its outline and slices. */
export interface BeamPicture extends SectionOutline, BeamPeaks {
  length: number;
  theory: Theory;
  modes: number;
  unknowns: number;
  error: Difference | null;
  warnings: Warning[];
  final: boolean;
  diagrams: Resultants[];
  reactions: Reaction[];
  cuts: Cut[];
  singularities: Singularity[];
  shearLag: ShearLagResults;
  /** Along a member that varies. */
  sections?: SectionConstants[];
}

export interface BeamShares {
  warpings: Pick<GalleryMode, 'cause' | 'order'>[];
  stations: ModeShares[];
}

const galleriesOf = once((section: BeamSection) => ({
  warpings: warpingGallery(section),
  distortions: incompressible(section.solution.geometry) ? [] : distortionGallery(section),
}));

/** Cuts times slots: what can cross to the page, and be drawn there, without holding it up. */
const MOST_VALUES = 300_000;
const CUTS = { least: 12, quick: 24, most: 160 };

/** Turns a solution into plain data. Until it is final, it takes few cuts. */
export class BeamPainter {
  readonly states: SectionState[];
  readonly picture: BeamPicture;
  private readonly shearLag: ShearLag;

  constructor(readonly solution: BeamSolution) {
    const { section, basis, final, theory, unknowns, error } = solution;
    this.shearLag = new ShearLag(solution);
    const { singularities } = this.shearLag;
    const affordable = Math.max(CUTS.least, Math.floor(MOST_VALUES / section.mesh.slotCount));
    const zones = basis.classical ? [] : localZones(solution);
    const curves = new SpanCurves(solution);
    const stations = final
      ? peakStations(solution, curves, [...singularities, ...zones], Math.min(affordable, CUTS.most))
      : thinned(drawingStations(solution, 1, 14), Math.min(affordable, CUTS.quick));
    this.states = statesAt(solution, stations);
    const cuts = this.cutsOf(stations, this.states);
    const greatest = peaksAmong(solution, cuts, singularities, zones);
    const { frame } = section.solution.geometry;
    this.picture = {
      ...outlineOf(section.solution),
      length: solution.beam.length,
      theory,
      modes: basis.space.cliques.size,
      unknowns,
      error,
      warnings: [...beamWarnings(solution), ...crackWarnings(section, cuts), ...yieldWarnings(greatest.firstYield)],
      final,
      diagrams: resultantsAt(solution, curves.withPeaks(drawingStations(solution, 2, final ? 96 : 48))),
      reactions: reactionsOf(solution),
      cuts,
      singularities: singularities.map(({ cause, from, to, at, radius }) => {
        const L = section.lengthUnit;
        return { cause, from: L * from, to: L * to, at: at && toDrawing(frame, at), radius: L * radius };
      }),
      ...greatest,
      sections: solution.member && constantsAlong(solution.member),
      shearLag: this.shearLag.along(
        cuts.map(({ resultants }, i) => ({ resultants, normal: this.states[i].stresses[2] })),
      ),
    };
  }

  /** z is in the drawing's units. */
  cutAt(z: number): Cut {
    const { section, length } = this.solution;
    const stations: Station[] = [{ z: Math.min(length, z / section.lengthUnit), side: z > 0 ? 'before' : 'after' }];
    return this.cutsOf(stations, statesAt(this.solution, stations))[0];
  }

  /** At each of the picture's cuts; none in a member that varies, whose sections have different modes. */
  shares(): BeamShares {
    const { section, member } = this.solution;
    if (member) return { warpings: [], stations: [] };
    const { warpings, distortions } = galleriesOf(section);
    const stations = modeShares(section, warpings, distortions, this.states);
    return { warpings: warpings.map(({ cause, order }) => ({ cause, order })), stations };
  }

  private cutsOf(stations: Station[], states: SectionState[]): Cut[] {
    const { section, member } = this.solution;
    return resultantsAt(this.solution, stations).map((resultants, i) => {
      const { displacement, stresses } = states[i];
      return {
        ...sliceOf(section, stations[i].z, displacement, member),
        stresses: stresses.map((values) => new Float32Array(values).map((value) => value * section.stressUnit)),
        resultants,
        flanges: this.shearLag.across({ resultants, normal: stresses[2] }),
      };
    });
  }
}

/** Tension below this share of a material's strength is taken for rounding. */
const SLIGHT_TENSION = 0.01;

function crackWarnings({ solution }: BeamSection, cuts: Cut[]): Warning[] {
  const cracked = materialsBySlot(solution).find(
    (own, i) => cracks(own) && cuts.some(({ stresses }) => stresses[2][i] > SLIGHT_TENSION * (own.yield ?? 0)),
  );
  if (!cracked) return [];
  const message = `“${cracked.name}” takes no tension, but is uncracked here: the real beam deflects more. The Nonlinear tab lets it crack.`;
  return [{ code: 'uncracked', message }];
}

function yieldWarnings(first: FirstYield | null): Warning[] {
  if (!first) return [];
  const { factor, material, local = Infinity } = first;
  if (factor < 1) {
    const message = `“${material}” reaches its strength at ${Math.floor(1e3 * factor) / 10}% of these loads. These results are of a beam that stays elastic: see its pushover.`;
    return [{ code: 'yields', message }];
  }
  const message =
    'The beam stays elastic, but the wall yields at a concentrated load or support unless its force is spread.';
  return local < 1 ? [{ code: 'yields-locally', message }] : [];
}

/** The multiple of the beam's loads at which it first yields, found as its picture finds it, so that the two agree. */
export function linearFirstYield(solver: BeamSolver, beam: BeamModel): FirstYield | null {
  const { geometry } = solver.section().solution;
  if (incompressible(geometry) || !geometry.materials.some((material) => material.yield)) return null;
  // A wire can be too slender for a solid's theory, and still have its path.
  return unlessRefused(() => new BeamPainter(solver.solve(beam, { name: 'automatic' })).picture.firstYield) ?? null;
}
