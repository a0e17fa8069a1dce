import { dot } from '../../arrays';
import { once } from '../../drain';
import { chordOf } from '../../geometry/curve';
import { symmetricEigen } from '../../linalg/eigen';
import { sideCurve } from '../../mesh/cells';
import { InputError } from '../../problems';
import { ALONG_X, ALONG_Y, ALONG_Z, RIGID, SLOPE_X, SLOPE_Y, TWIST, type BeamSection } from '../beamSection';
import { stationOf } from '../loads/loading';
import { along } from '../loads/patterns';
import { patchWeights, unitLoads } from '../loads/resultants';
import type { Member } from '../member/member';
import { AXES, type BeamModel, type SECTION_SUPPORTS, type Vector } from '../model';
import { springsOf, standIn, type Spring } from './springs';

/** After the six rigid motions: all other modes in the plane, and all other axial ones. */
export const [DISTORTION, WARPING] = [RIGID, RIGID + 1];

/** What one support holds at its station. */
export interface Restraint {
  /** Its index among the beam's supports. */
  support: number;
  z: number;
  /** The motions that it holds: rigid ones, `DISTORTION` and `WARPING`. */
  holds: readonly number[];
  /** Each is a measure of displacement, as nodal weights, that it holds at zero. */
  ties: Float64Array[];
  /** Set where it holds the beam along z only because nothing else does. */
  standsIn?: boolean;
}

/** Whether it holds the beam up or sideways, as a stiffener or an end plate doesn't. */
export function carries({ holds, ties }: Restraint): boolean {
  return holds.includes(ALONG_X) || ties.length > 0;
}

const HOLDS: Record<(typeof SECTION_SUPPORTS)[number], Restraint['holds']> = {
  clamped: [ALONG_X, ALONG_Y, TWIST, ALONG_Z, SLOPE_X, SLOPE_Y, DISTORTION, WARPING],
  guided: [ALONG_X, ALONG_Y, TWIST, SLOPE_X, SLOPE_Y, DISTORTION, WARPING],
  diaphragm: [ALONG_X, ALONG_Y, TWIST, DISTORTION],
  'end-plate': [WARPING],
  stiffener: [DISTORTION],
};

/** All that holds the beam. Refuses one that is left a way to move. */
export function restraintsOf(
  section: BeamSection,
  beam: BeamModel,
  member?: Member,
): { restraints: Restraint[]; springs: Spring[] } {
  const restraints = beam.supports.map((given, support): Restraint => {
    const path = `beam.supports[${support}]`;
    const z = stationOf(section, beam, given.z, `${path}.z`);
    if (given.kind !== 'bearing') return { support, z, holds: HOLDS[given.kind], ties: [] };
    if (!section.locate(given.at))
      throw new InputError('support-off-section', 'This bearing is off the section. Move it onto the material.', {
        path: `${path}.at`,
        point: given.at,
      });
    // A true point would sink without limit as the mesh is refined.
    const weightsOn = once((own: BeamSection) => {
      const { mesh } = own;
      const element = own.locate(given.at)?.element ?? 0;
      return patchWeights(own, own.placeOf(given.at), chordOf(sideCurve(mesh, mesh.corners * element)));
    });
    const { holds = ['x', 'y'] } = given;
    const ties = AXES.filter((axis) => holds.includes(axis)).map((axis) => {
      const way: Vector = [+(axis === 'x'), +(axis === 'y'), +(axis === 'z')];
      const partsAt = member?.carried(
        (sample, unit) => along(weightsOn(sample.section), unit, 1),
        () => way,
      );
      return member && partsAt ? member.nodalOf(partsAt(z)) : along(weightsOn(section), way, 1);
    });
    return { support, z, holds: [], ties };
  });

  const springs = springsOf(section, beam, member);
  const holdsZ = (r: Restraint): boolean =>
    r.holds.includes(ALONG_Z) || r.ties.some((tie) => dot(tie, section.rigid[ALONG_Z].shape) > 0.5);
  if (!restraints.some(holdsZ) && !springs.some(({ axis }) => axis === 2)) {
    const first = restraints.find(carries);
    if (first) {
      first.ties.push(member?.blend(first.z, (own) => unitLoads(own)[ALONG_Z]) ?? unitLoads(section)[ALONG_Z]);
      first.standsIn = true;
    } else if (springs.length > 0) springs.push(standIn(member?.samples[0].section ?? section));
  }
  const names = freeMotions(section, beam.length / section.lengthUnit, restraints, springs, member);
  if (names.length === 0) return { restraints, springs };
  const what = names.length === RIGID ? 'nothing holds it' : `it is free to ${names.join(', and to ')}`;
  throw new InputError('mechanism', `The beam is a mechanism: ${what}. Add a support, or clamp one.`, {
    path: 'beam.supports',
  });
}

const MOTIONS = [
  'slide along x',
  'slide along y',
  'twist about its own axis',
  'slide along z',
  'swing sideways, about y',
  'swing up and down, about x',
];

/** The ways in which the whole beam can move, in words. */
export function freeMotions(
  section: BeamSection,
  length: number,
  restraints: readonly Restraint[],
  springs: readonly Spring[],
  member?: Member,
): string[] {
  const ofSprings = springs.flatMap(({ from, to, pattern, partsAt }) =>
    [from, 0.6 * from + 0.4 * to, to].map((z) => ({
      z,
      holds: [],
      ties: [member && partsAt ? member.nodalOf(partsAt(z)) : pattern],
    })),
  );
  const rows = [...restraints, ...ofSprings].flatMap(({ z, holds, ties }) => {
    const held = holds.filter((r) => r < RIGID).map((r) => section.rigid.map((_, s) => Number(r === s)));
    const workOn = (own: BeamSection, tie: Float64Array): number[] => own.rigid.map(({ shape }) => dot(shape, tie));
    const tied = ties.map((tie) => (member ? [...member.blend(z, (own) => workOn(own, tie))] : workOn(section, tie)));
    return [...held, ...tied].map((own) => {
      // As the motions of the first section. A slope carries the others sideways as it goes: u′ + slope = 0.
      const row = member
        ? [...member.workOf(member.wrenchOf(own, z), 0)]
        : own.with(SLOPE_X, own[SLOPE_X] - z * own[ALONG_X]).with(SLOPE_Y, own[SLOPE_Y] - z * own[ALONG_Y]);
      const isSwing = (r: number): boolean => r > ALONG_Z || (r === TWIST && !!member?.shape.curvature.some(Boolean));
      return row.map((value, r) => (isSwing(r) ? value / length : value));
    });
  });
  const units = rows.map((row) => row.map((value) => value / Math.hypot(...row)));
  const gram = MOTIONS.map((_, i) => MOTIONS.map((_, j) => units.reduce((total, row) => total + row[i] * row[j], 0)));
  const { values, vectors } = symmetricEigen(gram);
  const free = vectors.filter((_, i) => values[i] < 1e-13);
  // Name each free motion by the part of it that a slide alone would not explain.
  const names: string[] = [];
  for (let motion = RIGID - 1; motion >= 0; motion--) {
    const index = free.findIndex((vector) => Math.abs(vector[motion]) > 1e-4);
    if (index < 0) continue;
    const [pivot] = free.splice(index, 1);
    free.forEach(
      (vector, i) => (free[i] = vector.map((value, j) => value - (pivot[j] * vector[motion]) / pivot[motion])),
    );
    names.unshift(MOTIONS[motion]);
  }
  return names;
}
