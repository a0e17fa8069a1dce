import type { ReactElement } from 'react';
import './pictureChoice.css';

interface PictureChoiceProps<Value> {
  /** Its accessible name. */
  label: string;
  value: Value | null | undefined;
  /** Each `picture` is an SVG path in a box of 60 by 22. */
  options: readonly { value: Value; name: string; picture: string }[];
  onChange: (value: Value) => void;
}

/** A few choices, two abreast, each with a small drawing. */
export function PictureChoice<Value extends string>(props: PictureChoiceProps<Value>): ReactElement {
  const { label, value: chosen, options, onChange } = props;
  return (
    <div className="picture-choice" role="group" aria-label={label}>
      {options.map(({ value, name, picture }) => (
        <button key={value} type="button" aria-pressed={value === chosen} onClick={() => onChange(value)}>
          <svg width={60} height={22} aria-hidden>
            <path d={picture} />
          </svg>
          {name}
        </button>
      ))}
    </div>
  );
}
