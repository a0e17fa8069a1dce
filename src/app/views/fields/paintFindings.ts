import type { Solved } from '../../../document/analyses/solution';
import { rangeAlong, type Point } from '../../../engine/geometry/curve';
import type { Frame } from '../../../engine/geometry/frame';
import type { Mesh } from '../../../engine/mesh/mesh';
import { formatNumber } from '../../../formats/display/figures';
import { localCamera, toScreen, toWorld, type Camera } from '../../state/camera';
import { colour } from '../../state/theme';
import { Brush, circle } from '../canvas/Brush';
import { font } from '../canvas/text';
import { isMaterialAt } from '../mesh/locator';
import { legendIn } from './paintLegend';

/** In pixels. */
const AXIS_OVERHANG = 22;
const MARK = 5;
const ARROW = 34;
const UNDER_PICKER: Point = [30, 100];
/** The column of buttons at the drawing's top right. */
const VIEW_BUTTONS = { width: 44, height: 170 };
const TAG_DIRECTIONS = [
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
  [0, -1],
  [0, 1],
];

/** A solution, and where it lies on the drawing. */
export interface Placed {
  solution: Solved;
  mesh: Mesh;
  /** In the drawing's present unit, which a solution lags behind for a moment. */
  frame: Frame;
}

/** Paints what a solve found onto the drawing. */
export class FindingsPainter extends Brush {
  private readonly local: Camera;

  constructor(
    context: CanvasRenderingContext2D,
    camera: Camera,
    private readonly shown: Placed,
  ) {
    super(context, camera);
    this.local = localCamera(camera, shown.frame);
  }

  /** Veils the discs that peaks leave out. */
  discs(): void {
    const discs = new Path2D();
    for (const { at, radius, sharp } of this.shown.solution.corners.singular) {
      const r = radius * this.local.scale;
      if (sharp && r >= 3 && r <= 1e4) discs.addPath(circle(this.place(at), r));
    }
    this.veil(discs);
  }

  axes(names: readonly [string, string] | null): void {
    const { area, geometry } = this.shown.solution;
    const [cx, cy] = area.centroid;
    const overhang = AXIS_OVERHANG / this.local.scale;
    for (const i of [0, 1]) {
      const angle = area.principal.angle + (i * Math.PI) / 2;
      const [dx, dy] = [Math.cos(angle), Math.sin(angle)];
      const ranges = geometry.edges.map((edge) => rangeAlong(edge, dx, dy));
      const at = (along: number): Point =>
        this.place([cx + (along - cx * dx - cy * dy) * dx, cy + (along - cx * dx - cy * dy) * dy]);
      const from = at(ranges.reduce((least, [low]) => Math.min(least, low), Infinity) - overhang);
      const to = at(ranges.reduce((most, [, high]) => Math.max(most, high), -Infinity) + overhang);
      // Dashing a line that is thousands of screens long would stall the page.
      const isLong = Math.hypot(to[0] - from[0], to[1] - from[1]) > 2e4;
      const line = new Path2D(`M${from.join()}L${to.join()}`);
      this.stroke(line, `${this.ink}70`, 1, isLong ? [] : [10, 3, 2, 3]);
      // In brackets, since a bare figure would be read as a dimension.
      if (names) this.label(`(${names[i]})`, [to[0] + 10 * dx, to[1] - 9 * dy], colour('--text-muted'));
    }
  }

  /** The drawing's own axes, from its origin. While that is out of view they stand in a corner, without its mark. */
  origin(names: readonly [string, string]): void {
    const { camera } = this;
    const origin = toScreen(camera, [0, 0]);
    const isInView =
      origin[0] > 0 && origin[0] < camera.width - ARROW && origin[1] > ARROW && origin[1] < camera.height;
    const [x, y] = isInView ? origin : UNDER_PICKER;
    const arrows = new Path2D(`M${x},${y}h${ARROW}m-5,-3l5,3l-5,3M${x},${y}v${-ARROW}m-3,5l3,-5l3,5`);
    this.stroke(arrows, `${this.paper}b0`, 3);
    this.stroke(arrows, this.ink, 1);
    this.label(names[0], [x + ARROW + 2, y + 11], this.ink);
    this.label(names[1], [x - 11, y - ARROW], this.ink);
    if (!isInView) return;
    this.ring(origin, 2, this.ink);
    this.label('O', [x - 12, y + 12], this.ink);
  }

  centres(): void {
    const { area, whole } = this.shown.solution;
    const centroid = this.place(area.centroid);
    const shearCentre = whole && this.place(whole.trefftzCentre);
    const isShared = shearCentre && Math.hypot(shearCentre[0] - centroid[0], shearCentre[1] - centroid[1]) < 2 * MARK;
    if (shearCentre) {
      this.ring(shearCentre, isShared ? MARK + 3 : MARK, this.accent);
      this.fill(circle(shearCentre, 2), this.accent);
      this.label('S', [shearCentre[0] - 13, shearCentre[1] - 12], this.accent);
    }
    this.ring(centroid, MARK, this.ink);
    const quarters = new Path2D();
    for (const from of [0, Math.PI]) {
      quarters.moveTo(...centroid);
      quarters.arc(...centroid, MARK, from, from + Math.PI / 2);
    }
    this.fill(quarters, this.ink);
    this.label('C', [centroid[0] + 13, centroid[1] - 12], this.ink);
  }

  peak({ at, value }: { at: Point; value: number }, unit: string): void {
    this.tag(this.place(at), `|τ| ${formatNumber(value)} ${unit}`);
  }

  /** A ring at the pixel, and a tag beside it. */
  tag([x, y]: Point, text: string): void {
    const { context, camera } = this;
    if (x < 0 || y < 0 || x > camera.width || y > camera.height) return;
    context.font = font(11, 600);
    const width = context.measureText(text).width + 12;
    const [tagX, tagY] = this.roomFor([x, y], width);
    const left = tagX - width / 2;
    this.stroke(new Path2D(`M${x},${y}L${tagX},${tagY}`), this.ink, 1);
    this.ring([x, y], 3, this.ink);
    context.fillStyle = this.ink;
    context.beginPath();
    context.roundRect(left, tagY - 9, width, 18, 4);
    context.fill();
    Object.assign(context, { fillStyle: this.paper, textAlign: 'left', textBaseline: 'middle' });
    context.fillText(text, left + 6, tagY + 0.5);
  }

  /** The middle of a tag near a point, where it hides the least: of the view's edge, the centres and the field. */
  private roomFor([x, y]: Point, width: number): Point {
    const { camera, shown } = this;
    const { area, whole } = shown.solution;
    const centres = [area.centroid, whole?.trefftzCentre ?? area.centroid].map((centre) => this.place(centre));
    const places = [22, 44, 66].flatMap((lead) =>
      TAG_DIRECTIONS.map(([dx, dy]): Point => [x + dx * (lead + width / 2 - 8), y + dy * (lead + 4)]),
    );
    const legend = legendIn(camera);
    const costs = places.map(([atX, atY], i) => {
      const isCut =
        Math.abs(atX - camera.width / 2) > (camera.width - width) / 2 - 4 || atY < 60 || atY > camera.height - 12;
      const isUnderLegend = atY > camera.height - legend.height - 20 && atX - width / 2 < legend.width + 12;
      const isUnderButtons = atY < VIEW_BUTTONS.height && atX + width / 2 > camera.width - VIEW_BUTTONS.width;
      const hidesCentre = centres.some(
        ([cx, cy]) => Math.abs(cx - atX) < width / 2 + 20 && Math.abs(cy - 6 - atY) < 24,
      );
      const covered = [-0.5, -0.25, 0, 0.25, 0.5].filter((share) =>
        isMaterialAt(shown.mesh, ...toWorld(this.local, [atX + share * width, atY]), 9 / this.local.scale),
      );
      return (
        20 * Number(isCut || isUnderLegend || isUnderButtons) +
        10 * Number(hidesCentre) +
        covered.length +
        i / places.length
      );
    });
    return places[costs.indexOf(Math.min(...costs))];
  }

  private place(local: Point): Point {
    return toScreen(this.local, local);
  }

  private ring(at: Point, radius: number, style: string): void {
    this.fill(circle(at, radius + 1.5), this.paper);
    this.stroke(circle(at, radius), style, 1.25);
  }

  private label(text: string, [x, y]: Point, fillStyle: string): void {
    const { context } = this;
    this.fill(circle([x, y], 7), `${this.paper}e6`);
    Object.assign(context, { font: font(11, 600), textAlign: 'center', textBaseline: 'middle', fillStyle });
    context.fillText(text, x, y + 0.5);
  }
}
