import { MeshedBars } from '../../fem/meshedBars';
import { nodeRanks } from '../../fem/nodeOrder';
import { byMaterial, quadratureOf, type Quadrature } from '../../fem/quadrature';
import { cliquesOf } from '../../fem/form';
import { laplacian } from '../../fem/operators';
import { System, type Solver } from '../../fem/system';
import type { Geometry } from '../../geometry/arrange';
import { excessOf } from '../../geometry/bars';
import type { Mesh } from '../../mesh/mesh';
import { axialWeights, shearWeights } from '../weights';

/** A body's stiffness-weighted area, centroid and ∫x², ∫xy and ∫y² about it. */
export interface Body {
  /** Its quadrature points. */
  from: number;
  to: number;
  /** Its bars, by their numbers. */
  bars: number[];
  area: number;
  x: number;
  y: number;
  xx: number;
  xy: number;
  yy: number;
}

/** What torsion, flexure and the higher warping modes share: one mesh and one factored matrix. */
export interface WarpingProblem {
  quadrature: Quadrature;
  /** E/Eref and G/Gref at the quadrature points. */
  e: Float64Array;
  g: Float64Array;
  bars: MeshedBars;
  /** What each bar adds to ∫e dA. */
  barAreas: Float64Array;
  /** The mesh's own, not the exact ones: only with those do the loads balance. */
  bodies: Body[];
  ranks: Int32Array;
  solve: Solver;
}

export function warpingProblem(geometry: Geometry, mesh: Mesh, ranks = nodeRanks(mesh)): WarpingProblem {
  const quadrature = quadratureOf(mesh);
  const e = byMaterial(quadrature, axialWeights(geometry));
  const g = byMaterial(quadrature, shearWeights(geometry));
  const [bars, barAreas] = [new MeshedBars(geometry, quadrature), excessOf(geometry.bars, axialWeights(geometry))];
  const bodies: Body[] = [];
  for (let from = 0, to = 1; to <= mesh.count; to++) {
    if (to < mesh.count && mesh.part[to] === mesh.part[from]) continue;
    bodies.push(bodyOf({ quadrature, e, bars, barAreas }, from, to));
    from = to;
  }
  return { quadrature, e, g, bars, barAreas, bodies, ranks, solve: neumannSolver(quadrature, g, ranks) };
}

function bodyOf(
  { quadrature, e, bars: { sites }, barAreas }: Pick<WarpingProblem, 'quadrature' | 'e' | 'bars' | 'barAreas'>,
  firstElement: number,
  endElement: number,
): Body {
  const { x, y, area, points } = quadrature;
  const [from, to] = [points * firstElement, points * endElement];
  const bars = sites.flatMap(({ element }, b) => (element >= firstElement && element < endElement ? b : []));
  let total = 0;
  let centreX = 0;
  let centreY = 0;
  let xx = 0;
  let xy = 0;
  let yy = 0;
  for (let q = from; q < to; q++) {
    total += e[q] * area[q];
    centreX += e[q] * area[q] * x[q];
    centreY += e[q] * area[q] * y[q];
  }
  for (const b of bars) {
    total += barAreas[b];
    centreX += barAreas[b] * sites[b].x;
    centreY += barAreas[b] * sites[b].y;
  }
  centreX /= total;
  centreY /= total;
  for (let q = from; q < to; q++) {
    const dx = x[q] - centreX;
    const dy = y[q] - centreY;
    xx += e[q] * area[q] * dx * dx;
    xy += e[q] * area[q] * dx * dy;
    yy += e[q] * area[q] * dy * dy;
  }
  for (const b of bars) {
    const [dx, dy] = [sites[b].x - centreX, sites[b].y - centreY];
    xx += barAreas[b] * dx * dx;
    xy += barAreas[b] * dx * dy;
    yy += barAreas[b] * dy * dy;
  }
  return { from, to, bars, area: total, x: centreX, y: centreY, xx, xy, yy };
}

/** The slopes (a, b) of the field a·x + b·y, from the centroid, whose first moments are the given ∫fx and ∫fy. */
export function slopesFor(
  { xx, xy, yy }: Pick<Body, 'xx' | 'xy' | 'yy'>,
  aboutX: number,
  aboutY: number,
): [number, number] {
  const determinant = xx * yy - xy * xy;
  return [(yy * aboutX - xy * aboutY) / determinant, (xx * aboutY - xy * aboutX) / determinant];
}

/** ∫ c ∇N·∇N with every edge free. One node of each body is held, so each load has to add up to zero there. */
function neumannSolver(quadrature: Quadrature, c: Float64Array, ranks: Int32Array): Solver {
  const { mesh, points, area } = quadrature;
  // Rounding leaves a little of each load unbalanced; the largest element takes it with the least stress.
  const largest = new Int32Array(mesh.parts).fill(-1);
  for (let e = 0; e < mesh.count; e++) {
    const rival = largest[mesh.part[e]];
    if (rival < 0 || c[points * e] * area[points * e] > c[points * rival] * area[points * rival])
      largest[mesh.part[e]] = e;
  }
  const held = largest.map((e) => mesh.start[mesh.corners * e]);
  return new System(cliquesOf(quadrature, 1), { held, ranks }).elasticSolver(laplacian(quadrature, c));
}
