import { VOID, type Geometry } from '../../geometry/arrange';
import { lengthOf, rangeAlong, type Point } from '../../geometry/curve';
import { materialsUsed } from '../materials';
import { inAxes, momentsOf, weightedSection, type Moments } from './moments';
import { plasticModulus } from './plasticModulus';
import { axialWeights, yieldWeights } from '../weights';

/** About the first axis, then about the second. */
export type Pair = [number, number];

/** Properties about two axes through the centroid, the first at `angle` from x. */
export interface AxesProperties {
  angle: number;
  moments: Moments;
  /** About each axis: for the fibres on the negative side of it, then for those on the positive side. */
  sideModuli: [Pair, Pair];
  plastic: {
    modulus: Pair;
    shapeFactor: Pair;
    /** Where the two plastic neutral axes cross. */
    centre: Point;
  } | null;
}

/** Exact, from the outline, in local units. */
export interface AreaProperties {
  area: number;
  centroid: Point;
  perimeter: number;
  /** ∫ρ dA; null where a material has no density. */
  mass: number | null;
  drawing: AxesProperties;
  principal: AxesProperties;
}

/** Differences in inertia below this share of it are rounding, and must not turn the principal axes. */
const ROUNDING = 1e-11;

export function areaProperties(geometry: Geometry): AreaProperties {
  const { edges, materials } = geometry;
  const { area, x, y } = momentsOf(weightedSection(geometry, axialWeights(geometry)));
  const centroid: Point = [x / area, y / area];
  const drawing = aboutAxes(geometry, centroid, 0);
  const { xx, xy, yy } = drawing.moments;
  const unlessRounding = (value: number): number => (Math.abs(value) < ROUNDING * (xx + yy) ? 0 : value);
  const angle = Math.atan2(unlessRounding(-2 * xy), unlessRounding(yy - xx)) / 2;

  const densities = materials.map(({ density }) => density ?? 0);
  const hasMass = materialsUsed(geometry).every((material) => material.density !== undefined);
  return {
    area,
    centroid,
    perimeter: edges.reduce((sum, edge) => (edge.left === VOID || edge.right === VOID ? sum + lengthOf(edge) : sum), 0),
    mass: hasMass ? momentsOf(weightedSection(geometry, densities)).area : null,
    drawing,
    principal: angle === 0 ? drawing : aboutAxes(geometry, centroid, angle),
  };
}

function aboutAxes(geometry: Geometry, centroid: Point, angle: number): AxesProperties {
  const stiffness = axialWeights(geometry);
  const moments = momentsOf(inAxes(weightedSection(geometry, stiffness), centroid, angle));
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const limits = (stressPerStrain: number[]): [Pair, Pair] => {
    const sides = (inertia: number, dx: number, dy: number): Pair => [
      inertia / farthestFibre(geometry, stressPerStrain, centroid, -dx, -dy),
      inertia / farthestFibre(geometry, stressPerStrain, centroid, dx, dy),
    ];
    return [sides(moments.yy, -sin, cos), sides(moments.xx, cos, sin)];
  };
  const sideModuli = limits(stiffness);

  const strength = yieldWeights(geometry);
  if (!strength) return { angle, moments, sideModuli, plastic: null };
  const outline = weightedSection(geometry, strength);
  const first = plasticModulus(inAxes(outline, centroid, angle));
  const second = plasticModulus(inAxes(outline, centroid, angle + Math.PI / 2));
  const firstYield = limits(stiffness.map((weight, m) => weight / strength[m])).map((sides) => Math.min(...sides));
  const plastic: AxesProperties['plastic'] = {
    modulus: [first.modulus, second.modulus],
    shapeFactor: [first.modulus / firstYield[0], second.modulus / firstYield[1]],
    centre: [
      centroid[0] - sin * first.level - cos * second.level,
      centroid[1] + cos * first.level - sin * second.level,
    ],
  };
  return { angle, moments, sideModuli, plastic };
}

/** The greatest distance from the centroid along a direction, times its material's weight. */
function farthestFibre({ edges, bars }: Geometry, weights: number[], [x, y]: Point, dx: number, dy: number): number {
  const ofBars = Math.max(0, ...bars.map((bar) => weights[bar.material] * ((bar.x - x) * dx + (bar.y - y) * dy)));
  return edges.reduce((farthest, edge) => {
    const reach = rangeAlong(edge, dx, dy)[1] - x * dx - y * dy;
    const weight = Math.max(edge.left === VOID ? 0 : weights[edge.left], edge.right === VOID ? 0 : weights[edge.right]);
    return Math.max(farthest, weight * reach);
  }, ofBars);
}
