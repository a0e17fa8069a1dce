import { caseName } from '../../document/analyses/analysis';
import type { SectionAnswer } from '../../document/analyses/section';
import type { LoadResults, PeakName, ProbeStress, StressResults } from '../../document/analyses/stress';
import type { StressAnswer } from '../../document/analyses/stressView';
import { hasConcrete } from '../../document/materials/materialEdits';
import type { SectionDocument } from '../../document/schema';
import { ACTION_QUANTITIES } from '../../document/units/actionQuantities';
import { sizeOfBounds } from '../../engine/geometry/box';
import type { SectionSolution } from '../../engine/section/solveSection';
import type { StressPeak } from '../../engine/stress/caseStresses';
import type { Crossing } from '../../engine/stress/crossing';
import { LIMITED_ACTIONS } from '../../engine/stress/elasticLimits';
import { ACTION_NAMES, type ActionName } from '../../engine/stress/loadCase';
import type { MeasureName } from '../../engine/stress/measures';
import type { NeutralAxis } from '../../engine/stress/neutralAxis';
import { digitsBesideOne } from '../display/figures';
import type { Format } from '../display/format';
import type { Explanation, Reading } from '../display/reading';
import { placeText, tableOf, type Block, type Column, type Table } from './blocks';
import { barTable, crackedReadings } from './concrete';
import { ABOUT_STRESS, FIELDS } from './stressExplanations';

type Peaks = Partial<Record<PeakName | keyof StressAnswer['causes'], StressPeak | null>>;

/** Each peak's name in a table and on a tile, its symbol and its measure. */
const PEAKS: Record<keyof Peaks, [long: string, short: string, symbol: string, measure: MeasureName]> = {
  zzMax: ['Greatest normal stress', 'Greatest', '{zz}', 'zz'],
  zzMin: ['Least normal stress', 'Least', '{zz}', 'zz'],
  shear: ['Greatest shear stress', 'Shear', '|τ|', 'shear'],
  principal1: ['Greatest principal stress', 'Principal', '{principal1}', 'principal1'],
  principal3: ['Least principal stress', 'Principal', '{principal3}', 'principal3'],
  vonMises: ['Greatest von Mises stress', 'Von Mises', '{vonMises}', 'vonMises'],
  tresca: ['Greatest Tresca stress', 'Tresca', '{tresca}', 'tresca'],
  utilisation: ['Utilisation', 'Utilisation', '', 'utilisation'],
  torsionShear: ['Shear due to', 'Shear due to', '{T}', 'torsionShear'],
  flexureShear: ['Shear due to', 'Shear due to', '{Vx}, {Vy}', 'flexureShear'],
  warpingShear: ['Shear due to', 'Shear due to', '{Tw}', 'warpingShear'],
};

/** In the order given. `size` is the section's. */
export function peakReadings(peaks: Peaks, size: number, isShort = false): Reading[] {
  const entries = Object.entries(peaks) as [keyof Peaks, StressPeak | null][];
  const scale = Math.max(...entries.map(([id, peak]) => (id === 'utilisation' ? 0 : Math.abs(peak?.value ?? 0))));
  return entries.map(([id, peak]) => {
    const [long, short, symbol, measure] = PEAKS[id];
    const [{ about }, at] = [FIELDS[measure], peak?.value ? placeText(peak.at, size) : null];
    return {
      id,
      name: isShort ? short : long,
      symbol,
      ...(id === 'utilisation'
        ? { quantity: 'number', digits: digitsBesideOne(peak?.value) }
        : { quantity: 'stress', scale }),
      value: peak && peak.value,
      missing: 'See the warnings',
      place: at ? `in ${peak?.material} at ${at}` : undefined,
      about: { ...about, meaning: about.meaning + (at ? ` This peak is at ${at}.` : '') },
    };
  });
}

export const ACTION_WORDS: Record<ActionName, string> = {
  N: 'Axial force',
  Vx: 'Shear',
  Vy: 'Shear',
  Mx: 'Moment',
  My: 'Moment',
  T: 'Torque',
  Tw: 'Torque',
  B: 'Bimoment',
};

function actionReading(id: string, action: ActionName, value: number | null, about: Explanation): Reading {
  return { id, name: ACTION_WORDS[action], symbol: `{${action}}`, quantity: ACTION_QUANTITIES[action], value, about };
}

export function actionReadings({ resultants }: LoadResults): Reading[] {
  return ACTION_NAMES.map((name) => actionReading(name, name, resultants[name], ABOUT_STRESS.cases));
}

export function limitReadings(limits: StressResults['elasticLimits'], { whole }: SectionSolution): Reading[] {
  const missing = whole ? 'All sharp corners' : 'Separate parts';
  return LIMITED_ACTIONS.map((action) => ({
    ...actionReading(`limit${action}`, action, limits[action], ABOUT_STRESS.limit),
    missing,
  }));
}

export function axisReadings(axis: NeutralAxis | null, size: number): Reading[] {
  if (!axis) return [];
  const place = { quantity: 'length', scale: size, about: ABOUT_STRESS.axis } as const;
  return [
    { id: 'axisAngle', name: 'Angle', quantity: 'angle', value: axis.angle, about: ABOUT_STRESS.axis },
    { ...place, id: 'axisX', name: 'Passes through', symbol: '{x}', value: axis.through[0] },
    { ...place, id: 'axisY', name: 'Passes through', symbol: '{y}', value: axis.through[1] },
  ];
}

export function freeStrainReadings(results: StressResults['freeStrain'], size: number): Reading[] {
  if (!results) return [];
  const { elongation, curvature, zzMax, zzMin } = results;
  const scale = Math.hypot(...curvature, elongation / size);
  const bending = { name: 'Curvature', quantity: 'twistRate', scale, about: ABOUT_STRESS.motion } as const;
  const stress = { symbol: '{zz}', quantity: 'stress', about: ABOUT_STRESS.balanced } as const;
  return [
    {
      id: 'elongation',
      name: 'Elongation',
      symbol: 'ε₀',
      quantity: 'number',
      value: elongation,
      scale: scale * size,
      about: ABOUT_STRESS.motion,
    },
    { ...bending, id: 'curvatureX', symbol: '{curvatureX}', value: curvature[0] },
    { ...bending, id: 'curvatureY', symbol: '{curvatureY}', value: curvature[1] },
    { ...stress, id: 'balancedMax', name: 'Greatest', value: zzMax && zzMax.value },
    { ...stress, id: 'balancedMin', name: 'Least', value: zzMin && zzMin.value },
  ];
}

export function probeName(index: number): string {
  return `P${index + 1}`;
}

export function lineName({ name }: { name?: string }, index: number): string {
  return name || `L${index + 1}`;
}

export function probeTable({ probes = [] }: SectionDocument, load: LoadResults, format: Format): Table {
  const noise = 1e-9 * (load.peaks.vonMises?.value ?? 0);
  const table = tableOf(format, load.probes, [
    ['Probe', null, (_, j) => probeName(j)],
    ['{x}', 'length', (_, j) => probes[j][0]],
    ['{y}', 'length', (_, j) => probes[j][1]],
    ...(['zz', 'zx', 'zy', 'vonMises', 'tresca'] as const).map((key): Column<ProbeStress | null> => [
      `{${key}}`,
      'stress',
      (own) => own?.[key],
      noise,
    ]),
    ['Utilisation', 'number', (own) => own?.utilisation],
  ]);
  return { ...table, keys: probes.map((at) => `Probe at (${at.join(', ')})`) };
}

/** The shear across a line or an interface. A line that crosses no material has none of it. */
export interface Flow extends Partial<Crossing> {
  name: string;
  length?: number;
}

/** Of the peak shear stress. A mean below this is within the mesh's error of zero. */
const FLOW_NOISE = 1e-4;

export function flowsOf(
  { lines = [] }: SectionDocument,
  places: { lines: ({ length: number } | null)[]; interfaces: StressResults['interfaces'] },
  load: LoadResults,
): Record<'lines' | 'interfaces', Flow[]> {
  const flow = (name: string, length: number | undefined, crossing: Crossing | null): Flow => {
    if (!crossing) return { name };
    const { shearFlow, meanShear } = crossing;
    const isNoise = meanShear !== null && Math.abs(meanShear) < FLOW_NOISE * (load.peaks.shear?.value ?? 0);
    return { name, length, shearFlow: isNoise ? 0 : shearFlow, meanShear: isNoise ? 0 : meanShear };
  };
  return {
    lines: lines.map((line, j) => flow(lineName(line, j), places.lines[j]?.length, load.lines[j])),
    interfaces: places.interfaces.map(({ materials, length }, j) =>
      flow(materials.join(' → '), length, load.interfaces[j]),
    ),
  };
}

export function flowTable(flows: Flow[], format: Format): Table {
  return tableOf(format, flows, [
    ['Across', null, ({ name }) => name],
    ['Length', 'length', ({ length }) => length],
    ['Shear flow', 'forcePerLength', ({ shearFlow }) => shearFlow],
    ['Mean shear', 'stress', ({ meanShear }) => meanShear],
  ]);
}

/** The elastic limits, the free strains' own stresses, each load case, and the envelope of several. */
export function stressBlocks({ doc, solution, section, loads, stress }: SectionAnswer, format: Format): Block[] {
  const size = sizeOfBounds(section.bounds);
  const limits = limitReadings(stress.elasticLimits, solution);
  const ofCases = loads.flatMap((load, i): Block[] => {
    const of = caseName(loads, i);
    const { lines, interfaces } = flowsOf(doc, stress, load);
    const bonds = interfaces.map((own, j) => ({
      ...own,
      name: `${own.name} at ${placeText(stress.interfaces[j].at, size)}`,
    }));
    return [
      { title: 'Actions', of, readings: actionReadings(load).filter(({ value }) => value !== 0) },
      { title: 'Peaks', of, readings: peakReadings(load.peaks, size) },
      {
        title: 'Neutral axis',
        of,
        readings: axisReadings(load.neutralAxis, size).map((own, k) =>
          k ? own : { ...own, name: 'Angle of the neutral axis' },
        ),
      },
      { title: 'Cracked section', of, readings: crackedReadings(load, size) },
      { title: 'Bars', of, table: barTable(doc, load, format) },
      { title: 'Probes', of, table: probeTable(doc, load, format) },
      {
        title: 'Shear flow',
        of,
        table: flowTable(
          [...lines, ...(hasConcrete(doc) ? bonds.filter(({ shearFlow }) => shearFlow) : bonds)],
          format,
        ),
      },
    ];
  });
  const envelope = peakReadings(stress.envelope, size).map((own) => {
    const peak = stress.envelope[own.id as PeakName];
    return peak && own.place ? { ...own, place: `${own.place} under ${caseName(loads, peak.load)}` } : own;
  });
  const remark = stress.governing ? `${caseName(loads, stress.governing.load)} governs.` : undefined;
  return [
    { title: 'Elastic limits, each action alone', readings: limits.some(({ value }) => value !== null) ? limits : [] },
    { title: 'Free strains alone', readings: freeStrainReadings(stress.freeStrain, size) },
    ...ofCases,
    ...(loads.length > 1 ? [{ title: 'Envelope', readings: envelope, remark }] : []),
  ];
}
