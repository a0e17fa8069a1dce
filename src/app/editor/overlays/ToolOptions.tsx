import { Check, Circle, Pentagon, Square, Undo2, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Segment } from '../../../document/edit/strokes';
import { InputError } from '../../../engine/problems';
import { useCamera } from '../../state/camera';
import { IconButton } from '../../ui/Button';
import { NumberField } from '../../ui/NumberField';
import { onDemand } from '../../ui/onDemand';
import { Segmented } from '../../ui/Segmented';
import { ENTRY_ID, focusDrawing } from '../controls/focus';
import { backOut, chooseTool, refreshFeedback, sendTyped, TOOLS, withTool } from '../tools/controller';
import { useEditor, type HoleForm } from '../tools/editorState';
import { wallThickness } from '../tools/makeParts';
import { SEGMENT_KEYS } from '../tools/PathTool';
import './toolOptions.css';

const NewBarSize = onDemand(() => import('./BarSize'), 'NewBarSize');

const SEGMENTS: { value: Segment; label: string; title: string }[] = (
  [
    ['line', 'Line', 'Line'],
    ['arc', 'Arc', 'Arc through a point'],
    ['tangent', 'Tangent', 'Tangent arc'],
    ['spline', 'Spline', 'Spline through points'],
    ['control', 'NURBS', 'NURBS by control points'],
  ] as const
).map(([value, label, title]) => ({ value, label, title: `${title} (${SEGMENT_KEYS[value]})` }));

const HOLE_FORMS: { value: HoleForm; label: ReactElement; title: string }[] = [
  { value: 'circle', label: <Circle />, title: 'Round hole' },
  { value: 'rectangle', label: <Square />, title: 'Rectangular hole' },
  { value: 'ellipse', label: <TOOLS.ellipse.icon />, title: 'Elliptical hole' },
  { value: 'polygon', label: <Pentagon />, title: 'Hole of any outline' },
];

/** The tool's settings, its typed input, and buttons for the keys that a touch screen lacks. */
export function ToolOptions(): ReactElement {
  const tool = useEditor((state) => state.tool);
  const holeForm = useEditor((state) => state.holeForm);
  const segment = useEditor((state) => state.segment);
  const drawsPath = ['polygon', 'spline', 'wall'].includes(tool) || (tool === 'hole' && holeForm === 'polygon');
  return (
    // A click on an option must not keep the keyboard, or Enter would no longer finish the path.
    <div
      className="tool-options floating"
      data-resting={tool === 'select'}
      role="group"
      aria-label="Tool options"
      onClick={({ detail, target }) => detail > 0 && !(target as Element).closest('.input') && setTimeout(focusDrawing)}
    >
      {drawsPath && (
        <Segmented
          label="Next edge"
          value={segment}
          options={SEGMENTS}
          onChange={(next) => {
            useEditor.setState({ segment: next });
            refreshFeedback();
          }}
        />
      )}
      <div className="tool-options-row">
        {tool === 'hole' && (
          <Segmented
            label="Form of the hole"
            value={holeForm}
            options={HOLE_FORMS}
            onChange={(next) => {
              useEditor.setState({ holeForm: next });
              chooseTool('hole');
            }}
          />
        )}
        {tool === 'wall' && <Thickness />}
        {tool === 'bar' && <NewBarSize />}
        <Entry placeholder={tool === 'select' ? 'Move to x,y or by @dx,dy' : 'x,y or @dx,dy'} />
        {tool !== 'select' && <Steps drawsPath={drawsPath} />}
      </div>
    </div>
  );
}

function Thickness(): ReactElement {
  // Until one is chosen, it suits the zoom.
  useCamera(({ scale }) => scale);
  const chosen = useEditor((state) => state.thickness);
  return (
    <NumberField
      positive
      label="Thickness of new walls"
      prefix="t"
      quantity="length"
      value={chosen ?? wallThickness()}
      onChange={(thickness) => {
        useEditor.setState({ thickness });
        refreshFeedback();
      }}
      onDone={() => document.activeElement?.matches('.tool-options input') && focusDrawing()}
    />
  );
}

function Entry({ placeholder }: { placeholder: string }): ReactElement {
  const [text, setText] = useState('');
  const [error, setError] = useState('');

  function clear(): void {
    setText('');
    setError('');
  }

  function submit(): void {
    try {
      if (text.trim() === '') withTool((tool) => tool.finish());
      else sendTyped(text);
      clear();
      // Letting go of the field would put a phone's keyboard away between points.
      if (!matchMedia('(pointer: coarse)').matches) focusDrawing();
    } catch (thrown) {
      if (!(thrown instanceof InputError)) throw thrown;
      setError(thrown.message);
    }
  }

  return (
    <>
      <input
        id={ENTRY_ID}
        className="input tool-entry"
        aria-label="Type a point"
        aria-invalid={error !== ''}
        placeholder={placeholder}
        value={text}
        autoComplete="off"
        autoCapitalize="off"
        spellCheck={false}
        onChange={({ target }) => {
          setText(target.value);
          setError('');
        }}
        onBlur={clear}
        onKeyDown={({ key }) => {
          if (key === 'Enter') submit();
          if (key === 'Escape') focusDrawing();
        }}
      />
      {error && (
        <p className="tool-entry-error floating" role="alert">
          {error}
        </p>
      )}
    </>
  );
}

function Steps({ drawsPath }: { drawsPath: boolean }): ReactElement {
  const isBusy = useEditor(({ feedback }) => feedback.busy);
  const canFinish = useEditor(({ feedback }) => feedback.canFinish);
  return (
    <span className="tool-steps">
      {drawsPath && (
        <IconButton
          icon={Undo2}
          label="Drop the last point"
          shortcut="Backspace"
          side="top"
          disabled={!isBusy}
          onClick={() => withTool((tool) => tool.back())}
        />
      )}
      <IconButton
        icon={X}
        label={isBusy ? 'Cancel' : 'Put the tool away'}
        shortcut="Esc"
        side="top"
        onClick={backOut}
      />
      {drawsPath && (
        <IconButton
          icon={Check}
          variant="primary"
          label="Finish"
          shortcut="Enter"
          side="top"
          disabled={!canFinish}
          onClick={() => withTool((tool) => tool.finish())}
        />
      )}
    </span>
  );
}
