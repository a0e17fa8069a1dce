import { useCallback, type ReactElement } from 'react';
import { traceOf } from '../../../document/edit/trace';
import { layupCode } from '../../../document/materials/layupCode';
import { hasPlyDirection, isComposite } from '../../../document/materials/plies';
import { cosSin } from '../../../document/paths/degrees';
import type { MaterialEntry, Region, SectionDocument, Wall } from '../../../document/schema';
import { VOID, type Geometry } from '../../../engine/geometry/arrange';
import { sizeOf } from '../../../engine/geometry/box';
import { lengthOf, pointAt, tangentAt, type Point } from '../../../engine/geometry/curve';
import { formatInput } from '../../../formats/display/figures';
import { localCamera, toScreen, type Camera } from '../../state/camera';
import { useDocument } from '../../state/document';
import { useSolution } from '../../state/solution';
import { colour } from '../../state/theme';
import { Layer } from '../../views/canvas/Layer';
import { Pen, stroke } from '../../views/canvas/pen';
import { font } from '../../views/canvas/text';
import { figuresOf, type Figure } from '../figures/figures';

/** Plies and fibre angles on the drawing. */
export function FibreLayer(): ReactElement {
  const doc = useDocument((state) => state.document);
  // Only the solver has the plies' true borders at corners and joints.
  const geometry = useSolution(({ solution, stale }) => (stale ? undefined : solution?.geometry));
  const paint = useCallback(
    (context: CanvasRenderingContext2D, camera: Camera) => {
      if (geometry) paintInterfaces(context, camera, doc, geometry);
      paintFibres(context, camera, doc);
    },
    [doc, geometry],
  );
  return <Layer paint={paint} />;
}

/** A material's own families have angles of their own, which its form shows. */
const isOrthotropic = (material?: MaterialEntry): boolean => material?.orthotropic !== undefined;

/** In pixels: the thinnest plies whose borders are drawn, and whose angles are written in them. */
const LEAST_PLY = { lined: 2, written: 13 };
/** Parts shorter than this many pixels go without a label. */
const LEAST_LABELLED = 40;

const degrees = (angle = 0): string => `${formatInput(angle, 4).replace('-', '−')}°`;

function paintInterfaces(
  context: CanvasRenderingContext2D,
  camera: Camera,
  { regions = [], walls = [] }: SectionDocument,
  { edges, frame }: Geometry,
): void {
  const stacks = [...walls, ...regions.flatMap(({ skin }) => (skin ? [skin, ...(skin.zones ?? [])] : []))];
  const thickest = stacks.reduce((most, { plies = [] }) => Math.max(most, ...plies.map((ply) => ply.thickness)), 0);
  if (thickest * camera.scale < LEAST_PLY.lined) return;
  const pen = new Pen(localCamera(camera, frame));
  for (const edge of edges) if (edge.left !== VOID && edge.right !== VOID) pen.curves([edge], false);
  stroke(context, pen, colour('--ink'), 0.75);
}

/** Each part's angles, with an arrow along the direction that they are measured towards. */
function paintFibres(context: CanvasRenderingContext2D, camera: Camera, doc: SectionDocument): void {
  context.font = font(11, 500);
  context.textAlign = 'center';
  context.textBaseline = 'middle';
  for (const wall of doc.walls ?? []) if (isComposite(doc, wall, isOrthotropic)) paintWall(context, camera, wall);
  for (const figure of figuresOf(doc).all) {
    const { list, index, hole } = figure.item;
    const region = list === 'regions' && hole === undefined ? doc.regions?.[index] : undefined;
    if (region && !region.skin && isComposite(doc, region, isOrthotropic))
      paintRegion(context, camera, region, figure, hasPlyDirection(doc, region));
  }
}

function paintWall(context: CanvasRenderingContext2D, camera: Camera, wall: Wall): void {
  const { curves } = traceOf(wall.path, wall.closed ?? false);
  const longest = curves.reduce((a, b) => (lengthOf(b) > 1.001 * lengthOf(a) ? b : a), curves[0]);
  if (!longest || curves.reduce((sum, curve) => sum + lengthOf(curve), 0) * camera.scale < LEAST_LABELLED) return;
  // Off the middle, where the edge's dimension and handle are.
  const share = 0.3;
  const [tx, ty] = tangentAt(longest, share);
  const [x, y] = toScreen(camera, pointAt(longest, share));
  const leftBy = (pixels: number): Point => [x - ty * pixels, y - tx * pixels];
  const half = (wall.thickness * camera.scale) / 2;
  const text = wall.plies ? layupCode(wall.plies.map(({ angle = 0 }) => angle)) : degrees(wall.fibreAngle);
  paintTag(context, leftBy(half + 16), [tx, -ty], text.length > 32 ? `${wall.plies?.length} plies` : text);

  let offset = -half;
  for (const { thickness, angle } of wall.plies ?? []) {
    const pixels = thickness * camera.scale;
    if (pixels >= LEAST_PLY.written) paintTag(context, leftBy(offset + pixels / 2), [tx, -ty], degrees(angle), false);
    offset += pixels;
  }
}

function paintRegion(
  context: CanvasRenderingContext2D,
  camera: Camera,
  region: Region,
  { box }: Figure,
  hasArrow: boolean,
): void {
  if (sizeOf(box) * camera.scale < LEAST_LABELLED) return;
  const [cos, sin] = cosSin(hasArrow ? (region.plyAngle ?? 0) : 0);
  // Above the middle, where the centroid's marker often is.
  const at = toScreen(camera, [(box[0] + box[2]) / 2, 0.27 * box[1] + 0.73 * box[3]]);
  paintTag(context, at, [cos, -sin], `Fibres ${degrees(region.fibreAngle)}`, hasArrow);
}

/** A label along a direction on the screen, never upside down, with an arrow at the end that points that way. */
function paintTag(
  context: CanvasRenderingContext2D,
  [x, y]: Point,
  [dx, dy]: Point,
  text: string,
  hasArrow = true,
): void {
  const sign = dx < -1e-9 || (dx <= 1e-9 && dy > 0) ? -1 : 1;
  const arrow = hasArrow ? 16 : 0;
  const half = (context.measureText(text).width + arrow) / 2 + 5;
  const height = hasArrow ? 18 : 12;
  context.save();
  context.translate(x, y);
  context.rotate(Math.atan2(sign * dy, sign * dx));
  context.fillStyle = colour('--surface');
  context.beginPath();
  context.roundRect(-half, -height / 2, 2 * half, height, 4);
  context.fill();
  context.fillStyle = context.strokeStyle = colour('--ink');
  context.fillText(text, (-sign * arrow) / 2, 0.5);
  if (hasArrow) {
    context.scale(sign, 1);
    context.lineWidth = 1.25;
    context.stroke(new Path2D(`M${half - 17} 0h12m-3.5 -3.5l3.5 3.5l-3.5 3.5`));
  }
  context.restore();
}
