import { expect } from 'vitest';
import { readRecord, staleValues } from './record';
import { misses, type Reference } from './reference';

const record = readRecord();

/** One solve shows both that we agree with the reference, and that the manual says by how much. */
export function expectHolds({ title, compare }: Reference): void {
  const comparisons = compare();
  expect(comparisons).not.toEqual([]);
  expect(misses(comparisons)).toEqual([]);
  expect(staleValues(record, title, comparisons), 'Run `npm run validation`.').toEqual([]);
}
