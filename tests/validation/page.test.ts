import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CASE_KINDS, casesOf } from './caseFiles';
import { REFERENCES } from './chapters';
import { PAGE_FILE, pageText } from './page';
import { readRecord, staleValues } from './record';
import { misses, near } from './reference';

const record = readRecord();

test('the record holds every reference once, and no other', () => {
  expect([...new Set(record.map(({ title }) => title))]).toEqual(REFERENCES.map(({ title }) => title));
});

test('every case with values is in a chapter', () => {
  const files = CASE_KINDS.flatMap(casesOf).flatMap(({ file, refusal }) => (refusal ? [] : [file]));
  expect(REFERENCES.flatMap(({ file }) => file ?? []).sort()).toEqual(files.sort());
});

test('the page is what `npm run validation` makes of the record', async () => {
  expect(readFileSync(PAGE_FILE, 'utf8')).toBe(await pageText(record));
});

test('a value is stale once it has moved, though not by its last digits', () => {
  const recorded = [{ title: 'bar', ...near('J', 100.01, 100, 1e-3) }];
  const staleWith = (...today) => staleValues(recorded, 'bar', today).length;
  expect(staleWith(near('J', 100.011, 100, 1e-3))).toBe(0);
  expect(staleWith(near('J', 100.05, 100, 1e-3))).toBe(1);
  expect(staleWith(near('J', 100.01, 100, 2e-3))).toBe(1);
  expect(staleWith(near('Iw', 100.01, 100, 1e-3))).toBe(1);
  expect(staleWith()).toBe(1);
});

test('what is no number misses', () => {
  expect(misses([0.5, NaN, null, undefined].map((ours) => near('x', ours, 1, 2)))).toHaveLength(3);
});
