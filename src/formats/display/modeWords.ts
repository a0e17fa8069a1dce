import type { GalleryMode } from '../../engine/beam/modes/gallery';

export type ModeId = Pick<GalleryMode, 'cause' | 'order'> & { axial?: boolean };

/** In these texts `{Vx}` stands for a symbol. */
export const FAMILIES: Record<GalleryMode['cause'], { title: string; one: string }> = {
  torsion: { title: 'Torsion warping', one: 'Torsion' },
  'shear-y': { title: 'Shear warping of {Vy}', one: 'Shear {Vy}' },
  'shear-x': { title: 'Shear warping of {Vx}', one: 'Shear {Vx}' },
  distortion: { title: 'Distortion', one: 'Distortion' },
  load: { title: 'Driven by the loads', one: 'Load' },
};

/** From 1 in every family. */
export function modeNumber({ cause, order }: ModeId): number {
  return cause === 'load' ? order + 1 : order;
}

export function modeName(mode: ModeId): string {
  if (mode.cause === 'load') return `Load ${modeNumber(mode)}, ${mode.axial ? 'warping' : 'distortion'}`;
  return `${FAMILIES[mode.cause].one}, ${mode.cause === 'distortion' ? 'mode' : 'order'} ${modeNumber(mode)}`;
}

export function modeKey(mode: ModeId): string {
  return `${mode.cause}-${modeNumber(mode)}${mode.cause === 'load' && mode.axial ? '-warping' : ''}`;
}
