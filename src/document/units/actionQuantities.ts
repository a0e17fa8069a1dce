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
