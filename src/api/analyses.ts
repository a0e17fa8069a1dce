import type * as z from 'zod/mini';
import * as beam from '../document/analyses/beam';
import * as buckling from '../document/analyses/buckling';
import * as rod from '../document/analyses/largeDeflection';
import * as plastic from '../document/analyses/plastic';
import * as pushover from '../document/analyses/pushover';
import * as section from '../document/analyses/section';
import * as signature from '../document/analyses/signature';
import * as vibration from '../document/analyses/vibration';
import { checkDocument } from '../document/parse/parse';
import type { SectionDocument } from '../document/schema';
import {
  beamOptions,
  checkOptions,
  meshOptions,
  signatureOptions,
  withMesh,
  withTheory,
  type BeamOptions,
  type MeshOptions,
  type SignatureOptions,
} from './options';

/** The section's constants with their errors, and the stresses of its load cases. */
export function analyseSection(doc: SectionDocument, options?: MeshOptions): section.SectionAnalysis {
  return analyse(doc, meshOptions, options, (checked) => section.analyseSection(checked));
}

/** The beam's displacements, stresses, resultants and reactions. */
export function analyseBeam(doc: SectionDocument, options?: BeamOptions): beam.BeamAnalysis {
  return analyse(doc, beamOptions, options, (checked, given) => beam.analyseBeam(withTheory(checked, given)));
}

/** The multiples of its loads at which the beam buckles. */
export function analyseBuckling(doc: SectionDocument, options?: MeshOptions): buckling.BucklingAnalysis {
  return analyse(doc, meshOptions, options, (checked) => buckling.analyseBuckling(checked));
}

/** The section's buckling load against the length of its waves. */
export function analyseSignature(doc: SectionDocument, options?: SignatureOptions): signature.SignatureAnalysis {
  return analyse(doc, signatureOptions, options, (checked, { actions }) =>
    signature.analyseSignature(checked, actions && { N: actions.N ?? 0, Mx: actions.Mx ?? 0, My: actions.My ?? 0 }),
  );
}

/** The beam's natural frequencies. */
export function analyseVibration(doc: SectionDocument, options?: MeshOptions): vibration.VibrationAnalysis {
  return analyse(doc, meshOptions, options, (checked) => vibration.analyseVibration(checked));
}

/** The beam's path and displacements when they are not small. */
export function analyseLargeDeflection(doc: SectionDocument, options?: MeshOptions): rod.LargeDeflectionAnalysis {
  return analyse(doc, meshOptions, options, (checked) => rod.analyseLargeDeflection(checked));
}

/** The section's fully plastic resultants. */
export function analysePlastic(doc: SectionDocument, options?: MeshOptions): plastic.PlasticAnalysis {
  return analyse(doc, meshOptions, options, (checked) => plastic.analysePlastic(checked));
}

/** The multiple of its loads at which the beam collapses by yielding. */
export function analysePushover(doc: SectionDocument, options?: MeshOptions): pushover.PushoverAnalysis {
  return analyse(doc, meshOptions, options, (checked) => pushover.analysePushover(checked));
}

/** Trusts neither argument. The result passes through JSON, so it is just what `--json` prints and shares nothing. */
function analyse<Options extends MeshOptions, Result>(
  doc: unknown,
  schema: z.ZodMiniType<Options>,
  options: unknown,
  solve: (doc: SectionDocument, options: Options) => Result,
): Result {
  const checked = checkDocument(doc);
  const given = checkOptions(schema, options);
  return JSON.parse(JSON.stringify(solve(withMesh(checked, given), given), finiteOnly));
}

/** JSON would pass NaN off as null, which means something else here. */
function finiteOnly(key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new Error(`The result "${key}" is not a finite number.`);
  return value;
}
