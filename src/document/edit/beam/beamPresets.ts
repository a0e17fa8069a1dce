import { bearingSeats, deckEdge, siteSize, webEnds, type BeamSite } from '../../../engine/beam/site';
import { distance } from '../../../engine/geometry/points';
import type { Beam, BeamLoadEntry, BeamSpringEntry, BeamSupport } from '../../beamSchema';
import { tidy } from '../../rounding';
import type { Units } from '../../schema';
import { isUsCustomary, unitFactor } from '../../units/units';
import type { AttachedLoad } from './beamEdits';
import { withCasesInStep, withTravelling } from './caseEdits';

/** Each support's kind and share of the length, and the share at which a force does most. */
export const BEAM_PRESETS = {
  cantilever: { name: 'Cantilever', kind: 'clamped', at: [0], loaded: 1 },
  simple: { name: 'Simple span', kind: 'diaphragm', at: [0, 1], loaded: 0.5 },
  fixed: { name: 'Fixed', kind: 'clamped', at: [0, 1], loaded: 0.5 },
  continuous: { name: 'Continuous', kind: 'diaphragm', at: [0, 0.5, 1], loaded: 0.25 },
} as const;
export type BeamPreset = keyof typeof BEAM_PRESETS;

const LENGTH_OVER_SIZE = 8;
/** A new load bends a cantilever to about this strain: 100 MPa in steel. */
const STRAIN = 5e-4;

function supportsOf(preset: BeamPreset, length: number): BeamSupport[] {
  const { kind, at } = BEAM_PRESETS[preset];
  return at.map((share) => ({ kind, z: share * length }));
}

export function beamPresetOf({ supports, length }: Beam): BeamPreset | undefined {
  return (Object.keys(BEAM_PRESETS) as BeamPreset[]).find((preset) => {
    const wanted = supportsOf(preset, length);
    const has = ({ kind, z }: BeamSupport): boolean =>
      supports.some((own) => own.kind === kind && Math.abs(own.z - z) <= 1e-9 * length);
    return wanted.length === supports.length && wanted.every(has);
  });
}

/** A force that stood in the last preset's telling place, or would now stand on a support, goes to the new one's. */
export function withBeamPreset(beam: Beam, preset: BeamPreset): Beam {
  const { length } = beam;
  const supports = supportsOf(preset, length);
  const before = beamPresetOf(beam);
  const vacated = [...supports.map(({ z }) => z), ...(before ? [BEAM_PRESETS[before].loaded * length] : [])];
  const loads = beam.loads?.map((load) =>
    load.kind === 'point' && vacated.includes(load.z) ? { ...load, z: BEAM_PRESETS[preset].loaded * length } : load,
  );
  return { ...beam, supports, ...(loads && { loads }) };
}

/** The nearest of 1, 1.5, 2, 3, 4, 5 and 7.5 times a power of ten. */
function round(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  const miss = (factor: number): number => Math.abs(Math.log((factor * power) / value));
  return tidy(power * [1, 1.5, 2, 3, 4, 5, 7.5, 10].reduce((best, own) => (miss(own) < miss(best) ? own : best)));
}

/**
 * A cantilever with a force on top of its web: it bends, and most sections also twist. The force has a bracket, or the
 * stress right under it would be the greatest in the beam.
 */
export function suggestedBeam(site: BeamSite, units: Units): Beam {
  const foot = isUsCustomary(units) ? unitFactor('length', { ...units, length: 'ft' }, units) : 1;
  const length = tidy(foot * round((LENGTH_OVER_SIZE * siteSize(site)) / foot));
  const bare = { length, supports: supportsOf('cantilever', length) };
  return { ...bare, loads: [{ ...(newLoad('point', bare, site) as AttachedLoad), bracket: true }] };
}

/** The middle of the longest stretch without a support, or a free end. */
function openPlace({ length, supports }: Beam, prefersEnds: boolean): number {
  const stops = [0, length, ...supports.map(({ z }) => z)].sort((a, b) => a - b);
  const end = [length, 0].find((z) => !supports.some((support) => support.z === z));
  if (prefersEnds && end !== undefined) return end;
  const gaps = stops.slice(1).map((z, i) => z - stops[i]);
  const widest = gaps.indexOf(Math.max(...gaps));
  return tidy(stops[widest] + gaps[widest] / 2);
}

export function newSupport(kind: BeamSupport['kind'], beam: Beam, site: BeamSite): BeamSupport {
  const z = openPlace(beam, kind !== 'stiffener');
  return kind === 'bearing' ? { kind, z, at: [...webEnds(site).bottom] } : { kind, z };
}

/** In place of the first fork, if there is one. The left one holds the beam sideways too. */
export function withBearingPair(beam: Beam, site: BeamSite): Beam {
  const fork = beam.supports.findIndex(({ kind }) => kind === 'diaphragm');
  const [z, [left, right]] = [beam.supports[fork]?.z ?? openPlace(beam, true), bearingSeats(site)];
  const pair: BeamSupport[] = [
    { kind: 'bearing', z, at: [...left] },
    { kind: 'bearing', z, at: [...right], holds: ['y'] },
  ];
  // The section keeps its shape over them, as it did in the fork.
  const supports =
    fork < 0 ? [...beam.supports, ...pair] : beam.supports.toSpliced(fork, 1, ...pair, { kind: 'stiffener', z });
  return { ...beam, supports };
}

/** Two forces on the web, in a case of their own that travels. */
export function withWheels(beam: Beam, site: BeamSite): Beam {
  const [wheel, name] = [newLoad('point', beam, site) as AttachedLoad, 'Wheels'];
  const wheels = [0.4, 0.6].map((share) => ({ ...wheel, z: tidy(share * beam.length), bracket: true, case: name }));
  return withTravelling(
    withCasesInStep(beam, { ...beam, loads: [...(beam.loads ?? []), ...wheels] } as Beam),
    name,
    true,
  );
}

/** Sideways on top of the web, and about stiff enough to halve the length of a buckle. */
export function newSpring(kind: 'point' | 'line', beam: Beam, site: BeamSite): BeamSpringEntry {
  const { geometry, results } = site;
  const brace = (16 * Math.PI ** 2 * geometry.materials[geometry.reference].E * results.I2) / beam.length ** 3;
  const at: [number, number] = [...webEnds(site).top];
  if (kind === 'line') return { at, stiffness: [round((4 * brace) / beam.length), 0, 0] };
  const braces = (beam.springs ?? []).flatMap(({ z }) => (z === undefined ? [] : { kind: 'stiffener' as const, z }));
  return {
    at,
    stiffness: [round(brace), 0, 0],
    z: openPlace({ ...beam, supports: [...beam.supports, ...braces] }, true),
  };
}

/** Downwards, and of a size that the section can carry. */
export function newLoad(kind: BeamLoadEntry['kind'], beam: Beam, site: BeamSite): BeamLoadEntry {
  const { geometry, results } = site;
  const { length } = beam;
  const stress = STRAIN * geometry.materials[geometry.reference].E;
  const force = (stress * results.elasticModulus[0]) / length;
  const torque = (stress * (results.torsionModulus ?? results.J / siteSize(site))) / 2;
  const down = (size: number): [number, number, number] => [0, -round(size), 0];
  const z = openPlace(beam, true);
  switch (kind) {
    case 'point':
      return { kind, z, force: down(force), at: [...webEnds(site).top] };
    case 'line':
      return { kind, force: down((2 * force) / length), at: [...webEnds(site).top] };
    case 'surface': {
      const [a, b] = deckEdge(site);
      return { kind, edge: [[...a], [...b]], traction: down((2 * force) / length / distance(a, b)) };
    }
    case 'section':
      return { kind, z, moment: [0, 0, round(torque)] };
    case 'torque':
      return { kind, torque: round(torque / length) };
    case 'body':
      return { kind, force: down((2 * force) / length / results.area) };
    case 'free-strain':
    case 'weight':
      return { kind };
  }
}
