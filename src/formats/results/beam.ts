import type { BeamAnswer } from '../../document/analyses/beam';
import { actingCombination } from '../../document/model/loadCases';
import { beamOf } from '../../document/model/toBeamModel';
import type { SectionDocument } from '../../document/schema';
import type { Quantity } from '../../document/units/units';
import type { SectionConstants } from '../../engine/beam/member/constants';
import { AXES, type Vector } from '../../engine/beam/model';
import { sizesOf, totalForce, UNRESOLVED, type Resultants } from '../../engine/beam/results/diagrams';
import type { BeamProbe } from '../../engine/beam/results/probes';
import { STRESS_NAMES } from '../../engine/fem/elasticity';
import { spanText, reactionNames, theoryLabel } from '../display/beamWords';
import type { Chart, Series } from '../display/chart';
import { formatInput } from '../display/figures';
import type { Format } from '../display/format';
import type { Reading } from '../display/reading';
import { roundedUp, scaleAround } from '../display/scale';
import { tableOf, type Block, type Column, type Presentation, type Table } from './blocks';
import type { Cell } from './delimited';

export const DEGREES = 180 / Math.PI;

type Measure = Extract<Quantity, 'length' | 'angle' | 'force' | 'moment' | 'bimoment'>;

/** In their texts, `{Vx}` stands for a symbol. */
export const DIAGRAMS = {
  deflection: { name: 'Deflection', quantity: 'length', curves: { uy: '{uy}', ux: '{ux}', uz: '{uz}' } },
  twist: { name: 'Twist', quantity: 'angle', curves: { twist: 'θ' } },
  axial: { name: 'Axial force', quantity: 'force', curves: { N: '{N}' } },
  shear: { name: 'Shear force', quantity: 'force', curves: { Vy: '{Vy}', Vx: '{Vx}' } },
  moment: { name: 'Bending moment', quantity: 'moment', curves: { Mx: '{Mx}', My: '{My}' } },
  torque: { name: 'Torque', quantity: 'moment', curves: { Tsv: 'Saint-Venant', Tw: 'Warping', T: 'Total' } },
  bimoment: { name: 'Bimoment', quantity: 'bimoment', curves: { B: '{B}' } },
} satisfies Record<string, { name: string; quantity: Measure; curves: Partial<Record<keyof Resultants, string>> }>;

/** The size that each kind of result has in this beam, whichever of them the loads cause. */
export function referencesOf({ diagrams, extent }: BeamAnswer): Record<Measure, number> {
  const { uy, twist, Vy, Mx, B } = sizesOf(diagrams, extent);
  return { length: uy, angle: DEGREES * twist, force: Vy, moment: Mx, bimoment: B };
}

export type ResultantName = keyof typeof DIAGRAMS;

const LEFT_OUT =
  'Close to a concentrated load or a support, the stress of the resultants stands in for the local one. Sharp corners are left out.';

export function beamReadings(solved: BeamAnswer, format: Format): Reading[] {
  const { diagrams, peaks, local } = solved;
  const greatest = (of: (at: (typeof diagrams)[number]) => number): { value: number; z: number } =>
    diagrams
      .map((at) => ({ value: of(at), z: at.z }))
      .reduce((most, own) => (Math.abs(own.value) > Math.abs(most.value) ? own : most));
  const deflection = greatest(({ ux, uy }) => Math.hypot(ux, uy));
  const twist = greatest((at) => DEGREES * at.twist);
  const references = referencesOf(solved);
  const resolved = (value: number, reference: number): number => (Math.abs(value) < UNRESOLVED * reference ? 0 : value);
  const where = ({ z }: { z: number }): string => `It is greatest at {z} = ${spanText(z, format)}.`;
  const placed = ({ z }: { z: number }): string => `at ${spanText(z, format)}`;
  const readings: Reading[] = [
    {
      id: 'deflection',
      name: 'Deflection',
      quantity: 'length',
      value: resolved(deflection.value, references.length),
      place: placed(deflection),
      about: {
        meaning: 'How far the shear centre moves across the span, with the section’s distortion averaged out.',
        formula: '√({ux}² + {uy}²)\nA slender cantilever: PL³/(3EI)',
        use: where(deflection),
      },
    },
    {
      id: 'twist',
      name: 'Twist',
      symbol: 'θ',
      quantity: 'angle',
      value: resolved(twist.value, references.angle),
      place: placed(twist),
      about: {
        meaning: 'The section’s mean rotation about the beam’s axis, anticlockwise on the drawing.',
        formula: '{T} = G{J} θ′ − E{Iw} θ‴\nFree to warp: θ = {T}L/(G{J})',
        use: `${where(twist)} A force through the shear centre causes none.`,
      },
    },
    {
      id: 'normalStress',
      name: 'Normal',
      symbol: '{zz}',
      quantity: 'stress',
      value: resolved(peaks.zz.value, peaks.vonMises.value),
      place: placed(peaks.zz),
      about: {
        meaning:
          'The stress along the beam of greatest size, from bending, axial force and restrained warping together. Tension is positive.',
        formula:
          'About principal axes, and away from supports and loads:\n{N}/{area} + {Mx} {y}/{Ixx} − {My} {x}/{Iyy} + {B} ω/{Iw}',
        use: `${where(peaks.zz)} ${LEFT_OUT}`,
      },
    },
    {
      id: 'vonMises',
      name: 'Von Mises',
      symbol: '{vonMises}',
      quantity: 'stress',
      value: peaks.vonMises.value,
      place: placed(peaks.vonMises),
      about: {
        meaning:
          'All six stresses as one, to compare with a metal’s yield stress. It can be less than |{zz}|, as beside a clamp, which keeps the section from contracting.',
        formula: '√(½[({xx} − {yy})² + ({yy} − {zz})² + ({zz} − {xx})²] + 3({xy}² + {zx}² + {zy}²))',
        use: `${where(peaks.vonMises)} ${LEFT_OUT}`,
      },
    },
  ];
  if (!local) return readings;
  return [
    ...readings,
    {
      id: 'localStress',
      name: local.cause === 'point-load' ? 'Local, at a load' : 'Local, at a support',
      symbol: '{vonMises}',
      quantity: 'stress',
      value: local.vonMises,
      place: placed(local),
      digits: 2,
      about: {
        meaning:
          'The stress where a concentrated force spreads into the walls. It grows without limit towards the force, and is read just outside the amber zone.',
        formula: 'At a distance r in a web of thickness t: about 2F/(π t r)',
        use: `${where(local)} A real force has a bearing length, so take it as a sign that the wall needs a check or a stiffener. A bracket spreads a load over the whole section.`,
      },
    },
  ];
}

export function estimateOf({ error, theory, final, singularities }: BeamAnswer): string {
  if (theory.name === 'solid') return 'The full solid: only its mesh limits it.';
  if (!error) return final ? '' : 'The error is estimated once the beam is at rest.';
  const percent = (share: number): string => `${formatInput(roundedUp(Math.max(100 * share, 0.01)), 1)}%`;
  const clear = singularities.length > 0 ? ' (clear of singular places)' : '';
  const sizes = `${percent(error.displacement)} in displacement, ${percent(error.stress)} in stress${clear}`;
  return theory.name === 'automatic' ? `Estimated error: ${sizes}.` : `Off the automatic theory by up to ${sizes}.`;
}

/** Curves along the span. Their z is in the document's units, and the value axis holds `holding` besides. */
export function spanChart(
  length: number,
  {
    description,
    title,
    series,
    holding,
  }: Pick<Chart, 'description' | 'series'> & { title: string; holding: readonly number[] },
  format: Format,
): Chart {
  const perLength = format.toDisplay(1, 'span');
  const values = series.flatMap(({ points }) => points.map(([, value]) => value)).filter(Number.isFinite);
  const [least, most] = [Math.min, Math.max].map((pick) =>
    values.reduce((a, b) => pick(a, b), values[0] ?? holding[0]),
  );
  // A hair across zero is not worth a step of the axis.
  const extremes = [least, most].map((value) => (Math.abs(value) < 0.01 * (most - least) ? 0 : value));
  return {
    description,
    x: { title: `{z}, ${format.unit('span')}`, range: { low: 0, high: perLength * length } },
    y: { title, range: scaleAround([...extremes, ...holding]) },
    series: series.map((one) => ({ ...one, points: one.points.map(([z, value]) => [perLength * z, value]) })),
  };
}

/** Below this share of its reference, a curve is drawn as flat as it is, and not stretched to fill the axis. */
const SLIGHT = 0.01;

/** A diagram beside that of any second theory; its values at a station, in words; and whether it is all but flat. */
export function diagramOf(
  name: ResultantName,
  solved: BeamAnswer,
  overlay: BeamAnswer | null,
  format: Format,
): {
  chart: Chart;
  readout: (at: Resultants) => string;
  isSlight: boolean;
} {
  const { quantity, curves, name: words } = DIAGRAMS[name];
  const reference = referencesOf(solved)[quantity];
  const valueOf = (at: Resultants, key: keyof Resultants): number => {
    const value = (key === 'twist' ? DEGREES : 1) * at[key];
    return Math.abs(value) < UNRESOLVED * reference ? 0 : value;
  };
  const sizeOf = (key: keyof Resultants): number =>
    [solved, overlay ?? solved]
      .flatMap(({ diagrams }) => diagrams)
      .reduce((most, at) => Math.max(most, Math.abs(valueOf(at, key))), 0);
  const all = (Object.entries(curves) as [keyof Resultants, string][]).map(([key, text], i) => ({
    key,
    text,
    colour: ([1, 3, 2] as const)[i],
    size: sizeOf(key),
  }));
  const largest = Math.max(...all.map(({ size }) => size));
  const shown =
    largest > 0 ? all.filter(({ size }) => size > SLIGHT * largest) : [all.find(({ key }) => key === 'T') ?? all[0]];
  const unit = format.toDisplay(1, quantity);
  const seriesOf = ({ diagrams, theory }: BeamAnswer, dashed: boolean): Series[] =>
    shown.map(({ key, text, colour }) => ({
      name: text + (dashed ? `, ${theoryLabel(theory)}` : ''),
      points: diagrams.map((at) => [at.z, unit * valueOf(at, key)]),
      // Alone, the second theory has the colour of its outline in 3D.
      colour: dashed && shown.length === 1 ? 2 : colour,
      dashed,
      // A lone curve is named by the readout above it.
      unlisted: shown.length > 1 ? dashed : !overlay && name !== 'torque',
    }));
  // One entry of the key stands for all of the second theory's curves.
  const key: Series[] =
    overlay && shown.length > 1 ? [{ name: theoryLabel(overlay.theory), points: [], colour: 3, dashed: true }] : [];
  // Several values have no room for it.
  const equals = shown.length === 1 ? ' = ' : ' ';
  const least = unit * SLIGHT * reference;

  const isSlight = unit * largest < least;
  const curvesShown = {
    description: `${words} along the span. Its greatest size is ${format.text(largest, quantity)}.`,
    title: `${words}${shown.length === 1 && name !== 'torque' ? ` ${shown[0].text}` : ''}, ${quantity === 'angle' ? 'degrees' : format.unit(quantity)}`,
    series: [...seriesOf(solved, false), ...(overlay ? seriesOf(overlay, true) : []), ...key],
    holding: isSlight ? [-least, least] : [0],
  };
  const readout = (at: Resultants): string =>
    shown
      .map(
        (own) =>
          `${name === 'torque' ? `{${own.key}}` : own.text}${equals}${format.figures(valueOf(at, own.key), quantity)}`,
      )
      .join(' · ');
  return { chart: spanChart(solved.length, curvesShown, format), readout, isSlight };
}

/** Those diagrams at some stations, or at their least or greatest anywhere. */
export function diagramTable(
  solved: BeamAnswer,
  stations: (Resultants | 'min' | 'max')[],
  names: string[],
  format: Format,
): Table {
  const references = referencesOf(solved);

  const columns = names.flatMap((name) => {
    const { quantity, curves } = DIAGRAMS[name as ResultantName];
    return (Object.keys(curves) as (keyof Resultants)[]).map((key): Column<Resultants | 'min' | 'max'> => [
      key === 'twist' ? 'θ' : `{${key}}`,
      quantity,
      (row) =>
        (key === 'twist' ? DEGREES : 1) *
        (typeof row === 'string' ? Math[row](...solved.diagrams.map((at) => at[key])) : row[key]),
      UNRESOLVED * references[quantity],
    ]);
  });
  const place = (row: Resultants | 'min' | 'max'): Cell =>
    typeof row === 'string' ? { min: 'least', max: 'greatest' }[row] : row.z;
  return tableOf(format, stations, [
    typeof stations[0] === 'string' ? ['', null, place] : ['{z}', 'span', place],
    ...columns,
  ]);
}

export function reactionTable(solved: BeamAnswer, format: Format): Table {
  const { reactions, doc } = solved;
  const rows = [
    ...reactions.map((own) => ({ ...own, moment: own.at ? null : own.moment })),
    { z: null, at: null, force: totalForce(reactions, beamOf(doc)), moment: null },
  ];
  const noise = { ...referencesOf(solved), at: 0 };
  const columns = (key: 'at' | 'force' | 'moment', headings: string[]): Column<(typeof rows)[number]>[] =>
    headings.map((text, axis) => [
      text,
      key === 'at' ? 'length' : key,
      (row) => row[key]?.[axis],
      UNRESOLVED * noise[key],
    ]);
  const names = [...reactionNames(beamOf(doc)), 'Total'];
  return tableOf(format, rows, [
    ['Support', null, (_, i) => names[i]],
    ['{z}', 'span', ({ z }) => z],
    ...columns('at', reactions.some(({ at }) => at) ? ['{x}', '{y}'] : []),
    ...columns('force', ['F{x}', 'F{y}', 'F{z}']),
    ...columns('moment', ['{Mx}', '{My}', '{T}']),
  ]);
}

/** At every station, or only where each flange's peak factor is greatest. */
export function shearLagTable({ shearLag: { flanges } }: BeamAnswer, format: Format, inFull = true): Table {
  const rows = flanges.flatMap(({ side, width, stations }) => {
    const worst = stations.toSorted((a, b) => (b.peakFactor ?? 0) - (a.peakFactor ?? 0)).slice(0, 1);
    return (inFull ? stations : worst.filter(({ peakFactor }) => peakFactor)).map((own) => ({ side, width, ...own }));
  });
  return tableOf(format, rows, [
    ['Flange', null, ({ side }) => side],
    ['Width', 'length', ({ width }) => width],
    ['{z}', 'span', ({ z }) => z],
    ['Peak factor', 'number', ({ peakFactor }) => peakFactor],
    ['Effective width', 'length', ({ effectiveWidth }) => effectiveWidth],
    ['EN 1993-1-5', 'length', ({ eurocodeWidth }) => eurocodeWidth],
    ['Read at', 'span', ({ readAt }) => readAt],
  ]);
}

/** The beam's probes, with their displacements and any other columns. */
export function beamProbeTable<Probe extends { u: Vector | null } | null>(
  doc: SectionDocument,
  probes: Probe[],
  more: Column<Probe>[],
  format: Format,
): Table {
  const places = beamOf(doc).probes ?? [];
  const noise = 1e-7 * Math.max(0, ...probes.map((probe) => Math.hypot(...(probe?.u ?? []))));
  return tableOf(format, probes, [
    ['Probe', null, (_, j) => `P${j + 1}`],
    ...AXES.map((axis, i): Column<Probe> => [`{${axis}}`, axis === 'z' ? 'span' : 'length', (_, j) => places[j][i]]),
    ...AXES.map((axis, i): Column<Probe> => [`{u${axis}}`, 'length', (probe) => probe?.u?.[i], noise]),
    ...more,
  ]);
}

/** Narrow enough for the panel. */
export function probeSummary({ probes, peaks }: BeamAnswer, format: Format): Table {
  const noise = UNRESOLVED * peaks.vonMises.value;
  return tableOf(format, probes.slice(0, 50), [
    ['Probe', null, (_, j) => `P${j + 1}`],
    ['{uy}', 'length', (probe) => probe?.u[1], UNRESOLVED * peaks.u.value],
    ['{zz}', 'stress', (probe) => probe?.stress.zz, noise],
    ['|τ|', 'stress', (probe) => probe && Math.hypot(probe.stress.zx, probe.stress.zy), noise],
  ]);
}

type Constant = { name: string; quantity: Quantity; curves: Record<string, (at: SectionConstants) => number> };

/** What is charted of the sections of a member that varies, by symbol. */
export const CONSTANTS = {
  inertia: {
    name: 'Second moments',
    quantity: 'inertia',
    curves: { '{Ixx}': (at) => at.Ixx, '{Iyy}': (at) => at.Iyy },
  },
  area: { name: 'Area', quantity: 'area', curves: { '{area}': (at) => at.area } },
  torsion: { name: 'Torsion constant', quantity: 'inertia', curves: { '{J}': (at) => at.J } },
  warping: { name: 'Warping constant', quantity: 'warpingConstant', curves: { '{Iw}': (at) => at.Iw } },
  mass: { name: 'Mass', quantity: 'massPerLength', curves: { m: (at) => at.mass ?? NaN } },
  heights: {
    name: 'Heights of the centres',
    quantity: 'length',
    curves: { '{centroidY}': (at) => at.centroid[1], '{shearCentreY}': (at) => at.shearCentre[1] },
  },
  offsets: {
    name: 'Offsets of the centres',
    quantity: 'length',
    curves: { '{centroidX}': (at) => at.centroid[0], '{shearCentreX}': (at) => at.shearCentre[0] },
  },
} satisfies Record<string, Constant>;

export type ConstantName = keyof typeof CONSTANTS;

export function constantsChart(
  name: ConstantName,
  { sections = [], length, extent }: BeamAnswer,
  format: Format,
): Chart {
  const { name: words, quantity, curves }: Constant = CONSTANTS[name];
  const series = Object.entries(curves).map(([symbol, of], i, all): Series => ({
    name: symbol,
    points: sections.map((at) => [at.z, format.toDisplay(of(at), quantity)]),
    colour: i ? 3 : 1,
    dashed: i > 0,
    unlisted: all.length === 1,
  }));
  // Rounding in a centre that stays on the axis is not stretched to fill the chart.
  const least = quantity === 'length' ? SLIGHT * format.toDisplay(extent, quantity) : 0;
  const title = `${words}, ${format.unit(quantity)}`;
  return spanChart(
    length,
    { description: `${words} along the span.`, title, series, holding: [-least + 0, least] },
    format,
  );
}

export function constantsTable(sections: readonly SectionConstants[], format: Format): Table {
  const size = Math.sqrt(sections[0]?.area ?? 0);
  const columns = Object.values<Constant>(CONSTANTS).flatMap(({ quantity, curves }) =>
    Object.entries(curves).map(([symbol, of]): Column<SectionConstants> => [
      symbol,
      quantity,
      (at) => (Number.isNaN(of(at)) ? null : of(at)),
      quantity === 'length' ? UNRESOLVED * size : 0,
    ]),
  );
  return tableOf(format, sections, [
    ['{z}', 'span', ({ z }) => z],
    ['Twist', 'angle', ({ rotation }) => rotation],
    ...columns,
  ]);
}

export const BEAM: Presentation<BeamAnswer> = {
  title: 'Beam',
  isOfBeam: true,
  lead: beamReadings,
  blocks(solved, format, inFull) {
    const { doc, theory, modes, unknowns, stations, probes, peaks, shearLag } = solved;
    const diagrams = (title: string, names: ResultantName[]): Block[] => [
      {
        title,
        table: diagramTable(solved, stations, names, format),
        charts: names
          .map((name) => diagramOf(name, solved, null, format))
          .flatMap(({ chart, isSlight }) => (isSlight ? [] : chart)),
      },
      { title: `Extremes of the ${title.toLowerCase()}`, table: diagramTable(solved, ['min', 'max'], names, format) },
    ];
    const stresses = STRESS_NAMES.map((name): Column<BeamProbe | null> => [
      `{${name}}`,
      'stress',
      (probe) => probe?.stress[name],
      UNRESOLVED * peaks.vonMises.value,
    ]);
    return [
      { remark: `Theory: ${theoryLabel(theory)}, with ${modes} modes and ${unknowns} unknowns. ${estimateOf(solved)}` },
      ...(doc.beam?.combinations?.length
        ? [{ remark: `Under the combination “${actingCombination(doc.beam).name}”.` }]
        : []),
      { title: 'Reactions', table: reactionTable(solved, format) },
      ...(doc.beam?.profile?.length && solved.sections
        ? [
            {
              title: 'Section constants',
              table: constantsTable(
                solved.sections.filter((_, i, all) => i % 6 === 0 || i === all.length - 1),
                format,
              ),
              charts: (['inertia', 'area', 'torsion'] as const).map((name) => constantsChart(name, solved, format)),
            },
          ]
        : []),
      ...diagrams('Resultants', ['axial', 'shear', 'moment', 'torque', 'bimoment']),
      ...diagrams('Motion', ['deflection', 'twist']),
      {
        title: inFull ? 'Shear lag' : 'Shear lag, where it is greatest',
        table: shearLagTable(solved, format, inFull ?? false),
        remark: shearLag.note ?? undefined,
      },
      { title: 'Probes', table: beamProbeTable(doc, probes, stresses, format) },
    ];
  },
};
