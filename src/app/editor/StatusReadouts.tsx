import type { ReactElement } from 'react';
import { useFormat } from '../format/useFormat';
import { useOpenLesson } from '../learn/progress';
import { useCamera } from '../state/camera';
import { useCursor } from '../state/drawing';
import { useEditor } from './editorState';

/** `resting` shows while the tool has nothing to say. */
export function ToolHint({ resting }: { resting: string }): ReactElement {
  const hint = useEditor(({ feedback }) => feedback.hint);
  const lesson = useOpenLesson();
  return (
    <span id="tool-hint" className="status-hint">
      {hint || (lesson?.summary ?? resting)}
    </span>
  );
}

/** The pointer's place, with as many decimals as a pixel is worth. */
export function CursorReadout(): ReactElement | null {
  const { point } = useCursor();
  const decimals = useCamera(({ scale }) => Math.min(20, Math.max(0, Math.ceil(Math.log10(scale)))));
  const format = useFormat();
  if (!point) return null;
  const [x, y] = point.map((value) =>
    value
      .toFixed(decimals)
      .replace(/^-(?=[0.]*$)/, '')
      .replace('-', '−'),
  );
  return (
    <span className="status-cursor">
      {format.label('x')} {x}&ensp;{format.label('y')} {y} {format.unit('length')}
    </span>
  );
}
