const KEY = 'venant.lessons.v1';

/** The ids of the lessons whose explanation this browser has shown. */
export function finishedLessons(): unknown[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? '[]');
    return Array.isArray(stored) ? stored : [];
  } catch {
    return [];
  }
}

export function markFinished(id: string): void {
  try {
    localStorage.setItem(KEY, JSON.stringify([...new Set([...finishedLessons(), id])]));
  } catch {
    // With storage blocked, the list shows no ticks.
  }
}
