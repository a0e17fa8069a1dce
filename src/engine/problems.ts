import type { Point } from './geometry/curve';

/** Where a problem lies: in the input (`regions[0].outline`, `line 12`), on the drawing, or both. */
export interface Place {
  path?: string;
  point?: Point;
  /** Along a member that varies: the point is then on its section there. */
  z?: number;
}

/** Something the user should know about a result that is still usable. */
export interface Warning {
  code: string;
  message: string;
  /** Places on the drawing that the warning is about. */
  points?: Point[];
}

/** Input that cannot be analysed. The message names the cause and what to do; the place is kept apart from it. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    readonly code: string,
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** Runs something that may refuse its input, giving the refusal if it does. */
export function orRefusal<Result>(attempt: () => Result): Result | InputError {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The same, giving undefined for a refusal. */
export function unlessRefused<Result>(attempt: () => Result): Result | undefined {
  const outcome = orRefusal(attempt);
  return outcome instanceof InputError ? undefined : outcome;
}

/** A number as short as it can be written for a message. */
export function brief(value: number, digits = 6): string {
  return String(Number(value.toPrecision(digits)));
}

/** Given the size of the section, it has only the decimals that tell places on it apart. */
export function briefPoint(point: Point, size = 0): string {
  const step = 10 ** (Math.floor(Math.log10(size)) - 4);
  const [x, y] = point.map((value) => brief(step > 0 ? Math.round(value / step) * step : value, 9));
  return `(${x}, ${y})`;
}
