import { centreOf, pointAt, type Curve, type Point } from '../../engine/geometry/curve';
import { transformPoint } from '../paths/matrix';
import { resolveParts } from '../paths/resolvePath';
import type { Shape, Vertex } from '../schema';
import type { Dimension, Measure, ShapeDefinition, Values } from './definition';
import { placementOf } from './expand';
import { approach, isPossible, loopsOf } from './faults';
import { definitionOf, dimensionsOf } from './registry';

/** A point of a shape, in drawing coordinates, whose drag changes one or two dimensions. */
export interface ShapeHandle {
  point: Point;
  /** On a vertex, or in the middle of a fillet or chamfer. */
  kind: 'vertex' | 'corner';
  /** How far the point moves for a unit change of each of those dimensions. */
  rates: { key: string; by: Point }[];
}

/** A dimension's measure in drawing coordinates. That of a corner runs from inside it to the middle of its curve. */
export interface DimensionLine extends Measure {
  key: string;
  dimension: Dimension;
  value: number;
}

/** Relative. Vertices are linear in nearly every dimension, so it need not be tiny. */
const NUDGE = 1e-4;

function rateOf(values: Values, key: string, locate: (values: Values) => readonly (Point | Vertex)[]): Point[] {
  const change = -NUDGE * values[key];
  const moved = locate({ ...values, [key]: values[key] + change });
  return locate(values).map(([x, y], i) => [(moved[i][0] - x) / change, (moved[i][1] - y) / change]);
}

/** The first fillet or chamfer that a corner dimension sets. Later ones start further round, to keep labels apart. */
function cornerCurve(definition: ShapeDefinition, values: Values, key: string): Curve | null {
  const sizeOf = ([, , , extras]: Vertex): number => extras?.fillet ?? extras?.chamfer ?? 0;
  const doubled = loopsOf(definition, { ...values, [key]: 2 * values[key] });
  const rank = keysOf(definition, 'corner').indexOf(key);
  for (const [k, loop] of loopsOf(definition, values).entries()) {
    const set = loop.flatMap((vertex, i) =>
      sizeOf(vertex) === values[key] && sizeOf(doubled[k][i]) > values[key] ? [i] : [],
    );
    if (set.length > 0) return resolveParts(loop, true).corners[set[rank % set.length]];
  }
  return null;
}

function keysOf({ dimensions }: ShapeDefinition, kind: Dimension['kind']): string[] {
  return Object.keys(dimensions).filter((key) => dimensions[key].kind === kind && !dimensions[key].typedOnly);
}

function vertexHandles(definition: ShapeDefinition, values: Values): ShapeHandle[] {
  const { handles } = definition;
  if (handles)
    return handles(values).map(({ at, keys }, i) => ({
      point: at,
      kind: 'vertex',
      rates: keys.map((key) => ({ key, by: rateOf(values, key, (trial) => [handles(trial)[i].at])[0] })),
    }));

  const vertices = (trial: Values): Vertex[] => loopsOf(definition, trial).flat();
  const rates = keysOf(definition, 'length').map((key) => ({ key, all: rateOf(values, key, vertices) }));
  return vertices(values).map(([x, y], i) => {
    const movers = [0, 1].flatMap((axis) => rates.findLast(({ all }) => Math.abs(all[i][axis]) > 0.2) ?? []);
    return { point: [x, y], kind: 'vertex', rates: [...new Set(movers)].map(({ key, all }) => ({ key, by: all[i] })) };
  });
}

function cornerHandles(definition: ShapeDefinition, values: Values): ShapeHandle[] {
  return keysOf(definition, 'corner').flatMap((key) => {
    const middle = (trial: Values): Point[] => {
      const curve = cornerCurve(definition, trial, key);
      return curve ? [pointAt(curve, 0.5)] : [];
    };
    return middle(values).map((point) => ({
      point,
      kind: 'corner',
      rates: [{ key, by: rateOf(values, key, middle)[0] }],
    }));
  });
}

/** None for a shape whose dimensions are impossible. */
export function shapeHandles(shape: Shape): ShapeHandle[] {
  if (!isPossible(shape)) return [];
  const definition = definitionOf(shape.kind);
  const values = dimensionsOf(shape);
  const placement = placementOf(shape);
  const [a, b, c, d] = placement;
  return [...vertexHandles(definition, values), ...cornerHandles(definition, values)]
    .filter(({ rates }) => rates.length > 0)
    .map(({ point, kind, rates }) => ({
      kind,
      point: transformPoint(placement, point),
      rates: rates.map(({ key, by }) => ({ key, by: transformPoint([a, b, c, d, 0, 0], by) })),
    }));
}

/**
 * The shape with a handle brought as near a point as possible dimensions allow. Shape and handle are those from the start
 * of the drag. Lengths change in multiples of `step`.
 */
export function dragHandle(shape: Shape, { point, rates }: ShapeHandle, [x, y]: Point, step: number): Shape {
  const [dx, dy] = [x - point[0], y - point[1]];
  const [ux, uy] = rates[0].by;
  const [vx, vy] = rates[1]?.by ?? [-uy, ux];
  const determinant = ux * vy - uy * vx;
  const changes = [(dx * vy - dy * vx) / determinant, (ux * dy - uy * dx) / determinant];
  const { dimensions } = definitionOf(shape.kind);
  const values = dimensionsOf(shape);
  const follow = (dragged: Shape, i: number): Shape => {
    const { key } = rates[i];
    const keyStep = dimensions[key].kind === 'percent' ? 0.1 : step;
    return Math.abs(changes[i]) >= keyStep / 2 ? approach(dragged, key, values[key] + changes[i], keyStep) : dragged;
  };
  // The second dimension may make the room that the first lacked.
  return (rates.length > 1 ? [0, 1, 0] : [0]).reduce(follow, shape);
}

export function dimensionLines(shape: Shape): DimensionLine[] {
  if (!isPossible(shape)) return [];
  const definition = definitionOf(shape.kind);
  const values = dimensionsOf(shape);
  const measures = definition.measures(values);
  const placement = placementOf(shape);
  return Object.entries(definition.dimensions).flatMap(([key, dimension]) => {
    const measure = dimension.kind === 'corner' ? cornerMeasure(cornerCurve(definition, values, key)) : measures[key];
    if (!measure) return [];
    const [from, to] = [measure.from, measure.to].map((end) => transformPoint(placement, end));
    return { key, dimension, value: values[key], from, to, lane: shape.mirror ? -measure.lane : measure.lane };
  });
}

function cornerMeasure(curve: Curve | null): Measure | undefined {
  if (!curve) return undefined;
  // The corners that shapes chamfer all turn anticlockwise.
  return {
    from: centreOf(curve.bulge ? curve : { ...curve, bulge: Math.SQRT2 - 1 }),
    to: pointAt(curve, 0.5),
    lane: 0,
  };
}
