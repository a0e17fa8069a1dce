import { resolvePath } from '../../src/document/paths/resolvePath';
import type { Region, SectionDocument, Vertex } from '../../src/document/schema';
import { expandRegion } from '../../src/document/shapes/expand';
import { curvesOf, signedArea, type Curve } from '../../src/engine/geometry/curve';

export const MM = { length: 'mm', force: 'N' } as const;

export function curvesAlong(path: Vertex[], closed = true): Curve[] {
  return curvesOf(resolvePath(path, closed), closed);
}

export function areaOf(loop: Vertex[]): number {
  return Math.abs(signedArea(curvesAlong(loop)));
}

/** Outlines less holes, by body. */
export function bodyAreas(region: Region): number[] {
  return expandRegion(region).map(({ outline, holes = [] }) =>
    holes.reduce((area, hole) => area - areaOf(hole), areaOf(outline)),
  );
}

export function documentWith(parts: Partial<SectionDocument>): SectionDocument {
  return { version: 1, units: MM, materials: { a: { E: 210_000, nu: 0.3 }, b: { E: 30_000, nu: 0.3 } }, ...parts };
}

export function ellipseLoop(a: number, b: number, angle = 0): Vertex[] {
  const [x, y] = [a * Math.cos((angle * Math.PI) / 180), a * Math.sin((angle * Math.PI) / 180)];
  const extras = { ellipse: { ratio: b / a, angle } };
  return [
    [x, y, 1, extras],
    [-x, -y, 1, extras],
  ];
}
