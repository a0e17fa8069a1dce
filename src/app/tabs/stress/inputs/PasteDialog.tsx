import { useMemo, useState, type ReactElement } from 'react';
import { withField } from '../../../../document/edit/items';
import { LENGTH_UNITS, type Load } from '../../../../document/schema';
import type { Quantity } from '../../../../document/units/units';
import { LIMITS } from '../../../../engine/limits';
import { InputError } from '../../../../engine/problems';
import { ACTION_NAMES } from '../../../../engine/stress/loadCase';
import {
  fieldOf,
  LOAD_QUANTITIES,
  type LoadChoices,
  type LoadField,
  type Meaning,
} from '../../../../formats/table/loadColumns';
import { fieldLabel, readLoadTable } from '../../../../formats/table/loadTable';
import { counted } from '../../../../formats/wording';
import type { PastedCases } from '../../../files/requests';
import { useFormat } from '../../../state/format';
import { Button } from '../../../ui/Button';
import { Label } from '../../../ui/Symbols';
import { PasteTable, TablePreview } from '../../../ui/TablePreview';
import { caseTitle, choose, newCase, setLoads, useChosenIndex, type Cases } from '../cases';

const UNITS: Partial<Record<Quantity, readonly string[]>> = {
  force: ['N', 'kN', 'MN', 'lbf', 'kip', 'kgf', 'tf'],
  moment: ['Nmm', 'Nm', 'kNcm', 'kNm', 'MNm', 'lbf·in', 'lbf·ft', 'kip·in', 'kip·ft', 'kgf·m', 'tf·m'],
  bimoment: ['Nmm²', 'Nm²', 'kNcm²', 'kNm²', 'kip·in²', 'kip·ft²'],
  length: LENGTH_UNITS,
};

interface PasteDialogProps {
  pasted: PastedCases;
  cases: Cases;
  onClose: () => void;
}

/** Shows how pasted rows were read, before anything changes. */
export function PasteDialog({ pasted, cases, onClose }: PasteDialogProps): ReactElement {
  const { into } = pasted;
  const [text, setText] = useState(pasted.text);
  const [choices, setChoices] = useState<LoadChoices>({});
  const [format, index] = [useFormat(), useChosenIndex('stressCase', cases.loads.length)];
  const { grid, outcome, notes } = useMemo(
    () => (text.trim() ? readLoadTable(text, format, choices, into) : { outcome: [], notes: [] }),
    [text, format, choices, into],
  );
  const loads = outcome instanceof InputError ? [] : outcome;
  const own = cases.isExample ? [] : cases.loads;
  const fields = grid?.columns.flatMap(({ meaning }) => fieldOf(meaning as Meaning) ?? []) ?? [];

  function settle({ meanings, units, ...rest }: LoadChoices): void {
    setChoices((old) => ({
      ...old,
      ...rest,
      meanings: { ...old.meanings, ...meanings },
      units: { ...old.units, ...units },
    }));
  }

  /** A table has no columns for how concrete is taken, so a case keeps what its namesake had. */
  function completed(load: Load): Load {
    const { cracked, creep, service } = own.find(({ name }) => name && name === load.name) ?? {};
    const kept = { ...(cracked && { cracked }), ...(creep && { creep }), ...(service && { service }) };
    return { ...(!fields.includes('freeStrainFactor') && newCase([])), ...kept, ...load };
  }

  /** As in a spreadsheet: the pasted columns overwrite theirs from the chosen case down, and the others stay. */
  function filledIn(): Load[] {
    const kept = (load: Load = {}): Load =>
      fields.reduce((rest, field) => withField(rest, field === 'x' || field === 'y' ? 'at' : field, undefined), load);
    return own.toSpliced(index, loads.length, ...loads.map((load, i) => ({ ...kept(own[index + i]), ...load })));
  }

  const action = (label: string, all: Load[], shown: number, variant?: 'primary'): ReactElement => (
    <Button
      variant={variant}
      disabled={loads.length === 0 || all.length > LIMITS.loads}
      onClick={() => {
        setLoads(all);
        choose(shown);
        onClose();
      }}
    >
      {label}
    </Button>
  );
  const isTooMany = own.length + loads.length > LIMITS.loads;
  const order = ACTION_NAMES.map((name) => format.label(name));
  const meanings = [
    { value: 'name', label: 'Name' },
    ...(Object.keys(LOAD_QUANTITIES) as LoadField[]).map((value) => ({ value, label: fieldLabel(value, format) })),
    ...ACTION_NAMES.map((name, i) => ({ value: `-${name}`, label: `−${order[i]}`, group: 'With the sign reversed' })),
  ];
  const unitsFor = (meaning: string): string[] => {
    const field = fieldOf(meaning as Meaning);
    const quantity = field && LOAD_QUANTITIES[field];
    return quantity && UNITS[quantity] ? [format.unit(quantity), ...UNITS[quantity]] : [];
  };
  return (
    <PasteTable<LoadChoices>
      title="Paste load cases"
      hint={`One case a row. Headings such as ${format.label('Mx')} [${format.unit('moment')}] may come in any order; without them the columns are a name, ${order.join(', ')}.`}
      label="Rows of load cases"
      placeholder={`Name\t${order.slice(0, 6).join('\t')}\nULS 1\t-120\t0\t45\t-38\t2.5\t0.4`}
      text={text}
      onText={(typed) => {
        setText(typed);
        setChoices({});
      }}
      problem={outcome instanceof InputError ? outcome : undefined}
      onAnswer={settle}
      notes={
        isTooMany ? [...notes, `With those that are there, this is past the limit of ${LIMITS.loads} cases.`] : notes
      }
      onClose={onClose}
      actions={
        <>
          {own.length > 0 && action('Replace all', loads.map(completed), 0)}
          {own.length > 0 &&
            into &&
            fields.length < 6 &&
            action(`Fill in from ${caseTitle(cases, index)}`, filledIn(), index)}
          {action(
            `Add ${loads.length > 0 ? counted(loads.length, 'case') : 'cases'}`,
            [...own, ...loads.map(completed)],
            own.length,
            'primary',
          )}
        </>
      }
    >
      {grid && (
        <>
          <TablePreview
            grid={grid}
            meanings={meanings}
            unitsFor={unitsFor}
            onMeaning={(column, meaning) => {
              const keepsUnit = unitsFor(meaning).includes(choices.units?.[column] ?? '');
              settle({ meanings: { [column]: meaning as Meaning }, units: keepsUnit ? {} : { [column]: undefined } });
            }}
            onUnit={(column, unit) => settle({ units: { [column]: unit } })}
          />
          <p className="muted">
            Here a positive <Label of="N" /> pulls, and a positive <Label of="Mx" /> stretches the top. Where your
            program counts sagging as positive, choose −<Label of="Mx" />.
          </p>
        </>
      )}
    </PasteTable>
  );
}
