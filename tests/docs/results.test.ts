import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as venant from '../../src/api';
import { CANTILEVER } from '../support/beams';
import { BAR } from '../support/members';
import { steelDocument } from '../support/documents';
import { filesIn, readPage } from './pages';

const { codes } = readPage('docs/results.md');
const namesIn = (value): string[] =>
  Array.isArray(value)
    ? value.flatMap(namesIn)
    : Object.entries(typeof value === 'object' ? (value ?? {}) : {}).flatMap(([name, inner]) => [
        name,
        ...namesIn(inner),
      ]);

test('every name in a result is explained', () => {
  const usual = JSON.parse(readFileSync('tests/docs/files/section.json', 'utf8'));
  const girder = {
    ...usual,
    regions: [{ ...usual.regions[0], freeStrain: 1e-4 }],
    lines: [{ from: [-9, 0], to: [9, 0] }],
  };
  const beam = { length: 200, supports: CANTILEVER, loads: [{ kind: 'weight' }], probes: [[0, 0, 100]] };
  const bar = steelDocument({ ...BAR, loads: usual.loads, beam, history: [{ N: 1 }] });
  const analyses = Object.entries(venant).filter(([name]) => name.startsWith('analyse'));
  expect(analyses).toHaveLength(12);
  const names = analyses.flatMap(([name, analyse]) =>
    namesIn(
      analyse(
        /Section|Beam/.test(name) ? girder : bar,
        name === 'analyseCollapse' ? { accuracy: 'draft' } : { size: 40 },
      ),
    ),
  );
  const optimise = { variables: [{ path: 'regions.0.width' }], require: [{ result: 'section.J', min: 1, max: 1e9 }] };
  const { document, ...found } = venant.optimise({ ...bar, optimise }).optimise;
  names.push(...namesIn(found));
  expect([...new Set(names)].filter((name) => !codes.includes(name))).toEqual([]);
});

test('every warning that the source spells out is explained', () => {
  const explained = [...codes, ...readPage('docs/imports.md').codes];
  const raised = ['src/engine', 'src/document', 'src/formats']
    .flatMap((folder) => filesIn(folder, /\.ts$/))
    .flatMap((file) => [...readFileSync(file, 'utf8').matchAll(/\bcode: '([a-z-]+)'/g)].map(([, code]) => code));
  expect(raised).toContain('not-converged');
  expect(raised.filter((code) => !explained.includes(code))).toEqual([]);
});
