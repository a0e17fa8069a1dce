import type { ReactElement } from 'react';
import { onDemand } from '../ui/onDemand';
import { Tooltip, type Side } from '../ui/Tooltip';
import type { EffectProps } from './Effect';

const Effect = onDemand(() => import('./Effect'), 'Effect');

type Props = Omit<EffectProps, 'value'> & { value?: number; side: Side; children: ReactElement };

/** Makes a dimension say what a little more of it does, when it is pointed at. */
export function WithEffect({ side, children, value, ...effect }: Props): ReactElement {
  return (
    <Tooltip text={value === undefined ? 'They differ' : <Effect value={value} {...effect} />} side={side}>
      {children}
    </Tooltip>
  );
}
