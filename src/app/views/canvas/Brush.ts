import type { Point } from '../../../engine/geometry/curve';
import { toScreen, type Camera } from '../../state/camera';
import { colour } from '../../state/theme';
import { font } from './text';

/** Paints marks that stay readable over any field. All but `pixel` takes pixels. */
export class Brush {
  readonly ink = colour('--ink');
  readonly paper = colour('--canvas');
  readonly accent = colour('--accent');

  constructor(
    readonly context: CanvasRenderingContext2D,
    readonly camera: Camera,
  ) {}

  pixel([x, y]: readonly [number, number, ...unknown[]]): Point {
    return toScreen(this.camera, [x, y]);
  }

  stroke(path: Path2D, strokeStyle: string, lineWidth: number, dashes: number[] = []): void {
    Object.assign(this.context, { strokeStyle, lineWidth, lineJoin: 'round' }).setLineDash(dashes);
    this.context.stroke(path);
    this.context.setLineDash([]);
  }

  fill(path: Path2D, fillStyle: string): void {
    Object.assign(this.context, { fillStyle }).fill(path);
  }

  /** With a casing in the paper's colour. */
  cased(path: Path2D, style: string, width: number, dashes: number[] = []): void {
    this.stroke(path, `${this.paper}cc`, width + 2, dashes);
    this.stroke(path, style, width, dashes);
  }

  /** Over where stress is unbounded. */
  veil(discs: Path2D): void {
    this.fill(discs, `${this.paper}80`);
    this.stroke(discs, colour('--warning'), 1, [3, 3]);
  }

  handle(at: Point, style: string, isFilled: boolean): void {
    this.cased(circle(at, 3.5), style, 1.5);
    this.fill(circle(at, 3.5), isFilled ? style : this.paper);
  }

  word(text: string, at: Point, style: string, align?: CanvasTextAlign): void {
    paintWord(this.context, text, at, style, align);
  }
}

/** With a halo. */
export function paintWord(
  context: CanvasRenderingContext2D,
  text: string,
  at: Point,
  fillStyle: string,
  textAlign: CanvasTextAlign = 'center',
): void {
  Object.assign(context, { font: font(11, 600), textAlign, textBaseline: 'middle', fillStyle });
  Object.assign(context, { strokeStyle: colour('--canvas'), lineWidth: 3.5, lineJoin: 'round' }).strokeText(
    text,
    ...at,
  );
  context.fillText(text, ...at);
}

export function circle([x, y]: Point, radius: number): Path2D {
  const path = new Path2D();
  path.arc(x, y, radius, 0, 2 * Math.PI);
  return path;
}

export function polyline(pixels: readonly Point[]): Path2D {
  const path = new Path2D();
  for (const pixel of pixels) path.lineTo(...pixel);
  return path;
}

export function arrow([x, y]: Point, [u, v]: Point, length: number): Path2D {
  const tip: Point = [x + length * u, y + length * v];
  const barb = (side: number): Point => [tip[0] - 4.5 * u + side * v, tip[1] - 4.5 * v - side * u];
  const path = polyline([[x, y], tip]);
  path.addPath(polyline([barb(3), tip, barb(-3)]));
  return path;
}

/** In pixels: a bar of a large section still has to show. */
export function barRadius({ camera }: Brush, { diameter }: { diameter: number }): number {
  return Math.min(1e4, Math.max(1.75, (camera.scale * diameter) / 2));
}
