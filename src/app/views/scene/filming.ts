import { create } from 'zustand';

/** What moves a 3D picture: the swinging clock, the cursor of the curve under it, or nothing. */
export type Mover = 'clock' | 'cursor' | 'none';

/** What the 3D view tells of its picture, while it has one. */
export const useStaged = create<{ caption: string; mover: Mover } | null>(() => null);

/** While set, the 3D view takes this size in place of its own, and draws only when its picture is asked for. */
export const useFilmSize = create<{ width: number; height: number; scale: number } | null>(() => null);
