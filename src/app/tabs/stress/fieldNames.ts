import type { MeasureName } from '../../../engine/stress/measures';
import type { Explanation } from '../../../formats/display/reading';
import { ABOUT } from './explanations';

interface FieldWords {
  name: string;
  /** `{zz}` stands for a symbol. */
  symbol: string;
  group: string;
  about: Explanation;
  /** Only a section with fibres has it. */
  fibres?: true;
}

const inPlane = (key: string): FieldWords => ({
  name: 'In-plane',
  symbol: `{${key}}`,
  group: 'In the section’s plane',
  about: ABOUT.inPlane,
  fibres: true,
});
const inMaterial = (name: string, key: string): FieldWords => ({
  name,
  symbol: `{material${key}}`,
  group: 'In material axes',
  about: ABOUT.materialAxes,
  fibres: true,
});

export const FIELDS: Record<MeasureName, FieldWords> = {
  vonMises: { name: 'Von Mises', symbol: '{vonMises}', group: 'Combined', about: ABOUT.vonMises },
  utilisation: { name: 'Utilisation', symbol: '', group: 'Combined', about: ABOUT.utilisation },
  tresca: { name: 'Tresca', symbol: '{tresca}', group: 'Combined', about: ABOUT.tresca },
  principal1: { name: 'Greatest principal', symbol: '{principal1}', group: 'Combined', about: ABOUT.principal },
  principal3: { name: 'Least principal', symbol: '{principal3}', group: 'Combined', about: ABOUT.principal },
  zz: { name: 'Normal stress', symbol: '{zz}', group: 'Normal', about: ABOUT.normal },
  shear: { name: 'Total shear', symbol: '|τ|', group: 'Shear', about: ABOUT.shear },
  torsionShear: { name: 'Shear of torsion', symbol: '|τ|', group: 'Shear', about: ABOUT.torsionShear },
  flexureShear: { name: 'Shear of flexure', symbol: '|τ|', group: 'Shear', about: ABOUT.flexureShear },
  warpingShear: { name: 'Shear of warping', symbol: '|τ|', group: 'Shear', about: ABOUT.warpingShear },
  zx: { name: 'Shear', symbol: '{zx}', group: 'Shear', about: ABOUT.shear },
  zy: { name: 'Shear', symbol: '{zy}', group: 'Shear', about: ABOUT.shear },
  material11: inMaterial('Along fibres', '11'),
  material22: inMaterial('Across fibres', '22'),
  material33: inMaterial('Through the ply', '33'),
  material12: inMaterial('Shear in the ply', '12'),
  material13: inMaterial('Between plies', '13'),
  material23: inMaterial('Between plies', '23'),
  xx: inPlane('xx'),
  yy: inPlane('yy'),
  xy: inPlane('xy'),
};
