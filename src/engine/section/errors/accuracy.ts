import type { Errors } from './estimate';

export const ACCURACIES = ['draft', 'normal', 'fine'] as const;
export type Accuracy = (typeof ACCURACIES)[number];

/** What each accuracy promises. For J this is the whole gap between its bounds. */
export const TOLERANCES: Record<Accuracy, Errors> = {
  draft: { J: 1e-2, Iw: 2e-2, shearArea: 2e-2, shearCentre: 2e-3, peakStress: 5e-2 },
  normal: { J: 1e-3, Iw: 2e-3, shearArea: 2e-3, shearCentre: 2e-4, peakStress: 1e-2 },
  fine: { J: 2e-5, Iw: 5e-5, shearArea: 5e-5, shearCentre: 5e-6, peakStress: 2e-3 },
};

/** The errors that are larger than promised. */
export function unmet(errors: Errors, tolerances: Errors): (keyof Errors)[] {
  return (Object.keys(tolerances) as (keyof Errors)[]).filter((name) => !(errors[name] <= tolerances[name]));
}
