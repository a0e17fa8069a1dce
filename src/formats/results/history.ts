import type { HistoryAnswer } from '../../document/analyses/response';
import { STAGE_QUANTITIES } from '../../document/units/actionQuantities';
import type { Quantity } from '../../document/units/units';
import { PAIRS, type Stage, type Variable } from '../../engine/response/stage';
import type { HistoryStep } from '../../engine/response/historySteps';
import { withMargins, type Chart, type Level, type Pair, type Series } from '../display/chart';
import { ACTIVE_UNITS, timeUnit } from '../display/displayUnits';
import { formatInput, formatNumber } from '../display/figures';
import type { Format } from '../display/format';
import type { Explanation, Reading } from '../display/reading';
import { tableOf, type Block, type Column, type Presentation, type Table } from './blocks';
import { limitReadings } from './readyMade';

/** What a history has at each step, and can be plotted. */
export interface Measure {
  id: string;
  name: string;
  /** May hold symbols. */
  symbol?: string;
  quantity: Quantity;
  /** Of a number in a unit that no document changes. */
  unit?: string;
  logarithmic?: boolean;
  of(step: HistoryStep): number;
  about: Explanation;
}

const SET = 'What is left after unloading is the permanent set.';
const BENT = {
  meaning: 'How sharply the centroid’s line is bent, per undeformed length.',
  formula: '1/radius;  while elastic, M/(EI)',
  use: SET,
};
const SHEARED = {
  meaning: 'The shear force, at the elastic shear centre.',
  formula: 'd{Mx}/d{z} = {Vy},  d{My}/d{z} = −{Vx}',
  use: 'It flows only through what is still stiff in bending.',
};
const MOMENT = 'A moment about the whole section’s elastic centroid.';

export const VARIABLES: Record<Variable, [name: string, symbol: string, about: Explanation]> = {
  N: [
    'Axial force',
    '{N}',
    { meaning: 'The force along the bar.', formula: '∫ {zz} dA, on the deformed section', use: 'Tension is positive.' },
  ],
  strain: [
    'Strain',
    'ε',
    {
      meaning: 'The stretch of the centroid’s line, less one.',
      formula: 'ΔL/L;  while elastic, {N}/(E{area})',
      use: SET,
    },
  ],
  Mx: ['Moment', '{Mx}', { meaning: MOMENT, formula: '∫ {zz} {y} dA', use: 'It falls where thin walls flatten.' }],
  curvatureX: ['Curvature', '{curvatureX}', BENT],
  My: ['Moment', '{My}', { meaning: MOMENT, formula: '−∫ {zz} {x} dA', use: 'It falls where thin walls flatten.' }],
  curvatureY: ['Curvature', '{curvatureY}', BENT],
  T: [
    'Torque',
    '{T}',
    {
      meaning: 'The torque, with the section free to warp.',
      formula: '∫ ({x} {zy} − {y} {zx}) dA',
      use: 'It is G{J}θ′ at first. At large twists the stretched outer fibres add to it.',
    },
  ],
  twistRate: [
    'Rate of twist',
    'θ′',
    { meaning: 'The rate of twist along the bar.', formula: 'θ′ = dθ/d{z};  while elastic, {T}/(G{J})', use: SET },
  ],
  Vx: ['Shear', '{Vx}', SHEARED],
  Vy: ['Shear', '{Vy}', SHEARED],
};

export function stageName({ stages }: Pick<HistoryAnswer, 'stages'>, index: number): string {
  return stages[index].name || `Stage ${index + 1}`;
}

/** Those that are ever more than the solver's tolerance and the mesh's asymmetry. */
export function measuresOf(answer: HistoryAnswer): Measure[] {
  const { steps, section, programme, stages } = answer;
  const names = Object.keys(VARIABLES) as Variable[];
  const isDeformation = (id: Variable): boolean => PAIRS.some(([, along]) => along === id);
  const sizeOf = (id: Variable): number =>
    steps.reduce((most, { values }) => Math.max(most, Math.abs(values[id])), 0) *
    ({ force: section.extent, twistRate: section.extent / 2 }[STAGE_QUANTITIES[id] as string] ?? 1);
  const variables = names.flatMap((id): Measure[] => {
    const [[name, symbol, about], own] = [VARIABLES[id], sizeOf(id)];
    const greatest = Math.max(...names.filter((other) => isDeformation(other) === isDeformation(id)).map(sizeOf));
    if (!(own > 2e-3 * greatest) && !stages.some((stage) => stage[id])) return [];
    const noise = 1e-4 * steps.reduce((most, { values }) => Math.max(most, Math.abs(values[id])), 0);
    // A ready-made history bends about an axis of its own.
    const turned = { Mx: 'M', curvatureX: 'κ', My: 'M across', curvatureY: 'κ across' }[id as string];
    const of = ({ values }: HistoryStep): number => (Math.abs(values[id]) < noise ? 0 : values[id]);
    return [{ id, name, symbol: (programme && turned) || symbol, quantity: STAGE_QUANTITIES[id], of, about }];
  });

  const [first, last] = [steps.find(({ time }) => time > 0)?.time, steps.at(-1)?.time ?? 0];
  const unit = timeUnit(last / 2);
  const time = {
    quantity: 'number' as const,
    unit: unit.symbol,
    about: {
      meaning: 'The time since the history began.',
      formula: 'The sum of the stages’ durations',
      use: 'Only materials that relax feel it.',
    },
  };
  const times: Measure[] = first
    ? [
        { ...time, id: 'time', name: 'Time', of: (step) => step.time / unit.size },
        {
          ...time,
          id: 'logTime',
          name: 'Time, by decades',
          logarithmic: true,
          of: (step) => Math.max(step.time, first / 2) / unit.size,
        },
      ]
    : [];
  const active = (steps[0]?.active ?? []).flatMap(({ name, kind }, i) =>
    (['field', 'flux'] as const).map((key): Measure => ({
      id: `${key}${i}`,
      name: `${key === 'field' ? 'Field' : 'Flux'} in ${name}`,
      quantity: 'number',
      unit: ACTIVE_UNITS[kind][key],
      of: (step) => step.active[i][key],
      about: {
        meaning:
          key === 'field'
            ? 'The field that the stages give this part.'
            : 'The mean electric displacement, or flux density, along its axis.',
        formula: 'flux = saturation × share switched + permittivity × field + coupling × strain',
        use: 'Flux against field is the hysteresis loop, and a deformation against it the butterfly.',
      },
    })),
  );
  const probes = (answer.doc.probes ?? []).map((_, i): Measure => ({
    id: `probe${i}`,
    name: `Stress at probe ${i + 1}`,
    symbol: '{zz}',
    quantity: 'stress',
    of: (step) => step.probes[i]?.zz ?? NaN,
    about: {
      meaning: 'The true normal stress at the probe.',
      formula: 'Force over the deformed area',
      use: 'Place probes on the Stress tab.',
    },
  }));
  const progress: Measure = {
    id: 'stages',
    name: 'Stages done',
    quantity: 'number',
    of: ({ stage, share }) => stage + share,
    about: {
      meaning: 'How far the history has come.',
      formula: 'Each stage counts 1',
      use: 'It shows stages that take no time.',
    },
  };
  return [...variables, ...times, ...active, ...probes, progress];
}

/** What tells the most: a loop against its field, creep against the stages, and else the last force against its deformation. */
export function usualAxes({ stages, steps, section }: HistoryAnswer, measures: Measure[]): [x: Measure, y: Measure] {
  const find = (...ids: (string | undefined)[]): Measure =>
    ids.map((id) => measures.find((own) => own.id === id)).find(Boolean) ?? measures[measures.length - 1];
  const reach = (id: Variable): number =>
    Math.max(...steps.map(({ values }) => Math.abs(values[id]))) * (id === 'strain' ? 1 : section.extent);
  const given = stages.flatMap((stage) => PAIRS.toReversed().filter((pair) => pair.some((id) => stage[id]))).at(-1);
  const [force, deformation] = given ?? PAIRS.reduce((most, pair) => (reach(pair[1]) > reach(most[1]) ? pair : most));
  if (stages.some(({ fields }) => fields)) return [find('field0'), find(deformation)];
  if (!measures.some(({ id }) => id === 'time'))
    return given ? [find(deformation), find(force)] : [find(), find(deformation)];
  return [
    find('logTime'),
    find(
      stages.findLast((stage) => (stage[force] ?? stage[deformation]) !== undefined)?.[deformation]
        ? force
        : deformation,
    ),
  ];
}

export function unitOf({ unit, quantity }: Measure, format: Format): string {
  return unit ?? format.unit(quantity);
}

export function measureName({ name, symbol }: Measure): string {
  return symbol ? `${name} ${symbol}` : name;
}

export function historyPoints({ steps }: HistoryAnswer, [x, y]: Measure[], format: Format): Pair[] {
  return steps.map((step) => [format.toDisplay(x.of(step), x.quantity), format.toDisplay(y.of(step), y.quantity)]);
}

export function stepText(answer: HistoryAnswer, index: number, [x, y]: Measure[], format: Format): string {
  const step = answer.steps[index];
  const text = (own: Measure): string =>
    `${format.figures(own.of(step), own.quantity)}\u00a0${unitOf(own, format)}`.trim();
  return `${isUnloaded(answer, index) ? 'Unloaded' : stageName(answer, step.stage)}: ${text(y)} at ${text(x)}`;
}

/** The last step of loading, which a cursor starts at. */
export function tellingStep({ steps, stages }: HistoryAnswer): number {
  const unloads = (stage: Stage): boolean => Object.entries(stage).every(([key, own]) => key === 'name' || own === 0);
  const last = stages.length - (stages.length > 1 && unloads(stages[stages.length - 1]) ? 2 : 1);
  return Math.max(
    0,
    steps.findLastIndex(({ stage }) => stage <= last),
  );
}

/** Whether a ready-made history has taken all of its moment and torque off again. */
export function isUnloaded({ programme, ends, stages }: HistoryAnswer, index: number): boolean {
  return Boolean(programme?.unload) && ends[stages.length - 1] === index;
}

/** With more stages than this the key would crowd out the plot. */
const MOST_LISTED = 6;

export function historyChart(answer: HistoryAnswer, [x, y]: Measure[], format: Format): Chart {
  const { steps, stages, limits, programme } = answer;
  const stops = historyPoints(answer, [x, y], format);
  const series = stages.flatMap((_, i): Series[] => {
    const [first, last] = [
      steps.findIndex(({ stage }) => stage === i),
      steps.findLastIndex(({ stage }) => stage === i),
    ];
    const colour = ((i % 3) + 1) as Series['colour'];
    const unlisted = stages.length > MOST_LISTED || stages.length === 1;
    const name = stageName(answer, i).replaceAll('{', '(').replaceAll('}', ')');
    return first < 0
      ? []
      : [{ name, points: stops.slice(Math.max(0, first - 1), last + 1), colour, dashed: i % 6 > 2, unlisted }];
  });
  const isBoth = programme?.bending && programme.twisting;
  const level = (name: string, value: number | null | undefined, place: Pick<Level, 'anchor' | 'isBelow'>): Level[] =>
    value && y.id === (programme?.bending ? 'Mx' : 'T')
      ? [{ name: name + (isBoth ? ', without twist' : ''), y: format.toDisplay(value, 'moment'), ...place }]
      : [];
  const axisOf = (own: Measure): Chart['x'] => {
    const name = own.id === 'logTime' ? 'Time' : measureName(own);
    return { title: [name, unitOf(own, format)].filter(Boolean).join(', '), logarithmic: own.logarithmic };
  };
  return withMargins({
    description: `${y.name} against ${x.name.toLowerCase()}`,
    x: axisOf(x),
    y: axisOf(y),
    series,
    levels: [
      ...level('Fully plastic', limits?.plastic, { anchor: 'start' }),
      ...level('Elastic limit', limits?.elastic, { anchor: 'middle', isBelow: true }),
    ],
  });
}

const isTabulated = ({ id }: Measure): boolean => id !== 'logTime' && id !== 'stages';

export function historyTable(
  answer: HistoryAnswer,
  steps: readonly HistoryStep[],
  format: Format,
  isNumbered = true,
): Table {
  const measures = measuresOf(answer).filter(isTabulated);
  const table = tableOf(format, steps, [
    [isNumbered ? 'Step' : 'Stage', null, ({ stage }, i) => (isNumbered ? `${i}, ` : '') + stageName(answer, stage)],
    ...measures.map((own): Column<HistoryStep> => [
      measureName(own),
      own.quantity,
      (step) => (Number.isNaN(own.of(step)) ? null : own.of(step)),
    ]),
    ...(answer.section.grades.length > 0
      ? [['Area yielded, %', 'number', ({ yielded }) => 100 * yielded] satisfies Column<HistoryStep>]
      : []),
  ]);
  measures.forEach((own, i) => (table.columns[i + 1].unit = unitOf(own, format)));
  return table;
}

export function measureReading({ of, ...measure }: Measure, step: HistoryStep): Reading {
  return {
    ...measure,
    name: measure.logarithmic ? 'Time' : measure.name,
    value: Number.isNaN(of(step)) ? null : of(step),
    missing: 'No material there',
  };
}

export function yieldedReading(share: number): Reading {
  return {
    id: 'yielded',
    name: 'Area yielded, %',
    quantity: 'number',
    value: 100 * share,
    digits: 3,
    about: {
      meaning: 'The share of the area that has flowed at any time so far.',
      formula: '100 × the area with plastic strain / {area}',
      use: 'Material without tension counts where it has crushed, and not where it has cracked.',
    },
  };
}

export function stepReadings(answer: HistoryAnswer, index: number): Reading[] {
  const { steps, doc } = answer;
  const step = steps[index];
  const greatest = (id: string, name: string, symbol: string, value: number, meaning: string): Reading => ({
    ...{
      id,
      name,
      symbol,
      quantity: 'stress',
      value,
      digits: 3,
      scale: Math.max(...steps.map(({ picture }) => 1e5 * picture.peaks.vonMises)),
    },
    about: {
      meaning,
      formula: 'The true stress: force over the deformed area',
      use: 'After unloading it is the residual stress.',
    },
  });
  const bonds = step.bonds.flatMap(({ broken, softened }, i): Reading[] => {
    if (doc.bonds?.[i].strength === undefined) return [];
    const about = {
      meaning: 'The share of the bond’s length that has used all of its toughness.',
      formula: `It has begun to soften along ${formatNumber(100 * softened)}%`,
      use: 'The drawing shows where.',
    };
    return [
      { id: `bond${i}`, name: `Bond ${i + 1} broken, %`, quantity: 'number', value: 100 * broken, digits: 3, about },
    ];
  });
  const { zz, shear } = step.picture.peaks;
  return [
    ...measuresOf(answer)
      .filter(isTabulated)
      .map((own) => measureReading(own, step)),
    ...(stressesIn(answer).normal
      ? [greatest('normalStress', 'Greatest stress', '|{zz}|', zz, 'The greatest normal stress in the section.')]
      : []),
    ...(stressesIn(answer).shear
      ? [greatest('shearStress', 'Greatest shear', '|τ|', shear, 'The greatest shear stress on the section.')]
      : []),
    ...(step.bars.length > 0
      ? [
          greatest(
            'barStress',
            'Greatest in a bar',
            '|{zz}|',
            Math.max(...step.bars.map(Math.abs)),
            'The greatest stress in any bar or tendon.',
          ),
        ]
      : []),
    ...(answer.programme || steps.some(({ yielded }) => yielded > 0) ? [yieldedReading(step.yielded)] : []),
    ...bonds,
  ];
}

/** Which stresses it has to speak of, and whether the shear is the greater. */
export function stressesIn({ steps }: HistoryAnswer): Record<'normal' | 'shear' | 'isMostlyShear', boolean> {
  const [zz, shear] = (['zz', 'shear'] as const).map((key) =>
    Math.max(...steps.map(({ picture }) => picture.peaks[key])),
  );
  return { normal: !(zz < 0.01 * shear), shear: shear > 0.01 * zz, isMostlyShear: Math.sqrt(3) * shear > 1.01 * zz };
}

function presentation(title: string): Presentation<HistoryAnswer> {
  return {
    title,
    lead: (answer) =>
      answer.programme
        ? limitReadings(answer)
        : usualAxes(answer, measuresOf(answer))
            .toReversed()
            .flatMap((own) => answer.steps.slice(-1).map((step) => measureReading(own, step))),
    blocks(answer, format): Block[] {
      const { steps, ends, programme } = answer;
      if (steps.length === 0) return [];
      const axis = `The moment’s axis is at ${formatInput((180 * (programme?.angle ?? 0)) / Math.PI, 4)}° from ${format.label('x')}, and the axial force is ${format.text(programme?.N, 'force')}.`;
      const curve = {
        title: 'Curve',
        table: historyTable(answer, steps, format),
        charts: [historyChart(answer, usualAxes(answer, measuresOf(answer)), format)],
        remark: programme?.bending ? axis : undefined,
      };
      if (!programme)
        return [
          {
            title: 'At the end of each stage',
            table: historyTable(
              answer,
              ends.map((at) => steps[at]),
              format,
              false,
            ),
          },
          curve,
        ];
      return [
        curve,
        { title: 'Fully loaded', readings: stepReadings(answer, tellingStep(answer)) },
        {
          title: 'Unloaded',
          readings: isUnloaded(answer, steps.length - 1) ? stepReadings(answer, steps.length - 1) : [],
        },
      ];
    },
  };
}

export const TORSION = presentation('Torsion past yield');
export const BENDING = presentation('Bending past yield');
export const HISTORY = presentation('History');
