import { ClipboardPaste, Plus, Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactElement } from 'react';
import { ABOUT_STRESS } from '../../../../formats/results/stressExplanations';
import { Explain } from '../../../readings/Explain';
import { useFormat } from '../../../state/format';
import { IconButton } from '../../../ui/Button';
import { CopyTable } from '../../../ui/CopyTable';
import { Group } from '../../../ui/Group';
import {
  caseRows,
  caseTitle,
  choose,
  newCase,
  setLoads,
  useChoice,
  useChosenIndex,
  useStressAnswer,
  type Cases,
} from '../cases';
import { measureText } from '../useStress';
import { CaseForm } from './CaseForm';

/** A longer list shows this many round the chosen case; the picker on the drawing has them all. */
const MOST_ROWS = 120;

export function CaseList({ cases, onTable }: { cases: Cases; onTable: () => void }): ReactElement {
  const { loads, isExample } = cases;
  const [choice, index, format] = [useChoice(cases), useChosenIndex('stressCase', loads.length), useFormat()];
  const ranking = useStressAnswer().answer?.ranking;
  const list = useRef<HTMLUListElement>(null);
  useEffect(() => {
    // The list alone: scrollIntoView would move a phone's whole page.
    const [box, row] = [list.current, list.current?.querySelector<HTMLElement>('[aria-pressed=true]')];
    if (box && row)
      box.scrollTop = Math.min(
        row.offsetTop,
        Math.max(box.scrollTop, row.offsetTop + row.offsetHeight - box.clientHeight),
      );
  }, [index]);
  const first = Math.max(0, Math.min(index - MOST_ROWS / 2, loads.length - MOST_ROWS));

  function add(): void {
    setLoads([...loads, newCase(loads)]);
    choose(loads.length);
  }

  const actions = (
    <>
      {loads.length > 0 && !isExample && <CopyTable name="the cases" rows={() => caseRows(cases, ranking, format)} />}
      <IconButton icon={ClipboardPaste} label="Paste cases from a spreadsheet" onClick={onTable} />
      <IconButton icon={Plus} label="Add a load case" onClick={add} />
      <Explain name="the load cases" about={ABOUT_STRESS.cases} />
    </>
  );
  return (
    <div className="stress-cases">
      <Group title="Load cases" actions={actions}>
        {loads.length > 1 && (
          <ul ref={list} className="stress-list" aria-label="Load cases">
            {loads.slice(first, first + MOST_ROWS).map((_, row) => {
              const i = first + row;
              const peak = ranking?.peaks[i];
              return (
                <li key={i}>
                  <button type="button" aria-pressed={choice === i} onClick={() => choose(i)}>
                    <span>{caseTitle(cases, i)}</span>{' '}
                    {ranking?.governing?.load === i && <span className="stress-badge">governs</span>}{' '}
                    <span className="figures" data-over={ranking?.by === 'utilisation' && (peak?.value ?? 0) > 1}>
                      {ranking && (peak ? measureText(ranking.by, peak.value, format) : '—')}
                    </span>
                  </button>
                </li>
              );
            })}
          </ul>
        )}
        {loads.length > 0 && typeof choice === 'number' ? (
          <CaseForm
            key={index}
            load={loads[index]}
            placeholder={caseTitle({ ...cases, loads: loads.with(index, {}) }, index)}
            onChange={(load) => setLoads(loads.with(index, load))}
            remove={
              <IconButton
                icon={Trash2}
                label="Remove this case"
                disabled={isExample}
                onClick={() => setLoads(loads.toSpliced(index, 1))}
              />
            }
          />
        ) : (
          <p className="muted">
            {loads.length > 0
              ? 'The drawing shows the envelope. Pick a case to edit it.'
              : 'A first case appears once there is a section.'}
          </p>
        )}
        {isExample && <p className="muted">Sized to this section. Type your own, or paste rows from a spreadsheet.</p>}
      </Group>
    </div>
  );
}
