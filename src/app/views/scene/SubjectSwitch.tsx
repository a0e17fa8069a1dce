import type { ComponentProps, ReactElement } from 'react';
import { Segmented } from '../../ui/Segmented';

/** Chooses what the 3D view shows. */
export function SubjectSwitch<Value extends string>(
  props: Omit<ComponentProps<typeof Segmented<Value>>, 'label'>,
): ReactElement {
  return (
    <div className="scene-subject floating">
      <Segmented label="Shown in 3D" {...props} />
    </div>
  );
}
