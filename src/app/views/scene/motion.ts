import { create } from 'zustand';
import { useView } from '../../state/view';

/** Milliseconds for one swing there and back. */
export const PERIOD = 4000;
const SWINGS_ON_DEMAND = 3;

/** Phases are in swings. Every run ends on a whole one, where the pose is 1 and its speed nothing. */
interface Motion {
  phase: number;
  run: { began: number; to: number } | null;
}

/** The 3D view's animation clock. It goes by the time of day, so a slow machine drops frames and still ends on time. */
export const useMotion = create<Motion>(() => ({ phase: useView.getState().phase, run: null }));

let ending: ReturnType<typeof setTimeout> | undefined;

function phaseNow(): number {
  const { phase, run } = useMotion.getState();
  return run ? Math.min(run.to, phase + (performance.now() - run.began) / PERIOD) : phase;
}

/** How much of the deformation to show now, from −1 to 1. */
export function pose(): number {
  return Math.cos(2 * Math.PI * phaseNow());
}

function runBetween(phase: number, to: number): void {
  holdAt(0);
  useMotion.setState({ phase, run: { began: performance.now(), to } });
  ending = setTimeout(rest, (to - phase) * PERIOD);
}

export function holdAt(phase: number): void {
  clearTimeout(ending);
  useMotion.setState({ phase, run: null });
  if (phase !== useView.getState().phase) useView.setState({ phase });
}

// The view keeps a pause, so that links carry it.
useView.subscribe(({ phase }, before) => phase !== before.phase && holdAt(useView.getState().phase));

export function rest(): void {
  holdAt(0);
}

export function pause(): void {
  holdAt(phaseNow() % 1);
}

export function play(): void {
  const phase = phaseNow();
  runBetween(phase, Math.round(phase) + SWINGS_ON_DEMAND);
}

/** From undeformed through one swing to rest, unless it is paused or the user has asked for less motion. */
export function introduce(): void {
  if (useView.getState().phase !== 0) return;
  if (matchMedia('(prefers-reduced-motion: reduce)').matches) rest();
  else runBetween(-0.25, 1);
}
