import type { Format } from './format';
import { symbolOf, type LabelKey, type LabelStyle, type SymbolParts } from './labels';

/** In texts, `{Ixx}` is a symbol in the reader's label style, and `{M_el}` one that is the same in every style. */
const SYMBOL = /\{([^{}\s]+)\}/g;

/** Text as runs, each with the subscript that follows it. */
export function splitSymbols(text: string, style: LabelStyle): SymbolParts[] {
  return text.split(SYMBOL).map((piece, i) => (i % 2 ? symbolOf(piece, style) : { base: piece, subscript: '' }));
}

/** The same text where subscripts can't be had. */
export function plainSymbols(text: string, format: Format): string {
  return text.replace(SYMBOL, (_, key: LabelKey) => format.label(key));
}
