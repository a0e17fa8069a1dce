import { LAB } from './lab';
import { modelOf } from './lesson';
import { lessonNamed } from './lessons';

export interface Measurement {
  value: number;
  figures: Record<string, number>;
}

/** A lesson's figures at each value of its control: at the start, at the goal, and then outwards from the start. */
export function* measurements(id: string): Generator<Measurement, void> {
  const lesson = LAB.found(lessonNamed(id));
  const { values, start, goal } = lesson.control;
  const distance = (value: number): number => Math.abs(values.indexOf(value) - values.indexOf(start));
  for (const value of new Set([start, goal, ...values.toSorted((a, b) => distance(a) - distance(b))]))
    yield { value, figures: lesson.measure(LAB, modelOf(lesson, value), value) };
}
