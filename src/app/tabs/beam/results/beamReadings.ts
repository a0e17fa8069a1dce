import type { Format } from '../../../../formats/display/format';
import type { Reading } from '../../../../formats/display/reading';
import type { SolvedBeam } from '../../../../worker/beam/beamService';
import { spanText } from '../../../inputs/beam/members';
import { DEGREES, referencesOf, UNRESOLVED } from './diagrams';

const LEFT_OUT =
  'Places where a solid’s stress is unbounded are left out: under concentrated loads, over bearings, at held sections and in sharp corners.';

export function beamReadings(solved: SolvedBeam, format: Format): Reading[] {
  const { diagrams, peaks } = solved;
  const greatest = (of: (at: (typeof diagrams)[number]) => number): { value: number; z: number } =>
    diagrams
      .map((at) => ({ value: of(at), z: at.z }))
      .reduce((most, own) => (Math.abs(own.value) > Math.abs(most.value) ? own : most));
  const deflection = greatest(({ ux, uy }) => Math.hypot(ux, uy));
  const twist = greatest((at) => DEGREES * at.twist);
  const references = referencesOf(solved);
  const resolved = (value: number, reference: number): number => (Math.abs(value) < UNRESOLVED * reference ? 0 : value);
  const where = ({ z }: { z: number }): string => `It is greatest at {z} = ${spanText(z, format)}.`;
  return [
    {
      id: 'deflection',
      name: 'Deflection',
      quantity: 'length',
      value: resolved(deflection.value, references.length),
      about: {
        meaning: 'How far the shear centre moves across the span, with the section’s distortion averaged out.',
        formula: '√({ux}² + {uy}²)\nA slender cantilever: PL³/(3EI)',
        use: where(deflection),
      },
    },
    {
      id: 'twist',
      name: 'Twist',
      symbol: 'θ',
      quantity: 'angle',
      value: resolved(twist.value, references.angle),
      about: {
        meaning: 'The section’s mean rotation about the beam’s axis, anticlockwise on the drawing.',
        formula: '{T} = G{J} θ′ − E{Iw} θ‴\nFree to warp: θ = {T}L/(G{J})',
        use: `${where(twist)} A force through the shear centre causes none.`,
      },
    },
    {
      id: 'normalStress',
      name: 'Normal',
      symbol: '{zz}',
      quantity: 'stress',
      value: resolved(peaks.zz.value, peaks.vonMises.value),
      about: {
        meaning:
          'The stress along the beam of greatest size, from bending, axial force and restrained warping together. Tension is positive.',
        formula:
          'About principal axes, and away from supports and loads:\n{N}/{area} + {Mx} {y}/{Ixx} − {My} {x}/{Iyy} + {B} ω/{Iw}',
        use: `${where(peaks.zz)} ${LEFT_OUT}`,
      },
    },
    {
      id: 'vonMises',
      name: 'Von Mises',
      symbol: '{vonMises}',
      quantity: 'stress',
      value: peaks.vonMises.value,
      about: {
        meaning:
          'All six stresses as one, to compare with a metal’s yield stress. It can be less than |{zz}|, as beside a clamp, which keeps the section from contracting.',
        formula: '√(½[({xx} − {yy})² + ({yy} − {zz})² + ({zz} − {xx})²] + 3({xy}² + {zx}² + {zy}²))',
        use: `${where(peaks.vonMises)} ${LEFT_OUT}`,
      },
    },
  ];
}
