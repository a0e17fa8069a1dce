import { Check, X } from 'lucide-react';
import { useId, type ReactElement } from 'react';
import { useProgress, type Progress } from '../progress';
import { Prose } from './Prose';

/** The choice stands once the answer is out. */
export function Prediction({ lesson, prediction, isExplained }: Progress): ReactElement {
  const id = useId();
  return (
    <>
      <p id={id} className="lesson-question">
        <Prose text={lesson.question} />
      </p>
      <div className="lesson-choices" role="radiogroup" aria-labelledby={id}>
        {lesson.choices.map(({ text, right }, i) => {
          const verdict = isExplained && (right ? 'right' : i === prediction && 'wrong');
          return (
            <label key={text} data-verdict={verdict}>
              <input
                type="radio"
                name={id}
                checked={i === prediction}
                disabled={isExplained}
                onChange={() => useProgress.setState({ prediction: i })}
              />
              <span>
                <Prose text={text} />
              </span>
              {verdict === 'right' && <Check role="img" aria-hidden={false} aria-label="Right" />}
              {verdict === 'wrong' && <X role="img" aria-hidden={false} aria-label="Wrong" />}
            </label>
          );
        })}
      </div>
    </>
  );
}
