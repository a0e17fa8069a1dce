import { cosSin } from '../../document/paths/degrees';
import { denoised } from '../../document/rounding';
import type { Point } from '../../engine/geometry/curve';
import { plus } from '../../engine/geometry/points';
import { InputError } from '../../engine/problems';

type Read = (text: string, quantity: 'length' | 'angle') => number;

/** Where a typed point is measured from, and the direction that a bare length takes. */
export interface Aim {
  from: Point;
  direction: Point;
}

/**
 * Reads `x,y`, `@dx,dy`, `@length<angle` or a bare length. With a semicolon between two numbers, or in the polar form,
 * commas are decimal commas. Throws an InputError.
 */
export function readPoint(typed: string, aim: Aim | undefined, read: Read): Point {
  const text = typed.trim().replace(/^@/, '');
  const isPolar = text.includes('<');
  const parts = text.split(isPolar ? '<' : text.includes(';') ? ';' : ',');
  if (parts.length > 2) {
    throw new InputError('bad-point', 'A point is two numbers: 10,20. With decimal commas, write 10,5; 20,5.');
  }
  if (parts.length === 2 && !isPolar && !typed.trim().startsWith('@'))
    return [read(parts[0], 'length'), read(parts[1], 'length')];
  if (!aim) throw new InputError('bad-point', 'There is no point to measure from yet. Type the first one as x,y.');

  const first = read(parts[0], 'length');
  if (parts.length === 2 && !isPolar) {
    const step: Point = [first, read(parts[1], 'length')];
    return denoised(plus(aim.from, step), Math.hypot(...step));
  }
  return denoised(plus(aim.from, isPolar ? cosSin(read(parts[1], 'angle')) : aim.direction, first), Math.abs(first));
}
