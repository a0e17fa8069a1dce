import { Copy, Plus } from 'lucide-react';
import { useState, type ClipboardEvent, type ReactElement } from 'react';
import { withPath } from '../../../document/edit/itemPaths';
import { sameItem, type Item } from '../../../document/edit/items';
import type { Trace } from '../../../document/edit/trace';
import { bendEdge } from '../../../document/edit/vertices';
import { makeVertex } from '../../../document/paths/vertex';
import { InputError } from '../../../engine/problems';
import { Question, type ImportOptions } from '../../../formats/options';
import { useFormat } from '../../format/useFormat';
import { useDocument } from '../../state/document';
import { select, useSelection } from '../../state/selection';
import { Button } from '../../ui/Button';
import { Field } from '../../ui/Field';
import { Notice } from '../../ui/Notice';
import { NumberField } from '../../ui/NumberField';
import { notify } from '../../ui/toasts';
import { insertVertex } from '../selectionEdits';
import { isTable, readRows, withRows, writeRows } from './pastedRows';
import { COORDINATE_DIGITS } from './PointFields';

const PAGE = 16;

interface Refusal {
  error: InputError;
  retry: (answer: ImportOptions) => void;
}

export function VertexTable({ item, path }: { item: Item; path: Trace }): ReactElement {
  const { edit } = useDocument.getState();
  const format = useFormat();
  const picked = useSelection((selection) => selection.vertices).filter((ref) => sameItem(ref.item, item));
  const [wanted, setWanted] = useState(0);
  const [refusal, setRefusal] = useState<Refusal | null>(null);
  const { vertices, closed } = path;
  const start = PAGE * Math.min(wanted, Math.ceil(vertices.length / PAGE) - 1);
  const rows = vertices.slice(start, start + PAGE);

  function paste(text: string, at: number, options: ImportOptions): void {
    try {
      const pasted = withRows(vertices, closed, at, readRows(text, options));
      if (pasted.length < 2)
        throw new InputError('bad-points', 'One row cannot replace the whole path. Paste it into a later row.');
      edit((doc) => withPath(doc, item, pasted));
      setRefusal(null);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal({ error, retry: (answer) => paste(text, at, { ...options, ...answer }) });
    }
  }

  function onPaste(event: ClipboardEvent, at: number): void {
    const text = event.clipboardData.getData('text/plain');
    if (!isTable(text)) return;
    event.preventDefault();
    paste(text, at, {});
  }

  function pick(vertex: number, toggles: boolean): void {
    const others = toggles ? picked.filter((ref) => ref.vertex !== vertex) : [];
    select([item], toggles && others.length < picked.length ? others : [...others, { item, vertex }]);
  }

  function copy(): void {
    const write = async (): Promise<void> => navigator.clipboard.writeText(writeRows(vertices));
    write().then(
      () => notify(`Copied ${vertices.length} vertices.`),
      () => notify('The browser did not allow copying.', { tone: 'warning' }),
    );
  }

  return (
    <>
      <table className="field-table vertex-table">
        <thead>
          <tr>
            <th>No.</th>
            <th>
              {format.label('x')}, {format.unit('length')}
            </th>
            <th>
              {format.label('y')}, {format.unit('length')}
            </th>
            <th title="The tangent of a quarter of the arc’s angle to the next vertex; positive anticlockwise">
              Bulge
            </th>
          </tr>
        </thead>
        <tbody>
          {rows.map(([x, y, bulge, extras], row) => {
            const i = start + row;
            const put = (newX: number, newY: number): void =>
              edit((doc) => withPath(doc, item, vertices.with(i, makeVertex(newX, newY, bulge, extras))));
            const bend = (value: number): void => edit((doc) => bendEdge(doc, { item, vertex: i }, value));
            const cell = { unit: '', quantity: 'length', digits: COORDINATE_DIGITS } as const;
            return (
              <tr key={i} onPaste={(event) => onPaste(event, i)}>
                <th>
                  <Button
                    variant="quiet"
                    aria-label={`Select vertex ${i + 1}`}
                    aria-pressed={picked.some(({ vertex }) => vertex === i)}
                    onClick={({ shiftKey }) => pick(i, shiftKey || matchMedia('(pointer: coarse)').matches)}
                  >
                    {i + 1}
                  </Button>
                </th>
                <td>
                  <NumberField
                    {...cell}
                    label={`${format.label('x')} of vertex ${i + 1}`}
                    value={x}
                    onChange={(value) => put(value, y)}
                  />
                </td>
                <td>
                  <NumberField
                    {...cell}
                    label={`${format.label('y')} of vertex ${i + 1}`}
                    value={y}
                    onChange={(value) => put(x, value)}
                  />
                </td>
                <td>
                  <NumberField
                    label={`Bulge after vertex ${i + 1}`}
                    digits={4}
                    value={bulge || undefined}
                    disabled={i === path.edges.length}
                    check={(value) => (Math.abs(value) > 1e6 ? 'That is too large.' : undefined)}
                    onChange={bend}
                    onClear={() => bend(0)}
                  />
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      {vertices.length > PAGE && (
        <Field label={`Page of ${Math.ceil(vertices.length / PAGE)}`}>
          <NumberField
            positive
            integer
            label="Page"
            value={start / PAGE + 1}
            onChange={(page) => setWanted(page - 1)}
          />
        </Field>
      )}
      {refusal && <Refused {...refusal} />}
      <div className="pair">
        <Button
          icon={Plus}
          disabled={path.edges.length === 0}
          onClick={() =>
            insertVertex({ item, vertex: Math.min(picked.at(-1)?.vertex ?? Infinity, path.edges.length - 1) })
          }
        >
          Insert
        </Button>
        <Button icon={Copy} onClick={copy}>
          Copy all
        </Button>
      </div>
      <p className="muted">
        Rows from a spreadsheet replace all if pasted into row 1; lower down, they overwrite from there. A bulge bends
        the edge to the next vertex: 1 is a half circle, anticlockwise.
      </p>
    </>
  );
}

function Refused({ error, retry }: Refusal): ReactElement {
  const answers = error instanceof Question ? error.answers : [];
  return (
    <>
      <Notice tone={answers.length > 0 ? 'warning' : 'error'}>
        {error.message} {error.place.path && `(${error.place.path})`}
      </Notice>
      {answers.map(({ label, options }) => (
        <Button key={label} className="vertex-answer" onClick={() => retry(options)}>
          {label}
        </Button>
      ))}
    </>
  );
}
