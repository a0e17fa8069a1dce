import type { GalleryMode } from '../../engine/beam/modes/gallery';

type ModeId = Pick<GalleryMode, 'cause' | 'order'> & { axial?: boolean };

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

export function modeMeaning({ cause, order, axial }: ModeId): string {
  if (cause === 'load')
    return `How load ${order + 1} of the Beam tab ${axial ? 'warps the section' : 'changes the section’s shape'}, besides moving it. The automatic theory builds its basis from shapes like this.`;
  if (cause === 'distortion') {
    const which = order === 1 ? 'The softest way' : 'The next softest way';
    return `${which} for the section to change its shape. Where that varies along the beam, the walls bend in their own planes, so the section also warps. Diaphragms hold it.`;
  }
  if (order > 1)
    return `Where order ${order - 1} is restrained, its normal stress varies along the beam and causes shear, which warps the section once more, into this shape. It matters only near supports and loads.`;
  if (cause === 'torsion')
    return 'How the section leaves its plane when the beam twists: Saint-Venant’s warping function. Where a support prevents it, normal stresses of this shape arise, and their resultant is the bimoment.';
  return `How the section leaves its plane under the shear force {${cause === 'shear-x' ? 'Vx' : 'Vy'}}. Where that force changes or the warping is held, stresses of this shape arise: in a wide flange, that is shear lag.`;
}
