import { ORDERS, type Theory, type TheoryName } from '../../../engine/beam/model';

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
    says: 'Restrained warping with an amplitude of its own, and shear deformation.',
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
