import { InputError } from './problems';

/** Input past these is refused before any heavy work. docs/format.md lists them. */
export const LIMITS = {
  fileBytes: 20 * 2 ** 20,
  /** Of all outlines, holes, walls and cuts, and again after their crossings are added. */
  vertices: 100_000,
  elements: 1_000_000,
  bars: 2000,
  /** Points of a temperature profile. */
  temperatures: 100,
  loads: 2000,
  lines: 200,
  bonds: 200,
  stages: 200,
} as const;

export function checkVertexCount(count: number): void {
  if (count > LIMITS.vertices)
    throw new InputError('too-many-vertices', `The section has ${count} vertices; the limit is ${LIMITS.vertices}.`);
}
