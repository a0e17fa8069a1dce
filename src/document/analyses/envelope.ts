import { envelopesOf, type Envelopes } from '../../engine/beam/envelope';
import { InputError } from '../../engine/problems';
import { toLoadCases } from '../model/loadCases';
import { beamOf, theoryOf, toBeamModel } from '../model/toBeamModel';
import type { SectionDocument } from '../schema';
import type { Analysis, Context, Findings, Request } from './analysis';
import { beamSolverOf } from './beam';

export interface EnvelopeAnalysis extends Findings {
  envelope: Omit<Envelopes, 'warnings' | 'theory'> & { theory: Envelopes['theory']['name'] };
}

export interface EnvelopeAnswer extends EnvelopeAnalysis, Request {
  /** The longer side of the drawn section's box. */
  extent: number;
}

function analyseEnvelope(doc: SectionDocument, { keep }: Context): Omit<EnvelopeAnswer, 'doc'> {
  const [beam, solver, chosen] = [beamOf(doc), keep(beamSolverOf, doc), theoryOf(doc)];
  if (!beam.loads?.length) throw new InputError('no-loads', 'An envelope needs a load.', { path: 'beam.loads' });
  const [model, cases] = [toBeamModel(doc, 'given'), toLoadCases(beam)];
  const { warnings, theory, ...envelope } = envelopesOf(solver, model, cases, chosen, beam.probes ?? []);
  const { size, lengthUnit } = solver.problem(model, chosen).section;
  return {
    units: doc.units,
    warnings,
    leavesOut:
      'Impact and inertia, and the patterning of spread loads over the spans: each combination is static, and takes every load of a case.',
    envelope: { theory: theory.name, ...envelope },
    extent: size * lengthUnit,
  };
}

export const envelope: Analysis<Request, Omit<EnvelopeAnswer, 'doc'>, EnvelopeAnswer, EnvelopeAnalysis> = {
  passes: ({ doc }, context) => [analyseEnvelope(doc, context)],
  answer: (state, { doc }) => ({ doc, ...state }),
  command: {
    summary: "the beam's least and greatest results over its combinations, as its loads travel",
    result: ({ extent, ...result }) => result,
  },
};
