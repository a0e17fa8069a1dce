import { addProduct, type Cliques, type CliqueValues } from './cliques';
import { bestKernel } from './kernel';

/** Entries taken at a time: few enough for both factors to stay in cache. */
const CHUNK = 128;
const BATCH = 36;

const padded = (count: number): number => 4 * Math.ceil(count / 4);

/** The dot product of each of `left` with each of `right`, over the entries from `from` up to `to`: row by row. */
export function crossProducts(
  left: readonly Float64Array[],
  right: readonly Float64Array[],
  from: number,
  to: number,
): Float64Array {
  const kernel = bestKernel();
  const rows = padded(left.length);
  const columns = padded(right.length);
  const leftAt = rows * columns;
  const rightAt = leftAt + CHUNK * rows;
  const memory = kernel.workspace(rightAt + CHUNK * columns).fill(0, 0, rightAt + CHUNK * columns);
  for (let first = from; first < to; first += CHUNK) {
    const depth = Math.min(CHUNK, to - first);
    interleave(left, first, depth, memory, leftAt, rows);
    interleave(right, first, depth, memory, rightAt, columns);
    kernel.subtractProduct(0, columns, rightAt, columns, leftAt, rows, columns, rows, depth, false);
  }
  const products = new Float64Array(left.length * right.length);
  for (let i = 0, k = 0; i < left.length; i++)
    for (let j = 0; j < right.length; j++) products[k++] = -memory[i * columns + j];
  return products;
}

function interleave(
  vectors: readonly Float64Array[],
  first: number,
  depth: number,
  memory: Float64Array,
  at: number,
  stride: number,
): void {
  for (let i = 0; i < vectors.length; i++) {
    const vector = vectors[i];
    for (let p = 0, k = at + i; p < depth; p++, k += stride) memory[k] = vector[first + p];
  }
}

/** Adds Σᵢ weights[t][i]·vectors[i] to each `targets[t]`, over the entries from `from` up to `to`. */
export function addCombinations(
  vectors: readonly Float64Array[],
  weights: readonly ArrayLike<number>[],
  targets: readonly Float64Array[],
  from: number,
  to: number,
  kernel = bestKernel(),
): void {
  const columns = padded(weights.length);
  const weightsAt = CHUNK * columns;
  const vectorsAt = weightsAt + vectors.length * columns;
  const memory = kernel.workspace(vectorsAt + vectors.length * CHUNK).fill(0, 0, vectorsAt + vectors.length * CHUNK);
  weights.forEach((row, t) => {
    for (let i = 0; i < vectors.length; i++) memory[weightsAt + i * columns + t] = -row[i];
  });
  for (let first = from; first < to; first += CHUNK) {
    const end = Math.min(first + CHUNK, to);
    vectors.forEach((vector, i) => memory.set(vector.subarray(first, end), vectorsAt + i * CHUNK));
    targets.forEach((target, t) => memory.set(target.subarray(first, end), t * CHUNK));
    kernel.subtractProduct(0, CHUNK, vectorsAt, CHUNK, weightsAt, columns, end - first, columns, vectors.length, false);
    targets.forEach((target, t) => target.set(memory.subarray(t * CHUNK, t * CHUNK + end - first), first));
  }
}

/**
 * Adds A·x, or Aᵀ·x, to its target for each x, times `factors` taken in turn and over again. One dense clique goes
 * through the kernel.
 */
export function addProducts(
  cliques: Cliques,
  values: CliqueValues,
  vectors: readonly Float64Array[],
  factors: Float64Array | undefined,
  targets: readonly Float64Array[],
  transposed: boolean,
): void {
  const factorOf = (v: number): number => (factors ? factors[v % factors.length] : 1);
  const { size, width } = cliques;
  if (width !== size || cliques.unknowns.length !== width) {
    vectors.forEach((x, v) =>
      addProduct(cliques, values, factors ? x.map((value) => value * factorOf(v)) : x, targets[v], { transposed }),
    );
    return;
  }
  const kernel = bestKernel();
  const rows = padded(size);
  const vectorsAt = rows * size;
  const resultsAt = vectorsAt + BATCH * size;
  const memory = kernel.workspace(resultsAt + BATCH * rows).fill(0, 0, resultsAt);
  for (let i = 0; i < size; i++)
    for (let j = 0; j < size; j++) memory[rows * j + i] = values[transposed ? size * j + i : size * i + j];
  for (let first = 0; first < vectors.length; first += BATCH) {
    const batch = vectors.slice(first, first + BATCH);
    interleave(batch, 0, size, memory, vectorsAt, BATCH);
    memory.fill(0, resultsAt, resultsAt + BATCH * rows);
    kernel.subtractProduct(resultsAt, rows, 0, rows, vectorsAt, BATCH, size, batch.length, size, false);
    for (let v = 0; v < batch.length; v++) {
      const target = targets[first + v];
      const factor = factorOf(first + v);
      for (let i = 0, at = resultsAt + v * rows; i < size; i++, at++) target[i] -= factor * memory[at];
    }
  }
}

/** The dot products of each of `left` with each of `right`, as rows. */
export function gram(left: readonly Float64Array[], right: readonly Float64Array[] = left): number[][] {
  const products = left.length === 0 ? new Float64Array(0) : crossProducts(left, right, 0, left[0].length);
  return left.map((_, i) => [...products.subarray(i * right.length, (i + 1) * right.length)]);
}

/** Vectors that are zero but in one range of the unknowns, which is one range of each clique's too. */
export interface Banded {
  vectors: readonly Float64Array[];
  range: readonly [from: number, to: number];
  inClique: readonly [from: number, to: number];
}

/** lᵀ·A·r, or lᵀ·Aᵀ·r, for each of `left` and each of `right`: row by row. The cost is least with the fewer on the right. */
export function sandwiches(
  { width, unknowns }: Cliques,
  values: CliqueValues,
  left: Banded,
  right: Banded,
  transposed = false,
): Float64Array {
  const kernel = bestKernel();
  const [rows, columns] = [padded(left.vectors.length), padded(right.vectors.length)];
  const [height, depth] = [left, right].map(({ inClique }) => inClique[1] - inClique[0]);
  const [leftSize, rightSize] = [left, right].map(({ range }) => range[1] - range[0]);
  // In turn: the result, one clique's matrix, vectors and forces, all of `right`, A·r, and a chunk of `left`.
  const matrixAt = rows * columns;
  const gatheredAt = matrixAt + padded(height) * depth;
  const forcesAt = gatheredAt + depth * columns;
  const rightAt = forcesAt + padded(height) * columns;
  const loadsAt = rightAt + rightSize * columns;
  const leftAt = loadsAt + leftSize * columns;
  const memory = kernel.workspace(leftAt + CHUNK * rows).fill(0, 0, leftAt + CHUNK * rows);
  for (let first = 0; first < rightSize; first += CHUNK)
    interleave(
      right.vectors,
      right.range[0] + first,
      Math.min(CHUNK, rightSize - first),
      memory,
      rightAt + first * columns,
      columns,
    );
  const [rowStep, columnStep] = transposed ? [1, width] : [width, 1];
  const stride = padded(height);
  for (let first = 0; first < unknowns.length && columns > 0; first += width) {
    const corner = first * width + left.inClique[0] * rowStep + right.inClique[0] * columnStep;
    let isZero = true;
    for (let j = 0; j < depth; j++) {
      for (let i = 0, k = corner + j * columnStep; i < height; i++, k += rowStep)
        if ((memory[matrixAt + j * stride + i] = values[k]) !== 0) isZero = false;
    }
    if (isZero) continue;
    for (let j = 0; j < depth; j++) {
      const from = rightAt + (unknowns[first + right.inClique[0] + j] - right.range[0]) * columns;
      memory.copyWithin(gatheredAt + j * columns, from, from + columns);
    }
    memory.fill(0, forcesAt, rightAt);
    kernel.subtractProduct(forcesAt, columns, gatheredAt, columns, matrixAt, stride, columns, height, depth, false);
    for (let i = 0, k = forcesAt; i < height; i++) {
      const to = loadsAt + (unknowns[first + left.inClique[0] + i] - left.range[0]) * columns;
      for (let u = to; u < to + columns; u++) memory[u] += memory[k++];
    }
  }
  for (let first = 0; first < leftSize; first += CHUNK) {
    const count = Math.min(CHUNK, leftSize - first);
    interleave(left.vectors, left.range[0] + first, count, memory, leftAt, rows);
    kernel.subtractProduct(0, columns, loadsAt + first * columns, columns, leftAt, rows, columns, rows, count, false);
  }
  const products = new Float64Array(left.vectors.length * right.vectors.length);
  for (let i = 0, k = 0; i < left.vectors.length; i++)
    for (let j = 0; j < right.vectors.length; j++) products[k++] = memory[i * columns + j];
  return products;
}
