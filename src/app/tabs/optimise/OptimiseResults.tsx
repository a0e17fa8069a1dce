import { useMemo, type ReactElement } from 'react';
import type { Step } from '../../../document/optimise/goals';
import type { OptimiseAnswer, Verdict } from '../../../document/optimise/optimise';
import { namedResult } from '../../../document/optimise/results';
import { mergeBoxes, sizeOf } from '../../../engine/geometry/box';
import { boundsOf } from '../../../engine/geometry/curve';
import type { Format } from '../../../formats/display/format';
import { SKETCH_SIZE, sketcher } from '../../../formats/display/sketcher';
import { ABOUT_OPTIMUM, changeWords, endOf, goalTable, limitsOf, missesOf } from '../../../formats/results/optimise';
import {
  outlineWords,
  progressChart,
  resultName,
  variableName,
  variableTable,
} from '../../../formats/results/optimise';
import '../../jobs/jobs.css';
import { Explain } from '../../readings/Explain';
import { KeyResults, NoResults, Warnings } from '../../readings/KeyResults';
import { ColumnHeads, ResultGroup } from '../../readings/tables';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { useLack } from '../../state/solution';
import { Button } from '../../ui/Button';
import { Group } from '../../ui/Group';
import { Notice } from '../../ui/Notice';
import { Symbols } from '../../ui/Symbols';
import { notify } from '../../ui/toasts';
import { ScrubChart } from '../../views/chart/ScrubChart';
import './optimise.css';
import { bodiesOf, curvesIn } from './OptimiseDrawing';
import { run, searchJob, useOptimiser, useSearch } from './search';

export function OptimiseResults(): ReactElement {
  const { answer, status, problem, progress, milliseconds, step, verdict } = useSearch();
  const [format, lack] = [useFormat(answer?.units), useLack()];
  const isSet = useDocument(({ document }) => Boolean(document.optimise));
  const [isRunning, count] = [status === 'running', (answer?.steps.length ?? 1) - 1];
  const words = {
    waiting: isSet ? 'Ready' : 'Nothing is asked yet',
    running: count > 0 ? `Step ${count}` : 'Starting…',
    done: `${count} ${count === 1 ? 'step' : 'steps'} in ${(milliseconds / 1000).toFixed(1)} s`,
    cancelled: `Stopped at step ${count}`,
    failed: 'Refused',
  }[status];
  const shown = verdict ?? step;
  const state = !answer ? 'none' : verdict ? 'final' : 'provisional';
  return (
    <div data-results={state}>
      <KeyResults title="Optimum" actions={<Explain name="the optimum" about={ABOUT_OPTIMUM} />}>
        {lack ? (
          <NoResults>{lack}</NoResults>
        ) : (
          <div className="job-state stack">
            <div className="job-status optimise-status row" data-job={status}>
              <span role="status">{words}</span>
              {isRunning && <progress aria-label="Search" value={progress} />}
              <Button
                variant={isSet && !answer && !isRunning ? 'primary' : 'plain'}
                disabled={!isSet}
                onClick={isRunning ? searchJob.cancel : run}
              >
                {isRunning ? 'Stop' : answer ? 'Run again' : 'Run'}
              </Button>
            </div>
            {problem && <Notice tone="error">{problem.message}</Notice>}
            {!answer && !problem && !isRunning && (
              <p className="muted">
                {isSet
                  ? 'Your drawing stays as it is until you take the result.'
                  : 'Choose one of the usual wishes, or say what to seek, what has to hold and what may vary.'}
              </p>
            )}
          </div>
        )}
        {answer && shown && <Outcome {...{ answer, shown, verdict, isRunning, format }} />}
      </KeyResults>
      {answer && shown && step && (
        <Details {...{ answer, shown, verdict, isRunning, format }} index={answer.steps.indexOf(step)} />
      )}
    </div>
  );
}

interface Props {
  answer: OptimiseAnswer;
  shown: Step;
  verdict?: Verdict;
  isRunning: boolean;
  format: Format;
}

/** One step of the editor's history. The search was given the document without its name and notes. */
function take({ doc }: OptimiseAnswer, { document: found }: Verdict): void {
  useDocument.getState().edit(
    (now) => {
      const fields = Object.keys({ ...doc, ...found }) as (keyof typeof doc)[];
      const changes = Object.fromEntries(
        fields.filter((key) => JSON.stringify(doc[key]) !== JSON.stringify(found[key])).map((key) => [key, found[key]]),
      );
      return Object.fromEntries(
        Object.entries({ ...now, ...changes }).filter(([, own]) => own !== undefined),
      ) as typeof doc;
    },
    { isWhole: true },
  );
  notify('The result is now your section. Undo brings back the start.');
}

function Outcome({ answer, shown, verdict, isRunning, format }: Props): ReactElement {
  const { doc, goals, steps, converged } = answer;
  const named = namedResult(doc, goals[0].result);
  const misses = verdict ? missesOf(answer, verdict, format) : [];
  const isOptimum = verdict === answer.verdict && converged;
  const isSame = useMemo(() => JSON.stringify(shown.document) === JSON.stringify(doc), [shown, doc]);
  const meets = goals.some(({ sense }) => !sense) ? ' It meets every requirement, at full accuracy.' : '';
  let sentence = isRunning ? 'Estimated, on a coarse mesh.' : 'Solving it again at full accuracy…';
  if (misses.length > 0)
    sentence = isOptimum ? 'Nothing near this, within the ranges, meets everything:' : 'This step misses:';
  else if (verdict && !isOptimum) sentence = `Not yet an optimum.${meets}`;
  else if (verdict)
    sentence = `${!goals[0].sense ? 'Found.' : isSame ? 'It is a local optimum already.' : 'A local optimum.'}${meets}`;
  const warnings = (verdict === answer.verdict ? answer.warnings : (verdict?.warnings ?? [])).filter(
    ({ code }) => code === 'not-converged' || code === 'outside-code',
  );
  return (
    <>
      <div className="optimise-outcome stack" data-misses={misses.length > 0}>
        {goals[0].sense && (
          <p>
            <b className="figures" data-result="objective" data-value={shown.results[0]}>
              {changeWords(steps[0].results[0], shown.results[0], named, format)}
            </b>{' '}
            <Symbols text={`${named.name} ${named.symbol ?? ''}`} />
          </p>
        )}
        <p data-verdict>{sentence}</p>
        {misses.map((miss) => (
          <Notice key={miss} tone="warning">
            {miss}
          </Notice>
        ))}
        <SideBySide steps={[steps[0], shown]} />
        <Button
          variant={misses.length > 0 ? 'plain' : 'primary'}
          disabled={!verdict || isSame}
          onClick={() => verdict && take(answer, verdict)}
        >
          {misses.length > 0 ? 'Take it anyway' : 'Take it'}
        </Button>
      </div>
      <Warnings warnings={warnings} />
    </>
  );
}

/** At one scale. */
function SideBySide({ steps }: { steps: Step[] }): ReactElement {
  const outlines = steps.map(({ document }) => curvesIn(bodiesOf(document)));
  const box = mergeBoxes(outlines.map((loops) => boundsOf(loops.flat())));
  const { path, scale } = sketcher(box);
  const [width, height] = [box[2] - box[0], box[3] - box[1]].map((side) => side * scale + 0.04 * SKETCH_SIZE);
  return (
    <div className="pair optimise-pair">
      {outlines.map((loops, i) => (
        <figure key={i}>
          <svg viewBox={[-width / 2, -height / 2, width, height].join(' ')} aria-hidden>
            <path d={loops.map((curves) => path(curves, true)).join('')} />
          </svg>
          <figcaption className="muted">{i ? 'Result' : 'Start'}</figcaption>
        </figure>
      ))}
    </div>
  );
}

function Details({ answer, shown, verdict, isRunning, format, index }: Props & { index: number }): ReactElement {
  const { doc, goals, steps, variables } = answer;
  const limits = verdict ? limitsOf(answer, verdict, format) : [];
  const chart = progressChart(answer, format);
  const size = sizeOf(boundsOf(curvesIn(bodiesOf(doc)).flat()));
  const at = index < 0 ? steps.length - 1 : index;
  const choose = (i: number): void => useOptimiser.setState({ chosen: i === steps.length - 1 ? null : steps[i] });
  return (
    <>
      {limits.length > 0 && (
        <Group title="What limits it">
          <ul className="optimise-limits">
            {limits.map((limit) => (
              <li key={limit}>{limit}</li>
            ))}
          </ul>
        </Group>
      )}
      <ResultGroup title="Goals" name="the goals" about={ABOUT_OPTIMUM} table={() => goalTable(answer, shown, format)}>
        <table className="result-table" aria-label="Goals">
          <ColumnHeads columns={[null, 'Start', 'Result']} />
          <tbody>
            {goals.map(({ result }, g) => {
              const named = namedResult(doc, result);
              // Figures below the mesh's error in a place would be noise.
              const scale = /[cC]entr/.test(result) ? 1e5 * size : 0;
              return (
                <tr key={g} data-goal={result}>
                  <th scope="row" title={resultName(named, format)}>
                    <Symbols
                      text={
                        named.group === 'Section' && named.symbol ? named.symbol : `${named.name} ${named.symbol ?? ''}`
                      }
                    />{' '}
                    <span className="muted">{format.unit(named.quantity)}</span>
                  </th>
                  <td>{format.figures(steps[0].results[g], named.quantity, scale)}</td>
                  <td data-over={verdict && !verdict.met[g]}>
                    {format.figures(shown.results[g], named.quantity, scale)}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
        {shown.outline && <p className="muted">{outlineWords(shown)}</p>}
      </ResultGroup>
      {variables.length > 0 && (
        <ResultGroup
          title="Variables"
          name="the variables"
          about={ABOUT_OPTIMUM}
          table={() => variableTable(answer, shown, format)}
        >
          <table className="result-table" aria-label="Variables">
            <ColumnHeads columns={[null, 'Start', 'Result']} />
            <tbody>
              {variables.map((own, i) => (
                <tr key={own.path} data-end={endOf(own, shown.values[i])}>
                  <th scope="row" title={own.owner}>
                    {variableName(own, format)} <span className="muted">{format.unit(own.quantity)}</span>
                  </th>
                  <td>{format.figures(own.value, own.quantity)}</td>
                  <td>{format.figures(shown.values[i], own.quantity)}</td>
                </tr>
              ))}
            </tbody>
          </table>
        </ResultGroup>
      )}
      {steps.length > 1 && (
        <Group title="Steps">
          <ScrubChart
            {...chart}
            height={150}
            pick="x"
            stops={chart.series[0].points}
            index={at}
            valueText={`Step ${at}`}
            onScrub={isRunning ? () => {} : choose}
          />
          {!isRunning && <p className="muted">Go back along the curve to see or take an earlier step.</p>}
        </Group>
      )}
    </>
  );
}
