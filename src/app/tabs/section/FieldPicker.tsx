import type { ReactElement } from 'react';
import { Label, SymbolSelect } from '../../ui/Symbols';
import { useFormat } from '../../state/format';
import { Explain } from '../../readings/Explain';
import { PAYING_NAMES, payingIn } from '../../state/pays';
import { setViewSetting, useView } from '../../state/view';
import { Segmented } from '../../ui/Segmented';
import { LayersMenu, SettingSwitch } from '../../views/fields/LayersMenu';
import { ABOUT_FIELD } from './fieldExplanations';
import { FIELD_NAMES, isShear } from './sectionFields';
import { LAYERS, useComponent, useFieldName } from './useShown';

export function FieldPicker(): ReactElement {
  const [name, component] = [useFieldName(), useComponent()];
  const [format, paying] = [useFormat(), useView(payingIn)];
  return (
    <div className="field-picker floating">
      <SymbolSelect<string>
        label="Field"
        value={name}
        options={Object.entries(FIELD_NAMES).map(([value, label]) => ({ value, label }))}
        onChange={(value) => setViewSetting('field', value)}
      />
      {name === 'pays' && (
        <SymbolSelect<string>
          label="Result"
          value={paying}
          options={Object.entries(PAYING_NAMES).map(([value, group]) => ({ value, label: `{${value}}`, group }))}
          onChange={(value) => setViewSetting('pays', value)}
        />
      )}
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
      {name !== 'none' && <Explain name="the field" about={ABOUT_FIELD[name]} />}
      <LayersMenu layers={LAYERS} />
    </div>
  );
}

export function LayerSwitch({ layer, label }: { layer: keyof typeof LAYERS; label?: string }): ReactElement {
  return <SettingSwitch setting={layer} layer={[label ?? LAYERS[layer][0], LAYERS[layer][1]]} />;
}
