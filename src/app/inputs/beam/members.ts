import type { BeamLoadEntry, BeamSpringEntry } from '../../../document/beamSchema';
import { attachedPoint, stretchOf } from '../../../document/edit/beam/beamEdits';
import { springQuantities } from '../../../document/edit/itemKinds';
import type { Quantity } from '../../../document/units/units';
import type { Vector } from '../../../engine/beam/model';
import { nearestOnOutline, type BeamSite } from '../../../engine/beam/site';
import type { Point } from '../../../engine/geometry/curve';
import { FORCE_QUANTITIES } from '../../../formats/display/beamWords';
import { formatInput } from '../../../formats/display/figures';
import type { Format } from '../../../formats/display/format';
import type { Member } from '../../state/beam';

/** The member that a problem's path names. */
export function memberAt(path: string | undefined): Member | null {
  const found = path?.match(/^beam\.(supports|springs|loads|profile|combinations)\[(\d+)\]/);
  return found ? { list: found[1] as Member['list'], index: Number(found[2]) } : null;
}

const NONE: Vector = [0, 0, 0];

/** What a picture of a load has to show. */
export interface LoadMark {
  from: number;
  to: number;
  force: Vector;
  moment: Vector;
  bimoment: number;
}

export function markOf(load: BeamLoadEntry, length: number): LoadMark {
  const [from, to] = stretchOf(load, length);
  const bare = { from, to, force: NONE, moment: NONE, bimoment: 0 };
  switch (load.kind) {
    case 'section':
      return { ...bare, force: load.force ?? NONE, moment: load.moment ?? NONE, bimoment: load.bimoment ?? 0 };
    case 'surface':
      return { ...bare, force: load.traction };
    case 'torque':
      return { ...bare, moment: [0, 0, load.torque] };
    case 'free-strain':
      return bare;
    case 'weight':
      return { ...bare, force: [0, -(load.factor ?? 1), 0] };
    default:
      return { ...bare, force: load.force };
  }
}

const ACROSS_A_SURFACE = 5;

/** Where on the section its arrows stand. */
export function placesOf(load: BeamLoadEntry, site: BeamSite): Point[] {
  if ('at' in load) return [attachedPoint(site, load.at)];
  if (load.kind !== 'surface') return [attachedPoint(site, load.kind === 'torque' ? 'shear-centre' : 'centroid')];
  const [[ax, ay], [bx, by]] = load.edge;
  return Array.from({ length: ACROSS_A_SURFACE }, (_, i) => {
    const t = i / (ACROSS_A_SURFACE - 1);
    return nearestOnOutline(site, [ax + t * (bx - ax), ay + t * (by - ay)]);
  });
}

/** A coil from its point to the ground, as shares of its length and of its half-width. */
// prettier-ignore
export const ZIGZAG: Point[] = [[0, 0], [0.25, 0], [0.32, 1], [0.45, -1], [0.58, 1], [0.71, -1], [0.78, 0], [1, 0], [1, 1.5], [1, -1.5]];

/** For each axis that a spring holds, the way to its ground: towards the nearer side of the section. */
export function springWays({ at, stiffness }: BeamSpringEntry, site: BeamSite): Vector[] {
  const [point, [low, high]] = [attachedPoint(site, at), site.results.bounds];
  const sense = (axis: number): number => (axis < 2 && point[axis] > 0.49 * low[axis] + 0.51 * high[axis] ? 1 : -1);
  return stiffness.flatMap((own, axis) => (own > 0 ? [NONE.with(axis, sense(axis)) as unknown as Vector] : []));
}

function shortText(value: number, quantity: Quantity, format: Format): string {
  return `${formatInput(format.toDisplay(value, quantity), 3)}\u00a0${format.unit(quantity)}`;
}

/** A spring's greatest stiffness. */
export function stiffnessText(spring: BeamSpringEntry, format: Format): string {
  const [{ stiffness, rotational }, most] = [springQuantities(spring), Math.max(...spring.stiffness)];
  return most === 0 && spring.rotational
    ? `${shortText(spring.rotational, rotational, format)}/rad`
    : shortText(most, stiffness, format);
}

/** A load's size in a few characters. */
export function sizeText(load: BeamLoadEntry, format: Format): string {
  const text = (value: number, quantity: Quantity): string => shortText(value, quantity, format);
  if (load.kind === 'weight')
    return (load.factor ?? 1) === 1 ? 'Weight' : `${formatInput(load.factor ?? 1, 3)} × weight`;
  if (load.kind === 'free-strain') return `${formatInput(load.factor ?? 1, 3)} × free strains`;
  // A torque per length is a force.
  if (load.kind === 'torque')
    return `${text(Math.abs(load.torque) * format.fromDisplay(1, 'span'), 'moment')}/${format.unit('span')}`;
  const { force, moment, bimoment } = markOf(load, 1);
  if (force.some(Boolean) || load.kind !== 'section') return text(Math.hypot(...force), FORCE_QUANTITIES[load.kind]);
  return bimoment && !moment.some(Boolean)
    ? text(Math.abs(bimoment), 'bimoment')
    : text(Math.hypot(...moment), 'moment');
}
