import { answerOf, newContext, resultOf } from '../../document/analyses/analysis';
import { analyseBeam, beam as beamAnalysis, type BeamAnalysis } from '../../document/analyses/beam';
import { analyseSection, solveDocument, type SectionAnalysis } from '../../document/analyses/section';
import { signature, type SignatureAnalysis } from '../../document/analyses/signature';
import { torsion } from '../../document/analyses/response';
import type { SectionDocument } from '../../document/schema';
import { largestMagnitude } from '../../engine/arrays';
import type { HistoryStep } from '../../engine/response/historySteps';
import { warpingBySlot } from '../../engine/section/results/stresses';

type SolvedSection = SectionAnalysis & { greatestWarping: number };

const context = newContext();

/** Most lessons of beams keep one section throughout. */
let last: { key: string; results: SolvedSection } | undefined;

/** The analyses that lessons take their numbers from: those behind the tabs, so that both show the same. */
export const LAB = {
  section(doc: SectionDocument): SolvedSection {
    const key = JSON.stringify({ ...doc, beam: undefined });
    if (last?.key === key) return last.results;
    const solution = solveDocument(doc);
    const greatestWarping = largestMagnitude(warpingBySlot(solution));
    last = { key, results: { ...analyseSection(doc, solution), greatestWarping } };
    return last.results;
  },

  /** The document has to name its theory. */
  beam(doc: SectionDocument, probes: [number, number, number][] = []): BeamAnalysis['beam'] {
    // A named theory's later passes only estimate its error.
    const [solution] = beamAnalysis.passes({ doc }, context);
    const beam = doc.beam && { ...doc.beam, probes };
    return analyseBeam({ ...doc, beam }, solution).beam;
  },

  /** Twisted to a multiple of the twist at first yield. */
  twisted(doc: SectionDocument, upTo: number): { step: HistoryStep; elastic: number; plastic: number } {
    const { steps, limits } = answerOf(torsion, { doc, programme: { upTo, unload: false } }, context);
    const step = found(steps.at(-1));
    return { step, elastic: found(limits?.elastic), plastic: found(limits?.plastic) };
  },

  /** Under a unit compression. */
  signature(doc: SectionDocument): SignatureAnalysis['signature'] {
    return resultOf(signature, { doc, actions: { N: -1 } }, context).signature;
  },

  found,
};

export type Lab = typeof LAB;

/** A result that the lesson's model is known to have. */
function found<Value>(value: Value | null | undefined): Value {
  if (value === null || value === undefined) throw new Error('The lesson’s model lacks a result that it needs.');
  return value;
}
