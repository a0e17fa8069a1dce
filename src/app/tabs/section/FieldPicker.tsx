import type { ReactElement } from 'react';
import { Label } from '../../format/Label';
import { plainSymbols } from '../../../formats/display/symbolText';
import { useFormat } from '../../format/useFormat';
import { setViewSetting } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { Select } from '../../ui/Select';
import { LayersMenu, SettingSwitch } from './LayersMenu';
import { FIELD_NAMES, isShear } from './sectionFields';
import { LAYERS, useComponent, useFieldName } from './useShown';

export function FieldPicker(): ReactElement {
  const [name, component] = [useFieldName(), useComponent()];
  const format = useFormat();
  return (
    <div className="field-picker floating">
      <Select<string>
        label="Field"
        value={name}
        options={Object.entries(FIELD_NAMES).map(([value, text]) => ({ value, label: plainSymbols(text, format) }))}
        onChange={(value) => setViewSetting('field', value)}
      />
      {isShear(name) && (
        <Segmented
          label="Component"
          value={component}
          options={[
            { value: 'magnitude', label: '|τ|', title: 'Magnitude' },
            { value: 'zx', label: <Label of="zx" />, title: `Along ${format.label('x')}` },
            { value: 'zy', label: <Label of="zy" />, title: `Along ${format.label('y')}` },
          ]}
          onChange={(value) => setViewSetting('component', value)}
        />
      )}
      <LayersMenu layers={LAYERS} />
    </div>
  );
}

export function LayerSwitch({ layer, label }: { layer: keyof typeof LAYERS; label?: string }): ReactElement {
  return <SettingSwitch setting={layer} layer={[label ?? LAYERS[layer][0], LAYERS[layer][1]]} />;
}
