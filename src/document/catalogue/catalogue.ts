import { tidy } from '../rounding';
import type { Shape, Units } from '../schema';
import { mapLengths } from '../shapes/registry';
import { convert } from '../units/units';
import { FAMILIES } from './families';
import { SIZES } from './sizes';

export type FamilyName = keyof typeof FAMILIES;

export interface CatalogueSize {
  name: string;
  family: FamilyName;
  /** Those in its name. */
  numbers: number[];
  /** In its family's unit. */
  shape: Shape;
}

/** The numbers in a size's name: 3-1/2X1-1/2X1/4 has 3.5, 1.5 and 0.25. */
export function numbersIn(name: string): number[] {
  const found = name.replaceAll(/(?<=\d),(?=\d)/g, '.').matchAll(/(?:(\d+)-)?(\d+)\/(\d+)|\d*\.?\d+/g);
  return [...found].map(([text, whole = 0, above, below]) =>
    below ? Number(whole) + Number(above) / Number(below) : Number(text),
  );
}

function sizesOf(family: FamilyName): CatalogueSize[] {
  const { unit, shape } = FAMILIES[family];
  return SIZES[family]
    .trim()
    .split(/[;\n]\s*/)
    .map((row) => {
      const [designation, ...cells] = row.split(' ');
      const numbers = numbersIn(designation);
      const name = unit === 'in' ? family + designation : `${family} ${designation}`;
      return { name, family, numbers, shape: shape(cells.map(Number), numbers) };
    });
}

/** By family, each from small to large. */
export const CATALOGUE = (Object.keys(FAMILIES) as FamilyName[]).flatMap(sizesOf);

export function catalogueShape({ name, family, shape }: CatalogueSize, units: Units): Shape {
  const from = { ...units, length: FAMILIES[family].unit };
  return {
    ...shape,
    dimensions: mapLengths(shape, (length) => tidy(convert(length, 'length', from, units))),
    size: name,
  };
}
