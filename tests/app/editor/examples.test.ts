import { expect, it } from 'vitest';
import { EXAMPLES } from '../../../src/app/learn/examples/examples';
import { analyseSection } from '../../../src/document/analyses/section';
import { checkDocument } from '../../../src/document/parse/parse';
import type { SectionDocument } from '../../../src/document/schema';

const solve = (doc: SectionDocument) => analyseSection(checkDocument({ ...doc, mesh: { accuracy: 'draft' } })).section;
const named = (name: string) => EXAMPLES.find(({ document }) => document.name === name)!.document;

it.each(EXAMPLES)('$document.name is one sound piece', ({ document }) => {
  expect(solve(document).parts).toBe(1);
});

it('bears out what the menu says of the channel and the slit tube', () => {
  expect(solve(named('Channel')).shearCentre![0]).toBeLessThan(0);
  const slit = named('Slit tube');
  expect(solve({ ...slit, cuts: [] }).J / solve(slit).J / 150).toBeCloseTo(1, 1);
});
