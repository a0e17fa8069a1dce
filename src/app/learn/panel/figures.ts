import { formatInput, formatNumber } from '../../../formats/display/figures';
import type { Format } from '../../../formats/display/format';
import { Job, jobWorker, useJob, type JobState } from '../../jobs/job';
import type { Figure } from '../lesson';
import type { Measurement } from '../measurements';
import { useProgress } from '../progress';

export const lessonJob = new Job<string, Measurement>(
  jobWorker(() => new Worker(new URL('../lesson.worker.ts', import.meta.url), { type: 'module' })),
  'lesson',
  () => useProgress.getState()?.lesson.id ?? null,
);

/** Those of this lesson that have come so far. */
export function useMeasurements(id: string): { items: Measurement[] } & Pick<JobState<never, never, never>, 'problem'> {
  const { run, problem } = useJob(lessonJob);
  return { items: run?.request === id ? run.items : [], problem };
}

export function unitOf({ quantity }: Figure, format: Format): string {
  return quantity === 'share' ? '%' : format.unit(quantity);
}

export function shownValue({ quantity }: Figure, value: number, format: Format): number {
  return quantity === 'share' ? 100 * value : format.toDisplay(value, quantity);
}

/** With its unit. A control's value, and a count, have no trailing zeros. */
export function figureText(figure: Figure, value: number | undefined, format: Format, isSet = false): string {
  if (value === undefined) return '…';
  const [shown, unit] = [shownValue(figure, value, format), unitOf(figure, format)];
  const isPlain = isSet || (figure.quantity === 'number' && Number.isInteger(value));
  const digits = figure.quantity === 'share' ? 3 : 4;
  const figures = isPlain ? formatInput(shown).replace('-', '−') : formatNumber(shown, 0, digits);
  return /^[%°]?$/.test(unit) ? figures + unit : `${figures}\u00a0${unit}`;
}
