import { addScaled, dot } from '../../engine/arrays';
import { ALONG_X, ALONG_Y, ALONG_Z, TWIST, type BeamSection } from '../../engine/beam/beamSection';
import type { Slice } from '../shared/slice';

/** What a mode of the beam mostly does. `x` and `y` are bending along those axes. In a `local` one only the walls bend. */
export type Motion = 'x' | 'y' | 'oblique' | 'twist' | 'bending-twist' | 'distortion' | 'local' | 'axial';

/** Shares of the mean square displacement: one part is all there is, or is too large to overlook. */
const PURE = 0.97;
const PLAIN = 0.2;

export function motionOf(section: BeamSection, slices: readonly Slice[]): Motion {
  const square = (shape: Float64Array): number => dot(shape, section.weigh({ axial: false, shape }));
  const [area, polar] = [ALONG_X, TWIST].map((r) => square(section.rigid[r].shape));
  let [x, y, twist, axial, distortion] = [0, 0, 0, 0, 0];
  for (const { rigid, displacement } of slices) {
    const rest = new Float64Array(displacement);
    for (const r of [ALONG_X, ALONG_Y, TWIST]) addScaled(rest, -rigid[r], section.rigid[r].shape);
    x += area * rigid[ALONG_X] ** 2;
    y += area * rigid[ALONG_Y] ** 2;
    twist += polar * rigid[TWIST] ** 2;
    axial += area * rigid[ALONG_Z] ** 2;
    distortion += square(rest);
  }
  const body = x + y + twist;
  if (axial > body + distortion) return 'axial';
  if (distortion > PLAIN * (body + distortion)) return 'distortion';
  if (twist > PURE * body) return 'twist';
  if (x + y < PURE * body) return 'bending-twist';
  return x > PURE * (x + y) ? 'x' : y > PURE * (x + y) ? 'y' : 'oblique';
}
