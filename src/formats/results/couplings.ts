import { MX, MY, N, T, VX, VY } from '../../engine/section/solid/solidWarping';

export interface Coupling {
  id: string;
  name: string;
  /** The two resultants, as symbols. */
  symbol: string;
  /** Between −1 and 1. */
  value: number;
}

const SYMBOLS = ['{Vx}', '{Vy}', '{N}', '{Mx}', '{My}', '{T}'];

/** Each normal resultant against each shearing one. No isotropic section couples them. */
const PAIRS: [id: string, name: string, normal: number, shearing: number][] = [
  ['extensionTwist', 'Extension–twist', N, T],
  ['bendTwistX', 'Bend–twist', MX, T],
  ['bendTwistY', 'Bend–twist', MY, T],
  ['extensionShearX', 'Extension–shear', N, VX],
  ['extensionShearY', 'Extension–shear', N, VY],
  ['bendShearXX', 'Bend–shear', MX, VX],
  ['bendShearXY', 'Bend–shear', MX, VY],
  ['bendShearYX', 'Bend–shear', MY, VX],
  ['bendShearYY', 'Bend–shear', MY, VY],
];

/** Cij/√(Cii·Cjj): positive where the one resultant causes a positive strain of the other's kind. */
export function couplingsOf(C: number[][]): Coupling[] {
  return PAIRS.map(([id, name, i, j]) => ({
    id,
    name,
    symbol: `${SYMBOLS[i]}, ${SYMBOLS[j]}`,
    value: C[i][j] / Math.sqrt(C[i][i] * C[j][j]),
  }));
}
