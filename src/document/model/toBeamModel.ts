import type { BeamModel, Theory } from '../../engine/beam/model';
import { InputError } from '../../engine/problems';
import type { Beam } from '../beamSchema';
import type { SectionDocument } from '../schema';
import { METRES } from '../units/units';

const STANDARD_GRAVITY = 9.80665;

export function beamOf({ beam }: SectionDocument): Beam {
  if (!beam)
    throw new InputError('no-beam', 'The document has no "beam". Give it one, with a length and supports.', {
      path: 'beam',
    });
  return beam;
}

export function toBeamModel(doc: SectionDocument): BeamModel {
  const { length, supports, springs, loads = [] } = beamOf(doc);
  const gravity = STANDARD_GRAVITY / METRES[doc.units.length];
  return {
    length,
    supports,
    springs,
    loads: loads.map((load) => {
      if (load.kind === 'free-strain') return { ...load, factor: load.factor ?? 1 };
      if (load.kind !== 'weight') return load;
      const { factor = 1, ...rest } = load;
      return { ...rest, acceleration: [0, -factor * gravity, 0] };
    }),
  };
}

export function theoryOf(doc: SectionDocument): Theory {
  const { theory = 'automatic', order } = beamOf(doc);
  return { name: theory, order };
}
