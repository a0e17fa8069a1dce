import { toStrainedModel } from '../../document/model/toStrainedModel';
import type { SectionDocument, Units } from '../../document/schema';
import type { Warning } from '../../engine/problems';
import { sectionResults, type SectionResults } from '../../engine/section/results/sectionResults';
import { sectionWarnings } from '../../engine/section/results/sectionWarnings';
import { solvePasses, type SectionSolution } from '../../engine/section/solveSection';
import { reply, type Reply } from '../scheduling/reply';

/** A solution with all that the page shows of it. */
export interface Solved extends SectionSolution {
  /** Of the document that was solved, which may no longer be the one in the editor. */
  units: Units;
  results: SectionResults;
  warnings: Warning[];
  /** Spent on this and the coarser meshes before it. */
  milliseconds: number;
}

/** Solves one mesh for each call, so that the page can drop a solve between any two. */
export class SectionService {
  private job?: { passes: Generator<SectionSolution, void>; units: Units; milliseconds: number };

  start(doc: SectionDocument): Reply<Solved> {
    return reply(() => {
      const began = performance.now();
      const passes = solvePasses(toStrainedModel(doc), doc.mesh);
      this.job = { passes, units: doc.units, milliseconds: performance.now() - began };
      return this.nextPass();
    });
  }

  refine(): Reply<Solved> {
    return reply(() => this.nextPass());
  }

  private nextPass(): Solved {
    const began = performance.now();
    const { job } = this;
    const solution = job?.passes.next().value;
    if (!job || !solution) throw new Error('There is no solve to refine.');
    const shown = { results: sectionResults(solution), warnings: sectionWarnings(solution) };
    job.milliseconds += performance.now() - began;
    return { ...solution, ...shown, units: job.units, milliseconds: job.milliseconds };
  }
}
