import Flatbush from 'flatbush';
import { LIMITS } from '../limits';
import { freeStrainAt, type BarModel, type Material } from '../model';
import { briefPoint, InputError } from '../problems';
import type { Bands } from './bands';
import { nearestOn, norm } from './curve';
import { indexCurves } from './curveIndex';
import { localSize, toLocal, type Frame } from './frame';
import type { BorderEdge } from './fuseEdges';
import { windingShare } from './winding';

/** A point that carries stress along the beam alone, in place of the material that it lies in. In local units. */
export interface Bar {
  x: number;
  y: number;
  radius: number;
  area: number;
  /** Among the geometry's materials: its own, and the one that it displaces. */
  material: number;
  host: number;
  /** All of it: prestress and temperature too. */
  freeStrain: number;
}

/** Bundled bars touch, and their typed places are rounded: a bar may be short of room by this share of its size. */
const SLACK = 0.02;

/** Refuses a bar that is outside the section, sticks out of it or lies on another. */
export function placeBars(
  given: readonly BarModel[],
  { frame, edges, materials }: { frame: Frame; edges: BorderEdge[]; materials: Material[] },
  bands: Bands,
): Bar[] {
  if (given.length === 0) return [];
  if (given.length > LIMITS.bars) {
    const message = `There are ${given.length} bars; the limit is ${LIMITS.bars}.`;
    throw new InputError('too-many-bars', message, { path: 'bars' });
  }
  const refusal = (i: number, code: string, fault: string): InputError => {
    const { at } = given[i];
    const message = `Bar ${i + 1}, at ${briefPoint(at, localSize(frame) * frame.scale)}, ${fault}`;
    return new InputError(code, message, { path: `bars[${i}]`, point: at });
  };
  const outline = indexCurves(edges, 0);
  const boxes = new Flatbush(given.length);
  const bars = given.map(({ at, diameter, material, freeStrain = 0 }, i): Bar => {
    const [[x, y], radius] = [toLocal(frame, at), diameter / 2 / frame.scale];
    // Each edge separates two materials, so the crossings of a ray add up to the material at its start.
    let host = -1;
    for (const e of outline.search(x, y, Infinity, y))
      host += windingShare(edges[e], x, y) * (edges[e].left - edges[e].right);
    if (host < 0) throw refusal(i, 'bar-outside', 'lies outside the concrete. Move it inside, or delete it.');
    const breaksOut = (e: number): boolean =>
      Math.min(edges[e].left, edges[e].right) < 0 && nearestOn(edges[e], x, y).distance < (1 - SLACK) * radius;
    if (outline.search(x - radius, y - radius, x + radius, y + radius).some(breaksOut))
      throw refusal(i, 'bar-outside', 'lies partly outside the concrete. Move it in, or make it smaller.');
    boxes.add(x - radius, y - radius, x + radius, y + radius);
    const thermal = freeStrainAt(materials[bands.at(material, y)], y);
    return { x, y, radius, area: Math.PI * radius ** 2, material, host, freeStrain: freeStrain + thermal };
  });
  boxes.finish();
  bars.forEach(({ x, y, radius }, i) => {
    const isUnder = (j: number): boolean =>
      j < i && norm(bars[j].x - x, bars[j].y - y) < (1 - SLACK) * (radius + bars[j].radius);
    const [other] = boxes.search(x - radius, y - radius, x + radius, y + radius, isUnder);
    if (other !== undefined)
      throw refusal(
        i,
        'bars-overlap',
        `lies on another: it overlaps bar ${other + 1}. Move one of them, or delete it.`,
      );
  });
  return bars;
}

/** For each bar, what it adds to the integral of a value that each material has. */
export function excessOf(bars: readonly Bar[], values: readonly number[]): Float64Array {
  return Float64Array.from(bars, ({ area, material, host }) => area * (values[material] - values[host]));
}
