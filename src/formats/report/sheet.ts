import type { Geometry } from '../../engine/geometry/arrange';
import { curveBetween, type Box, type Curve, type Point } from '../../engine/geometry/curve';
import { curveToDrawing } from '../../engine/geometry/frame';
import { pathData } from '../svg/pathData';

/** Fits a box of the drawing into so many pixels about the origin, with y still upwards. */
export class Sheet {
  readonly scale: number;
  readonly width: number;
  readonly height: number;

  constructor(
    private readonly box: Box,
    width: number,
    height: number,
  ) {
    this.scale = Math.min(width / (box[2] - box[0]), height / (box[3] - box[1]));
    [this.width, this.height] = [0, 1].map((axis) => Math.ceil((box[axis + 2] - box[axis]) * this.scale));
  }

  readonly toPixels = ([x, y]: Point): Point => {
    const [left, bottom, right, top] = this.box;
    return [(x - (left + right) / 2) * this.scale, (y - (bottom + top) / 2) * this.scale];
  };

  readonly placed = ({ ax, ay, bx, by, bulge }: Curve): Curve =>
    curveBetween(this.toPixels([ax, ay]), this.toPixels([bx, by]), bulge);

  /** SVG path data of curves on the drawing. */
  path(curves: readonly Curve[], closed: boolean): string {
    return pathData(curves.map(this.placed), closed).replace(/-?\d+(\.\d+)?(e[+-]\d+)?/g, (number) =>
      String(short(Number(number))),
    );
  }
}

export function short(pixels: number): number {
  return Math.round(100 * pixels) / 100 + 0;
}

/** A point in pixels as SVG has it, with y down. */
export function svgPoint([x, y]: Point): string {
  return `${short(x)} ${short(-y)}`;
}

/** A geometry's edges on the drawing. */
export function edgeCurves({ frame }: Geometry, edges: readonly Curve[]): Curve[] {
  return edges.map((edge) => curveToDrawing(frame, edge));
}
