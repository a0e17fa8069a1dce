import { ELEMENTS } from '../../elements';
import { gauss } from '../../elements/gauss';
import { lengthOf, nearestOn, tangentAt, type Point } from '../../geometry/curve';
import { nextSide, sideCurve } from '../../mesh/cells';
import { interpolate } from '../../mesh/locate';
import type { Mesh } from '../../mesh/mesh';
import { InputError } from '../../problems';
import type { BeamSection } from '../beamSection';

/** The part of a free side between two shares of its length. */
export interface SidePiece {
  side: number;
  from: number;
  to: number;
}

/** A point counts as on the outline within this share of the section's size: arcs are typed rounded. */
const ON_OUTLINE = 1e-4;

/** The shorter stretch of outline between two points of the drawing. */
export function outlineStretch(section: BeamSection, ends: readonly [Point, Point], path: string): SidePiece[] {
  const { mesh, size, carried } = section;
  if (carried && !carried.hasSlid) return outlineStretch(carried.drawn, ends, path);
  const following = new Map<number, number>();
  for (let h = 0; h < mesh.twin.length; h++) if (mesh.twin[h] < 0) following.set(mesh.start[h], h);

  const [starts, stops] = ends.map((point) => {
    const [x, y] = section.placeOf(point);
    const found = [...following.values()].map((side) => ({ side, ...nearestOn(sideCurve(mesh, side), x, y) }));
    const least = found.reduce((nearest, { distance }) => Math.min(nearest, distance), Infinity);
    if (least > ON_OUTLINE * size && !carried)
      throw new InputError(
        'load-off-section',
        'This end of a surface load is not on the outline. Move it onto an edge.',
        { path, point },
      );
    // Both faces of a slit, or both sides at a vertex.
    return found.filter(({ distance }) => distance <= least + 1e-9);
  });

  const walk = (start: (typeof starts)[number], stop: (typeof starts)[number]): SidePiece[] | null => {
    const pieces: SidePiece[] = [];
    for (let side = start.side, from = start.t; pieces.length <= following.size; from = 0) {
      if (side === stop.side && from <= stop.t) return [...pieces, { side, from, to: stop.t }];
      pieces.push({ side, from, to: 1 });
      side = following.get(mesh.start[nextSide(mesh.corners, side)]) ?? side;
    }
    return null;
  };
  const shortest = (a: typeof starts, b: typeof starts): { pieces: SidePiece[]; length: number } =>
    a
      .flatMap((start) => b.map((stop) => walk(start, stop)))
      .map((pieces) => ({ pieces: pieces ?? [], length: pieces ? lengthOfPieces(mesh, pieces) : Infinity }))
      .reduce((best, found) => (found.length < best.length ? found : best));
  const [near, far] = [shortest(starts, stops), shortest(stops, starts)].sort((a, b) => a.length - b.length);

  const refuse = (message: string): InputError => new InputError('bad-edge', message, { path, point: ends[0] });
  if (near.length === Infinity)
    throw refuse(
      'The two ends of this surface load are on different outlines. Put both on the outside, or round one hole.',
    );
  if (near.length < 1e-7 * size)
    throw refuse('The two ends of this surface load are at one point. Move one along the edge.');
  if (far.length - near.length < 1e-6 * size)
    throw refuse(
      'The outline is equally long both ways between the ends of this surface load. Split it into two loads.',
    );
  return near.pieces.filter(({ from, to }) => to > from);
}

function lengthOfPieces(mesh: Mesh, pieces: SidePiece[]): number {
  return pieces.reduce((total, { side, from, to }) => total + (to - from) * lengthOf(sideCurve(mesh, side)), 0);
}

const RULE = gauss(2);

/** ∫N ds over the pieces, by node. With the nodes' `tangents` along the member, ds is the true area for each length. */
export function stretchWeights(mesh: Mesh, pieces: SidePiece[], tangents?: Float64Array): Float64Array {
  const { corners, nodes: width, places, shape } = ELEMENTS[mesh.element];
  const weights = new Float64Array(mesh.nodeCount);
  for (const piece of pieces) {
    const [a, b] = [piece.side % corners, nextSide(corners, piece.side % corners)];
    const first = width * Math.floor(piece.side / corners);
    RULE.points.forEach((point, p) => {
      const t = piece.from + ((piece.to - piece.from) * (point + 1)) / 2;
      const [xi, eta] = [0, 1].map((axis) => places[2 * a + axis] + t * (places[2 * b + axis] - places[2 * a + axis]));
      let length = (RULE.weights[p] * lengthOfPieces(mesh, [piece])) / 2;
      if (tangents) {
        const at = { element: first / width, xi, eta };
        const [tx, ty, tz] = [0, 1, 2].map((axis) =>
          interpolate(mesh, mesh.nodes, tangents.subarray(axis * mesh.nodeCount), at),
        );
        const [dx, dy] = tangentAt(sideCurve(mesh, piece.side), t);
        length *= Math.hypot(tz, tx * dy - ty * dx);
      }
      shape(xi, eta).value.forEach((value, i) => (weights[mesh.nodes[first + i]] += length * value));
    });
  }
  return weights;
}
