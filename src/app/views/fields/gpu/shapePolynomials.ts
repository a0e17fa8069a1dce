import type { Element } from '../../../../engine/fem/elements/element';

/** From a parabola's values at −1, 0 and 1 to its coefficients of 1, t and t². */
const FIT = [
  [0, 1, 0],
  [-0.5, 0, 0.5],
  [0.5, -1, 0.5],
];

/**
 * Every element's shape functions are at most quadratic in each of ξ and η, so one shader serves them all. Entry
 * 9·node + 3·j + i is that node's coefficient of ξⁱηʲ.
 */
export function shapePolynomials(element: Element): Float32Array {
  const coefficients = new Float32Array(81);
  for (let sample = 0; sample < 9; sample++) {
    const [a, b] = [sample % 3, Math.floor(sample / 3)];
    element.shape(a - 1, b - 1).value.forEach((value, node) => {
      for (let term = 0; term < 9; term++)
        coefficients[9 * node + term] += FIT[term % 3][a] * FIT[Math.floor(term / 3)][b] * value;
    });
  }
  return coefficients;
}
