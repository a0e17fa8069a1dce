import type { BeamLoad, BeamModel, Theory } from '../../engine/beam/model';
import { InputError } from '../../engine/problems';
import type { Beam } from '../beamSchema';
import type { SectionDocument } from '../schema';
import { METRES } from '../units/units';
import { combinedLoads } from './loadCases';
import { toProfile } from './toProfile';

const STANDARD_GRAVITY = 9.80665;

export function beamOf({ beam }: SectionDocument): Beam {
  if (!beam)
    throw new InputError('no-beam', 'The document has no "beam". Give it one, with a length and supports.', {
      path: 'beam',
    });
  return beam;
}

/** Under the combination that the beam names, unless its loads are wanted as they are `given`. */
export function toBeamModel(doc: SectionDocument, loads: 'combined' | 'given' = 'combined'): BeamModel {
  const beam = beamOf(doc);
  const { length, radius, supports, springs } = beam;
  if (radius && (radius.x === 0 || radius.y === 0 || (radius.x === undefined) === (radius.y === undefined))) {
    throw new InputError('bad-radius', 'A radius has either an "x" or a "y", which is not zero.', {
      path: 'beam.radius',
    });
  }
  const gravity = STANDARD_GRAVITY / METRES[doc.units.length];
  return {
    length,
    profile: toProfile(doc),
    radius,
    supports,
    springs,
    loads: (loads === 'given' ? (beam.loads ?? []) : combinedLoads(beam)).map(({ case: name, ...load }): BeamLoad => {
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
