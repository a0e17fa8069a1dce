import type { Capacity, CaseResult, CheckResult } from '../../codes/verdict';
import { CAPACITIES, type CapacityName, type CheckAnswer } from '../../document/analyses/verdict';
import { ACTION_QUANTITIES } from '../../document/units/actionQuantities';
import type { Quantity } from '../../document/units/units';
import { digitsBesideOne, formatUtilisation, isOver } from '../display/figures';
import { plainSymbols, type Format } from '../display/format';
import { blockCharts, blockTable, interactionBlock, stressBlockTitle } from './concrete';
import { placeText, tableOf, type Block, type Column, type Presentation, type Table } from './blocks';

/** Negative, then positive. */
const WAYS = {
  N: ['compression', 'tension'],
  Mx: ['top compressed', 'bottom compressed'],
  My: ['left compressed', 'right compressed'],
  Vx: ['shear', 'shear'],
  Vy: ['shear', 'shear'],
};

export interface Resistance extends Pick<Capacity, 'value' | 'reason'> {
  id: CapacityName;
  /** Holds its action's symbol. */
  name: string;
  quantity: Quantity;
  /** The check that sets it. */
  check?: CheckResult;
}

/** Those of the section; and of the member, those that its lengths lower. */
export function resistancesOf({ capacities }: CheckAnswer): { title: string; resistances: Resistance[] }[] {
  return ['section', 'member'].map((of) => ({
    title: `Resistance of the ${of}`,
    resistances: (Object.entries(capacities) as [CapacityName, Capacity][]).flatMap(
      ([id, { value, checks, reason }]) => {
        const [[action, sign, scope], check] = [CAPACITIES[id], checks.at(0)];
        if (scope !== of || (of === 'member' && check?.scope !== of)) return [];
        const way = WAYS[action][Number(sign > 0)];
        return { id, name: `{${action}}, ${way}`, quantity: ACTION_QUANTITIES[action], value, check, reason };
      },
    ),
  }));
}

export function verdictText({ loads, governing, route }: CheckAnswer): string {
  if (!route) return 'No verdict: the section is outside the code.';
  if (governing === null) return 'No verdict: there is no load case.';
  const { name, utilisation, checks, fails } = loads[governing];
  if (fails) return `Fails under ${name}.`;
  if (utilisation === null) return `No verdict: ${name} is outside the code.`;
  if (checks.length === 0) return 'No verdict: no case has any load.';
  return `${isOver(utilisation) ? 'Fails' : 'Passes'}. ${checks[0].name} governs, under ${name}.`;
}

export function routeText({ edition, route }: CheckAnswer): string {
  return route ? `${edition}, by ${route}.` : `${edition}.`;
}

export function workingRemark({ code, units: { force, length } }: CheckAnswer): string {
  const parts = code === 'en1993' ? ' A clause is of EN 1993-1-1 unless it starts with 1-5.' : '';
  return `The working has the code’s own symbols and axes. Numbers are put in as ${force} and ${length}.${parts}`;
}

export function plateTable({ plates }: CheckAnswer, { plates: states }: CaseResult, format: Format): Table {
  const size = plates.reduce((most, { width }) => Math.max(most, width), 0);
  return tableOf(format, plates, [
    ['Plate', null, ({ kind }, i) => `${i + 1}, ${kind}`],
    ['Middle', null, ({ from, to }) => placeText([(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], size)],
    ['c', 'length', ({ width }) => width],
    ['t', 'length', ({ thickness }) => thickness],
    ['Class', null, (_, i) => states[i]?.class.toString()],
    ['Lost', 'length', ({ width }, i) => states[i]?.lost.reduce((sum, [from, to]) => sum + width * (to - from), 0)],
  ]);
}

function resistanceTable(resistances: Resistance[], format: Format): Table {
  return tableOf(format, resistances, [
    ['Action', null, (own) => plainSymbols(own.name, format)],
    ['Resistance', 'number', ({ value, quantity }) => value && format.toDisplay(value, quantity)],
    ['Unit', null, ({ quantity }) => format.unit(quantity)],
    [
      'Set by',
      null,
      ({ check, reason }) => (check ? `${check.name}, ${check.clause}` : (reason ?? 'Outside the code')),
    ],
  ]);
}

function workingBlock(title: string, { working = [] }: CheckResult, format: Format): Block {
  const symbolRows = working.map(({ symbol, formula, numbers, value, quantity, source }) => [
    symbol,
    formula ?? '',
    numbers === formula ? '' : (numbers ?? ''),
    format.text(value, quantity),
    source,
  ]);
  const columns = ['Symbol', 'Formula', 'Numbers', 'Result', 'Clause'].map((heading) => ({ heading, unit: '' }));
  const rows = symbolRows.map((row) => row.map((cell) => plainSymbols(cell, format)));
  return { title, table: { columns, rows, symbolRows } };
}

/** What to say beside a utilisation that knows of no buckling, if the section's walls buckle before it is reached. */
export function bucklingFirst({ checks, plates }: CaseResult, utilisation: number, isPlastic: boolean): string | null {
  const yielding = checks.find(({ name }) => name.startsWith('Yielding'))?.utilisation ?? 0;
  const worse = checks.filter((own) => own.utilisation > 1.001 * utilisation);
  const named = worse.find((own) => own.name.includes('buckling') && own.utilisation > 1.001 * yielding);
  const isSlender = plates.some((own) => own.class >= (isPlastic ? 3 : 4));
  const mode = named?.name.replace(/(?<=buckling).*/, '') ?? (isSlender && worse.length > 0 && 'Local buckling');
  return mode ? `${mode} comes first: the section’s check gives ${formatUtilisation(checks[0].utilisation)}.` : null;
}

export const CHECK: Presentation<CheckAnswer> = {
  title: 'Design check',
  fullFlag: { name: 'working', help: 'the working of every check, and not of the governing case’s alone' },
  lead: (answer) => [
    {
      id: 'utilisation',
      name: 'Utilisation',
      quantity: 'number',
      value: answer.utilisation,
      digits: digitsBesideOne(answer.utilisation),
      missing: verdictText(answer),
      place: verdictText(answer),
      about: {
        meaning: 'The greatest ratio of action to design resistance, over every check and load case.',
        formula: 'Action / (nominal resistance with the code’s factors)',
        use: 'Up to 1 the member passes what was checked. The load cases are taken as design values, factors included.',
      },
    },
  ],
  blocks(answer, format, inFull) {
    const { loads, governing } = answer;
    const worst = loads[governing ?? 0] as CaseResult | undefined;
    const groups = resistancesOf(answer);
    const cases = tableOf(format, loads, [
      ['Case', null, ({ name }) => name],
      ['Utilisation', 'number', ({ utilisation }) => utilisation],
      ...(loads.some(({ crackWidth }) => crackWidth !== undefined)
        ? [['Crack width', 'length', ({ crackWidth }) => crackWidth] satisfies Column<CaseResult>]
        : []),
      ['Governed by', null, ({ checks, reason }) => reason ?? checks[0]?.name ?? ''],
      ['Clause', null, ({ checks }) => checks[0]?.clause ?? ''],
    ]);
    const worked = (inFull ? loads : worst ? [worst] : []).flatMap(({ name, checks }) =>
      checks.map((own) => ({
        ...workingBlock(`${own.name}, ${formatUtilisation(own.utilisation)}`, own, format),
        of: name,
      })),
    );
    const resistances = groups.flatMap(({ title, resistances: own }) =>
      own.flatMap(({ name, check }) =>
        check && (inFull || !worst) ? workingBlock(`${title}: ${name}`, check, format) : [],
      ),
    );
    return [
      { remark: routeText(answer) },
      { title: 'Load cases', table: cases },
      ...groups.map(({ title, resistances: own }) => ({ title, table: resistanceTable(own, format) })),
      ...(worst ? [{ title: 'Plates', of: worst.name, table: plateTable(answer, worst, format) }] : []),
      ...(worst?.block
        ? [
            {
              title: stressBlockTitle(worst.block),
              of: worst.name,
              table: blockTable(worst.block, format),
              charts: blockCharts(worst.block, format),
            },
          ]
        : []),
      interactionBlock(answer, format),
      { remark: answer.route ? workingRemark(answer) : undefined },
      { remark: worked.length > 0 && !inFull ? `The checks below are those of ${worst?.name}.` : undefined },
      ...worked,
      ...resistances,
    ];
  },
};
