import { addScaled, dot, largestMagnitude } from '../arrays';
import { addRow, addSquares, changeOf, solveQuadratic, type PricedRow, type Row } from './quadratic';

/** One smooth piece of the objective, whose greatest piece is to be least; or of a requirement, to be at most 0. */
export interface Term {
  /** The same from one candidate to the next. */
  key: string;
  isObjective: boolean;
  value: number;
}

export interface Linearised {
  /** For each of the terms. */
  slopes: Float64Array[];
  /** What the shape itself has to keep to. */
  rules: Row[];
  /** What a step has to keep to, though no candidate can say by how much it has. */
  guides: Row[];
  /** The least and the greatest step in each variable. */
  room: [least: number, most: number][];
  /** Its unfairness is the sum of their squares. */
  bends: Row[];
  /** Sums of the step's entries whose squares say how rough it is. */
  roughness: Row[];
}

/** A point of the search. Its terms and its variables are scaled so that a change of 1 is a large one. */
export interface Candidate<Self> {
  terms: Term[];
  /** The sum of what its rules exceed 0 by. */
  excess: number;
  /** What is added to the objective, to keep the shape smooth. */
  unfairness: number;
  /** For steps of up to this size. */
  linearised(reach: number): Linearised;
  /** Undefined if there is no such section. */
  moved(step: Float64Array): Self | undefined;
  /** Once it is accepted, made fit for the next step. */
  settled(): Self;
}

export interface Pace {
  /** The first and the longest step in any variable. */
  first: number;
  longest: number;
  /** It ends where a step would gain less. */
  gain: number;
}

/** A broken rule costs more than a missed requirement can gain by it, and a bound more than either. */
const PRICES = { objective: 2, requirement: 50, rule: 500, bound: 1e5 };
const DAMPING = 0.05;
const MOST_REFUSALS = 8;

/**
 * Sequential quadratic programming in a trust region, on an exact penalty with Fletcher's second-order correction. The
 * curvature is Powell's damped BFGS. Yields each better candidate, and ends where none is to be found.
 */
export function* descend<Own extends Candidate<Own>>(start: Own, pace: Pace): Generator<Own, void> {
  let [here, trust] = [start, pace.first];
  let curvature: Float64Array | undefined;
  let last: { step: Float64Array; terms: Term[]; slopes: Float64Array[]; multipliers: Float64Array } | undefined;
  const weights = { requirement: 0, rule: 0 };

  for (let refusals = 0; refusals < MOST_REFUSALS;) {
    const reach = Math.min(trust, pace.longest);
    const model = here.linearised(reach);
    const [{ terms }, { slopes, rules, bends }, n] = [here, model, model.room.length];
    const metric = metricOf(model, terms);
    curvature ??= metric.map((own) => DAMPING * own);
    if (last) learn(curvature, last.step, slopeChange(last, terms, slopes));
    last = undefined;

    // The last unknown is the greatest piece of the objective.
    const H = new Float64Array((n + 1) ** 2).fill(1e-9, -1);
    curvature.forEach((own, k) => (H[k + Math.floor(k / n)] = own + (DAMPING * metric[k]) / trust));
    const g = new Float64Array(n + 1).fill(1, n);
    addSquares(H, n + 1, 2, bends);
    for (const row of bends) addRow(g, 2 * row.value, row);
    const level = objectiveOf(terms);
    const fixed: PricedRow[] = [
      ...[...rules, ...model.guides].map((row) => ({ ...row, price: PRICES.rule })),
      ...model.room.flatMap(([least, most], i) => [
        { value: Math.max(least, -reach), slopes: [-1], at: [i], price: PRICES.bound },
        { value: -Math.min(most, reach), slopes: [1], at: [i], price: PRICES.bound },
      ]),
    ];
    const stepFor = (values: number[]): ReturnType<typeof solveQuadratic> => {
      const rows = terms.map(({ isObjective }, j) =>
        isObjective
          ? { value: values[j] - level, slopes: [...slopes[j], -1], price: PRICES.objective }
          : { value: values[j], slopes: slopes[j], price: PRICES.requirement },
      );
      const { step, multipliers } = solveQuadratic(H, g, [...rows, ...fixed]);
      return { step: step.slice(0, n), multipliers };
    };
    let { step, multipliers } = stepFor(terms.map(({ value }) => value));
    const wanted = {
      requirement: multipliers.slice(0, terms.length).filter((_, j) => !terms[j].isObjective),
      rule: multipliers.subarray(terms.length, terms.length + rules.length),
    };
    for (const kind of ['requirement', 'rule'] as const)
      weights[kind] = Math.max(1.5 * largestMagnitude(wanted[kind]), weights[kind] / 2);
    const meritOf = (own: Pick<Candidate<Own>, 'terms' | 'excess' | 'unfairness'>): number =>
      objectiveOf(own.terms) +
      own.unfairness +
      weights.requirement * shortfallOf(own.terms) +
      weights.rule * own.excess;

    const foreseen = terms.map((term, j) => ({ ...term, value: term.value + dot(slopes[j], step) }));
    const excess = rules.reduce((total, row) => total + Math.max(0, row.value + changeOf(row, step)), 0);
    const unfairness = bends.reduce((total, row) => total + (row.value + changeOf(row, step)) ** 2, 0);
    const promised = meritOf(here) - meritOf({ terms: foreseen, excess, unfairness });
    if (!(promised > pace.gain) && !(promised > 0 && shortfallOf(foreseen) < shortfallOf(terms) / 2 - 1e-6)) return;
    const ratioOf = (own?: Own): number => (own ? (meritOf(here) - meritOf(own)) / promised : -Infinity);
    let next = here.moved(step);
    if (next && ratioOf(next) < 0.5) {
      const reached = new Map(next.terms.map(({ key, value }) => [key, value]));
      const second = stepFor(
        terms.map(({ key, value }, j) => value + (reached.get(key) ?? foreseen[j].value) - foreseen[j].value),
      );
      const isOther = second.step.some((own, i) => Math.abs(own - step[i]) > 1e-5 * largestMagnitude(step));
      const corrected = isOther ? here.moved(second.step) : undefined;
      if (ratioOf(corrected) > ratioOf(next)) [next, { step, multipliers }] = [corrected, second];
    }

    const [ratio, length] = [ratioOf(next), largestMagnitude(step)];
    if (ratio > 0.6) trust = Math.min(2.5 * trust, 1e3);
    else if (!(ratio > 0.2)) trust = (ratio > 0 ? 0.6 : 0.3) * Math.min(trust, length);
    if (!next || !(ratio > 0.01)) {
      refusals++;
      continue;
    }
    [last, refusals] = [{ step, terms, slopes, multipliers }, 0];
    yield (here = next.settled());
  }
}

export function objectiveOf(terms: readonly Term[]): number {
  return terms.reduce((most, { isObjective, value }) => (isObjective ? Math.max(most, value) : most), -Infinity);
}

export function shortfallOf(terms: readonly Term[]): number {
  return terms.reduce((total, { isObjective, value }) => total + (isObjective ? 0 : Math.max(0, value)), 0);
}

/** The square of a step and of its roughness, times the objective's steepest slope. */
function metricOf({ slopes, room, roughness }: Linearised, terms: readonly Term[]): Float64Array {
  const n = room.length;
  const steepest = (own: Float64Array[]): number => own.reduce((most, one) => Math.max(most, largestMagnitude(one)), 0);
  const size = Math.max(steepest(slopes.filter((_, j) => terms[j].isObjective)), 1e-2 * steepest(slopes)) || 1;
  const metric = new Float64Array(n * n).map((_, k) => (k % (n + 1) === 0 ? size : 0));
  addSquares(metric, n, size, roughness);
  return metric;
}

/** What a step did to the slope of the Lagrangian. */
function slopeChange(
  before: { step: Float64Array; terms: Term[]; slopes: Float64Array[]; multipliers: Float64Array },
  terms: readonly Term[],
  slopes: Float64Array[],
): Float64Array {
  const change = new Float64Array(before.step.length);
  const now = new Map(terms.map(({ key }, j) => [key, slopes[j]]));
  before.terms.forEach(({ key }, j) => {
    addScaled(change, before.multipliers[j], now.get(key) ?? before.slopes[j]);
    addScaled(change, -before.multipliers[j], before.slopes[j]);
  });
  return change;
}

/** Powell's damping keeps B definite. */
function learn(B: Float64Array, step: Float64Array, change: Float64Array): void {
  const n = step.length;
  const known = step.map((_, i) => dot(B.subarray(i * n, (i + 1) * n), step));
  const [expected, found] = [dot(known, step), dot(change, step)];
  if (!(expected > 0)) return;
  const share = found >= 0.2 * expected ? 1 : (0.8 * expected) / (expected - found);
  const taken = change.map((own, i) => share * own + (1 - share) * known[i]);
  const product = dot(taken, step);
  for (let i = 0; i < n; i++)
    for (let j = 0; j < n; j++) B[i * n + j] += (taken[i] * taken[j]) / product - (known[i] * known[j]) / expected;
}
