import { ArrowRight, X } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { useFormat } from '../../format/useFormat';
import { isEmbedded } from '../../state/address';
import { Button } from '../../ui/Button';
import { Notice } from '../../ui/Notice';
import { markFinished } from '../finished';
import { LEARN_ID } from '../LearnButton';
import { UNITS } from '../lesson';
import { LESSONS } from '../lessons';
import { useProgress, type Progress } from '../progress';
import { keepModel, leaveLesson, setControl, startLesson, useIsModelEdited } from '../visit';
import { Arrival } from './Arrival';
import { Experiment } from './Experiment';
import { Explanation } from './Explanation';
import { figureText, lessonJob, useMeasurements } from './figures';
import './lesson.css';
import './lessonLayout.css';
import { Prediction } from './Prediction';
import { Prose } from './Prose';

/** Takes the inputs' place on every tab. */
export function LessonPanel(): ReactElement | null {
  const progress = useProgress();
  return progress && <Steps key={progress.lesson.id} {...progress} />;
}

function Steps(progress: Progress): ReactElement {
  const { lesson, value, prediction, isExplained } = progress;
  const [format, isEdited] = [useFormat(UNITS), useIsModelEdited()];
  const { items, problem } = useMeasurements(lesson.id);
  const measured = isEdited ? undefined : items.find((item) => item.value === value)?.figures;
  const figure = (name: string): ReactNode => (
    <span className="lesson-figure" data-figure={name} data-value={measured?.[name]}>
      {figureText(lesson.figures[name], measured?.[name], format)}
    </span>
  );
  const number = LESSONS.indexOf(lesson) + 1;
  const next = LESSONS.at(number);

  function explain(): void {
    if (isEdited || !hasReachedGoal(progress)) setControl(lesson.control.goal);
    useProgress.setState({ isExplained: true });
    if (!isEmbedded) markFinished(lesson.id);
  }

  return (
    <article className="lesson" aria-label={lesson.title}>
      <header>
        <p className="muted">
          Lesson {number} of {LESSONS.length}
        </p>
        {!isEmbedded && (
          <Button variant="quiet" icon={X} onClick={() => endWith(leaveLesson)}>
            Leave
          </Button>
        )}
      </header>
      <Arrival level="h2" takesFocus={!isEmbedded}>
        {lesson.title}
      </Arrival>
      <p>
        <Prose text={lesson.setting} />
      </p>

      <h3>Predict</h3>
      <Prediction {...progress} />

      <h3>Try it</h3>
      <p className={prediction === null ? 'lesson-waiting' : undefined}>
        {prediction === null ? 'Choose an answer first. A guess will do.' : <Prose text={lesson.control.task} />}
      </p>
      {isEdited && (
        <Notice tone="warning" action={<Button onClick={() => setControl(value)}>Put it back</Button>}>
          You have changed the model, so the lesson’s numbers don’t hold for it.
        </Notice>
      )}
      {problem && (
        <Notice tone="error" action={<Button onClick={lessonJob.restart}>Try again</Button>}>
          {problem.message}
        </Notice>
      )}
      <Experiment {...progress} format={format} figure={figure} />
      {prediction !== null && !isExplained && (
        <Button variant={hasReachedGoal(progress) ? 'primary' : 'plain'} onClick={explain}>
          {hasReachedGoal(progress) ? 'Explain it' : 'Show me'}
        </Button>
      )}

      {isExplained && (
        <>
          <Arrival level="h3" takesFocus>
            Why
          </Arrival>
          <Explanation {...progress} items={items} format={format} figure={figure} />
        </>
      )}
      {!isEmbedded && (isExplained || isEdited) && (
        <footer>
          <Button onClick={() => endWith(keepModel)}>Keep this model</Button>
          {isExplained && (
            <Button
              variant="primary"
              icon={next && ArrowRight}
              onClick={() => (next ? startLesson(next) : endWith(leaveLesson))}
            >
              {next ? 'Next lesson' : 'Back to my work'}
            </Button>
          )}
        </footer>
      )}
    </article>
  );
}

/** The button that was pressed goes with the lesson, so the focus returns to where lessons start. */
function endWith(end: () => void): void {
  document.getElementById(LEARN_ID)?.focus();
  end();
}

function hasReachedGoal({ lesson, value }: Progress): boolean {
  return value === lesson.control.goal;
}
