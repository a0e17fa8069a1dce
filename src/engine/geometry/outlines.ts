import type { SectionModel } from '../model';
import { arrange, materialLeftOf, VOID } from './arrange';
import { pointAt, signedArea, type ArcVertex, type Curve } from './curve';
import { toDrawing } from './frame';
import { cyclesOf, halfCurve, linkHalfEdges, startOf } from './halfEdges';
import type { Edge } from './planarGraph';
import { encloses } from './winding';

export interface MaterialOutline {
  material: number;
  outline: ArcVertex[];
  holes: ArcVertex[][];
}

/** The bodies of one material each that the parts fuse into, in drawing coordinates. Cuts, bars and fibres are left out. */
export function materialOutlines(model: SectionModel): MaterialOutline[] {
  const materials = model.materials.map((material) => ({
    ...material,
    orthotropic: undefined,
    reinforcement: undefined,
    active: undefined,
  }));
  const { frame, points, edges } = arrange({ ...model, materials, cuts: [], bars: [], bonds: [], temperatures: [] });
  const loops = cyclesOf(linkHalfEdges(edges, points.length).next)
    .filter((cycle) => materialLeftOf(edges, cycle[0]) !== VOID)
    .flatMap((cycle) => simpleLoops(cycle, edges))
    .map((cycle) => {
      const curves = cycle.map((h) => halfCurve(edges, h));
      return { material: materialLeftOf(edges, cycle[0]), curves, area: signedArea(curves), holes: [] as Curve[][] };
    });
  const bodies = loops.filter(({ area }) => area > 0);
  const smallestFirst = bodies.toSorted((a, b) => a.area - b.area);
  for (const hole of loops.filter(({ area }) => area < 0)) {
    const [x, y] = pointAt(hole.curves[0], 0.5);
    const body = smallestFirst.find(({ material, curves }) => material === hole.material && encloses(curves, x, y));
    body?.holes.push(hole.curves);
  }
  const path = (curves: Curve[]): ArcVertex[] =>
    curves.map(({ ax, ay, bulge }) =>
      bulge === 0 ? toDrawing(frame, [ax, ay]) : [...toDrawing(frame, [ax, ay]), bulge],
    );
  return bodies.map(({ material, curves, holes }) => ({ material, outline: path(curves), holes: holes.map(path) }));
}

/** Splits a border wherever it touches itself, so that a hole that meets the outline stays a hole. */
function simpleLoops(cycle: number[], edges: readonly Edge[]): number[][] {
  const loops: number[][] = [];
  const open: number[] = [];
  const position = new Map<number, number>();
  for (const h of cycle) {
    const earlier = position.get(startOf(edges, h));
    if (earlier !== undefined) {
      const loop = open.splice(earlier);
      for (const closed of loop) position.delete(startOf(edges, closed));
      loops.push(loop);
    }
    position.set(startOf(edges, h), open.push(h) - 1);
  }
  return [...loops, open];
}
