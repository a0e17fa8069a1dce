import { create } from 'zustand';
import type { Lesson } from './lesson';

/** Where the student is in the lesson that is open. */
export interface Progress {
  lesson: Lesson;
  /** One of the control's values. */
  value: number;
  /** The index of a choice. */
  prediction: number | null;
  isExplained: boolean;
}

export const useProgress = create<Progress | null>(() => null);

export function useOpenLesson(): Lesson | undefined {
  return useProgress((progress) => progress?.lesson);
}
