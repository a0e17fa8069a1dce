import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDocument } from '../../src/document/parse/parse';
import { InputError } from '../../src/engine/problems';
import { steelDocument } from '../support/documents';
import { rectangle } from '../support/models';

const region = { material: 'steel', outline: rectangle(0, 0, 2, 1) };

function refusal(content) {
  try {
    parseDocument(typeof content === 'string' ? content : JSON.stringify(steelDocument(content)));
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return `${error.place.path}: ${error.message}`;
  }
  return 'accepted';
}

test.each([
  ['{\n  "version": 1,\n}', /^line 3, column 1: .*JSON.*a quoted name/],
  ['{"version": 1', /^line 1, column 14: .*it ends/],
  ['{"a": [1 2]}', /^line 1, column 10: .*comma/],
  [
    `${JSON.stringify(steelDocument({ regions: [region] })).slice(0, -1)},\n "regions": []}`,
    /^line 2, column 2: "regions" is given twice/,
  ],
  [{ name: '"name": {', notes: 'name', regions: [region, region] }, /^accepted/],
  [{ materials: { 'St\u00e4hl': { E: 1, nu: 0 } }, reference: 'Sta\u0308hl' }, /^reference: .*looks the same/],
  [{ version: 2 }, /^version: .*version 2.*Update/],
  [{ version: undefined }, /no version/],
  [{ units: { length: 'yd', force: 'N' } }, /^units.length: .*"yd".*mm, cm, m, in, ft/],
  [{ regions: [{ ...region, hole: [] }] }, /^regions\[0\]: "hole" is not a field/],
  [{ regions: [{ ...region, outline: [[0, '1']] }] }, /^regions\[0\].outline\[0\]\[1\]: .*"1".*a number/],
  [{ regions: [{ material: 'steel', shape: { kind: 'box' } }] }, /^regions\[0\].shape.dimensions: .*missing/],
  [{ regions: [{ ...region, material: 'constructor' }] }, /^regions\[0\].material: .*"constructor"/],
  [{ walls: [{ material: 'steel', path: [[0, 0]], thickness: -1 }] }, /^walls\[0\].thickness: .*more than 0/],
  [{ regions: [{ ...region, outline: Array(100_001).fill([0, 0]) }] }, /100001 vertices; the limit is 100000/],
])('refusal %#', (content, message) => {
  expect(refusal(content)).toMatch(message);
});

test('a document damaged anywhere is read, or refused as bad input', () => {
  const text = JSON.stringify(steelDocument({ regions: [region], loads: [{ T: 1 }], probes: [[1, 0.5]] }));
  const insertion = fc.constantFrom('', '"', ',', ']', '{', 'null', '1e999', '-', '\\', '[]');
  fc.assert(
    fc.property(fc.nat(text.length), fc.nat(6), insertion, (at, dropped, inserted) => {
      expect(refusal(text.slice(0, at) + inserted + text.slice(at + dropped))).not.toMatch(/undefined[.,]|\[object/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
