import type { ActionName } from '../../engine/stress/loadCase';
import type { Quantity } from './units';

export const ACTION_QUANTITIES: Record<ActionName, Quantity> = {
  N: 'force',
  Vx: 'force',
  Vy: 'force',
  Mx: 'moment',
  My: 'moment',
  T: 'moment',
  Tw: 'moment',
  B: 'bimoment',
};

/** The forces of a history, each with its deformation. */
export const STAGE_QUANTITIES = {
  N: 'force',
  strain: 'number',
  Mx: 'moment',
  curvatureX: 'twistRate',
  My: 'moment',
  curvatureY: 'twistRate',
  T: 'moment',
  twistRate: 'twistRate',
  Vx: 'force',
  Vy: 'force',
} as const satisfies Record<string, Quantity>;
