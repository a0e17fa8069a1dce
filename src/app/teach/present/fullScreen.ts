import { create } from 'zustand';

export const useIsFullScreen = create(() => Boolean(document.fullscreenElement));

document.addEventListener('fullscreenchange', () =>
  useIsFullScreen.setState(Boolean(document.fullscreenElement), true),
);

/** Chromium can leave Escape to the page, so that dropping a tool or a menu doesn't drop the whole screen. */
const { keyboard } = navigator as { keyboard?: { lock(keys: string[]): Promise<void> } };

/** A refusal does no harm: the presentation goes on in the window. */
export function enterFullScreen(): void {
  if (!document.fullscreenEnabled) return;
  document.documentElement
    .requestFullscreen()
    .then(() => keyboard?.lock(['Escape']))
    .catch(() => undefined);
}

export function leaveFullScreen(): void {
  if (document.fullscreenElement) void document.exitFullscreen();
}
