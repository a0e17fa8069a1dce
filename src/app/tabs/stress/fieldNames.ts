import type { MeasureName } from '../../../engine/stress/measures';

interface FieldWords {
  name: string;
  /** `{zz}` stands for a symbol. */
  symbol: string;
  group: string;
  /** Only a section with fibres has it. */
  fibres?: true;
}

const inPlane = (key: string): FieldWords => ({
  name: 'In-plane',
  symbol: `{${key}}`,
  group: 'In the section’s plane',
  fibres: true,
});
const inMaterial = (name: string, key: string): FieldWords => ({
  name,
  symbol: `{material${key}}`,
  group: 'In material axes',
  fibres: true,
});

export const FIELDS: Record<MeasureName, FieldWords> = {
  vonMises: { name: 'Von Mises', symbol: '{vonMises}', group: 'Combined' },
  utilisation: { name: 'Utilisation', symbol: '', group: 'Combined' },
  tresca: { name: 'Tresca', symbol: '{tresca}', group: 'Combined' },
  principal1: { name: 'Greatest principal', symbol: '{principal1}', group: 'Combined' },
  principal3: { name: 'Least principal', symbol: '{principal3}', group: 'Combined' },
  zz: { name: 'Normal stress', symbol: '{zz}', group: 'Normal' },
  shear: { name: 'Total shear', symbol: '|τ|', group: 'Shear' },
  torsionShear: { name: 'Shear of torsion', symbol: '|τ|', group: 'Shear' },
  flexureShear: { name: 'Shear of flexure', symbol: '|τ|', group: 'Shear' },
  warpingShear: { name: 'Shear of warping', symbol: '|τ|', group: 'Shear' },
  zx: { name: 'Shear', symbol: '{zx}', group: 'Shear' },
  zy: { name: 'Shear', symbol: '{zy}', group: 'Shear' },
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
