import { cross, inner, mix, type Vec } from '../../geometry/space';
import type { SectionModel } from '../../model';
import { brief, InputError, orRefusal } from '../../problems';
import type { BeamModel, ProfileStation } from '../model';

/** A stretch over which the section goes from one station's to another's, or stays as one's. */
export interface Passage {
  from: number;
  to: number;
  /** The stations' indices. */
  first: number;
  last: number;
  /** How far the change has come, from 0 to 1, and its slope along z. */
  shareAt(z: number): [share: number, rate: number];
}

/** The passages that cover a member from 0 to its length. The stations rise in z, and may lie beyond its ends. */
export function passagesOf(stations: readonly { z: number; parabolic?: boolean }[], length: number): Passage[] {
  const still = (index: number, from: number, to: number): Passage => ({
    from,
    to,
    first: index,
    last: index,
    shareAt: () => [0, 0],
  });
  const between = stations.slice(1).flatMap((end, first): Passage[] => {
    const start = stations[first];
    const span = end.z - start.z;
    const passage = (from: number, to: number, curve: (t: number) => [number, number]): Passage => ({
      from,
      to,
      first,
      last: first + 1,
      shareAt(z) {
        const [share, slope] = curve((z - start.z) / span);
        return [share, slope / span];
      },
    });
    // Level at both ends, it is two parabolas that meet halfway.
    const steep = start.parabolic && end.parabolic ? 2 : 1;
    const leaving = (t: number): [number, number] => [steep * t * t, 2 * steep * t];
    const arriving = (t: number): [number, number] => [1 - steep * (1 - t) ** 2, 2 * steep * (1 - t)];
    if (steep === 2)
      return [passage(start.z, start.z + span / 2, leaving), passage(start.z + span / 2, end.z, arriving)];
    return [passage(start.z, end.z, start.parabolic ? leaving : end.parabolic ? arriving : (t) => [t, 1])];
  });
  const last = stations.length - 1;
  const near = 1e-7 * length;
  const inside = [still(0, -Infinity, stations[0].z), ...between, still(last, stations[last].z, Infinity)].filter(
    ({ from, to }) => Math.min(to, length) - Math.max(from, 0) > near,
  );
  return inside.map((own, i) => ({
    ...own,
    from: i === 0 ? 0 : inside[i - 1].to,
    to: inside[i + 1] ? own.to : length,
  }));
}

/** Of stretches that follow each other, the one that holds z: where two meet, the later. */
export function stretchAt<Own extends { to: number }>(stretches: readonly Own[], z: number): Own {
  return stretches.find(({ to }) => z < to) ?? stretches[stretches.length - 1];
}

/** A vector's x and y turned anticlockwise. Anything after them stays. */
export function turned<Own extends readonly number[]>(vector: Own, angle: number): Own {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [x, y, ...rest] = vector;
  return [cos * x - sin * y, sin * x + cos * y, ...rest] as readonly number[] as Own;
}

/** The rate at which the axes of the line x = y = 0 turn, in those axes. */
export function curvatureOf({ x, y }: BeamModel['radius'] = {}): Vec {
  return [y ? -1 / y : 0, x ? 1 / x : 0, 0];
}

/** That line's place at z and its axes, as rows, in its axes at z = 0. */
export function lineAt(radius: BeamModel['radius'], z: number): { place: Vec; axes: [Vec, Vec, Vec] } {
  const curvature = curvatureOf(radius);
  const rate = Math.hypot(...curvature);
  const [about, turn] = [mix(rate && 1 / rate, curvature), rate * z];
  const swung = (v: Vec): Vec =>
    mix(1, mix(Math.cos(turn), v, Math.sin(turn), cross(about, v)), (1 - Math.cos(turn)) * inner(about, v), about);
  return {
    place: rate
      ? mix(Math.sin(turn) / rate, [0, 0, 1], (2 * Math.sin(turn / 2) ** 2) / rate, cross(about, [0, 0, 1]))
      : [0, 0, z],
    axes: [swung([1, 0, 0]), swung([0, 1, 0]), swung([0, 0, 1])],
  };
}

/** The same fault, said of one station. */
export function atStation({ code, message, place }: InputError, z: number, source: string): InputError {
  const path = /^(regions|walls|cuts)/.test(place.path ?? '') ? `${source}.${place.path}` : source;
  return new InputError(code, `At z = ${brief(z, 4)}: ${message}`, { ...place, path, z });
}

export function isPrismatic({ profile, radius }: Pick<BeamModel, 'profile' | 'radius'>): boolean {
  const isDrawn = ({ section, scale, rotation, offset }: ProfileStation): boolean =>
    !section && scale.every((own) => own === 1) && rotation === 0 && !offset.some(Boolean);
  return (radius?.x ?? radius?.y) === undefined && (profile ?? []).every(isDrawn);
}

/** Turns the vectors that two fields make, in place. */
export function turnFields(x: Float64Array, y: Float64Array, angle: number): void {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  for (let i = 0; i < x.length && angle !== 0; i++) {
    const own = x[i];
    x[i] = cos * own - sin * y[i];
    y[i] = sin * own + cos * y[i];
  }
}

/** Works a small thing out once for each z. The same quadrature points and stations are asked for again and again. */
export function byPlace<Value>(make: (z: number) => Value): (z: number) => Value {
  const known = new Map<number, Value>();
  return (z) => {
    if (known.size > 20_000) known.clear();
    if (!known.has(z)) known.set(z, make(z));
    return known.get(z) as Value;
  };
}

/**
 * Makes something of a section and its stations. If they don't correspond as they are, it tries again with all of their
 * vertices, and without the bands of a temperature profile that is not needed.
 */
export function matched<Made>(
  model: SectionModel,
  beam: BeamModel,
  needsTemperatures: boolean,
  make: (model: SectionModel, beam: BeamModel) => Made,
): Made {
  const made = orRefusal(() => make(model, beam));
  if (!(made instanceof InputError)) return made;
  if (made.code !== 'no-correspondence') throw made;
  const plain = (own: SectionModel): SectionModel => ({
    ...own,
    keepsVertices: true,
    temperatures: needsTemperatures ? own.temperatures : undefined,
  });
  const profile = beam.profile?.map(({ section, halfway, ...rest }) => ({
    ...rest,
    section: section && plain(section),
    halfway: halfway && plain(halfway),
  }));
  return make(plain(model), { ...beam, profile });
}
