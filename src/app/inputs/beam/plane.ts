import { clamp } from '../../../engine/clamp';
import { setViewSetting, useViewSetting } from '../../state/view';

/** The section plane is kept as a share of the length. */
export function usePlane(length: number): number {
  return length * clamp(useViewSetting('beamPlane', 0.2), 0, 1);
}

export function setPlane(z: number, length: number): void {
  setViewSetting('beamPlane', clamp(z / length, 0, 1));
}
