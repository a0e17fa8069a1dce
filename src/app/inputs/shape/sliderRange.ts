import { useState } from 'react';
import { tidy } from '../../../document/rounding';
import { isLength, type Dimension, type ShapeDefinition, type Values } from '../../../document/shapes/definition';
import { useDocument } from '../../state/document';

function reachesFor({ dimensions }: ShapeDefinition, values: Values): Values {
  const lengths = Object.keys(dimensions).filter((key) => dimensions[key].kind === 'length');
  const largest = Math.max(...lengths.map((key) => Math.abs(values[key]) || 0));
  const scale = largest / Math.max(...lengths.map((key) => dimensions[key].initial)) || 1;
  return Object.fromEntries(
    Object.entries(dimensions).map(([key, { range }]) => [key, Math.max(range[1] * scale, 1.5 * values[key] || 0)]),
  );
}

/** Where each length's slider ends. They hold still until the shape is far out of scale, or would jump on release. */
export function useSliderReaches(definition: ShapeDefinition, values: Values): Values {
  const fitting = reachesFor(definition, values);
  const [reaches, setReaches] = useState(fitting);
  const dragging = useDocument((state) => state.dragging);
  const isOut = (key: string): boolean =>
    isLength(definition.dimensions[key]) && (values[key] >= reaches[key] || fitting[key] < reaches[key] / 4);
  if (!dragging && Object.keys(reaches).some(isOut)) setReaches(fitting);
  return reaches;
}

export function sliderRange(dimension: Dimension, reach: number): { min: number; max: number; step: number } {
  const [least, most] = dimension.range;
  if (!isLength(dimension))
    return { min: least, max: most, step: dimension.kind === 'percent' && most <= 30 ? 0.1 : 1 };
  const step = tidy(10 ** Math.floor(Math.log10(reach / 50)));
  return { min: dimension.kind === 'corner' ? 0 : step, max: tidy(Math.ceil(reach / step) * step), step };
}
