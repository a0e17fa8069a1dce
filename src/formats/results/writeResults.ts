import { version } from '../../../package.json';
import { analyseSection } from '../../document/analyses/section';
import type { PeakName } from '../../document/analyses/stress';
import { referenceOf } from '../../document/materials/materialEdits';
import type { SectionDocument } from '../../document/schema';
import { N } from '../../engine/section/solid/solidWarping';
import { formatFor } from '../display/format';
import { plainSymbols } from '../display/symbolText';
import { allReadings } from './allReadings';
import { csvOf, type Cell } from './delimited';
import { shownMatrices } from './matrixReadings';
import { READING_COLUMNS, readingRow } from './readingRows';

const PEAK_NAMES: Record<PeakName, string> = {
  zzMax: 'Greatest normal stress',
  zzMin: 'Least normal stress',
  shear: 'Greatest shear stress',
  principal1: 'Greatest principal stress',
  principal3: 'Least principal stress',
  vonMises: 'Greatest von Mises stress',
  tresca: 'Greatest Tresca stress',
  utilisation: 'Utilisation',
};

/** What `venant section --json` prints, with the section's name. */
export function writeResultsJson(doc: SectionDocument): string {
  return `${JSON.stringify({ name: doc.name, ...analyseSection(doc) }, null, 2)}\n`;
}

/** One result to a row, in the document's own units. */
export function writeResultsCsv(doc: SectionDocument): string {
  const { section, warnings, loads } = analyseSection(doc);
  const format = formatFor(doc.units, { labelStyle: 'xy', unitStyle: 'document' });
  const plain = (text: string): string => plainSymbols(text, format);
  const short = (value: number | null | undefined): Cell => value && Number(value.toPrecision(7));
  const matrices = shownMatrices(section, doc.units).flatMap(({ title, rows, columns, values, units }) =>
    values.flatMap((row, i) =>
      row.slice(i).map((value, k): Cell[] => {
        const j = i + k;
        const symbol = plain(`${rows[i]}/${columns[j]}`);
        return [
          `${title} matrix`,
          `Row ${i + 1} column ${j + 1}`,
          symbol,
          short(value),
          units[Number(i > N) + Number(j > N)],
          '',
        ];
      }),
    ),
  );
  const stresses = loads.flatMap(({ name, probes }, i) =>
    probes.flatMap((probe, j) =>
      (['zz', 'zx', 'zy'] as const).map((key): Cell[] => [
        name ?? `Load ${i + 1}`,
        `Probe at (${doc.probes?.[j].join(', ')})`,
        format.label(key),
        short(probe?.[key]),
        format.unit('stress'),
        '',
      ]),
    ),
  );
  const peaks = loads.flatMap(({ name, peaks: own }, i) =>
    Object.entries(PEAK_NAMES).map(([key, title]): Cell[] => {
      const peak = own[key as PeakName];
      const place = peak && `in ${peak.material} at (${peak.at.map(short).join(', ')})`;
      return [
        name ?? `Load ${i + 1}`,
        title,
        '',
        short(peak?.value),
        key === 'utilisation' ? '' : format.unit('stress'),
        place,
      ];
    }),
  );
  const said = (group: string, what: string, text = ''): Cell[] => [group, what, '', null, '', text];
  return csvOf([
    ['Group', ...READING_COLUMNS],
    said('Section', 'Name', doc.name),
    said('Section', 'Reference material', referenceOf(doc)),
    said('Section', 'Written by', `Venant ${version}`),
    ...allReadings(section).flatMap(({ title, readings }) =>
      readings.map((reading) => [title, ...readingRow(reading, format)]),
    ),
    ...matrices,
    ...peaks,
    ...stresses,
    ...warnings.map(({ code, message }) => said('Warning', code, message)),
  ]);
}
