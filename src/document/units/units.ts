import { tidy } from '../rounding';
import type { ForceUnit, LengthUnit, Units } from '../schema';

export const METRES: Record<LengthUnit, number> = { mm: 1e-3, cm: 1e-2, m: 1, in: 0.0254, ft: 0.3048 };
export const NEWTONS: Record<ForceUnit, number> = {
  N: 1,
  kN: 1e3,
  MN: 1e6,
  lbf: 4.4482216152605,
  kip: 4448.2216152605,
};

/** The powers of length and force in each kind of quantity. Time is in seconds, so a mass is a force over a length. */
export const QUANTITIES = {
  number: [0, 0],
  angle: [0, 0],
  length: [1, 0],
  span: [1, 0],
  area: [2, 0],
  modulus: [3, 0],
  inertia: [4, 0],
  warpingConstant: [6, 0],
  force: [0, 1],
  moment: [1, 1],
  bimoment: [2, 1],
  stiffness: [2, 1],
  stress: [-2, 1],
  pressure: [-2, 1],
  forcePerLength: [-1, 1],
  forcePerVolume: [-3, 1],
  slipModulus: [-3, 1],
  toughness: [-1, 1],
  density: [-4, 1],
  massPerLength: [-2, 1],
  twistRate: [-1, 0],
} as const satisfies Record<string, readonly [length: number, force: number]>;

export type Quantity = keyof typeof QUANTITIES;

export const SI: Units = { length: 'm', force: 'N' };

export function isUsCustomary({ length }: Units): boolean {
  return length === 'in' || length === 'ft';
}

/** What to multiply a quantity by to take it from one system of units to another. */
export function unitFactor(quantity: Quantity, from: Units, to: Units): number {
  const [lengths, forces] = QUANTITIES[quantity];
  return (METRES[from.length] / METRES[to.length]) ** lengths * (NEWTONS[from.force] / NEWTONS[to.force]) ** forces;
}

export function convert(value: number, quantity: Quantity, from: Units, to: Units): number {
  const factor = unitFactor(quantity, from, to);
  return factor === 1 ? value : tidy(value * factor);
}

/** The sizes of 1 MPa and 1 mm in a system of units. */
export function codeUnits(units: Units): { MPa: number; mm: number } {
  const [MPa, mm] = (['stress', 'length'] as const).map((own) => unitFactor(own, { length: 'mm', force: 'N' }, units));
  return { MPa, mm };
}
