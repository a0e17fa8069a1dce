import { addScaled, dot, scale } from '../../arrays';
import { once } from '../../drain';
import { loadOf } from '../../fem/operators';
import { InputError } from '../../problems';
import { ALONG_X, ALONG_Y, ALONG_Z, TWIST, type BeamSection } from '../beamSection';
import { extentOf, loadingOf, type Loading } from '../loads/loading';
import { forceAt, isDirect } from '../loads/patterns';
import { unitLoads } from '../loads/resultants';
import type { Member } from '../member/member';
import type { Attachment, BeamModel, Vector } from '../model';
import { AXIS_DEGREE, projectAt, type Space } from '../space';
import { loadPoints, type AxisPoint } from './axisMesh';

/**
 * One direction of a spring, in local units. Its `pattern` p is the nodal weights that measure its stretch, times the
 * root of its stiffness: it stores ½(pᵀu)², and loads the section with −p·(pᵀu).
 */
export interface Spring extends Loading {
  /** Its index among the beam's springs, or `STAND_IN`. */
  index: number;
  /** 0, 1 or 2 along x, y or z, or `ROTATION`. */
  axis: number;
  stiffness: number;
}

export const ROTATION = 3;
/** Holds the beam along z only because nothing else does. */
export const STAND_IN = -1;
/** A spring this many times stiffer than the section is over its own size is rigid. More would only cost digits. */
const RIGID_SPRING = 100;

export function springsOf(section: BeamSection, beam: BeamModel, member?: Member): Spring[] {
  const { lengthUnit, forceUnit, size, problem } = section;
  return (beam.springs ?? []).flatMap((given, index) => {
    const path = `beam.springs[${index}]`;
    if (given.z !== undefined && (given.from ?? given.to) !== undefined)
      throw new InputError('bad-spring', 'A spring acts at "z", or between "from" and "to", but not both.', { path });
    const { from, to } = extentOf(section, beam, given, path, 'spring');
    const isSpread = Number(to > from);
    const measuresOf = once((own: BeamSection) => measuresAt(own, given, path));
    const measures = measuresOf(section);
    return [...given.stiffness, given.rotational ?? 0].flatMap((own, axis) => {
      const power = 1 + isSpread - 2 * Number(axis === ROTATION);
      const rigid = (RIGID_SPRING * problem.bodies[0].area) / size ** power;
      const stiffness = Math.min(rigid, (own * lengthUnit ** power) / forceUnit);
      if (!(own > 0)) return [];
      const root = Math.sqrt(stiffness);
      if (!member) return { index, axis, from, to, stiffness, pattern: scale(measures[axis], root) };
      const along: Vector = [root * +(axis === 0), root * +(axis === 1), root * +(axis > 1)];
      const partsAt = member.carried(
        (sample, unit) => measuresOf(sample.section)[axis === ROTATION ? axis : unit.indexOf(1)],
        () => along,
      );
      return { index, axis, stiffness, ...loadingOf(member, partsAt, from, to) };
    });
  });
}

export function standIn(section: BeamSection): Spring {
  const stiffness = section.problem.bodies[0].area;
  const pattern = scale(unitLoads(section)[ALONG_Z].slice(), Math.sqrt(stiffness));
  return { index: STAND_IN, axis: 2, from: 0, to: 0, stiffness, pattern };
}

/** Of the displacements along x, y and z, and the rotation: the wall's own at a point on it, and else the section's twist. */
function measuresAt(section: BeamSection, attachment: Attachment, path: string): Float64Array[] {
  const { quadrature } = section;
  const shifts = (): Float64Array[] =>
    [0, 1, 2].map((axis) => forceAt(section, attachment, [+(axis === 0), +(axis === 1), +(axis === 2)], path));
  if (!isDirect(attachment)) return [...shifts(), unitLoads(section)[TWIST].slice()];
  const found = section.locate(attachment.at);
  if (!found) {
    throw new InputError(
      'spring-off-section',
      'This spring is off the section. Move it onto the material, or give it a bracket.',
      { path: `${path}.at`, point: attachment.at },
    );
  }
  // The mean of ∂uy/∂x − ∂ux/∂y over the element.
  const inside = quadrature.area.map((_, q) => Number(Math.floor(q / quadrature.points) === found.element));
  const none = inside.map(() => 0);
  const turn = new Float64Array(section.cliques.size);
  turn.set(loadOf(quadrature, null, [none, inside]));
  addScaled(section.component(turn, 1), -1, loadOf(quadrature, null, [inside, none]));
  return [...shifts(), scale(turn, 1 / dot(turn, section.rigid[TWIST].shape))];
}

export function isAllAlong({ from, to }: Pick<Spring, 'from' | 'to'>, length: number): boolean {
  return to - from > (1 - 1e-9) * length;
}

export function patternsAllAlong(section: BeamSection, beam: BeamModel): Float64Array[] {
  const length = beam.length / section.lengthUnit;
  return springsOf(section, beam).flatMap((spring) => (isAllAlong(spring, length) ? [spring.pattern] : []));
}

/** The shortest length in which a spread spring lets a disturbance die away by e: (4EI/k)^¼ in bending. */
export function reachOf(section: BeamSection, springs: readonly Spring[]): number {
  const { rigid, problem, whole, solution, G } = section;
  const { area, xx, yy, xy } = problem.bodies[0];
  const reaches = springs.flatMap(({ pattern, from, to }) => {
    const [x, y, z, twist] = [ALONG_X, ALONG_Y, ALONG_Z, TWIST].map((r) => dot(rigid[r].shape, pattern) ** 2);
    const bending = ((4 * (xx * yy - xy * xy)) / (x * yy + y * xx)) ** 0.25;
    const torsion = Math.max(Math.sqrt((G * solution.J) / twist), whole.warps ? ((4 * whole.Iw) / twist) ** 0.25 : 0);
    return to > from ? [bending, torsion, Math.sqrt(area / z)] : [];
  });
  return Math.min(...reaches);
}

/** A spring on one basis and one mesh along the beam. */
export class SpringForm {
  readonly points: AxisPoint[];
  private readonly known = new Map<number, Float64Array>();

  constructor(
    readonly spring: Spring,
    private readonly space: Space,
    ends: readonly number[],
  ) {
    this.points = loadPoints(ends, spring.from, spring.to);
    for (const { z } of this.points) this.known.set(z, projectAt(space, spring, z));
  }

  /** Its pattern, as the space's. */
  weightsAt(z: number): Float64Array {
    return this.known.get(z) ?? projectAt(this.space, this.spring, z);
  }

  /** The multiple of its pattern that it loads the beam with at a quadrature point, times that point's weight. */
  lumpedAt(amplitudes: Float64Array, { z, element, shapes, weight }: AxisPoint): number {
    const weights = this.weightsAt(z);
    const stretchAt = (a: number): number =>
      dot(weights, amplitudes.subarray((AXIS_DEGREE * element + a) * weights.length));
    return -weight * shapes[0].reduce((total, value, a) => total + value * stretchAt(a), 0);
  }

  /** What it does to the beam, lumped at its quadrature points. */
  loadings(amplitudes: Float64Array): Loading[] {
    const { pattern, partsAt } = this.spring;
    return this.points.map((point) => {
      const own = partsAt && this.space.varying?.member.nodalOf(partsAt(point.z));
      return { pattern: scale(own ?? pattern.slice(), this.lumpedAt(amplitudes, point)), from: point.z, to: point.z };
    });
  }
}
