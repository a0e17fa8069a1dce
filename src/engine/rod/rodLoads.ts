import { dot } from '../arrays';
import { nearestEnd } from '../beam/axis/axisMesh';
import { ALONG_X, ALONG_Y, ALONG_Z, SLOPE_X, SLOPE_Y, TWIST, type BeamSection } from '../beam/beamSection';
import { placeOfAttachment } from '../beam/loads/patterns';
import type { BeamProblem } from '../beam/statics';
import { cross, inner, mix, type Vec } from '../geometry/space';

/** A force of fixed direction on a point of a section, and a moment of fixed axis. */
export interface NodeLoad {
  node: number;
  force: Vec;
  /** From the shear centre, before the section turns. */
  arm: Vec;
  moment: Vec;
  bimoment: number;
}

/** The resultant of nodal forces that are all parallel, and the point that it acts at. */
export function resultantOf(section: BeamSection, pattern: Float64Array): { force: Vec; arm: Vec } {
  const { rigid, centroid, whole } = section;
  const force = [ALONG_X, ALONG_Y, ALONG_Z].map((r) => dot(rigid[r].shape, pattern)) as Vec;
  const arm = [SLOPE_X, SLOPE_Y].map((r, axis) => {
    const moments = force.map((_, c) => dot(section.component(rigid[r].shape, 2), section.component(pattern, c)));
    return (inner(moments, force) / inner(force, force) || 0) + centroid[axis] - whole.trefftzCentre[axis];
  });
  return { force, arm: [arm[0], arm[1], 0] };
}

export function nodeLoads({ section, beam, loadings }: BeamProblem, ends: readonly number[]): NodeLoad[] {
  const { rigid, whole, centroid, solution } = section;
  const fromCentre = ([x, y]: readonly number[]): Vec => [x - whole.trefftzCentre[0], y - whole.trefftzCentre[1], 0];
  const { x, y, area } = section.quadrature;
  const middle = [x, y].map((coordinates) => dot(coordinates, area) / area.reduce((total, own) => total + own));
  return loadings.flatMap(({ pattern, from, to }, i) => {
    const load = beam.loads[i];
    const { force, arm: spread } = resultantOf(section, pattern);
    const arm =
      'at' in load
        ? fromCentre(placeOfAttachment(section, load))
        : load.kind === 'section' || load.kind === 'torque'
          ? fromCentre(middle)
          : spread;
    // What the force at its arm doesn't account for is a couple.
    const work = (r: number): number => dot(rigid[r].shape, pattern);
    const total = mix(
      1,
      [work(SLOPE_Y), -work(SLOPE_X), work(TWIST)],
      1,
      cross(fromCentre(centroid), [0, 0, force[2]]),
    );
    const moment =
      load.kind === 'section' || load.kind === 'torque' ? mix(1, total, -1, cross(arm, force)) : mix(0, total);
    const bimoment = dot(solution.warping, section.component(pattern, 2));
    const share = (node: number, factor: number): NodeLoad => ({
      node,
      arm,
      force: mix(factor, force),
      moment: mix(factor, moment),
      bimoment: factor * bimoment,
    });
    if (from === to) return [share(nearestEnd(ends, from), 1)];
    return ends.slice(1).flatMap((end, e) => {
      const covered = Math.min(to, end) - Math.max(from, ends[e]);
      return covered > 0 ? [share(e, covered / 2), share(e + 1, covered / 2)] : [];
    });
  });
}
