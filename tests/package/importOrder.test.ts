import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

/** What the project's own rule says of a file of the source, if this were its text. */
async function faults(filePath: string, text: string): Promise<string[]> {
  const [{ messages }] = await eslint.lintText(text, { filePath });
  return messages.filter(({ ruleId }) => ruleId === 'venant/import-order').map(({ message }) => message);
}

test('the linter refuses an import up the order of the folders, even on demand', async () => {
  expect(await faults('src/app/ui/new.ts', "import '../state/view';")).toEqual([]);
  expect(await faults('src/app/state/new.ts', "void import('../ui/Button');")).toEqual([
    'app/state may not import from ui, which is above it.',
  ]);
  expect(await faults('src/app/unknown/new.ts', '')).toEqual([expect.stringContaining('Give app/unknown its place')]);
});

test('the linter refuses a circle of files, even of types', async () => {
  expect(await faults('src/document/schemaParts.ts', "import type { Beam } from './beamSchema';")).toEqual([
    expect.stringMatching(
      /^This closes a circle: document\/schemaParts.ts → document\/beamSchema.ts → .*schemaParts.ts.$/,
    ),
  ]);
});
