import { lengthOf, pointAt, tangentAt, type Curve, type Point } from '../../../engine/geometry/curve';
import type { StripField } from '../../../engine/thinWall/lineElements';
import type { ThinWallSolution } from '../../../engine/thinWall/solveThinWall';
import { formatNumber } from '../../../formats/display/figures';
import { localCamera, toScreen, type Camera } from '../../state/camera';
import { colour } from '../../state/theme';
import { arrow, paintWord, polyline } from '../../views/canvas/Brush';

/** In pixels. */
const ORDINATE = 28;
const ARROW_SPACING = 46;
const LABEL_ROOM = { across: 50, down: 16, onArcs: 110 };
const MOST_LABELS = 24;
/** Of the greatest value; less gets no label and no arrow. */
const SLIGHT = 0.04;
/** The ends of the fields' diverging map. */
const [POSITIVE, NEGATIVE] = ['#e0603f', '#3f86dc'];

interface Label {
  at: Point;
  value: number;
  isOnArc: boolean;
}

/** A textbook diagram: ordinates square to the midline, with their values at ends and tops, and arrows for a flow. */
export function paintDiagram(
  context: CanvasRenderingContext2D,
  camera: Camera,
  midline: ThinWallSolution,
  values: StripField,
  isFlow: boolean,
): void {
  const { strips, frame, centroid } = midline;
  const greatest = values.reduce((most, three) => Math.max(most, ...three.map(Math.abs)), 0);
  const local = localCamera(camera, frame);
  const pixel = (curve: Curve, t: number): Point => toScreen(local, pointAt(curve, t));
  const tones = isFlow ? [colour('--accent'), colour('--accent')] : [POSITIVE, NEGATIVE];
  const [areas, outlines] = [0, 1].map(() => tones.map(() => new Path2D()));
  const [axis, arrows] = [new Path2D(), new Path2D()];
  const labels: Label[] = [];
  let sinceArrow = ARROW_SPACING / 2;

  strips.forEach(({ curve }, s) => {
    const [start, middle, end] = values[s];
    const valueAt = (t: number): number =>
      start * (1 - t) * (1 - 2 * t) + 4 * middle * t * (1 - t) + end * t * (2 * t - 1);
    const side = outerSide(curve, centroid);
    const tip = (t: number, beyond: Point = [0, 0]): Point => {
      const [[x, y], [tx, ty], value] = [pixel(curve, t), tangentAt(curve, t), valueAt(t)];
      const way = side * (isFlow ? 1 : Math.sign(value));
      const rise = (ORDINATE * Math.abs(value)) / greatest;
      return [x - way * ty * (rise + beyond[0]), y - way * tx * (rise + beyond[1])];
    };
    const pixels = lengthOf(curve) * local.scale;
    const steps = Math.min(64, Math.ceil(pixels / 4));
    for (let i = 0; i < steps; i++) {
      const [from, to] = [i / steps, (i + 1) / steps];
      const value = valueAt((from + to) / 2);
      const corners = [pixel(curve, from), tip(from), tip(to), pixel(curve, to)];
      areas[Number(value < 0)].addPath(polyline(corners));
      outlines[Number(value < 0)].addPath(
        polyline(corners.slice(i === 0 && !curve.bulge ? 0 : 1, i === steps - 1 && !curve.bulge ? 4 : 3)),
      );
      axis.addPath(polyline([corners[0], corners[3]]));
      sinceArrow += pixels / steps;
      if (!isFlow || sinceArrow < ARROW_SPACING || Math.abs(value) < SLIGHT * greatest) continue;
      sinceArrow = 0;
      const [u, v] = tangentAt(curve, from).map((part) => part * Math.sign(value));
      arrows.addPath(arrow([corners[0][0] - 5 * u, corners[0][1] + 5 * v], [u, -v], 10));
    }
    const top = 0.5 + (start - end) / (4 * (start - 2 * middle + end));
    const isLevel = Math.abs(start - middle) + Math.abs(end - middle) < 1e-6 * greatest;
    for (const t of isLevel ? [0.5] : top > 0.02 && top < 0.98 ? [0, top, 1] : [0, 1]) {
      labels.push({ at: tip(t, [19, 9]), value: valueAt(t), isOnArc: curve.bulge !== 0 });
    }
  });

  context.save();
  Object.assign(context, { lineJoin: 'round', lineCap: 'round' });
  tones.forEach((tone, i) => {
    Object.assign(context, { fillStyle: `${colour('--canvas')}99` }).fill(areas[i]);
    Object.assign(context, { fillStyle: `${tone}47` }).fill(areas[i]);
    Object.assign(context, { strokeStyle: tone, lineWidth: 1.25 }).stroke(outlines[i]);
  });
  Object.assign(context, { strokeStyle: colour('--ink'), lineWidth: 1 }).stroke(axis);
  Object.assign(context, { strokeStyle: colour('--canvas'), lineWidth: 3.5 }).stroke(arrows);
  Object.assign(context, { strokeStyle: colour('--ink'), lineWidth: 1.5 }).stroke(arrows);
  context.restore();
  for (const { at, value } of roomy(labels.filter(({ value }) => Math.abs(value) > SLIGHT * greatest))) {
    paintWord(
      context,
      `${!isFlow && value > 0 ? '+' : ''}${formatNumber(isFlow ? Math.abs(value) : value, 0, 3)}`,
      at,
      colour('--text'),
    );
  }
}

/** 1 if the curve's left looks away from the centroid, else −1. A wall through the centroid takes the right or the top. */
function outerSide(curve: Curve, [cx, cy]: Point): number {
  const [[x, y], [tx, ty]] = [pointAt(curve, 0.5), tangentAt(curve, 0.5)];
  return (y - cy + 1e-7) * tx - (x - cx + 2e-7) * ty > 0 ? 1 : -1;
}

/** The largest first, as long as they have room. */
function roomy(labels: Label[]): Label[] {
  const placed: Label[] = [];
  for (const label of labels.sort((a, b) => Math.abs(b.value) - Math.abs(a.value))) {
    const isCrowded = placed.some(({ at, value }) => {
      const [dx, dy] = [Math.abs(at[0] - label.at[0]), Math.abs(at[1] - label.at[1])];
      const isRepeat = Math.abs(value - label.value) < 1e-3 * Math.abs(value) && Math.hypot(dx, dy) < 2.4 * ORDINATE;
      return (
        isRepeat ||
        (label.isOnArc ? Math.hypot(dx, dy) < LABEL_ROOM.onArcs : dx < LABEL_ROOM.across && dy < LABEL_ROOM.down)
      );
    });
    if (!isCrowded && placed.push(label) === MOST_LABELS) break;
  }
  return placed;
}
