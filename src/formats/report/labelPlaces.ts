import type { Point } from '../../engine/geometry/curve';

/** Of the drawing's text, in its pixels. */
const LETTER = { width: 4.4, height: 8 };
/** From the best to the worst, up and to the right being the first. */
const DIRECTIONS: Point[] = [
  [1, 1],
  [-1, 1],
  [1, -1],
  [-1, -1],
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
const GAPS = [1.5, 7];

interface Taken {
  middle: Point;
  halfWidth: number;
  halfHeight: number;
}

/** Finds each label of a drawing a place beside its point, clear of what is there already. */
export class LabelPlaces {
  private readonly taken: Taken[] = [];

  keepClearOfPoint(middle: Point, radius = 2.5): void {
    this.taken.push({ middle, halfWidth: radius, halfHeight: radius });
  }

  keepClearOfLine([ax, ay]: Point, [bx, by]: Point): void {
    const steps = Math.min(100, Math.ceil(Math.hypot(bx - ax, by - ay) / 3));
    for (let i = 0; i < steps; i++)
      this.keepClearOfPoint([ax + ((bx - ax) * i) / steps, ay + ((by - ay) * i) / steps], 0.8);
  }

  keepClearOfText(middle: Point, text: string, isUpright = false): void {
    const [along, across] = [(LETTER.width * text.length) / 2, LETTER.height / 2];
    this.taken.push({ middle, halfWidth: isUpright ? across : along, halfHeight: isUpright ? along : across });
  }

  /** The middle of the label, which later ones then keep clear of. */
  place([x, y]: Point, text: string): Point {
    const [halfWidth, halfHeight] = [(LETTER.width * text.length) / 2, LETTER.height / 2];
    const places = GAPS.flatMap((gap) =>
      DIRECTIONS.map(([dx, dy]): Point => {
        const reach = dx && dy ? gap : gap + 2;
        return [x + dx * (halfWidth + reach), y + dy * (halfHeight + reach)];
      }),
    );
    const covered = places.map(([atX, atY]) =>
      this.taken.reduce((area, { middle, ...other }) => {
        const across = halfWidth + other.halfWidth - Math.abs(atX - middle[0]);
        const up = halfHeight + other.halfHeight - Math.abs(atY - middle[1]);
        // A touch at the very corner is no overlap.
        return across > 1.5 && up > 1.5 ? area + across * up : area;
      }, 0),
    );
    const best = places[covered.indexOf(Math.min(...covered))] ?? places[0];
    this.keepClearOfText(best, text);
    return best;
  }
}
