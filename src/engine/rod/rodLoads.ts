import { dot, largestMagnitude } from '../arrays';
import { nearestEnd } from '../beam/axis/axisMesh';
import { ALONG_X, ALONG_Y, ALONG_Z, SLOPE_X, SLOPE_Y, TWIST, type BeamSection } from '../beam/beamSection';
import { placeOfAttachment } from '../beam/loads/patterns';
import type { BeamProblem } from '../beam/axis/beamProblem';
import { ROTATION } from '../beam/axis/springs';
import type { Point } from '../geometry/curve';
import { cross, inner, mix, type Vec } from '../geometry/space';
import { MESH_NOISE } from './rodSection';
import { InputError } from '../problems';

/** A force of fixed direction on a point of a section, and a moment of fixed axis. */
export interface NodeLoad {
  node: number;
  force: Vec;
  /** From the shear centre, before the section turns. */
  arm: Vec;
  moment: Vec;
  bimoment: number;
}

/** The resultant of nodal forces that are all parallel, and the point that it acts at, from a centre. */
export function resultantOf(section: BeamSection, pattern: Float64Array, centre: Point): { force: Vec; arm: Vec } {
  const { rigid, centroid } = section;
  const force = [ALONG_X, ALONG_Y, ALONG_Z].map((r) => dot(rigid[r].shape, pattern)) as Vec;
  const arm = [SLOPE_X, SLOPE_Y].map((r, axis) => {
    const moments = force.map((_, c) => dot(section.component(rigid[r].shape, 2), section.component(pattern, c)));
    return (inner(moments, force) / inner(force, force) || 0) + centroid[axis] - centre[axis];
  });
  return { force, arm: [arm[0], arm[1], 0] };
}

export function nodeLoads(
  { section, beam, loadings }: BeamProblem,
  ends: readonly number[],
  centre: Point,
): NodeLoad[] {
  const { rigid, whole, centroid, solution } = section;
  const arrow = (from: Point, to: readonly number[]): Vec => [to[0] - from[0], to[1] - from[1], 0];
  const { x, y, area } = section.quadrature;
  const middle = [x, y].map((coordinates) => dot(coordinates, area) / area.reduce((total, own) => total + own));
  return loadings.flatMap(({ pattern, from, to }, i) => {
    const load = beam.loads[i];
    if (load.kind === 'free-strain')
      throw new InputError('no-free-strain', "Large deflection can't take free strains. Remove that load.", {
        path: `beam.loads[${i}]`,
      });
    const { force, arm: spread } = resultantOf(section, pattern, centre);
    const hasCouple = load.kind === 'section' || load.kind === 'torque';
    const place = 'at' in load && (load.at === 'shear-centre' ? centre : placeOfAttachment(section, load));
    const arm = place ? arrow(centre, place) : hasCouple ? arrow(centre, middle) : spread;
    // About the centres of the rigid motions, what the force at the middle doesn't account for is a couple.
    const work = (r: number): number => dot(rigid[r].shape, pattern);
    const [bending, twisting] = [centroid, whole.trefftzCentre].map((about) => cross(arrow(about, middle), force));
    const couple = [work(SLOPE_Y) - bending[0], -work(SLOPE_X) - bending[1], work(TWIST) - twisting[2]];
    const moment = mix(Number(hasCouple), couple);
    const axial = section.component(pattern, 2);
    const warping = dot(solution.warping, axial);
    const noise =
      MESH_NOISE * largestMagnitude(solution.warping) * axial.reduce((total, own) => total + Math.abs(own), 0);
    const bimoment = Math.abs(warping) < noise ? 0 : warping;
    const share = (node: number, factor: number): NodeLoad => ({
      node,
      arm,
      force: mix(factor, force),
      moment: mix(factor, moment),
      bimoment: factor * bimoment,
    });
    return lumped(ends, from, to, share);
  });
}

/** A spring of fixed direction on a point of a section or, with no direction, one against its twist. */
export interface NodeSpring {
  node: number;
  stiffness: number;
  direction: Vec | null;
  arm: Vec;
}

export function nodeSprings(
  { section, beam, springs }: BeamProblem,
  ends: readonly number[],
  centre: Point,
): NodeSpring[] {
  return springs.flatMap(({ index, axis, stiffness, from, to }) => {
    const given = beam.springs?.[index] ?? { at: 'centroid' };
    const [x, y] = given.at === 'shear-centre' ? centre : placeOfAttachment(section, given);
    const direction: Vec | null = axis === ROTATION ? null : [+(axis === 0), +(axis === 1), +(axis === 2)];
    const arm: Vec = [x - centre[0], y - centre[1], 0];
    return lumped(ends, from, to, (node, share) => ({ node, stiffness: share * stiffness, direction, arm }));
  });
}

/** What acts at a station or over a stretch, shared among the nodes. */
function lumped<Share>(
  ends: readonly number[],
  from: number,
  to: number,
  share: (node: number, factor: number) => Share,
): Share[] {
  if (from === to) return [share(nearestEnd(ends, from), 1)];
  return ends.slice(1).flatMap((end, e) => {
    const covered = Math.min(to, end) - Math.max(from, ends[e]);
    return covered > 0 ? [share(e, covered / 2), share(e + 1, covered / 2)] : [];
  });
}
