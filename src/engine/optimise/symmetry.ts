import { sizeOf } from '../geometry/box';
import { boundsOf, nearestOn, pointAt, type Curve, type Point } from '../geometry/curve';
import { indexCurves } from '../geometry/curveIndex';
import { inAxes, momentsOf } from '../section/area/moments';

/** A mirror or a turn about the centroid, as the matrix [xx, xy, yx, yy]. */
export interface Symmetry {
  name: string;
  matrix: readonly [number, number, number, number];
  image(point: Point): Point;
}

const UPRIGHT = {
  'left to right': [-1, 0, 0, 1],
  'top to bottom': [1, 0, 0, -1],
  'half a turn': [-1, 0, 0, -1],
} as const;
const SWAPPING = { diagonal: [0, 1, 1, 0], 'other diagonal': [0, -1, -1, 0], 'quarter turn': [0, -1, 1, 0] } as const;

/** Of the size: drawings from CAD are rounded. */
export const ALIKE = 1e-4;

/** Of an outline with its material on the left. A symmetry takes each curve onto others of the same `sort`. */
export function symmetriesOf(
  curves: readonly Curve[],
  swapsAxes: boolean,
  sort: (curve: number) => unknown = () => 0,
): { centre: Point; symmetries: Symmetry[] } {
  const { ax, ay } = curves[0];
  const outline = curves.map((curve) => ({ curve, weight: 1 }));
  const { area, x, y } = momentsOf(inAxes(outline, [ax, ay], 0));
  const centre: Point = [ax + x / area, ay + y / area];
  const near = ALIKE * sizeOf(boundsOf(curves));
  const index = indexCurves(curves, near);
  const all = Object.entries({ ...UPRIGHT, ...(swapsAxes && SWAPPING) }).map(([name, matrix]): Symmetry => {
    const image = (point: Point): Point => {
      const [dx, dy] = [point[0] - centre[0], point[1] - centre[1]];
      return [centre[0] + matrix[0] * dx + matrix[1] * dy, centre[1] + matrix[2] * dx + matrix[3] * dy];
    };
    return { name, matrix, image };
  });
  const holds = ({ image }: Symmetry): boolean =>
    curves.every((curve, i) =>
      [0, 0.5].every((t) => {
        const [px, py] = image(pointAt(curve, t));
        const isMatch = (j: number): boolean => sort(j) === sort(i) && nearestOn(curves[j], px, py).distance <= near;
        return index.search(px, py, px, py).some(isMatch);
      }),
    );
  return { centre, symmetries: all.filter(holds) };
}
