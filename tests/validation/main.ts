// `npm run validation` solves every reference, and writes the record and the page. With a pattern after `--` it solves
// only the chapters that match, and keeps the record of the others.
import { writeFileSync } from 'node:fs';
import { CHAPTERS } from './chapters';
import { PAGE_FILE, pageText } from './page';
import { readRecord, RECORD_FILE, recordText } from './record';
import { misses } from './reference';

const [pattern, known] = [new RegExp(process.argv[2] ?? '', 'i'), readRecord()];
const references = Object.entries(CHAPTERS).flatMap(([chapter, own]) =>
  own.map((reference) => ({ chapter, ...reference })),
);
const rows = references.flatMap(({ chapter, title, compare }) => {
  if (!pattern.test(chapter)) return known.filter((row) => row.title === title);
  const comparisons = compare();
  const missed = misses(comparisons);
  console.log(missed.length === 0 ? `ok      ${title}` : `MISSED  ${title}: ${missed.join('; ')}`);
  if (missed.length > 0) process.exitCode = 1;
  return comparisons.map((comparison) => ({ ...comparison, title }));
});
writeFileSync(RECORD_FILE, recordText(rows));
writeFileSync(PAGE_FILE, await pageText(readRecord()));
console.log(`Wrote ${rows.length} values to ${RECORD_FILE}, and ${PAGE_FILE}.`);
