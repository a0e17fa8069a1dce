import { boundsOf, norm, type Point } from '../../geometry/curve';
import { toLocal } from '../../geometry/frame';
import { isDirect } from '../loads/patterns';
import type { BeamProblem } from '../axis/beamProblem';

/** A place where the stress of a solid is unbounded, so that any value there depends on the mesh. In local units. */
export interface Singularity {
  cause: 'point-load' | 'line-load' | 'load-edge' | 'bearing' | 'spring' | 'held-section' | 'corner' | 'kink';
  from: number;
  to: number;
  /** Null for the whole section. */
  at: Point | null;
  /** How far round it, and beyond its ends, values are not to be trusted. */
  radius: number;
}

/** In radians: a re-entrant edge of 3°. */
const SHARP_KINK = 0.05;

/** Their places are those of the drawn section. */
export function singularitiesOf({
  section,
  member,
  beam,
  length,
  restraints,
  springs,
  loadings,
}: BeamProblem): Singularity[] {
  const { wall, solution } = section;
  const local = (point: Point): Point => toLocal(solution.geometry.frame, point);
  const ofSupports = beam.supports.map((support, i): Singularity => {
    const { z } = restraints[i];
    if (support.kind === 'bearing')
      return { cause: 'bearing', from: z, to: z, at: local(support.at), radius: 2 * wall };
    return { cause: 'held-section', from: z, to: z, at: null, radius: wall / 2 };
  });
  const ofLoads = beam.loads.flatMap((load, i): Singularity[] => {
    const { from, to } = loadings[i];
    if (load.kind === 'surface')
      return load.edge.map((end) => ({ cause: 'load-edge', from, to, at: local(end), radius: wall }));
    if ((load.kind !== 'point' && load.kind !== 'line') || !isDirect(load)) return [];
    return [{ cause: `${load.kind}-load`, from, to, at: local(load.at), radius: wall }];
  });
  const ofSprings = (beam.springs ?? []).flatMap((given, i): Singularity[] => {
    const own = springs.find(({ index }) => index === i);
    return own && isDirect(given)
      ? [{ cause: 'spring', from: own.from, to: own.to, at: local(given.at), radius: wall }]
      : [];
  });
  const ofCorners = solution.corners.singular
    .filter(({ sharp }) => sharp)
    .map(({ at, radius }): Singularity => ({ cause: 'corner', from: 0, to: length, at, radius }));
  const ofKinks = (member?.kinks() ?? [])
    .filter(({ angle }) => angle > SHARP_KINK)
    .map(({ z }): Singularity => ({ cause: 'kink', from: z, to: z, at: null, radius: wall / 2 }));
  return [...ofSupports, ...ofSprings, ...ofLoads, ...ofCorners, ...ofKinks];
}

/** The places along the beam that are just clear of it. */
export function edgesOf({ from, to, radius }: Singularity): [before: number, after: number] {
  return [from - 1.001 * radius, to + 1.001 * radius];
}

/**
 * Where a solid's stress is local: that of a concentrated force spreading into the walls, and not the beam's own. It
 * reaches two walls along the beam from any such load or support, and half a web's depth round one that acts on a point.
 */
export function localZones(problem: BeamProblem): Singularity[] {
  const { wall, size, solution } = problem.section;
  const [, low, , high] = boundsOf(solution.geometry.edges);
  const reach = Math.min(size / 2, Math.max(16 * wall, (high - low) / 2));
  const across = (z: number, cause: Singularity['cause']): Singularity => ({
    cause,
    from: z,
    to: z,
    at: null,
    radius: 2 * wall,
  });
  return [
    ...singularitiesOf(problem)
      .filter(({ from, to, cause }) => from === to && cause !== 'kink')
      .flatMap((own) => [
        ...(own.at ? [{ ...own, radius: Math.max(own.radius, reach) }] : []),
        across(own.from, own.cause),
      ]),
    ...problem.loadings.filter(({ from, to }) => from === to).map(({ from }) => across(from, 'point-load')),
  ];
}

export function isNear({ from, to, at, radius }: Singularity, x: number, y: number, z: number): boolean {
  return norm(at ? norm(x - at[0], y - at[1]) : 0, Math.max(0, from - z, z - to)) < radius;
}
