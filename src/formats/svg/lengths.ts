import type { XmlElement } from '@rgrove/parse-xml';
import type { DrawingUnit } from '../drawing/drawing';
import { quoted } from '../wording';

/** What is wrong with an element. The reader adds where. */
export class SvgFault extends Error {}

export type Size = readonly [width: number, height: number];

const NUMBER = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/gi;
const LENGTH = new RegExp(`^(${NUMBER.source})\\s*([a-z]*|%)$`, 'i');

/** CSS pixels to each unit. */
const PIXELS = new Map(
  Object.entries({ '': 1, px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 24 / 25.4, pt: 96 / 72, pc: 16 }),
);

export function numbersIn(text: string): number[] {
  if (/[^\s,]/.test(text.replace(NUMBER, ''))) throw new SvgFault(`${quoted(text)} is not a list of numbers`);
  return (text.match(NUMBER) ?? []).map(Number);
}

/** An attribute in user units; a percentage is of `whole`. */
export function attributeLength(element: XmlElement, attribute: string, whole: number): number | undefined {
  const text = element.attributes[attribute]?.trim();
  if (!text || text === 'auto') return undefined;
  const [, number, unit] = LENGTH.exec(text) ?? [];
  const factor = unit === '%' ? whole / 100 : PIXELS.get(unit?.toLowerCase());
  if (!factor) throw new SvgFault(`${attribute}=${quoted(text)} is not a length that can be measured`);
  return Number(number) * factor;
}

/** The root's width or height, where it is a size on paper and not on a screen. */
export function paperSize(root: XmlElement, attribute: string): DrawingUnit | undefined {
  const [, number, written = ''] = LENGTH.exec(root.attributes[attribute]?.trim() ?? '') ?? [];
  const unit = written.toLowerCase();
  const pixels = PIXELS.get(unit) ?? 1;
  if (pixels === 1 || !(Number(number) > 0)) return undefined;
  if (unit === 'mm' || unit === 'cm' || unit === 'in') return { length: unit, factor: Number(number) };
  return { length: 'mm', factor: (Number(number) * pixels * 25.4) / 96 };
}
