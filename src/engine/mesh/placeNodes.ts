import { ELEMENTS, tabulate, type ElementName, type ShapeTable } from '../elements';
import { nextSide, writeSideMiddle, type Cells } from './cells';
import type { Mesh } from './mesh';
import { renumber } from './renumber';

/** A curved element more distorted than this is made straight. The error bounds account for what that misses. */
const LEAST_JACOBIAN_RATIO = 0.02;

/** Turns cells into elements, with the middle nodes of curved sides on the true curves. */
export function placeNodes(given: Cells, element: ElementName, straightens = true): Mesh {
  const cells = renumber(given);
  const { corners, count, vertexCount, start, twin } = cells;
  const width = ELEMENTS[element].nodes;
  const nodes = new Int32Array(width * count);
  let nodeCount = vertexCount;
  for (let e = 0; e < count; e++) {
    for (let i = 0, h = corners * e; i < corners; i++, h++) {
      nodes[width * e + i] = start[h];
      if (width === corners) continue;
      const isShared = twin[h] >= 0 && twin[h] < h;
      nodes[width * e + corners + i] = isShared ? nodes[sideMiddleIndex(corners, width, twin[h])] : nodeCount++;
    }
    if (width > 2 * corners) nodes[width * e + width - 1] = nodeCount++;
  }
  const xy = new Float64Array(2 * nodeCount);
  xy.set(cells.xy.subarray(0, 2 * vertexCount));
  const mesh: Mesh = { ...cells, element, xy, nodes, nodeCount, ...slotsOf(nodes, nodeCount, cells.material) };
  if (width > corners) {
    for (let h = 0; h < corners * count; h++) {
      if (twin[h] < h) writeSideMiddle(mesh, h, xy, 2 * nodes[sideMiddleIndex(corners, width, h)]);
    }
    for (let e = 0; e < count; e++) placeCentre(mesh, e);
    if (straightens) straightenDistorted(mesh);
  }
  return mesh;
}

/** Where in `nodes` the middle of side h stands. */
export function sideMiddleIndex(corners: number, width: number, h: number): number {
  return width * ((h / corners) | 0) + corners + (h % corners);
}

/** Transfinite interpolation of the four sides. */
export function placeCentre({ element, nodes, xy }: Mesh, e: number): void {
  if (element !== 'q9') return;
  for (let axis = 0; axis < 2; axis++) {
    let centre = 0;
    for (let i = 0; i < 8; i++) centre += xy[2 * nodes[9 * e + i] + axis] * (i < 4 ? -0.25 : 0.5);
    xy[2 * nodes[9 * e + 8] + axis] = centre;
  }
}

function straightenDistorted(mesh: Mesh): void {
  const { corners, count, start, twin, bulge, nodes, xy } = mesh;
  const width = ELEMENTS[mesh.element].nodes;
  const straightened = new Set<number>();
  const suspects: number[] = [];
  for (let h = 0; h < corners * count; h++) if (bulge[h] !== 0) suspects.push((h / corners) | 0);
  for (const e of suspects) {
    if (straightened.has(e) || jacobianRatio(mesh, e) >= LEAST_JACOBIAN_RATIO) continue;
    straightened.add(e);
    for (let h = corners * e; h < corners * (e + 1); h++) {
      const middle = nodes[sideMiddleIndex(corners, width, h)];
      for (let axis = 0; axis < 2; axis++) {
        xy[2 * middle + axis] = (xy[2 * start[h] + axis] + xy[2 * start[nextSide(corners, h)] + axis]) / 2;
      }
      if (bulge[h] === 0 || twin[h] < 0) continue;
      suspects.push((twin[h] / corners) | 0);
      placeCentre(mesh, (twin[h] / corners) | 0);
    }
    placeCentre(mesh, e);
  }
}

function slotsOf(nodes: Int32Array, nodeCount: number, material: Int32Array): Pick<Mesh, 'slots' | 'slotCount'> {
  if (material.every((m) => m === material[0])) return { slots: nodes, slotCount: nodeCount };
  const width = nodes.length / material.length;
  const firstMaterial = new Int32Array(nodeCount).fill(-1);
  const extra = new Map<number, number>();
  const slots = nodes.map((node, i) => {
    const m = material[(i / width) | 0];
    if (firstMaterial[node] < 0) firstMaterial[node] = m;
    if (firstMaterial[node] === m) return node;
    const slot = extra.get(m * nodeCount + node) ?? nodeCount + extra.size;
    extra.set(m * nodeCount + node, slot);
    return slot;
  });
  return { slots, slotCount: nodeCount + extra.size };
}

const samples = new Map<ElementName, ShapeTable>();

/** The least over the greatest determinant of an element's Jacobian, at its nodes and quadrature points. */
export function jacobianRatio({ element, nodes, xy }: Pick<Mesh, 'element' | 'nodes' | 'xy'>, e: number): number {
  const { nodes: width, places, rule } = ELEMENTS[element];
  const table = samples.get(element) ?? tabulate(ELEMENTS[element], [...places, ...rule.points]);
  samples.set(element, table);
  const first = 2 * nodes[width * e];
  let least = Infinity;
  let most = 0;
  for (let p = 0; p < table.count; p++) {
    let xXi = 0;
    let xEta = 0;
    let yXi = 0;
    let yEta = 0;
    for (let i = 1; i < width; i++) {
      const x = xy[2 * nodes[width * e + i]] - xy[first];
      const y = xy[2 * nodes[width * e + i] + 1] - xy[first + 1];
      xXi += table.dXi[p * width + i] * x;
      yXi += table.dXi[p * width + i] * y;
      xEta += table.dEta[p * width + i] * x;
      yEta += table.dEta[p * width + i] * y;
    }
    const determinant = xXi * yEta - xEta * yXi;
    least = Math.min(least, determinant);
    most = Math.max(most, Math.abs(determinant));
  }
  return most > 0 ? least / most : 0;
}
