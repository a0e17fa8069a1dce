import { once } from '../../engine/drain';
import { boxHolds } from '../../engine/geometry/box';
import {
  boundsOf,
  curvesOf,
  norm,
  offsetCurve,
  reversed,
  signedArea,
  type ArcVertex,
  type Box,
  type Curve,
  type Point,
} from '../../engine/geometry/curve';
import { frameOf, toDrawing } from '../../engine/geometry/frame';
import { midlinesOf } from '../../engine/geometry/midlines';
import { wallPieces } from '../../engine/geometry/wallPieces';
import { encloses } from '../../engine/geometry/winding';
import type { WallModel } from '../../engine/model';
import { unlessRefused } from '../../engine/problems';
import type { Region, SectionDocument, Wall } from '../schema';
import { expandRegion, laidRegion } from '../shapes/expand';
import type { Item } from './items';
import { traceOf, type Trace } from './trace';

/** The material that a part puts on the drawing, before anything is fused: its loops together, less its holes. */
export interface Body {
  material: string;
  /** A region has one. A wall may have many, all anticlockwise. */
  loops: Curve[][];
  /** A region's. */
  outline?: Trace;
  holes: Trace[];
  box: Box;
}

/** Past this many, mitring every joint would hold up a drag, and the curves are too short for mitres to show. */
const MOST_MITRED_CURVES = 600;
/** As a share of the thickness: a gap between two stretches of a face that needs no bevel. */
const SLIGHT_KINK = 0.05;

/** None for a cut, or for a shape whose dimensions are impossible. */
export function bodiesOf(doc: SectionDocument, { list, index }: Item): Body[] {
  if (list === 'regions' && doc.regions) return bodiesOfRegion(doc.regions[index]);
  return list === 'walls' && doc.walls ? [bodiesOfWalls(doc.walls)[index]] : [];
}

const bodiesOfRegion = once((region: Region): Body[] =>
  (unlessRefused(() => laidRegion(region)) ?? unlessRefused(() => expandRegion(region)) ?? []).map(
    ({ material, outline, holes = [] }) => {
      const trace = traceOf(outline, true);
      return {
        material,
        loops: [trace.curves],
        outline: trace,
        holes: holes.map((hole) => traceOf(hole, true)),
        box: trace.box,
      };
    },
  ),
);

/** A trace as the engine takes it. */
function arcPath({ curves, closed, vertices }: Trace): ArcVertex[] {
  const [x, y] = vertices[vertices.length - 1];
  const path = curves.map(({ ax, ay, bulge }): ArcVertex => [ax, ay, bulge]);
  return closed ? path : [...path, [x, y]];
}

/** Walls are made together, because those that end at one point are mitred to each other. */
const bodiesOfWalls = once((walls: Wall[]): Body[] => {
  const traces = walls.map(({ path, closed = false }) => traceOf(path, closed));
  const isDense = traces.reduce((count, { curves }) => count + curves.length, 0) > MOST_MITRED_CURVES;
  const loops = (!isDense && mitredLoops(walls, traces)) || traces.map((trace, i) => [band(trace, walls[i].thickness)]);
  return walls.map(({ material, holes = [] }, i) => ({
    material,
    loops: loops[i].map((loop) => (signedArea(loop) < 0 ? loop.map(reversed).reverse() : loop)),
    holes: holes.map((hole) => traceOf(hole, true)),
    box: loops[i].length > 0 ? boundsOf(loops[i].flat()) : traces[i].box,
  }));
});

function mitredLoops(walls: Wall[], traces: Trace[]): Curve[][][] | undefined {
  const models = walls.map(({ thickness, radius }, i): WallModel => {
    return {
      material: 0,
      holes: [],
      source: '',
      path: arcPath(traces[i]),
      closed: traces[i].closed,
      thickness,
      radius,
    };
  });
  return (
    unlessRefused(() => joinedLoops(models)) ??
    unlessRefused(() => joinedLoops(models.map((model) => ({ ...model, radius: undefined }))))
  );
}

function joinedLoops(walls: WallModel[]): Curve[][][] {
  const frame = frameOf({ materials: [], reference: 0, regions: [], walls, cuts: [] });
  const loops = walls.map((): Curve[][] => []);
  for (const { wall, loop } of wallPieces(midlinesOf(walls, frame))) {
    loops[wall].push(
      curvesOf(
        loop.map(({ ax, ay, bulge }) => [...toDrawing(frame, [ax, ay]), bulge]),
        true,
      ),
    );
  }
  return loops;
}

/** One loop out along a midline's right face and back along its left, with every corner bevelled. */
function band({ curves, closed }: Trace, thickness: number): Curve[] {
  const face = (along: Curve[]): ArcVertex[] => {
    const pieces = along.map((curve) => offsetCurve(curve, -thickness / 2));
    const path: ArcVertex[] = [];
    pieces.forEach(({ ax, ay, bx, by, bulge }, i) => {
      const next = pieces.at(i + 1);
      path.push([ax, ay, bulge]);
      if (!next || norm(next.ax - bx, next.ay - by) > SLIGHT_KINK * thickness) path.push([bx, by]);
    });
    return closed ? [...path, ...path.slice(0, 1).map(([x, y]): ArcVertex => [x, y])] : path;
  };
  return curvesOf([...face(curves), ...face(curves.map(reversed).reverse())], true);
}

export function traceEncloses({ box, curves }: Trace, point: Point): boolean {
  return boxHolds(box, point) && encloses(curves, ...point);
}

/** Whether a point is inside the body's loops, holes or no holes. */
export function bodyCovers({ box, loops }: Body, point: Point): boolean {
  return boxHolds(box, point) && loops.some((loop) => encloses(loop, ...point));
}
