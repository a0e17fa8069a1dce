import { InputError } from '../../engine/problems';
import type { Shape, Units } from '../schema';
import { convert, isUsCustomary } from '../units/units';
import { isLength, type ShapeDefinition, type Values } from './definition';
import { airfoil, wing } from './kinds/airfoils';
import { box, polygon, solidCircle, solidEllipse, solidRectangle, tube } from './kinds/basic';
import { hat, lippedC, lippedZ } from './kinds/coldFormed';
import { bars, compositeGirder, filledTube, reinforcedRectangle } from './kinds/composite';
import { bridgeBox, doubleTee } from './kinds/decks';
import { angle, channel, cruciform, iSection, monosymmetricI, taperedChannel, taperedI, tee } from './kinds/flanged';

export const SHAPE_GROUPS: Record<string, ShapeDefinition[]> = {
  'Solid and hollow': [solidRectangle, solidCircle, solidEllipse, polygon, tube, box],
  'Rolled and welded': [iSection, monosymmetricI, taperedI, channel, taperedChannel, tee, angle, cruciform],
  'Cold-formed': [lippedC, lippedZ, hat],
  'Concrete and composite': [bridgeBox, doubleTee, compositeGirder, filledTube, reinforcedRectangle, bars],
  Airfoils: [airfoil, wing],
};

export const SHAPES = Object.values(SHAPE_GROUPS).flat();

export function definitionOf(kind: string, path?: string): ShapeDefinition {
  const definition = SHAPES.find((shape) => shape.kind === kind);
  if (definition) return definition;
  const known = SHAPES.map((shape) => shape.kind).join(', ');
  throw new InputError('unknown-shape', `There is no shape "${kind}". The shapes are: ${known}.`, { path });
}

/** A shape's dimensions, with 0 for the corners that it leaves out. */
export function dimensionsOf({ kind, dimensions }: Shape): Values {
  const corners = Object.entries(definitionOf(kind).dimensions).filter(([, dimension]) => dimension.kind === 'corner');
  return { ...Object.fromEntries(corners.map(([key]) => [key, 0])), ...dimensions };
}

/** A length that a definition gives in mm. US units take 25 mm to the inch, which keeps round numbers round. */
export function nominalLength(millimetres: number, units: Units): number {
  return isUsCustomary(units)
    ? convert(millimetres / 25, 'length', { ...units, length: 'in' }, units)
    : convert(millimetres, 'length', { ...units, length: 'mm' }, units);
}

/** A shape of the usual size at the origin. */
export function initialShape(kind: string, units: Units): Shape {
  const dimensions = Object.entries(definitionOf(kind).dimensions).map(([key, dimension]) => [
    key,
    isLength(dimension) ? nominalLength(dimension.initial, units) : dimension.initial,
  ]);
  return { kind, dimensions: Object.fromEntries(dimensions) };
}

/** With other dimensions it is no longer the catalogue's size. */
export function withDimensions(shape: Shape, changes: Values): Shape {
  if (Object.entries(changes).every(([key, value]) => shape.dimensions[key] === value)) return shape;
  const { size, ...rest } = shape;
  return { ...rest, dimensions: { ...shape.dimensions, ...changes } };
}

/** Applies a change to every length of a shape, for scaling it or converting its units. */
export function mapLengths(shape: Shape, change: (length: number) => number): Shape['dimensions'] {
  const definition = SHAPES.find(({ kind }) => kind === shape.kind);
  const isChanged = (key: string): boolean => !definition?.dimensions[key] || isLength(definition.dimensions[key]);
  return Object.fromEntries(
    Object.entries(shape.dimensions).map(([key, value]) => [key, isChanged(key) ? change(value) : value]),
  );
}
