import { useMemo, type ReactElement } from 'react';
import { withValues } from '../../../../document/edit/variables';
import { namedResult } from '../../../../document/optimise/results';
import type { SweepAnswer } from '../../../../document/optimise/sweep';
import { superscript } from '../../../../formats/display/figures';
import { plainSymbols } from '../../../../formats/display/format';
import { showReading, type Explanation, type Reading } from '../../../../formats/display/reading';
import { withUnit } from '../../../../formats/results/blocks';
import type { Cell } from '../../../../formats/results/delimited';
import { variableName } from '../../../../formats/results/optimise';
import { allReadings } from '../../../../formats/results/section';
import { apply } from '../../../editor/tools/apply';
import { Explain } from '../../../readings/Explain';
import { ColumnHeads } from '../../../readings/tables';
import { useFormat } from '../../../state/format';
import { Button } from '../../../ui/Button';
import { CopyTable } from '../../../ui/CopyTable';
import { Notice } from '../../../ui/Notice';
import { LineChart } from '../../../views/chart/LineChart';

interface Props {
  answer: SweepAnswer;
  /** The id of the result on show. */
  plotted: string;
  onUsed: () => void;
}

const ABOUT: Explanation = {
  meaning:
    'A result of another tab’s analysis, which is run in full for each value, with the document’s loads and beam.',
  formula: 'Its own tab explains it.',
  use: 'See how far a change goes before something else governs.',
};

export function SweepResults({ answer, plotted, onUsed }: Props): ReactElement {
  const { doc, variable, steps, results: paths } = answer;
  const format = useFormat();
  const readings = useMemo(
    () =>
      steps.map(({ outcome }): Reading[] => {
        if (!('value' in outcome)) return [];
        const others = paths.map((id, i) => ({
          ...namedResult(doc, id),
          id,
          value: outcome.value.results[i],
          about: ABOUT,
        }));
        return [...others, ...allReadings(outcome.value.section).flatMap((group) => group.readings)];
      }),
    [steps, paths, doc],
  );
  const all = readings.find((own) => own.length > 0) ?? [];
  const at = (step: number, id: string): Reading | undefined => readings[step].find((reading) => reading.id === id);
  const refusals = steps.flatMap(({ value, outcome }) =>
    'problem' in outcome ? [{ value, message: outcome.problem.message }] : [],
  );
  const doubts = steps
    .flatMap(({ outcome }) => ('value' in outcome ? outcome.value.warnings : []))
    .filter(({ code }) => ['not-converged', 'fibres', 'outside-code', 'no-buckling', 'yields'].includes(code));
  const lacksAll =
    paths.includes(plotted) && all.length > 0 && readings.every(([own]) => (own?.value ?? null) === null);
  const notices = (
    <>
      {refusals.length > 0 && (
        <Notice tone="warning">
          {refusals.length} of the sections can’t be solved. At {format.input(refusals[0].value, variable.quantity)}{' '}
          {format.unit(variable.quantity)}: {refusals[0].message}
        </Notice>
      )}
      {lacksAll && <Notice tone="warning">The document has no such result. See its tab for what it needs.</Notice>}
      {doubts.length > 0 && (
        <p className="muted">{(doubts.find(({ code }) => code === 'not-converged') ?? doubts[0]).message}</p>
      )}
    </>
  );
  const shown = all.find(({ id }) => id === plotted) ?? all.at(0);
  if (!shown) return notices;

  const nameOf = ({ name, symbol = '' }: Reading): string => `${name} ${plainSymbols(symbol, format)}`.trim();

  const plain = (reading?: Reading): number | null =>
    reading && reading.value !== null ? Number(showReading(reading, format).plain) : null;
  const across = withUnit(variableName(variable, format), format.unit(variable.quantity));
  const xs = steps.map(({ value }) => format.toDisplay(value, variable.quantity));
  const ys = steps.map((_, i) => plain(at(i, shown.id)) ?? NaN);
  // Ticks have room for four figures.
  const largest = Math.max(0, ...ys.filter(Number.isFinite).map(Math.abs));
  const power = largest >= 1e4 || (largest > 0 && largest < 0.01) ? 3 * Math.floor(Math.log10(largest) / 3) : 0;
  const unit = `${power ? `10${superscript(power)} ` : ''}${format.unit(shown.quantity)}`.trim();
  const heading = withUnit(shown.symbol ?? 'Result', format.unit(shown.quantity));
  const rows = (): Cell[][] => [
    [across, ...all.map((reading) => withUnit(nameOf(reading), format.unit(reading.quantity)))],
    ...xs.map((x, i) => [x, ...all.map(({ id }) => plain(at(i, id)))]),
  ];

  function use(value: number): void {
    if (apply(() => withValues(doc, [variable], [value], true))) onUsed();
  }

  return (
    <div className="stack">
      <div className="sweep-results">
        <div className="stack">
          <div className="row sweep-actions">
            <CopyTable name="every result of the sweep" rows={rows} />
            <Explain name={nameOf(shown)} about={shown.about} />
          </div>
          <LineChart
            description={`${nameOf(shown)} against ${across}. The table beside it has the values.`}
            height={250}
            x={{ title: across }}
            y={{ title: withUnit(`${shown.name} ${shown.symbol ?? ''}`.trim(), unit) }}
            series={[
              {
                name: nameOf(shown),
                colour: 1,
                marker: 'square',
                points: xs.map((x, i) => [x, ys[i] / 10 ** power] as const),
              },
            ]}
          />
        </div>
        <div className="sweep-table">
          <table className="result-table">
            <ColumnHeads columns={[withUnit('Value', format.unit(variable.quantity)), heading, null]} />
            <tbody>
              {steps.map(({ value, outcome }, i) => {
                const reading = at(i, shown.id);
                const typed = format.input(value, variable.quantity);
                return (
                  <tr key={value}>
                    <th scope="row">{typed}</th>
                    <td>{reading ? showReading(reading, format).figures : '—'}</td>
                    <td>
                      <Button
                        variant="quiet"
                        aria-label={`Use ${typed}`}
                        disabled={'problem' in outcome}
                        onClick={() => use(value)}
                      >
                        Use
                      </Button>
                    </td>
                  </tr>
                );
              })}
            </tbody>
          </table>
        </div>
      </div>
      {notices}
    </div>
  );
}
