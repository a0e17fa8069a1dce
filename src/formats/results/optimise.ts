import type { Step } from '../../document/optimise/goals';
import type { OptimiseAnswer, Verdict } from '../../document/optimise/optimise';
import { namedResult, type NamedResult } from '../../document/optimise/results';
import type { Variable } from '../../document/edit/variables';
import type { Quantity } from '../../document/units/units';
import type { Chart } from '../display/chart';
import { plainSymbols, type Format } from '../display/format';
import type { Explanation, Reading } from '../display/reading';
import { counted } from '../wording';
import { withUnit, type Presentation, type Table } from './blocks';

export const ABOUT_OPTIMUM: Explanation = {
  meaning:
    'A local optimum: no small change within the ranges improves it and still meets the requirements. Another start may lead to a better one.',
  formula: '∇f + Σ λ ∇g = 0, over the requirements g that are at their limits',
  use: 'See what limits it: only a wider range, or a looser requirement, among those can gain more.',
};

export function resultName({ name, symbol = '', of }: NamedResult, format: Format): string {
  return `${plainSymbols(`${name} ${symbol}`, format).trim()}${of === undefined ? '' : ` under ${of}`}`;
}

export function variableName({ label, with: along = [], against = [], quantity }: Variable, format: Format): string {
  const twins = quantity === 'angle' ? 0 : along.length + against.length;
  return (
    plainSymbols(label.replace(/\{(?![xy]\})/g, '('), format) + (twins > 0 ? ` and ${counted(twins, 'twin')}` : '')
  );
}

/** "−23.4%". A place has a difference instead, as has what starts from zero. */
export function changeWords(
  from: number,
  to: number,
  { path, quantity }: NamedResult,
  format: Format,
  decimals = 1,
): string {
  const sign = to < from ? '−' : '+';
  if (/[cC]entr|Ixy/.test(path) || !(from > 0))
    return sign + format.text(Math.abs(to - from), quantity, 1e5 * Math.abs(to));
  const percent = Math.abs(100 * (to / from - 1));
  if (percent < 0.5 * 10 ** -decimals) return '0%';
  return percent < 200 ? `${sign}${percent.toFixed(decimals)}%` : `×${Number((to / from).toPrecision(3))}`;
}

/** Whether a variable is at an end of its range. */
export function endOf({ min, max }: { min: number; max: number }, value: number): 'least' | 'greatest' | undefined {
  return min === max ? undefined : value <= min ? 'least' : value >= max ? 'greatest' : undefined;
}

/** The requirements that it misses, each as a sentence. */
export function missesOf({ doc, goals }: OptimiseAnswer, verdict: Verdict, format: Format): string[] {
  const misses = goals.flatMap(({ result, min = -Infinity, max }, g) => {
    const [named, value] = [namedResult(doc, result), verdict.results[g]];
    const text = (own?: number): string => format.text(own, named.quantity);
    const wanted = min === max ? text(min) : value < min ? `at least ${text(min)}` : `at most ${text(max)}`;
    const limit = value < min ? min : (max ?? 0);
    const is =
      text(value) === text(limit) ? `${changeWords(limit, value, named, format, 3).slice(1)} off` : text(value);
    return verdict.met[g] ? [] : `${resultName(named, format)} is ${is}, and has to be ${wanted}.`;
  });
  const [thinnest, wall] = [verdict.outline?.thinnest, verdict.outline?.wall].map((own) => format.text(own, 'length'));
  return verdict.keepsWall ? misses : [...misses, `A wall is ${thinnest} thick, and has to be ${wall}.`];
}

/** What it has come up against, each as a sentence. */
export function limitsOf({ doc, goals, variables }: OptimiseAnswer, verdict: Verdict, format: Format): string[] {
  const listed = (names: string[], ending: string): string[] =>
    names.length > 0 ? [`${ending}: ${names.join(', ')}.`] : [];
  const atEnd = (end: string): string[] =>
    variables.flatMap((own, i) => (endOf(own, verdict.values[i]) === end ? variableName(own, format) : []));
  const required = goals.flatMap(({ result }, g) =>
    verdict.met[g] && verdict.limiting[g] ? resultName(namedResult(doc, result), format) : [],
  );
  return [
    ...listed(required, 'Only just met'),
    ...listed(atEnd('least'), 'At their least'),
    ...listed(atEnd('greatest'), 'At their greatest'),
    ...verdict.limits,
  ];
}

/** The objective; or without one, the first requirement's result. */
export function progressChart({ doc, goals, steps }: OptimiseAnswer, format: Format): Chart {
  const named = namedResult(doc, goals[0].result);
  const [name, start] = [resultName(named, format), steps[0].results[0]];
  const isShare = start > 0 && named.quantity !== 'length';
  const points = steps.map(
    ({ results: [value] }, i) =>
      [i, isShare ? (100 * value) / start : format.toDisplay(value, named.quantity)] as const,
  );
  return {
    description: `${name} at each step`,
    x: { title: 'Step', range: { low: 0, high: Math.max(5, steps.length - 1) } },
    y: { title: withUnit(named.symbol ?? named.name, isShare ? '% of the start' : format.unit(named.quantity)) },
    series: [{ name: 'Search', points, colour: 1, unlisted: true }],
  };
}

/** A row for each of several things, which have their own units. */
function rangeTable(
  heading: string,
  rows: { name: string; quantity: Quantity; values: (number | undefined)[]; note: string }[],
  format: Format,
): Table {
  const cell = (value: number | undefined, quantity: Quantity): number | null =>
    value === undefined ? null : Number(format.toDisplay(value, quantity).toPrecision(7));
  return {
    columns: [heading, 'Start', 'Result', 'Least', 'Greatest', 'Unit', 'Note'].map((own) => ({
      heading: own,
      unit: '',
    })),
    rows: rows.map(({ name, quantity, values, note }) => [
      name,
      ...values.map((value) => cell(value, quantity)),
      format.unit(quantity),
      note,
    ]),
  };
}

export function goalTable({ doc, goals, steps }: OptimiseAnswer, step: Step | Verdict, format: Format): Table {
  const rows = goals.map(({ result, min, max, sense }, g) => {
    const named = namedResult(doc, result);
    const state = !('met' in step) ? '' : !step.met[g] ? 'not met' : step.limiting[g] ? 'limits it' : 'met';
    const note = sense ? (sense > 0 ? 'minimised' : 'maximised') : state;
    return {
      ...named,
      name: resultName(named, format),
      values: [steps[0].results[g], step.results[g], min, max],
      note,
    };
  });
  return rangeTable('Goal', rows, format);
}

export function variableTable({ variables }: OptimiseAnswer, { values }: Step, format: Format): Table {
  const hasOwners = variables.some(({ owner }) => owner !== variables[0].owner);
  const rows = variables.map((own, i) => {
    const [name, end] = [variableName(own, format), endOf(own, values[i])];
    return {
      name: hasOwners && own.owner ? `${own.owner}: ${name}` : name,
      quantity: own.quantity,
      values: [own.value, values[i], own.min, own.max],
      note: end ? `at its ${end}` : '',
    };
  });
  return rangeTable('Variable', rows, format);
}

export function outlineWords({ outline }: Step): string | undefined {
  if (!outline) return undefined;
  const kept = outline.symmetries.length > 0 ? ` Its symmetry is kept: ${outline.symmetries.join(', ')}.` : '';
  return `The free outline has ${counted(outline.variables, 'variable')}.${kept}`;
}

export const OPTIMISE: Presentation<OptimiseAnswer> = {
  title: 'Optimum',
  lead({ doc, goals: [{ result, sense }], steps, verdict }, format): Reading[] {
    if (!sense || !verdict) return [];
    const named = namedResult(doc, result);
    const place = `${changeWords(steps[0].results[0], verdict.results[0], named, format)} on the start`;
    const { name, symbol, quantity } = named;
    return [{ id: 'objective', name, symbol, quantity, value: verdict.results[0], place, about: ABOUT_OPTIMUM }];
  },
  blocks(answer, format) {
    const { verdict, steps, converged } = answer;
    if (!verdict) return [];
    const what = converged && verdict.met.every(Boolean) ? 'A local optimum' : 'The best that was found';
    const remark = [
      `${what}, after ${counted(steps.length - 1, 'step')}, solved again at full accuracy.`,
      outlineWords(verdict),
      ...limitsOf(answer, verdict, format),
    ];
    return [
      { title: 'Goals', table: goalTable(answer, verdict, format), remark: remark.filter(Boolean).join(' ') },
      { title: 'Variables', table: variableTable(answer, verdict, format) },
      { title: 'Search', charts: [progressChart(answer, format)] },
    ];
  },
};
