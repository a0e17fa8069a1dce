import { passagesOf, stretchAt } from '../../../engine/beam/member/profile';
import { mergeBoxes } from '../../../engine/geometry/box';
import type { Box } from '../../../engine/geometry/curve';
import { InputError, unlessRefused } from '../../../engine/problems';
import type { Beam, StationEntry } from '../../beamSchema';
import { isAlike } from '../../materials/materialEdits';
import { blended, madeAlike, partsOf, type Parts } from '../../model/toProfile';
import { translation, type Matrix } from '../../paths/matrix';
import { tidy } from '../../rounding';
import type { Region, SectionDocument, Vertex, Wall } from '../../schema';
import { isLength } from '../../shapes/definition';
import { definitionOf, withDimensions } from '../../shapes/registry';
import { bodiesOf } from '../bodies';
import { allItems } from '../items';
import { movedRegion, movedWall } from '../transformParts';

type BeamDocument = SectionDocument & { beam: Beam };

/** How a load case that was taken from a station of the beam is named. It holds only for that station's section. */
export const FROM_STATION = 'Beam at ';

export function hasOwnParts({ regions, walls, cuts }: StationEntry): boolean {
  return Boolean(regions ?? walls ?? cuts);
}

/** Without what says nothing. */
function plain(doc: Parts, { z, scale, rotation, offset, parabolic, ...given }: StationEntry): StationEntry {
  const own = Object.entries(given).filter(([list, parts]) => parts && !isAlike(parts, doc[list as keyof Parts] ?? []));
  return {
    z,
    ...Object.fromEntries(own),
    ...(scale?.some((factor) => factor !== 1) && { scale }),
    ...(rotation && { rotation }),
    ...(offset?.some(Boolean) && { offset }),
    ...(parabolic && { parabolic }),
  };
}

/** The station that the member has at z, be there one or not. */
export function stationAt(doc: BeamDocument, z: number): StationEntry {
  const stations = doc.beam.profile?.toSorted((a, b) => a.z - b.z) ?? [];
  if (stations.length === 0) return { z };
  const { first, last, shareAt } = stretchAt(passagesOf(stations, doc.beam.length), z);
  const [a, b] = [first, last].map((i) => {
    const { scale = [1, 1], rotation = 0, offset = [0, 0] } = stations[i];
    return { ...madeAlike(doc, stations[i]), scale, rotation, offset };
  });
  const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? tidy(value) : value);
  return plain(doc, { z, ...JSON.parse(JSON.stringify(blended(a, b, shareAt(z)[0]), rounded)) });
}

/** With a station at z, and at both ends if there were none. `index` is that of the one at z. */
export function withStationAt(doc: BeamDocument, z: number): { beam: Beam; index: number } {
  const { beam } = doc;
  const given = beam.profile?.length ? beam.profile : [{ z: 0 }, { z: beam.length }];
  const isHere = (station: StationEntry): boolean => Math.abs(station.z - z) < 2e-3 * beam.length;
  const profile = given.some(isHere) ? given : [...given, stationAt(doc, z)].sort((a, b) => a.z - b.z);
  return { beam: { ...beam, profile }, index: profile.findIndex(isHere) };
}

export function withStation(doc: BeamDocument, index: number, station: StationEntry): Beam {
  return { ...doc.beam, profile: doc.beam.profile?.with(index, plain(doc, station)) };
}

/**
 * The same member, drawn as it is at one station, so that the tools and the other tabs work on that section. The other
 * stations get their own copies of what they shared. An uneven scale stays with the stations, unless the section has to
 * be drawn `exactly`. Every part is a new object: the store then carries what is placed on them.
 */
export function drawnAs(doc: BeamDocument, station: StationEntry, exactly = false): BeamDocument {
  const { scale: [sx, sy] = [1, 1] } = station;
  const isFree = !doc.walls?.length && doc.regions?.every((region) => 'outline' in region && !region.skin);
  if (exactly && sx !== sy && !isFree) {
    throw new InputError(
      'uneven-scale',
      "A wall or a shape can't be drawn at an uneven scale. Give this station its own dimensions instead.",
    );
  }
  const [kx, ky] = sx === sy || exactly ? [sx, sy] : [1, 1];
  const scaled = (own: StationEntry): Parts => {
    const { regions, walls, cuts } = structuredClone(madeAlike(doc, own));
    if (kx === 1 && ky === 1) return { regions, walls, cuts };
    const matrix: Matrix = [kx, 0, 0, ky, 0, 0];
    return {
      regions: regions?.map((region) => movedRegion(region, matrix, doc)),
      walls: walls?.map((wall) => movedWall(wall, matrix)),
      cuts: cuts?.map(([a, b]) => [
        [kx * a[0], ky * a[1]],
        [kx * b[0], ky * b[1]],
      ]),
    };
  };
  const drawn = JSON.parse(JSON.stringify(scaled(station))) as Parts;
  if (isAlike(drawn, partsOf(doc, {}))) return doc;
  const profile = doc.beam.profile?.map((own) => {
    const { scale: [x, y] = [1, 1] } = own;
    return plain(drawn, { ...own, ...JSON.parse(JSON.stringify(scaled(own))), scale: [tidy(x / kx), tidy(y / ky)] });
  });
  const { loads, ...rest } = doc;
  const kept = loads?.filter(({ name }) => !name?.startsWith(FROM_STATION));
  return { ...rest, ...drawn, ...(kept?.length && { loads: kept }), beam: { ...doc.beam, profile } };
}

/** The same, with every other station on its own copy, so that an edit of the drawing changes this one alone. */
export function drawnAlone(doc: BeamDocument, index: number): BeamDocument {
  const drawn = drawnAs(doc, doc.beam.profile?.[index] ?? { z: 0 });
  const profile = drawn.beam.profile?.map(({ regions, walls, cuts, ...rest }, i) =>
    i === index ? rest : { ...rest, ...JSON.parse(JSON.stringify(partsOf(drawn, { regions, walls, cuts }))) },
  );
  return { ...drawn, beam: { ...drawn.beam, profile } };
}

function boxesOf(doc: SectionDocument, parts: Parts): Box[] {
  const own = { ...doc, ...parts };
  return allItems(own).flatMap((item) => bodiesOf(own, item).map(({ box }) => box));
}

/** The bottom and the top of a station's section, scaled and moved but not turned. */
export function levelsOf(doc: SectionDocument, station: StationEntry): [bottom: number, top: number] {
  const [, bottom, , top] = mergeBoxes(boxesOf(doc, partsOf(doc, station)));
  const { scale: [, sy] = [1, 1], offset: [, y] = [0, 0] } = station;
  return [y + sy * bottom, y + sy * top];
}

/**
 * With its bottom or its top at a new level. Flanges keep their thickness: a shape takes it in its depth, and of other
 * parts the vertices on that side of the middle move. What is curved from top to bottom is scaled instead.
 */
export function withLevel(doc: SectionDocument, station: StationEntry, side: 0 | 1, level: number): StationEntry {
  const parts = partsOf(doc, station);
  const [levels, { scale: [sx, sy] = [1, 1], offset: [x, y] = [0, 0] }] = [levelsOf(doc, station), station];
  const [, low, , high] = mergeBoxes(boxesOf(doc, parts));
  const [middle, by] = [(low + high) / 2, (level - levels[side]) / sy];
  const goes = (at: number): boolean => at > middle === (side === 1);
  const spans = (own: Parts): boolean => {
    const [, bottom, , top] = mergeBoxes(boxesOf(doc, { regions: [], walls: [], ...own }));
    return bottom < middle && top > middle;
  };
  const path = (vertices: Vertex[]): Vertex[] =>
    vertices.map((vertex) => (goes(vertex[1]) ? (vertex.with(1, tidy(vertex[1] + by)) as Vertex) : vertex));
  const isCurved = (vertices: Vertex[]): boolean =>
    vertices.some(([, own, bulge, extras], i) => {
      const next = vertices[(i + 1) % vertices.length][1];
      return extras?.spline || extras?.smooth || (bulge && (Math.abs(bulge) > 0.9 || goes(own) !== goes(next)));
    });
  const holed = <Part extends Region | Wall>(part: Part): Part =>
    part.holes
      ? {
          ...part,
          holes: part.holes.map((hole) =>
            isCurved(hole)
              ? hole.map((own) => own.with(1, own[1] + (goes(hole[0][1]) ? by : 0)) as Vertex)
              : path(hole),
          ),
        }
      : part;

  const deepened = (region: Region): Region | undefined => {
    const boxOf = (own: Region): Box => mergeBoxes(boxesOf(doc, { regions: [own], walls: [] }));
    const box = boxOf(region);
    if (!spans({ regions: [region] }))
      return goes((box[1] + box[3]) / 2) ? movedRegion(region, translation([0, by]), doc) : region;
    if ('outline' in region)
      return isCurved(region.outline) || region.skin ? undefined : holed({ ...region, outline: path(region.outline) });
    const growth = side ? by : -by;
    for (const [key, dimension] of Object.entries(definitionOf(region.shape.kind).dimensions)) {
      const grown = (step: number): typeof region => ({
        ...region,
        shape: withDimensions(region.shape, { [key]: tidy(region.shape.dimensions[key] + step) }),
      });
      const [, bottom, , top] = boxOf(grown(1e-3 * (high - low)));
      if (!isLength(dimension) || !(Math.abs((top - bottom - box[3] + box[1]) / (1e-3 * (high - low)) - 1) < 1e-3))
        continue;
      // The other face stays where it was.
      const [next, [atX, atY] = [0, 0]] = [grown(growth), region.shape.at];
      const drift = boxOf(next)[side ? 1 : 3] - box[side ? 1 : 3];
      return holed({ ...next, shape: { ...next.shape, at: [atX, tidy(atY - (Number.isFinite(drift) ? drift : 0))] } });
    }
    return undefined;
  };
  const regions = parts.regions?.map((region) => unlessRefused(() => deepened(region)));
  const isRound = parts.walls?.some((wall) => isCurved(wall.path) && spans({ walls: [wall] }));
  if (!isRound && (regions ?? []).every((region) => region !== undefined)) {
    const walls = parts.walls?.map((wall) => holed({ ...wall, path: path(wall.path) }));
    const cuts = parts.cuts?.map((cut) => path(cut) as typeof cut);
    return { ...station, regions: regions as Region[] | undefined, walls, cuts };
  }
  const ratio = Math.abs(level - levels[1 - side]) / (levels[1] - levels[0]);
  const kept = side ? low : high;
  return { ...station, scale: [sx, tidy(sy * ratio)], offset: [x, tidy(y + sy * kept * (1 - ratio))] };
}

/** Starts for a member that varies. A haunch is deepest at each inner support or clamp, or else at both ends. */
export const PROFILE_PRESETS = {
  taper: { name: 'Taper', acts: 'To 60% of the depth at the far end' },
  haunch: { name: 'Haunch', acts: 'Parabolic, and deepest at the supports' },
  twist: { name: 'Twist', acts: 'By 30° at the far end' },
} as const;

export function withProfilePreset(doc: BeamDocument, preset: keyof typeof PROFILE_PRESETS): Beam {
  const { beam } = doc;
  const { length, supports } = beam;
  const deep = (z: number, share: number): StationEntry => {
    const [bottom, top] = levelsOf(doc, { z });
    return plain(doc, withLevel(doc, { z }, 0, tidy(top - share * (top - bottom))));
  };
  if (preset === 'twist') {
    const { beam: ended, index } = withStationAt(doc, length);
    const profile = ended.profile?.map((own) =>
      plain(doc, { ...own, rotation: tidy((30 * own.z) / (ended.profile?.[index].z ?? length)) }),
    );
    return { ...beam, profile };
  }
  if (preset === 'taper') return { ...beam, profile: [{ z: 0 }, deep(length, 0.6)] };
  const held = supports.filter(({ kind }) => kind !== 'stiffener' && kind !== 'end-plate');
  const hogging = held.filter(({ z, kind }) => kind === 'clamped' || kind === 'guided' || (z > 0 && z < length));
  const piers = [...new Set((hogging.length > 0 ? hogging : [{ z: 0 }, { z: length }]).map(({ z }) => z))].sort(
    (a, b) => a - b,
  );
  const level = piers.slice(1).map((z, i) => (z + piers[i]) / 2);
  if (piers[0] > 0) level.push(0.4 * piers[0]);
  if (piers[piers.length - 1] < length) level.push(0.6 * length + 0.4 * piers[piers.length - 1]);
  const profile = [...piers.map((z) => deep(z, 1.6)), ...level.map((z) => ({ z: tidy(z), parabolic: true }))];
  return { ...beam, profile: profile.sort((a, b) => a.z - b.z) };
}
