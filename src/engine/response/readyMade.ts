import type { Material } from '../model';
import { InputError } from '../problems';
import { materialsUsed } from '../section/materials';
import { cracks } from '../laws/registry';
import { DeformingSection, type MeshedSection } from './deformingSection';
import { firstYield, rateOf } from './history';
import type { Stage } from './stage';

/** A history that is scaled to the section, in the drawing's units. The axial force comes first, and stays. */
export interface Programme {
  N?: number;
  /** Curvature and twist then grow together, each as this share of the one at which it alone first yields. */
  bending?: number;
  twisting?: number;
  /** Of the axis of bending, in radians from x. The moment stays about it, and the neutral axis finds its own way. */
  angle?: number;
  /** Where loading ends, in multiples of first yield. Concrete ends it where it crushes, and by default only there. */
  upTo?: number;
  /** Whether the moment and the torque are then taken off again. */
  unload?: boolean;
  /** In place of small strains and fibres that are free to contract. */
  isFinite?: boolean;
}

const FARTHEST = { yielding: 8, cracking: 2000 };

/** The section, with all of its parts there from the start, and the stages. Their x is the axis of bending. */
export function readyMade(
  given: MeshedSection,
  { N = 0, bending = 0, twisting = 0, angle = 0, unload = false, isFinite = false, ...programme }: Programme,
  pascal = 1,
): { section: DeformingSection; stages: Stage[] } {
  const used = materialsUsed(given.geometry);
  const { upTo = used.some(cracks) ? FARTHEST.cracking : FARTHEST.yielding } = programme;
  // Laws that are only elastic come with finite strain. Without it, one is a material whose strength was forgotten.
  const strengthless = used.find((material) => material.yield === undefined);
  const refusal = ({ name }: Material): InputError =>
    new InputError('no-yield', `The material "${name}" needs a yield stress.`, { path: `materials.${name}.yield` });
  if (strengthless && !isFinite) throw refusal(strengthless);
  if (bending === 0 && twisting === 0) throw new InputError('no-loads', 'Give the section some bending or some twist.');
  if (twisting !== 0 && used.some(cracks)) {
    throw new InputError(
      'cracks',
      'Torsion past yield is not modelled for a material without tension, which cracks along spirals.',
      { path: 'materials' },
    );
  }
  const materials = given.geometry.materials.map((own) =>
    own.piece ? { ...own, piece: { ...own.piece, joins: 0 } } : own,
  );
  const meshed = { ...given, geometry: { ...given.geometry, materials } };
  const section = new DeformingSection(meshed, isFinite ? 'finite' : twisting ? 'warping' : 'plane', { angle, pascal });

  const rest = new Float64Array(section.size);
  const none = materials.map(() => 0);
  const from = { targets: [0, 0, 0, 0], shear: [0, 0], fields: none, freeStrainFactors: none };
  const leg = { isImposed: [true, true, true, true], from, to: { ...from, targets: [0, 0, 0, 1] }, duration: 0 };
  const atYield = (change: Float64Array | null): number => {
    const multiple = change ? firstYield(section, change) : Infinity;
    if (multiple < Infinity) return (upTo * multiple) / meshed.geometry.frame.scale;
    throw refusal(strengthless ?? used[0]);
  };
  const stages: Stage[] = [
    ...(N === 0 ? [] : [{ name: 'Axial force', N }]),
    {
      name: 'Loading',
      ...((bending !== 0 || !isFinite) && { curvatureX: bending && bending * atYield(rest.with(1, 1)) }),
      ...(twisting !== 0 && { twistRate: twisting * atYield(rateOf(section, section.under(leg), rest, leg, 1e-9)) }),
    },
    ...(unload ? [{ name: 'Unloading', ...(bending !== 0 && { Mx: 0 }), T: 0 }] : []),
  ];
  return { section, stages };
}
