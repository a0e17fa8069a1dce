import type { Candidate, Term } from '../../engine/optimise/descend';
import { InputError } from '../../engine/problems';
import type { Optimise, Requirement } from '../optimiseSchema';
import type { SectionDocument } from '../schema';
import type { Commands, Measured } from './results';

/** The objective, if there is one, and then each requirement. */
export interface Goal extends Requirement {
  /** For the objective: 1 to minimise it, and −1 to maximise it. */
  sense?: number;
}

/** What every trial of one search reads. */
export interface Search {
  doc: SectionDocument;
  /** Of the section at the start: its longer side, and its area. */
  size: number;
  area: number;
  aims: Aims;
  commands: Commands;
}

/** One section on the way, as plain data. */
export interface Step {
  document: SectionDocument;
  /** Of the variables. */
  values: number[];
  /** For each goal. Until it is solved in full, these are estimates. */
  results: number[];
  /** What has stopped it, beside its ranges and requirements. */
  limits: string[];
  /** Of a free outline. `thinnest` is of the walls that have a free face; null where none is near the least. */
  outline?: { variables: number; symmetries: string[]; wall: number; thinnest: number | null };
}

export interface Trial extends Candidate<Trial> {
  /** On the search's own mesh. */
  results: Measured[];
  /** Of the first trial: whether the document as it is keeps to the limits of what may vary. */
  isAllowed: boolean;
  step(): Omit<Step, 'results'>;
}

export function goalsOf({ minimise, maximise, require = [] }: Optimise): Goal[] {
  const refuse = (message: string, path: string): never => {
    throw new InputError('bad-goal', message, { path });
  };
  if (minimise && maximise) refuse('Give "minimise" or "maximise", and not both.', 'optimise');
  const objective = minimise ?? maximise;
  if (!objective && require.length === 0) refuse('Say what to minimise or maximise, or what has to hold.', 'optimise');
  require.forEach(({ result, min, max }, i) => {
    const path = `optimise.require[${i}]`;
    if ((min ?? max) === undefined) refuse(`The requirement on ${result} needs a "min", a "max" or both.`, path);
    if ((min ?? -Infinity) > (max ?? Infinity)) refuse(`The least ${result} is more than the greatest.`, path);
  });
  return [...(objective ? [{ result: objective, sense: minimise ? 1 : -1 }] : []), ...require];
}

/** Results that have no zero of their own, or pass through it. */
const IS_PLACE = /[cC]entre|centroid|bounds|wagner|webBack|PeakAt/;

/** A requirement holds to within this, or if it is one value, to within the second. Both are as `level` has them. */
const HOLDS = { bound: 1e-7, value: 2e-4 };
/** A requirement that is this near its limit is one that the result rests on. */
const LIMITING = 2e-3;

/**
 * The goals as the search sees them. A result counts by its logarithm, in which most are nearly linear in those of the
 * dimensions, unless it is near zero; a place counts as a share of the section's size.
 */
export class Aims {
  /** For each goal and piece, the level of the full solve less that of the search's own coarser one. */
  private readonly offsets: Map<string, number>[];
  /** How far within its limits each requirement is aimed, for rounding and for the noise of a new mesh. */
  private readonly margins: number[];
  private readonly scales: { zero: number; unit: number }[];

  constructor(
    readonly goals: readonly Goal[],
    start: readonly Measured[],
    size: number,
  ) {
    this.offsets = goals.map(() => new Map());
    this.margins = goals.map(() => 3e-5);
    this.scales = goals.map(({ result, min, max }, g) => {
      const { value } = start[g];
      if (IS_PLACE.test(result)) return { zero: min ?? max ?? value, unit: size };
      const least = Math.min(...[min, max, value].map((own) => Math.abs(own ?? 0) || Infinity));
      const passesZero = [min, max].some((limit) => limit !== undefined && !(limit * value > 0));
      if (!passesZero) return { zero: 0, unit: least < Infinity ? 0.02 * least : 1 };
      const natural = /Ixy$/.test(result) ? 1e-3 * size ** 4 : 0;
      return { zero: 0, unit: Math.max(natural, ...[min, max, value].map((own) => Math.abs(own ?? 0))) || 1 };
    });
  }

  level(g: number, value: number): number {
    return Math.asinh((value - this.scales[g].zero) / this.scales[g].unit);
  }

  /** Its terms, each with its piece of its goal's result, and its rate in that. */
  termsOf(results: readonly Measured[]): (Term & { goal: number; piece: string; rate: number })[] {
    const terms = this.goals.flatMap(({ sense, min, max }, g) => {
      const [least, most] = [min ?? -Infinity, max ?? Infinity].map((limit) => this.level(g, limit));
      const margin = Math.min(this.margins[g], (most - least) / 2);
      const sides = sense
        ? [[sense, 0]]
        : [
            [-1, least + margin],
            [1, most - margin],
          ];
      return sides
        .filter(([, limit]) => Number.isFinite(limit))
        .flatMap(([side, limit]) => {
          const all = piecesOf(results[g]);
          const areAllBound = results[g].pieces?.isGreatest === side > 0;
          const bound = areAllBound ? all : all.filter(([, own]) => own === results[g].value).slice(0, 1);
          return bound.map(([piece, value]) => ({
            key: `${g} ${side} ${piece}`,
            isObjective: Boolean(sense),
            value: side * (this.level(g, value) + (this.offsets[g].get(piece) ?? 0) - limit),
            goal: g,
            piece,
            rate: side / Math.hypot(value - this.scales[g].zero, this.scales[g].unit),
          }));
        });
    });
    // With nothing to gain, the search takes the shortest way to the requirements.
    return this.goals[0].sense
      ? terms
      : [...terms, { key: '', isObjective: true, value: 0, goal: 0, piece: '?', rate: 0 }];
  }

  /** What a full solve is expected to give. */
  expected(results: readonly Measured[]): number[] {
    return results.map((own, g) => {
      const levels = piecesOf(own).map(([piece, value]) => this.level(g, value) + (this.offsets[g].get(piece) ?? 0));
      const level = own.pieces?.isGreatest ? Math.max(...levels) : Math.min(...levels);
      return this.scales[g].zero + this.scales[g].unit * Math.sinh(level);
    });
  }

  /** Takes the full solve's word for a section. Gives the most that this changed any level by. */
  correct(coarse: readonly Measured[], full: readonly Measured[]): number {
    const before = this.expected(coarse);
    coarse.forEach((own, g) => {
      const truth = new Map(piecesOf(full[g]));
      for (const [piece, value] of piecesOf(own))
        this.offsets[g].set(piece, this.level(g, truth.get(piece) ?? value) - this.level(g, value));
    });
    return Math.max(...full.map(({ value }, g) => Math.abs(this.level(g, value) - this.level(g, before[g]))));
  }

  /** After a miss that was only noise, aims so much further in. */
  widen(full: readonly Measured[]): void {
    full.forEach(({ value }, g) => {
      const miss = this.missOf(g, value);
      if (miss > 0) this.margins[g] = 2 * this.margins[g] + Math.min(miss, 5e-4);
    });
  }

  /** 0 if the goal is met. */
  missOf(g: number, value: number): number {
    const { min, max } = this.goals[g];
    const miss = -this.slackOf(g, value);
    return miss > (min === max ? HOLDS.value : HOLDS.bound) ? miss : 0;
  }

  isLimiting(g: number, value: number): boolean {
    return this.slackOf(g, value) < LIMITING + this.margins[g];
  }

  private slackOf(g: number, value: number): number {
    const [{ min = -Infinity, max = Infinity }, level] = [this.goals[g], this.level(g, value)];
    return Math.min(level - this.level(g, min), this.level(g, max) - level);
  }
}

export function piecesOf({ value, pieces }: Measured): [string, number][] {
  return pieces ? [...pieces.values] : [['', value]];
}
