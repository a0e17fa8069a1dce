import { useMemo, useState, type ReactElement } from 'react';
import type { Load } from '../../../../document/schema';
import { InputError } from '../../../../engine/problems';
import { ACTION_NAMES } from '../../../../engine/stress/loadCase';
import { ACTION_QUANTITIES } from '../../../../document/units/actionQuantities';
import { readLoadTable, type LoadTable } from '../../../../formats/loadTable';
import { Question, type ImportOptions } from '../../../../formats/options';
import { Label } from '../../../format/Label';
import { useFormat } from '../../../format/useFormat';
import '../../../readings/table.css';
import { Button } from '../../../ui/Button';
import { Dialog } from '../../../ui/Dialog';
import { Notice } from '../../../ui/Notice';
import { choose, setLoads, type Cases } from '../cases';
import './pasteDialog.css';

const PREVIEW_ROWS = 5;

/** Shows how pasted rows were read, before anything changes. */
export function PasteDialog({
  initial,
  cases,
  onClose,
}: {
  initial: string;
  cases: Cases;
  onClose: () => void;
}): ReactElement {
  const [text, setText] = useState(initial);
  const [decimal, setDecimal] = useState<ImportOptions['decimal']>();
  const format = useFormat();
  const read = useMemo(() => {
    try {
      return text.trim() ? readLoadTable(text, format, decimal) : null;
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }, [text, format, decimal]);
  const table = read instanceof InputError ? null : read;
  const own = cases.isExample ? [] : cases.loads;

  const take = (kept: Load[]) => (): void => {
    setLoads([...kept, ...(table?.loads ?? [])]);
    choose(kept.length);
    onClose();
  };
  const count = table ? `${table.loads.length} ${table.loads.length === 1 ? 'case' : 'cases'}` : 'cases';
  const actions = (
    <>
      {own.length > 0 && (
        <Button disabled={!table} onClick={take([])}>
          Replace all
        </Button>
      )}
      <Button variant="primary" disabled={!table} onClick={take(own)}>
        Add {count}
      </Button>
    </>
  );
  const order = ACTION_NAMES.map((name) => format.label(name));
  return (
    <Dialog title="Paste load cases" wide onClose={onClose} actions={actions}>
      <div className="stack">
        <p className="muted">
          One case a row. Headings such as {format.label('Mx')} [{format.unit('moment')}] may come in any order; without
          them the columns are a name, {order.join(', ')}.
        </p>
        <textarea
          className="input stress-paste"
          aria-label="Rows of load cases"
          wrap="off"
          spellCheck={false}
          placeholder={`Name\t${order.slice(0, 6).join('\t')}\nULS 1\t-120\t0\t45\t-38\t2.5\t0.4`}
          value={text}
          onChange={({ target }) => {
            setText(target.value);
            setDecimal(undefined);
          }}
        />
        {read instanceof InputError && (
          <Notice
            tone={read instanceof Question ? 'warning' : 'error'}
            action={
              read instanceof Question &&
              read.answers.map(({ label, options }) => (
                <Button key={label} onClick={() => setDecimal(options.decimal)}>
                  {label}
                </Button>
              ))
            }
          >
            {read.place.path && `In ${read.place.path}: `}
            {read.message}
          </Notice>
        )}
        {table && <Preview table={table} />}
      </div>
    </Dialog>
  );
}

function Preview({ table: { loads, columns, ignored } }: { table: LoadTable }): ReactElement {
  const format = useFormat();
  return (
    <>
      <div className="stress-preview" tabIndex={0} role="group" aria-label="How the rows were read">
        <table className="result-table">
          <thead>
            <tr>
              <th scope="col">Read as</th>
              {columns.map(({ action, heading }) => (
                <th key={action} scope="col">
                  <span className="reading-symbol">
                    <Label of={action} />
                  </span>{' '}
                  {format.unit(ACTION_QUANTITIES[action])}
                  {heading && <small>from {heading}</small>}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {loads.slice(0, PREVIEW_ROWS).map((load, i) => (
              <tr key={i}>
                <th scope="row">{load.name ?? `Row ${i + 1}`}</th>
                {columns.map(({ action }) => (
                  <td key={action}>{format.input(load[action] ?? 0, ACTION_QUANTITIES[action])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {loads.length > PREVIEW_ROWS && <p className="muted">And {loads.length - PREVIEW_ROWS} more.</p>}
      {ignored.length > 0 && <Notice tone="warning">Left out, as they name no action: {ignored.join(', ')}.</Notice>}
      <p className="muted">
        Signs are taken as they stand: a positive <Label of="Mx" /> stretches the top. Many frame programs count sagging
        as positive.
      </p>
    </>
  );
}
