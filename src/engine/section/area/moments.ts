import { gauss } from '../../elements/gauss';
import { VOID, type Geometry } from '../../geometry/arrange';
import type { BorderEdge } from '../../geometry/fuseEdges';
import { excessOf } from '../../geometry/bars';
import { curveBetween, lengthOf, pointAt, tangentAt, type Curve, type Point } from '../../geometry/curve';

/** Weighted area integrals: `xxy` is ∫x²y dA. */
export interface Moments {
  area: number;
  x: number;
  y: number;
  xx: number;
  xy: number;
  yy: number;
  /** ∫x(x² + y²) dA and ∫y(x² + y²) dA. */
  xrr: number;
  yrr: number;
}

/** A stretch of outline, and the weight on its left less the weight on its right. */
export interface WeightedCurve {
  curve: Curve;
  weight: number;
  /** A bar is a curve of no length, whose weight is that of its whole area. */
  isPoint?: boolean;
}

/** Exact on a line; on an arc of up to half a turn, exact to rounding. */
const LINE_RULE = gauss(2);
const ARC_RULE = gauss(14);

export function weighted(edges: readonly BorderEdge[], weights: readonly number[]): WeightedCurve[] {
  const weightOf = (material: number): number => (material === VOID ? 0 : weights[material]);
  return edges
    .map((curve) => ({ curve, weight: weightOf(curve.left) - weightOf(curve.right) }))
    .filter(({ weight }) => weight !== 0);
}

/** The outline, and the bars as points. */
export function weightedSection(
  { edges, bars }: Pick<Geometry, 'edges' | 'bars'>,
  weights: readonly number[],
): WeightedCurve[] {
  const excess = excessOf(bars, weights);
  const points = bars.map(({ x, y }, b) => ({ curve: curveBetween([x, y], [x, y]), weight: excess[b], isPoint: true }));
  return [...weighted(edges, weights), ...points];
}

/** The same outline in axes that start at `origin` and are turned by `angle`. */
export function inAxes(outline: readonly WeightedCurve[], [x, y]: Point, angle: number): WeightedCurve[] {
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  return outline.map(({ curve: { ax, ay, bx, by, bulge }, weight, isPoint }) => ({
    curve: {
      ax: cos * (ax - x) + sin * (ay - y),
      ay: cos * (ay - y) - sin * (ax - x),
      bx: cos * (bx - x) + sin * (by - y),
      by: cos * (by - y) - sin * (bx - x),
      bulge,
    },
    weight,
    isPoint,
  }));
}

/**
 * Green's theorem: ∫f dA = ∮f (x dy − y dx) / (n + 2) for f homogeneous of degree n. Lines through the origin add
 * nothing, so an outline cut off at y = 0 need not be closed again.
 */
export function momentsOf(outline: readonly WeightedCurve[]): Moments {
  const sums: Moments = { area: 0, x: 0, y: 0, xx: 0, xy: 0, yy: 0, xrr: 0, yrr: 0 };
  /** `perDegree` is 1 on an outline, and 0 at a point. */
  const add = (x: number, y: number, w: number, perDegree: number): void => {
    const first = w / (2 + perDegree);
    const second = w / (2 + 2 * perDegree);
    const third = w / (2 + 3 * perDegree);
    sums.area += w / 2;
    sums.x += first * x;
    sums.y += first * y;
    sums.xx += second * x * x;
    sums.xy += second * x * y;
    sums.yy += second * y * y;
    sums.xrr += third * x * (x * x + y * y);
    sums.yrr += third * y * (x * x + y * y);
  };
  for (const { curve, weight, isPoint } of outline) {
    if (isPoint) add(curve.ax, curve.ay, 2 * weight, 0);
    const { points, weights } = curve.bulge === 0 ? LINE_RULE : ARC_RULE;
    const length = lengthOf(curve);
    for (let i = 0; i < points.length && length > 0; i++) {
      const [x, y] = pointAt(curve, (points[i] + 1) / 2);
      const [tx, ty] = tangentAt(curve, (points[i] + 1) / 2);
      add(x, y, (weight * weights[i] * length * (x * ty - y * tx)) / 2, 1);
    }
  }
  return sums;
}

/** Of all material alike, in local units. */
export function plainArea({ edges, materials }: Geometry): number {
  return momentsOf(
    weighted(
      edges,
      materials.map(() => 1),
    ),
  ).area;
}
