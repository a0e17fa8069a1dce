/** Each force with its deformation, in the order of the section's strains. */
export const PAIRS = [
  ['N', 'strain'],
  ['Mx', 'curvatureX'],
  ['My', 'curvatureY'],
  ['T', 'twistRate'],
] as const;
export const SHEARS = ['Vx', 'Vy'] as const;
export type Variable = (typeof PAIRS)[number][number] | (typeof SHEARS)[number];

/** Targets in the drawing's units. What it leaves out keeps its last target. */
export interface Stage extends Partial<Record<Variable, number>> {
  name?: string;
  duration?: number;
  freeStrainFactor?: number;
  /** By the name of a piece or of a material. */
  fields?: Record<string, number>;
}
