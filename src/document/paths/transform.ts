import { norm, type Curve } from '../../engine/geometry/curve';
import type { Vertex } from '../schema';
import { cosSin, DEGREE } from './degrees';
import { edgeCount, smoothCubic } from './edges';
import { transformPoint, type Matrix } from './matrix';
import { reverseSpline } from './nurbs';
import type { Ellipse } from './parametric';
import { resolveParts } from './resolvePath';
import { makeVertex } from './vertex';

/** The image of an ellipse, by the singular values of the map that makes it from a circle; none if that is a circle. */
function transformEllipse([a, b, c, d]: Matrix, { ratio, angle }: Ellipse): Ellipse | undefined {
  const [cos, sin] = cosSin(angle);
  const [ux, uy] = [a * cos + c * sin, b * cos + d * sin];
  const [vx, vy] = [ratio * (c * cos - a * sin), ratio * (d * cos - b * sin)];
  const xx = ux * ux + vx * vx;
  const yy = uy * uy + vy * vy;
  const xy = ux * uy + vx * vy;
  const majorSquared = (xx + yy + norm(xx - yy, 2 * xy)) / 2;
  const image = { ratio: Math.abs(ux * vy - uy * vx) / majorSquared, angle: Math.atan2(2 * xy, xx - yy) / 2 / DEGREE };
  return Math.abs(image.ratio - 1) < 1e-12 ? undefined : image;
}

/** The same outline with its fillets, chamfers and smooth stretches as edges of their own, which any map preserves. */
function withExplicitEdges(vertices: readonly Vertex[], closed: boolean): Vertex[] {
  const hasCuts = vertices.some(([, , , extras]) => extras?.fillet || extras?.chamfer);
  const parts = hasCuts ? resolveParts(vertices, closed) : null;
  const startOf = ({ ax, ay, bulge }: Curve): Vertex => makeVertex(ax, ay, bulge);
  return vertices.flatMap(([x, y, bulge, extras], i) => {
    if (i === edgeCount(vertices, closed)) return [makeVertex(x, y)];
    const corner = parts?.corners[i];
    if (parts && (corner || parts.corners[(i + 1) % vertices.length] || parts.edges[i].length === 0))
      return [...(corner ? [corner] : []), ...parts.edges[i]].map(startOf);
    const spline = extras?.spline ?? smoothCubic(vertices, closed, i) ?? undefined;
    return [makeVertex(x, y, bulge, { ellipse: extras?.ellipse, spline })];
  });
}

/**
 * The exact image of a path. Moving, turning, mirroring and even scaling keep its vertices one for one, with all that
 * they carry. Any other map makes arcs and fillets elliptical edges, and smooth stretches splines.
 */
export function transformPath(vertices: readonly Vertex[], closed: boolean, matrix: Matrix): Vertex[] {
  const [a, b, c, d] = matrix;
  const determinant = a * d - b * c;
  const side = Math.sign(determinant);
  const scale = Math.sqrt(Math.abs(determinant));
  const keepsShape = norm(a - side * d, b + side * c) <= 1e-12 * scale;
  const scaled = (length?: number): number | undefined =>
    length && (Math.abs(scale - 1) < 1e-14 ? length : length * scale);

  return (keepsShape ? vertices : withExplicitEdges(vertices, closed)).map(([x, y, bulge = 0, extras]) => {
    const point = transformPoint(matrix, [x, y]);
    if (!extras && (keepsShape || !bulge)) return makeVertex(...point, side * bulge);
    const { fillet, chamfer, smooth, ellipse, spline } = extras ?? {};
    const turned = ellipse && { ...ellipse, angle: side * ellipse.angle + Math.atan2(b, a) / DEGREE };
    const isCurved = bulge !== 0 && side !== 0;
    return makeVertex(...point, side * bulge, {
      fillet: scaled(fillet),
      chamfer: scaled(chamfer),
      smooth,
      ellipse: keepsShape || !isCurved ? turned : transformEllipse(matrix, ellipse ?? { ratio: 1, angle: 0 }),
      spline: spline && { ...spline, points: spline.points.map((control) => transformPoint(matrix, control)) },
    });
  });
}

/** The same path, run from its last vertex to its first. */
export function reversePath(vertices: readonly Vertex[], closed: boolean): Vertex[] {
  return vertices
    .map(([x, y, , extras], i) => {
      const [, , bulge = 0, edge] = i > 0 || closed ? vertices[(i || vertices.length) - 1] : makeVertex(x, y);
      const spline = edge?.spline && reverseSpline(edge.spline);
      return makeVertex(x, y, -bulge, { ...extras, ellipse: edge?.ellipse, spline });
    })
    .reverse();
}
