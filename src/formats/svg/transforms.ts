import type { XmlElement } from '@rgrove/parse-xml';
import { cosSin } from '../../document/paths/degrees';
import { IDENTITY, multiply, rotation, translation, type Matrix } from '../../document/paths/matrix';
import { quoted } from '../wording';
import { numbersIn, SvgFault, type Size } from './lengths';

export function parseTransform(text: string): Matrix {
  let matrix = IDENTITY;
  for (const step of text.split(')')) {
    if (/^[\s,]*$|^\s*none\s*$/.test(step)) continue;
    const [name, list = ''] = step.split('(');
    const next = transformStep(name.replaceAll(',', '').trim(), numbersIn(list.replace(/px|deg/g, '')));
    if (!next) throw new SvgFault(`${quoted(`${step.trim()})`)} is not a transform`);
    matrix = multiply(matrix, next);
  }
  return matrix;
}

function transformStep(name: string, values: number[]): Matrix | undefined {
  const [first, second, third] = values;
  const [cos, sin] = cosSin(first);
  switch (`${name} ${values.length}`) {
    case 'matrix 6':
      return [first, second, third, values[3], values[4], values[5]];
    case 'translate 1':
    case 'translate 2':
      return translation([first, second ?? 0]);
    case 'scale 1':
    case 'scale 2':
      return [first, 0, 0, second ?? first, 0, 0];
    case 'rotate 1':
      return rotation([0, 0], first);
    case 'rotate 3':
      return rotation([second, third], first);
    case 'skewX 1':
      return [1, 0, sin / cos, 1, 0, 0];
    case 'skewY 1':
      return [1, sin / cos, 0, 1, 0, 0];
  }
  return undefined;
}

export function viewBoxOf(element: XmlElement): number[] | undefined {
  const text = element.attributes.viewBox;
  if (!text) return undefined;
  const box = numbersIn(text);
  if (box.length === 4 && box[2] > 0 && box[3] > 0) return box;
  throw new SvgFault(`viewBox=${quoted(text)} is not a box`);
}

/** From a viewBox to the viewport that shows it, as preserveAspectRatio says. */
export function viewBoxMatrix(
  element: XmlElement,
  [x, y, boxWidth, boxHeight]: number[],
  [width, height]: Size,
): Matrix {
  const rule = element.attributes.preserveAspectRatio ?? '';
  let [sx, sy] = [width / boxWidth, height / boxHeight];
  if (!rule.includes('none')) sx = sy = rule.includes('slice') ? Math.max(sx, sy) : Math.min(sx, sy);
  const share = (axis: string): number => (rule.includes(`${axis}Min`) ? 0 : rule.includes(`${axis}Max`) ? 1 : 0.5);
  return [sx, 0, 0, sy, share('x') * (width - sx * boxWidth) - sx * x, share('Y') * (height - sy * boxHeight) - sy * y];
}
