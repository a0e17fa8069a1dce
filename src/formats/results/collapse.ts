import type { CollapseAnswer } from '../../document/analyses/collapse';
import { withMargins, type Chart, type Level, type Pair } from '../display/chart';
import type { Format } from '../display/format';
import type { Reading } from '../display/reading';
import { tableOf, type Presentation, type Table } from './blocks';

export function collapseReadings({ limit, change, end, criticalFactor, firstYield }: CollapseAnswer): Reading[] {
  const factor = { symbol: 'λ', quantity: 'number' } as const;
  return [
    {
      ...factor,
      id: 'collapseFactor',
      name: 'Collapse factor',
      value: limit,
      relativeError: change,
      missing: end ? 'It was still rising' : 'Not reached yet',
      about: {
        meaning:
          'The greatest multiple of all of the beam’s loads that it carries, as it buckles and yields from its imperfect shape.',
        formula: 'The peak of the curve. ± is how far the last refinement moved it',
        use: 'It has no partial factors.',
      },
    },
    {
      ...factor,
      id: 'criticalFactor',
      name: 'Elastic critical',
      value: criticalFactor,
      missing: 'It doesn’t buckle',
      about: {
        meaning: 'The multiple at which a perfect, elastic member would first buckle.',
        formula: 'As on the Stability tab',
        use: 'A thin plate carries more than this, and an imperfect column less.',
      },
    },
    {
      ...factor,
      id: 'firstYield',
      name: 'First yield',
      value: firstYield,
      digits: 2,
      missing: 'Nothing yields',
      about: {
        meaning: 'The multiple at which a point of the imperfect member first yields.',
        formula: '{vonMises} = {yield}, between two steps of the curve',
        use: 'It often comes at the crest of a buckle, or beside a support.',
      },
    },
  ];
}

export function collapsePoints({ steps }: CollapseAnswer, format: Format): Pair[] {
  return steps.map(({ deflection, factor }) => [format.toDisplay(deflection, 'length'), factor]);
}

/** `others` are further factors to mark, by name. One far above the curve would squash it, and is left out. */
export function collapseChart(
  answer: CollapseAnswer,
  format: Format,
  others: Record<string, number | null | undefined> = {},
): Chart {
  const points = collapsePoints(answer, format);
  const top = Math.max(...points.map(([, factor]) => factor));
  const marks = Object.entries({
    'Elastic critical': answer.criticalFactor,
    'First yield': answer.firstYield,
    ...others,
  });
  const levels = marks.flatMap(([name, y], i): Level[] =>
    y && y < 2 * top ? [{ name, y, anchor: (['end', 'middle', 'start'] as const)[i % 3], isBelow: i % 2 === 1 }] : [],
  );
  return withMargins({
    description: 'Load factor against the greatest displacement',
    x: { title: `Greatest displacement, ${format.unit('length')}` },
    y: { title: 'Load factor λ' },
    series: [{ name: 'Collapse', points, colour: 1, unlisted: true }],
    levels,
  });
}

export function collapseTable({ steps }: CollapseAnswer, format: Format): Table {
  return tableOf(format, steps, [
    ['Load factor', 'number', ({ factor }) => factor],
    ['Displacement', 'length', ({ deflection }) => deflection],
    ['Plastic strain, %', 'number', ({ peaks }) => 100 * peaks.flow],
  ]);
}

export const COLLAPSE: Presentation<CollapseAnswer> = {
  title: 'Collapse',
  isOfBeam: true,
  lead: collapseReadings,
  blocks: (answer, format) => [
    { title: 'Curve', table: collapseTable(answer, format), charts: [collapseChart(answer, format)] },
    {
      title: 'Imperfections',
      table: tableOf(format, answer.imperfections, [
        ['Buckling mode', null, ({ mode }) => String(mode)],
        ['Amplitude', 'length', ({ amplitude }) => amplitude],
      ]),
    },
  ],
};
