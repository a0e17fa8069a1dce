import { tidy } from '../../rounding';
import type { Units } from '../../schema';
import { codeUnits, isUsCustomary } from '../../units/units';

export interface BarSize {
  name: string;
  group: 'Metric bars' | 'US bars' | 'Strand';
  /** In mm. A strand's gives its area. */
  diameter: number;
}

const ofArea = (area: number): number => Number(Math.sqrt((4 * area) / Math.PI).toPrecision(6));
const US_INCHES = {
  3: 0.375,
  4: 0.5,
  5: 0.625,
  6: 0.75,
  7: 0.875,
  8: 1,
  9: 1.128,
  10: 1.27,
  11: 1.41,
  14: 1.693,
  18: 2.257,
};

export const BAR_SIZES: BarSize[] = [
  ...[6, 8, 10, 12, 14, 16, 20, 25, 28, 32, 40, 50].map((diameter): BarSize => ({
    name: `⌀${diameter}`,
    group: 'Metric bars',
    diameter,
  })),
  ...Object.entries(US_INCHES).map(([number, inches]): BarSize => ({
    name: `#${number}`,
    group: 'US bars',
    diameter: tidy(25.4 * inches),
  })),
  ...Object.entries({ '12.5 mm': 93, '12.9 mm': 100, '15.2 mm': 139, '15.7 mm': 150 }).map(([name, area]): BarSize => ({
    name: `${name} strand`,
    group: 'Strand',
    diameter: ofArea(area),
  })),
  ...Object.entries({ '0.5 in': 0.153, '0.6 in': 0.217 }).map(([name, area]): BarSize => ({
    name: `${name} strand`,
    group: 'Strand',
    diameter: tidy(25.4 * ofArea(area)),
  })),
];

export function diameterIn({ diameter }: BarSize, units: Units): number {
  return tidy(diameter * codeUnits(units).mm);
}

export function barSizeOf(diameter: number, units: Units): BarSize | undefined {
  return BAR_SIZES.find((size) => Math.abs(diameterIn(size, units) / diameter - 1) < 1e-5);
}

export function usualBarDiameter(units: Units): number {
  return tidy((isUsCustomary(units) ? 25.4 * 0.75 : 20) * codeUnits(units).mm);
}

export function usualCover(units: Units): number {
  return tidy((isUsCustomary(units) ? 50.8 : 40) * codeUnits(units).mm);
}
