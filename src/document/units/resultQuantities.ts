import { ACTION_QUANTITIES } from './actionQuantities';
import type { Quantity } from './units';

/** By the last name in a result's path that is among these. */
const NAMES: Partial<Record<Quantity, string>> = {
  number:
    'utilisation factor factors limit criticalFactor shapeFactor frequencies twist peakFactor elongation strain parts cells class errors error change',
  angle: 'principalAngle angle',
  length:
    'perimeter bounds centroid webBack radiusOfGyration plasticCentre wagner shearCentre shearCentreElastic tensionCentre torsionPeakAt at through u ux uy uz deflection effectiveWidth width thickness length',
  span: 'z halfWavelength span',
  area: 'area trueArea shearArea',
  modulus: 'elasticModulus elasticModulusSides plasticModulus torsionModulus',
  inertia: 'Ixx Iyy Ixy I1 I2 J JBounds',
  warpingConstant: 'Iw',
  massPerLength: 'mass',
  force: 'force totalReaction Ncr',
  moment: 'moment Tsv Mcr elasticLimitTorque',
  stress: 'zzMax zzMin shear principal1 principal3 vonMises tresca xx yy zz xy zx zy meanShear',
  forcePerLength: 'shearFlow',
  twistRate: 'curvature curvatureX curvatureY twistRate',
};

const QUANTITY_OF = new Map<string, Quantity>([
  ...Object.entries(NAMES).flatMap(([quantity, names]) => names.split(' ').map((name) => [name, quantity])),
  ...Object.entries(ACTION_QUANTITIES),
] as [string, Quantity][]);

/** What the result at a path measures, such as `beam.extremes.uy.0`. Undefined for one that has no kind of its own. */
export function resultQuantity(path: string): Quantity | undefined {
  const names = path.split('.');
  if (names.some((name) => /^(errors?|class)$/.test(name))) return 'number';
  const [, matrix, ...indices] = names;
  if (matrix === 'stiffness') return (['force', 'moment', 'stiffness'] as const)[indices.filter((i) => +i > 2).length];
  return names.map((name) => QUANTITY_OF.get(name)).findLast(Boolean);
}
