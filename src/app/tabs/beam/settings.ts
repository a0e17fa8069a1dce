import { ORDERS, THEORY_NAMES, type Theory } from '../../../engine/beam/model';
import { MOTION_FIELDS, STRESS_FIELDS, type BeamFieldName } from '../../../worker/beam/beamFields';
import { setViewSetting, useView, useViewSetting, type View } from '../../state/view';

export function clamp(value: number, least: number, most: number): number {
  return Math.min(most, Math.max(least, value));
}

/** A view setting that has to be one of a few; the first is the default. */
export function useChoice<Choice extends string>(key: string, choices: readonly Choice[]): Choice {
  const chosen = useViewSetting(key, choices[0]);
  return choices.find((choice) => choice === chosen) ?? choices[0];
}

export function useBeamFieldName(): BeamFieldName {
  return useChoice('beamField', [...STRESS_FIELDS, ...MOTION_FIELDS]);
}

/** The section plane is kept as a share of the length. */
export function usePlane(length: number): number {
  return length * clamp(useViewSetting('plane', 0.2), 0, 1);
}

export function setPlane(z: number, length: number): void {
  setViewSetting('plane', clamp(z / length, 0, 1));
}

export function overlayOf({ settings }: View): Theory | null {
  const name = THEORY_NAMES.find((own) => own === settings.overlay);
  if (!name) return null;
  const range = ORDERS[name];
  const { overlayOrder } = settings;
  if (!range || typeof overlayOrder !== 'number' || overlayOrder < 1) return { name };
  return { name, order: clamp(Math.round(overlayOrder), range.least, range.most) };
}

export function useOverlayTheory(): Theory | null {
  const [name, order] = [useView((view) => overlayOf(view)?.name), useView((view) => overlayOf(view)?.order)];
  return name ? { name, order } : null;
}

export function setOverlayTheory(theory: Theory | null): void {
  useView.setState(({ settings }) => ({
    settings: { ...settings, overlay: theory?.name ?? 'none', overlayOrder: theory?.order ?? 0 },
  }));
}
