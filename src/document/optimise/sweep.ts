import type { Warning } from '../../engine/problems';
import { sectionResults, type SectionResults } from '../../engine/section/results/sectionResults';
import { sectionWarnings } from '../../engine/section/results/sectionWarnings';
import { reply, type Analysis, type Reply, type Request } from '../analyses/analysis';
import { solveDocument } from '../analyses/section';
import { withValues, type Variable } from '../edit/variables';
import { checkDocument } from '../parse/parse';
import { measure, type Commands } from './results';

export interface SweepRequest extends Request {
  variable: Variable;
  values: number[];
  /** The paths of the results that are wanted beside the section's own. */
  results: string[];
}

export interface SweepStep {
  value: number;
  outcome: Reply<{ section: SectionResults; results: (number | null)[]; warnings: Warning[] }>;
}

export interface SweepAnswer extends SweepRequest {
  steps: SweepStep[];
  progress: number;
}

export const MOST_STEPS = 101;

/** Evenly spaced, both ends included. */
export function sweepValues(from: number, to: number, count: number, isWhole = false): number[] {
  const values = Array.from({ length: count }, (_, i) =>
    Number((from + ((to - from) * i) / (count - 1)).toPrecision(12)),
  );
  return [...new Set(isWhole ? values.map(Math.round) : values)];
}

/** The document solved in full for each value of one variable. */
export function sweeper(commands: Commands): Analysis<SweepRequest, SweepStep[], SweepAnswer> {
  return {
    *passes({ doc, variable, values, results: paths }, context) {
      let steps: SweepStep[] = [];
      for (const value of values) {
        const outcome = reply(() => {
          const varied = checkDocument(withValues(doc, [variable], [value], true));
          const solved = context.keep(solveDocument, varied);
          const { results, warnings } = measure(varied, paths, commands, context);
          return {
            section: sectionResults(solved),
            results: results.map((own) => own?.value ?? null),
            warnings: [...warnings, ...sectionWarnings(solved)],
          };
        });
        yield (steps = [...steps, { value, outcome }]);
      }
    },
    answer: (steps, request) => ({ ...request, steps, progress: steps.length / request.values.length }),
  };
}
