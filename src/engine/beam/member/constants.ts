import type { Point } from '../../geometry/curve';
import type { Member } from './member';

/**
 * The section at one z of a member that varies, in the drawing's units and as weighted by the reference material. The
 * second moments are in the section's own axes, which `rotation` turns; the centres are in the line's.
 */
export interface SectionConstants {
  z: number;
  /** In degrees. */
  rotation: number;
  area: number;
  Ixx: number;
  Iyy: number;
  Ixy: number;
  J: number;
  Iw: number;
  /** Per length; null where a material has no density. */
  mass: number | null;
  centroid: Point;
  shearCentre: Point;
}

/** Steps along the whole member, where no places are asked for. */
const STEPS = 60;

export function constantsAlong(member: Member, places?: readonly number[]): SectionConstants[] {
  const { drawn, shape, stretches } = member;
  const L = drawn.lengthUnit;
  const even = stretches.flatMap(({ from, to }) => {
    const steps = Math.ceil((STEPS * (to - from)) / shape.length);
    return Array.from({ length: steps }, (_, i) => from + ((to - from) * i) / steps);
  });
  return (places?.map((z) => z / L) ?? [...even, shape.length]).map((z) => {
    const [area, xx, xy, yy, J, Iw, mass] = member.blend(z, ({ solution, whole }) => {
      const { moments } = solution.area.drawing;
      return [
        solution.area.area,
        moments.xx,
        moments.xy,
        moments.yy,
        solution.J,
        whole.warps ? whole.Iw : 0,
        solution.area.mass ?? NaN,
      ];
    });
    const [xs, ys, xc, yc] = member.centresAt(z);
    return {
      z: L * z,
      rotation: (shape.poseAt(z).angle * 180) / Math.PI,
      area: area * L ** 2,
      Ixx: yy * L ** 4,
      Iyy: xx * L ** 4,
      Ixy: xy * L ** 4,
      J: J * L ** 4,
      Iw: Math.max(0, Iw) * L ** 6,
      mass: Number.isNaN(mass) ? null : mass * L ** 2,
      centroid: shape.onDrawing(z, [xc, yc]),
      shearCentre: shape.onDrawing(z, [xs, ys]),
    };
  });
}
