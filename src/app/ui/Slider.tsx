import type { CSSProperties, ReactElement } from 'react';
import './controls.css';

interface SliderProps {
  /** Its accessible name. */
  label: string;
  value: number;
  /** What is read out, where the value is only an index. */
  valueText?: string;
  min: number;
  max: number;
  step?: number;
  onChange: (value: number) => void;
  /** Around a drag: pass the document's `beginGesture` and `endGesture` to make it one undo step. */
  onStart?: () => void;
  onEnd?: () => void;
  disabled?: boolean;
}

export function Slider({ label, valueText, onChange, onStart, onEnd, step, ...range }: SliderProps): ReactElement {
  const { value, min, max } = range;

  function startDrag(): void {
    onStart?.();
    // On the window, so that the drag ends even if the slider is gone by then.
    const listening = new AbortController();
    for (const type of ['pointerup', 'pointercancel']) {
      const end = (): void => {
        listening.abort();
        onEnd?.();
      };
      window.addEventListener(type, end, { signal: listening.signal });
    }
  }

  return (
    <input
      type="range"
      className="slider"
      aria-label={label}
      aria-valuetext={valueText}
      step={step ?? (max - min) / 100}
      style={{ '--share': Math.min(1, Math.max(0, (value - min) / (max - min))) } as CSSProperties}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      onPointerDown={startDrag}
      {...range}
    />
  );
}
