import type { Quantity } from '../../../../document/units/units';
import type { Resultants } from '../../../../engine/beam/results/diagrams';
import type { SolvedBeam } from '../../../../worker/beam/beamService';

export const DEGREES = 180 / Math.PI;

/** A value below this share of its reference is what the mesh leaves of zero. */
export const UNRESOLVED = 3e-4;

type Measure = Extract<Quantity, 'length' | 'angle' | 'force' | 'moment' | 'bimoment'>;

/** In their texts, `{Vx}` stands for a symbol. */
export const DIAGRAMS = {
  deflection: { name: 'Deflection', quantity: 'length', curves: { uy: '{uy}', ux: '{ux}', uz: '{uz}' } },
  twist: { name: 'Twist', quantity: 'angle', curves: { twist: 'θ' } },
  axial: { name: 'Axial force', quantity: 'force', curves: { N: '{N}' } },
  shear: { name: 'Shear force', quantity: 'force', curves: { Vy: '{Vy}', Vx: '{Vx}' } },
  moment: { name: 'Bending moment', quantity: 'moment', curves: { Mx: '{Mx}', My: '{My}' } },
  torque: { name: 'Torque', quantity: 'moment', curves: { Tsv: 'Saint-Venant', Tw: 'Warping', T: 'Total' } },
  bimoment: { name: 'Bimoment', quantity: 'bimoment', curves: { B: '{B}' } },
} satisfies Record<string, { name: string; quantity: Measure; curves: Partial<Record<keyof Resultants, string>> }>;

/** The size that each kind of result has in this beam, whichever of them the loads cause. */
export function referencesOf({ diagrams, size, frame }: SolvedBeam): Record<Measure, number> {
  const across = size * frame.scale;
  const most = (...keys: (keyof Resultants)[]): number =>
    diagrams.reduce((found, at) => Math.max(found, ...keys.map((key) => Math.abs(at[key]))), 0);
  const length = Math.max(most('ux', 'uy', 'uz'), across * most('twist'));
  const force = Math.max(
    most('N', 'Vx', 'Vy'),
    most('T') / across,
    most('Mx', 'My') / (100 * across),
    most('B') / (100 * across ** 2),
  );
  return { length, angle: (DEGREES * length) / across, force, moment: force * across, bimoment: force * across ** 2 };
}
