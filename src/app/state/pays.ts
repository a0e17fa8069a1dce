import type { PayingName } from '../../engine/optimise/pays';
import type { View } from './view';

/** The results that the outline can be painted by. Each goes by its symbol. */
export const PAYING_NAMES: Record<PayingName, string> = {
  J: 'Torsion',
  Ixx: 'Inertia',
  Iyy: 'Inertia',
  I2: 'Least inertia',
  elasticModulusX: 'Elastic modulus',
  elasticModulusY: 'Elastic modulus',
  plasticModulusX: 'Plastic modulus',
  plasticModulusY: 'Plastic modulus',
  Iw: 'Warping',
  shearAreaX: 'Shear area',
  shearAreaY: 'Shear area',
  shearCentreX: 'Shear centre',
  shearCentreY: 'Shear centre',
};

export function payingIn({ settings: { pays } }: View): PayingName {
  return Object.hasOwn(PAYING_NAMES, String(pays)) ? (pays as PayingName) : 'J';
}

/** What the section's worker has to add to its solve: nothing, unless the map is on show. */
export function paysWanted(view: View): PayingName | undefined {
  return view.tab === 'section' && view.settings.field === 'pays' ? payingIn(view) : undefined;
}
