import { readFileSync } from 'node:fs';
import type { Comparison } from './reference';

/** Every value that was compared. The page is made from this file, so checking the page takes no solve. */
export const RECORD_FILE = 'docs/validation.csv';

export type Recorded = Comparison & { title: string };

const NUMBERS = ['reference', 'ours', 'tolerance', 'scale'] as const;
const rounded = (value: number) => Number(value.toPrecision(10));

export function recordText(rows: Recorded[]): string {
  const lines = rows.map((row) => [
    ...[row.title, row.quantity, row.group ?? ''].map((text) => `"${text}"`),
    ...NUMBERS.map((n) => rounded(row[n])),
  ]);
  return [['case', 'quantity', 'group', ...NUMBERS], ...lines].map((cells) => `${cells.join(',')}\n`).join('');
}

/** No name holds a quote or a backslash, so a line is also the inside of a JSON list. */
export function readRecord(): Recorded[] {
  const lines = readFileSync(RECORD_FILE, 'utf8').trim().split('\n').slice(1);
  return lines.map((line) => {
    const [title, quantity, group, reference, ours, tolerance, scale] = JSON.parse(`[${line}]`);
    return { title, quantity, group: group || undefined, reference, ours, tolerance, scale };
  });
}

/** Another machine's rounding can tip the mesher towards another mesh, which moves a value by less than this. */
const DRIFT = 0.25;

/** Words for each way in which the record of one reference is out of date. */
export function staleValues(record: Recorded[], title: string, comparisons: Comparison[]): string[] {
  const recorded = record.filter((row) => row.title === title);
  if (recorded.length !== comparisons.length) return [`${recorded.length} values, not ${comparisons.length}`];
  return comparisons.flatMap((today, i) => {
    const holds = (name: (typeof NUMBERS)[number]) =>
      Math.abs(recorded[i][name] - today[name]) <= DRIFT * today.tolerance + 1e-9 * Math.abs(today[name]);
    const isCurrent =
      recorded[i].quantity === today.quantity && recorded[i].group === today.group && NUMBERS.every(holds);
    return isCurrent ? [] : [`${JSON.stringify(recorded[i])} is now ${JSON.stringify(today)}`];
  });
}
