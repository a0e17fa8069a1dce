import { create } from 'zustand';

const HINT_MS = 1500;

/** True for a moment after the wheel was turned over a view and scrolled the page instead. */
export const useWheelHint = create(() => false);

/** A reader who scrolls down the host page is not caught by the views. A tap on the frame gives them its touches. */
export function leaveScrollingToHost(): void {
  let hiding: ReturnType<typeof setTimeout> | undefined;
  const passOn = (event: WheelEvent): void => {
    const isOverView = event.target instanceof Element && event.target.closest('.drawing, .stage');
    if (!isOverView || event.ctrlKey || event.metaKey) return;
    event.stopPropagation();
    useWheelHint.setState(true, true);
    clearTimeout(hiding);
    hiding = setTimeout(() => useWheelHint.setState(false, true), HINT_MS);
  };
  addEventListener('wheel', passOn, { capture: true, passive: true });
  addEventListener('click', () => document.documentElement.toggleAttribute('data-engaged', true), { capture: true });
  addEventListener('blur', () => document.documentElement.removeAttribute('data-engaged'));
}
