import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement, type ReactNode } from 'react';
import { tidy } from '../../../../document/rounding';
import { clamp } from '../../../../engine/clamp';
import { choose, type Member } from '../../../state/beam';
import { useCompact } from '../../../state/compact';
import { useDocument } from '../../../state/document';
import { pointIn } from '../../../state/magnification';

/** In pixels. */
const SNAP = 6;
const DRAG = 3;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -10,
  PageUp: 10,
  Home: -Infinity,
  End: Infinity,
};

/** The span as it is drawn: `stops` are the places that a drag catches on. */
export interface Span {
  length: number;
  pixels: number;
  stops: number[];
  text: (z: number) => string;
  /** A round length in the unit shown, about this share of the beam's. */
  step: (share: number) => number;
}

interface GripProps {
  span: Span;
  label: string;
  z: number;
  least?: number;
  most?: number;
  onMove: (z: number) => void;
  /** What it edits. Without one, it changes only the view. */
  member?: Member;
  state?: string;
  className: string;
  /** It slides up and down, and its `z` is a level. */
  isUpright?: boolean;
  children: ReactNode;
}

/** SVG that slides along the span, by pointer or keyboard. One drag is one undo step. */
export function Grip({
  span,
  label,
  z,
  least = 0,
  most = span.length,
  onMove,
  member,
  state,
  className,
  isUpright,
  children,
}: GripProps): ReactElement {
  const drag = useRef<{ x: number; z: number; stops: number[]; hasMoved: boolean }>(null);
  const { beginGesture, endGesture, cancelGesture } = useDocument.getState();
  const isLocked = useCompact((compact) => compact?.isLocked);
  const reach = (event: PointerEvent): number => {
    const [x, y] = pointIn(document.body, event);
    return isUpright ? -y : x;
  };
  const moveTo = (wanted: number): void => {
    const next = clamp(tidy(wanted), least, most);
    if (next !== z) onMove(next);
  };

  function press(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { x: reach(event), z, stops: span.stops, hasMoved: false };
    if (!member) return;
    choose(member);
    beginGesture();
  }

  function move(event: PointerEvent): void {
    const x = reach(event);
    const held = drag.current;
    if (!held || !(held.hasMoved ||= Math.abs(x - held.x) > DRAG)) return;
    const perPixel = span.length / span.pixels;
    const free = held.z + (x - held.x) * perPixel;
    const step = span.step(0.005);
    const snap = (isUpright ? 0.3 : 1) * SNAP * perPixel;
    moveTo(held.stops.find((stop) => Math.abs(stop - free) < snap) ?? step * Math.round(free / step));
  }

  function release(finish: () => void): void {
    if (drag.current && member) finish();
    drag.current = null;
  }

  function key(event: KeyboardEvent): void {
    if (event.key === 'Escape' && drag.current) release(cancelGesture);
    else if (event.key === 'Enter' && member) choose(member);
    else if (event.key in KEY_STEPS) moveTo(z + KEY_STEPS[event.key] * (event.shiftKey ? 10 : 1) * span.step(0.01));
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  if (member && isLocked)
    return (
      <g className={`elevation-grip ${className}`} pointerEvents="none">
        {children}
      </g>
    );
  return (
    <g
      className={`elevation-grip ${className}`}
      data-state={state}
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-orientation={isUpright ? 'vertical' : undefined}
      aria-valuemin={least}
      aria-valuemax={most}
      aria-valuenow={z}
      aria-valuetext={span.text(z)}
      onPointerDown={press}
      onPointerMove={move}
      onPointerUp={() => release(endGesture)}
      onLostPointerCapture={() => release(endGesture)}
      onKeyDown={key}
    >
      <title>{`${label}, at ${span.text(z)}`}</title>
      {children}
    </g>
  );
}
