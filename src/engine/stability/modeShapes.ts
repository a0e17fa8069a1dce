import { addScaled, dot, scale } from '../arrays';
import { ALONG_X, ALONG_Y, ALONG_Z, TWIST } from '../beam/beamSection';
import { unitLoads } from '../beam/loads/resultants';
import { turned, turnFields } from '../beam/member/profile';
import { sliceOf, type Slice } from '../beam/picture/slice';
import { distance } from '../geometry/points';
import { modeShape, type BeamModes } from './beamEigen';
import { isLocal } from './folds';

/** What a mode of the beam mostly does. `x` and `y` are bending along those axes. In a `local` one only the walls bend. */
export type Motion = 'x' | 'y' | 'oblique' | 'twist' | 'bending-twist' | 'distortion' | 'local' | 'axial';

export interface BeamMode {
  /** A load factor, or a frequency in Hz. */
  value: number;
  motion: Motion;
  slices: Slice[];
}

/** Shares of the mean square displacement: one part is all there is, or is too large to overlook. */
const PURE = 0.97;
const PLAIN = 0.2;

/** `shapes` are in each section's own axes. One of a varying member is measured on the nearest sample. */
function motionOf(
  { section, member }: BeamModes,
  stations: readonly number[],
  shapes: readonly Float64Array[],
): Motion {
  let [x, y, twist, axial, distortion] = [0, 0, 0, 0, 0];
  shapes.forEach((shape, i) => {
    const own = member?.nearestSample(stations[i]).section ?? section;
    const square = (vector: Float64Array): number => dot(vector, own.weigh({ axial: false, shape: vector }));
    const { area, xx, yy } = own.problem.bodies[0];
    const polar = xx + yy + area * distance(own.centroid, own.whole.trefftzCentre) ** 2;
    const [rigid, rest] = [unitLoads(own).map((loads) => dot(loads, shape)), shape.slice()];
    for (const r of [ALONG_X, ALONG_Y, TWIST]) addScaled(rest, -rigid[r], own.rigid[r].shape);
    const [ux, uy] = turned(rigid, member?.shape.poseAt(stations[i]).angle ?? 0);
    x += area * ux ** 2;
    y += area * uy ** 2;
    twist += polar * rigid[TWIST] ** 2;
    axial += area * rigid[ALONG_Z] ** 2;
    distortion += square(rest);
  });
  const body = x + y + twist;
  if (axial > body + distortion) return 'axial';
  if (distortion > PLAIN * (body + distortion)) return 'distortion';
  if (twist > PURE * body) return 'twist';
  if (x + y < PURE * body) return 'bending-twist';
  return x > PURE * (x + y) ? 'x' : y > PURE * (x + y) ? 'y' : 'oblique';
}

/** Slices times nodes of one mode: what can cross to the page without holding it up. */
const MOST_VALUES = 500_000;

const SLICES = { least: 16, usual: 48, perElement: 6 };

export function modeShapes(pass: BeamModes, values: number[]): BeamMode[] {
  const { section, member } = pass;
  const stations = stationsOf(pass);
  return values.map((value, index): BeamMode => {
    const shapes = withSteadySign(modeShape(pass, index, stations));
    const slices = shapes.map((own, i) => {
      const shape = member ? own.slice() : own;
      turnFields(
        section.component(shape, 0),
        section.component(shape, 1),
        member?.shape.poseAt(stations[i]).angle ?? 0,
      );
      return sliceOf(section, stations[i], shape, member);
    });
    const motion = motionOf(pass, stations, shapes);
    return { value, slices, motion: motion === 'distortion' && isLocal(section, shapes) ? 'local' : motion };
  });
}

/** Even steps that follow the shortest waves of the mesh along the beam, and the supports. */
function stationsOf({ ends, length, restraints, section }: BeamModes): number[] {
  const longest = Math.max(...ends.slice(1).map((z, e) => z - ends[e]));
  const wanted = Math.max(SLICES.usual, (SLICES.perElement * length) / longest);
  const steps = 2 * Math.ceil(Math.max(SLICES.least, Math.min(wanted, MOST_VALUES / section.mesh.nodeCount)) / 2);
  const even = Array.from({ length: steps + 1 }, (_, i) => length * (i / steps));
  return [...new Set([...even, ...restraints.map(({ z }) => z)])].sort((a, b) => a - b);
}

/** An eigenvector's sign is chance. Its first large entry is made positive, so that it holds from pass to pass. */
function withSteadySign(shapes: Float64Array[]): Float64Array[] {
  const isLarge = (value: number): boolean => Math.abs(value) > 0.7;
  const first = shapes.find((shape) => shape.some(isLarge))?.find(isLarge) ?? 1;
  return shapes.map((shape) => scale(shape, Math.sign(first)));
}
