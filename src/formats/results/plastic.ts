import type { PlasticAnswer, PlasticCase, Surface } from '../../document/analyses/plastic';
import { ACTION_QUANTITIES } from '../../document/units/actionQuantities';
import { largestMagnitude } from '../../engine/arrays';
import { once } from '../../engine/drain';
import type { Capacities } from '../../engine/plastic/capacities';
import { curveAbout, momentAbout, type PlasticState } from '../../engine/plastic/surface';
import { withMargins, type Chart, type Pair, type Series } from '../display/chart';
import { formatInput } from '../display/figures';
import type { Format } from '../display/format';
import type { Reading } from '../display/reading';
import { tableOf, type Block, type Column, type Presentation, type Table } from './blocks';

function squashReadings({ meridians: [meridian] }: Surface): Reading[] {
  if (!meridian) return [];
  const [tension, compression] = [meridian[0][0], meridian[meridian.length - 1][0]];
  const use = 'It acts at the centre of the strengths, which may lie off the elastic centroid.';
  return [
    {
      id: 'squashCompression',
      name: 'Squash load',
      quantity: 'force',
      value: compression,
      about: {
        meaning: 'All of the section yields in compression.',
        formula: '−Σ {yield} {area}, over the materials',
        use,
      },
    },
    {
      id: 'squashTension',
      name: 'Tension capacity',
      quantity: 'force',
      value: tension,
      scale: -compression,
      about: {
        meaning: 'All of the section that carries tension yields in it.',
        formula: 'Σ {yield} {area}, over the materials that take tension',
        use,
      },
    },
  ];
}

export function caseTable(cases: PlasticCase[], format: Format): Table {
  return tableOf(format, cases, [
    ['Case', null, ({ name }) => name],
    ['{N}', 'force', ({ forces }) => forces[0]],
    ['{Mx}', 'moment', ({ forces }) => forces[1]],
    ['{My}', 'moment', ({ forces }) => forces[2]],
    ['Utilisation', 'number', ({ utilisation }) => (Number.isFinite(utilisation) ? utilisation : 'no capacity')],
  ]);
}

function caseBlock({ cases }: Pick<Surface, 'cases'>, format: Format): Block {
  return { title: '{N}, {Mx} and {My} over the plastic capacity', table: caseTable(cases, format) };
}

export const PLASTIC: Presentation<PlasticAnswer> = {
  title: 'Plastic capacities',
  lead: () => [],
  blocks(answer, format) {
    const { N, T, reversed } = answer.capacities;
    const table = tableOf(
      format,
      [
        { ...answer.capacities, N: reversed.N },
        { ...reversed, N, T },
      ],
      [
        ['Sense', null, (_, i) => (i ? 'Negative' : 'Positive')],
        ...(['N', 'Mx', 'My', 'T'] as const).map((name): Column<Omit<Capacities, 'reversed'>> => [
          `{${name}}`,
          ACTION_QUANTITIES[name],
          (row) => row[name],
        ]),
      ],
    );
    return [{ title: 'Fully plastic, each acting alone', table }, caseBlock(answer, format)];
  },
};

const AXES = [
  ['x', 0, 2],
  ['y', Math.PI / 2, 3],
] as const;

/** More cases than this are not named in the plot. */
const MOST_NAMED = 6;

export function cutPoint(angle: number, state: readonly number[], format: Format): Pair {
  return [format.toDisplay(momentAbout(angle, state), 'moment'), format.toDisplay(state[0], 'force')];
}

const aboutAxesOf = once((meridians: PlasticState[][]) => AXES.map(([, angle]) => curveAbout(meridians, angle)));

/** The N-M curve of these states about an axis, beside those about x and y, with the cases that lie in its plane. */
export function cutChart(
  surface: Pick<Surface, 'meridians' | 'cases'>,
  cut: { angle: number; states: PlasticState[] },
  format: Format,
): Chart {
  const flat = (angle: number, state: readonly number[]): Pair => cutPoint(angle, state, format);
  const closed = (points: Pair[]): Pair[] => [...points, ...points.slice(0, 1)];
  const aboutAxes = aboutAxesOf(surface.meridians);
  const onAxis = AXES.find(([, angle]) => Math.abs(angle - cut.angle) < 1e-6);
  const stops = cut.states.map((state) => flat(cut.angle, state));
  const axisName = onAxis
    ? format.label(onAxis[0])
    : `${formatInput((180 * cut.angle) / Math.PI, 3).replace('-', '−')}°`;

  const series: Series[] = [{ name: `About ${axisName}`, points: closed(stops), colour: 1 }];
  AXES.forEach((axis, i) => {
    const [key, angle, ink] = axis;
    const points = closed(aboutAxes[i].map((state) => flat(angle, state)));
    if (axis !== onAxis) series.push({ name: `About ${format.label(key)}`, points, colour: ink, dashed: true });
  });
  const inPlane = surface.cases.filter(
    ({ forces }) => Math.abs(momentAbout(cut.angle + Math.PI / 2, forces)) <= 1e-3 * Math.hypot(forces[1], forces[2]),
  );
  // A gap between the points keeps them from being joined.
  const points = inPlane.flatMap(({ forces }): Pair[] => [flat(cut.angle, forces), [0, NaN]]);
  if (points.length > 0) series.push({ name: 'Load cases', unlisted: true, points, colour: 3, marker: 'square' });

  return withMargins({
    description: `Axial force against the moment about ${axisName}`,
    x: { title: `Moment, ${format.unit('moment')}` },
    y: { title: `Axial force, ${format.unit('force')}` },
    series,
    notes: inPlane
      .slice(0, MOST_NAMED)
      .map(({ name, forces }) => ({ text: name, at: flat(cut.angle, forces), anchor: 'middle', isBelow: true })),
  });
}

export function cutTable({ angle, states }: { angle: number; states: PlasticState[] }, format: Format): Table {
  return tableOf(format, states, [
    [
      `Moment about an axis at ${formatInput((180 * angle) / Math.PI, 3)}°`,
      'moment',
      (state) => momentAbout(angle, state),
    ],
    ['{N}', 'force', ([N]) => N, 1e-6 * largestMagnitude(Float64Array.from(states, ([N]) => N))],
  ]);
}

export const INTERACTION: Presentation<Surface> = {
  title: 'Plastic interaction',
  lead: squashReadings,
  blocks(surface, format) {
    const cut = { angle: 0, states: aboutAxesOf(surface.meridians)[0] };
    const remark =
      'The curves are cut from flat facets, and may lie about 1% too far in. The utilisations don’t rely on them.';
    return [
      { title: 'Curve', table: cutTable(cut, format), charts: [cutChart(surface, cut, format)], remark },
      caseBlock(surface, format),
    ];
  },
};
