import { InputError } from '../../problems';
import type { Basis } from '../basis';
import type { BeamSection } from '../beamSection';
import { loadingsOf, type Loading } from '../loads/loading';
import type { Member } from '../member/member';
import { isPrismatic } from '../member/profile';
import type { BeamModel } from '../model';
import { axisMesh, type Grading } from './axisMesh';
import { carries, restraintsOf, type Restraint } from './restraints';
import { reachOf, type Spring } from './springs';

/** A beam with its supports and loads, in local units, before any theory is chosen. */
export interface BeamProblem {
  /** As it is drawn. */
  section: BeamSection;
  /** Set where it tapers, twists or curves. Nodal vectors are then in the section's own axes at their z. */
  member?: Member;
  beam: BeamModel;
  length: number;
  restraints: Restraint[];
  springs: Spring[];
  loadings: Loading[];
}

/** Without the `member` that a beam makes, as from an analysis that knows only prisms, one that varies is refused. */
export function beamProblem(section: BeamSection, beam: BeamModel, member?: Member): BeamProblem {
  if (!member) checkPrismatic(beam, 'This analysis');
  return {
    section,
    member,
    beam,
    length: beam.length / section.lengthUnit,
    ...restraintsOf(section, beam, member),
    loadings: loadingsOf(section, beam, member),
  };
}

/** `who` is what can take nothing else. */
export function checkPrismatic(
  beam: BeamModel,
  who: string,
  advice = 'Statics, buckling and vibration take it.',
): void {
  if (isPrismatic(beam)) return;
  const isCurved = !isPrismatic({ radius: beam.radius });
  const message =
    `${who} takes only a straight member of one section, and this one ${isCurved ? 'is curved' : 'varies along its length'}. ${advice}`.trim();
  throw new InputError('not-prismatic', message, { path: isCurved ? 'beam.radius' : 'beam.profile' });
}

/** How bearings and springs load the section. */
export function holdingPatterns({
  restraints,
  springs,
}: Pick<BeamProblem, 'restraints' | 'springs'>): Pick<Loading, 'pattern' | 'partsAt'>[] {
  return [...restraints.flatMap(({ ties }) => ties.map((pattern) => ({ pattern }))), ...springs];
}

/** The longest stretch between supports that hold the beam up, or from one to a free end. */
export function longestSpan({ length, restraints }: BeamProblem): number {
  const stops = [0, length, ...restraints.filter(carries).map(({ z }) => z)].sort((a, b) => a - b);
  return Math.max(...stops.slice(1).map((z, i) => z - stops[i]));
}

/** Shorter elements than this share of the beam would cost more digits than their detail is worth. */
const FINEST = 1e-4;
/** Elements on a spread spring, besides those that are graded. */
const MOST_ON_SPRINGS = 30;

/** In radians. Beside a slighter kink the elements start longer than the wall is thick. */
const SHARP_KINK = 0.3;
/** The most that an element turns, in radians, or that its section grows, as a logarithm. */
const MOST_CHANGE = 0.4;

/** The ends of the elements for statics under a basis. */
export function axisOf(problem: BeamProblem, { detail }: Basis, longest = Infinity): number[] {
  const { section, length, springs } = problem;
  const reach = reachOf(section, springs);
  return gradedAxis(problem, {
    shortest: Math.max(Math.min(detail, reach / 2), FINEST * length),
    longest: Math.min(longest, length / 3, Math.max(1.5 * reach, length / MOST_ON_SPRINGS)),
  });
}

/** With an end at every edge of a load too, however near another: for elements that take a load only whole. */
export function axisThroughLoads({ length, restraints, springs, loadings }: BeamProblem, grading: Grading): number[] {
  return axisMesh(
    length,
    [...restraints.map(({ z }) => z), ...[...springs, ...loadings].flatMap(({ from, to }) => [from, to])],
    [],
    grading,
  );
}

/** Graded towards the supports and the edges of the springs and loads. */
export function gradedAxis({ length, member, restraints, springs, loadings }: BeamProblem, grading: Grading): number[] {
  const edges = [...springs, ...loadings].flatMap(({ from, to }) =>
    from === to ? [from] : [from, to].filter((z) => z > 0 && z < length),
  );
  const supports = restraints.map(({ z }) => z);
  if (!member) return axisMesh(length, supports, edges, grading);
  // A flange that kinks has to be held to its new line, and bends across as it is.
  const joints = member
    .kinks()
    .map(({ z, angle }) => ({ z, first: member.wall / Math.min(1, (angle / SHARP_KINK) ** 2) }));
  const ends = axisMesh(length, supports, edges, grading, joints);
  return ends.flatMap((end, e) => {
    const steps = e === 0 ? 1 : Math.ceil(member.changeBetween(ends[e - 1], end) / MOST_CHANGE);
    return [
      ...Array.from(
        { length: Math.max(0, steps - 1) },
        (_, i) => ends[e - 1] + ((i + 1) * (end - ends[e - 1])) / steps,
      ),
      end,
    ];
  });
}
