import { solveDocument } from '../../document/analyses/section';
import { checkDocument } from '../../document/parse/parse';
import type { SectionDocument } from '../../document/schema';
import type { Warning } from '../../engine/problems';
import { sectionResults, type SectionResults } from '../../engine/section/results/sectionResults';
import { sectionWarnings } from '../../engine/section/results/sectionWarnings';
import { reply, type Reply } from '../scheduling/reply';

export interface Swept {
  results: SectionResults;
  warnings: Warning[];
}

export const sweepService = {
  solve: (doc: SectionDocument): Reply<Swept> =>
    reply(() => {
      const solution = solveDocument(checkDocument(doc));
      return { results: sectionResults(solution), warnings: sectionWarnings(solution) };
    }),
};

export type SweepService = typeof sweepService;
