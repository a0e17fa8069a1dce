import type { Beam, BeamLoadEntry, BeamSpringEntry } from '../../../../document/beamSchema';
import { attachedPoint, nearestOnMaterial } from '../../../../document/edit/beam/beamEdits';
import type { Vector } from '../../../../engine/beam/model';
import type { BeamSite } from '../../../../engine/beam/site';
import type { Point } from '../../../../engine/geometry/curve';
import type { Format } from '../../../../formats/display/format';
import { isSameMember, type Member } from '../../../state/beam';
import type { Camera } from '../../../state/camera';
import { colour } from '../../../state/theme';
import { Brush, circle } from '../../../views/canvas/Brush';
import { markOf, placesOf, sizeText, springWays, ZIGZAG } from '../members';

/** In pixels. */
const ARROW = { force: 46, surface: 26 };
const SPRING = { length: 34, half: 5 };
const HANDLE = 4.5;
const TURN = 24;
/** Nearer than this to the right edge, a label goes to the left of its arrow. */
const LABEL_ROOM = 60;

/** That are shown. No other list is longer. */
export const MOST_PROBES = 100;

/** Paints a beam's loads, springs and bearings, seen along the span, onto the drawing. */
export class MemberPainter extends Brush {
  /** Labels that would lie on each other are left out. */
  private readonly labelled: Point[] = [];

  constructor(
    context: CanvasRenderingContext2D,
    camera: Camera,
    private readonly site: BeamSite,
    private readonly format: Format,
  ) {
    super(context, camera);
    context.lineCap = 'round';
  }

  members(beam: Beam, chosen: Member | null, faulty: Member | null): void {
    const inkOf = (member: Member, usual: string): string =>
      colour(isSameMember(faulty, member) ? '--danger' : isSameMember(chosen, member) ? '--accent' : usual);
    beam.supports.forEach((support, index) => {
      if (support.kind !== 'bearing') return;
      const [x, y] = this.pixel(support.at);
      const ink = inkOf({ list: 'supports', index }, '--text-muted');
      this.shape(new Path2D(`M${x},${y}l9,17h-18zM${x - 13},${y + 20}h26`), ink, 1.5);
      this.grip([x, y], ink);
    });
    beam.springs?.forEach((spring, index) => this.spring(spring, inkOf({ list: 'springs', index }, '--text-muted')));
    beam.loads?.forEach((load, index) => this.load(load, beam.length, inkOf({ list: 'loads', index }, '--ink')));
    beam.probes?.slice(0, MOST_PROBES).forEach(([x, y], index) => {
      const [at, ink] = [this.pixel([x, y]), inkOf({ list: 'probes', index }, '--text-muted')];
      this.grip(at, ink);
      this.label(`P${index + 1}`, [at[0] + 9, at[1] + 11], ink, 'left');
    });
  }

  private spring(spring: BeamSpringEntry, ink: string): void {
    const place = attachedPoint(this.site, spring.at);
    const [x, y] = this.pixel(place);
    if (spring.bracket) this.bracket(place);
    const coils = springWays(spring, this.site).map(([dx, dy, dz]) => {
      // Seen end on, a coil is a ring.
      if (dz) return `M${x - 8},${y}a8,8 0 1 0 16,0a8,8 0 1 0 -16,0`;
      const { length, half } = SPRING;
      const on = ([along, across]: Point): string =>
        `${x + length * along * dx + half * across * dy},${y - length * along * dy + half * across * dx}`;
      return `M${ZIGZAG.map(on).join('L')}`;
    });
    const spiral = spring.rotational ? `M${x},${y}a4,4 0 0 1 8,0a9,9 0 0 1 -18,0a12,12 0 0 1 24,0m-4,0h8` : '';
    this.shape(new Path2D(coils.join('') + spiral), ink, 1.5, false);
    this.grip([x, y], ink);
  }

  private bracket(place: Point): void {
    const [root, tip] = [nearestOnMaterial(this.site, place), place].map((point) => this.pixel(point));
    this.shape(new Path2D(`M${root.join()}L${tip.join()}`), colour('--text-muted'), 3);
  }

  private load(load: BeamLoadEntry, length: number, ink: string): void {
    // It has no place on the section to show, and would only hide the centroid.
    if (load.kind === 'weight' || load.kind === 'free-strain') return;
    const { force, moment } = markOf(load, length);
    const places = placesOf(load, this.site);
    const pixels = places.map((place) => this.pixel(place));
    if ('at' in load && load.bracket) this.bracket(places[0]);
    // On a low drawing a full arrow would reach under the field's picker.
    const reach = Math.min(pixels.length > 1 ? ARROW.surface : ARROW.force, 0.085 * this.camera.height);
    const pulls = this.pulls(pixels[pixels.length >> 1], force, reach);
    const tails = pixels.map((pixel) => this.arrow(pixel, force, pulls ? -reach : reach, ink));
    if (tails.length > 1) this.shape(new Path2D(`M${tails.join('L')}`), ink, 1, false);
    if (moment[2]) this.turn(pixels[0], Math.sign(moment[2]), ink);
    if ('at' in load) this.grip(pixels[0], ink);
    if (load.kind === 'surface') for (const end of load.edge) this.grip(this.pixel(end), ink);

    const [x, y] = tails[tails.length >> 1];
    const text = sizeText(load, this.format);
    if (tails.length > 1) this.label(text, [x, y + (y > pixels[pixels.length >> 1][1] ? 11 : -11)], ink, 'center');
    else if (force.some(Boolean)) {
      const side = x + LABEL_ROOM > this.camera.width ? -1 : 1;
      this.label(text, [x + 9 * side, y + (y > pixels[0][1] + 12 ? -4 : 4)], ink, side > 0 ? 'left' : 'right');
    } else this.label(text, [pixels[0][0] + TURN, pixels[0][1] + TURN], ink, 'left');
  }

  /** Whether an arrow that pushes on the point would lie over the section, and one that pulls would not. */
  private pulls([x, y]: Point, [fx, fy]: Vector, reach: number): boolean {
    const [[left, bottom], [right, top]] = this.site.results.bounds.map((corner) => this.pixel(corner));
    const per = reach / Math.hypot(fx, fy);
    const isOver = (sense: number): boolean => {
      const [endX, endY] = [x + sense * per * fx, y - sense * per * fy];
      return endX > left - 1 && endX < right + 1 && endY > top - 1 && endY < bottom + 1;
    };
    return isOver(-1) && !isOver(1);
  }

  /** It ends at the point, or with a negative length starts there. Returns its far end. A force along the span is a dot towards the viewer, or a cross. */
  private arrow([x, y]: Point, [fx, fy, fz]: Vector, length: number, ink: string): Point {
    const size = Math.hypot(fx, fy);
    if (fz)
      this.shape(
        new Path2D(
          `M${x - 9},${y}a9,9 0 1 0 18,0a9,9 0 1 0 -18,0${fz < 0 ? 'm2.6,-6.4l12.8,12.8m0,-12.8l-12.8,12.8' : 'm8,0h2'}`,
        ),
        ink,
        1.5,
        false,
      );
    if (size === 0) return [x + 4, y + 12];
    const [dx, dy] = [fx / size, -fy / size];
    const at = (back: number): Point => [x - back * dx, y - back * dy];
    const far = at(length);
    const [tail, tip] = length > 0 ? [far, at(HANDLE + 1)] : [at(0), far];
    this.shape(new Path2D(`M${tail.join()}L${tip.join()}${head(tip, dx, dy)}`), ink, 1.75);
    return far;
  }

  private turn([x, y]: Point, sense: number, ink: string): void {
    const tip: Point = [x - sense * TURN, y];
    this.shape(
      new Path2D(`M${x},${y + TURN}A${TURN},${TURN} 0 1 ${Number(sense < 0)} ${tip.join()}`),
      ink,
      1.75,
      false,
    );
    this.shape(new Path2D(head([tip[0], y + 6], 0, 1)), ink, 1.75);
  }

  private grip(at: Point, ink: string): void {
    this.fill(circle(at, HANDLE), this.paper);
    this.stroke(circle(at, HANDLE), ink, 2);
  }

  private shape(path: Path2D, ink: string, width: number, isFilled = true): void {
    this.cased(path, ink, width);
    if (isFilled) this.fill(path, ink);
  }

  private label(text: string, at: Point, fillStyle: string, textAlign: CanvasTextAlign): void {
    if (this.labelled.some(([x, y]) => Math.abs(x - at[0]) < 20 && Math.abs(y - at[1]) < 13)) return;
    this.labelled.push(at);
    this.word(text, at, fillStyle, textAlign);
  }
}

/** SVG path data for an arrowhead at a tip, pointing along (dx, dy). */
export function head([x, y]: Point, dx: number, dy: number, size = 8): string {
  const [backX, backY, half] = [x - size * dx, y - size * dy, 0.4 * size];
  return `M${x},${y}L${backX - half * dy},${backY + half * dx}L${backX + half * dy},${backY - half * dx}z`;
}
