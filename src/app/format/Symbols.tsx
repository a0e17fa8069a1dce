import type { ReactNode } from 'react';
import { splitSymbols } from '../../formats/display/symbolText';
import { Subscripted } from './Label';
import { usePreferences } from './preferences';

/** Text in which `{Ixx}` stands for that symbol in the user's label style, and `{M_el}` for itself. */
export function Symbols({ text }: { text: string }): ReactNode {
  const style = usePreferences((preferences) => preferences.labelStyle);
  return splitSymbols(text, style).map((run, i) => (run.subscript ? <Subscripted key={i} {...run} /> : run.base));
}
