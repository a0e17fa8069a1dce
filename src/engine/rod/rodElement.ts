import { cross, inner, mix, type Vec } from '../geometry/space';
import { STRAINS, type SectionResponse } from './rodSection';
import { compose, rotate, rotationBy, turnOf, undone, type Rotation } from './rotation';

/** A section of the deformed beam: where its shear centre is, how it is turned, and how much it warps. */
export interface Pose {
  position: Vec;
  rotation: Rotation;
  warping: number;
}

/** A pose changes by a shift, a spin about the fixed axes, and more warping. */
export const FREEDOMS = 7;

export function moved({ position, rotation, warping }: Pose, by: ArrayLike<number>, at: number, factor = 1): Pose {
  const spin = rotationBy(mix(factor, [by[at + 3], by[at + 4], by[at + 5]]));
  return {
    position: mix(1, position, factor, [by[at], by[at + 1], by[at + 2]]),
    rotation: compose(spin, rotation),
    warping: warping + factor * by[at + 6],
  };
}

interface Kinematics {
  chord: Vec;
  /** From one end to the other, in the section's axes. */
  turn: Vec;
  middle: Rotation;
}

function kinematics(a: Pose, b: Pose): Kinematics {
  const turn = turnOf(compose(undone(a.rotation), b.rotation));
  return { chord: mix(1, b.position, -1, a.position), turn, middle: compose(a.rotation, rotationBy(mix(0.5, turn))) };
}

/** Reissner's strains at the middle of an element. They depend on its ends' relative pose alone. */
export function strainsOf(a: Pose, b: Pose, length: number): number[] {
  const { chord, turn, middle } = kinematics(a, b);
  const tangent = mix(1 / length, rotate(undone(middle), chord));
  return [
    tangent[0],
    tangent[1],
    tangent[2] - 1,
    ...mix(1 / length, turn),
    (a.warping + b.warping) / 2,
    (b.warping - a.warping) / length,
  ];
}

/** The end forces that do the same work as the section's: length · Bᵀ·forces, with B exact. */
function endForces({ chord, turn, middle }: Kinematics, length: number, forces: readonly number[]): number[] {
  const angle = Math.max(1e-6, Math.sqrt(inner(turn, turn)));
  const across = angle / 2 / Math.sin(angle / 2);
  const moments = forces.slice(3, 6);
  const force = rotate(middle, forces);
  const moment = rotate(middle, mix(across, moments, ((1 - across) * inner(turn, moments)) / angle ** 2, turn));
  const couple = mix(0.5, cross(force, chord));
  const lean = mix(1, moment, Math.tan(angle / 4) / angle, cross(rotate(middle, turn), couple));
  const [mean, slope] = [(length * forces[6]) / 2, forces[7]];
  return [
    ...mix(-1, force),
    ...mix(1, couple, -1, lean),
    mean - slope,
    ...force,
    ...mix(1, couple, 1, lean),
    mean + slope,
  ];
}

const NUDGE = 1e-7;

/** Adds an element's internal forces and their tangent, from freedom `at` on. */
export function addElement(
  a: Pose,
  b: Pose,
  length: number,
  { forces, tangent }: SectionResponse,
  residual: Float64Array,
  add: (i: number, j: number, value: number) => void,
  at: number,
): void {
  const state = kinematics(a, b);
  const ends = endForces(state, length, forces);
  const rows = tangent.map((_, s) =>
    endForces(
      state,
      length,
      tangent.map((_, other) => Number(other === s)),
    ),
  );
  const unit = new Float64Array(2 * FREEDOMS);
  for (let j = 0; j < 2 * FREEDOMS; j++) {
    residual[at + j] -= ends[j];
    // The stiff part is exact. The part from turning the present forces is small, and differences serve for it.
    unit.fill(0)[j] = NUDGE;
    const turned =
      j % FREEDOMS === 6
        ? ends
        : endForces(
            j < FREEDOMS ? kinematics(moved(a, unit, 0), b) : kinematics(a, moved(b, unit, FREEDOMS)),
            length,
            forces,
          );
    const response = tangent.map((row) => row.reduce((total, value, s) => total + value * rows[s][j], 0) / length);
    for (let i = 0; i < 2 * FREEDOMS; i++) {
      let stiffness = (turned[i] - ends[i]) / NUDGE;
      for (let s = 0; s < STRAINS; s++) stiffness += rows[s][i] * response[s];
      add(at + i, at + j, stiffness);
    }
  }
}
