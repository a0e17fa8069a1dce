import { VALUE } from '../fem/form';
import type { CliqueValues } from '../linalg/cliques';
import type { Mesh } from '../mesh/mesh';
import { DISPLACEMENTS, GAUGES, STRAINS, type Kinematics } from './station';

/** The unknowns of the parts that have joined by some stage, and what keeps each body from moving as a whole. */
export interface Casting {
  held: number[];
  ranks: Int32Array;
  /** The gauges' constraints, as a matrix on the form's cliques. */
  gauges?: CliqueValues;
  /** The negative pivots of a stable state: one for each multiplier and each pressure. */
  saddles: number;
  bodies: number;
}

/** For each element that has joined by this stage its body, or else −1; and how many there are. */
export function bodiesAt(
  { quadrature: { mesh }, points: { elementJoins } }: Kinematics,
  stage: number,
): [Int32Array, number] {
  const bodyOf = new Int32Array(mesh.count).fill(-1);
  let count = 0;
  const isOpen = (e: number): boolean => e >= 0 && bodyOf[e] < 0 && elementJoins[e] <= stage;
  for (let seed = 0; seed < mesh.count; seed++) {
    if (!isOpen(seed)) continue;
    bodyOf[seed] = count;
    const reached = [seed];
    for (const e of reached) {
      for (let h = mesh.corners * e; h < mesh.corners * (e + 1); h++) {
        const beside = Math.floor(mesh.twin[h] / mesh.corners);
        if (isOpen(beside)) bodyOf[reached[reached.push(beside) - 1]] = count;
      }
    }
    count++;
  }
  return [bodyOf, count];
}

/**
 * A state has the form's own unknowns, then a pressure for each element, then four multipliers for each body. This points
 * the form's cliques at those. A body is singular until its multipliers act, and there is no pivoting: so four of its
 * unknowns are eliminated after them.
 */
export function cast(kinematics: Kinematics, stage: number, size: number, nodeRank: Int32Array): Casting {
  const { form, unknowns, quadrature, points, freedom } = kinematics;
  const { mesh, width } = quadrature;
  const [bodyOf, bodies] = bodiesAt(kinematics, stage);
  const [shared, nodeCount] = [unknowns.shared.length, mesh.nodeCount];
  const pressures = shared + unknowns.nodal.length * nodeCount;
  const isFree = new Uint8Array(size).fill(1, 0, STRAINS.length);
  const ranks = new Int32Array(size).fill(nodeCount + 2);
  unknowns.nodal.forEach((_, c) => {
    ranks.set(nodeRank, shared + c * nodeCount);
    mesh.nodes.forEach((node, i) => bodyOf[(i / width) | 0] >= 0 && (isFree[shared + c * nodeCount + node] = 1));
  });
  const pins = pinsOf(mesh, bodyOf, bodies);
  const finish = (own: Partial<Casting>): Casting => {
    return { held: [...isFree.keys()].filter((u) => !isFree[u]), ranks, saddles: 0, bodies, ...own };
  };
  if (freedom !== 'finite') {
    if (freedom === 'warping') for (const [node] of pins) isFree[shared + node] = 0;
    return finish({});
  }

  let saddles = GAUGES.length * bodies;
  const multipliers = pressures + mesh.count;
  GAUGES.forEach((name, i) => form.regroup(name, (e) => multipliers + GAUGES.length * Math.max(0, bodyOf[e]) + i));
  isFree.fill(1, multipliers, multipliers + saddles);
  ranks.fill(nodeCount, multipliers);
  for (const [node, across] of pins)
    for (const u of [node, nodeCount + node, 2 * nodeCount + node, across]) ranks[shared + u] = nodeCount + 1;
  if (unknowns.shared.includes('pressure')) {
    form.regroup('pressure', (e) => pressures + e);
    for (let e = 0; e < mesh.count; e++) {
      if (bodyOf[e] < 0 || points.laws[quadrature.points * e].bulk === 0) continue;
      isFree[pressures + e] = 1;
      ranks[pressures + e] = Math.min(
        ...[...mesh.nodes.subarray(width * e, width * (e + 1))].map((node) => nodeRank[node]),
      );
      saddles++;
    }
  }

  const { x, y } = kinematics;
  const count = 2 * DISPLACEMENTS.length;
  const moduli = new Float64Array(count * count);
  const gauges = kinematics
    .formOf({
      ...{ u: { u: VALUE }, v: { v: VALUE }, w: { w: VALUE } },
      ...{ onU: { meanU: 1, meanTurn: y.map((own) => -own) }, onV: { meanV: 1, meanTurn: x }, onW: { meanW: 1 } },
    })
    .matrices((q, e) => {
      const weight = bodyOf[e] < 0 || points.laws[q].bond ? 0 : points.laws[q].E;
      for (let i = 0; i < 3; i++) moduli[count * i + 3 + i] = moduli[count * (3 + i) + i] = weight;
      return moduli;
    });
  return finish({ gauges, saddles });
}

/** For each body a node, and the unknown far from it that best keeps the body from turning about it. */
function pinsOf(
  { start, corners, xy, nodeCount }: Mesh,
  bodyOf: Int32Array,
  bodies: number,
): [node: number, across: number][] {
  const pins = Array.from({ length: bodies }, (): [number, number] => [-1, -1]);
  const farthest = new Float64Array(bodies);
  start.forEach((node, h) => {
    const body = bodyOf[(h / corners) | 0];
    if (body < 0) return;
    const pin = pins[body];
    if (pin[0] < 0) pin[0] = node;
    for (const axis of [0, 1]) {
      const lever = Math.abs(xy[2 * node + axis] - xy[2 * pin[0] + axis]);
      if (lever > farthest[body]) [farthest[body], pin[1]] = [lever, (1 - axis) * nodeCount + node];
    }
  });
  return pins;
}
