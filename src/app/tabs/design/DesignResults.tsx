import { ChevronRight } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { isConcreteCode } from '../../../codes/design';
import type { CheckResult } from '../../../codes/verdict';
import type { CheckAnswer } from '../../../document/analyses/verdict';
import { formatUtilisation, isOver } from '../../../formats/display/figures';
import type { Format } from '../../../formats/display/format';
import {
  CHECK,
  plateTable,
  resistancesOf,
  routeText,
  verdictText,
  workingRemark,
} from '../../../formats/results/check';
import { blockCharts, blockTable, stressBlockTitle } from '../../../formats/results/concrete';
import { BlockGroup, JobResults } from '../../jobs/JobResults';
import { ResultTable } from '../../readings/tables';
import { setViewSetting } from '../../state/view';
import { Group } from '../../ui/Group';
import { Select } from '../../ui/Select';
import { Symbols } from '../../ui/Symbols';
import './design.css';
import { checkJob, useCheck } from './jobs';
import { Lightest } from './Lightest';

export function DesignResults(): ReactElement {
  const { answer, shown, index, format } = useCheck();
  const verdict = answer && (
    <div
      className="design-verdict"
      data-over={answer.utilisation ? isOver(answer.utilisation) : answer.loads[answer.governing ?? 0]?.fails}
    >
      {Boolean(answer.utilisation) && (
        <b className="figures" data-result="utilisation" data-value={answer.utilisation}>
          {formatUtilisation(answer.utilisation)}
        </b>
      )}
      <p role="status">{verdictText(answer)}</p>
      <p className="muted">{routeText(answer)}</p>
    </div>
  );
  const plates = answer && shown && plateTable(answer, shown, format);
  return (
    <JobResults job={checkJob} shown={CHECK} lead={[]} verdict={verdict}>
      {answer?.route && (
        <>
          {shown && shown.checks.length + answer.loads.length > 1 && (
            <Group title="Checks">
              {answer.loads.length > 1 && (
                <Select
                  label="Case checked"
                  value={String(index)}
                  options={answer.loads.map(({ name, utilisation }, i) => ({
                    value: String(i),
                    label: `${name}: ${formatUtilisation(utilisation)}`,
                  }))}
                  onChange={(i) => setViewSetting('designCase', Number(i) === answer.governing ? -1 : Number(i))}
                />
              )}
              <div>
                {shown.checks.map((check) => (
                  <Worked key={check.name} {...{ answer, check, format }} name={check.name} isRated>
                    {formatUtilisation(check.utilisation)}
                  </Worked>
                ))}
              </div>
              {shown.crackWidth !== undefined && (
                <p className="muted figures" data-result="crackWidth" data-value={shown.crackWidth}>
                  {shown.crackWidth ? `Cracks are ${format.text(shown.crackWidth, 'length')} wide.` : 'No crack opens.'}
                </p>
              )}
            </Group>
          )}
          {shown?.block && (
            <BlockGroup
              block={{
                title: stressBlockTitle(shown.block),
                charts: blockCharts(shown.block, format),
                table: blockTable(shown.block, format),
              }}
              format={format}
            />
          )}
          {!isConcreteCode(answer.code) && <Lightest />}
          {resistancesOf(answer).map(
            ({ title, resistances }) =>
              resistances.length > 0 && (
                <Group key={title} title={title}>
                  <div>
                    {resistances.map(({ id, name, value, quantity, check, reason }) => (
                      <Worked key={id} {...{ answer, check, format, reason }} name={name}>
                        <span data-result={id} data-value={value}>
                          {format.text(value, quantity)}
                        </span>
                      </Worked>
                    ))}
                  </div>
                </Group>
              ),
          )}
          {plates && plates.rows.length > 0 && (
            <Group title="Plates" defaultOpen={false}>
              <ResultTable
                label="Plates"
                table={{ columns: plates.columns.toSpliced(1, 1), rows: plates.rows.map((row) => row.toSpliced(1, 1)) }}
              />
            </Group>
          )}
        </>
      )}
    </JobResults>
  );
}

interface WorkedProps {
  answer: CheckAnswer;
  check?: CheckResult;
  format: Format;
  name: string;
  /** Why there is no check. */
  reason?: string;
  isRated?: boolean;
  children: ReactNode;
}

/** A number that opens to its working. */
function Worked({ answer, check, format, name, reason, isRated, children }: WorkedProps): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details
      className="design-check"
      data-over={isRated && isOver(check?.utilisation)}
      onToggle={({ currentTarget }) => setOpen(currentTarget.open)}
    >
      <summary>
        <ChevronRight />
        <span>
          <Symbols text={name} />
        </span>
        <span className="figures">{children}</span>
        {isRated && <i style={{ width: `${100 * Math.min(1, check?.utilisation ?? 0)}%` }} />}
      </summary>
      {isOpen && (
        <ol aria-label="Working">
          {!isRated && (
            <li className="muted">{check ? `${check.name} sets it.` : (reason ?? 'It is outside the code.')}</li>
          )}
          {check?.working?.map(({ symbol, formula, numbers, value, quantity, source }, i) => (
            <li key={i}>
              <small>
                <Symbols text={source} />
              </small>
              <Symbols text={[symbol, ...new Set([formula, numbers])].filter(Boolean).join(' = ')} /> ={' '}
              <b>{format.text(value, quantity)}</b>
            </li>
          ))}
          {check && (
            <li>
              <small>
                {check.working ? workingRemark(answer) : 'Only the first cases and the worst have working.'}
              </small>
            </li>
          )}
        </ol>
      )}
    </details>
  );
}
