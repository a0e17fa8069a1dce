import { dot } from '../../arrays';
import { chordOf } from '../../geometry/curve';
import { toLocal } from '../../geometry/frame';
import { symmetricEigen } from '../../linalg/eigen';
import { sideCurve } from '../../mesh/cells';
import { InputError } from '../../problems';
import { locateProbes } from '../../section/results/probes';
import { ALONG_X, ALONG_Y, ALONG_Z, RIGID, SLOPE_X, SLOPE_Y, type BeamSection } from '../beamSection';
import { stationOf } from '../loads/loading';
import { along } from '../loads/patterns';
import { patchWeights, unitLoads } from '../loads/resultants';
import { AXES, type BeamModel, type SECTION_SUPPORTS } from '../model';

/** What one support holds at its station. */
export interface Restraint {
  /** Its index among the beam's supports. */
  support: number;
  z: number;
  /** Whether it holds a mode, by whether that is rigid and whether it is axial. */
  holds(rigid: boolean, axial: boolean): boolean;
  /** Each is a measure of displacement, as nodal weights, that it holds at zero. */
  ties: Float64Array[];
  /** Set where it holds the beam along z only because nothing else does. */
  standsIn?: boolean;
}

/** Whether it holds the beam up or sideways, as a stiffener or an end plate doesn't. */
export function carries({ holds, ties }: Restraint): boolean {
  return holds(true, false) || ties.length > 0;
}

const HOLDS: Record<(typeof SECTION_SUPPORTS)[number], Restraint['holds']> = {
  clamped: () => true,
  diaphragm: (_, axial) => !axial,
  'end-plate': (rigid, axial) => axial && !rigid,
  stiffener: (rigid, axial) => !axial && !rigid,
};

export function restraintsOf(section: BeamSection, beam: BeamModel): Restraint[] {
  const restraints = beam.supports.map((given, support): Restraint => {
    const path = `beam.supports[${support}]`;
    const z = stationOf(section, beam, given.z, `${path}.z`);
    if (given.kind !== 'bearing') return { support, z, holds: HOLDS[given.kind], ties: [] };
    const { mesh, solution } = section;
    const [found] = locateProbes(solution.geometry, mesh, [given.at]);
    if (!found)
      throw new InputError('support-off-section', 'This bearing is off the section. Move it onto the material.', {
        path: `${path}.at`,
        point: given.at,
      });
    // A true point would sink without limit as the mesh is refined.
    const weights = patchWeights(
      section,
      toLocal(solution.geometry.frame, given.at),
      chordOf(sideCurve(mesh, mesh.corners * found.element)),
    );
    const { holds = ['x', 'y'] } = given;
    const ties = AXES.filter((axis) => holds.includes(axis)).map((axis) =>
      along(weights, [+(axis === 'x'), +(axis === 'y'), +(axis === 'z')], 1),
    );
    return { support, z, holds: () => false, ties };
  });

  const holdsZ = (r: Restraint): boolean =>
    r.holds(true, true) || r.ties.some((tie) => dot(tie, section.rigid[ALONG_Z].shape) > 0.5);
  const first = restraints.find(carries);
  if (first && !restraints.some(holdsZ)) {
    first.ties.push(unitLoads(section)[ALONG_Z]);
    first.standsIn = true;
  }
  checkStable(section, restraints, beam.length / section.lengthUnit);
  return restraints;
}

const MOTIONS = [
  'slide along x',
  'slide along y',
  'twist about its own axis',
  'slide along z',
  'swing sideways, about y',
  'swing up and down, about x',
];

/** Refuses supports that leave the whole beam a way to move. */
function checkStable(section: BeamSection, restraints: Restraint[], length: number): void {
  const rows = restraints.flatMap(({ z, holds, ties }) => {
    const held = section.rigid.flatMap(({ axial }, r) =>
      holds(true, axial) ? [section.rigid.map((_, s) => Number(r === s))] : [],
    );
    // A slope carries the sections sideways as it goes: u′ + slope = 0.
    return [...held, ...ties.map((tie) => section.rigid.map(({ shape }) => dot(shape, tie)))].map((row) =>
      row
        .with(SLOPE_X, (row[SLOPE_X] - z * row[ALONG_X]) / length)
        .with(SLOPE_Y, (row[SLOPE_Y] - z * row[ALONG_Y]) / length),
    );
  });
  const units = rows.map((row) => row.map((value) => value / Math.hypot(...row)));
  const gram = MOTIONS.map((_, i) => MOTIONS.map((_, j) => units.reduce((total, row) => total + row[i] * row[j], 0)));
  const { values, vectors } = symmetricEigen(gram);
  const free = vectors.filter((_, i) => values[i] < 1e-13);
  if (free.length === 0) return;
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
  const what = names.length === RIGID ? 'nothing holds it' : `it is free to ${names.join(', and to ')}`;
  throw new InputError('mechanism', `The beam is a mechanism: ${what}. Add a support, or clamp one.`, {
    path: 'beam.supports',
  });
}
