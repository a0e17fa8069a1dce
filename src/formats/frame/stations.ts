import { toBeamModel } from '../../document/model/toBeamModel';
import { toStrainedModel } from '../../document/model/toStrainedModel';
import type { SectionDocument } from '../../document/schema';
import { MemberShape, placeInSpace } from '../../engine/beam/member/memberShape';
import { isPrismatic, matched } from '../../engine/beam/member/profile';
import { solvedAlong } from '../../engine/beam/member/solvedAlong';
import type { Point } from '../../engine/geometry/curve';
import { toLocal } from '../../engine/geometry/frame';
import { mix, type Vec } from '../../engine/geometry/space';
import { solveSection, type SectionSolution } from '../../engine/section/solveSection';

/** What a program's nodes may lie on. The drawing's origin goes with a station's offset, and is what it twists about. */
export const REFERENCE_LINES = ['centroid', 'shear-centre', 'origin'] as const;
export type ReferenceLine = (typeof REFERENCE_LINES)[number];

/** One section of a member that varies. */
export interface FrameStation {
  z: number;
  /** In the section's own axes, which are turned by `rotation` degrees. */
  solution: SectionSolution;
  rotation: number;
  /** Where a point of that section is, in the axes of the line x = y = 0 at the member's start. */
  placeOf(point: Point): Vec;
}

/** Programs interpolate linearly. A step over which sizes change by this share leaves an inertia about 1% out. */
const MOST_CHANGE = 0.12;
/** In radians. */
const MOST_TURN = Math.PI / 18;
const MOST_STATIONS = 60;
const TRIED = 16;

/** The profile's own stations, and enough between them. Null for a prism, or a document with no beam. */
export function frameStations(doc: SectionDocument, solved: SectionSolution): FrameStation[] | null {
  const model = doc.beam && toBeamModel({ ...doc, beam: { ...doc.beam, loads: undefined } });
  if (!model || isPrismatic(model)) return null;
  const section = toStrainedModel(doc);
  const { drawn, shape } = matched(section, model, false, (own, beam) => {
    const solution = own === section ? solved : solveSection(own, doc.mesh);
    return { drawn: solution, shape: new MemberShape(solution.geometry, solution.mesh, beam) };
  });
  const { frame } = drawn.geometry;
  const unit = model.length / shape.length;
  const changes = shape.passages.map(({ from, to }) => {
    const sizes = Array.from({ length: TRIED + 1 }, (_, i) => sizesOf(shape, from + ((to - from) * i) / TRIED));
    const steepest = Math.max(
      ...sizes.slice(1).flatMap((own, i) => own.map((size, k) => Math.abs(Math.log(size / sizes[i][k])))),
    );
    const turn = Math.hypot(...shape.poseAt((from + to) / 2).spin) * (to - from);
    return Math.max((TRIED * steepest) / MOST_CHANGE, turn / MOST_TURN);
  });
  const thinning = Math.min(1, MOST_STATIONS / changes.reduce((a, b) => a + b));
  const places = shape.passages.flatMap(({ from, to }, p) => {
    const steps = Math.max(1, Math.ceil(thinning * changes[p] - 1e-6));
    return Array.from({ length: steps }, (_, i) => from + ((to - from) * i) / steps);
  });
  return [...places, shape.length].map((z) => {
    const pose = shape.poseAt(z);
    return {
      z: unit * z,
      solution: solvedAlong(shape, drawn, z, true),
      rotation: (pose.angle * 180) / Math.PI,
      placeOf: (point) => mix(unit, placeInSpace(pose, toLocal(frame, point))),
    };
  });
}

/** The width, the depth and the area of the section. */
function sizesOf(shape: MemberShape, z: number): number[] {
  const [[xy], { corners, start, twin }] = [shape.nodesAt(z), shape.mesh];
  const extents = [0, 1].map((axis) => {
    const own = xy.filter((_, i) => i % 2 === axis);
    return own.reduce((a, b) => Math.max(a, b)) - own.reduce((a, b) => Math.min(a, b));
  });
  const area = twin.reduce((total, other, h) => {
    const [a, b] = [start[h], start[h - (h % corners) + ((h + 1) % corners)]];
    return other < 0 ? total + xy[2 * a] * xy[2 * b + 1] - xy[2 * b] * xy[2 * a + 1] : total;
  }, 0);
  return [...extents, Math.sqrt(area)];
}

export function referenceOf(line: ReferenceLine, centres: Record<'centroid' | 'shearCentre', Point>): Point {
  return line === 'origin' ? [0, 0] : line === 'centroid' ? centres.centroid : centres.shearCentre;
}

export const LINE_NAMES: Record<ReferenceLine, string> = {
  centroid: 'the centroid',
  'shear-centre': 'the shear centre',
  origin: "the drawing's origin",
};
