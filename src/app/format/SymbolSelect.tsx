import type { ReactElement } from 'react';
import { plainSymbols } from '../../formats/display/symbolText';
import { Select, type SelectProps } from '../ui/Select';
import { Symbols } from './Symbols';
import { useFormat } from './useFormat';

/** A Select whose labels hold symbols, as `{zz}`. The chosen one shows real subscripts. */
export function SymbolSelect<Value extends string>({ options, ...rest }: SelectProps<Value>): ReactElement {
  const format = useFormat();
  const chosen = options.find(({ value }) => value === rest.value);
  return (
    <Select
      {...rest}
      options={options.map((option) => ({ ...option, label: plainSymbols(option.label, format) }))}
      face={chosen && <Symbols text={chosen.label} />}
    />
  );
}
