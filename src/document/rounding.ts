import type { Located } from '../engine/geometry/points';

/** The short decimal that a computed value is within rounding of, if there is one: 299.99999999999994 is 300. */
export function tidy(value: number): number {
  const short = Number(value.toPrecision(12));
  return Math.abs(short - value) <= 4e-15 * Math.abs(value) ? short : value;
}

/** The nearest multiple of a step, as the decimal that it is meant to be. */
export function roundTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(15)) + 0;
}

/** The least of 1, 2, 5, 10, … times a power of ten that is at least the value. */
export function roundStep(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  const steps = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return steps.find((step) => step >= value) ?? value;
}

/** Dividing a whole number by one of these gives the double nearest that decimal. */
const EXACT_POWERS = Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));

/** A point without the rounding noise of arithmetic on lengths of that size: 0.1 + 0.2 − 0.3 is 0. */
export function denoised(point: Located, size: number): [number, number] {
  const [x, y] = [point[0], point[1]];
  if (!(size > 0)) return [x, y];
  // Far from the origin, the coordinates' own last digits are the coarser noise.
  const decimals = 12 - Math.floor(Math.log10(Math.max(size, (Math.abs(x) + Math.abs(y)) / 100)));
  const power = EXACT_POWERS[decimals];
  if (!power) return [roundTo(x, 10 ** -decimals), roundTo(y, 10 ** -decimals)];
  return [Math.round(x * power) / power + 0, Math.round(y * power) / power + 0];
}
