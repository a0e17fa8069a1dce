import { analysePlastic, analysePushover } from '../../api';
import { analysisCommand } from './analysisCommand';
import { figures, numberTable, table, unitOf } from '../tables/table';

export const plasticCommand = analysisCommand({
  name: 'plastic',
  summary: "the section's fully plastic resultants",
  analyse: analysePlastic,
  tables: ({ plastic, units }) => [
    table(
      [
        ['Fully plastic, each acting alone'],
        ['', 'positive', 'negative', ''],
        ['N', figures(plastic.reversed.N), figures(plastic.N), units.force],
        ...(['Mx', 'My'] as const).map((name) => [
          name,
          figures(plastic[name]),
          figures(plastic.reversed[name]),
          unitOf('moment', units),
        ]),
        ['T', figures(plastic.T), figures(plastic.T), unitOf('moment', units)],
      ],
      'lrrl',
    ),
    plastic.loads.length > 0 &&
      table(
        [
          ['N, Mx and My over the plastic capacity'],
          ...plastic.loads.map(({ name, utilisation }, i) => [name ?? `load ${i + 1}`, figures(utilisation)]),
        ],
        'lr',
      ),
  ],
});

export const pushoverCommand = analysisCommand({
  name: 'pushover',
  summary: 'the multiple of its loads at which the beam collapses by yielding',
  analyse: analysePushover,
  tables: ({ pushover: { limit, curve }, units }) => [
    limit !== null && `Collapse at ${figures(limit)} times the loads.`,
    numberTable(
      `Curve, ${units.length} and radians`,
      ['factor', 'deflection twist'],
      curve.map(({ factor, deflection, twist }) => [factor, deflection, twist]),
    ),
  ],
});
