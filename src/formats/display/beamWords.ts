import type { Beam, BeamLoadEntry, BeamSpringEntry, BeamSupport } from '../../document/beamSchema';
import type { Quantity } from '../../document/units/units';
import { ORDERS, type Theory, type TheoryName } from '../../engine/beam/model';
import type { GalleryMode } from '../../engine/beam/modes/gallery';
import { formatInput } from './figures';
import type { Format } from './format';

// The names of a beam's supports, loads, theories and modes.

export const SUPPORT_KINDS: Record<BeamSupport['kind'], { name: string; holds: string }> = {
  clamped: { name: 'Clamp', holds: 'Holds the whole section in every direction' },
  guided: { name: 'Sliding clamp', holds: 'As a clamp, but the section slides along the span as one piece' },
  diaphragm: { name: 'Fork or diaphragm', holds: 'Holds the section in its plane; it may turn and warp' },
  bearing: { name: 'Bearing', holds: 'Holds one point of the section' },
  'end-plate': { name: 'End plate', holds: 'Holds only the warping' },
  stiffener: { name: 'Stiffening diaphragm', holds: 'Keeps the section’s shape, and moves with it' },
};

export const LOAD_KINDS: Record<BeamLoadEntry['kind'], { name: string; acts: string }> = {
  point: { name: 'Force', acts: 'At any point of a section' },
  line: { name: 'Line load', acts: 'Along the span, at any point of the section' },
  surface: { name: 'Surface load', acts: 'On a stretch of the outline' },
  section: { name: 'Section load', acts: 'Forces, moments, torque and bimoment on a whole section' },
  torque: { name: 'Distributed torque', acts: 'Along the span' },
  weight: { name: 'Self-weight', acts: 'From the materials’ densities' },
  'free-strain': { name: 'Free strains', acts: 'The section’s temperature, shrinkage and prestress' },
  body: { name: 'Body force', acts: 'Evenly through the volume' },
};

/** Numbered where there are several of a kind. */
export function supportNames(supports: readonly BeamSupport[]): string[] {
  return supports.map(({ kind }, i) => {
    const alike = supports.flatMap((other, j) => (other.kind === kind ? j : []));
    return SUPPORT_KINDS[kind].name + (alike.length > 1 ? ` ${alike.indexOf(i) + 1}` : '');
  });
}

export const SPRING_KINDS = {
  point: { name: 'Spring', acts: 'At one station: a brace, or an elastic support' },
  line: { name: 'Line spring', acts: 'Along the span: sheeting, or a foundation' },
};

export function springName({ z }: BeamSpringEntry): string {
  return SPRING_KINDS[z === undefined ? 'line' : 'point'].name;
}

/** Of all that holds the beam, in the order of its reactions. */
export function reactionNames({ supports, springs = [] }: Beam): string[] {
  return [
    ...supportNames(supports),
    ...springs.map((own, i) => springName(own) + (springs.length > 1 ? ` ${i + 1}` : '')),
  ];
}

export const FORCE_QUANTITIES = {
  point: 'force',
  section: 'force',
  line: 'forcePerLength',
  surface: 'pressure',
  body: 'forcePerVolume',
} as const satisfies Partial<Record<BeamLoadEntry['kind'], Quantity>>;

/** A place along the span, as short as it can be. */
export function spanText(z: number, format: Format): string {
  return `${formatInput(format.toDisplay(z, 'span'), 4)}\u00a0${format.unit('span')}`;
}

interface TheoryWords {
  name: string;
  group?: string;
  says: string;
  /** What its order counts. */
  order?: string;
}

const [PLANE, MODES] = ['Classical', 'Higher order'];

export const THEORIES: Record<TheoryName, TheoryWords> = {
  automatic: { name: 'Automatic', says: 'Adds shapes of the section until the answer settles on that of a 3D solid.' },
  'euler-bernoulli': {
    name: 'Euler–Bernoulli',
    group: PLANE,
    says: 'Plane sections, no shear deformation, and torsion that warps freely.',
  },
  timoshenko: {
    name: 'Timoshenko',
    group: PLANE,
    says: 'Plane sections with shear deformation, and torsion that warps freely.',
  },
  vlasov: {
    name: 'Vlasov',
    group: PLANE,
    says: 'Restrained warping that follows the rate of twist. No shear deformation.',
  },
  benscoter: {
    name: 'Benscoter',
    group: PLANE,
    says: 'Restrained warping with an amplitude of its own, and shear deformation: Yoon’s seven-unknown beam.',
  },
  warping: {
    name: 'Warping modes',
    group: MODES,
    order: 'Modes',
    says: 'A rigid outline that warps in many ways: it has shear lag, but no distortion.',
  },
  distortion: {
    name: 'Warping with distortion',
    group: MODES,
    order: 'Distortions',
    says: 'The warping modes, and the softest changes of the section’s shape.',
  },
  taylor: {
    name: 'Taylor',
    group: MODES,
    order: 'Order',
    says: 'Displacements that are polynomials over the section, as in Carrera’s formulation.',
  },
  solid: {
    name: 'Full solid',
    group: MODES,
    says: 'Every node of the section is free: the reference, and by far the slowest.',
  },
};

export function theoryLabel({ name, order }: Theory): string {
  const range = ORDERS[name];
  return range ? `${THEORIES[name].name} (${order ?? range.usual})` : THEORIES[name].name;
}

export function isClassical(name: TheoryName): boolean {
  return THEORIES[name].group === PLANE;
}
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
