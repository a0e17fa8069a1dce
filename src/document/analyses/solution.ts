import { paysOf, type PayingName, type Pays } from '../../engine/optimise/pays';
import type { Warning } from '../../engine/problems';
import { sectionResults, type SectionResults } from '../../engine/section/results/sectionResults';
import { sectionWarnings } from '../../engine/section/results/sectionWarnings';
import type { StageListener } from '../../engine/section/solveOnMesh';
import { solvePasses, type SectionSolution } from '../../engine/section/solveSection';
import type { WarpingProblem } from '../../engine/section/warping/problem';
import { toStrainedModel } from '../model/toStrainedModel';
import type { Units } from '../schema';
import type { Analysis, Request } from './analysis';

/** A solution with all that the page shows of it. */
export interface Solved extends SectionSolution, Request {
  /** Of the document that was solved, which may no longer be the one in the editor. */
  units: Units;
  results: SectionResults;
  warnings: Warning[];
  pays?: Pays;
}

interface State {
  own: SectionSolution;
  problem?: WarpingProblem;
  final: boolean;
}

function lastSolution(): { final?: SectionSolution } {
  return {};
}

/** The section on ever finer meshes. It follows every drag from the first screen on, so it imports no other analysis. */
export const solution: Analysis<Request & { paying?: PayingName }, State, Solved> = {
  *passes({ doc, paying }, { keep }) {
    // The map of another result needs no new solve.
    const solved = keep(lastSolution, doc);
    let problem: WarpingProblem | undefined;
    const done: StageListener = (_, factored) => (problem = (paying && factored) || problem);
    for (const own of solved.final ? [solved.final] : solvePasses(toStrainedModel(doc), { ...doc.mesh, done })) {
      if (own.final) solved.final = own;
      yield { own, problem, final: own.final };
    }
  },
  answer: ({ own, problem }, { doc, paying }) => ({
    ...own,
    doc,
    units: doc.units,
    results: sectionResults(own),
    warnings: sectionWarnings(own),
    pays: paying && paysOf(own, paying, problem),
  }),
};
