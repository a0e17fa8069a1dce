import type { SectionAnalysis } from '../../document/analyses/section';
import type { LoadResults, PeakName } from '../../document/analyses/stress';
import type { SectionDocument, Units } from '../../document/schema';
import type { Point } from '../../engine/geometry/curve';
import type { StressPeak } from '../../engine/stress/caseStresses';
import { LIMITED_ACTIONS } from '../../engine/stress/elasticLimits';
import { coordinate, figures, table, unitOf } from './table';

const PEAK_NAMES: Record<PeakName, string> = {
  zzMax: 'greatest σzz',
  zzMin: 'least σzz',
  shear: 'shear |τ|',
  principal1: 'principal σ1',
  principal3: 'principal σ3',
  vonMises: 'von Mises',
  tresca: 'Tresca',
  utilisation: 'utilisation',
};

/** The elastic limits, the free strains' own stresses, each load case, and the envelope of several. */
export function stressTables(doc: SectionDocument, result: SectionAnalysis): string[] {
  const { loads, stress, units, section } = result;
  const [low, high] = section.bounds;
  const resolution = 1e-4 * Math.max(high[0] - low[0], high[1] - low[1]);
  const place = (point: Point): string => `(${point.map((value) => coordinate(value, resolution)).join(', ')})`;
  const nameOf = (i: number): string => loads[i].name ?? `load ${i + 1}`;
  const peakRow = (name: PeakName, peak: StressPeak | null): string[] => [
    PEAK_NAMES[name],
    figures(peak?.value),
    name === 'utilisation' ? '' : unitOf('stress', units),
    peak?.value ? `at ${place(peak.at)} in ${peak.material}` : '',
  ];
  const names = Object.keys(PEAK_NAMES) as PeakName[];
  const tables: string[] = [];

  if (Object.values(stress.elasticLimits).some((limit) => limit !== null)) {
    const rows = LIMITED_ACTIONS.map((action) => {
      return [action, figures(stress.elasticLimits[action]), unitOf(/^[TM]/.test(action) ? 'moment' : 'force', units)];
    });
    tables.push(table([['Elastic limits, each action alone'], ...rows], 'lrl'));
  }
  if (stress.freeStrain) {
    const { elongation, curvature, zzMax, zzMin } = stress.freeStrain;
    const noise = 1e-12 * (Math.abs(elongation) / resolution + Math.hypot(...curvature));
    const bending = curvature.map((value, i) => [
      `curvature about ${'xy'[i]}`,
      figures(value, noise),
      `1/${units.length}`,
    ]);
    const rows = [
      ['elongation', figures(elongation), ''],
      ...bending,
      peakRow('zzMax', zzMax),
      peakRow('zzMin', zzMin),
    ];
    tables.push(table([['Free strains alone'], ...rows], 'lrll'));
  }
  loads.forEach((load, i) => {
    const { peaks, neutralAxis } = load;
    const axis = neutralAxis
      ? [['neutral axis', figures(neutralAxis.angle), '°', `through ${place(neutralAxis.through)}`]]
      : [];
    tables.push(
      table([[`Peaks under ${nameOf(i)}`], ...names.map((name) => peakRow(name, peaks[name])), ...axis], 'lrll'),
    );
    if (load.probes.length > 0) tables.push(probeTable(doc, load, nameOf(i), units));
    const lines = stress.lines.map(({ name, length }, j) => ({
      name: name ?? `line ${j + 1}`,
      length,
      ...load.lines[j],
    }));
    const bonds = stress.interfaces.map(({ materials, at, length }, j) => {
      return { name: `${materials.join(' to ')} at ${place(at)}`, length, ...load.interfaces[j] };
    });
    const noise = 1e-9 * (peaks.shear?.value ?? 0);
    const rows = [...lines, ...bonds].map(({ name, length, shearFlow, meanShear }) => {
      return [name, figures(length), figures(shearFlow, noise * length), figures(meanShear, noise)];
    });
    const head = [
      'across',
      `length, ${units.length}`,
      `flow, ${unitOf('forcePerLength', units)}`,
      `mean, ${unitOf('stress', units)}`,
    ];
    if (rows.length > 0) tables.push(table([[`Shear flow under ${nameOf(i)}`], head, ...rows], 'lrrr'));
  });
  if (loads.length > 1) {
    const rows = names.map((name) => {
      const peak = stress.envelope[name];
      return [...peakRow(name, peak), peak ? `under ${nameOf(peak.load)}` : ''];
    });
    const governing = stress.governing ? `: ${nameOf(stress.governing.load)} governs` : '';
    tables.push(table([[`Envelope${governing}`], ...rows], 'lrlll'));
  }
  return tables;
}

function probeTable({ probes = [] }: SectionDocument, load: LoadResults, name: string, units: Units): string {
  const largest = load.probes.reduce(
    (most, p) => Math.max(most, ...[p?.zz, p?.zx, p?.zy].map((v) => Math.abs(v ?? 0))),
    0,
  );
  const rows = load.probes.map((p, j) => [
    ...probes[j].map(String),
    ...[p?.zz, p?.zx, p?.zy, p?.vonMises].map((v) => figures(v, 1e-9 * largest)),
    figures(p?.utilisation),
  ]);
  const head = ['x', 'y', 'σzz', 'τzx', 'τzy', 'von Mises', 'utilisation'];
  return table([[`Stresses under ${name}, ${unitOf('stress', units)}`], head, ...rows], 'rrrrrrr');
}
