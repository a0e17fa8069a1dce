import type { ReactElement, ReactNode } from 'react';
import type { Format } from '../../../formats/display/format';
import { useDocument } from '../../state/document';
import { Slider } from '../../ui/Slider';
import type { Progress } from '../progress';
import { setControl } from '../visit';
import { figureText } from './figures';
import { Prose } from './Prose';

interface ExperimentProps extends Progress {
  format: Format;
  figure: (name: string) => ReactNode;
}

/** The one control, and the numbers that follow it. */
export function Experiment({ lesson, value, prediction, format, figure }: ExperimentProps): ReactElement {
  const { control, readouts, figures } = lesson;
  const { beginGesture } = useDocument.getState();
  const text = figureText(control, value, format, true);
  return (
    <div className="lesson-experiment">
      <div className="lesson-control" aria-hidden>
        {control.name} <strong className="figures">{text}</strong>
      </div>
      <Slider
        label={control.name}
        valueText={text}
        value={control.values.indexOf(value)}
        min={0}
        max={control.values.length - 1}
        step={1}
        disabled={prediction === null}
        onChange={(index) => setControl(control.values[index])}
        onStart={beginGesture}
        // The control is no edit, so its drag leaves nothing to undo.
        onEnd={() => useDocument.setState({ dragging: false })}
      />
      <dl className="lesson-readouts">
        {readouts.map((name) => (
          <div key={name}>
            <dt>
              <Prose text={figures[name].name} />
            </dt>
            <dd>{figure(name)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
