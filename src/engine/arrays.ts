type Numbers = Float64Array | Int32Array | Uint8Array;

/** The array itself if it holds `length` entries, or else a copy with room to spare. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  const larger = new (array.constructor as new (length: number) => T)(Math.max(length, 2 * array.length));
  larger.set(array);
  return larger;
}

/** Lists of integers, end to end: list i is `items[start[i]]` up to `items[start[i + 1]]`. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

/** For each key below `count`, the positions at which it stands, ascending. Negative keys are left out. */
export function positionsByKey(keys: Int32Array, count: number): Lists {
  const start = new Int32Array(count + 1);
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) start[keys[i]]++;
  for (let key = 0; key < count; key++) start[key + 1] += start[key];
  const items = new Int32Array(start[count]);
  for (let i = keys.length - 1; i >= 0; i--) if (keys[i] >= 0) items[--start[keys[i]]] = i;
  return { start, items };
}

export function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** target += factor · source */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

export function scale(values: Float64Array, factor: number): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
  return values;
}

export function largestMagnitude(values: Float64Array | Float32Array): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest;
}

/** Σ weights[i] · vectors[i] */
export function combine(vectors: readonly Float64Array[], weights: ArrayLike<number>): Float64Array {
  const total = new Float64Array(vectors[0].length);
  vectors.forEach((vector, i) => addScaled(total, weights[i], vector));
  return total;
}

/** The neighbours of z in a list that rises in z, and its share of the way between them. At a jump, the side before. */
export function bracket<Item extends { z: number }>(items: readonly Item[], z: number): [Item, Item, number] {
  const found = items.findIndex((item) => item.z >= z);
  const next = found < 0 ? items.length - 1 : found;
  const [a, b] = [items[Math.max(0, next - 1)], items[next]];
  return [a, b, b.z > a.z ? Math.min(1, (z - a.z) / (b.z - a.z)) : 1];
}

/** The items that have one key together, in the order in which each key first comes. */
export function groupsOf<Item>(items: Iterable<Item>, keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}
