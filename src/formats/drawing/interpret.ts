import { transformPath } from '../../document/paths/transform';
import type { LengthUnit, SectionDocument } from '../../document/schema';
import { sizeOf } from '../../engine/geometry/box';
import { boundsOf, type Box } from '../../engine/geometry/curve';
import { LIMITS } from '../../engine/limits';
import { InputError, type Warning } from '../../engine/problems';
import type { ImportOptions } from '../options';
import { counted } from '../wording';
import { assembleDocument } from './assemble';
import { clipChains } from './clip';
import type { Drawing, Fill, Stroke } from './drawing';
import { curvesIn, edgesOf, startOf, type Chain } from './edges';
import type { Gap } from './gaps';
import { JOIN_SHARE, joinStrokes, type Joined } from './join';
import { judgeLeftOvers } from './leftOvers';
import { Loop, loopsByArea } from './loop';
import { nestLoops, type NestedLoop } from './nest';
import { paintLoops } from './paint';
import { isWithinLimit, pickStrokes, type Picked } from './pick';

const LOOP_LIMIT = 10_000;

/** All that was made of a drawing. A preview shows it even where there is a problem in place of a document. */
export interface Interpretation {
  pick: Picked;
  unit: LengthUnit;
  box?: Box;
  /** By falling area. Those that the options skip are `unused`. */
  loops: NestedLoop[];
  lines: Joined['lines'];
  gaps: Gap[];
  warnings: Warning[];
  outcome: SectionDocument | InputError;
}

export function interpretDrawing(drawing: Drawing, name: string, options: ImportOptions): Interpretation {
  const unit = options.unit ?? drawing.unit?.length ?? 'mm';
  const factor = (options.scale ?? 1) * (options.unit ? 1 : (drawing.unit?.factor ?? 1));
  const pick = pickStrokes(drawing, options);
  const warnings = [...unitWarnings(drawing, options), ...drawing.warnings, ...pick.warnings];
  const refusal = (code: string, message: string): Interpretation => {
    return { pick, unit, loops: [], lines: [], gaps: [], warnings, outcome: new InputError(code, message) };
  };
  const tooMany = (limit: number, what: string): Interpretation =>
    refusal('too-large', `The drawing is past the limit of ${limit.toLocaleString('en')} ${what}. Pick fewer layers.`);

  const whole = chainsOf(withLegend(pick.strokes, drawing), factor);
  if (!whole) return tooMany(LIMITS.vertices, 'vertices, counting the arcs that stand in for curves');
  const reach = boundsOf(curvesIn(whole.flat()));
  if (!(sizeOf(reach) > 0))
    return refusal(
      'empty-drawing',
      `There are no lines or curves ${pick.layers.length > 0 ? 'on these layers' : 'in this file'}.`,
    );
  if (!(sizeOf(reach) > 1e-30 && reach.every((value) => Math.abs(value) < 1e30)))
    return refusal('out-of-range', 'The drawing is smaller than 1e-30, or reaches past 1e30.');
  const chains = clipChains(whole, factor, options);
  if (chains.length === 0) return refusal('empty-drawing', 'All of the drawing is clipped or masked away.');
  const box = boundsOf(curvesIn(chains.flat()));
  const size = sizeOf(box);

  const isCut = ([{ stroke }]: Chain): boolean => stroke.layer === drawing.legend?.cutLayer;
  const isBar = ([{ stroke }]: Chain): boolean =>
    stroke.closed && Boolean(drawing.legend?.barOfLayer.has(stroke.layer));
  const joined = joinStrokes(
    chains.filter((chain) => !isCut(chain) && !isBar(chain)),
    size,
    options,
  );
  if (joined.loops.length > LOOP_LIMIT) return tooMany(LOOP_LIMIT, 'loops');
  const painted = paintLoops(joined.loops, size);
  const found = loopsByArea(painted.loops, 2 * JOIN_SHARE * size);
  const skipped = new Set(options.skipLoops);
  const missing = [...skipped].find((number) => !found[number - 1]);
  if (missing !== undefined)
    return refusal('unknown-loop', `There is no loop ${missing}: the drawing has ${found.length}.`);
  const { nested, warnings: nesting } = nestLoops(found.filter((_, i) => !skipped.has(i + 1)));
  const kept = nested.values();
  const loops = found.map((loop, i): NestedLoop =>
    skipped.has(i + 1) ? { loop, role: 'unused' } : (kept.next().value as NestedLoop),
  );

  const { gaps, question, warnings: leftOvers } = judgeLeftOvers(joined, size, unit, pick.layers, options);
  warnings.push(...leftOvers, ...painted.warnings, ...nesting, ...widthWarnings(found));
  if (!options.use) {
    const beside = clipChains(chainsOf(pick.besideHatches, factor) ?? [], factor, {});
    warnings.push(...unhatchedWarnings(beside, [...found, ...loopsByArea(joined.loops, 0)], size));
  }
  const walls = options.wall === undefined ? [] : joined.lines;
  const parts = { loops, walls, cuts: chains.filter(isCut).flat(), bars: chains.filter(isBar) };
  const isEmpty = walls.length === 0 && !loops.some(({ role }) => role === 'outline');
  const outcome =
    question ??
    (isEmpty
      ? new InputError('empty-drawing', 'No loop is left to make a section of.')
      : assembleDocument(parts, drawing.title || name, unit, options, drawing.legend));
  return { pick, unit, box, loops, lines: joined.lines, gaps, warnings, outcome };
}

/** Undefined past the limit on vertices, which curves reach sooner: they count by the arcs fitted to them. */
function chainsOf(strokes: Stroke[], factor: number): Chain[] | undefined {
  if (!isWithinLimit(strokes)) return undefined;
  const chains: Chain[] = [];
  let count = 0;
  for (const stroke of strokes) {
    const chain: Chain = [];
    for (const edge of edgesOf(factor === 1 ? stroke : scaled(stroke, factor))) {
      count += edge.curves.length;
      if (count > LIMITS.vertices) return undefined;
      chain.push(edge);
    }
    if (chain.length > 0) chains.push(chain);
  }
  return chains;
}

function scaled(stroke: Stroke, factor: number): Stroke {
  const vertices = transformPath(stroke.vertices, stroke.closed, [factor, 0, 0, factor, 0, 0]);
  return { ...stroke, vertices, width: stroke.width && stroke.width * factor };
}

/** In Venant's own exports each layer is one material's whole area, as a hatch is. */
function withLegend(strokes: Stroke[], { legend }: Drawing): Stroke[] {
  const fills = new Map<string, Fill>();
  for (const layer of legend?.materialOfLayer.keys() ?? [])
    fills.set(layer, { kind: 'hatch', rule: 'evenodd', isFused: true });
  return legend ? strokes.map((stroke) => ({ ...stroke, fill: fills.get(stroke.layer) ?? stroke.fill })) : strokes;
}

function unitWarnings({ unit, format }: Drawing, options: ImportOptions): Warning[] {
  if (unit || options.unit) return [];
  const hint = format === 'airfoil' && !options.scale ? ' Scale an airfoil of unit chord by its true chord.' : '';
  return [{ code: 'assumed-unit', message: `The file names no unit of length, so millimetres are assumed.${hint}` }];
}

function widthWarnings(loops: Loop[]): Warning[] {
  const points = loops.filter(({ stroke }) => stroke.width).map(({ chain }) => startOf(chain[0]));
  const message = `The width of ${counted(points.length, 'line')} was ignored. Take lines as midlines if it is a wall's thickness.`;
  return points.length > 0 ? [{ code: 'polyline-width', message, points }] : [];
}

function unhatchedWarnings(lines: Chain[], hatched: Loop[], size: number): Warning[] {
  const isHatched = ({ box }: Loop): boolean =>
    hatched.some((other) => other.box.every((value, i) => Math.abs(value - box[i]) < 1e-3 * size));
  const others = joinStrokes(lines, size, {})
    .loops.slice(0, LOOP_LIMIT)
    .filter((chain) => !isHatched(new Loop(chain, 0)));
  const message = `The hatched areas were taken as the section, which leaves out ${counted(others.length, 'other closed loop')}.`;
  return others.length > 0 ? [{ code: 'unhatched-loops', message, points: others.map(([edge]) => startOf(edge)) }] : [];
}
