import { positionsByKey, withRoom, type Lists } from '../arrays';
import type { Cliques } from './cliques';

/**
 * The plan of a multifrontal factorisation. Unknowns are renumbered into positions, and fronts are in postorder,
 * so the fronts that feed one are the last ones finished before it.
 */
export interface Plan {
  cliques: Cliques;
  /** For each unknown, its place in the order of elimination. */
  position: Int32Array;
  /** Front f eliminates the positions from `pivotStart[f]` up to `pivotStart[f + 1]`. */
  pivotStart: Int32Array;
  /** For each front, the later positions that it updates, ascending. */
  rows: Lists;
  childCount: Int32Array;
  /** For each front, the cliques that enter in it. */
  entering: Lists;
  /** Where each front's columns begin in the factor: the lower trapezoid, column by column. */
  factorStart: Float64Array;
}

/** The tree of groups. A group's `rows` are unknowns of later groups; its parent is the earliest of those. */
interface Tree {
  parent: Int32Array;
  rows: Lists;
}

/** `rank` orders the unknowns; those of one rank are eliminated together. Ranks may skip numbers. */
export function planFactorisation(cliques: Cliques, rank: Int32Array): Plan {
  const { size, width, unknowns } = cliques;
  let groups = 0;
  for (let u = 0; u < size; u++) groups = Math.max(groups, rank[u] + 1);
  const pivots = new Int32Array(groups);
  for (let u = 0; u < size; u++) pivots[rank[u]]++;
  const entry = new Int32Array(unknowns.length / width);
  for (let c = 0; c < entry.length; c++) {
    let earliest = groups;
    for (let i = c * width; i < (c + 1) * width; i++)
      if (unknowns[i] >= 0) earliest = Math.min(earliest, rank[unknowns[i]]);
    entry[c] = earliest < groups ? earliest : -1;
  }

  const tree = eliminationTree(cliques, rank, positionsByKey(entry, groups));
  const leader = amalgamate(tree, pivots);
  const { frontOf, groupOf, childCount } = postorder(tree.parent, leader, pivots);
  const fronts = groupOf.length;

  // A front keeps the order of its ranks: with no pivoting, a saddle point relies on it.
  const byRank = positionsByKey(rank, groups).items;
  const frontOfUnknown = new Int32Array(size);
  for (let i = 0; i < size; i++) frontOfUnknown[i] = frontOf[rank[byRank[i]]];
  const { start: pivotStart, items: order } = positionsByKey(frontOfUnknown, fronts);
  const position = new Int32Array(size);
  for (let p = 0; p < size; p++) position[byRank[order[p]]] = p;
  for (let c = 0; c < entry.length; c++) if (entry[c] >= 0) entry[c] = frontOf[entry[c]];

  const start = new Int32Array(fronts + 1);
  const factorStart = new Float64Array(fronts + 1);
  for (let f = 0; f < fronts; f++) {
    const below = tree.rows.start[groupOf[f] + 1] - tree.rows.start[groupOf[f]];
    const k = pivotStart[f + 1] - pivotStart[f];
    start[f + 1] = start[f] + below;
    factorStart[f + 1] = factorStart[f] + (k * (k + 1)) / 2 + k * below;
  }
  const items = new Int32Array(start[fronts]);
  for (let f = 0; f < fronts; f++) {
    const from = tree.rows.start[groupOf[f]] - start[f];
    for (let i = start[f]; i < start[f + 1]; i++) items[i] = position[tree.rows.items[from + i]];
    sortRange(items, start[f], start[f + 1]);
  }
  const entering = positionsByKey(entry, fronts);
  return { cliques, position, pivotStart, rows: { start, items }, childCount, entering, factorStart };
}

function eliminationTree({ size, width, unknowns }: Cliques, rank: Int32Array, entering: Lists): Tree {
  const groups = entering.start.length - 1;
  const parent = new Int32Array(groups).fill(-1);
  const firstChild = new Int32Array(groups).fill(-1);
  const sibling = new Int32Array(groups);
  const start = new Int32Array(groups + 1);
  const seenIn = new Int32Array(size).fill(-1);
  let items: Int32Array = new Int32Array(6 * size);
  let end = 0;
  for (let g = 0; g < groups; g++) {
    if (end + size > items.length) items = withRoom(items, end + size);
    for (let k = entering.start[g]; k < entering.start[g + 1]; k++) {
      for (let i = entering.items[k] * width, last = i + width; i < last; i++) {
        const u = unknowns[i];
        if (u >= 0 && seenIn[u] !== g && rank[u] > g) seenIn[(items[end++] = u)] = g;
      }
    }
    for (let child = firstChild[g]; child >= 0; child = sibling[child]) {
      for (let i = start[child]; i < start[child + 1]; i++) {
        const u = items[i];
        if (seenIn[u] !== g && rank[u] > g) seenIn[(items[end++] = u)] = g;
      }
    }
    start[g + 1] = end;
    if (end === start[g]) continue;
    let earliest = groups;
    for (let i = start[g]; i < end; i++) earliest = Math.min(earliest, rank[items[i]]);
    parent[g] = earliest;
    sibling[g] = firstChild[earliest];
    firstChild[earliest] = g;
  }
  return { parent, rows: { start, items } };
}

/** A front of its own costs as much as about this many stored zeros, plus a share of the update that it passes on. */
const FRONT_COST = 12;
const UPDATE_COST = 0.1;

/** Merges groups into their parents where the zeros that adds are cheaper. Gives each group's leader; updates `pivots`. */
function amalgamate({ parent, rows: { start } }: Tree, pivots: Int32Array): Int32Array {
  const leader = new Int32Array(parent.length);
  for (let g = 0; g < parent.length; g++) {
    leader[g] = g;
    const p = parent[g];
    if (p < 0) continue;
    const below = start[g + 1] - start[g];
    const zeros = pivots[g] * (pivots[p] + start[p + 1] - start[p] - below);
    if (zeros > FRONT_COST + UPDATE_COST * below * below) continue;
    pivots[p] += pivots[g];
    pivots[g] = 0;
    leader[g] = p;
  }
  for (let g = parent.length - 1; g >= 0; g--) leader[g] = leader[leader[g]];
  return leader;
}

function postorder(
  parent: Int32Array,
  leader: Int32Array,
  pivots: Int32Array,
): { frontOf: Int32Array; groupOf: Int32Array; childCount: Int32Array } {
  const subtree = new Int32Array(parent.length);
  let fronts = 0;
  for (let g = 0; g < parent.length; g++) {
    if (pivots[g] === 0) continue;
    fronts++;
    subtree[g]++;
    if (parent[g] >= 0) subtree[leader[parent[g]]] += subtree[g];
  }
  // Each front takes the last number of its subtree's range, and hands the rest out to its children.
  const frontOf = new Int32Array(parent.length);
  const groupOf = new Int32Array(fronts);
  const childCount = new Int32Array(fronts);
  const free = new Int32Array(parent.length);
  for (let g = parent.length - 1, freeForRoots = fronts; g >= 0; g--) {
    if (pivots[g] === 0) {
      frontOf[g] = frontOf[leader[g]];
      continue;
    }
    const p = parent[g] < 0 ? -1 : leader[parent[g]];
    free[g] = frontOf[g] = (p < 0 ? freeForRoots : free[p]) - 1;
    groupOf[frontOf[g]] = g;
    if (p < 0) freeForRoots -= subtree[g];
    else {
      free[p] -= subtree[g];
      childCount[frontOf[p]]++;
    }
  }
  return { frontOf, groupOf, childCount };
}

function sortRange(items: Int32Array, from: number, to: number): void {
  if (to - from > 40) {
    items.subarray(from, to).sort();
    return;
  }
  for (let i = from + 1; i < to; i++) {
    const item = items[i];
    let j = i;
    for (; j > from && items[j - 1] > item; j--) items[j] = items[j - 1];
    items[j] = item;
  }
}
