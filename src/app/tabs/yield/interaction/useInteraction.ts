import { useMemo } from 'react';
import type { PlasticCase, Surface } from '../../../../document/analyses/plastic';
import { curveAbout, mixStates, momentAbout, type PlasticState } from '../../../../engine/plastic/surface';
import { useJob, type Followed } from '../../../jobs/job';
import { useDocument } from '../../../state/document';
import { setViewSetting } from '../../../state/view';
import { interactionJob, useNumber, useStep } from '../jobs';

/** The index of the load case that the surface is cut through, or −1. */
function useChosenCase(): number {
  const count = useDocument(({ document }) => document.loads?.length ?? 0);
  return Math.min(Math.round(useNumber('yieldCase')), count - 1);
}

export function chooseCase(index: number): void {
  setViewSetting('yieldCase', index);
  setViewSetting('interactionStep', -1);
}

/** An N-M curve: the surface where the moment is about one axis. */
export interface Cut {
  /** In radians from x, between −45° and 135°. */
  angle: number;
  states: PlasticState[];
  /** The state in the chosen case's direction, or else that of the greatest moment. */
  telling: number;
}

export interface ShownInteraction extends Followed<Surface> {
  surface: Surface | null;
  cut: Cut | null;
  chosen: number;
  index: number;
}

export function useInteraction(): ShownInteraction {
  const followed = useJob(interactionJob);
  const surface = followed.answer;
  const [chosen, degrees] = [useChosenCase(), useNumber('yieldAngle')];
  const cut = useMemo(
    () => (surface?.isWhole ? cutThrough(surface.meridians, surface.cases[chosen], (degrees * Math.PI) / 180) : null),
    [surface, chosen, degrees],
  );
  return {
    ...followed,
    surface,
    cut,
    chosen,
    index: useStep('interactionStep', cut?.states.length ?? 0, cut?.telling ?? 0),
  };
}

export function cutThrough(
  meridians: PlasticState[][],
  chosen: PlasticCase | undefined,
  otherwise: number,
): Cut | null {
  const [N, Mx, My] = chosen?.forces ?? [0, 0, 0];
  const direction = Mx || My ? Math.atan2(My, Mx) : otherwise;
  const angle = direction - Math.PI * Math.ceil(direction / Math.PI - 0.75);
  const states = curveAbout(meridians, angle);
  if (states.length === 0) return null;

  const M = momentAbout(angle, [N, Mx, My]);
  const side = (state: PlasticState): number => N * momentAbout(angle, state) - M * state[0];
  const ahead = (state: PlasticState): number => N * state[0] + M * momentAbout(angle, state);
  for (let i = 0; i < states.length && (N || M); i++) {
    const [a, b] = [states[i], states[(i + 1) % states.length]];
    if (side(a) * side(b) > 0 || side(a) === side(b)) continue;
    const met = mixStates(a, b, side(a) / (side(a) - side(b)));
    if (ahead(met) > 0) return { angle, states: states.toSpliced(i + 1, 0, met), telling: i + 1 };
  }
  const moments = states.map((state) => momentAbout(direction, state));
  return { angle, states, telling: moments.indexOf(Math.max(...moments)) };
}

export function isOutside(utilisation: number): boolean {
  return utilisation > 1 + 1e-6;
}

export function utilisationText(utilisation: number): string {
  // Rounded up, so that a case outside the surface never reads 1.00.
  return Number.isFinite(utilisation) ? (Math.ceil(100 * utilisation - 1e-4) / 100 + 0).toFixed(2) : '∞';
}
