import type { EnvelopeAnswer } from '../../document/analyses/envelope';
import { beamOf } from '../../document/model/toBeamModel';
import type { Envelope, Occurrence } from '../../engine/beam/envelope';
import { sizesOf, UNRESOLVED, type Resultants } from '../../engine/beam/results/diagrams';
import { STRESS_NAMES } from '../../engine/fem/elasticity';
import { reactionNames, spanText } from '../display/beamWords';
import type { Chart, Series } from '../display/chart';
import { plainSymbols, type Format } from '../display/format';
import type { Reading } from '../display/reading';
import { DEGREES, DIAGRAMS, spanChart, type ResultantName } from './beam';
import { tableOf, type Block, type Column, type Presentation, type Table } from './blocks';

type Name = keyof Envelope['extremes'];

/** Below this share of its diagram's greatest curve, one is left out. */
const SLIGHT = 0.01;

const shown = (at: Resultants, name: Name): number => (name === 'twist' ? DEGREES : 1) * at[name];
const symbolOf = (name: Name): string => (name === 'twist' ? 'θ' : `{${name}}`);

/** The curves of a diagram that the loads cause at all, each with its greatest size. */
function curvesIn(
  { extent }: EnvelopeAnswer,
  { extremes }: Envelope,
  diagram: ResultantName,
): { name: Name; size: number }[] {
  const sizes = sizesOf(
    Object.values(extremes).flatMap((pair) => pair.map(({ resultants }) => resultants)),
    extent,
  );
  const all = (Object.keys(DIAGRAMS[diagram].curves) as Name[])
    .filter((name) => extremes[name].some(({ resultants }) => Math.abs(resultants[name]) > UNRESOLVED * sizes[name]))
    .map((name) => ({
      name,
      size: Math.max(...extremes[name].map(({ resultants }) => Math.abs(shown(resultants, name)))),
    }));
  return all.filter(({ size }) => size > SLIGHT * Math.max(...all.map((own) => own.size)));
}

/** The least and the greatest of each curve; null if the loads cause none of them. */
export function envelopeChart(
  answer: EnvelopeAnswer,
  own: Envelope,
  diagram: ResultantName,
  format: Format,
): Chart | null {
  const { name: words, quantity } = DIAGRAMS[diagram];
  const curves = curvesIn(answer, own, diagram).filter(({ name }) => name !== 'Tsv' && name !== 'Tw');
  if (curves.length === 0) return null;
  const series = curves.flatMap(({ name }, i) =>
    (['greatest', 'least'] as const).map((side): Series => ({
      name: curves.length > 1 ? `${symbolOf(name)}, ${side}` : side === 'least' ? 'Least' : 'Greatest',
      points: own.stations.map((station) => [station.z, format.toDisplay(shown(station[side], name), quantity)]),
      colour: ([1, 3, 2] as const)[i],
      dashed: side === 'least',
    })),
  );
  const title = `${words}${curves.length === 1 ? ` ${symbolOf(curves[0].name)}` : ''}, ${quantity === 'angle' ? 'degrees' : format.unit(quantity)}`;
  const description = `The envelope of the ${words.toLowerCase()} along the span.`;
  return spanChart(beamOf(answer.doc).length, { description, title, series, holding: [0] }, format);
}

export function occurrenceText({ combination, position, resultants }: Occurrence, format: Format): string {
  const loads = position === null ? '' : `, with the first travelling load at ${spanText(position, format)}`;
  return `At ${spanText(resultants.z, format)} under “${combination}”${loads}.`;
}

export function envelopeReadings({ envelope }: EnvelopeAnswer, format: Format, own: Envelope = envelope): Reading[] {
  const { governing, probes } = own;
  const ranges = probes.map((probe) => probe?.range.zz ?? -1);
  const widest = ranges.indexOf(Math.max(...ranges));
  const readings: Reading[] = [
    {
      id: 'governingStress',
      name: 'Governing',
      symbol: '{zz}',
      quantity: 'stress',
      value: governing.stress,
      place: `at ${spanText(governing.resultants.z, format)}`,
      about: {
        meaning:
          'The normal stress that the resultants give at the station where it comes nearest to the strength, over every combination and position.',
        formula: '{N}/{area} + {Mx} {y}/{Ixx} − {My} {x}/{Iyy} + {B} ω/{Iw}, in that station’s own section',
        use: 'Send the station to Stress or Design for its full check. Shear may govern elsewhere: see its envelope.',
      },
    },
  ];
  if (envelope.positions === 0 || !(ranges[widest] >= 0)) return readings;
  return [
    ...readings,
    {
      id: 'stressRange',
      name: 'Stress range',
      symbol: 'Δ{zz}',
      quantity: 'stress',
      value: ranges[widest],
      place: `at P${widest + 1}`,
      about: {
        meaning: 'How much the stress at a probe changes as the loads pass, in the combination where that is most.',
        formula: 'Δσ = the greatest less the least, over all positions',
        use: 'For fatigue, read it in a combination with the factors for fatigue. One passage may hold smaller cycles too, which this doesn’t count.',
      },
    },
  ];
}

export function extremesTable(answer: EnvelopeAnswer, own: Envelope, format: Format): Table {
  const rows = (Object.keys(DIAGRAMS) as ResultantName[]).flatMap((diagram) =>
    curvesIn(answer, own, diagram).flatMap(({ name }) =>
      own.extremes[name].map((at, side) => ({ name, side, at, quantity: DIAGRAMS[diagram].quantity })),
    ),
  );
  return tableOf(format, rows, [
    ['Result', null, ({ name, side }) => `${side ? 'Greatest' : 'Least'} ${plainSymbols(symbolOf(name), format)}`],
    ['Value', 'number', ({ name, at, quantity }) => format.toDisplay(shown(at.resultants, name), quantity), 1e-9],
    ['Unit', null, ({ quantity }) => format.unit(quantity)],
    ['{z}', 'span', ({ at }) => at.resultants.z],
    ['Combination', null, ({ at }) => at.combination],
    ...(answer.envelope.positions > 0
      ? [['Loads at', 'span', ({ at }) => at.position] satisfies Column<(typeof rows)[number]>]
      : []),
  ]);
}

/** Of the vertical force alone, unless `inFull`. */
export function reactionRanges({ doc }: EnvelopeAnswer, { reactions }: Envelope, format: Format, inFull = true): Table {
  const names = reactionNames(beamOf(doc));
  const noise = UNRESOLVED * Math.max(...reactions.flatMap(({ force }) => force.flat().map(Math.abs)));
  const columns = (inFull ? [0, 1, 2] : [1]).flatMap((axis) =>
    [0, 1].map((side): Column<(typeof reactions)[number]> => [
      `${side ? 'Greatest' : 'Least'} F{${'xyz'[axis]}}`,
      'force',
      ({ force }) => force[axis][side],
      noise,
    ]),
  );
  return tableOf(format, reactions, [['Support', null, (_, i) => names[i]], ...columns]);
}

/** Of σz alone, unless `inFull`. */
export function probeRanges({ probes }: Envelope, format: Format, inFull = true): Table {
  const noise =
    UNRESOLVED *
    Math.max(
      0,
      ...probes.flatMap((own) =>
        Object.values(own?.stress ?? {})
          .flat()
          .map(Math.abs),
      ),
    );
  type Probe = Envelope['probes'][number];
  return tableOf(format, probes, [
    ['Probe', null, (_, j) => `P${j + 1}`],
    ['Least {zz}', 'stress', (own) => own?.stress.zz[0], noise],
    ['Greatest {zz}', 'stress', (own) => own?.stress.zz[1], noise],
    ...STRESS_NAMES.filter((name) => inFull || name === 'zz').map((name): Column<Probe> => [
      `Δ{${name}}`,
      'stress',
      (own) => own?.range[name],
      noise,
    ]),
  ]);
}

export function stationRanges(answer: EnvelopeAnswer, own: Envelope, diagrams: ResultantName[], format: Format): Table {
  const columns = diagrams.flatMap((diagram) =>
    curvesIn(answer, own, diagram).flatMap(({ name, size }) =>
      (['least', 'greatest'] as const).map((side): Column<Envelope['stations'][number]> => [
        `${side === 'least' ? 'Least' : 'Greatest'} ${symbolOf(name)}`,
        DIAGRAMS[diagram].quantity,
        (station) => shown(station[side], name),
        1e-6 * size,
      ]),
    ),
  );
  return tableOf(format, own.stations, [['{z}', 'span', ({ z }) => z], ...columns]);
}

export const ENVELOPE: Presentation<EnvelopeAnswer> = {
  title: 'Envelope',
  isOfBeam: true,
  lead: envelopeReadings,
  fullFlag: { name: 'stations', help: 'the envelopes at every station, and each combination by itself' },
  blocks(answer, format, inFull) {
    const { envelope } = answer;
    const diagrams = Object.keys(DIAGRAMS) as ResultantName[];
    const each = inFull && envelope.combinations.length > 1 ? envelope.combinations : [];
    return [
      { remark: `The governing station: ${occurrenceText(envelope.governing, format).replace('At', 'at')}` },
      {
        title: 'Envelopes',
        table: inFull ? stationRanges(answer, envelope, diagrams, format) : undefined,
        charts: diagrams.flatMap((diagram) => envelopeChart(answer, envelope, diagram, format) ?? []),
      },
      { title: 'Extremes', table: extremesTable(answer, envelope, format) },
      { title: 'Reactions', table: reactionRanges(answer, envelope, format) },
      { title: 'Probes', table: probeRanges(envelope, format) },
      ...each.map((own): Block => ({ title: 'Extremes', of: own.name, table: extremesTable(answer, own, format) })),
    ];
  },
};
