import { analyseBuckling, analyseLargeDeflection, analyseSignature, analyseVibration } from '../../api';
import { InputError } from '../../engine/problems';
import { analysisCommand } from './analysisCommand';
import { figures, numberTable, table, unitOf } from '../tables/table';

export const bucklingCommand = analysisCommand({
  name: 'buckling',
  summary: 'the multiples of its loads at which the beam buckles',
  analyse: analyseBuckling,
  tables: ({ buckling: { factors, classical }, units }) => [
    numberTable(
      'Critical load factors',
      ['mode', 'factor'],
      factors.map((factor, i) => [i + 1, factor]),
    ),
    classical &&
      table(
        [
          [`Classical values, for forks ${figures(classical.span)} ${units.length} apart`],
          ['', 'critical', 'greatest here', ''],
          ['compression', figures(classical.Ncr), figures(classical.N, 1e-9 * classical.Ncr), units.force],
          [
            'uniform moment about axis 1',
            figures(classical.Mcr[classical.M < 0 ? 1 : 0]),
            figures(Math.abs(classical.M), 1e-9 * classical.Mcr[0]),
            unitOf('moment', units),
          ],
        ],
        'lrrl',
      ),
  ],
});

export const vibrationCommand = analysisCommand({
  name: 'vibration',
  summary: "the beam's natural frequencies",
  analyse: analyseVibration,
  tables: ({ vibration }) => [
    numberTable(
      'Natural frequencies',
      ['mode', 'Hz'],
      vibration.frequencies.map((frequency, i) => [i + 1, frequency]),
    ),
  ],
});

export const signatureCommand = analysisCommand({
  name: 'signature',
  summary: "the section's buckling load against the length of its waves",
  flags: [
    {
      name: 'actions',
      value: 'N,Mx,My',
      help: 'as in --actions=-1000,0,0 (the first load case, or a unit compression)',
    },
  ],
  analyse(doc, mesh, { actions }) {
    if (actions === undefined) return analyseSignature(doc, mesh);
    const values = String(actions)
      .split(',')
      .map((text) => (text.trim() === '' ? NaN : Number(text)));
    if (values.length !== 3 || !values.every(Number.isFinite))
      throw new InputError('bad-flag', `--actions is "${actions}", but has to be three numbers: N,Mx,My.`);
    return analyseSignature(doc, { ...mesh, actions: { N: values[0], Mx: values[1], My: values[2] } });
  },
  tables({ signature: { actions, curve, minima }, units }) {
    const rows = (entries: typeof curve): string[][] => [
      [`half-wave, ${units.length}`, 'factor', ''],
      ...entries.map(({ halfWavelength, factor, kind }) => [figures(halfWavelength), figures(factor), kind]),
    ];
    const under = `N = ${figures(actions.N)} ${units.force}, Mx = ${figures(actions.Mx)}, My = ${figures(actions.My)} ${unitOf('moment', units)}`;
    return [
      minima.length > 0 && table([['Minima'], ...rows(minima)], 'rrl'),
      table([[`Curve under ${under}`], ...rows(curve)], 'rrl'),
    ];
  },
});

export const largeDeflectionCommand = analysisCommand({
  name: 'large-deflection',
  summary: "the beam's path and displacements when they are not small",
  analyse: analyseLargeDeflection,
  tables: ({ beam: { path, probes }, units }, { beam }) => [
    table(
      [
        ['Path'],
        ['factor', `deflection, ${units.length}`, ''],
        ...path.map(({ factor, deflection, stable }) => [
          figures(factor),
          figures(deflection),
          stable ? '' : 'unstable',
        ]),
      ],
      'rrl',
    ),
    probes.length > 0 &&
      numberTable(
        `Probes, ${units.length}`,
        ['x', 'y', 'z', 'ux uy uz'],
        probes.map((probe, j) => [...(beam?.probes?.[j] ?? []), ...(probe?.u ?? [null, null, null])]),
      ),
  ],
});
