import fc from 'fast-check';
import { format, resolveConfig } from 'prettier';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../../src/app/learn/examples/examples';
import { CATALOGUE } from '../../src/document/catalogue/catalogue';
import { documentSchema } from '../../src/document/schema';
import { initialShape, SHAPES } from '../../src/document/shapes/registry';
import { codesIn, parsePage, readPage } from '../docs/pages';
import { steelDocument } from '../support/documents';
import { CASE_KINDS, casesOf } from '../validation/caseFiles';
import { FieldRows } from './fieldRows';
import { jsonSchema } from './jsonSchema';
import { schemaFaults } from './validator';

const FILE = 'public/venant.schema.json';
const page = readPage('docs/format.md');
const example = JSON.parse(page.blocks[0].text);
const shaped = (shape) => steelDocument({ regions: [{ material: 'steel', shape }] });

test('the published file is current; `npm run schema` writes it', async () => {
  const text = JSON.stringify(jsonSchema(new FieldRows(page)));
  await expect(await format(text, { ...(await resolveConfig(FILE)), filepath: FILE })).toMatchFileSnapshot(
    `../../${FILE}`,
  );
});

describe('docs/format.md', () => {
  test('has a row for every field, and a field for every row', () => {
    const rows = new FieldRows(page);
    jsonSchema(rows);
    expect(rows.unused()).toEqual([]);
    const lacking = parsePage(page.file, page.text.replace(/^\| `chamfer`.*\n/m, ''));
    expect(() => jsonSchema(new FieldRows(lacking))).toThrow(/no row for .*extras.chamfer/);
  });

  test('lists every shape with its dimensions, and whether it has a midline', () => {
    const { rows } = page.tables.find(({ head }) => head[1] === 'dimensions')!;
    expect(
      rows.map(([kind, keys, , midline]) => [...codesIn(kind), codesIn(keys)[0].split(' ').sort(), midline]),
    ).toEqual(
      SHAPES.map(({ kind, dimensions, midlines }) => [kind, Object.keys(dimensions).sort(), midlines ? 'yes' : '']),
    );
  });
});

describe('an independent validator', () => {
  test.each([
    ['example', EXAMPLES.map(({ document }) => document)],
    ['case', CASE_KINDS.flatMap(casesOf).flatMap(({ document, refusal }) => (refusal ? [] : [document]))],
    ['shape', SHAPES.map(({ kind }) => shaped(initialShape(kind, example.units)))],
    ['steel size', CATALOGUE.map(({ shape }) => shaped(shape))],
  ])('accepts every %s', (_, documents) => {
    expect(documents.length).toBeGreaterThan(10);
    expect(documents.flatMap(schemaFaults)).toEqual([]);
  });

  const outlined = (...outline) => ({ regions: [{ material: 'steel', outline }] });
  test.each([
    ['a newer version', { version: 2 }, '/version'],
    ['an unknown unit', { units: { length: 'yd', force: 'N' } }, '/units/length'],
    ["a Poisson's ratio above ½", { materials: { steel: { E: 1, nu: 0.6 } } }, '/materials/steel/nu'],
    ['a misspelt field', { regions: [{ ...example.regions[0], hole: [] }] }, '/regions/0'],
    ['a vertex of one number', outlined([0]), '/regions/0/outline/0'],
    ['a vertex of five entries', outlined([0, 0, 0, {}, 0]), '/regions/0/outline/0'],
    ['a point of three numbers', { probes: [[0, 0, 0]] }, '/probes/0'],
    ['an unknown shape', shaped({ kind: 'star', dimensions: {} }), '/regions/0/shape/kind'],
    ['a missing dimension', shaped({ kind: 'tube', dimensions: { d: 50 } }), '/regions/0/shape/dimensions'],
    ['a bearing with no point', { beam: { length: 1, supports: [{ z: 0, kind: 'bearing' }] } }, '/beam/supports/0'],
  ])('refuses %s', (_, fields, place) => {
    expect(schemaFaults({ ...example, ...fields })).toContainEqual(expect.stringMatching(`^${place} `));
  });

  test('agrees with Venant on a document with any one value replaced or removed', () => {
    const pathsIn = (value, path = []) =>
      Object.entries(typeof value === 'object' ? value : {}).flatMap(([key, inner]) => [
        [...path, key],
        ...pathsIn(inner, [...path, key]),
      ]);
    const values = fc.constantFrom(undefined, null, true, 'body', -1, 0, 0.25, 1, 1e31, [], [1], [1, 2], [1, 2, 3], {});
    const verdicts = new Set();
    const property = fc.property(fc.constantFrom(...pathsIn(example)), values, (path, value) => {
      const changed = structuredClone(example);
      path.slice(0, -1).reduce((inner, key) => inner[key], changed)[path.at(-1)] = value;
      const { success } = documentSchema.safeParse(JSON.parse(JSON.stringify(changed)));
      verdicts.add(success);
      expect(schemaFaults(changed).length === 0).toBe(success);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
    expect(verdicts.size).toBe(2);
  });
});
