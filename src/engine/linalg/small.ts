/** The inverse of a small dense matrix, by Gauss–Jordan. ml-matrix would add a fifth to the first screen's worker for this alone. */
export function invert(rows: readonly (readonly number[])[]): number[][] {
  const size = rows.length;
  const both = rows.map((row, i) => [...row, ...rows.map((_, j) => Number(i === j))]);
  for (let k = 0; k < size; k++) {
    let pivot = k;
    for (let i = k + 1; i < size; i++) if (Math.abs(both[i][k]) > Math.abs(both[pivot][k])) pivot = i;
    [both[k], both[pivot]] = [both[pivot], both[k]];
    const own = both[k];
    for (const row of both) {
      const multiple = row === own ? 0 : row[k] / own[k];
      for (let j = k; j < 2 * size && multiple !== 0; j++) row[j] -= multiple * own[j];
    }
  }
  return both.map((row, i) => row.slice(size).map((value) => value / row[i]));
}

/** Of a square matrix that is stored row by row. */
export function rowsOf(matrix: Float64Array): number[][] {
  const size = Math.sqrt(matrix.length);
  return Array.from({ length: size }, (_, i) => [...matrix.subarray(size * i, size * (i + 1))]);
}

export function applyRows(rows: readonly (readonly number[])[], vector: ArrayLike<number>): number[] {
  return rows.map((row) => row.reduce((total, value, j) => total + value * vector[j], 0));
}

/** Overwrites the n rows of `sides` with matrix⁻¹·sides, and spoils the matrix. For inner loops: it neither pivots nor allocates. */
export function solveInPlace(matrix: Float64Array, sides: Float64Array, n: number): void {
  const width = sides.length / n;
  for (let k = 0; k < n; k++) {
    const reciprocal = 1 / matrix[(n + 1) * k];
    for (let j = k; j < n; j++) matrix[n * k + j] *= reciprocal;
    for (let j = 0; j < width; j++) sides[width * k + j] *= reciprocal;
    for (let i = 0; i < n; i++) {
      const multiple = matrix[n * i + k];
      if (i === k || multiple === 0) continue;
      for (let j = k; j < n; j++) matrix[n * i + j] -= multiple * matrix[n * k + j];
      for (let j = 0; j < width; j++) sides[width * i + j] -= multiple * sides[width * k + j];
    }
  }
}
