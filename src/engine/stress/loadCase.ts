import type { Point } from '../geometry/curve';
import { toDrawing } from '../geometry/frame';
import type { SectionSolution } from '../section/solveSection';
import type { Actions } from '../section/results/stresses';

export const ACTION_NAMES = ['N', 'Vx', 'Vy', 'Mx', 'My', 'T', 'Tw', 'B'] as const;
export type ActionName = (typeof ACTION_NAMES)[number];

export interface LoadCase extends Actions {
  /** Where N, Vx and Vy act, on the drawing. Without it N acts at the centroid and the shears at the elastic centre. */
  at?: Point;
  /** How much of the parts' free strains the case takes. */
  freeStrainFactor?: number;
  /** Materials that take no tension have cracked. */
  cracked?: boolean;
  /** The creep coefficient φ: their modulus is E / (1 + φ). */
  creep?: number;
  /** Sheeting keeps the neutral axis parallel to x. My and Vx are then whatever that takes. */
  restrained?: boolean;
}

/** The case's actions, with the moments and torque that its forces gain by acting at a point, and any restraint's. */
export function resultantsOf(
  { geometry, area, whole }: Pick<SectionSolution, 'geometry' | 'area'> & Partial<Pick<SectionSolution, 'whole'>>,
  load: LoadCase,
): Required<Actions> {
  const { N = 0, Vx = 0, Vy = 0, Mx = 0, My = 0, T = 0, Tw = 0, B = 0, at } = load;
  const leverFrom = (centre: Point): Point => {
    const [x, y] = toDrawing(geometry.frame, centre);
    return at ? [at[0] - x, at[1] - y] : [0, 0];
  };
  const [x, y] = leverFrom(area.centroid);
  const [xe, ye] = leverFrom(whole?.centre ?? area.centroid);
  const free = { N, Vx, Vy, Mx: Mx + N * y, My: My - N * x, T: T + Vy * xe - Vx * ye, Tw, B };
  if (!load.restrained) return free;
  const skew = skewOf({ area });
  return { ...free, Vx: 0 + skew * Vy, My: 0 - skew * free.Mx };
}

/** Ixy/Ixx: how far bending about x alone would push the section sideways. */
export function skewOf({ area }: Pick<SectionSolution, 'area'>): number {
  const { xy, yy } = area.drawing.moments;
  return Math.abs(xy) > 1e-9 * yy ? xy / yy : 0;
}
