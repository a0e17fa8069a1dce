import { inner } from '../../geometry/space';
import { brief, InputError } from '../../problems';
import type { BeamSection } from '../beamSection';
import type { Member, Part } from '../member/member';
import type { BeamLoad, BeamModel, Stretch, Vector } from '../model';
import { patternOf } from './patterns';

/** A pattern on the section, at one station if `from` equals `to`, and per length between them otherwise. */
export interface Loading {
  pattern: Float64Array;
  from: number;
  to: number;
  /** In a member that varies, it has a pattern for each z. `pattern` is then the one where it is, or in its middle. */
  partsAt?: (z: number) => Part[];
  /** Set on the two ends of a stretch of free strains, which act as forces there and are none: statics leaves them out. */
  freeStrain?: { factor: number; starts: boolean };
}

/** A place along the beam, in local units. One that is past an end by rounding alone is at that end. */
export function stationOf(section: BeamSection, { length }: BeamModel, z: number, path: string): number {
  if (!(z >= -1e-9 * length && z <= length * (1 + 1e-9))) {
    throw new InputError('off-span', `z = ${brief(z)} is off the beam, which runs from 0 to ${brief(length)}.`, {
      path,
    });
  }
  return Math.min(length, Math.max(0, z)) / section.lengthUnit;
}

/** Where something acts along the beam, in local units: at its `z`, or else over its stretch. */
export function extentOf(
  section: BeamSection,
  beam: BeamModel,
  given: Stretch & { z?: number },
  path: string,
  what: string,
): { from: number; to: number } {
  const station = (z: number, field: string): number => stationOf(section, beam, z, `${path}.${field}`);
  if (given.z !== undefined) return { from: station(given.z, 'z'), to: station(given.z, 'z') };
  const [from, to] = [station(given.from ?? 0, 'from'), station(given.to ?? beam.length, 'to')];
  if (!(to > from))
    throw new InputError('empty-stretch', `This ${what} covers no length: "to" has to be beyond "from".`, { path });
  return { from, to };
}

/** One for each load, in their order; and then the far ends of the free strains. */
export function loadingsOf(section: BeamSection, beam: BeamModel, member?: Member): Loading[] {
  const farEnds: Loading[] = [];
  const own = beam.loads.map((load, i): Loading => {
    const path = `beam.loads[${i}]`;
    const [{ from, to }, pattern] = [extentOf(section, beam, load, path, 'load'), patternOf(section, load, path)];
    if (load.kind !== 'free-strain')
      return member ? loadingOf(member, carriedLoad(member, load, path), from, to) : { from, to, pattern };
    const { factor } = load;
    farEnds.push({ from: to, to, pattern: pattern.map((force) => -force), freeStrain: { factor, starts: false } });
    return { from, to: from, pattern, freeStrain: { factor, starts: true } };
  });
  return [...own, ...farEnds];
}

export function loadingOf(member: Member, partsAt: (z: number) => Part[], from: number, to: number): Loading {
  return { from, to, pattern: member.nodalOf(partsAt((from + to) / 2)), partsAt };
}

/** A load on a member that varies, wherever it stands. */
function carriedLoad(member: Member, load: BeamLoad, path: string): (z: number) => Part[] {
  const { shape } = member;
  const carried = (vectorAt: (z: number) => Vector, own: (unit: Vector) => BeamLoad): ((z: number) => Part[]) =>
    member.carried(({ section, tangents }, unit) => patternOf(section, own(unit), path, tangents), vectorAt);
  switch (load.kind) {
    case 'point':
    case 'line':
    case 'body':
      return carried(
        () => load.force,
        (force) => ({ ...load, force }),
      );
    case 'surface':
      return carried(
        () => load.traction,
        (traction) => ({ ...load, traction }),
      );
    case 'weight': {
      const level = shape.poseAt(shape.level).axes;
      const down = [0, 1, 2].map((i) =>
        inner(
          load.acceleration,
          level.map((axis) => axis[i]),
        ),
      );
      const fallAt = (z: number): Vector => {
        const [x, y, along] = shape.poseAt(z).axes.map((axis) => inner(axis, down));
        return [x, y, along];
      };
      return carried(fallAt, (acceleration) => ({ ...load, acceleration }));
    }
    case 'section': {
      const { force = [0, 0, 0], moment = [0, 0, 0], bimoment = 0 } = load;
      const all = [
        carried(
          () => force,
          (unit) => ({ kind: 'section', z: 0, force: unit }),
        ),
        carried(
          () => moment,
          (unit) => ({ kind: 'section', z: 0, moment: unit }),
        ),
        carried(
          () => [0, 0, bimoment],
          () => ({ kind: 'section', z: 0, bimoment: 1 }),
        ),
      ];
      return (z) => all.flatMap((own) => own(z));
    }
    default:
      return carried(
        () => [0, 0, 1],
        () => load,
      );
  }
}

/** How much of the section's free strains acts at a place. Where that changes, `side` picks one; without it they are averaged. */
export function freeStrainFactorAt(
  { loadings, length }: { loadings: readonly Loading[]; length: number },
  { z, side }: { z: number; side?: 'before' | 'after' },
): number {
  const near = 1e-9 * length;
  const shareHere = z < near ? 1 : z > length - near ? 0 : side === 'after' ? 1 : side === 'before' ? 0 : 0.5;
  return loadings.reduce((total, { from, freeStrain }) => {
    const passed = Math.abs(from - z) <= near ? shareHere : Number(from < z);
    return freeStrain ? total + passed * (freeStrain.starts ? 1 : -1) * freeStrain.factor : total;
  }, 0);
}
