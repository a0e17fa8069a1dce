import { pointAt, type Point } from '../../../engine/geometry/curve';
import type { Frame } from '../../../engine/geometry/frame';
import type { Interface } from '../../../engine/stress/interfaces';
import type { NeutralAxis } from '../../../engine/stress/neutralAxis';
import { localCamera, toScreen } from '../../state/camera';
import { colour } from '../../state/theme';
import { arrow, Brush, polyline } from '../../views/canvas/Brush';

/** In pixels. */
const OVERHANG = 26;
/** Dashing a line that is many screens long would stall the page. */
const LONGEST_DASHED = 2e4;

/** Paints the Stress tab's own marks onto the drawing. */
export class StressPainter extends Brush {
  /** As far as it runs through the section's box, and a little beyond. */
  neutralAxis({ through, angle }: NeutralAxis, [low, high]: readonly Point[]): void {
    const along = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
    const margin = OVERHANG / this.camera.scale;
    const ranges = [0, 1].map((i) => [low[i] - margin, high[i] + margin].map((edge) => (edge - through[i]) / along[i]));
    const from = Math.max(...ranges.map((range) => Math.min(...range)));
    const to = Math.min(...ranges.map((range) => Math.max(...range)));
    if (!(from < to)) return;
    const [a, b] = [from, to].map((t) => this.pixel([through[0] + t * along[0], through[1] + t * along[1]]));
    this.cased(polyline([a, b]), this.ink, 1.1, (to - from) * this.camera.scale > LONGEST_DASHED ? [] : [7, 4]);
    this.word('NA', [b[0] + 14 * along[0], b[1] - 10 * along[1]], colour('--text-muted'));
  }

  /** Blank, with light strokes that lean one way. */
  cracks(zone: Path2D): void {
    const { context, camera } = this;
    const hatching = new Path2D();
    for (let x = 0; x < camera.width + camera.height; x += 9)
      hatching.addPath(
        polyline([
          [x, 0],
          [x - camera.height, camera.height],
        ]),
      );
    this.fill(zone, colour('--surface-sunken'));
    context.save();
    context.clip(zone);
    this.stroke(hatching, colour('--line-strong'), 0.75);
    context.restore();
  }

  kern(corners: readonly Point[]): void {
    const pixels = corners.map((corner) => this.pixel(corner));
    const path = polyline(pixels);
    path.closePath();
    this.fill(path, `${this.accent}26`);
    this.cased(path, this.accent, 1.25);
    const [x, y] = pixels.reduce((top, pixel) => (pixel[1] < top[1] ? pixel : top));
    this.word('kern', [x + 18, y - 4], this.accent);
  }

  /** An interface, and the way that positive flow crosses it. */
  bond({ edges, at, normal: [nx, ny] }: Pick<Interface, 'edges' | 'at' | 'normal'>, frame: Frame): void {
    const [path, local] = [new Path2D(), localCamera(this.camera, frame)];
    for (const edge of edges) {
      const steps = edge.bulge ? 16 : 1;
      path.addPath(polyline(Array.from({ length: steps + 1 }, (_, i) => toScreen(local, pointAt(edge, i / steps)))));
    }
    const [x, y] = this.pixel(at);
    path.addPath(arrow([x, y], [nx, -ny], 16));
    this.cased(path, this.accent, 2);
  }
}
