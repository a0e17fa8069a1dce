import { Quaternion, Vector3 } from 'three';
import { Earcut } from 'three/src/extras/Earcut.js';
import type { SectionOutline } from '../../../../engine/beam/picture/slice';
import { clamp } from '../../../../engine/clamp';
import type { Mesh } from '../../../../engine/mesh/mesh';
import { piecesAlong } from '../../../../engine/mesh/triangles';
import type { HeapSurface } from '../../../../engine/plastic/heapSurface';
import { formatInput } from '../../../../formats/display/figures';
import type { Format } from '../../../../formats/display/format';
import { boxOf, cornersOfBox } from '../../../views/member/framing';
import { partsAlone } from '../../../views/member/Member';
import { EDGE_INK, Vertices, type Place } from '../../../views/member/parts';
import { reliefOf } from '../../../views/member/relief';
import type { Field } from '../../../views/mesh/field';
import { rimOf } from '../../../views/mesh/rim';
import type { FigureView } from '../Figure';

/** A section that lies on its back: heights point up. */
const LYING = { place: new Vector3(), turn: new Quaternion().setFromAxisAngle(new Vector3(1, 0, 0), -Math.PI / 2) };

/** In shares of the section's size. */
const HEIGHT = { heap: 0.2, shear: 0.16, normal: 0.3 };
const FROM_ABOVE = { yaw: 0.6, pitch: 0.68 };
const MOST_STRETCH = 3;
/** A sand colour, on the diverging map, runs from its middle to a little way up. */
const SAND = { foot: 0.16, top: 0.64 };

export function heapFigure(section: SectionOutline, heap: HeapSurface, format: Format): FigureView {
  const { mesh } = section;
  const { points, highest } = heap;
  const triangles = heap.triangles.concat(topsOf(mesh));
  const stretch = Math.floor(clamp((HEIGHT.heap * section.size) / highest, 1, MOST_STRETCH));
  const placeOf = (point: number): Place => [
    points[3 * point],
    stretch * points[3 * point + 2],
    -points[3 * point + 1],
  ];
  const [sand, edges] = [new Vertices(), new Vertices()];
  for (let point = 0; 3 * point < points.length; point++)
    sand.vertex(placeOf(point), SAND.foot + ((SAND.top - SAND.foot) * points[3 * point + 2]) / highest);
  for (let at = 0; at < triangles.length; at += 3) {
    // Seen from both sides.
    sand.face(triangles[at], triangles[at + 1], triangles[at + 2]);
    sand.face(triangles[at + 2], triangles[at + 1], triangles[at]);
  }
  const { free, interfaces } = rimOf(mesh);
  for (const piece of piecesAlong(mesh, [...free, ...interfaces]))
    edges.line(piece.map((place) => placeOf(mesh.nodes[place])));
  const top = `${formatInput(format.toDisplay((highest / section.size) * section.extent, 'length'), 3)} ${format.unit('length')}`;
  return {
    view: partsAlone(section, {
      surface: { style: 'field', geometry: sand.geometry() },
      edges: { style: 'lines', geometry: edges.geometry(), ...EDGE_INK },
    }),
    shot: { points: cornersOf(section, 0, (stretch * highest) / section.size, LYING.turn), ...FROM_ABOVE },
    caption: `Sand at 45°, up to ${top} high${stretch > 1 ? `; height ×${stretch}` : ''}`,
  };
}

/** Triangles of nodes that close the holes, which are the free loops that run clockwise. */
function topsOf(mesh: Mesh): number[] {
  const { nodes, xy } = mesh;
  const tops: number[] = [];
  let [loop, doubleArea]: [number[], number] = [[], 0];
  for (const piece of piecesAlong(mesh, rimOf(mesh).free)) {
    const [a, b] = piece.map((place) => nodes[place]);
    loop.push(a);
    doubleArea += xy[2 * a] * xy[2 * b + 1] - xy[2 * a + 1] * xy[2 * b];
    if (b !== loop[0]) continue;
    if (doubleArea < -1e-12)
      for (const i of Earcut.triangulate(loop.flatMap((n) => [xy[2 * n], xy[2 * n + 1]]))) tops.push(loop[i]);
    [loop, doubleArea] = [[], 0];
  }
  return tops;
}

/** A signed stress stands out of the upright section as a stress block; a magnitude rises from the lying one. */
export function reliefFigure(section: SectionOutline, field: Field): FigureView {
  const isSigned = field.scale.low < 0;
  const stance = isSigned ? { height: HEIGHT.normal } : { height: HEIGHT.shear, axis: LYING };
  return {
    view: reliefOf(section, field, stance),
    shot: isSigned
      ? { points: cornersOf(section, -stance.height, stance.height), yaw: 1, pitch: 0.3 }
      : { points: cornersOf(section, 0, stance.height, LYING.turn), ...FROM_ABOVE },
    caption: isSigned ? 'Tension stands out of the section, compression into it' : 'The stress as height',
    // The drawing's note is about its hatching.
    field: { ...field, note: '' },
  };
}

/** Heights are in section sizes. */
function cornersOf(section: SectionOutline, low: number, high: number, turn = new Quaternion()): Vector3[] {
  const [left, bottom, right, top] = boxOf(section).map((value) => value / section.size);
  const box = { min: new Vector3(left, bottom, low), max: new Vector3(right, top, high) };
  return cornersOfBox(box).map((corner) => corner.applyQuaternion(turn));
}
