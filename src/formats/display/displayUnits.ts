import type { Units } from '../../document/schema';
import { unitNamed } from '../../document/units/unitNames';
import { isUsCustomary, QUANTITIES, SI, unitFactor, type Quantity } from '../../document/units/units';
import { superscript } from './figures';

/** The usual units of the trade, or strictly those that the document is written in. */
export type UnitStyle = 'usual' | 'document';

export interface DisplayUnit {
  symbol: string;
  /** In metres, newtons and degrees. */
  size: number;
}

const USUAL: Partial<Record<Quantity, readonly [si: string, us: string]>> = {
  span: ['m', 'ft'],
  force: ['kN', 'kip'],
  moment: ['kNm', 'kip·ft'],
  bimoment: ['kNm²', 'kip·in²'],
  stiffness: ['kNm²', 'kip·in²'],
  stress: ['MPa', 'ksi'],
  pressure: ['kPa', 'psf'],
  forcePerLength: ['kN/m', 'kip/ft'],
  forcePerVolume: ['kN/m³', 'lbf/ft³'],
  density: ['kg/m³', 'lb/ft³'],
  massPerLength: ['kg/m', 'lb/ft'],
};

/** Nobody reads a density in N·s²/mm⁴. */
const ALWAYS_USUAL: Quantity[] = ['density', 'massPerLength'];

function unitOfSystem(quantity: Quantity, units: Units): DisplayUnit {
  const [lengths, forces] = QUANTITIES[quantity];
  const length = units.length + (Math.abs(lengths) > 1 ? superscript(Math.abs(lengths)) : '');
  const force = forces ? units.force : '';
  const symbol =
    lengths === 0 ? force : lengths < 0 ? `${force || 'rad'}/${length}` : force ? `${force}·${length}` : length;
  return { symbol: quantity === 'angle' ? '°' : symbol, size: unitFactor(quantity, units, SI) };
}

export function displayUnit(quantity: Quantity, units: Units, style: UnitStyle = 'usual'): DisplayUnit {
  if (style === 'document' && !ALWAYS_USUAL.includes(quantity)) return unitOfSystem(quantity, units);
  const symbol = USUAL[quantity]?.[isUsCustomary(units) ? 1 : 0];
  const named = symbol && unitNamed(symbol, quantity);
  if (named) return { symbol, size: named.size };
  if (quantity === 'twistRate') return unitOfSystem(quantity, isUsCustomary(units) ? units : SI);
  // Steel tables give dimensions in mm and properties in cm.
  const isTabulated = units.length === 'mm' && QUANTITIES[quantity][0] > 1;
  return unitOfSystem(quantity, isTabulated ? { ...units, length: 'cm' } : units);
}

/** In seconds. */
export const TIME_UNITS: DisplayUnit[] = [
  { symbol: 's', size: 1 },
  { symbol: 'min', size: 60 },
  { symbol: 'h', size: 3600 },
  { symbol: 'days', size: 86_400 },
  { symbol: 'years', size: 365.25 * 86_400 },
];

/** The largest of which there is at least one. */
export function timeUnit(seconds: number): DisplayUnit {
  return TIME_UNITS.findLast(({ size }) => seconds >= size) ?? TIME_UNITS[0];
}

/** No document changes these. */
export const ACTIVE_UNITS: Record<string, { field: string; flux: string }> = {
  piezoelectric: { field: 'kV/m', flux: 'C/m²' },
  magnetostrictive: { field: 'kA/m', flux: 'T' },
};
