import type { Beam, BeamLoadEntry, BeamSpringEntry, BeamSupport, StationEntry } from '../../document/beamSchema';
import { stretchOf } from '../../document/edit/beam/beamEdits';
import { hasOwnParts } from '../../document/edit/beam/profileEdits';
import { springQuantities } from '../../document/edit/itemKinds';
import { casesOf, factorIn } from '../../document/model/loadCases';
import { isLength } from '../../document/shapes/definition';
import { definitionOf } from '../../document/shapes/registry';
import type { Quantity } from '../../document/units/units';
import { FORCE_QUANTITIES, LOAD_KINDS, spanText, springName, SUPPORT_KINDS } from '../display/beamWords';
import type { Chart, Note, Pair } from '../display/chart';
import { formatInput } from '../display/figures';
import { plainSymbols, type Format } from '../display/format';
import { tableOf, type Block, type Column } from './blocks';

/** A load's vector, without its zero components. */
function componentsText(
  names: string[],
  values: readonly number[] | undefined,
  quantity: Quantity,
  format: Format,
): string[] {
  return names.flatMap((name, i) =>
    values?.[i] ? `${plainSymbols(name, format)} = ${format.text(values[i], quantity)}` : [],
  );
}

function loadText(load: BeamLoadEntry, format: Format): string {
  if (load.kind === 'weight') return `${formatInput(load.factor ?? 1)} × its weight`;
  if (load.kind === 'free-strain') return `${formatInput(load.factor ?? 1)} × the section’s`;
  // A torque per length is a force.
  if (load.kind === 'torque')
    return `${format.text(load.torque * format.fromDisplay(1, 'span'), 'moment')}/${format.unit('span')}`;
  const force = load.kind === 'surface' ? load.traction : load.force;
  const texts = componentsText(['F{x}', 'F{y}', 'F{z}'], force, FORCE_QUANTITIES[load.kind], format);
  if (load.kind === 'section') {
    texts.push(...componentsText(['{Mx}', '{My}', '{T}'], load.moment, 'moment', format));
    texts.push(...componentsText(['{B}'], [load.bimoment ?? 0], 'bimoment', format));
  }
  return texts.join(', ') || 'Nothing';
}

/** The beam from the side, a hundred units long, with its supports below and its loads above. */
function elevation({ length, supports, springs = [], loads = [] }: Beam, format: Format): Chart {
  const [along, gap] = [(z: number): number => (100 * z) / length, [0, NaN] as const];
  const box = (from: number, to: number, low: number, high: number): Pair[] => [
    [from, low],
    [to, low],
    [to, high],
    [from, high],
    [from, low],
    gap,
  ];
  const held = supports.flatMap(({ z, kind }): Pair[] => {
    const at = along(z);
    const half = kind === 'clamped' || kind === 'guided' ? 0.6 : 0.1;
    if (kind !== 'diaphragm' && kind !== 'bearing') return box(at - half, at + half, -3, 1);
    return [[at, -0.8], [at - 1.3, -3], [at + 1.3, -3], [at, -0.8], gap];
  });
  const coils = springs.flatMap((spring) => {
    const [from, to] = stretchOf(spring, length).map(along);
    const steps = Math.ceil((to - from) / 5);
    return Array.from({ length: steps + 1 }, (_, i) => from + (i * (to - from)) / (steps || 1)).flatMap(
      (at): Pair[] => [...[0, 0.6, -0.6, 0.6, -0.6, 0].map((side, k): Pair => [at + side, -0.8 - 0.44 * k]), gap],
    );
  });
  const stretches = loads.map((load) => stretchOf(load, length).map(along));
  // Spread loads are stacked, and concentrated ones reach above them.
  const layers = stretches.map((_, i) => Math.min(3, stretches.slice(0, i).filter(([from, to]) => from < to).length));
  const top = 6 + 3 * Math.max(0, ...layers);
  const loaded = stretches.flatMap(([from, to], i): Pair[] =>
    from < to
      ? box(from, to, 1.4 + 3 * layers[i], 4 + 3 * layers[i])
      : [[from, top], [from, 1], gap, [from - 0.6, 2.4], [from, 1], [from + 0.6, 2.4], gap],
  );
  return {
    description: 'The beam from the side, with the places of its supports and loads',
    shape: 'drawing',
    x: { title: '', range: { low: -3, high: 103 } },
    y: {
      title: `${spanText(length, format)} long, from {z} = 0 on the left. The marks give places, not directions`,
      range: { low: -6, high: top + 2 },
    },
    series: [
      { name: 'Beam', points: [...box(0, 100, -0.8, 0.8), ...held, ...coils], colour: 3, unlisted: true },
      { name: 'Loads', points: loaded, colour: 2, unlisted: true },
    ],
    notes: [
      ...supports.map(({ z }, i): Note => ({ text: `S${i + 1}`, at: [along(z), -3], anchor: 'middle', isBelow: true })),
      ...stretches.map(([from, to], i): Note => ({
        text: `Load ${i + 1}`,
        at: from < to ? [from, 1.4 + 3 * layers[i]] : [from, top],
        anchor: from < to ? 'start' : 'middle',
      })),
    ],
  };
}

function curveText({ radius }: Beam, format: Format): string | undefined {
  const axis = radius?.x === undefined ? 'y' : 'x';
  const centre = radius?.[axis];
  return centre
    ? `It is an arc about ${format.label(axis)} = ${spanText(centre, format)}, drawn here unrolled.`
    : undefined;
}

/** Those of a station that is one shape. */
function dimensionsText({ regions = [], walls }: StationEntry, format: Format): string {
  const [only] = regions.length === 1 && !walls ? regions : [];
  if (!only || !('shape' in only)) return '';
  const { dimensions } = definitionOf(only.shape.kind);
  const texts = Object.entries(only.shape.dimensions).map(
    ([key, value]) =>
      `${key} = ${dimensions[key] && isLength(dimensions[key]) ? format.input(value, 'length') : formatInput(value)}`,
  );
  return `: ${texts.join(', ')}`;
}

/** What the beam's analyses were given. */
export function memberBlocks(beam: Beam, format: Format): Block[] {
  const { supports, springs = [], loads = [], length, imperfection } = beam;
  const point = (at: readonly number[]): string => `(${at.map((value) => format.input(value, 'length')).join(', ')})`;
  const placeOf = (load: BeamLoadEntry | BeamSpringEntry): string => {
    if ('edge' in load) return load.edge.map(point).join(' to ');
    if (!('at' in load)) return 'The whole section';
    return typeof load.at === 'string'
      ? `The ${load.at.replace('-', ' ')}`
      : point(load.at) + (load.bracket ? ', by a bracket' : '');
  };
  const holds = (own: BeamSupport): string =>
    own.kind === 'bearing'
      ? `Holds ${point(own.at)} along ${(own.holds ?? ['x', 'y']).map((axis) => format.label(axis)).join(', ')}`
      : SUPPORT_KINDS[own.kind].holds;
  const stiffnessOf = (spring: BeamSpringEntry): string => {
    const { stiffness, rotational } = springQuantities(spring);
    const twist = componentsText(['twist'], [spring.rotational ?? 0], rotational, format).map((text) => `${text}/rad`);
    return (
      [...componentsText(['k{x}', 'k{y}', 'k{z}'], spring.stiffness, stiffness, format), ...twist].join(', ') || 'None'
    );
  };
  const ofSprings = tableOf(format, springs, [
    ['Spring', null, (spring, i) => `${i + 1} ${springName(spring)}`],
    ['From {z}', 'span', (spring) => stretchOf(spring, length)[0]],
    ['To {z}', 'span', (spring) => stretchOf(spring, length)[1]],
    ['Acts on', null, placeOf],
    ['Stiffness', null, stiffnessOf],
  ]);
  const cases = casesOf(beam);
  const stations = tableOf(format, beam.profile ?? [], [
    ['Station', null, (_, i) => String(i + 1)],
    ['{z}', 'span', ({ z }) => z],
    ['Section', null, (own) => (hasOwnParts(own) ? `Its own${dimensionsText(own, format)}` : 'As drawn')],
    ['Scale', null, ({ scale = [1, 1] }) => scale.map((own) => formatInput(own, 4)).join(' × ')],
    ['Twist', 'angle', ({ rotation = 0 }) => rotation],
    ['Offset', null, ({ offset = [0, 0] }) => point(offset)],
    ['Change', null, ({ parabolic }) => (parabolic ? 'Vertex of a parabola' : 'Linear')],
  ]);
  const factors = tableOf(format, beam.combinations ?? [], [
    ['Combination', null, ({ name }) => name],
    ['Factors', null, (own) => cases.map((name) => `${formatInput(factorIn(own, name))} × ${name}`).join(' + ')],
  ]);
  return [
    { charts: [elevation(beam, format)], remark: curveText(beam, format) },
    { title: 'Stations', table: stations },
    {
      title: 'Supports',
      table: tableOf(format, supports, [
        ['Support', null, ({ kind }, i) => `S${i + 1} ${SUPPORT_KINDS[kind].name}`],
        ['{z}', 'span', ({ z }) => z],
        ['What it does', null, holds],
      ]),
    },
    ...(springs.length > 0 ? [{ title: 'Springs', table: ofSprings }] : []),
    {
      title: 'Loads',
      table: tableOf(format, loads, [
        ['Load', null, ({ kind }, i) => `${i + 1} ${LOAD_KINDS[kind].name}`],
        ...(cases.length > 0 ? [['Case', null, (load) => load.case ?? ''] satisfies Column<BeamLoadEntry>] : []),
        ['From {z}', 'span', (load) => stretchOf(load, length)[0]],
        ['To {z}', 'span', (load) => stretchOf(load, length)[1]],
        ['Acts on', null, placeOf],
        ['Size', null, (load) => loadText(load, format)],
      ]),
      remark: imperfection
        ? `In large deflection the beam starts with a bow of ${format.text(imperfection, 'length')}.`
        : undefined,
    },
    {
      title: 'Cases',
      table: tableOf(format, cases, [
        ['Case', null, (name) => name],
        ['Travels', null, (name) => (beam.travel?.cases.includes(name) ? 'Yes' : 'No')],
      ]),
    },
    { title: 'Combinations', table: factors },
  ].filter(({ table, title }) => table?.rows.length !== 0 || title === 'Supports' || title === 'Loads');
}
