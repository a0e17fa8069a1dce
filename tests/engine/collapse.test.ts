import { describe, expect, test } from 'vitest';
import { analyseCollapse } from '../../src/api';
import { CANTILEVER, forks, solid } from '../support/beams';
import { steelDocument } from '../support/documents';
import { rectangle } from '../support/models';
import { misses } from '../validation/reference';
import { COLLAPSE } from '../validation/references/collapse';

const BAR = { ...solid(rectangle(-20, -10, 20, 10)), mesh: { accuracy: 'draft' } };
const column = (fields) => ({
  length: 900,
  supports: forks(0, 900),
  loads: [{ kind: 'section', z: 900, force: [0, 0, -1e4] }],
  ...fields,
});

test.each(COLLAPSE)('$title', ({ compare }) => expect(misses(compare())).toEqual([]));

test('takes the usual bow, says so, and follows the load down by a fifth', () => {
  const { collapse, warnings } = analyseCollapse(steelDocument({ ...BAR, beam: column({}) }));
  expect(collapse.imperfections.map(({ mode, amplitude }) => [mode, Math.abs(amplitude)])).toEqual([[1, 900 / 200]]);
  expect(warnings.map(({ code }) => code)).toEqual(['usual-imperfections', 'not-refined']);
  expect(collapse.curve.at(-1).factor).toBeLessThanOrEqual(0.8 * collapse.limit);
  // Perry's formula gives first yield, which the limit can't be under, and Euler's load is above it.
  const [euler, eta] = [(Math.PI ** 2 * 210_000 * 20 ** 2) / 12 / 900 ** 2, (6 * 4.5) / 20];
  const mean = (355 + (1 + eta) * euler) / 2;
  const perry = ((mean - Math.sqrt(mean ** 2 - 355 * euler)) * 800) / 1e4;
  expect(collapse.firstYield / perry).toBeCloseTo(1, 1);
  expect(collapse.limit).toBeGreaterThan(perry);
  expect(collapse.limit).toBeLessThan((euler * 800) / 1e4);
});

describe('refuses', () => {
  test('a member too long for it, with the length that would do', () => {
    const supports = Array.from({ length: 100 }, (_, i) => ({ z: 900 * i, kind: 'diaphragm' }));
    const beam = { length: 89_100, supports, loads: [{ kind: 'weight' }] };
    expect(() => analyseCollapse(steelDocument({ ...BAR, beam }))).toThrow(/60000 unknowns.*Shorten it to about/);
  });

  test('a stiffener, at its place', () => {
    const beam = column({ supports: [...CANTILEVER, { z: 450, kind: 'stiffener' }] });
    expect(() => analyseCollapse(steelDocument({ ...BAR, beam }))).toThrow(/stiffener/);
  });

  test('a mode that the loads lack', () => {
    const beam = column({
      loads: [{ kind: 'section', z: 900, force: [0, 0, 1e4] }],
      imperfections: [{ mode: 1, amplitude: 1 }],
    });
    expect(() => analyseCollapse(steelDocument({ ...BAR, beam }))).toThrow(/no buckling mode 1/);
  });
});
