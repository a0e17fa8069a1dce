import { expect, it } from 'vitest';
import { CATALOGUE, catalogueShape } from '../../src/document/catalogue/catalogue';
import { searchCatalogue } from '../../src/document/catalogue/search';
import { MM } from '../support/paths';

it.each([
  ['ipe300', 'IPE 300'],
  [' IPE-300 ', 'IPE 300'],
  ['w14x90', 'W14X90'],
  ['W 14 × 90', 'W14X90'],
  ['wf14x90', 'W14X90'],
  ['he200a', 'HEA 200'],
  ['HE 200 M', 'HEM 200'],
  ['ipb 200', 'HEB 200'],
  ['unp160', 'UPN 160'],
  ['rhs 200 100 8', 'RHS 200x100x8'],
  ['rhs 100x200x8', 'RHS 200x100x8'],
  ['rhs 200/100/8 mm', 'RHS 200x100x8'],
  ['shs 100x5', 'SHS 100x100x5'],
  ['rhs 100x100x5', 'SHS 100x100x5'],
  ['chs 48,3x3,2', 'CHS 48.3x3.2'],
  ['l100x10', 'L 100x100x10'],
  ['angle 150 90 12', 'L 150x90x12'],
  ['356x406x235 UKC', 'UC 356x406x235'],
  ['uc 235', 'UC 356x406x235'],
  ['hss8x8x.5', 'HSS8X8X1/2'],
  ['hss 5.5 5.5 3/8', 'HSS5-1/2X5-1/2X3/8'],
  ['c15x50', 'C15X50'],
  ['ipe 36', 'IPE 360'],
  ['box 200x100x8', 'RHS 200x100x8'],
])('finds %s', (query, name) => {
  expect(searchCatalogue(query)).toMatchObject({ areNearest: false, sizes: expect.any(Array) });
  expect(searchCatalogue(query).sizes[0].name).toBe(name);
});

it('finds every size first by its own name', () => {
  expect(CATALOGUE.filter((size) => searchCatalogue(size.name).sizes[0] !== size)).toEqual([]);
});

it('offers the nearest sizes, and says so', () => {
  const { sizes, areNearest } = searchCatalogue('ipe 310');
  expect([areNearest, sizes[0].name, sizes[1].name]).toEqual([true, 'IPE 300', 'IPE 330']);
  expect(searchCatalogue('zebra').sizes).toEqual([]);
});

it("gives a size in the document's units", () => {
  const shape = catalogueShape(searchCatalogue('w14x90').sizes[0], MM);
  expect(shape).toMatchObject({ kind: 'i', size: 'W14X90', dimensions: { h: 355.6, b: 368.3, tw: 11.176 } });
});
