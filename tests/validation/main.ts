// `npm run validation` solves every reference, and writes the record and the page.
import { writeFileSync } from 'node:fs';
import { REFERENCES } from './chapters';
import { PAGE_FILE, pageText } from './page';
import { readRecord, RECORD_FILE, recordText } from './record';
import { misses } from './reference';

const rows = REFERENCES.flatMap(({ title, compare }) => {
  const comparisons = compare();
  const missed = misses(comparisons);
  console.log(missed.length === 0 ? `ok      ${title}` : `MISSED  ${title}: ${missed.join('; ')}`);
  if (missed.length > 0) process.exitCode = 1;
  return comparisons.map((comparison) => ({ ...comparison, title }));
});
writeFileSync(RECORD_FILE, recordText(rows));
writeFileSync(PAGE_FILE, await pageText(readRecord()));
console.log(`Wrote ${rows.length} values to ${RECORD_FILE}, and ${PAGE_FILE}.`);
