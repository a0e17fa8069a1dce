import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { CATALOGUE } from '../../../src/document/catalogue/catalogue';
import { toModel } from '../../../src/document/model/toModel';
import { sectionResults } from '../../../src/engine/section/results/sectionResults';
import { solveSection } from '../../../src/engine/section/solveSection';
import { steelDocument } from '../../support/documents';
import { near, worstOf, type Reference } from '../reference';

const [, ...rows] = readFileSync('tests/validation/references/publishedSizes.csv', 'utf8').trim().split('\n');
const PUBLISHED = new Map(
  rows.map((row) => row.split(',')).map(([name, area, Ixx, J]) => [name, { area: +area, Ixx: +Ixx, J: +J }]),
);

const solved = (shape, settings = {}) =>
  sectionResults(solveSection(toModel(steelDocument({ regions: [{ material: 'steel', shape }] })), settings));

/** Families, the tolerance on their J, and the sizes whose J lay furthest below and above when all were refined. */
const GROUPS: [string[], number, string[]][] = [
  [['IPE', 'HEA', 'HEB', 'HEM'], 0.002, ['HEA 180', 'IPE 550']],
  [['UB', 'UC'], 0.012, ['UC 356x406x592', 'UB 1016x305x314']],
  [['UPE', 'PFC'], 0.01, ['UPE 120', 'PFC 260x75x28']],
  [['UPN'], 0.05, ['UPN 65', 'UPN 380']],
  [['L'], 0.05, ['L 30x20x4', 'L 200x150x12']],
  [['SHS', 'RHS'], 0.05, ['SHS 300x300x6', 'SHS 60x60x8']],
  [['CHS'], 0, []],
  [['W'], 0.015, ['W36X802', 'W40X199']],
  [['C'], 0.05, ['C3X5', 'C10X15.3']],
  [['HSS'], 0.05, ['HSS22X14X1/4', 'HSS8X2X1/2']],
];

export const STEEL_SIZES: Reference[] = GROUPS.map(([families, share, extremes]) => ({
  title: families.join(', '),
  source: 'steel tables',
  compare() {
    assert.deepEqual(CATALOGUE.map(({ name }) => name).sort(), [...PUBLISHED.keys()].sort());
    assert.ok(CATALOGUE.every(({ family }) => GROUPS.some(([some]) => some.includes(family))));
    const sizes = CATALOGUE.filter(({ family }) => families.includes(family));
    // These two come from the outline, so the first mesh will do. It shows that every size can be solved.
    const results = sizes.map(({ shape }) => solved(shape, { withErrors: false }));
    assert.ok(results.every(({ J }) => J > 0));
    const exact = (['area', 'Ixx'] as const).map((key) =>
      worstOf(sizes.map(({ name }, i) => near(`${key} of ${name}`, results[i][key], PUBLISHED.get(name)![key], 0.015))),
    );
    const torsion = extremes.map((name) =>
      near(`J of ${name}`, solved(sizes.find((size) => size.name === name)!.shape).J, PUBLISHED.get(name)!.J, share),
    );
    return [...exact, ...torsion];
  },
}));
