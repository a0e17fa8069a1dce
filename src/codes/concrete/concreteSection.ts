import { isFree, materialLeftOf, VOID } from '../../engine/geometry/arrange';
import {
  centreOf,
  nearestOn,
  pointAt,
  signedArea,
  sweepOf,
  curvesOf,
  type Curve,
  type Point,
} from '../../engine/geometry/curve';
import { fieldUnits } from '../../engine/geometry/frame';
import { cyclesOf, halfCurve, linkHalfEdges } from '../../engine/geometry/halfEdges';
import { cross, direction, distance, dot } from '../../engine/geometry/points';
import { encloses } from '../../engine/geometry/winding';
import { cracks } from '../../engine/laws/registry';
import type { Material } from '../../engine/model';
import { brief } from '../../engine/problems';
import { materialsUsed } from '../../engine/section/materials';
import { PlaneSection, rangeOver, type Diagram, type Zone } from '../../engine/section/planeSection';
import type { Outline } from '../../engine/stress/cracked';
import { convexHull } from '../../engine/stress/kern';
import { OutsideCode, type CodeUnits, type Design } from '../design';
import { given, term, type Term } from '../working';

/** In the document's units, from the centroid. */
export interface Reinforcement {
  at: Point;
  area: number;
  diameter: number;
  material: Material;
  /** Its stress while the concrete has no strain; 0 unless it is a tendon. */
  prestress: number;
}

/** What carries a shear force. */
export interface Web {
  bw: Term;
  d: Term;
  /** The bars on the tension side, and their area. */
  bars: Reinforcement[];
  As: Term;
  h: number;
}

/** The convex outline that carries a torque. */
export interface Tube {
  A: Term;
  u: Term;
  /** Σ tan(½ turn) of its corners: moved in by t, it encloses A − u·t + this·t². */
  corners: Term;
  /** Of a hollow section. */
  wall?: Term;
  hollow: number;
}

type Kind = 'concrete' | 'steel';

/** In MPa. Strand is a little softer than bars. */
const STEEL_E = [160_000, 215_000];
/** A hole smaller than this share of the section is a duct, and doesn't make it hollow. */
const DUCT = 0.02;
const MOST_LEVELS = 200;
const MOST_RECTANGLE_LINES = 30;

/** A concrete section as the codes see it. Lengths are the document's, from the centroid. It needs no mesh. */
export class ConcreteSection {
  /** With the steel's prestress. Imposed strains of the concrete, and temperature, are gone by the ultimate state. */
  readonly planes: PlaneSection;
  readonly bars: Reinforcement[];
  /** The weakest, which counts for all in shear and in cracking. */
  readonly concrete: Material;
  readonly steelParts: Material[];
  readonly Ac: Term;
  /** The tendons' force, once the concrete has shortened under it. */
  readonly prestress: number;
  readonly scale: number;
  private readonly gross: PlaneSection;
  private readonly webs = new Map<string, Web>();
  private known?: Tube;

  constructor(
    readonly outline: Outline,
    readonly design: Design,
    readonly units: CodeUnits,
  ) {
    const { geometry, area } = outline;
    const used = materialsUsed(geometry);
    const concretes = used.filter(cracks).sort((a, b) => (a.yield ?? 0) - (b.yield ?? 0));
    if (concretes.length === 0)
      throw new OutsideCode(
        'The code is for concrete, and no material here cracks. Choose a concrete, or a steel code.',
      );
    for (const material of used) {
      const { name, E, orthotropic } = material;
      if (orthotropic) throw new OutsideCode(`"${name}" has fibres, and the code is for concrete and steel.`);
      if (!cracks(material) && (E < STEEL_E[0] * units.MPa || E > STEEL_E[1] * units.MPa))
        throw new OutsideCode(
          `"${name}" is neither concrete nor steel: its modulus is ${brief(E / units.MPa / 1000, 3)} GPa.`,
        );
      if (!material.yield) throw new OutsideCode(`"${name}" has no strength. Give it one, as its yield stress.`);
    }
    if (concretes.length === used.length) throw new OutsideCode('Plain concrete is not checked. Give it bars.');
    const isConcrete = geometry.materials.map(cracks);
    const astray = geometry.bars.findIndex(({ host, material }) => !isConcrete[host] || isConcrete[material]);
    if (astray >= 0) throw new OutsideCode(`Bar ${astray + 1} has to be of steel, and lie in concrete.`);

    const s = (this.scale = fieldUnits(geometry.frame).length);
    this.concrete = concretes[0];
    this.planes = new PlaneSection(geometry, area.centroid, (material) => Number(!cracks(material)));
    this.gross = new PlaneSection({ ...geometry, bars: [] }, area.centroid, () => 0);
    this.steelParts = this.zonesOf('steel').map(({ material }) => material);
    this.bars = this.planes.bars.map(({ x, y, radius, area: own, material, freeStrain }) => ({
      at: [x * s, y * s],
      area: own * s * s,
      diameter: 2 * radius * s,
      material: geometry.materials[material],
      prestress: Math.max(0, -freeStrain * geometry.materials[material].E),
    }));
    this.Ac = given(
      'A_c',
      'area',
      this.areaBetween('concrete', [0, 1], -1e3 * s, 1e3 * s),
      'The concrete’s gross area',
    );
    const transformed = area.area * s * s * geometry.materials[geometry.reference].E;
    this.prestress =
      (sumOf(this.bars, (bar) => bar.area * bar.prestress) * this.concrete.E * this.Ac.value) / transformed;
  }

  get isPrestressed(): boolean {
    return this.prestress > 0;
  }

  /** As in a filled tube, whose cracks don't matter. */
  get isEnclosed(): boolean {
    const { edges, materials } = this.outline.geometry;
    return !edges.some((edge) => isFree(edge) && cracks(materials[Math.max(edge.left, edge.right)]));
  }

  /** Where a kind of material starts and ends along a direction. */
  rangeOf(kind: Kind, [x, y]: Point): [number, number] {
    const ranges = this.zonesOf(kind).map((zone) => rangeOver(zone, [0, x * this.scale, y * this.scale]));
    return [Math.min(...ranges.map(([from]) => from)), Math.max(...ranges.map(([, to]) => to))];
  }

  areaBetween(kind: Kind, [x, y]: Point, from: number, to: number): number {
    const counts = this.outline.geometry.materials.map((own): Diagram => {
      const isCounted = cracks(own) === (kind === 'concrete');
      return { kinks: [from, to], stress: (level) => Number(isCounted && level > from && level < to) };
    });
    return this.gross.forces([0, x * this.scale, y * this.scale], counts)[0] * this.scale ** 2;
  }

  /** Of all its webs together, between two levels along a direction. */
  leastWidth(kind: Kind, along: Point, from: number, to: number): number {
    const thin = 1e-7 * this.scale;
    const corners = this.zonesOf(kind).flatMap(({ sides }) =>
      sides.map(({ ax, ay }) => this.scale * dot([ax, ay], along)),
    );
    const inside = [...new Set(corners)].filter((level) => level > from + 4 * thin && level < to - 4 * thin);
    const every = Math.ceil(inside.length / MOST_LEVELS);
    const levels = inside
      .sort((a, b) => a - b)
      .flatMap((level, i) => (i % every ? [] : [level - 2 * thin, level + thin]));
    const widths = [from + thin, to - 2 * thin, ...levels].map(
      (level) => this.areaBetween(kind, along, level, level + thin) / thin,
    );
    return Number(Math.min(...widths).toPrecision(7));
  }

  /** For a shear along an axis, with the side that `sense` points to in tension; or with 0, the side that has more steel. */
  web(axis: 0 | 1, sense: number): Web {
    const key = `${axis} ${sense}`;
    if (!this.webs.has(key)) this.webs.set(key, this.findWeb(axis, sense));
    return this.webs.get(key) as Web;
  }

  /** The diameters of a round section and of its bore; undefined for any other. */
  get round(): { D: number; bore: number } | undefined {
    const loops = this.loops();
    const circles = [loops.outer, ...loops.holes].map((loop) => {
      const centre = loop[0].bulge === 0 ? undefined : centreOf(loop[0]);
      const isRound = centre && loop.every((curve) => curve.bulge !== 0 && distance(centreOf(curve), centre) < 1e-6);
      return isRound ? 2 * this.scale * distance(centre, [loop[0].ax, loop[0].ay]) : NaN;
    });
    return circles.length <= 2 && !circles.some(Number.isNaN) ? { D: circles[0], bore: circles[1] ?? 0 } : undefined;
  }

  get tube(): Tube {
    return (this.known ??= this.findTube());
  }

  /** From a bar's surface to the nearest face. */
  coverOf(index: number): number {
    const { edges, bars } = this.outline.geometry;
    const { x, y, radius } = bars[index];
    return (
      this.scale *
      (edges.reduce(
        (least, edge) => (isFree(edge) ? Math.min(least, nearestOn(edge, x, y).distance) : least),
        Infinity,
      ) -
        radius)
    );
  }

  /** The bar nearest a face, which the stirrups go round. */
  get outermost(): { cover: number; diameter: number } {
    if (this.bars.length === 0) throw new OutsideCode('Torsion needs bars along the beam.');
    const covers = this.bars.map((_, b) => this.coverOf(b));
    const cover = Math.min(...covers);
    return { cover, diameter: this.bars[covers.indexOf(cover)].diameter };
  }

  /** The legs that cross a shear along an axis, or one of them; undefined without stirrups. */
  stirrups(axis?: 0 | 1): { area: Term; s: Term; strength: number } | undefined {
    const { stirrups } = this.design;
    if (!stirrups) return undefined;
    const φ = given('φ_w', 'length', stirrups.diameter, 'The stirrups’ diameter');
    const legs = axis === undefined ? 1 : ((axis ? stirrups.legs : stirrups.legsX) ?? 2);
    const ofBars = this.bars.filter((bar) => !bar.prestress).map(({ material }) => material.yield ?? 0);
    return {
      area: term(axis === undefined ? 'A_t' : `A_sw,${'xy'[axis]}`, 'area', 'The legs’ area')`${legs}·π·${φ}²/4`,
      s: given('s', 'length', stirrups.spacing, 'The stirrups’ spacing'),
      strength: stirrups.yield ?? (ofBars.length > 0 ? Math.min(...ofBars) : 500 * this.units.MPa),
    };
  }

  private zonesOf(kind: Kind): Zone[] {
    return this.gross.zones.filter(({ material }) => cracks(material) === (kind === 'concrete'));
  }

  private findWeb(axis: 0 | 1, sense: number): Web {
    const sideOf = (way: number): { along: Point; bars: Reinforcement[]; top: number; h: number } => {
      const along: Point = axis ? [0, way] : [way, 0];
      const [top, bottom] = this.rangeOf('concrete', along);
      const beyond = (share: number): Reinforcement[] =>
        this.bars.filter(({ at }) => dot(at, along) >= top + share * (bottom - top));
      return { along, top, h: bottom - top, bars: beyond(2 / 3).length > 0 ? beyond(2 / 3) : beyond(0.499) };
    };
    const areaOf = (side: { bars: Reinforcement[] }): number => sumOf(side.bars, (bar) => bar.area);
    const { along, bars, top, h } = sideOf(sense || (areaOf(sideOf(1)) > 1.001 * areaOf(sideOf(-1)) ? 1 : -1));
    const name = 'xy'[axis];
    if (bars.length === 0)
      throw new OutsideCode(`Shear along ${name} needs bars on the side that is in tension, and there are none.`);
    const As = areaOf({ bars });
    const d = sumOf(bars, (bar) => bar.area * dot(bar.at, along)) / As - top;
    const bw = this.leastWidth('concrete', along, top + 0.1 * d, top + d);
    if (!(bw > 1e-4 * h)) throw new OutsideCode(`Shear along ${name} needs a web of concrete from chord to chord.`);
    return {
      bars,
      h,
      bw: given('b_w', 'length', bw, 'The least width between the chords, of all webs together'),
      d: given('d', 'length', d, 'The depth to the middle of the bars on the tension side'),
      As: given('A_sl', 'area', As, 'The bars on the tension side'),
    };
  }

  /** In local coordinates, each with the material on its right. Ducts are left out. */
  private loops(): { outer: Curve[]; holes: Curve[][]; bodies: number } {
    const { edges, points } = this.outline.geometry;
    const loops = cyclesOf(linkHalfEdges(edges, points.length).next)
      .filter((cycle) => materialLeftOf(edges, cycle[0]) === VOID)
      .map((cycle) => cycle.map((h) => halfCurve(edges, h)))
      .sort((a, b) => signedArea(a) - signedArea(b));
    const holes = loops.filter((loop) => signedArea(loop) > -DUCT * signedArea(loops[0]));
    return { outer: loops[0], holes, bodies: loops.filter((loop) => signedArea(loop) < 0).length };
  }

  private findTube(): Tube {
    const { edges, materials } = this.outline.geometry;
    const { outer, holes, bodies } = this.loops();
    const isBare = edges.some(
      (edge) => isFree(edge) && (edge.cut || !cracks(materials[Math.max(edge.left, edge.right)])),
    );
    if (isBare || bodies > 1)
      throw new OutsideCode('The clauses on torsion are for one body, with concrete all round it.');
    const [s, hull] = [this.scale, convexHull(pointsOn(outer))];
    const isConvex = signedArea(curvesOf(hull, true)) < -1.005 * signedArea(outer);
    const apart = (from: Curve[], to: Curve[]): number =>
      pointsOn(from).reduce(
        (least, point) => to.reduce((own, curve) => Math.min(own, nearestOn(curve, ...point).distance), least),
        Infinity,
      );
    const wall = holes.length > 0 ? Math.min(apart(holes.flat(), outer), apart(outer, holes.flat())) : 0;
    const [polygon, grown, meaning] = isConvex
      ? [hull, 0, 'the outline']
      : wall > 0
        ? [convexHull(pointsOn(holes.flat())), wall, 'the cells and their thinnest wall, without outstands']
        : [stoutestRectangle(outer), 0, 'the stoutest rectangle in it, which takes all of the torque'];
    const turns = polygon.map((point, i) => {
      const [a, b] = [
        direction(polygon.at(i - 1) as Point, point),
        direction(point, polygon[(i + 1) % polygon.length]),
      ];
      return cross(a, b) / (1 + dot(a, b));
    });
    const [A, k] = [signedArea(curvesOf(polygon, true)), sumOf(turns, (own) => own)];
    const u = sumOf(polygon, (point, i) => distance(point, polygon.at(i - 1) as Point));
    return {
      A: given('A', 'area', (A + u * grown + k * grown ** 2) * s * s, `The area within ${meaning}`),
      u: given('u', 'length', (u + 2 * k * grown) * s, 'Its perimeter'),
      corners: given('k_c', 'number', k, 'Σ tan(½ turn) of its corners: 4 for a rectangle, π for a circle'),
      wall: wall > 0 ? given('t', 'length', wall * s, 'The thinnest wall') : undefined,
      hollow: sumOf(holes, signedArea) * s * s,
    };
  }
}

export function sumOf<Item>(items: readonly Item[], valueOf: (item: Item, index: number) => number): number {
  return items.reduce((total, item, i) => total + valueOf(item, i), 0);
}

function pointsOn(curves: readonly Curve[]): Point[] {
  return curves.flatMap((curve) => {
    const count = Math.max(1, Math.ceil(Math.abs(sweepOf(curve)) / 0.02));
    return Array.from({ length: count }, (_, i) => pointAt(curve, i / count));
  });
}

/** Of the upright rectangles between the outline's corners that lie within it, the one with the greatest A²/u. */
function stoutestRectangle(outline: Curve[]): Point[] {
  const [xs, ys] = (['ax', 'ay'] as const).map((axis) =>
    [...new Set(outline.map((curve) => Number(curve[axis].toFixed(7))))].sort((a, b) => a - b),
  );
  const isInside = (i: number, j: number): boolean =>
    [1e-3, 0.5, 1 - 1e-3].every((u) =>
      [1e-3, 0.5, 1 - 1e-3].every((v) =>
        encloses(outline, xs[i] + u * (xs[i + 1] - xs[i]), ys[j] + v * (ys[j + 1] - ys[j])),
      ),
    );
  const isPlain = Math.max(xs.length, ys.length) <= MOST_RECTANGLE_LINES;
  const cells = isPlain ? xs.slice(1).map((_, i) => ys.slice(1).map((__, j) => isInside(i, j))) : [];
  let [best, most]: [Point[], number] = [[], 0];
  cells.forEach((_, first) => {
    let open = cells[first];
    for (let last = first; last < cells.length; last++) {
      open = open.map((own, j) => own && cells[last][j]);
      for (let low = 0, high = 0; high < open.length; high++) {
        if (!open[high]) low = high + 1;
        const [left, right, bottom, top] = [xs[first], xs[last + 1], ys[low], ys[high + 1]];
        const measure = ((right - left) * (top - bottom)) ** 2 / (right - left + top - bottom);
        // prettier-ignore
        if (measure > most) [best, most] = [[[left, bottom], [right, bottom], [right, top], [left, top]], measure];
      }
    }
  });
  if (most === 0)
    throw new OutsideCode('The clauses on torsion are for convex and hollow sections, and those made of rectangles.');
  return best;
}
