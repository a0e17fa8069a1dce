import { expect, it } from 'vitest';
import { formatInput, formatNumber } from '../../src/formats/display/figures';
import { formatFor } from '../../src/formats/display/format';
import { FORCE_UNITS, LENGTH_UNITS } from '../../src/document/schema';
import { QUANTITIES, type Quantity } from '../../src/document/units/units';

const usual = { unitStyle: 'usual', labelStyle: 'xy' } as const;
const mm = { length: 'mm', force: 'N' } as const;
const spaced = (text: string) => text.replace(/\s/g, ' ');

it.each([
  [8356.1, '8356'],
  [20, '20.00'],
  [-0.012344, '−0.01234'],
  [125_934, '125 900'],
  [9999.6, '10 000'],
  [999_960, '1.000×10⁶'],
  [8.356e7, '83.56×10⁶'],
  [1.5e-4, '150.0×10⁻⁶'],
  [-0, '0'],
  [null, '—'],
  [NaN, '—'],
])('shows %s as %s', (value, text) => {
  expect(spaced(formatNumber(value))).toBe(text);
});

it('shows rounding noise as 0, given a scale', () => {
  expect([formatNumber(3e-9, 8e7), formatNumber(3e-9)]).toEqual(['0', '3.000×10⁻⁹']);
});

it('shows inputs as they would be typed', () => {
  expect([7.1, 299.99999999999994, 2.1e11, 7.85e-9].map((value) => formatInput(value))).toEqual([
    '7.1',
    '300',
    '2.1e11',
    '7.85e-9',
  ]);
});

it('uses the units of the trade', () => {
  const si = formatFor(mm, usual);
  const shown = [
    si.text(8.356e7, 'inertia'),
    si.text(2e6, 'moment'),
    si.text(7.85e-9, 'density'),
    si.text(42.2e-6, 'massPerLength'),
  ];
  expect(shown.map(spaced)).toEqual(['8356 cm⁴', '2.000 kNm', '7850 kg/m³', '42.20 kg/m']);
  const us = formatFor({ length: 'in', force: 'lbf' }, usual);
  expect([us.text(50_000, 'stress'), us.text(12_000, 'moment'), us.text(999, 'inertia')].map(spaced)).toEqual([
    '50.00 ksi',
    '1.000 kip·ft',
    '999.0 in⁴',
  ]);
  expect(spaced(formatFor(mm, { ...usual, unitStyle: 'document' }).text(355, 'stress'))).toBe('355.0 N/mm²');
});

it('reads back whatever it shows, unit and all', () => {
  const quantities = (Object.keys(QUANTITIES) as Quantity[]).filter((quantity) => quantity !== 'twistRate');
  for (const length of LENGTH_UNITS)
    for (const force of FORCE_UNITS)
      for (const unitStyle of ['usual', 'document'] as const) {
        const format = formatFor({ length, force }, { ...usual, unitStyle });
        for (const quantity of quantities)
          expect(format.read(format.text(-123.4, quantity), quantity) / -123.4).toBeCloseTo(1, 2);
      }
});

it("calls our x the Eurocode's y", () => {
  const labels = (labelStyle: 'eurocode' | 'aisc') =>
    (['Ixx', 'Iyy', 'J', 'Iw', 'Vy'] as const).map(formatFor(mm, { ...usual, labelStyle }).label);
  expect(labels('eurocode')).toEqual(['Iy', 'Iz', 'It', 'Iw', 'Vz']);
  expect(labels('aisc')).toEqual(['Ix', 'Iy', 'J', 'Cw', 'Vy']);
});
