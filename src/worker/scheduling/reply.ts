import { InputError, type Place } from '../../engine/problems';

export interface Problem extends Place {
  code: string;
  message: string;
}

/** Errors lose their class and fields on the way out of a worker, so bad input travels as a value. */
export type Reply<T> = { value: T } | { problem: Problem };

export function reply<T>(compute: () => T): Reply<T> {
  try {
    return { value: compute() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { problem: { code: error.code, message: error.message, ...error.place } };
  }
}
