import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solveDocument } from '../../src/document/analyses/section';
import { convertDocument } from '../../src/document/edit/convertDocument';
import { subtract, union } from '../../src/document/edit/booleans';
import { copyText } from '../../src/document/edit/clipboard';
import { allItems } from '../../src/document/edit/items';
import { reversedWall, withAngles } from '../../src/document/edit/laminate';
import { offset } from '../../src/document/edit/offset';
import { readCopied } from '../../src/document/edit/readCopied';
import { transformItems } from '../../src/document/edit/transformItems';
import { layupCode, parseLayup } from '../../src/document/materials/layupCode';
import { materialsInUse, presetOf, renameMaterial } from '../../src/document/materials/materialEdits';
import { presetFor, presetIn } from '../../src/document/materials/presets';
import { reflection, rotation, scaling } from '../../src/document/paths/matrix';
import { variablesOf, withValues } from '../../src/document/edit/variables';
import { sweepValues } from '../../src/document/optimise/sweep';
import { curvesOf, signedArea } from '../../src/engine/geometry/curve';
import { sectionResults } from '../../src/engine/section/results/sectionResults';
import { venant } from '../support/cli';
import { steelDocument } from '../support/documents';
import { rectangle } from '../support/models';

describe('layup codes', () => {
  test.each([
    ['[0/±45/90]s', [0, 45, -45, 90, 90, -45, 45, 0]],
    ['[0_2/+-30]T', [0, 0, 30, -30]],
    ['[(∓15)₂/−22.5]', [-15, 15, -15, 15, -22.5]],
    ['[0/90]2S', [0, 90, 0, 90, 90, 0, 90, 0]],
    ['0, 45 -45', [0, 45, -45]],
    ['[0,45,-45,90]', [0, 45, -45, 90]],
    ['[22,5/-22,5]', [22.5, -22.5]],
    ['[±11,25; 0]', [11.25, -11.25, 0]],
  ])('%s', (code, angles) => expect(parseLayup(code)).toEqual(angles));

  test.each([
    ['[0/45', /at the end/],
    ['[0//45]', /An angle is expected at "\/45]"/],
    ['[±22,5]s', /Write 22.5 or 22\/5/],
    ['[0,22,5]', /Write 22.5 or 22\/5/],
    ['[0,90/45]', /Write 0.90 or 0\/90/],
    ['[0/452]', /45_2/],
    ['[0/90]17s', /at most 64/],
    ['0_99999999999', /at most 64/],
  ])('%s is refused', (code, message) => expect(() => parseLayup(code)).toThrow(message));

  test('a code that is written reads back', () => {
    const angles = fc.array(fc.constantFrom(0, 45, -45, 90, 22.5), { minLength: 1, maxLength: 12 });
    fc.assert(
      fc.property(angles, (own) => void expect(parseLayup(layupCode(own))).toEqual(own)),
      { seed: 6 },
    );
    expect(layupCode([0, 0, 45, -45, -45, 45, 0, 0])).toBe('[0₂/±45]s');
  });
});

const { units } = steelDocument({});
const materials = Object.fromEntries(
  ['Carbon epoxy', 'E-glass epoxy'].map((name) => [name, presetIn(presetFor(name, units), units)]),
);
const plies = [
  { material: 'Carbon epoxy', thickness: 1, angle: 30 },
  { material: 'E-glass epoxy', thickness: 2, angle: -10 },
];
const wall = {
  material: 'Carbon epoxy',
  thickness: 3,
  plies,
  path: [
    [0, 0],
    [12, 0],
  ],
};
const region = { material: 'Carbon epoxy', fibreAngle: 25, outline: rectangle(0, 0, 6, 3) };
const laminate = steelDocument({ materials, walls: [wall], mesh: { size: 1 } });
const block = steelDocument({ materials, regions: [region], mesh: { size: 1 } });

describe.each([
  ['a laminated wall', laminate],
  ['a region with fibres', block],
])('%s', (_, doc) => {
  const stiffnessOf = (own) => sectionResults(solveDocument(own)).stiffness!;
  /** Row i of the new matrix is row `from[i]` of the old, times its factor. */
  function expectMapped(edited, factors: number[], from = [0, 1, 2, 3, 4, 5]) {
    const [before, found] = [doc, edited].map(stiffnessOf);
    found.forEach((row, i) =>
      row.forEach((value, j) => {
        const wanted = factors[i] * factors[j] * before[from[i]][from[j]];
        expect(Math.abs(value - wanted) / Math.sqrt(found[i][i] * found[j][j]), `${i}, ${j}`).toBeLessThan(0.01);
      }),
    );
  }
  const moved = (matrix) => transformItems(doc, allItems(doc), matrix);

  test('mirrors', () => expectMapped(moved(reflection([0, 0], 90)), [-1, 1, 1, 1, -1, -1]));
  test('turns', () => expectMapped(moved(rotation([0, 0], 90)), [-1, 1, 1, -1, 1, 1], [1, 0, 2, 4, 3, 5]));
  test('scales', () => expectMapped({ ...moved(scaling([0, 0], 2)), mesh: { size: 2 } }, [2, 2, 2, 4, 4, 4]));
  test('changes units', () =>
    expectMapped(convertDocument(doc, { length: 'cm', force: 'N' }), [1, 1, 1, 0.1, 0.1, 0.1]));
  if (doc.walls)
    test('reverses', () => expectMapped({ ...doc, walls: doc.walls.map(reversedWall) }, [1, 1, 1, 1, 1, 1]));
});

test('a code divides a plain wall, and adds plies like the first to a laminate', () => {
  const { plies: none, ...plain } = wall;
  expect(withAngles(plain, [0, 90])).toMatchObject({ thickness: 3, plies: [{ thickness: 1.5 }, { angle: 90 }] });
  expect(withAngles(wall, [0, 90]).plies![1]).toEqual({ ...plies[1], angle: 90 });
  expect(withAngles(wall, [0, 45, -45, 90]).thickness).toBe(4);
});

test('plies keep their materials through renaming and pasting', () => {
  expect(materialsInUse(renameMaterial(laminate, 'E-glass epoxy', 'skin'))).toEqual(['Carbon epoxy', 'skin']);
  const target = steelDocument({
    units: { length: 'cm', force: 'N' },
    materials: { 'E-glass epoxy': { E: 1, nu: 0 } },
  });
  const { document, lifted } = readCopied(target, copyText(laminate, allItems(laminate)));
  expect(lifted.walls![0].plies![1]).toEqual({ material: 'E-glass epoxy 2', thickness: 0.2, angle: -10 });
  expect(presetOf('', document.materials['E-glass epoxy 2'], target.units)?.name).toBe('E-glass epoxy');
});

test('edits of outlines keep the fibres, or refuse', () => {
  const other = { ...region, outline: rectangle(4, 0, 9, 2) };
  const both = { ...block, regions: [region, other] };
  for (const { document } of [
    union(both, allItems(both)),
    subtract(both, allItems(both)),
    offset(block, allItems(block)[0], 1, false),
  ])
    expect(document.regions).toMatchObject([{ fibreAngle: 25 }]);
  expect(() => union({ ...both, regions: [region, { ...other, fibreAngle: 0 }] }, allItems(both))).toThrow(
    'different angles',
  );
  expect(() => union(laminate, allItems(laminate))).toThrow('midline');
  const ring = { ...laminate, walls: [{ ...wall, closed: true, path: rectangle(0, 0, 20, 20).reverse() }] };
  expect(signedArea(curvesOf(offset(ring, allItems(ring)[0], 1, false).document.walls![0].path, true))).toBeCloseTo(
    -484,
  );
});

test('a sweep turns both plies of a pair, and keeps the plies as thick as the wall', () => {
  const doc = { ...laminate, walls: [withAngles(wall, [45, -45, 0])] };
  const [pair, , thickness] = variablesOf(doc);
  expect(withValues(doc, [pair], [20], true).walls![0].plies!.map(({ angle }) => angle)).toEqual([20, -20, 0]);
  expect(withValues(doc, [thickness], [6], true).walls![0].plies!.map((ply) => ply.thickness)).toEqual([2, 2, 2]);
  expect([sweepValues(0.1, 0.3, 3), sweepValues(3, 5, 9, true)]).toEqual([
    [0.1, 0.2, 0.3],
    [3, 4, 5],
  ]);
});

test('venant section prints the matrices of a section with fibres', () => {
  expect(venant('section', { ...block, regions: [{ ...region, fibreAngle: 0 }] }).stdout).toMatch(
    /Axial +EA +2\.3400e6 {2}N[^]*Stiffness matrix[^]*Mass matrix/,
  );
});
