import type { Geometry } from '../geometry/arrange';
import { tangentAt, type Point } from '../geometry/curve';
import { nextSide, previousSide, sideCurve, type Cells } from './cells';

/**
 * Opens triangles along the bonds by each one's thickness, and fills the gap with slivers of its material. Every
 * analysis on the mesh then lets the bond slip, with no case of its own.
 *
 *     a ─────────────→ b      the side h
 *     │           ╱    │
 *     a′ ←──────────── b′     its twin
 */
export function withBondLayers(cells: Cells, { bonded = [], materials }: Geometry): Cells {
  const sides = 3 * cells.count;
  const [start, twin, edge, bulge] = [cells.start, cells.twin, cells.edge, cells.bulge].map((own) => [
    ...own.subarray(0, sides),
  ]);
  const [xy, point] = [
    [...cells.xy.subarray(0, 2 * cells.vertexCount)],
    [...cells.point.subarray(0, cells.vertexCount)],
  ];
  const material = [...cells.material.subarray(0, cells.count)];
  const bondOf = (h: number): number => (cells.twin[h] < 0 ? -1 : (bonded[edge[h]] ?? -1));
  const opened = start.flatMap((_, h) => (bondOf(h) >= 0 ? h : []));
  for (const h of opened) twin[h] = -1;

  // Each fan of triangles that ends at a bond gets its own vertex, half a layer back from it and on any free surface.
  const freeEdgeAt = new Map<number, number>();
  const kept = new Set<number>();
  const fans = start.flatMap((_, first) => {
    if (twin[first] >= 0) return [];
    const fan = [first];
    for (let h = first; twin[previousSide(3, h)] >= 0;) fan.push((h = twin[previousSide(3, h)]));
    const last = previousSide(3, fan[fan.length - 1]);
    return bondOf(first) >= 0 || bondOf(last) >= 0 ? [{ fan, ends: [first, last] }] : [];
  });
  for (const { fan, ends } of fans) {
    const old = cells.start[fan[0]];
    const vertex = kept.has(old) ? point.push(point[old]) - 1 : old;
    kept.add(old);
    const gaps = ends.map((h) => (materials[bondOf(h)]?.bond?.thickness ?? 0) / 2);
    const tangents = ends.map((h, end) => tangentAt(sideCurve(cells, h), end));
    const shift = cells.twin[ends[0]] === ends[1] ? [0, 0] : setBack(tangents, gaps);
    for (const axis of [0, 1]) xy[2 * vertex + axis] = cells.xy[2 * old + axis] + shift[axis];
    for (const h of fan) start[h] = vertex;
    for (const h of ends) if (bondOf(h) < 0) freeEdgeAt.set(vertex, edge[h]);
  }

  for (const h of opened) {
    const other = cells.twin[h];
    if (other < h) continue;
    const [a, b, b2, a2] = [h, nextSide(3, h), other, nextSide(3, other)].map((side) => start[side]);
    const add = (from: number, to: number, across: number, curve: number): void => {
      if (to === across) return;
      material.push(bondOf(h));
      start.push(from, to, across);
      twin.push(-1, -1, -1);
      edge.push(edge[h], freeEdgeAt.get(to) ?? -1, -1);
      bulge.push(0 - curve, 0, curve);
    };
    add(b, a, a2, bulge[h]);
    add(a2, b2, b, bulge[other]);
  }
  const loose = [...opened, ...start.slice(sides).map((_, i) => sides + i)];
  const byEnds = new Map(loose.map((h) => [`${start[h]} ${start[nextSide(3, h)]}`, h]));
  for (const h of loose) twin[h] = byEnds.get(`${start[nextSide(3, h)]} ${start[h]}`) ?? -1;
  return {
    corners: 3,
    count: material.length,
    vertexCount: point.length,
    xy: Float64Array.from(xy),
    bulge: Float64Array.from(bulge),
    point: Int32Array.from(point),
    material: Int32Array.from(material),
    start: Int32Array.from(start),
    twin: Int32Array.from(twin),
    edge: Int32Array.from(edge),
  };
}

/** The move that lies these distances to the left of two tangents. */
function setBack([[ax, ay], [bx, by]]: Point[], [first, second]: number[]): Point {
  const turn = ax * by - ay * bx;
  if (Math.abs(turn) > 0.05) return [(first * bx - second * ax) / turn, (first * by - second * ay) / turn];
  // Where a bond runs straight on, or into a free surface that continues it.
  return first > 0 ? [-ay * first, ax * first] : [-by * second, bx * second];
}
