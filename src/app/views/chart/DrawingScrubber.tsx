import { useEffect, type ReactElement } from 'react';
import { create } from 'zustand';
import { Slider } from '../../ui/Slider';
import './dock.css';

interface Cursor {
  index: number;
  last: number;
  /** What is read there. */
  valueText: string;
  onScrub: (index: number) => void;
}

export const useDocked = create<Cursor | null>(() => null);

/** Offers a curve's cursor to the drawing while the caller is mounted. */
export function useOfferedCursor({ index, last, valueText, onScrub }: Cursor): void {
  useEffect(() => {
    useDocked.setState({ index, last, valueText, onScrub }, true);
    return () => useDocked.setState(null, true);
  }, [index, last, valueText, onScrub]);
}

/** The curve's cursor on the drawing, for where the two are not on screen together. */
export function DrawingScrubber(): ReactElement | null {
  const docked = useDocked();
  if (!docked || docked.last < 1) return null;
  return (
    <label className="drawing-scrubber floating">
      <span className="muted">Along the curve</span>
      <Slider
        label="Along the curve"
        value={docked.index}
        min={0}
        max={docked.last}
        step={1}
        onChange={docked.onScrub}
      />
    </label>
  );
}
