import { inner } from '../../engine/geometry/space';
import { InputError } from '../../engine/problems';
import { ItemBudget, NESTING_LIMIT, vertexCount, type Stroke } from '../drawing/drawing';
import { quoted } from '../wording';
import { flattenEntity } from './entities';
import { hatchFill } from './hatch';
import type { DxfRecord, Vector } from './records';
import { copyPlacement, minus, ORIGIN, placedWithin, type Placement } from './space';

/** A file's records by upper-case name, since DXF ignores case in names. */
export interface Tables {
  blocks: Map<string, DxfRecord>;
  layers: Map<string, DxfRecord>;
  linetypes: Map<string, DxfRecord>;
}

export interface Expansion {
  strokes: Stroke[];
  samples: Vector[];
  /** Whether any entity rises out of the paper. */
  sloped: boolean;
  /** What may be part of the section but could not be read, counted by a description. */
  unread: Map<string, number>;
}

interface Context {
  placement: Placement;
  layer: string;
  linetype: string;
  within: DxfRecord[];
}

const UNREAD_GEOMETRY =
  /^(3DSOLID|3DFACE|BODY|REGION|\w*SURFACE|MESH|POLYLINE|MPOLYGON|MLINE|SOLID|TRACE|HELIX|ACAD_PROXY_ENTITY)$/;
const BLOCK_IS_EXTERNAL = 4;

/** Placing a copy of a block takes about as long as this many vertices. */
const INSERT_COST = 4;

/** Draws the model space on the paper, with every block in place. Text, dimensions and layouts are passed over. */
export function expandEntities(entities: DxfRecord[], tables: Tables, view: Placement): Expansion {
  const result: Expansion = { strokes: [], samples: [], sloped: false, unread: new Map() };
  const budget = new ItemBudget();
  const missed = (what: string): void => void result.unread.set(what, (result.unread.get(what) ?? 0) + 1);

  function draw(entity: DxfRecord, context: Context): void {
    budget.spend(1 + (entity.groups.length >> 5), entity.place);
    const isInLayout = context.within.length === 0 && entity.number(67, 0) === 1;
    if (isInLayout || entity.number(60, 0) === 1) return;
    const named = entity.text(8) || '0';
    // Inside a block, layer 0 stands for the layer of the INSERT.
    const layer = named === '0' ? context.layer : (tables.layers.get(named.toUpperCase())?.text(2) ?? named);
    let linetype = entity.text(6)?.toUpperCase() ?? 'BYLAYER';
    if (linetype === 'BYBLOCK') linetype = context.linetype;
    if (linetype === 'BYLAYER') linetype = tables.layers.get(layer.toUpperCase())?.text(6)?.toUpperCase() ?? '';
    if (entity.type === 'INSERT') return insert(entity, { ...context, layer, linetype });

    const flat = flattenEntity(entity, context.placement);
    if (!flat)
      return UNREAD_GEOMETRY.test(entity.type) ? missed(entity.type.replace('POLYLINE', 'POLYLINE mesh')) : undefined;
    const fill = entity.type === 'HATCH' ? hatchFill(entity) : undefined;
    const dashed = isDashed(linetype, tables);
    const width = widthOf(entity) * Math.sqrt(inner(context.placement[0], context.placement[0])) || undefined;
    for (const path of flat.paths.filter(({ vertices }) => vertices.length > 1)) {
      budget.spend(vertexCount(path) - 1, entity.place);
      result.strokes.push({ ...path, layer, place: entity.place, fill, dashed, width });
    }
    for (const sample of flat.samples) {
      const offset = minus(sample, flat.samples[0]);
      result.sloped ||= offset[2] ** 2 > 1e-6 * inner(offset, offset);
      result.samples.push(sample);
    }
  }

  function insert(entity: DxfRecord, context: Context): void {
    const name = entity.text(2) ?? '';
    const block = tables.blocks.get(name.toUpperCase());
    if (!block) return missed(`INSERT of the missing block ${quoted(name)}`);
    if (block.number(70, 0) & BLOCK_IS_EXTERNAL) return missed(`INSERT of the external drawing ${quoted(name)}`);
    if (context.within.includes(block) || context.within.length >= NESTING_LIMIT) {
      const fault = context.within.includes(block) ? 'contains itself' : `is nested more than ${NESTING_LIMIT} deep`;
      throw new InputError('bad-dxf', `The block ${quoted(name)} ${fault}.`, { path: entity.place });
    }
    const [columns, rows] = [0, 1].map((i) => (entity.number(44 + i, 0) ? Math.max(1, entity.number(70 + i, 1)) : 1));
    const within = [...context.within, block];
    const before = budget.spent;
    for (let copy = 0; copy < columns * rows; copy++) {
      if (copy === 1) budget.expect((budget.spent - before) * (columns * rows - 1), entity.place);
      budget.spend(INSERT_COST, entity.place);
      const own = copyPlacement(entity, block.point(10, ORIGIN), copy % columns, Math.floor(copy / columns));
      const inBlock = { ...context, placement: placedWithin(context.placement, own), within };
      for (const child of block.children) draw(child, inBlock);
    }
  }

  for (const entity of entities) draw(entity, { placement: view, layer: '0', linetype: '', within: [] });
  return result;
}

function isDashed(linetype: string, { linetypes }: Tables): boolean {
  const pattern = linetypes.get(linetype);
  return pattern ? pattern.numbers(49).some((dash) => dash < 0) : /CENTER|DASH|HIDDEN|PHANTOM/.test(linetype);
}

function widthOf(entity: DxfRecord): number {
  return entity.type.endsWith('POLYLINE') ? Math.abs(entity.number(43, 0) || entity.number(40, 0)) : 0;
}
