import type * as z from 'zod/mini';
import { InputError } from '../../engine/problems';

type Issue = z.core.$ZodIssue;

const NAMES: Record<string, string> = { nu: "Poisson's ratio nu", E: "Young's modulus E", yield: 'The yield stress' };
const KINDS: Record<string, string> = {
  number: 'a number',
  int: 'a whole number',
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  tuple: 'a list',
  object: 'an object',
  record: 'an object',
};

/** Words the first thing that the schema found wrong, with its place and the value there. */
export function schemaError(issues: readonly Issue[], root: unknown, prefix: PropertyKey[] = []): InputError {
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  const path = [...prefix, ...issue.path];
  if (issue.code === 'invalid_union' && issue.errors.length > 0) {
    // The alternative that the author meant is the one with the fewest complaints about its own keys.
    const misfits = (found: Issue[]): number =>
      found.filter(
        (i) => i.path.length === 0 || (i.path.length === 1 && valueAt(root, [...path, ...i.path]) === undefined),
      ).length;
    return schemaError(
      issue.errors.reduce((best, found) => (misfits(found) < misfits(best) ? found : best)),
      root,
      path,
    );
  }
  const key = path[path.length - 1];
  const subject = typeof key !== 'string' ? 'This entry' : Object.hasOwn(NAMES, key) ? NAMES[key] : `"${key}"`;
  return new InputError('bad-document', complaint(issue, subject, valueAt(root, path)), { path: pathText(path) });
}

function complaint(issue: Issue, subject: string, value: unknown): string {
  if (issue.code === 'unrecognized_keys')
    return `"${issue.keys[0]}" is not a field that belongs here. Check its spelling.`;
  if (value === undefined) return `${subject} is missing.`;
  const text = shown(value);
  const found = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return `${subject} is ${found}, but has to ${requirement(issue)}.`;
}

/** A caller of the API can pass what JSON has no words for: a bigint, a function, an object that holds itself. */
function shown(value: unknown): string {
  try {
    return typeof value === 'number' ? String(value) : (JSON.stringify(value) ?? `a ${typeof value}`);
  } catch {
    return typeof value === 'bigint' ? `${value}n` : 'an object';
  }
}

function requirement(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      return `be ${KINDS[issue.expected] ?? issue.expected}`;
    case 'invalid_value':
      return `be one of ${issue.values.join(', ')}`;
    case 'too_small':
      if (issue.origin === 'array')
        return `have at least ${issue.minimum} ${issue.minimum === 1 ? 'entry' : 'entries'}`;
      return `be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
    case 'too_big':
      if (issue.origin === 'array') return `have at most ${issue.maximum} entries`;
      return `be ${issue.inclusive ? 'at most' : 'less than'} ${issue.maximum}`;
    default:
      return 'options' in issue && Array.isArray(issue.options)
        ? `be one of ${issue.options.join(', ')}`
        : 'be of a known kind';
  }
}

function valueAt(root: unknown, path: PropertyKey[]): unknown {
  return path.reduce((value, key) => (value as Record<PropertyKey, unknown> | undefined)?.[key], root);
}

function pathText(path: PropertyKey[]): string | undefined {
  const steps = path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key)}`));
  return steps.join('') || undefined;
}
