import { clamp } from '../clamp';
import { rangeAlong } from '../geometry/curve';
import { strengthsOf } from '../laws/registry';
import { inAxes, momentsOf, weightedSection } from '../section/area/moments';
import { monotone, partAbove } from '../section/area/plasticModulus';
import type { SectionSolution } from '../section/solveSection';
import { checkYields } from './fibres';

/** In the drawing's units, with moments about the elastic centroid. */
export type Capacity = [N: number, Mx: number, My: number];

/** The exact, fully plastic states whose neutral axis lies at one angle from x, with tension on its left. */
export interface PlasticStates {
  /** From all in tension at 0, as the axis moves across the section, to all in compression at 1. */
  at(share: number): Capacity;
  /** Null beyond the squash loads. */
  under(N: number): Capacity | null;
  /** The same between them, with its share, which is found to a resolution. */
  find(N: number, resolution: number): [Capacity, share: number];
  /** The strain and curvatures that do work with (N, Mx, My) in that state. */
  flow(share: number): Capacity;
}

export function plasticStates(
  { geometry, area }: Pick<SectionSolution, 'geometry' | 'area'>,
  angle: number,
): PlasticStates {
  checkYields(geometry);
  const { materials, frame } = geometry;
  const strengths = materials.map(strengthsOf);
  const turned = (weights: number[]): ReturnType<typeof weightedSection> =>
    inAxes(weightedSection(geometry, weights), area.centroid, angle);
  const crushed = momentsOf(turned(strengths.map(({ compression }) => compression)));
  const all = turned(strengths.map(({ tension, compression }) => tension + compression));
  // Bars are summed from the top down once, and then cost a search.
  const bars = all.filter(({ isPoint }) => isPoint).sort((a, b) => b.curve.ay - a.curve.ay);
  const above = [[0, 0, 0]];
  bars.forEach(({ curve: { ax, ay }, weight }, b) =>
    above.push([1, ax, ay].map((own, i) => above[b][i] + weight * own)),
  );
  const barsAbove = (level: number): number[] => {
    let count = 0;
    for (let step = 2 ** 16; step >= 1; step /= 2) if (bars[count + step - 1]?.curve.ay > level) count += step;
    return above[count];
  };
  const reversal = monotone(all.filter(({ isPoint }) => !isPoint));
  const ranges = reversal.map(({ curve }) => rangeAlong(curve, 0, 1));
  const low = ranges.reduce((least, [from]) => Math.min(least, from), Infinity);
  const high = ranges.reduce((most, [, to]) => Math.max(most, to), -Infinity);
  const [cos, sin, s] = [Math.cos(angle), Math.sin(angle), frame.scale];
  const levelOf = (share: number): number => low + share * (high - low);

  const at = (share: number): Capacity => {
    const level = levelOf(share);
    const pulled = momentsOf(inAxes(partAbove(reversal, level), [0, level], 0));
    const [force, x, y] = barsAbove(level);
    const [u, v] = [pulled.x + x - crushed.x, pulled.y + level * pulled.area + y - crushed.y];
    return [(pulled.area + force - crushed.area) * s ** 2, (sin * u + cos * v) * s ** 3, (sin * v - cos * u) * s ** 3];
  };
  const find = (N: number, resolution: number): [Capacity, number] => {
    let [share, step] = [0, 1];
    while (step > resolution) if (at(share + (step /= 2))[0] >= N) share += step;
    // Bars on the neutral axis carry whatever it takes.
    const [before, after] = [at(share), at(share + step)];
    const part = before[0] > after[0] ? clamp((before[0] - N) / (before[0] - after[0]), 0, 1) : 0;
    return [before.map((own, i) => own + part * (after[i] - own)) as Capacity, share];
  };
  const under = (N: number): Capacity | null => (N > at(0)[0] || N < at(1)[0] ? null : find(N, 1e-12)[0]);
  return { at, under, find, flow: (share) => [-levelOf(share) * s, cos, sin] };
}

/**
 * Actions over the capacity in their own direction: 1 on the surface. It is the most, over all ways of flowing,
 * of the work that they do over the work that the section can absorb; Infinity where it can absorb none.
 */
export function plasticUtilisation(solution: Pick<SectionSolution, 'geometry' | 'area'>, actions: Capacity): number {
  const bestAt = (angle: number): number => {
    const states = plasticStates(solution, angle);
    const work = (forces: Capacity, share: number): number =>
      states.flow(share).reduce((total, rate, i) => total + rate * forces[i], 0);
    // Outside the section the ratio is monotone, so the squash states stand for all axes there.
    const [tension, compression] = [states.at(0)[0], states.at(1)[0]];
    const squash = actions[0] > 0 ? actions[0] / Math.max(0, tension) : actions[0] / compression;
    return Math.max(
      squash || 0,
      maximum((share) => work(actions, share) / Math.max(1e-300, work(states.at(share), share)), 12, 1e-4, true),
    );
  };
  const found = maximum((share) => bestAt(2 * Math.PI * share), 24, 1e-4, false);
  return found > 1e9 ? Infinity : found;
}

/** Of a function on [0, 1] with one peak: from a grid, then by halving steps. */
function maximum(f: (t: number) => number, grid: number, resolution: number, clamped: boolean): number {
  let [best, most] = [0, -Infinity];
  const offer = (t: number): void => {
    const value = clamped && (t < 0 || t > 1) ? -Infinity : f(t);
    if (value > most) [best, most] = [t, value];
  };
  for (let i = 0; i <= grid; i++) offer(i / grid);
  for (let step = 0.5 / grid; step > resolution; step /= 2) for (const t of [best - step, best + step]) offer(t);
  return most;
}
