import { pointAt, sweepOf, type Point } from '../geometry/curve';
import { toDrawing } from '../geometry/frame';
import { isFibrous } from '../section/solveOnMesh';
import type { SectionSolution } from '../section/solveSection';

/** Arcs are taken at this many radians, which puts the kern out by 0.015% at most. */
const STEP = Math.PI / 90;

/**
 * The polygon, anticlockwise on the drawing, within which an axial force stresses the whole section one way. Each side
 * of the convex hull, taken as a neutral axis, gives one corner. Null with fibres.
 */
export function kernOf(solution: SectionSolution): Point[] | null {
  if (isFibrous(solution)) return null;
  const { geometry, area } = solution;
  const [cx, cy] = area.centroid;
  const { xx, xy, yy } = area.drawing.moments;
  const outline = geometry.edges.flatMap((edge) => {
    const pieces = Math.max(1, Math.ceil(Math.abs(sweepOf(edge)) / STEP));
    return Array.from({ length: pieces + 1 }, (_, i) => pointAt(edge, i / pieces));
  });
  const hull = convexHull(outline);
  return hull.map(([ax, ay], i) => {
    const [bx, by] = hull[(i + 1) % hull.length];
    const [nx, ny] = [by - ay, ax - bx];
    const reach = area.area * (nx * (ax - cx) + ny * (ay - cy));
    return toDrawing(geometry.frame, [cx - (xx * nx + xy * ny) / reach, cy - (xy * nx + yy * ny) / reach]);
  });
}

/** Andrew's monotone chain, anticlockwise, without points that are in line to rounding. */
export function convexHull(points: Point[]): Point[] {
  const turn = (a: Point, b: Point, c: Point): number => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
  const half = (ordered: Point[]): Point[] => {
    const chain: Point[] = [];
    for (const point of ordered) {
      while (chain.length > 1 && turn(chain[chain.length - 2], chain[chain.length - 1], point) <= 0) chain.pop();
      chain.push(point);
    }
    return chain.slice(0, -1);
  };
  const sorted = points.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  const hull = [...half(sorted), ...half(sorted.reverse())];
  return hull.filter((point, i) => turn(hull.at(i - 1) as Point, point, hull[(i + 1) % hull.length]) > 1e-15);
}
