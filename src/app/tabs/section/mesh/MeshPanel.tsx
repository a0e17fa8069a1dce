import { useMemo, type ReactElement } from 'react';
import type { SectionDocument } from '../../../../document/schema';
import { ELEMENT_NAMES, type ElementName } from '../../../../engine/fem/elements';
import type { Mesh } from '../../../../engine/mesh/mesh';
import { qualityHistogram } from '../../../../engine/mesh/quality';
import { ACCURACIES, TOLERANCES, type Accuracy } from '../../../../engine/section/accuracy';
import { Histogram } from '../../../views/chart/Histogram';
import { formatInput } from '../../../../formats/display/figures';
import { Label } from '../../../format/Label';
import { LayerSwitch } from '../FieldPicker';
import { useFieldName } from '../useShown';
import { useDocument } from '../../../state/document';
import { useSolution } from '../../../state/solution';
import { setViewSetting } from '../../../state/view';
import { Field } from '../../../ui/Field';
import { NumberField } from '../../../ui/NumberField';
import { Segmented } from '../../../ui/Segmented';
import { Switch } from '../../../ui/Switch';
import { ConvergenceStudy } from './ConvergenceStudy';
import './mesh.css';

const ELEMENT_TITLES: Record<ElementName, string> = {
  t3: 'T3, linear triangles',
  t6: 'T6, quadratic triangles',
  q4: 'Q4, linear quadrilaterals',
  q9: 'Q9, quadratic quadrilaterals',
};
const QUALITY_BINS = 20;

/** One undo step. Defaults are left out of the document. */
function setMesh(changes: SectionDocument['mesh']): void {
  useDocument.getState().edit(({ mesh: before, ...rest }) => {
    const { element = 't6', accuracy = 'normal', size } = { ...before, ...changes };
    const mesh = {
      ...(element !== 't6' && { element }),
      ...(accuracy !== 'normal' && { accuracy }),
      ...(size !== undefined && { size }),
    };
    return Object.keys(mesh).length > 0 ? { ...rest, mesh } : rest;
  });
}

export function MeshPanel(): ReactElement {
  const { element = 't6', accuracy = 'normal', size } = useDocument(({ document }) => document.mesh) ?? {};
  const mesh = useSolution(({ solution }) => solution?.mesh);
  const showsError = useFieldName() === 'error';
  return (
    <>
      <Segmented
        label="Element"
        value={element}
        options={ELEMENT_NAMES.map((value) => ({ value, label: value.toUpperCase(), title: ELEMENT_TITLES[value] }))}
        onChange={(chosen) => setMesh({ element: chosen })}
      />
      <Segmented<Accuracy | ''>
        label="Accuracy"
        value={size === undefined ? accuracy : ''}
        options={ACCURACIES.map((value) => ({ value, label: value[0].toUpperCase() + value.slice(1) }))}
        onChange={(chosen) => setMesh({ accuracy: chosen || undefined, size: undefined })}
      />
      <Field label="Element size">
        <NumberField
          positive
          label="Element size"
          quantity="length"
          placeholder="Automatic"
          value={size}
          onChange={(typed) => setMesh({ size: typed })}
          onClear={() => size !== undefined && setMesh({ size: undefined })}
        />
      </Field>
      <p className="muted">
        {size === undefined ? (
          <>
            Refines until the bounds on <Label of="J" /> are within {formatInput(100 * TOLERANCES[accuracy].J)}%, and
            peak stress within {formatInput(100 * TOLERANCES[accuracy].peakStress)}%.
          </>
        ) : (
          'One mesh of this size, finer only where the outline needs it.'
        )}
      </p>
      <div>
        <LayerSwitch layer="mesh" label="Show the mesh" />
        <Switch
          label="Show the error map"
          checked={showsError}
          onChange={(on) => setViewSetting('field', on ? 'error' : 'warping')}
        />
      </div>
      {mesh && <Quality mesh={mesh} />}
      <ConvergenceStudy />
    </>
  );
}

function Quality({ mesh }: { mesh: Mesh }): ReactElement {
  const { counts, least, mean } = useMemo(() => qualityHistogram(mesh, QUALITY_BINS), [mesh]);
  const summary = `Worst ${least.toFixed(2)}, mean ${mean.toFixed(2)}`;
  return (
    <>
      <div className="mesh-heading">
        <h3>Quality</h3>
        <span className="muted figures">{summary}</span>
      </div>
      <Histogram
        description={`Histogram of element shape. ${summary}.`}
        x={{ low: 0, high: 1, title: `Shape: 1 is ${mesh.corners === 3 ? 'equilateral' : 'square'}` }}
        counted={`${mesh.count.toLocaleString('en')} elements, ${mesh.nodeCount.toLocaleString('en')} nodes`}
        counts={counts}
      />
    </>
  );
}
