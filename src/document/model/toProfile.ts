import { atStation } from '../../engine/beam/member/profile';
import type { ProfileStation } from '../../engine/beam/model';
import { curvesOf, signedArea } from '../../engine/geometry/curve';
import type { SectionModel } from '../../engine/model';
import { brief, InputError, orRefusal } from '../../engine/problems';
import type { StationEntry } from '../beamSchema';
import type { Region, SectionDocument, Skin, Vertex, Wall } from '../schema';
import { definitionOf } from '../shapes/registry';
import { toStrainedModel } from './toStrainedModel';

export type Parts = Pick<SectionDocument, 'regions' | 'walls' | 'cuts'>;

/** What a station draws, before it is scaled, turned and moved. */
export function partsOf(doc: Parts, { regions = doc.regions, walls = doc.walls, cuts = doc.cuts }: Parts): Parts {
  return { regions, walls, cuts };
}

/** The beam's stations in the engine's terms, rising in z. Each is made of what the drawn section is. */
export function toProfile(doc: SectionDocument): ProfileStation[] | undefined {
  const given = doc.beam?.profile
    ?.map((station, i) => ({ station, source: `beam.profile[${i}]` }))
    .sort((a, b) => a.station.z - b.station.z);
  const drawn = given && JSON.stringify(madeAlike(doc, {}));
  const modelOf = (parts: Parts, z: number, source: string): SectionModel => {
    const model = orRefusal(() => toStrainedModel({ ...doc, ...parts, bars: undefined }));
    if (model instanceof InputError) throw atStation(model, z, source);
    return model;
  };
  const own = given?.map(({ station, source }) => {
    const parts = orRefusal(() => madeAlike(doc, station));
    if (parts instanceof InputError) throw atStation(parts, station.z, source);
    return { parts, key: JSON.stringify(parts) };
  });
  return given?.map(({ station, source }, i): ProfileStation => {
    const { z, scale = [1, 1], rotation = 0, offset = [0, 0], parabolic } = station;
    const [{ parts, key }, next] = [own?.[i] as NonNullable<typeof own>[number], given[i + 1]];
    if (next && next.station.z - z <= 1e-4 * (doc.beam?.length ?? 0)) {
      const message = `Two stations stand at z = ${brief(z, 4)}. A section can't change in a step: move one of them.`;
      throw new InputError('stations-coincide', message, { path: `${next.source}.z`, z });
    }
    const after = next && own?.[i + 1].key !== key ? own?.[i + 1].parts : undefined;
    return {
      z,
      section: key === drawn ? undefined : modelOf(parts, z, source),
      halfway: after && modelOf(blended(parts, after, 0.5), (z + next.station.z) / 2, next.source),
      scale,
      rotation: (rotation * Math.PI) / 180,
      offset,
      parabolic,
      source,
    };
  });
}

/** What gives a part its form. All else is the drawn part's. */
const FORM = ['outline', 'path', 'thickness', 'radius', 'holes', 'skin'] as const;

function senseOf(loop: readonly Vertex[]): number {
  return signedArea(
    curvesOf(
      loop.map(([x, y, bulge = 0]) => [x, y, bulge]),
      true,
    ),
  );
}

/** The drawn parts, in the forms that a station gives them. Refuses a station whose parts are others. */
export function madeAlike(doc: Parts, station: Omit<StationEntry, 'z'>): Parts {
  const given = partsOf(doc, station);
  const refusal = (path: string, fault: string): InputError =>
    new InputError('no-correspondence', `${fault} A station has the same parts, shapes and counts of vertices.`, {
      path,
    });
  const count = (path: string, what: string, own: readonly unknown[] = [], drawn: readonly unknown[] = []): void => {
    if (own.length !== drawn.length)
      throw refusal(path, `It has ${own.length} ${what}, where the drawn section has ${drawn.length}.`);
  };
  const alike = <Part extends Region | Wall>(drawn: Part, own: Part, path: string): Part => {
    const [a, b] = [drawn, own] as Partial<
      Wall & Extract<Region, { outline: unknown }> & Extract<Region, { shape: unknown }>
    >[];
    if (a.shape?.kind !== b.shape?.kind || !a.closed !== !b.closed)
      throw refusal(path, 'This part is of another shape.');
    if (a.material !== b.material) throw refusal(`${path}.material`, 'This part is of another material.');
    for (const key of ['fibreAngle', 'plyAngle'] as const)
      if ((b[key] ?? a[key] ?? 0) !== (a[key] ?? 0))
        throw refusal(`${path}.${key}`, 'Its fibres lie at another angle.');
    count(`${path}.${a.path ? 'path' : 'outline'}`, 'vertices', b.path ?? b.outline, a.path ?? a.outline);
    count(`${path}.holes`, 'holes', b.holes, a.holes);
    a.holes?.forEach((hole, h) => count(`${path}.holes[${h}]`, 'vertices', b.holes?.[h], hole));
    const [loops, others] = [a, b].map(({ outline = [], holes = [] }) => [outline, ...holes]);
    const turned = loops.findIndex((loop, i) => senseOf(loop) * senseOf(others[i]) < 0);
    if (turned >= 0) {
      const message = 'The section turns inside out on its way here: these vertices go round the other way.';
      const [[x, y]] = others[turned];
      throw new InputError('inside-out', message, {
        path: turned ? `${path}.holes[${turned - 1}]` : `${path}.outline`,
        point: [x, y],
      });
    }
    if (b.plies) count(`${path}.plies`, 'plies', b.plies, a.plies);
    const plies = a.plies?.map((ply, p) => {
      const { material = ply.material, angle = 0, thickness } = b.plies?.[p] ?? { ...ply, thickness: undefined };
      if (material !== ply.material || angle !== (ply.angle ?? 0))
        throw refusal(`${path}.plies[${p}]`, 'This ply is of another material or at another angle.');
      return { ...ply, thickness: thickness ?? (ply.thickness * (b.thickness ?? 1)) / (a.thickness ?? 1) };
    });
    const shape = a.shape &&
      b.shape && {
        ...a.shape,
        size: b.shape.size,
        dimensions: b.shape.dimensions,
        at: b.shape.at,
        rotation: b.shape.rotation,
      };
    for (const [key, { kind }] of Object.entries(shape ? definitionOf(shape.kind).dimensions : {})) {
      if (kind === 'count' && a.shape?.dimensions[key] !== b.shape?.dimensions[key])
        throw refusal(`${path}.shape.dimensions.${key}`, 'This count is another.');
    }
    if (!a.shape?.mirror !== !b.shape?.mirror) throw refusal(`${path}.shape.mirror`, 'This part is mirrored.');
    const layup = (skin?: Skin): string =>
      JSON.stringify(
        skin
          ? [[skin], skin.zones ?? [], skin.webs ?? []].map((stacks) =>
              stacks.map(({ plies: own }) => own.map(({ material, angle = 0 }) => [material, angle])),
            )
          : [],
      );
    if (layup(a.skin) !== layup(b.skin)) throw refusal(`${path}.skin`, 'Its skin has other plies, zones or webs.');
    const form = FORM.flatMap((key) => (a[key] === undefined && b[key] === undefined ? [] : [[key, b[key]]]));
    return { ...drawn, ...Object.fromEntries(form), ...(plies && { plies }), ...(shape && { shape }) };
  };
  count('regions', 'regions', given.regions, doc.regions);
  count('walls', 'walls', given.walls, doc.walls);
  count('cuts', 'cuts', given.cuts, doc.cuts);
  return {
    regions: doc.regions?.map((region, i) => alike(region, given.regions?.[i] ?? region, `regions[${i}]`)),
    walls: doc.walls?.map((wall, i) => alike(wall, given.walls?.[i] ?? wall, `walls[${i}]`)),
    cuts: given.cuts,
  };
}

/** Every number that share of the way from one value to another of its form. One that is left out is 0. */
export function blended<Value>(from: Value, to: Value, share: number): Value {
  const some = from ?? to;
  if (from === to || typeof some === 'string' || typeof some === 'boolean') return some;
  if (typeof some === 'number') return ((1 - share) * Number(from ?? 0) + share * Number(to ?? 0)) as Value;
  const [a, b] = [from ?? {}, to ?? {}] as Record<string, unknown>[];
  // A catalogue's size doesn't lie between two.
  const keys = Object.keys({ ...a, ...b }).filter((key) => key !== 'size' || a.size === b.size);
  const entries = keys.map((key) => [key, a[key] === b[key] ? a[key] : blended(a[key], b[key], share)] as const);
  return (Array.isArray(some) ? entries.map(([, value]) => value) : Object.fromEntries(entries)) as Value;
}
