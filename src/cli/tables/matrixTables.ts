import type { SectionAnalysis } from '../../document/analyses/section';
import { formatFor } from '../../formats/display/format';
import type { Reading } from '../../formats/display/reading';
import { plainSymbols } from '../../formats/display/symbolText';
import {
  couplingReadings,
  isNoise,
  shownMatrices,
  stiffnessReadings,
  unitsNote,
} from '../../formats/results/matrixReadings';
import type { FlagValues } from '../command';
import { figures, table, unitOf } from './table';

/** The stiffnesses, couplings and 6×6 matrices of a section with fibres, or of any on request. */
export function matrices({ section, units, warnings }: SectionAnalysis, flags: FlagValues): string[] {
  if (!flags.matrices && !warnings.some(({ code }) => code === 'fibres')) return [];
  const format = formatFor(units, { labelStyle: 'xy', unitStyle: 'document' });
  const named = (text: string): string => plainSymbols(text, format);
  const row = ({ name, symbol = '', value, quantity }: Reading): string[] => [
    `${name.toLowerCase()} ${named(symbol)}`,
    figures(value),
    unitOf(quantity, units),
  ];
  const couplings = couplingReadings(section).filter(({ value }) => value !== 0);
  const summary = [
    ['Stiffness, with the other resultants free'],
    ...stiffnessReadings(section).map(row),
    ...(couplings.length > 0 ? [['Couplings, from -1 to 1'], ...couplings.map(row)] : []),
  ];
  return [
    table(summary, 'lrl'),
    ...shownMatrices(section, units).map((matrix) => {
      const { title, rows, columns, values } = matrix;
      const body = values.map((own, i) => [
        named(rows[i]),
        ...own.map((value, j) => figures(isNoise(values, i, j) ? 0 : value)),
      ]);
      return table([[`${title} matrix. ${unitsNote(matrix)}`], ['', ...columns.map(named)], ...body], 'lrrrrrr');
    }),
  ];
}
