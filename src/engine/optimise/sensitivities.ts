import { addScaled } from '../arrays';
import { gauss } from '../elements/gauss';
import { zeroVectors, type Vectors } from '../fem/operators';
import type { Geometry } from '../geometry/arrange';
import { lengthOf, pointAt, tangentAt, turningPoints, type Curve, type Point } from '../geometry/curve';
import { toDrawing } from '../geometry/frame';
import { dot, minus } from '../geometry/points';
import { sideCurve } from '../mesh/cells';
import type { Mesh } from '../mesh/mesh';
import { placesAlong } from '../mesh/triangles';
import { inAxes, momentsOf, weightedSection, type Moments, type WeightedCurve } from '../section/area/moments';
import { plasticModulus } from '../section/area/plasticModulus';
import { hasFibres, materialsUsed } from '../section/materials';
import { warpingProblem, type WarpingProblem } from '../section/warping/problem';
import { axialWeights, yieldWeights } from '../section/weights';
import { Adjoints, type Sensitivity } from './adjoints';

/** A side of the mesh that lies on an edge, with its material on its left. */
interface Side {
  index: number;
  curve: Curve;
  material: number;
  nodes: number[];
}

/** The results that have a gradient, by their paths in `section`. */
const RESULTS = {
  area: (own) => own.integral(own.stiffness, 2, own.area, () => 1),
  trueArea: (own) => own.total(own.geometry.materials.map(() => 1)),
  mass: (own) => own.mass(),
  'centroid.0': (own) => own.centre(0),
  'centroid.1': (own) => own.centre(1),
  Ixx: (own) => own.inertia(0),
  Iyy: (own) => own.inertia(Math.PI / 2),
  Ixy: (own) => own.integral(own.stiffness, 4, own.moments.xy, (x, y) => x * y),
  I1: (own) => own.inertia(own.principalAngle),
  I2: (own) => own.inertia(own.principalAngle + Math.PI / 2),
  'radiusOfGyration.0': (own) => quotient(own.inertia(0), own.total(own.stiffness), 0.5),
  'radiusOfGyration.1': (own) => quotient(own.inertia(Math.PI / 2), own.total(own.stiffness), 0.5),
  'elasticModulusSides.0.0': (own) => quotient(own.inertia(0), own.farthestFibre(1, -1)),
  'elasticModulusSides.0.1': (own) => quotient(own.inertia(0), own.farthestFibre(1, 1)),
  'elasticModulusSides.1.0': (own) => quotient(own.inertia(Math.PI / 2), own.farthestFibre(0, -1)),
  'elasticModulusSides.1.1': (own) => quotient(own.inertia(Math.PI / 2), own.farthestFibre(0, 1)),
  'plasticModulus.0': (own) => own.plastic(0),
  'plasticModulus.1': (own) => own.plastic(Math.PI / 2),
  J: (own) => own.adjoints?.J(),
  Iw: (own) => own.adjoints?.Iw(),
  'shearCentre.0': (own) => own.adjoints?.shearCentre(0),
  'shearCentre.1': (own) => own.adjoints?.shearCentre(1),
  'shearArea.0': (own) => own.adjoints?.shearArea(0),
  'shearArea.1': (own) => own.adjoints?.shearArea(1),
} satisfies Record<string, (own: Sensitivities) => Sensitivity | undefined>;

export type SensitiveName = keyof typeof RESULTS;
export const SENSITIVE_NAMES = Object.keys(RESULTS) as SensitiveName[];

const RULE = gauss(4);
/** A plastic modulus has a kink at its axis, so sides that cross it are taken in this many pieces. */
const PIECES_AT_KINK = 16;
/** In local units: fibres this near the farthest are as far. */
const LEVEL = 1e-7;

/**
 * How a section's results change as its mesh's nodes move (Pilkey, chapter 10). An integral of f over the area changes
 * by ∮ f Vn ds, and the centroid's own shift adds nothing to moments about it. The rest are `Adjoints`.
 */
export class Sensitivities {
  readonly stiffness: number[];
  readonly area: number;
  readonly centroid: Point;
  /** About the centroid. */
  readonly moments: Moments;
  private readonly sides: Side[] = [];
  private solved?: Adjoints;

  /** Only the geometry's materials, bars and frame are read: the shape is the mesh's. */
  constructor(
    readonly geometry: Geometry,
    readonly mesh: Mesh,
    private readonly problem?: WarpingProblem,
  ) {
    mesh.edge.forEach((edge, index) => {
      if (edge < 0) return;
      const nodes = placesAlong(mesh, index).map((place) => mesh.nodes[place]);
      const material = mesh.material[Math.floor(index / mesh.corners)];
      this.sides.push({ index, curve: sideCurve(mesh, index), material, nodes });
    });
    this.stiffness = axialWeights(geometry);
    const outline = this.outline(this.stiffness);
    const { area, x, y } = momentsOf(outline);
    [this.area, this.centroid] = [area, [x / area, y / area]];
    this.moments = momentsOf(inAxes(outline, this.centroid, 0));
  }

  /** Undefined where the section has no such result, or has it from another theory. */
  of(name: SensitiveName): Sensitivity | undefined {
    return RESULTS[name](this);
  }

  get adjoints(): Adjoints | undefined {
    const { geometry, mesh, problem } = this;
    if (hasFibres(geometry)) return undefined;
    return (this.solved ??= new Adjoints(geometry, problem ?? warpingProblem(geometry, mesh)));
  }

  get principalAngle(): number {
    const { xx, xy, yy } = this.moments;
    return Math.atan2(-2 * xy, yy - xx) / 2;
  }

  /** For each free side, what material added there does to a result, over what it does to another. */
  ratios(...gradients: [result: Vectors, per: Vectors]): { side: number; ratio: number }[] {
    const { mesh, geometry } = this;
    const free = this.sides.filter(({ index }) => mesh.twin[index] < 0 && !geometry.edges[mesh.edge[index]].cut);
    return free.map(({ index, curve, nodes }) => {
      // A middle node moves its own side alone.
      const own = nodes.length === 3 ? [nodes[1]] : nodes;
      const [tx, ty] = tangentAt(curve, 0.5);
      const [gain, cost] = gradients.map(([x, y]) => own.reduce((total, n) => total + x[n] * ty - y[n] * tx, 0));
      return { side: index, ratio: gain / cost };
    });
  }

  total(weights: number[]): Sensitivity {
    return this.integral(weights, 2, momentsOf(this.outline(weights)).area, () => 1);
  }

  mass(): Sensitivity | undefined {
    if (materialsUsed(this.geometry).some(({ density }) => density === undefined)) return undefined;
    return this.total(this.geometry.materials.map(({ density = 0 }) => density));
  }

  centre(axis: number): Sensitivity {
    const shift = this.integral(this.stiffness, 1, 0, (...point) => point[axis] / this.area);
    return { ...shift, value: toDrawing(this.geometry.frame, this.centroid)[axis] };
  }

  /** About the axis at this angle from x. */
  inertia(angle: number): Sensitivity {
    const [{ xx, xy, yy }, cos, sin] = [this.moments, Math.cos(angle), Math.sin(angle)];
    const value = yy * cos * cos - 2 * xy * cos * sin + xx * sin * sin;
    return this.integral(this.stiffness, 4, value, (x, y) => (y * cos - x * sin) ** 2);
  }

  /** The axis halves the area, so its own shift adds nothing. */
  plastic(angle: number): Sensitivity | undefined {
    const strength = yieldWeights(this.geometry);
    if (!strength) return undefined;
    const { level, modulus } = plasticModulus(inAxes(this.outline(strength), this.centroid, angle));
    const height = (x: number, y: number): number => y * Math.cos(angle) - x * Math.sin(angle) - level;
    return this.integral(strength, 3, modulus, (x, y) => Math.abs(height(x, y)), height);
  }

  /** Its distance from the centroid along an axis, times its material's weight. A flat face moves by its mean. */
  farthestFibre(axis: number, sense: number): Sensitivity {
    const way: Point = axis ? [0, sense] : [sense, 0];
    const fibres = this.sides.flatMap((side) =>
      [0, 0.5, 1, ...turningPoints(side.curve, ...way)].map((t) => {
        const weight = this.stiffness[side.material];
        return { side, t, weight, reach: weight * dot(minus(pointAt(side.curve, t), this.centroid), way) };
      }),
    );
    const most = fibres.reduce((greatest, { reach }) => Math.max(greatest, reach), 0);
    const { scale } = this.geometry.frame;
    const gradient = (): Vectors => {
      const farthest = fibres.filter(({ reach }) => reach > most - LEVEL);
      // Simpson's weights along a face. A side that only ends there counts where there is no face.
      const level = new Set(farthest.flatMap(({ side, t }) => (t === 0.5 ? side : [])));
      const shares = farthest.map(({ side, t }) => lengthOf(side.curve) * (t === 0.5 ? 4 : level.has(side) ? 1 : 1e-9));
      const [whole, forces] = [shares.reduce((a, b) => a + b), zeroVectors(this.mesh.nodeCount)];
      farthest.forEach(({ side: { nodes }, t, weight }, i) =>
        nodes.forEach((n, k) => {
          forces[axis][n] += (scale * sense * weight * shares[i] * lagrange(nodes.length, t)[k]) / whole;
        }),
      );
      this.centre(axis)
        .gradient()
        .forEach((own, i) => addScaled(forces[i], -sense * farthest[0].weight, own));
      return forces;
    };
    return { value: scale * most, gradient };
  }

  /** A local value that holds so many lengths, and changes as ∮ weight·f Vn ds. f is measured from the centroid. */
  integral(
    weights: number[],
    lengths: number,
    value: number,
    f: (x: number, y: number) => number,
    kink?: typeof f,
  ): Sensitivity {
    const unit = this.geometry.frame.scale ** lengths;
    const gradient = (): Vectors => {
      const forces = zeroVectors(this.mesh.nodeCount);
      for (const { curve, material, nodes } of this.sides) {
        const at = (t: number): Point => minus(pointAt(curve, t), this.centroid);
        const pieces = kink && kink(...at(0)) * kink(...at(1)) < 0 ? PIECES_AT_KINK : 1;
        const shares = nodes.map(() => 0);
        for (let piece = 0; piece < pieces; piece++) {
          RULE.points.forEach((point, p) => {
            const t = (piece + (point + 1) / 2) / pieces;
            const density = RULE.weights[p] * f(...at(t));
            lagrange(nodes.length, t).forEach((own, k) => (shares[k] += own * density));
          });
        }
        const factor = (unit * weights[material] * lengthOf(curve)) / (2 * pieces);
        nodes.forEach((n, k) => {
          const [tx, ty] = tangentAt(curve, k / (nodes.length - 1));
          forces[0][n] += factor * shares[k] * ty;
          forces[1][n] -= factor * shares[k] * tx;
        });
      }
      return forces;
    };
    return { value: unit * value, gradient };
  }

  private outline(weights: number[]): WeightedCurve[] {
    const bars = weightedSection({ edges: [], bars: this.geometry.bars }, weights);
    return [...this.sides.map(({ curve, material }) => ({ curve, weight: weights[material] })), ...bars];
  }
}

/** The shape functions along a side of two or three nodes. */
function lagrange(nodes: number, t: number): number[] {
  return nodes === 2 ? [1 - t, t] : [(1 - t) * (1 - 2 * t), 4 * t * (1 - t), t * (2 * t - 1)];
}

/** (a/b) to a power. */
function quotient(a: Sensitivity, b: Sensitivity, power = 1): Sensitivity {
  const value = (a.value / b.value) ** power;
  const gradient = (): Vectors => {
    const [above, below] = [a.gradient(), b.gradient()];
    const along = (axis: number): Float64Array =>
      above[axis].map((own, n) => power * value * (own / a.value - below[axis][n] / b.value));
    return [along(0), along(1)];
  };
  return { value, gradient };
}
