import * as z from 'zod/mini';
import { resultOf, type Analysis, type Option, type Request } from '../document/analyses/analysis';
import type { BeamRequest } from '../document/analyses/beam';
import type { SignatureRequest } from '../document/analyses/signature';
import { checkDocument } from '../document/parse/parse';
import { schemaError } from '../document/parse/schemaErrors';
import { documentSchema, LENGTH_UNITS, type SectionDocument } from '../document/schema';
import { positive } from '../document/schemaParts';
import { ELEMENT_NAMES } from '../engine/elements';
import { InputError } from '../engine/problems';
import { ACCURACIES } from '../engine/section/errors/accuracy';
import type { ImportOptions } from '../formats/options';

const { element, accuracy, size } = documentSchema.shape.mesh.def.innerType.shape;

export const MESH_OPTIONS = {
  element: { schema: element, value: ELEMENT_NAMES.join('|'), help: 'the finite element (t6)' },
  accuracy: { schema: accuracy, value: ACCURACIES.join('|'), help: 'what to refine the mesh to (normal)' },
  size: { schema: size, value: 'LENGTH', help: 'a fixed element size instead' },
};

/** These overrule the document's own `mesh`. */
export type MeshOptions = NonNullable<SectionDocument['mesh']>;

const countingNumbers = z.array(z.int().check(z.gte(1)));

export const importOptions = z.strictObject({
  unit: z.optional(z.enum(LENGTH_UNITS)),
  scale: z.optional(positive),
  material: z.optional(z.string()),
  encoding: z.optional(z.string()),
  layers: z.optional(z.array(z.string())),
  use: z.optional(z.enum(['hatches', 'lines'])),
  dashed: z.optional(z.enum(['keep', 'ignore'])),
  skipLoops: z.optional(countingNumbers),
  join: z.optional(positive),
  wall: z.optional(positive),
  loops: z.optional(z.enum(['walls', 'outlines'])),
  openLines: z.optional(z.enum(['ignore'])),
  decimal: z.optional(z.enum(['point', 'comma'])),
  columns: z.optional(countingNumbers.check(z.minLength(2), z.maxLength(3))),
  blankRows: z.optional(z.enum(['split', 'ignore'])),
} satisfies { [Key in keyof Required<ImportOptions>]: z.ZodMiniType<ImportOptions[Key]> });

export function checkOptions<Options>(schema: z.ZodMiniType<Options>, options: unknown = {}): Options {
  const parsed = schema.safeParse(options);
  if (parsed.success) return parsed.data;
  const { message, place } = schemaError(parsed.error.issues, { options }, ['options']);
  throw new InputError('bad-option', message, place);
}

/** An accuracy that is asked for sets aside the document's fixed size. */
function withMesh(doc: SectionDocument, { element, accuracy, size }: MeshOptions): SectionDocument {
  if (!element && !accuracy && !size) return doc;
  const mesh = {
    element: element ?? doc.mesh?.element,
    accuracy: accuracy ?? doc.mesh?.accuracy,
    size: size ?? (accuracy ? undefined : doc.mesh?.size),
  };
  return { ...doc, mesh };
}

/** These overrule the document's own `mesh`, `beam.theory` and `beam.order`. */
export type BeamOptions = MeshOptions & Omit<BeamRequest, 'doc'>;
export type OptimiseOptions = MeshOptions & { steps?: number };
export type SignatureOptions = MeshOptions & Omit<SignatureRequest, 'doc'>;

/** Trusts neither argument. The options are those of the mesh, which go into the document, and `own`. */
export function requestFor<Options>(
  doc: unknown,
  given: Options | undefined,
  own: Record<string, Option> = {},
): Request & Partial<Options> {
  const checked = checkDocument(doc);
  const schemas = Object.entries({ ...own, ...MESH_OPTIONS }).map(([name, { schema }]) => [name, schema]);
  const options = checkOptions(z.strictObject(Object.fromEntries(schemas)), given);
  return { ...(options as Options), doc: withMesh(checked, options) };
}

/** An analysis as a function. Its result passes through JSON, so it is just what `--json` prints and shares nothing. */
export function published<Result, Options = MeshOptions>(
  analysis: Analysis<Request, unknown, unknown, Result>,
): (doc: SectionDocument, options?: Options) => Result {
  return (doc, options) => {
    const result = resultOf(analysis, requestFor(doc, options, analysis.command?.options));
    return JSON.parse(JSON.stringify(result, finiteOnly));
  };
}

/** JSON would pass NaN off as null, which means something else here. */
function finiteOnly(key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value))
    throw new Error(`The result "${key}" is not a finite number.`);
  return value;
}
