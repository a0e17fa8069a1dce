import type { SectionDocument } from '../../document/schema';
import { theoryOf, toBeamModel } from '../../document/model/toBeamModel';
import type { BeamSection } from '../../engine/beam/beamSection';
import type { BeamSolution } from '../../engine/beam/beamSolver';
import { distortionGallery, warpingGallery, type GalleryMode } from '../../engine/beam/modes/gallery';
import { modeShares, type ModeShares } from '../../engine/beam/results/modeShares';
import type { Progress } from '../../engine/linalg/cholesky';
import { incompressible } from '../../engine/section/materials';
import { reply, type Reply } from '../scheduling/reply';
import type { Cut } from './beamFields';
import { BeamPainter, type BeamPicture } from './beamPicture';
import { solverFor, type InUnits } from './beamSolvers';

export interface SolvedBeam extends BeamPicture, InUnits {
  /** Names this answer in later questions about it. */
  id: number;
  /** Spent on this pass and those before it, and on the first alone. */
  milliseconds: number;
  firstMilliseconds: number;
}

/** In the document's units, at each of the picture's cuts. */
export interface BeamShares {
  warpings: Pick<GalleryMode, 'cause' | 'order'>[];
  stations: ModeShares[];
}

/** Solves one pass for each call, and answers questions about the last. */
export class BeamService {
  private job?: InUnits & { passes: Generator<BeamSolution, void>; spent: number[] };
  private last?: { id: number; painter: BeamPainter };
  private galleries?: { section: BeamSection; warpings: GalleryMode[]; distortions: GalleryMode[] };

  start(doc: SectionDocument, progress?: Progress): Reply<SolvedBeam> {
    return reply(() => {
      const passes = solverFor(doc).passes(toBeamModel(doc), theoryOf(doc), progress && inSteps(progress));
      this.job = { passes, units: doc.units, spent: [] };
      return this.nextPass();
    });
  }

  refine(): Reply<SolvedBeam> {
    return reply(() => this.nextPass());
  }

  /** Null if another answer has taken that one's place. */
  cutAt(id: number, z: number): Cut | null {
    return this.last?.id === id ? this.last.painter.cutAt(z) : null;
  }

  shares(id: number): BeamShares | null {
    if (this.last?.id !== id) return null;
    const { solution, states } = this.last.painter;
    const { section } = solution;
    if (this.galleries?.section !== section) {
      const distortions = incompressible(section.solution.geometry) ? [] : distortionGallery(section);
      this.galleries = { section, warpings: warpingGallery(section), distortions };
    }
    const { warpings, distortions } = this.galleries;
    const { stressUnit, lengthUnit } = section;
    return {
      warpings: warpings.map(({ cause, order }) => ({ cause, order })),
      stations: modeShares(section, warpings, distortions, states).map(({ plane, warping, rest, distortion }) => ({
        plane: stressUnit * plane,
        warping: warping.map((value) => stressUnit * value),
        rest: stressUnit * rest,
        distortion: distortion.map((value) => lengthUnit * value),
      })),
    };
  }

  private nextPass(): SolvedBeam {
    const began = performance.now();
    const { job } = this;
    const solution = job?.passes.next().value;
    if (!job || !solution) throw new Error('There is no solve to refine.');
    // The time of day, since a count would start again in a new worker.
    this.last = { id: performance.timeOrigin + began, painter: new BeamPainter(solution) };
    job.spent.push(performance.now() - began);
    return {
      ...this.last.painter.picture,
      id: this.last.id,
      units: job.units,
      milliseconds: job.spent.reduce((total, own) => total + own),
      firstMilliseconds: job.spent[0],
    };
  }
}

/** Each report is a message to the page, so only whole per cents go. */
function inSteps(progress: Progress): Progress {
  let told = -1;
  return (share) => {
    if (Math.floor(100 * share) === told) return;
    told = Math.floor(100 * share);
    progress(share);
  };
}
