import { entriesOf, isTendon, kindOf, type Entries, type List } from '../../../document/edit/itemKinds';
import type { SectionDocument } from '../../../document/schema';
import type { Point } from '../../../engine/geometry/curve';
import { colour } from '../../state/theme';
import { arrow, barRadius, circle, polyline, type Brush } from '../../views/canvas/Brush';
import { font } from '../../views/canvas/text';

interface Shown<Entry> {
  entry: Entry;
  number: number;
  /** Its points. */
  pixels: Point[];
  isChosen: boolean;
  /** The accent while it is chosen. */
  style: string;
}

type Look<Entry> = (brush: Brush, shown: Shown<Entry>) => void;

/** For a kind without a look of its own. */
const PLAIN: Look<unknown> = (brush, { pixels, style }) => {
  brush.cased(polyline(pixels), style, 1.5);
  for (const pixel of pixels) brush.handle(pixel, style, true);
};

/** Parts are painted together, as material. A beam's loads and supports are seen in three views: see inputs/beam. */
const LOOKS: { [Own in List]?: Look<Entries[Own]> } = {
  cuts(brush, { pixels }) {
    brush.stroke(polyline(pixels), brush.paper, 3.5);
    brush.stroke(polyline(pixels), brush.ink, 1.25, [5, 2.5]);
  },
  /** A tendon has a cross. */
  bars(brush, { entry, pixels: [[x, y]] }) {
    const radius = barRadius(brush, entry);
    brush.fill(circle([x, y], radius), brush.ink);
    if (isTendon(entry))
      brush.stroke(new Path2D(`M${x - radius},${y}h${2 * radius}M${x},${y - radius}v${2 * radius}`), brush.paper, 1);
  },
  probes(brush, { number, pixels: [at], isChosen, style }) {
    brush.handle(at, style, isChosen);
    brush.word(`P${number}`, [at[0] - 15, at[1] + 12], style);
  },
  /** With arrows for the way that positive flow crosses. */
  lines(brush, { entry, number, pixels: [a, b], style }) {
    const name = entry.name || `L${number}`;
    const length = Math.hypot(b[0] - a[0], b[1] - a[1]) || 1;
    const [u, v] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
    const path = polyline([a, b]);
    for (const end of [a, b]) path.addPath(arrow(end, [v, -u], 15));
    brush.cased(path, style, 1.5);
    brush.handle(a, style, true);
    brush.handle(b, style, false);
    brush.context.font = font(11, 600);
    const lead = 10 + (Math.abs(u) * brush.context.measureText(name).width) / 2;
    brush.word(name, [a[0] - lead * u, a[1] - 14 * v], style);
  },
  /** Where the case's forces act. */
  loads(brush, { pixels: [[x, y]] }) {
    const path = new Path2D(`M${x - 9},${y}h18M${x},${y - 9}v18`);
    path.addPath(circle([x, y], 5));
    brush.cased(path, colour('--danger'), 1.5);
    brush.word('F', [x + 13, y + 12], colour('--danger'));
  },
};

/** Paints a list's items, or `only` one of them. */
export function paintItems<Own extends List>(
  brush: Brush,
  doc: SectionDocument,
  list: Own,
  { chosen, only }: { chosen?: number; only?: number } = {},
): void {
  const look: Look<Entries[Own]> = LOOKS[list] ?? PLAIN;
  entriesOf(doc, list).forEach((entry, index) => {
    if (index !== (only ?? index)) return;
    const [pixels, isChosen] = [
      kindOf(list)
        .points(entry)
        .map((point) => brush.pixel(point)),
      index === chosen,
    ];
    if (pixels.length > 0)
      look(brush, { entry, number: index + 1, pixels, isChosen, style: isChosen ? brush.accent : brush.ink });
  });
}
