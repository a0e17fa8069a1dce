import {
  Circle,
  createLucideIcon,
  MousePointer2,
  Pentagon,
  Ruler,
  Scissors,
  Spline,
  Square,
  type LucideIcon,
} from 'lucide-react';
import type { Vertex } from '../../../document/schema';
import { unitFactor } from '../../../document/units/units';
import { boxAround } from '../../../engine/geometry/box';
import { InputError } from '../../../engine/problems';
import { formatFor } from '../../../formats/display/format';
import { useDocument } from '../../state/document';
import { useCursor } from '../../state/drawing';
import { usePreferences } from '../../state/format';
import { select, useSelection } from '../../state/selection';
import { reveal } from '../figures/navigation';
import { checkReach } from './apply';
import { useEditor, type HoleForm, type ToolId } from './editorState';
import { CIRCLE, CUT, ELLIPSE, MEASURE, RECTANGLE } from './forms';
import { makeBar, makeCut, makeHole, makeRegion, makeWall, wallThickness } from './makeParts';
import { PathTool } from './PathTool';
import { PointTool } from './PlacingTool';
import { SelectTool } from './SelectTool';
import type { Pointer, Tool } from './tool';
import { TwoPointTool } from './TwoPointTool';
import { readPoint, readSize } from './typedPoint';

function loopTool(form: HoleForm, make: (loop: Vertex[]) => boolean): Tool {
  if (form === 'polygon') return new PathTool({ make });
  return new TwoPointTool({ circle: CIRCLE, rectangle: RECTANGLE, ellipse: ELLIPSE }[form], make);
}

/** A new region is handed to the select tool, with its dimensions. Walls, holes and cuts tend to come in numbers. */
function regionTool(form: HoleForm): Tool {
  return loopTool(form, (outline) => {
    const isMade = makeRegion(outline);
    if (isMade) chooseTool('select');
    return isMade;
  });
}

function icon(name: string, ...paths: string[]): LucideIcon {
  return createLucideIcon(
    name,
    paths.map((d) => ['path', { d, key: d }]),
  );
}

const EllipseIcon = icon('ellipse', 'M2 12a10 6.5 0 1 0 20 0a10 6.5 0 1 0-20 0');
const WallIcon = icon('wall', 'M21 3H9a6 6 0 0 0-6 6v12h6V10a1 1 0 0 1 1-1h11z');
const BarIcon = icon(
  'bar',
  'M4 3h16v18H4z',
  'M7.5 16a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0M13.5 16a1.5 1.5 0 1 0 3 0a1.5 1.5 0 1 0-3 0',
);
const HoleIcon = icon(
  'hole',
  'M5 3h14a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2',
  'M8 12a4 4 0 1 0 8 0a4 4 0 1 0-8 0',
);

interface ToolKind {
  label: string;
  key: string;
  icon: LucideIcon;
  /** Of the rail. */
  group: 'pick' | 'add' | 'remove' | 'measure';
  start: () => Tool;
}

function kind(group: ToolKind['group'], label: string, key: string, icon: LucideIcon, start: () => Tool): ToolKind {
  return { group, label, key, icon, start };
}

export const TOOLS: Record<ToolId, ToolKind> = {
  select: kind('pick', 'Select', 'V', MousePointer2, () => new SelectTool()),
  polygon: kind('add', 'Polygon', 'P', Pentagon, () => regionTool('polygon')),
  rectangle: kind('add', 'Rectangle', 'R', Square, () => regionTool('rectangle')),
  circle: kind('add', 'Circle', 'C', Circle, () => regionTool('circle')),
  ellipse: kind('add', 'Ellipse', 'E', EllipseIcon, () => regionTool('ellipse')),
  spline: kind('add', 'Spline', 'B', Spline, () => regionTool('polygon')),
  wall: kind('add', 'Wall', 'W', WallIcon, () => new PathTool({ make: makeWall, thickness: wallThickness })),
  bar: kind(
    'add',
    'Bar',
    'O',
    BarIcon,
    () => new PointTool('Click in the concrete to place a bar. Rows are under Bars, in the Section tab.', makeBar),
  ),
  hole: kind('remove', 'Hole', 'H', HoleIcon, () => loopTool(useEditor.getState().holeForm, makeHole)),
  cut: kind('remove', 'Cut', 'X', Scissors, () => new TwoPointTool(CUT, makeCut)),
  measure: kind('measure', 'Measure', 'M', Ruler, () => new TwoPointTool(MEASURE)),
};

export const TOOL_IDS = Object.keys(TOOLS) as ToolId[];

let tool = TOOLS.select.start();

/** Runs something on the tool in hand, and shows what came of it. */
export function withTool<Result>(act: (current: Tool) => Result): Result {
  const result = act(tool);
  useEditor.setState({ feedback: tool.feedback() });
  return result;
}

export function refreshFeedback(): void {
  withTool(() => undefined);
}

/** What was half drawn is kept if it amounts to a part. */
export function chooseTool(id: ToolId): void {
  tool.finish();
  tool.leave();
  if (id !== 'select') select([]);
  useEditor.setState({ tool: id, segment: id === 'spline' ? 'spline' : 'line' });
  tool = TOOLS[id].start();
  refreshFeedback();
}

/** Puts a tab's own tool in hand, until another is chosen. */
export function lendTool(lent: Tool): void {
  chooseTool('select');
  select([]);
  useEditor.setState({ tool: 'lent' });
  tool = lent;
  refreshFeedback();
}

export function sendPointer(phase: 'down' | 'move' | 'up', pointer: Pointer): void {
  withTool((current) => current[phase](pointer));
  const isLifted = phase === 'up' && pointer.device === 'touch';
  useCursor.setState({ point: (!isLifted && useEditor.getState().feedback.snap?.point) || pointer.point });
}

/** Takes `x,y`, `@dx,dy`, `@length<angle`, a length or a size. Throws an InputError. */
export function sendTyped(text: string): void {
  const { read } = formatFor(useDocument.getState().document.units, usePreferences.getState());
  const size = readSize(text, read);
  const point = size ?? readPoint(text, tool.aim(), read);
  checkReach(boxAround([point]));
  if (!size) withTool((current) => current.enter(point));
  else if (!withTool((current) => current.enterSize?.(size)))
    throw new InputError('bad-point', 'A size is for a rectangle or an ellipse. Type a point as x,y or @dx,dy.');
  const { placed = [] } = useEditor.getState().feedback;
  if (placed.length > 0) reveal(boxAround(placed));
}

export function backOut(): void {
  if (!withTool((current) => current.cancel())) chooseTool('select');
}

// Points placed so far would be in the wrong place on another document, or in other units.
useDocument.subscribe(({ document, opened, dragging }, before) => {
  const factor = unitFactor('length', before.document.units, document.units);
  if (opened === before.opened && factor === 1) return dragging ? undefined : refreshFeedback();
  const kept = (size: number | null): number | null => (opened === before.opened && size ? factor * size : null);
  useEditor.setState(({ thickness, barDiameter }) => ({ thickness: kept(thickness), barDiameter: kept(barDiameter) }));
  const { tool: id } = useEditor.getState();
  tool = TOOLS[id === 'lent' ? 'select' : id].start();
  if (opened === before.opened && id !== 'lent') refreshFeedback();
  else chooseTool('select');
});

useSelection.subscribe(refreshFeedback);
refreshFeedback();
