import { readFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { CHAPTERS, REFERENCES } from './chapters';
import type { Recorded } from './record';
import { difference, worstOf, type Reference } from './reference';

export const PAGE_FILE = 'docs/validation.md';

/** template.md, with its tables filled in from the record. */
export async function pageText(record: Recorded[]): Promise<string> {
  const valuesOf = (references: Reference[]) =>
    record.filter((row) => references.some(({ title }) => title === row.title));
  const agreeing = (references: Reference[]) => references.filter(({ disagreement }) => !disagreement);
  const parts = {
    summary: table(
      ['analysis', 'references', 'values', 'largest difference', 'its tolerance', 'where'],
      Object.entries(CHAPTERS).map(([heading, references]) => {
        const worst = worstOf(valuesOf(agreeing(references)));
        const link = `[${heading}](#${heading.toLowerCase().replaceAll(' ', '-')})`;
        const counts = [references.length, valuesOf(references).length];
        return [link, ...counts, ...shares(worst), `${worst.title}: ${worst.quantity}`];
      }),
    ),
    disagreements: comparisons(
      REFERENCES.filter(({ disagreement }) => disagreement),
      record,
    ),
    ...Object.fromEntries(
      Object.entries(CHAPTERS).map(([heading, references]) => [heading, comparisons(agreeing(references), record)]),
    ),
  };
  const text = Object.entries(parts).reduce(
    (template, [name, part]) => {
      if (!template.includes(`{{${name}}}`)) throw new Error(`template.md has no place for {{${name}}}.`);
      return template.replace(`{{${name}}}`, () => part);
    },
    readFileSync('tests/validation/template.md', 'utf8'),
  );
  return format(text, { ...(await resolveConfig(PAGE_FILE)), filepath: PAGE_FILE });
}

function comparisons(references: Reference[], record: Recorded[]): string {
  const rows = references.flatMap(({ title, source, file }) =>
    shown(record.filter((row) => row.title === title)).map((row, i) => [
      ...(i > 0 ? ['', ''] : [file ? `[${title.split('/')[1]}](../${file})` : title, source]),
      row.quantity,
      figure(row.reference, row),
      figure(row.ours, row),
      ...shares(row),
    ]),
  );
  const notes = references
    .filter(({ note, disagreement }) => note ?? disagreement)
    .map(({ title, note, disagreement }) => `- **${title}.** ${note ?? disagreement}`);
  const headings = ['case', 'source', 'quantity', 'reference', 'Venant', 'difference', 'tolerance'];
  return [table(headings, rows), notes.join('\n')].join('\n\n');
}

/** Values that stand alone, then the worst of each group. */
function shown(rows: Recorded[]): Recorded[] {
  const groups = [...new Set(rows.map(({ group }) => group).filter(Boolean))].map((name) => {
    const members = rows.filter(({ group }) => group === name);
    const worst = worstOf(members);
    return members.length > 1 ? { ...worst, quantity: `${worst.quantity}, worst of ${members.length} ${name}` } : worst;
  });
  return [...rows.filter(({ group }) => !group), ...groups];
}

/** Six figures of the scale, so that rounding beside a zero shows as zero. */
function figure(value: number, { scale }: Recorded): string {
  if (Math.abs(value) < 1e-6 * scale) return '0';
  const short = Number(value.toPrecision(6));
  const isPlain = Math.abs(short) >= 1e-3 && Math.abs(short) < 1e6;
  return (isPlain ? String(short) : short.toExponential().replace('e+', 'e')).replace(/^-/, '−');
}

/** The difference and the tolerance, in per cent of the scale. */
function shares(row: Recorded): string[] {
  const percent = (share: number) => `${Number((100 * Math.abs(share)).toPrecision(2))}%`;
  const off = difference(row);
  return [Math.abs(off) < 1e-6 ? '0' : `${off < 0 ? '−' : '+'}${percent(off)}`, percent(row.tolerance / row.scale)];
}

function table(headings: string[], rows: (string | number)[][]): string {
  return [headings, headings.map(() => '-'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
