import type { Mesh } from '../mesh/mesh';
import { ELEMENTS, tabulate, type ShapeTable } from '../elements';

/**
 * The quadrature points of a whole mesh, element after element. Physics is written as arithmetic on arrays of this
 * shape, and operators.ts moves between them and the nodes.
 */
export interface Quadrature {
  mesh: Mesh;
  /** Nodes and points per element. */
  width: number;
  points: number;
  table: ShapeTable;
  x: Float64Array;
  y: Float64Array;
  /** The area that each point stands for. */
  area: Float64Array;
  /** ∂ξ/∂x, ∂η/∂x, ∂ξ/∂y and ∂η/∂y at each point. */
  inverse: Float64Array;
}

export function quadratureOf(mesh: Mesh, rule = ELEMENTS[mesh.element].rule): Quadrature {
  const element = ELEMENTS[mesh.element];
  const table = tabulate(element, rule.points);
  const { value, dXi, dEta, count: points } = table;
  const width = element.nodes;
  const weights = new Float64Array(rule.weights);
  const { xy, nodes, count } = mesh;
  const x = new Float64Array(points * count);
  const y = new Float64Array(points * count);
  const area = new Float64Array(points * count);
  const inverse = new Float64Array(4 * points * count);
  const offsets = new Float64Array(2 * width);
  for (let e = 0, q = 0; e < count; e++) {
    // Measured from the first node, so that a small element loses no digits.
    const firstX = xy[2 * nodes[width * e]];
    const firstY = xy[2 * nodes[width * e] + 1];
    for (let i = 1; i < width; i++) {
      offsets[2 * i] = xy[2 * nodes[width * e + i]] - firstX;
      offsets[2 * i + 1] = xy[2 * nodes[width * e + i] + 1] - firstY;
    }
    for (let p = 0; p < points; p++, q++) {
      let atX = firstX;
      let atY = firstY;
      let xXi = 0;
      let xEta = 0;
      let yXi = 0;
      let yEta = 0;
      for (let i = 1, k = p * width + 1; i < width; i++, k++) {
        const dx = offsets[2 * i];
        const dy = offsets[2 * i + 1];
        atX += value[k] * dx;
        atY += value[k] * dy;
        xXi += dXi[k] * dx;
        yXi += dXi[k] * dy;
        xEta += dEta[k] * dx;
        yEta += dEta[k] * dy;
      }
      const determinant = xXi * yEta - xEta * yXi;
      const reciprocal = 1 / determinant;
      x[q] = atX;
      y[q] = atY;
      area[q] = weights[p] * determinant;
      inverse[4 * q] = yEta * reciprocal;
      inverse[4 * q + 1] = -yXi * reciprocal;
      inverse[4 * q + 2] = -xEta * reciprocal;
      inverse[4 * q + 3] = xXi * reciprocal;
    }
  }
  return { mesh, width, points, table, x, y, area, inverse };
}

/** Spreads a value for each material over the points. */
export function byMaterial({ mesh, points }: Quadrature, values: readonly number[]): Float64Array {
  const spread = new Float64Array(points * mesh.count);
  for (let e = 0, q = 0; e < mesh.count; e++) {
    const value = values[mesh.material[e]];
    for (let p = 0; p < points; p++) spread[q++] = value;
  }
  return spread;
}

/** The gradients of an element's shape functions at its point p. */
export function shapeGradients(quadrature: Quadrature, e: number, p: number, dx: Float64Array, dy: Float64Array): void {
  const { width, points, inverse, table } = quadrature;
  const { dXi, dEta } = table;
  const q = 4 * (points * e + p);
  const xiX = inverse[q];
  const etaX = inverse[q + 1];
  const xiY = inverse[q + 2];
  const etaY = inverse[q + 3];
  for (let i = 0, k = p * width; i < width; i++, k++) {
    dx[i] = dXi[k] * xiX + dEta[k] * etaX;
    dy[i] = dXi[k] * xiY + dEta[k] * etaY;
  }
}

/** Whether an element's Jacobian is the same throughout, as in a triangle with straight sides. */
export function isAffine({ corners, bulge }: Mesh, e: number): boolean {
  return corners === 3 && bulge[3 * e] === 0 && bulge[3 * e + 1] === 0 && bulge[3 * e + 2] === 0;
}
