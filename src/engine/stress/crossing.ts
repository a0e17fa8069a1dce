import { dot } from '../arrays';
import type { Point } from '../geometry/curve';
import type { Location } from '../mesh/locate';
import type { CaseStresses } from './caseStresses';
import type { FreeBody } from './freeBody';
import { ZX, ZY } from '../laws/tensor';

/** A stretch of a line or an interface that lies in one element, by its start, middle and end. */
export interface Span {
  /** Along the whole line, in the drawing's units. */
  from: number;
  length: number;
  places: Location[];
  /** The way that positive flow crosses. */
  normals: Point[];
}

/** A line or an interface, as shear crosses it. */
export interface Passage {
  spans: Span[];
  /** Of all spans. */
  length: number;
  /** What cutting along it would set free, and 1 if positive flow enters that or −1 if it leaves. */
  freed: { body: FreeBody; sign: number } | null;
}

export interface Crossing {
  /** ∫τ·n ds: the force along the beam, per length of it, that is passed on. */
  shearFlow: number | null;
  meanShear: number | null;
}

const SIMPSON = [1 / 6, 4 / 6, 1 / 6];

export function passageOf(spans: Span[], body: FreeBody | null, sign = 1): Passage {
  return { spans, length: spans.reduce((total, { length }) => total + length, 0), freed: body && { body, sign } };
}

export function shearAcross(state: CaseStresses, { places, normals }: Span): number[] {
  return places.map((at, i) => {
    const stress = state.tensorAt(at);
    return stress[ZX] * normals[i][0] + stress[ZY] * normals[i][1];
  });
}

/** By statics where a piece comes free, which no corner's singularity disturbs; else from the stresses along the way. */
export function crossingOf(state: CaseStresses, { spans, length, freed }: Passage): Crossing {
  if (state.missing('shear')) return { shearFlow: null, meanShear: null };
  const growth = freed && state.growth();
  let shearFlow = 0;
  if (freed && growth)
    shearFlow +=
      freed.sign *
      (dot(freed.body.areas, growth) + state.barGrowth(freed.body)) *
      state.solution.geometry.frame.scale ** 2;
  else
    for (const span of spans)
      shearAcross(state, span).forEach((stress, i) => (shearFlow += SIMPSON[i] * span.length * stress));
  return { shearFlow, meanShear: shearFlow / length };
}
