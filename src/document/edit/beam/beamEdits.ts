import { isOnMaterial, nearestOnOutline, siteSize, type BeamSite } from '../../../engine/beam/site';
import type { Point } from '../../../engine/geometry/curve';
import { distance } from '../../../engine/geometry/points';
import type { Beam, BeamLoadEntry, BeamSpringEntry, BeamSupport } from '../../beamSchema';

export type AttachedLoad = Extract<BeamLoadEntry, { at: unknown }>;
/** What acts at a point of the section, directly or through a bracket. */
export type Attached = AttachedLoad | BeamSpringEntry;

/** A pair of bearings, listed together, goes along the span as one, with the stiffener that follows it. */
export function withSupport(beam: Beam, index: number, support: BeamSupport): Beam {
  const { supports } = beam;
  const isAt = (i: number, kind: BeamSupport['kind']): boolean =>
    supports[i]?.kind === kind && supports[i].z === supports[index].z;
  const first = [index - 2, index - 1, index].find(
    (i) => isAt(i, 'bearing') && isAt(i + 1, 'bearing') && (i > index - 2 || isAt(index, 'stiffener')),
  );
  const goes = (i: number): boolean =>
    first !== undefined && (i === first || i === first + 1 || (i === first + 2 && isAt(i, 'stiffener')));
  return {
    ...beam,
    supports: supports.map((own, i) => (i === index ? support : goes(i) ? { ...own, z: support.z } : own)),
  };
}

export function withLoad(beam: Beam, index: number, load: BeamLoadEntry): Beam {
  return { ...beam, loads: beam.loads?.with(index, load) };
}

export function withSpring(beam: Beam, index: number, spring: BeamSpringEntry): Beam {
  return { ...beam, springs: beam.springs?.with(index, spring) };
}

/** Where a load or a spring starts and ends along the span; a concentrated one does both at its z. */
export function stretchOf(own: BeamLoadEntry | BeamSpringEntry, length: number): [from: number, to: number] {
  const { z, from = 0, to = length } = own as Pick<BeamSpringEntry, 'z' | 'from' | 'to'>;
  return z === undefined ? [from, to] : [z, z];
}

/** Moved along the span. A concentrated one goes to `from`. */
export function placedAlong<Own extends BeamLoadEntry | BeamSpringEntry>(
  own: Own,
  length: number,
  from: number,
  to: number,
): Own {
  return 'z' in own && own.z !== undefined ? { ...own, z: from } : withStretch(own, length, from, to);
}

/** An end of the stretch that is at the beam's own is left out, and so stays there when the length changes. */
export function withStretch<Spread extends BeamLoadEntry | BeamSpringEntry>(
  load: Spread,
  length: number,
  from: number,
  to: number,
): Spread {
  const { from: oldFrom, to: oldTo, ...rest } = load as Spread & { from?: number; to?: number };
  return { ...(rest as Spread), ...(from > 0 && { from }), ...(to < length && { to }) };
}

export function attachedPoint({ results }: BeamSite, at: AttachedLoad['at']): Point {
  return at === 'centroid' ? results.centroid : at === 'shear-centre' ? (results.shearCentre ?? results.centroid) : at;
}

/** A drop this near, as a share of the section's size, is on the centre or the outline that it was snapped to. */
const SNAPPED = 1e-5;

/** The force or spring at a point of the drawing: at a centre by name, on the material, or else on a bracket. */
export function attachedAt<Own extends Attached>(load: Own, site: BeamSite, point: Point): Own {
  const { bracket, ...others } = load;
  const rest = others as Own;
  const isAt = (other: Point): boolean => distance(point, other) <= SNAPPED * siteSize(site);
  const centre = (['shear-centre', 'centroid'] as const).find((name) => isAt(attachedPoint(site, name)));
  if (centre) return { ...rest, at: centre };
  const onMaterial = nearestOnMaterial(site, point);
  if (!isAt(onMaterial)) return { ...rest, at: [...point], bracket: true };
  // A bracket that the force had on the material was asked for, and stays.
  const keepsBracket = bracket && typeof load.at !== 'string' && isOnMaterial(site, load.at);
  return { ...rest, at: [...onMaterial], ...(keepsBracket && { bracket }) };
}

export function nearestOnMaterial(site: BeamSite, point: Point): Point {
  return isOnMaterial(site, point) ? point : nearestOnOutline(site, point);
}
