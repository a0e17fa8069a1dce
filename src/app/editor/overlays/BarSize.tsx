import type { ReactElement } from 'react';
import { BAR_SIZES, barSizeOf, diameterIn } from '../../../document/edit/bars/barSizes';
import { useDocument } from '../../state/document';
import { useFormat } from '../../state/format';
import { Select } from '../../ui/Select';
import { useEditor } from '../tools/editorState';
import { barDiameter } from '../tools/makeBars';

interface BarSizeProps {
  label: string;
  /** Undefined where several differ. */
  diameter: number | undefined;
  onChange: (diameter: number, isStrand: boolean) => void;
}

export function BarSize({ label, diameter, onChange }: BarSizeProps): ReactElement {
  const [units, format] = [useDocument(({ document }) => document.units), useFormat()];
  const size = diameter ? barSizeOf(diameter, units) : undefined;
  const other = size ? [] : [{ value: '', label: diameter ? format.text(diameter, 'length') : 'Mixed' }];
  return (
    <Select
      label={label}
      value={size?.name ?? ''}
      options={[...other, ...BAR_SIZES.map(({ name, group }) => ({ value: name, label: name, group }))]}
      onChange={(name) => {
        const chosen = BAR_SIZES.find((own) => own.name === name);
        if (chosen) onChange(diameterIn(chosen, units), chosen.group === 'Strand');
      }}
    />
  );
}

/** Strand makes tendons. */
export function NewBarSize(): ReactElement {
  useEditor((state) => state.barDiameter);
  return (
    <BarSize
      label="Size of new bars"
      diameter={barDiameter(useDocument(({ document }) => document))}
      onChange={(diameter, makesTendons) => useEditor.setState({ barDiameter: diameter, makesTendons })}
    />
  );
}
