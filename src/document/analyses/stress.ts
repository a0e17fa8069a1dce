import { tensileStrengthOf } from '../../codes/tensileStrength';
import type { Point } from '../../engine/geometry/curve';
import { toLocal } from '../../engine/geometry/frame';
import { LIMITS } from '../../engine/limits';
import { Locator, type Location } from '../../engine/mesh/locate';
import { briefPoint, InputError, type Warning } from '../../engine/problems';
import { MATERIAL_STRESS_NAMES } from '../../engine/stress/materialAxes';
import { isFibrous } from '../../engine/section/solveOnMesh';
import { locateProbes } from '../../engine/section/results/probes';
import type { SectionSolution } from '../../engine/section/solveSection';
import type { Actions } from '../../engine/section/results/stresses';
import { fieldUnits } from '../../engine/geometry/frame';
import { cracks } from '../../engine/laws/registry';
import { materialsUsed } from '../../engine/section/materials';
import { CaseStresses, type Gap, type StressPeak } from '../../engine/stress/caseStresses';
import { crossingOf, type Crossing, type Passage, type Span } from '../../engine/stress/crossing';
import { elasticLimit, LIMITED_ACTIONS, type LimitedAction } from '../../engine/stress/elasticLimits';
import { criterionOf, governingOf, type GoverningPeak } from '../../engine/stress/envelope';
import { freeMotion, hasFreeStrains, type FreeMotion } from '../../engine/stress/freeStrain';
import { interfacesOf } from '../../engine/stress/interfaces';
import { kernOf } from '../../engine/stress/kern';
import { passageAlong } from '../../engine/stress/lines';
import { missingStrength, type MeasureName } from '../../engine/stress/measures';
import { neutralAxisOf, type NeutralAxis } from '../../engine/stress/neutralAxis';
import { principalOf } from '../../engine/laws/tensor';
import type { CrackedProperties, ElasticState } from '../../engine/stress/cracked';
import { isTendon } from '../edit/itemKinds';
import type { Load, SectionDocument, Units } from '../schema';
import { codeUnits, isUsCustomary } from '../units/units';
import { acting, caseName, restraintWarnings } from './analysis';

/** The peaks that are reported: each one's measure, and whether it is the greatest value or the least. */
const PEAKS = {
  zzMax: ['zz', 1],
  zzMin: ['zz', -1],
  shear: ['shear', 1],
  principal1: ['principal1', 1],
  principal3: ['principal3', -1],
  vonMises: ['vonMises', 1],
  tresca: ['tresca', 1],
  utilisation: ['utilisation', 1],
} as const satisfies Record<string, readonly [MeasureName, 1 | -1]>;

export type PeakName = keyof typeof PEAKS;
const PEAK_NAMES = Object.keys(PEAKS) as PeakName[];

const PROBED = ['zz', 'zx', 'zy', 'vonMises', 'tresca', 'utilisation'] as const;
const IN_PLANE = ['xx', 'yy', 'xy'] as const;

export interface ProbeStress
  extends Record<(typeof PROBED)[number], number | null>, Partial<Record<(typeof IN_PLANE)[number], number | null>> {
  principal: [number, number, number] | null;
  /** With fibres. */
  materialAxes?: Record<(typeof MATERIAL_STRESS_NAMES)[number], number | null>;
}

export interface LineStress extends Crossing {
  /** At the start, middle and end of its stretch in each element. */
  along: { distance: number; zz: number | null; zx: number | null; zy: number | null }[];
}

export interface LoadResults {
  name?: string;
  resultants: Required<Actions>;
  peaks: Record<PeakName, StressPeak | null>;
  neutralAxis: NeutralAxis | null;
  probes: (ProbeStress | null)[];
  lines: (LineStress | null)[];
  interfaces: Crossing[];
  /** With bars. */
  bars?: { zz: number | null; force: number | null }[];
  /** In a cracked case; null where it has no equilibrium. */
  cracked?: (CrackedProperties & { crackingMoment: number | null }) | null;
}

/** What doesn't belong to one case. docs/results.md says what each means. */
export interface StressResults {
  elasticLimits: Record<LimitedAction, number | null>;
  kern: Point[] | null;
  governing: (GoverningPeak & { by: 'utilisation' | 'vonMises' }) | null;
  envelope: Record<PeakName, GoverningPeak | null>;
  lines: { name?: string; length: number }[];
  interfaces: { materials: [string, string]; at: Point; length: number }[];
  freeStrain?: (FreeMotion & Record<'zzMax' | 'zzMin', StressPeak | null>) | null;
}

export interface StressAnalysis {
  loads: LoadResults[];
  stress: StressResults;
  warnings: Warning[];
}

export function recordOf<Key extends string, Value>(
  keys: readonly Key[],
  valueOf: (key: Key) => Value,
): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)])) as Record<Key, Value>;
}

/** Where a document asks for stresses, in its mesh. */
export interface Places {
  locations: (Location | null)[];
  passages: (Passage | null)[];
  interfaces: Passage[];
}

export function loadResults(
  state: CaseStresses,
  { locations, passages, interfaces }: Places,
  units: Units,
): LoadResults {
  const { bars, frame } = state.solution.geometry;
  return {
    resultants: state.resultants,
    peaks: recordOf(PEAK_NAMES, (name) => state.peak(PEAKS[name][0], PEAKS[name][1])),
    neutralAxis: neutralAxisOf(state),
    probes: locations.map((at) => at && probeStress(state, at)),
    lines: passages.map((line) => line && { ...crossingOf(state, line), along: stressAlong(state, line.spans) }),
    interfaces: interfaces.map((bond) => crossingOf(state, bond)),
    ...(bars.length > 0 && {
      bars: bars.map(({ area }, b) => ({
        zz: state.bars && state.bars[b],
        force: state.bars && (state.bars[b] * area) / fieldUnits(frame).force,
      })),
    }),
    ...(state.concrete?.isCracked && { cracked: state.stresses.normal && crackedResults(state.concrete, units) }),
  };
}

function crackedResults(state: ElasticState, units: Units): LoadResults['cracked'] {
  const properties = state.properties();
  if (!properties) return null;
  const crackingMoment = state.crackingMoment((material) =>
    tensileStrengthOf(material, codeUnits(units).MPa, isUsCustomary(units)),
  );
  return { ...properties, crackingMoment };
}

/** Where concrete or the steel in it is past what a linear case can stand for. Each follows the case's name. */
export function concreteFaults(state: CaseStresses, units: Units): Gap[] {
  const materials = [...new Map(materialsUsed(state.solution.geometry).map((own) => [own.name, own])).values()];
  if (!materials.some(cracks) || !state.stresses.normal) return [];
  return materials.flatMap((material): Gap[] => {
    const { name, yield: strength } = material;
    const [most, least] = ([1, -1] as const).map((sense) => state.peak('zz', sense, name)?.value ?? 0);
    if (strength && Math.max(-least, cracks(material) ? 0 : most) > strength)
      return [
        {
          code: 'yields',
          of: 'normal',
          reason: `takes "${name}" past its strength, where these linear stresses don't hold.`,
        },
      ];
    const isWhole = cracks(material) && !state.concrete?.isCracked;
    return isWhole &&
      most > (1 + 1e-9) * tensileStrengthOf(material, codeUnits(units).MPa, isUsCustomary(units)) + 1e-12 * material.E
      ? [
          {
            code: 'uncracked',
            of: 'normal',
            reason: `cracks "${name}", but is worked out as if it were whole. Mark it as cracked.`,
          },
        ]
      : [];
  });
}

/** A case that leaves out the tendons' prestress without saying so. */
export function prestressWarnings(
  { bars = [], loads = [] }: SectionDocument,
  matters: (load: Load) => unknown = Boolean,
): Warning[] {
  const index = loads.findIndex((load) => load.freeStrainFactor === undefined && matters(load));
  const message = `${index >= 0 && caseName(loads, index)} leaves out the prestress. Give it a free-strain factor of 1.`;
  return index >= 0 && bars.some(isTendon) ? [{ code: 'strains-left-out', message }] : [];
}

/** What no load case changes. */
export function sectionStress(
  solution: SectionSolution,
  restrained = false,
): Pick<StressResults, 'elasticLimits' | 'kern' | 'freeStrain'> {
  const lacking = missingStrength(solution.geometry);
  return {
    elasticLimits: recordOf(LIMITED_ACTIONS, (action) => (lacking ? null : elasticLimit(solution, action, restrained))),
    kern: kernOf(solution),
    freeStrain: freeStrainResults(solution),
  };
}

/** In one material: the greatest and least normal stress, the greatest shear, and the utilisation. */
export function peaksIn(state: CaseStresses, material: string): (StressPeak | null)[] {
  return (['zzMax', 'zzMin', 'shear', 'utilisation'] as const).map((name) =>
    state.peak(PEAKS[name][0], PEAKS[name][1], material),
  );
}

export function analyseStress(doc: SectionDocument, solution: SectionSolution): StressAnalysis {
  const { loads: cases = [], probes = [], lines = [] } = doc;
  for (const [path, { length }] of [
    ['loads', cases],
    ['lines', lines],
  ] as const) {
    if (length > LIMITS[path])
      throw new InputError(`too-many-${path}`, `There are ${length} ${path}; the limit is ${LIMITS[path]}.`, { path });
  }
  const { geometry, mesh } = solution;
  const locations = cases.length > 0 ? locateProbes(geometry, mesh, probes) : [];
  const locator = lines.length > 0 ? new Locator(mesh) : null;
  const passages = locator ? lines.map((line) => passageAlong(solution, locator, line)) : [];
  const interfaces = interfacesOf(solution);

  const warnings = placeWarnings(doc, solution, locations, passages);
  if (cases.length > 0) warnings.push(...restraintWarnings(doc), ...prestressWarnings(doc));

  const loads = cases.map((load, i): LoadResults => {
    const state = new CaseStresses(solution, acting(doc, load));
    for (const [reason, code] of new Map(
      [...state.gaps, ...concreteFaults(state, doc.units)].map((gap) => [gap.reason, gap.code]),
    )) {
      warnings.push({ code, message: `loads[${i}] ${reason}` });
    }
    return { name: load.name, ...loadResults(state, { locations, passages, interfaces }, doc.units) };
  });

  const lacking = missingStrength(geometry);
  if (lacking)
    warnings.push({ code: 'no-strength', message: `There is no utilisation and no elastic limit: ${lacking}` });
  const envelope = recordOf(PEAK_NAMES, (name) =>
    governingOf(
      loads.map(({ peaks }) => peaks[name]),
      PEAKS[name][1],
    ),
  );
  const by = criterionOf(geometry);
  const stress: StressResults = {
    ...sectionStress(solution, doc.design?.restrained),
    governing: envelope[by] && { ...envelope[by], by },
    envelope,
    lines: lines.map(({ name }, i) => ({ name, length: passages[i]?.length ?? 0 })),
    interfaces: interfaces.map(({ materials, at, length }) => ({ materials, at, length })),
  };
  if (stress.freeStrain === null) {
    warnings.push({ code: 'no-free-strain', message: 'Free strains are not worked out for a section with fibres.' });
  }
  return { loads, stress, warnings };
}

/** The self-balanced state alone: undefined without free strains, and null where fibres leave it unknown. */
function freeStrainResults(solution: SectionSolution): StressResults['freeStrain'] {
  if (!hasFreeStrains(solution)) return undefined;
  if (isFibrous(solution)) return null;
  const state = new CaseStresses(solution, { freeStrainFactor: 1 });
  return { ...freeMotion(solution), zzMax: state.peak('zz', 1), zzMin: state.peak('zz', -1) };
}

function probeStress(state: CaseStresses, at: Location): ProbeStress {
  const read = (name: MeasureName): number | null => state.reader(name)?.(at) ?? null;
  return {
    ...recordOf(PROBED, read),
    principal: state.gaps.length > 0 ? null : principalOf(state.tensorAt(at)),
    ...(isFibrous(state.solution) && {
      ...recordOf(IN_PLANE, read),
      materialAxes: recordOf(MATERIAL_STRESS_NAMES, (name) => read(`material${name}`)),
    }),
  };
}

function stressAlong(state: CaseStresses, spans: readonly Span[]): LineStress['along'] {
  const [zz, zx, zy] = (['zz', 'zx', 'zy'] as const).map((name) => state.reader(name));
  return spans.flatMap(({ from, length, places }) =>
    places.map((at, i) => ({
      distance: from + (i * length) / 2,
      zz: zz && zz(at),
      zx: zx && zx(at),
      zy: zy && zy(at),
    })),
  );
}

export function isNearSharpCorner({ geometry, corners }: SectionSolution, point: Point): boolean {
  const [x, y] = toLocal(geometry.frame, point);
  return corners.singular.some(({ at, radius, sharp }) => sharp && Math.hypot(x - at[0], y - at[1]) < radius);
}

function placeWarnings(
  { probes = [] }: SectionDocument,
  solution: SectionSolution,
  locations: (Location | null)[],
  lines: (Passage | null)[],
): Warning[] {
  const ofProbes = locations.flatMap((location, j) => {
    const warn = (code: string, what: string): Warning[] => [
      { code, message: `probes[${j}] at ${briefPoint(probes[j])} ${what}.`, points: [probes[j]] },
    ];
    if (!location) return warn('probe-outside', 'lies outside the section');
    if (!isNearSharpCorner(solution, probes[j])) return [];
    return warn('probe-singular', 'is close to a sharp corner, where shear stress depends on the mesh');
  });
  const ofLines = lines.flatMap((line, j) =>
    line ? [] : [{ code: 'line-outside', message: `lines[${j}] crosses no material.` }],
  );
  return [...ofProbes, ...ofLines];
}
