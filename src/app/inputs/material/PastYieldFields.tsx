import type { ReactElement } from 'react';
import type { MaterialEntry } from '../../../document/schema';
import { Field } from '../../ui/Field';
import { NumberField } from '../../ui/NumberField';
import { Switch } from '../../ui/Switch';

interface PastYieldFieldsProps {
  material: MaterialEntry;
  onChange: (material: MaterialEntry) => void;
}

/** What the Yield tab needs beside the yield stress. A material without tension doesn't harden. */
export function PastYieldFields({ material, onChange }: PastYieldFieldsProps): ReactElement {
  const { hardening, noTension = false, ...plain } = material;
  return (
    <>
      {!noTension && (
        <Field label="Hardening">
          <NumberField
            label="Hardening"
            quantity="stress"
            digits={5}
            placeholder="none"
            value={hardening}
            check={(slope) =>
              slope >= 0 && slope < material.E ? undefined : 'The slope after yield is at least 0, and less than E.'
            }
            onChange={(slope) => onChange({ ...plain, hardening: slope })}
            onClear={() => hardening !== undefined && onChange(plain)}
          />
        </Field>
      )}
      <Switch
        label="Carries no tension"
        checked={noTension}
        onChange={(isOn) => onChange(isOn ? { ...plain, noTension: true } : plain)}
      />
    </>
  );
}
