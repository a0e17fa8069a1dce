import { describe, expect, test } from 'vitest';
import { venant } from '../support/cli';
import { CASE_KINDS, caseReference, casesOf, compareCase } from '../validation/caseFiles';
import { expectHolds } from '../validation/expectHolds';
import { misses } from '../validation/reference';

describe.each(CASE_KINDS.filter((kind) => kind !== 'refused'))('%s', (kind) => {
  test.each(casesOf(kind))('$name', (entry) => expectHolds(caseReference(entry)));
});

test.each(['section', 'awkward', 'walls', 'stress'].flatMap(casesOf))('$name on quadrilaterals', (entry) => {
  expect(misses(compareCase(entry, '--element', 'q9'))).toEqual([]);
});

test.each(casesOf('refused'))('$name', ({ command, text, document, refusal }) => {
  const { status, stdout, stderr } = venant(command, text ?? document, '--json');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toMatch(new RegExp(refusal, 'i'));
});
