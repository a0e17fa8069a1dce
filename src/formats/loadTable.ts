import type { Load } from '../document/schema';
import { powersOf, unitNamed } from '../document/units/unitNames';
import type { Quantity } from '../document/units/units';
import { LIMITS } from '../engine/limits';
import { InputError } from '../engine/problems';
import { ACTION_NAMES, type ActionName } from '../engine/stress/loadCase';
import { ACTION_QUANTITIES } from '../document/units/actionQuantities';
import type { Format } from './display/format';
import { decimalMarkOf, isNumeric, valueOf, type DecimalMark } from './points/numbers';
import { readTable, type Row } from './points/table';
import { quoted } from './wording';

export interface LoadTable {
  loads: Load[];
  /** The actions found, each with the heading that it stood under, if any. */
  columns: { action: ActionName; heading?: string }[];
  /** Headings of columns that mean nothing here. */
  ignored: string[];
}

type Meanings = Record<string, ActionName | undefined>;

const COMMON: Meanings = { n: 'N', p: 'N', t: 'T', tt: 'T', tsv: 'T', mt: 'T', tw: 'Tw', b: 'B' };
const ALONG_Z: Meanings = { ...COMMON, vx: 'Vx', vy: 'Vy', mx: 'Mx', my: 'My', mz: 'T' };
/** The Eurocodes run x along the beam. */
const ALONG_X: Meanings = { ...COMMON, vy: 'Vx', vz: 'Vy', my: 'Mx', mz: 'My', mx: 'T' };
const NAME_HEADING = /^(name|case|load ?case|lc|combination|combo|co|no\.?)?$/i;
const BRACKETED = /[[(]([^\])]*)[\])]/;

/** `M_y,Ed [kNm]` is `my`. */
function keyOf(heading: string): string {
  const letters = heading.replace(BRACKETED, '').replace(/[\s_,.]/g, '');
  return letters.toLowerCase().replace(/(?<=.)ed$/, '');
}

function isAction(heading: string): boolean {
  return [ALONG_X, ALONG_Z].some((meanings) => Object.hasOwn(meanings, keyOf(heading)));
}

function rowsOf(text: string): { rows: Row[]; delimiter: string } {
  // Names such as "LC 1" would make blanks look like the delimiter.
  const given = ['\t', ';'].find((mark) => text.includes(mark));
  const { rows, delimiter } = readTable(`${given ? `sep=${given}` : ''}\n${text.replace(/\r\n?/g, '\n')}`);
  const filled = rows.slice(1).filter(({ cells }) => cells.length > 0);
  return { delimiter, rows: filled.map((row) => ({ ...row, line: row.line - 1 })) };
}

/** Whether text starts as a table of load cases does, with actions for headings. */
export function hasLoadHeadings(text: string): boolean {
  const lines = text.slice(0, 2000).split(/[\r\n]+/, 4);
  // One such heading could be a point's number, n.
  return lines.some((line) => line.split('\t').filter(isAction).length > 1);
}

/**
 * Reads one case from each row. Headings say which column is which, and may carry units; without them the columns are
 * a name, if any, and then the actions in their usual order and in the units shown. Throws an InputError or a Question.
 */
export function readLoadTable(text: string, format: Format, decimal?: DecimalMark): LoadTable {
  const { rows, delimiter } = rowsOf(text);
  const first = rows.findIndex(({ cells }) => cells.some(isNumeric));
  if (first < 0) throw new InputError('bad-loads', 'There is no row of numbers.');
  const data = rows.slice(first);
  if (data.length > LIMITS.loads) {
    throw new InputError('too-many-loads', `That is ${data.length} cases; the limit is ${LIMITS.loads}.`);
  }
  const at = rows.slice(0, first).findIndex(({ cells }) => cells.some(isAction));
  if (at < 0 && first > 0) {
    const message = `No heading names an action. Use ${ACTION_NAMES.map((name) => format.label(name)).join(', ')}, or leave the headings out.`;
    throw new InputError('bad-loads', message, { path: `line ${rows[first - 1].line}` });
  }
  const headings = at < 0 ? null : rows[at].cells;
  const unitRow = at >= 0 && at + 1 < first ? rows[at + 1].cells : [];
  const { nameColumn, actions } = headings ? columnsUnder(rows[at], format) : columnsInOrder(data);

  const used = actions.flatMap((action, column) => (action ? [{ action, column }] : []));
  const cellsOf = ({ cells, line }: Row): { text: string; line: number }[] =>
    used.map(({ column }) => ({ text: cells[column] ?? '', line }));
  const mark = decimal ?? decimalMarkOf(data.flatMap(cellsOf), delimiter);
  const units = used.map(({ action, column }) => {
    const unit = BRACKETED.exec(headings?.[column] ?? '')?.[1] ?? unitRow[column]?.replace(/[[\]()]/g, '');
    return unit
      ? sizeOfUnit(unit, ACTION_QUANTITIES[action], format, `line ${rows[at].line}, column ${column + 1}`)
      : format.fromDisplay(1, ACTION_QUANTITIES[action]);
  });
  const loads = data.map((row): Load => {
    const name = row.cells[nameColumn];
    const load: Load = name ? { name } : {};
    cellsOf(row).forEach((cell, i) => {
      if (/^[-–—]?$/.test(cell.text)) return;
      const value = isNumeric(cell.text) && !/[a-z]$/i.test(cell.text) ? valueOf(cell, mark) * units[i] : NaN;
      if (!(Math.abs(value) < 1e30))
        throw new InputError('bad-number', `${quoted(cell.text)} is not a number.`, { path: `line ${row.line}` });
      if (value !== 0) load[used[i].action] = Number(value.toPrecision(15));
    });
    return load;
  });
  return {
    loads,
    columns: used.map(({ action, column }) => ({ action, heading: headings?.[column] })),
    ignored: headings?.filter((heading, column) => heading && !actions[column] && column !== nameColumn) ?? [],
  };
}

interface Columns {
  nameColumn: number;
  actions: (ActionName | undefined)[];
}

function columnsInOrder(data: Row[]): Columns {
  const width = Math.max(...data.map(({ cells }) => cells.length));
  const isNamed = width > ACTION_NAMES.length || data.some(({ cells: [first] }) => first !== '' && !isNumeric(first));
  if (width > ACTION_NAMES.length + 1)
    throw new InputError('bad-loads', `There are ${width} columns. Add headings, to say which is which.`);
  const actions = ACTION_NAMES.slice(0, width - Number(isNamed));
  return isNamed ? { nameColumn: 0, actions: [undefined, ...actions] } : { nameColumn: -1, actions };
}

/** Vy and My mean different things in the two sets of axes. The other headings tell which is meant, or else the labels in use. */
function columnsUnder({ cells: headings, line }: Row, format: Format): Columns {
  const keys = headings.map(keyOf);
  const has = (key: string): boolean => keys.includes(key);
  const isAlongX = has('vz') || (!has('vx') && (has('mz') === has('mx') ? format.label('z') === 'x' : has('mz')));
  const meanings = isAlongX ? ALONG_X : ALONG_Z;
  const actions = keys.map((key) => (Object.hasOwn(meanings, key) ? meanings[key] : undefined));
  const twice = actions.findIndex((action, i) => action && actions.indexOf(action) < i);
  if (twice >= 0) {
    const [one, other] = [actions.indexOf(actions[twice]), twice].map((column) => quoted(headings[column]));
    throw new InputError('bad-loads', `${one} and ${other} are the same action. Leave one out.`, {
      path: `line ${line}`,
    });
  }
  const named = headings.findIndex((heading) => NAME_HEADING.test(heading));
  return { actions, nameColumn: named >= 0 || actions[0] ? named : 0 };
}

/** In the document's units. */
function sizeOfUnit(unit: string, quantity: Quantity, format: Format, path: string): number {
  if (String(unitNamed(unit, quantity)?.powers) === String(powersOf(quantity)))
    return format.read(`1 ${unit}`, quantity);
  throw new InputError('bad-unit', `${quoted(unit)} is not a unit of ${quantity}, such as ${format.unit(quantity)}.`, {
    path,
  });
}
