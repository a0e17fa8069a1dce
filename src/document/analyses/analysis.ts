import type * as z from 'zod/mini';
import { lastOf } from '../../engine/drain';
import type { Progress } from '../../engine/linalg/cholesky';
import type { Mesh } from '../../engine/mesh/mesh';
import { InputError, type Place, type Warning } from '../../engine/problems';
import type { LoadCase } from '../../engine/stress/loadCase';
import type { SectionDocument, Units } from '../schema';

/** What is asked of an analysis: a document, and any options beside it. */
export interface Request {
  doc: SectionDocument;
}

/** What holds for an answer of any kind. */
export interface Findings {
  units: Units;
  warnings: Warning[];
  /** What the model doesn't account for. */
  leavesOut: string;
}

/**
 * One analysis. The API, the command line, a worker's job, the report and the CSV all run it from this.
 * Nothing that it has yielded or answered may change afterwards: the page is sent only what is another object.
 */
export interface Analysis<Asked, State, Answer, Result = never> {
  /** Ever better states of the solve. One that is `final` ends it at once. */
  passes(request: Asked, context: Context): Iterable<State>;
  /** All that is shown of a state, as plain data in the document's units. A `progress` runs from 0 to 1. */
  answer(state: State, request: Asked): Answer;
  /** What is too much to send unasked, of the last state. */
  questions?(state: State): Record<string, (...details: never[]) => unknown>;
  /** Makes it a command. */
  command?: {
    /** Completes "Gives …". */
    summary: string;
    /** The request's other fields, which are the API's options and the command's flags. */
    options?: Record<string, Option>;
    /** What the API returns and `--json` prints. Later releases have to keep it. */
    result(state: State, request: Asked): Result;
  };
}

export interface Option {
  schema: z.ZodMiniOptional;
  /** What follows its flag in the help. */
  value: string;
  help: string;
}

export interface Context {
  /** What `make` gave for this section before, if that is at hand: a solver keeps its matrices while a load moves. */
  keep<Kept>(make: (doc: SectionDocument) => Kept, doc: SectionDocument): Kept;
  /** Hears how far one long step has come. */
  progress?: Progress;
}

export function newContext(): Context {
  let known = { key: '', kept: new Map<unknown, unknown>() };
  return {
    keep<Kept>(make: (doc: SectionDocument) => Kept, doc: SectionDocument) {
      const key = JSON.stringify(sectionOf(doc));
      if (known.key !== key) known = { key, kept: new Map() };
      if (!known.kept.has(make)) known.kept.set(make, make(doc));
      return known.kept.get(make) as Kept;
    },
  };
}

/** The last answer, at once. */
export function answerOf<Asked, State, Answer>(
  analysis: Analysis<Asked, State, Answer, unknown>,
  request: Asked,
  context = newContext(),
): Answer {
  return analysis.answer(lastOf(analysis.passes(request, context)), request);
}

/** Its published result, at once. */
export function resultOf<Asked, State, Result>(
  { passes, command }: Analysis<Asked, State, unknown, Result>,
  request: Asked,
  context = newContext(),
): Result {
  if (!command) throw new Error('The analysis publishes no result.');
  return command.result(lastOf(passes(request, context)), request);
}

/** The same analysis where it knows no slip: it takes the section without its bonds, and says so. */
export function withRigidBonds<
  Asked extends Request,
  State,
  Answer extends Partial<Findings>,
  Result extends Partial<Findings>,
>(analysis: Analysis<Asked, State, Answer, Result>): Analysis<Asked, State, Answer, Result> {
  const { passes, answer, command } = analysis;
  const rigid = (request: Asked): Asked =>
    request.doc.bonds ? { ...request, doc: { ...request.doc, bonds: undefined } } : request;
  const warned = <Own extends Partial<Findings>>(own: Own, { doc }: Asked): Own => {
    const message = 'The bonds count as rigid and unbreakable here, which overrates the section.';
    return doc.bonds?.length ? { ...own, warnings: [{ code: 'bonds-rigid', message }, ...(own.warnings ?? [])] } : own;
  };
  return {
    ...analysis,
    passes: (request, context) => passes(rigid(request), context),
    answer: (state, request) => warned(answer(state, request), request),
    command: command && { ...command, result: (state, request) => warned(command.result(state, request), request) },
  };
}

/** Whether each field of a document defines its section. A new field has to say, or results would go stale unseen. */
const DEFINES_SECTION: Record<keyof SectionDocument, boolean> = {
  $schema: false,
  version: true,
  name: false,
  notes: false,
  units: true,
  materials: true,
  reference: true,
  regions: true,
  walls: true,
  cuts: true,
  bars: true,
  temperatureProfile: true,
  bonds: true,
  mesh: true,
  loads: false,
  probes: false,
  lines: false,
  history: false,
  beam: false,
  design: false,
  optimise: false,
};
const SECTION_FIELDS = (Object.keys(DEFINES_SECTION) as (keyof SectionDocument)[]).filter(
  (key) => DEFINES_SECTION[key],
);

/** The section alone, which editing a load or the name leaves as it is. */
export function sectionOf(doc: SectionDocument): SectionDocument {
  return Object.fromEntries(SECTION_FIELDS.map((field) => [field, doc[field]])) as SectionDocument;
}

/** By identity, as an edit shares whatever it leaves alone. */
export function isSameSection(a: SectionDocument, b: SectionDocument): boolean {
  return SECTION_FIELDS.every((field) => a[field] === b[field]);
}

/** A load case as it acts: with the document's restraint, if it has one. */
export function acting({ design }: SectionDocument, load: LoadCase): LoadCase {
  return design?.restrained ? { ...load, restrained: true } : load;
}

export function restraintWarnings({ design }: SectionDocument): Warning[] {
  const message =
    'Bending is restrained: the neutral axis stays parallel to x. My and Vx are what that takes, in place of any that are given.';
  return design?.restrained ? [{ code: 'restrained', message }] : [];
}

export function caseName(loads: readonly { name?: string }[], index: number): string {
  return loads[index].name || `Case ${index + 1}`;
}

export interface MeshSummary {
  element: string;
  elements: number;
  nodes: number;
}

export function meshSummary({ element, count, nodeCount }: Mesh): MeshSummary {
  return { element, elements: count, nodes: nodeCount };
}

export interface Problem extends Place {
  code: string;
  message: string;
}

/** Errors lose their class and fields on the way out of a worker, so bad input travels as a value. */
export type Reply<T> = { value: T } | { problem: Problem };

export function reply<T>(compute: () => T): Reply<T> {
  try {
    return { value: compute() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: { code: error.code, message: error.message, ...error.place } };
  }
}
