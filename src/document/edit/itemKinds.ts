import type { BeamSite } from '../../engine/beam/site';
import type { Point } from '../../engine/geometry/curve';
import type { Beam, BeamLoadEntry, BeamSpringEntry } from '../beamSchema';
import type { Matrix } from '../paths/matrix';
import type { BarEntry, Cut, Region, SectionDocument, Shape, Vertex, Wall } from '../schema';
import { mapLengths, SHAPES } from '../shapes/registry';
import { ACTION_QUANTITIES, STAGE_QUANTITIES } from '../units/actionQuantities';
import { scaledBy, walk, type QuantityRule, type Scale } from '../units/quantityRules';
import type { Quantity } from '../units/units';
import { attachedAt, attachedPoint, placedAlong, stretchOf } from './beam/beamEdits';
import { asCircle, isOval } from './primitives';
import { traceOf } from './trace';
import { movedRegion, movedWall } from './transformParts';

/** The temperature profile is one curve, and no list of items. */
export type ListsIn<Owner> = {
  [Key in keyof Owner]-?: NonNullable<Owner[Key]> extends unknown[] ? Key : never;
}[Exclude<keyof Owner, 'temperatureProfile'>];
type EntryOf<List> = NonNullable<List> extends (infer Entry)[] ? Entry : never;

/** What each list of the document and of its beam holds. A new list in the schema doesn't compile without its kind. */
export type Entries = { [Key in ListsIn<SectionDocument>]: EntryOf<SectionDocument[Key]> } & {
  [Key in ListsIn<Beam> as `beam.${Key}`]: EntryOf<Beam[Key]>;
};
export type List = keyof Entries;

/** An item's points lie in the material or on the outline, or are the ends of a line across it, or may be anywhere. */
export type Lies = 'material' | 'outline' | 'across' | 'anywhere';

interface ItemKind<Entry> {
  /**
   * A `part` is material. It and what is `drawn` show on every tab, and are picked, listed, moved, copied and deleted in
   * the editor. What is `placed` shows on the tabs that ask for it, where its points can be dragged.
   */
  role: 'part' | 'drawn' | 'placed';
  /** What each field measures. */
  units: QuantityRule<Entry>;
  /** What it is called until the user names it. */
  name: (entry: Entry, number: number) => string;
  /** Where it is drawn, hit and held. These are the document's own arrays: identity tells whether an edit touched them. */
  points: (entry: Entry) => readonly Vertex[];
  withPoints: (entry: Entry, points: Vertex[]) => Entry;
  isClosed?: (entry: Entry) => boolean;
  /** With this it is carried along by the material under it, and marked where it strays from that. */
  lies?: (entry: Entry) => Lies;
  /** Moved, turned, mirrored or scaled, where more than its points has to follow. */
  moved?: (entry: Entry, matrix: Matrix, doc: SectionDocument) => Entry;
  /** Its one handle on a solved section, where that is not simply its point. */
  handle?: (entry: Entry, site: BeamSite) => { point: Point; droppedAt: (to: Point) => Entry } | undefined;
  /** On a beam of a new length, where `moved` gives each z its new place. */
  stretched?: (entry: Entry, moved: (z: number) => number, lengths: [old: number, now: number]) => Entry;
}

const VERTEX_EXTRAS: QuantityRule<Vertex[3]> = {
  fillet: 'length',
  chamfer: 'length',
  smooth: null,
  ellipse: null,
  spline: { degree: null, points: 'length', weights: null, knots: null },
};

function path(vertices: Vertex[], scale: Scale): Vertex[] {
  const rules = ['length', 'length', null, VERTEX_EXTRAS];
  return vertices.map((vertex) => vertex.map((entry, i) => walk(entry, rules[i], scale)) as Vertex);
}

function shape(value: Shape, scale: Scale): Shape {
  const placed = scaledBy(
    value,
    {
      kind: null,
      dimensions: null,
      size: null,
      secondMaterial: null,
      secondStrain: null,
      secondJoins: null,
      at: 'length',
      rotation: null,
      mirror: null,
    },
    scale,
  );
  return { ...placed, dimensions: mapLengths(value, (length) => scale(length, 'length')) };
}

const PART = {
  freeStrain: null,
  temperatureChange: null,
  fibreAngle: null,
  joins: null,
  name: null,
  material: null,
  holes: (holes: Vertex[][], scale: Scale) => holes.map((hole) => path(hole, scale)),
};

const PLIES = { name: null, material: null, thickness: 'length', angle: null } as const;

const REGION: QuantityRule<Region> = {
  ...PART,
  plyAngle: null,
  outline: path,
  shape,
  skin: { plies: PLIES, zones: { from: null, to: null, side: null, plies: PLIES }, webs: { at: null, plies: PLIES } },
};

const WALL: QuantityRule<Wall> = { ...PART, path, thickness: 'length', closed: null, radius: 'length', plies: PLIES };

const FORCE_OF_KIND: Partial<Record<BeamLoadEntry['kind'], Quantity>> = {
  body: 'forcePerVolume',
  line: 'forcePerLength',
};

/** Where a load or a spring acts. */
const PLACED = {
  z: 'length',
  from: 'length',
  to: 'length',
  at: <At>(at: At, scale: Scale) => (typeof at === 'string' ? at : scaledBy(at, 'length', scale)),
  bracket: null,
} as const;

/** A moment per radian is a moment, and per length a force. */
export function springQuantities({ z }: BeamSpringEntry): Record<'stiffness' | 'rotational', Quantity> {
  return z === undefined
    ? { stiffness: 'pressure', rotational: 'force' }
    : { stiffness: 'forcePerLength', rotational: 'moment' };
}

function stretchedAlong<Own extends BeamLoadEntry | BeamSpringEntry>(
  own: Own,
  moved: (z: number) => number,
  [old, now]: [number, number],
): Own {
  const [from, to] = stretchOf(own, old).map(moved);
  return placedAlong(own, now, from, to);
}

function beamLoad(load: BeamLoadEntry, scale: Scale): BeamLoadEntry {
  const rule: QuantityRule<BeamLoadEntry> = {
    kind: null,
    case: null,
    ...PLACED,
    edge: 'length',
    traction: 'stress',
    force: FORCE_OF_KIND[load.kind] ?? 'force',
    moment: 'moment',
    bimoment: 'bimoment',
    torque: 'force',
    factor: null,
  };
  return scaledBy(load, rule, scale);
}

export function isTendon({ freeStrain = 0, prestress, force }: BarEntry): boolean {
  return freeStrain < 0 || Boolean(prestress || force);
}

const pair = ([x, y]: Vertex): [number, number] => [x, y];

/** For a kind that may have a point `at`. */
const AT = {
  points: ({ at }: { at?: unknown }): Vertex[] => (Array.isArray(at) ? [at as Vertex] : []),
  withPoints: <Entry>(entry: Entry, [at]: Vertex[]): Entry => ({ ...entry, at: pair(at) }),
};

/** For a kind that has no place of its own on the drawing. */
const NOWHERE = {
  role: 'placed',
  points: (): Vertex[] => [],
  withPoints: <Entry>(entry: Entry): Entry => entry,
} as const;

/** What the editor picks comes first, from the bottom of the drawing to the top. */
const ITEM_KINDS = {
  regions: {
    role: 'part',
    units: REGION,
    name: (region, number) => {
      if ('shape' in region)
        return region.shape.size ?? SHAPES.find(({ kind }) => kind === region.shape.kind)?.name ?? 'Shape';
      const outline = traceOf(region.outline, true);
      return `${isOval(outline) ? (asCircle(outline) ? 'Circle' : 'Ellipse') : 'Outline'} ${number}`;
    },
    points: (region) => ('shape' in region ? [] : region.outline),
    withPoints: (region, outline) => ({ ...region, outline }),
    isClosed: () => true,
    moved: movedRegion,
  },
  walls: {
    role: 'part',
    units: WALL,
    name: (_, number) => `Wall ${number}`,
    points: (wall) => wall.path,
    withPoints: (wall, path) => ({ ...wall, path }),
    isClosed: (wall) => wall.closed ?? false,
    moved: movedWall,
  },
  cuts: {
    role: 'drawn',
    units: 'length',
    name: (_, number) => `Cut ${number}`,
    points: (cut) => cut,
    withPoints: (_, points): Cut => [pair(points[0]), pair(points[points.length - 1])],
    lies: () => 'across',
  },
  bars: {
    role: 'drawn',
    units: { material: null, at: 'length', diameter: 'length', freeStrain: null, prestress: 'stress', force: 'force' },
    name: (bar, number) => `${isTendon(bar) ? 'Tendon' : 'Bar'} ${number}`,
    ...AT,
    lies: () => 'material',
  },
  'beam.supports': {
    role: 'placed',
    units: { z: 'length', kind: null, at: 'length', holds: null },
    name: (_, number) => `Bearing ${number}`,
    points: (support) => ('at' in support ? [support.at] : []),
    withPoints: AT.withPoints,
    lies: () => 'material',
    stretched: (support, moved) => ({ ...support, z: moved(support.z) }),
  },
  'beam.loads': {
    role: 'placed',
    units: beamLoad,
    name: (_, number) => `Beam load ${number}`,
    points: (load) => ('edge' in load ? load.edge : 'at' in load ? AT.points(load) : []),
    withPoints: (load, points) =>
      'edge' in load ? { ...load, edge: [pair(points[0]), pair(points[1])] } : AT.withPoints(load, points),
    lies: (load) => ('edge' in load ? 'outline' : 'at' in load && load.bracket ? 'anywhere' : 'material'),
    handle: (load, site) =>
      'at' in load ? { point: attachedPoint(site, load.at), droppedAt: (to) => attachedAt(load, site, to) } : undefined,
    stretched: stretchedAlong,
  },
  'beam.springs': {
    role: 'placed',
    units: (spring, scale) => scaledBy(spring, { ...PLACED, ...springQuantities(spring) }, scale),
    name: (_, number) => `Spring ${number}`,
    ...AT,
    lies: (spring) => (spring.bracket ? 'anywhere' : 'material'),
    handle: (spring, site) => ({
      point: attachedPoint(site, spring.at),
      droppedAt: (to) => attachedAt(spring, site, to),
    }),
    stretched: stretchedAlong,
  },
  'beam.profile': {
    ...NOWHERE,
    units: {
      z: 'length',
      regions: REGION,
      walls: WALL,
      cuts: 'length',
      scale: null,
      rotation: null,
      offset: 'length',
      parabolic: null,
    },
    name: (_, number) => `Station ${number}`,
    stretched: (station, moved) => ({ ...station, z: moved(station.z) }),
  },
  'beam.combinations': { ...NOWHERE, units: { name: null, factors: null }, name: ({ name }) => name },
  'beam.probes': {
    role: 'placed',
    units: 'length',
    name: (_, number) => `Beam probe ${number}`,
    points: (probe) => [probe],
    withPoints: (probe, [[x, y]]) => [x, y, probe[2]],
    lies: () => 'material',
    stretched: ([x, y, z], moved) => [x, y, moved(z)],
  },
  probes: {
    role: 'placed',
    units: 'length',
    name: (_, number) => `Probe ${number}`,
    points: (probe) => [probe],
    withPoints: (_, [at]) => pair(at),
    lies: () => 'material',
  },
  lines: {
    role: 'placed',
    units: { name: null, from: 'length', to: 'length' },
    name: (line, number) => line.name || `Line ${number}`,
    points: (line) => [line.from, line.to],
    withPoints: (line, [from, to]) => ({ ...line, from: pair(from), to: pair(to) }),
    lies: () => 'across',
  },
  loads: {
    role: 'placed',
    units: {
      name: null,
      ...ACTION_QUANTITIES,
      at: 'length',
      freeStrainFactor: null,
      cracked: null,
      creep: null,
      service: null,
    },
    name: (load, number) => `${load.name || `Case ${number}`}’s point of action`,
    ...AT,
    lies: () => 'anywhere',
  },
  bonds: {
    ...NOWHERE,
    units: { between: null, stiffness: 'slipModulus', strength: 'stress', toughness: 'toughness', peel: 'stress' },
    name: ({ between: [a, b] }) => (a === b ? `Within ${a}` : `${a} to ${b}`),
  },
  'beam.imperfections': { ...NOWHERE, units: { mode: null, amplitude: 'length' }, name: ({ mode }) => `Mode ${mode}` },
  history: {
    ...NOWHERE,
    units: { ...STAGE_QUANTITIES, name: null, duration: null, freeStrainFactor: null, fields: null },
    name: (stage, number) => stage.name || `Stage ${number}`,
  },
} satisfies { [Own in List]: ItemKind<Entries[Own]> };

/** The lists that the editor picks from. */
export type DrawnList = { [Own in List]: (typeof ITEM_KINDS)[Own]['role'] extends 'placed' ? never : Own }[List];

export const LISTS = Object.keys(ITEM_KINDS) as List[];
export const DRAWN_LISTS = LISTS.filter((list): list is DrawnList => ITEM_KINDS[list].role !== 'placed');

export function kindOf<Own extends List>(list: Own): ItemKind<Entries[Own]> {
  return ITEM_KINDS[list] as unknown as ItemKind<Entries[Own]>;
}

export function isPartList(list: List): list is 'regions' | 'walls' {
  return ITEM_KINDS[list].role === 'part';
}

export function entriesOf<Own extends List>(doc: SectionDocument, list: Own): readonly Entries[Own][] {
  const [key, inBeam] = list.split('.');
  return Reflect.get((inBeam ? doc.beam : doc) ?? {}, inBeam ?? key) ?? [];
}

/** The document with a list's entries changed. It shares whatever stays. */
export function mapEntries<Own extends List>(
  doc: SectionDocument,
  list: Own,
  change: (entry: Entries[Own], index: number) => Entries[Own],
): SectionDocument {
  const old = entriesOf(doc, list);
  const now = old.map(change);
  if (now.every((entry, i) => entry === old[i])) return doc;
  const [key, inBeam] = list.split('.');
  return { ...doc, [key]: inBeam ? { ...doc.beam, [inBeam]: now } : now };
}
