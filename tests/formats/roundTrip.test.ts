import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { SectionDocument } from '../../src/document/schema';
import { InputError } from '../../src/engine/problems';
import { writeDxf } from '../../src/formats/dxf/writeDxf';
import type { Question } from '../../src/formats/options';
import { readFile } from '../../src/formats/readFile';
import { writeSvg } from '../../src/formats/svg/writeSvg';
import { writeDocument } from '../../src/formats/writeDocument';
import { measure, read, refusal } from '../support/drawings';

const CORE = '</title><script> & "Ø" =1+1';

const FILLED_TUBE: SectionDocument = {
  version: 1,
  name: CORE,
  units: { length: 'm', force: 'MN' },
  materials: { Cuts: { E: 210_000, nu: 0.3, yield: 355 }, [CORE]: { E: 33_000, nu: 0.2 } },
  reference: 'Cuts',
  regions: [
    {
      material: 'Cuts',
      outline: [
        [-2, 0, 1],
        [2, 0, 1],
      ],
    },
    {
      material: CORE,
      outline: [
        [-1.5, 0, 1],
        [1.5, 0, 1],
      ],
      holes: [
        [
          [0, 0],
          [0.5, 0, 0.3],
          [0, 0.5],
        ],
      ],
    },
  ],
  walls: [
    {
      material: 'Cuts',
      thickness: 0.1,
      radius: 0.2,
      path: [
        [1.8, 0],
        [4, 0],
        [4, 3],
      ],
    },
  ],
  cuts: [
    [
      [-2.5, 0],
      [-1.5, 0],
    ],
  ],
};

test('a document reads back the same, with a vertex on each line', () => {
  const text = writeDocument(FILLED_TUBE);
  expect(read(text).document).toEqual(FILLED_TUBE);
  expect(text).toMatch(/^ +\[-2, 0, 1\],$/m);
});

test('a document in Windows-1252 keeps its dashes, with a warning', () => {
  const { document, codes } = read(Buffer.from(JSON.stringify({ ...FILLED_TUBE, name: 'A \x96 B' }), 'latin1'));
  expect([document.name, codes]).toEqual(['A – B', ['assumed-encoding']]);
});

test('a document in Shift JIS, whose characters hide a backslash, gets a question', () => {
  const bytes = Buffer.from(JSON.stringify({ ...FILLED_TUBE, name: '@' }).replace('@', '\x95\x5c'), 'latin1');
  const { answers } = refusal(bytes) as Question;
  expect(read(bytes, 'file', answers[0].options).document.name).toBe('表');
});

describe.each([
  ['DXF', writeDxf],
  ['SVG', writeSvg],
])('%s', (_, write) => {
  test('keeps geometry, units, materials and cuts', () => {
    const { document, area, box, bodies, codes } = read(write(FILLED_TUBE));
    const { name, units, materials, reference, cuts } = FILLED_TUBE;
    const before = measure(FILLED_TUBE);
    expect(document).toMatchObject({ name, units, materials, reference, cuts });
    expect([area, bodies, codes]).toEqual([expect.closeTo(before.area, 11), before.bodies, []]);
    expect(box).toEqual(before.box.map((value) => expect.closeTo(value, 11)));
    const core = measure({ ...document, regions: document.regions!.filter(({ material }) => material === CORE) });
    expect(core.area).toBeCloseTo(
      measure({ ...FILLED_TUBE, regions: FILLED_TUBE.regions!.slice(1), walls: [] }).area,
      11,
    );
  });

  test('keeps the area of any star with arcs, at any scale', () => {
    const spokes = fc.array(fc.tuple(fc.integer({ min: 8, max: 10 }), fc.integer({ min: -2, max: 2 })), {
      minLength: 5,
      maxLength: 9,
    });
    fc.assert(
      fc.property(spokes, fc.integer({ min: -7, max: 7 }), (star, power) => {
        const outline = star.map(([radius, bulge], i): [number, number, number] => {
          const [r, angle] = [radius * 10 ** power, (2 * Math.PI * i) / star.length];
          return [r * Math.cos(angle), r * Math.sin(angle), bulge / 10];
        });
        const doc = { ...FILLED_TUBE, regions: [{ material: 'Cuts', outline }], walls: [], cuts: [] };
        expect(read(write(doc)).area / measure(doc).area).toBeCloseTo(1, 10);
      }),
      { seed: 5, numRuns: 30 },
    );
  });
});

test('names stay text in SVG', () => {
  expect(writeSvg(FILLED_TUBE)).not.toContain('<script');
});

test('a damaged file gives a section or an InputError, nothing else', () => {
  const samples = [writeDxf(FILLED_TUBE), writeSvg(FILLED_TUBE), 'x;y\n0;0\n1,5;0\n1,5;3\n0;2\n\n1;1\n1,2;1\n1;2\n'];
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.constantFrom('', '0', '-', '\n', '1e29', '1e999', ';', '"', 'z', ' '),
  );
  fc.assert(
    fc.property(fc.constantFrom(...samples), fc.array(damage, { maxLength: 4 }), (sample, edits) => {
      const text = edits.reduce(
        (s, [at, cut, put]) => s.slice(0, at % s.length) + put + s.slice((at % s.length) + cut),
        sample,
      );
      try {
        expect(readFile(new TextEncoder().encode(text), 'file').document.version).toBe(1);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { seed: 7, numRuns: 600 },
  );
});

test.each([
  ['', /empty/],
  ['PK\x03\x04', /workbook/],
  ['%PDF-1.7', /PDF/],
  ['Dear reader,\nthis is a letter.', /No list of points/],
  ['{"version": 2}', /version/],
])('%j is refused', (text, message) => expect(refusal(text).message).toMatch(message));
