import { useState, type ReactElement } from 'react';
import { tidy } from '../../document/rounding';
import { TIME_UNITS, timeUnit } from '../../formats/display/displayUnits';
import { Field, type Captioned } from './Field';
import { NumberField } from './NumberField';
import { Select } from './Select';

interface TimeRowProps extends Captioned {
  /** Its accessible name. */
  label: string;
  /** In seconds. */
  value: number | undefined;
  onChange: (seconds: number) => void;
  onClear?: () => void;
  placeholder?: string;
}

const OPTIONS = TIME_UNITS.map(({ symbol }) => ({ value: symbol, label: symbol }));

/** A time, with its own unit beside it. Choosing another unit keeps the figures, as they are typed first. */
export function TimeRow({ caption, label, value, onChange, ...rest }: TimeRowProps): ReactElement {
  const [chosen, choose] = useState<string>();
  const unit = TIME_UNITS.find(({ symbol }) => symbol === chosen) ?? timeUnit(value || 86_400);
  const shown = value === undefined ? undefined : tidy(value / unit.size);
  return (
    <Field label={caption ?? label}>
      <span className="time-field">
        <NumberField
          label={label}
          positive
          digits={4}
          value={shown}
          onChange={(typed) => {
            choose(unit.symbol);
            onChange(tidy(typed * unit.size));
          }}
          {...rest}
        />
        <Select
          label={`${label}, unit`}
          value={unit.symbol}
          options={OPTIONS}
          onChange={(symbol) => {
            choose(symbol);
            const size = TIME_UNITS.find((own) => own.symbol === symbol)?.size;
            if (shown && size) onChange(tidy(shown * size));
          }}
        />
      </span>
    </Field>
  );
}
