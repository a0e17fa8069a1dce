import { scale } from '../arrays';
import { shapesIn } from '../beam/axis/axisMesh';
import { AXIS_DEGREE } from '../beam/space';
import { applyRows, invert } from '../linalg/small';
import type { Mesh } from '../mesh/mesh';
import { InputError } from '../problems';
import { modeShape } from '../stability/beamEigen';
import type { Buckling } from '../stability/buckling';
import type { BeamMode } from '../stability/modeShapes';
import { sampler } from './sampler';

/** A buckling mode, from 1, as a shape free of stress. Its greatest displacement is the amplitude, in the drawing's units. */
export interface Imperfection {
  mode: number;
  amplitude: number;
}

export const isLocalMode = ({ motion }: BeamMode): boolean => motion === 'local' || motion === 'distortion';

/** The length of a mode's half-wave where it moves most, from the curvature of its crest. */
export function halfWaveOf({ slices }: BeamMode): number {
  let crest = { size: 0, slice: 0, u: 0 };
  slices.forEach(({ displacement }, slice) =>
    displacement.forEach((own, u) => Math.abs(own) > crest.size && (crest = { size: Math.abs(own), slice, u })),
  );
  const sense = Math.sign(slices[crest.slice].displacement[crest.u]);
  const heightAt = (slice: number): number => (sense * slices[slice].displacement[crest.u]) / crest.size;
  // A sine is above half of its height for two thirds of its half-wave.
  const [from, to] = [-1, 1].map((way) => {
    let slice = crest.slice;
    while (slices[slice + way] && heightAt(slice + way) > 0.5) slice += way;
    if (!slices[slice + way]) return undefined;
    const share = (heightAt(slice) - 0.5) / (heightAt(slice) - heightAt(slice + way));
    return slices[slice].z + share * (slices[slice + way].z - slices[slice].z);
  });
  const { z } = slices[crest.slice];
  return from !== undefined && to !== undefined ? 1.5 * (to - from) : 3 * Math.abs((from ?? to ?? 2 * z) - z);
}

/** EN 1993-1-5, Annex C: of a panel's side, and the share that an accompanying imperfection keeps. */
const [PANEL, ACCOMPANYING] = [1 / 200, 0.7];
/** EN 1993-1-1, table 5.1: the bow of curve c for an elastic analysis. */
const BOW = 1 / 200;
/** A wall that buckles at this many times the member's own critical load stays flat, and its short waves would cost most. */
const FAR_ABOVE = 3;

/** The lowest local mode and the lowest global one, where they are among those found. The lower of them leads. */
export function usualImperfections(modes: readonly BeamMode[], lengthUnit: number, span: number): Imperfection[] {
  const found = [
    modes.findIndex((mode) => isLocalMode(mode) && mode.value < FAR_ABOVE * modes[0].value),
    modes.findIndex((mode) => !isLocalMode(mode)),
  ].filter((index) => index >= 0);
  return found
    .sort((a, b) => a - b)
    .map((index, rank) => {
      const size = isLocalMode(modes[index]) ? PANEL * Math.min(span, halfWaveOf(modes[index])) : BOW * span;
      return {
        mode: index + 1,
        amplitude: Number(((rank === 0 ? 1 : ACCOMPANYING) * size * lengthUnit).toPrecision(3)),
      };
    });
}

/** One of them on a solid member's unknowns, in a state of this size. */
export function imperfectionOn(
  buckling: Buckling,
  { mode, amplitude }: Imperfection,
  mesh: Mesh,
  ends: number[],
  size: number,
): Float64Array {
  const { section, values } = buckling;
  if (mode > values.length) {
    const message = `There is no buckling mode ${mode}: these loads have ${values.length} that could be found.`;
    throw new InputError('no-such-mode', message, { path: 'beam.imperfections' });
  }
  const shares = Array.from({ length: AXIS_DEGREE + 1 }, (_, a) => (1 - Math.cos((Math.PI * a) / AXIS_DEGREE)) / 2);
  const stations = ends.slice(1).flatMap((end, e) => shares.map((share) => ends[e] + share * (end - ends[e])));
  const between = Array.from({ length: 97 }, (_, i) => (ends[ends.length - 1] * i) / 96);
  const shapes = modeShape(buckling, mode - 1, [...stations, ...between]);
  const fine = section.mesh.nodeCount;
  let greatest = 0;
  for (const shape of shapes)
    for (let n = 0; n < fine; n++)
      greatest = Math.max(greatest, shape[n] ** 2 + shape[fine + n] ** 2 + shape[2 * fine + n] ** 2);

  const sampled = shapes.slice(0, stations.length).map(sampler(section.mesh, mesh));
  const fit = invert(shares.map((share) => shapesIn([0, 1], 0, share)[0]));
  const [state, nodal] = [new Float64Array(size), 3 * mesh.nodeCount];
  for (let e = 0; e < ends.length - 1; e++) {
    for (let u = 0; u < nodal; u++) {
      const own = shares.map((_, a) => sampled[shares.length * e + a][u]);
      applyRows(fit, own).forEach((value, a) => (state[(AXIS_DEGREE * e + a) * nodal + u] = value));
    }
  }
  return scale(state, amplitude / section.lengthUnit / Math.sqrt(greatest));
}
