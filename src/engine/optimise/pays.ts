import { addScaled } from '../arrays';
import type { SectionSolution } from '../section/solveSection';
import type { WarpingProblem } from '../section/warping/problem';
import type { Sensitivity } from './adjoints';
import { Sensitivities, type SensitiveName } from './sensitivities';

/** What the outline can be painted by. Each is the least of its results, and the mean of those that are as small. */
const PAYING = {
  J: ['J'],
  Ixx: ['Ixx'],
  Iyy: ['Iyy'],
  I2: ['I2'],
  elasticModulusX: ['elasticModulusSides.0.0', 'elasticModulusSides.0.1'],
  elasticModulusY: ['elasticModulusSides.1.0', 'elasticModulusSides.1.1'],
  plasticModulusX: ['plasticModulus.0'],
  plasticModulusY: ['plasticModulus.1'],
  Iw: ['Iw'],
  shearAreaX: ['shearArea.0'],
  shearAreaY: ['shearArea.1'],
  shearCentreX: ['shearCentre.0'],
  shearCentreY: ['shearCentre.1'],
} satisfies Record<string, SensitiveName[]>;

export type PayingName = keyof typeof PAYING;

/** Where material pays. Plain data. */
export interface Pays {
  name: PayingName;
  /** The mesh's free sides. Empty where the section has no such result. */
  sides: Int32Array;
  /** For each, what 1% more mass there adds to the result: in % of it, or for the shear centre in the drawing's units. */
  gains: Float64Array;
}

/** Without densities, weight is area. The solve's own problem saves a factor. */
export function paysOf({ geometry, mesh, whole }: SectionSolution, name: PayingName, problem?: WarpingProblem): Pays {
  const none = { name, sides: new Int32Array(), gains: new Float64Array() };
  if (geometry.bonded || (name === 'Iw' && !whole?.warps)) return none;
  const own = new Sensitivities(geometry, mesh, problem);
  const results = PAYING[name].flatMap((result) => own.of(result) ?? []);
  if (results.length === 0) return none;
  const value = Math.min(...results.map((result) => result.value));
  const least = results.filter((result) => result.value - value <= 1e-6 * Math.abs(value));
  const [gradient, ...others] = least.map((result) => result.gradient());
  for (const other of others) other.forEach((rates, axis) => addScaled(gradient[axis], 1, rates));
  const mass = [own.of('mass'), own.of('trueArea')].find((weight) => weight?.value) as Sensitivity;
  const factor = mass.value / (least.length * (name.startsWith('shearCentre') ? 100 : value));
  const ratios = own.ratios(gradient, mass.gradient()).filter(({ ratio }) => Number.isFinite(ratio));
  return {
    name,
    sides: Int32Array.from(ratios, ({ side }) => side),
    gains: Float64Array.from(ratios, ({ ratio }) => factor * ratio),
  };
}
