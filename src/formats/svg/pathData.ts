import { tidy } from '../../document/rounding';
import { curvatureOf, subCurve, type Curve } from '../../engine/geometry/curve';

/** Connected curves as SVG path data, with y turned down. */
export function pathData(curves: readonly Curve[], closed: boolean): string {
  const at = (x: number, y: number): string => `${tidy(x)} ${tidy(-y)}`;
  // SVG finds the centre from the radius, which near half a turn loses half the digits.
  const pieces = curves.flatMap((curve) => {
    const count = Math.ceil(Math.abs(Math.atan(curve.bulge)) / (Math.PI / 6)) || 1;
    return count === 1 ? [curve] : Array.from({ length: count }, (_, i) => subCurve(curve, i / count, (i + 1) / count));
  });
  const steps = pieces.map((curve) => {
    if (curve.bulge === 0) return `L${at(curve.bx, curve.by)}`;
    const radius = tidy(1 / Math.abs(curvatureOf(curve)));
    return `A${radius} ${radius} 0 0 ${curve.bulge > 0 ? 0 : 1} ${at(curve.bx, curve.by)}`;
  });
  return `M${at(curves[0].ax, curves[0].ay)}${steps.join('')}${closed ? 'Z' : ''}`;
}
