import { describe, test } from 'vitest';
import { CHAPTERS } from './chapters';
import { expectHolds } from './expectHolds';

// tests/cli/cases.test.ts runs those that come from a file.
const written = Object.entries(CHAPTERS)
  .map(([heading, references]) => [heading, references.filter(({ file }) => !file)] as const)
  .filter(([, references]) => references.length > 0);

describe.each(written)('%s', (_, references) => {
  test.each(references)('$title', expectHolds);
});
