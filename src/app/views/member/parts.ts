import { BufferAttribute, BufferGeometry, Vector4 } from 'three';
import type { Point } from '../../../engine/geometry/curve';
import { channelsOf } from '../../../formats/display/colourMaps';
import { boxOf } from './framing';
import type { PART_SHADERS } from './shaders';
import type { Section } from './stations';

export type Place = readonly [x: number, y: number, z: number];

/** `#rrggbb`, and how opaque. */
export interface Ink {
  tint?: string;
  opacity?: number;
}

/** A line that shows on any colour of a field. */
export const EDGE_INK = { tint: '#121724', opacity: 0.72 };
/** A grey that shows on either theme's background. */
export const GHOST_INK = { tint: '#808799', opacity: 0.55 };

export function tintOf({ tint = '#000000', opacity = 1 }: Ink): Vector4 {
  return new Vector4().fromArray([...channelsOf(tint).map((own) => own / 255), opacity]);
}

/** What is drawn with a member and is not made of its section: supports, loads, a plane, a heap of sand. */
export interface Part extends Ink {
  style: keyof typeof PART_SHADERS;
  geometry: BufferGeometry;
}

/** Collects a part. Its vertices are in the section's units, and ride on the member's plane sections. */
export class Vertices {
  private readonly places: number[] = [];
  private readonly offsetsAndValues: number[] = [];
  private readonly indices: number[] = [];

  /** Returns its index. The value is a share of the scale's high end. The offset is added last, in section sizes. */
  vertex(place: Place, value = 0, offset: Place = [0, 0, 0]): number {
    this.offsetsAndValues.push(offset[0], offset[1], offset[2], value);
    return this.places.push(place[0], place[1], place[2]) / 3 - 1;
  }

  /** Seen from the side where its corners run anticlockwise. */
  face(a: number, b: number, c: number): void {
    this.indices.push(a, b, c);
  }

  quad(a: number, b: number, c: number, d: number): void {
    this.indices.push(a, b, c, a, c, d);
  }

  line(places: readonly Place[]): void {
    places.map((place) => this.vertex(place)).forEach((index, i) => i > 0 && this.indices.push(index - 1, index));
  }

  geometry(): BufferGeometry {
    return new BufferGeometry()
      .setAttribute('position', new BufferAttribute(new Float32Array(this.places), 3))
      .setAttribute('offsetAndValue', new BufferAttribute(new Float32Array(this.offsetsAndValues), 4))
      .setIndex(new BufferAttribute(new Uint32Array(this.indices), 1));
  }
}

/** In units of the section's size. */
const PLATE_MARGIN = { support: 0.13, stiffener: 0.04, plane: 0.09 };

/** Rectangles across the member, as panes and their frames. */
export class Plates {
  readonly panes = new Vertices();
  readonly frames = new Vertices();

  constructor(private readonly section: Section) {}

  /** Round the section's own nodes there, if it has any. Returns its corners, the lower two first. */
  add(z: number, kind: keyof typeof PLATE_MARGIN, xy?: ArrayLike<number>): Point[] {
    const margin = PLATE_MARGIN[kind] * this.section.size;
    const [left, bottom, right, top] = boxOf(this.section, xy).map((value, i) => value + (i < 2 ? -margin : margin));
    const corners = [left, right, right, left].map((x, i): Point => [x, i < 2 ? bottom : top]);
    const [a, b, c, d] = corners.map((corner) => this.panes.vertex([...corner, z]));
    this.panes.quad(a, b, c, d);
    this.frames.line([...corners, corners[0]].map((corner) => [...corner, z]));
    return corners;
  }
}
