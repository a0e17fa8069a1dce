import { checkVertexCount } from '../limits';
import type { Material, SectionModel } from '../model';
import { InputError, type Warning } from '../problems';
import { Bands } from './bands';
import { placeBars, type Bar } from './bars';
import { layBonds } from './bonds';
import { curveBetween, curvesOf, type ArcVertex, type Curve, type Point } from './curve';
import { windFaces, type Windings } from './faces';
import { frameOf, pathToLocal, toLocal, type Frame } from './frame';
import { fuseEdges, type BorderEdge } from './fuseEdges';
import { Layup } from './layup';
import { checkLoops, type Loop } from './loopChecks';
import { midlinesOf, type Midlines } from './midlines';
import { misplacedWarnings } from './misplaced';
import { planarGraph } from './planarGraph';
import { wallPieces } from './wallPieces';

/** The material of empty space. */
export const VOID = -1;

/** A section as edges that meet only at their ends, in the local coordinates of `frame`. */
export interface Geometry {
  frame: Frame;
  points: Point[];
  edges: BorderEdge[];
  bars: Bar[];
  /** Where there are bonds: for each edge its bond's material, or −1. */
  bonded?: number[];
  materials: Material[];
  reference: number;
  /** Of cuts and holes that miss the material, and of parts that hide others. */
  warnings: Warning[];
}

/** Fuses all regions, holes, walls and cuts into one set of labelled edges. */
export function arrange(model: SectionModel): Geometry {
  checkSize(model);
  const frame = frameOf(model);
  const midlines = midlinesOf(model.walls, frame);
  const layup = new Layup(model, midlines, frame);
  const loops = loopsOf(model, frame, midlines, layup);
  const cuts = model.cuts.map(([a, b]) => [curveBetween(toLocal(frame, a), toLocal(frame, b))]);
  const outlines = loops.map((loop) => loop.curves);
  const bands = new Bands(model.temperatures, frame, outlines, layup.materials);
  const graph = planarGraph([...outlines, ...cuts, ...bands.lines.map((line) => [line])], frame.tolerance);
  const isCut = (chain: number): boolean => chain >= loops.length && chain < loops.length + cuts.length;
  const faces = windFaces(graph, loops.length);
  checkLoops(loops, graph, faces, frame);

  const tops = faces.windings.map((windings) => topLoop(windings, loops));
  const cutting = new Set<number>();
  const edges = graph.edges.flatMap(({ passages, ...edge }, e) => {
    const sides = [tops[faces.borderOf[2 * e]], tops[faces.borderOf[2 * e + 1]]];
    const [left, right] = sides.map(({ material }, side) => bands.beside(material, edge, side));
    const [{ layer }, upper] = sides[1].layer > sides[0].layer ? [sides[1], right] : [sides[0], left];
    const cut = left !== VOID && right !== VOID && passages.some(({ chain }) => isCut(chain));
    if (cut) for (const { chain } of passages) cutting.add(chain - loops.length);
    return left !== right || cut ? [{ ...edge, left, right, cut, upper, layer }] : [];
  });
  if (edges.length === 0) throw new InputError('no-area', 'The section has no area: its holes leave nothing of it.');
  const idleCuts = cuts.flat().filter((_, i) => !cutting.has(i));
  const warnings = misplacedWarnings(model, frame, loops, faces, idleCuts);
  const fused = { frame, ...fuseEdges(graph.points, edges, model.keepsVertices), materials: layup.materials };
  const bonded = model.bonds?.length ? layBonds(model.bonds, fused, warnings) : undefined;
  return { ...fused, bonded, bars: placeBars(model.bars ?? [], fused, bands), reference: model.reference, warnings };
}

/** The material on the left of a half-edge. */
export function materialLeftOf(edges: readonly BorderEdge[], h: number): number {
  return h & 1 ? edges[h >> 1].right : edges[h >> 1].left;
}

/** Whether the edge is a free surface, which no stress crosses. */
export function isFree({ left, right, cut }: BorderEdge): boolean {
  return cut || left === VOID || right === VOID;
}

function checkSize({ regions, walls, cuts }: SectionModel): void {
  const paths = [...regions, ...walls].flatMap((part) => ['outline' in part ? part.outline : part.path, ...part.holes]);
  checkVertexCount(paths.reduce((sum, path) => sum + path.length, 2 * cuts.length));
}

function loopsOf(model: SectionModel, frame: Frame, midlines: Midlines, layup: Layup): Loop[] {
  const local = (path: ArcVertex[]): Curve[] => curvesOf(pathToLocal(frame, path), true);
  const outlines = model.regions.map(({ outline, source }, layer): Loop => {
    return {
      curves: local(outline),
      layer,
      material: layup.ofRegion(layer),
      role: 'outline',
      source: `${source}.outline`,
    };
  });
  const pieces = wallPieces(midlines, (segment) => layup.ofSegment(segment)).map(({ wall, material, loop }): Loop => {
    return {
      curves: loop,
      layer: model.regions.length + wall,
      material,
      role: 'wall',
      source: model.walls[wall].source,
    };
  });
  const holes = [...model.regions, ...model.walls].flatMap((part, layer) =>
    part.holes.map((hole, i): Loop => ({
      curves: local(hole),
      layer,
      material: VOID,
      role: 'hole',
      source: `${part.source}.holes[${i}]`,
    })),
  );
  return [...outlines, ...pieces, ...holes];
}

/** What is uppermost over a face. */
function topLoop(windings: Windings, loops: Loop[]): Pick<Loop, 'layer' | 'material'> {
  const around = [...windings.keys()].sort((a, b) => a - b).map((index) => loops[index]);
  const pierced = new Set(around.filter(({ role }) => role === 'hole').map(({ layer }) => layer));
  const nothing = { layer: -1, material: VOID };
  return around.reduce((top, loop) => (loop.layer >= top.layer && !pierced.has(loop.layer) ? loop : top), nothing);
}
