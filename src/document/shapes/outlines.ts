import { norm, type Point } from '../../engine/geometry/curve';
import { makeVertex } from '../paths/vertex';
import type { Vertex } from '../schema';
import type { Midline } from './definition';

export function rounded(x: number, y: number, radius = 0): Vertex {
  return makeVertex(x, y, 0, { fillet: radius });
}

export function circleOfDiameter(diameter: number, x = 0, y = 0): Vertex[] {
  return [makeVertex(x + diameter / 2, y, 1), makeVertex(x - diameter / 2, y, 1)];
}

export function centredRectangle(width: number, depth: number, radius = 0, y = 0): Vertex[] {
  return withLeftHalf([rounded(width / 2, y - depth / 2, radius), rounded(width / 2, y + depth / 2, radius)]);
}

/** Completes straight edges that run up the right of the y axis with their mirror image. */
export function withLeftHalf(right: Vertex[]): Vertex[] {
  return [...right, ...right.toReversed().map(([x, y, , extras]) => makeVertex(-x, y, 0, extras))];
}

/** Completes straight edges below the x axis with their mirror image. */
export function withTopHalf(bottom: Vertex[]): Vertex[] {
  return [...bottom, ...bottom.toReversed().map(([x, y, , extras]) => makeVertex(x, -y, 0, extras))];
}

export function plate(thickness: number, ...path: Point[]): Midline {
  return { thickness, path: path.map(([x, y]) => makeVertex(x, y)) };
}

/** The outline of a sheet bent along an open midline. Without an inside radius its corners are sharp on both sides. */
export function bentSheet({ path, thickness, radius }: Midline): Vertex[] {
  const directions = path.slice(1).map(([x, y], i): Point => {
    const length = norm(x - path[i][0], y - path[i][1]);
    return [(x - path[i][0]) / length, (y - path[i][1]) / length];
  });
  const face = (left: number): Vertex[] =>
    path.map(([x, y], i) => {
      const [ux, uy] = directions[i - 1] ?? directions[i];
      const [vx, vy] = directions[i] ?? directions[i - 1];
      const mitre = left / (1 + ux * vx + uy * vy);
      const turn = (ux * vy - uy * vx) * left;
      const fillet = !radius || turn === 0 ? 0 : turn > 0 ? radius : radius + thickness;
      return rounded(x - mitre * (uy + vy), y + mitre * (ux + vx), fillet);
    });
  return [...face(-thickness / 2), ...face(thickness / 2).reverse()];
}
