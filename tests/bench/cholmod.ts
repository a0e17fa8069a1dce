import { spawnSync } from 'node:child_process';
import { toModel } from '../../src/document/model/toModel';
import { laplacian } from '../../src/engine/fem/operators';
import { byMaterial, quadratureOf } from '../../src/engine/fem/quadrature';
import { solveSection } from '../../src/engine/section/solveSection';

const PROGRAM = 'dist/bench/cholmod';

/** False where there is no compiler or no libsuitesparse-dev. */
export function buildCholmod(): boolean {
  return spawnSync('cc', ['-O2', 'tests/bench/cholmod.c', '-o', PROGRAM, '-lcholmod']).status === 0;
}

/** Milliseconds for CHOLMOD, on one thread, on the warping matrix of the same mesh with its last node held. */
export function timeCholmod(doc, size, runs): number {
  const { mesh } = solveSection(toModel(doc), { size, withErrors: false });
  const quadrature = quadratureOf(mesh);
  const matrixOf = laplacian(quadrature, byMaterial(quadrature, [1]));
  const [rows, columns, values] = [[], [], []];
  const piece = new Float64Array(36);
  for (let e = 0; e < mesh.count; e++) {
    matrixOf(e, piece);
    for (let i = 0; i < 6; i++) {
      for (let j = 0; j <= i; j++) {
        const [a, b] = [mesh.nodes[6 * e + i], mesh.nodes[6 * e + j]];
        if (Math.max(a, b) === mesh.nodeCount - 1) continue;
        rows.push(Math.max(a, b));
        columns.push(Math.min(a, b));
        values.push(piece[6 * i + j]);
      }
    }
  }
  const arrays = [
    Int32Array.of(mesh.nodeCount - 1, rows.length),
    new Int32Array(rows),
    new Int32Array(columns),
    new Float64Array(values),
  ];
  const input = Buffer.concat(arrays.map(({ buffer }) => new Uint8Array(buffer)));
  const env = { ...process.env, OMP_THREAD_LIMIT: '1', OPENBLAS_NUM_THREADS: '1' };
  const { status, stdout } = spawnSync(PROGRAM, [String(runs)], { input, env, encoding: 'utf8' });
  if (status !== 0) throw new Error('CHOLMOD failed.');
  return Number(stdout);
}
