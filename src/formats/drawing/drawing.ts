import type { LengthUnit, SectionDocument, Vertex } from '../../document/schema';
import type { Box } from '../../engine/geometry/curve';
import { LIMITS } from '../../engine/limits';
import { InputError, type Warning } from '../../engine/problems';

export interface Path {
  vertices: Vertex[];
  closed: boolean;
  /** The edges of one boundary of a hatch share this. They join only each other, since boundaries may touch. */
  boundary?: object;
}

/** An area that the file fills as one: a hatch, or a painted SVG element. Its strokes share this object. */
export interface Fill {
  /** A hatch says where material is. A paint only hints at it, since a white disc on a plate means a hole. */
  kind: 'hatch' | 'paint';
  /** Which of its nested loops are filled. `outer` is the outermost band alone; `whole` has no holes. */
  rule: 'evenodd' | 'nonzero' | 'outer' | 'whole';
  colour?: string;
  /** Of a paint: its place in the order of painting, and whether a line is drawn round it. */
  order?: number;
  isOutlined?: boolean;
  /** Its loops are known not to cross. */
  isFused?: boolean;
}

/** A clipping boundary or a mask. The last pane over a point says whether it shows. */
export interface Clip {
  panes: { paths: Path[]; rule: Fill['rule']; shows: boolean }[];
  /** Whether what no pane covers shows. */
  showsRest: boolean;
  /** One that clips it further. */
  outer?: Clip;
}

export interface Stroke extends Path {
  layer: string;
  /** Where the file has it: `line 120`. */
  place: string;
  fill?: Fill;
  clip?: Clip;
  dashed?: boolean;
  /** Open as written, but closed where it is taken as an outline. */
  closesItself?: boolean;
  width?: number;
}

/** One of the file's numbers is `factor` of `length`. */
export interface DrawingUnit {
  length: LengthUnit;
  factor: number;
}

/** What Venant's own exports note about their layers, so that they read back as the same section. */
export interface Legend extends Pick<SectionDocument, 'name' | 'units' | 'materials' | 'reference'> {
  materialOfLayer: Map<string, string>;
  cutLayer: string;
  /** The layers whose circles are bars, each with one of those. */
  barOfLayer: Map<string, NonNullable<SectionDocument['bars']>[number]>;
}

/** What every reader makes of its file: curves in the file's own numbers, with y up. */
export interface Drawing {
  format: 'DXF' | 'SVG' | 'point list' | 'airfoil';
  title?: string;
  unit?: DrawingUnit;
  strokes: Stroke[];
  hiddenLayers: Set<string>;
  legend?: Legend;
  warnings: Warning[];
}

/** A drawing may hold more than a section, since only some of its layers may be picked. */
const DRAWING_ITEMS = 5 * LIMITS.vertices;

/** How deep blocks, groups and references may nest. */
export const NESTING_LIMIT = 200;

/** Counts what a reader visits and makes, so that arrays of arrays are refused before they are expanded. */
export class ItemBudget {
  spent = 0;

  spend(items: number, place: string): void {
    this.expect(items, place);
    this.spent += items;
  }

  /** Refuses now what would be refused once these items were made. */
  expect(items: number, place: string): void {
    if (this.spent + items <= DRAWING_ITEMS) return;
    const limit = DRAWING_ITEMS.toLocaleString('en');
    const message = `With its copies, the drawing is past the limit of ${limit} entities and vertices. Save the section by itself.`;
    throw new InputError('too-large', message, { path: place });
  }
}

export function boxPath([left, bottom, right, top]: Box): Path {
  const vertices = [0, 1, 2, 3].map((i): Vertex => [i % 3 ? right : left, i > 1 ? top : bottom]);
  return { vertices, closed: true };
}

export function vertexCount({ vertices }: Path): number {
  return vertices.reduce((count, vertex) => count + 1 + (vertex[3]?.spline?.points.length ?? 0), 0);
}
